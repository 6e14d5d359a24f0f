// Looks for cliffs: counties that differ from the usual one along one axis at a time, and then along all at once.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { COUNTY, countyCase, type CountyShape } from './counties'
import { measureSolve } from './measure'
import { print, printLine } from './table'

const GAP = 0.01

const SIZES = [
  { rescuers: 60, sites: 8, bases: 2 },
  { rescuers: 150, sites: 8, bases: 6 },
  { rescuers: 400, sites: 24, bases: 16 },
  { rescuers: 1000, sites: 40, bases: 20 },
  { rescuers: 2000, sites: 64, bases: 30 }
]
const [SMALLEST, LARGEST] = [SIZES[0], SIZES.at(-1)]

const POINTS: Partial<CountyShape>[] = [
  ...SIZES,
  ...[1, 2, 3, 4, 9, 12].map((shifts) => ({ shifts })),
  ...[0, 0.35, 1].map((inCrews) => ({ inCrews })),
  { ...SMALLEST, shifts: 12, inCrews: 1 },
  { ...LARGEST, shifts: 1, inCrews: 1 },
  { ...LARGEST, shifts: 12, inCrews: 0 },
  { ...LARGEST, shifts: 12, inCrews: 1 }
]

function runPoint(shape: CountyShape, file: string, limitSeconds: number) {
  const name = `${shape.rescuers} × ${shape.shifts}, ${Math.round(100 * shape.inCrews)}%`
  writeFileSync(file, JSON.stringify(countyCase(shape)))
  try {
    const greedy = measureSolve([file, '--algorithm', 'greedy'], limitSeconds)
    const exact = measureSolve([file, '--gap', `${GAP}`], limitSeconds)
    if (!exact.fitness || !greedy.fitness)
      return print(name, exact, `NO PLAN from ${exact.fitness ? 'greedy' : 'exact'}`)
    const share = `${((100 * exact.fitness) / greedy.fitness).toFixed(1)}% of greedy's plan`
    const worse = exact.fitness < greedy.fitness - 1e-9 ? ': WORSE' : ''
    print(name, exact, `${share}, which took ${greedy.seconds.toFixed(2)} s${worse}`)
  } catch (error) {
    // A refusal is a cliff too, and the other points are still wanted.
    printLine(name, [], `FAILED: ${(error as Error).message.trim()}`)
  }
}

export function runSweep(folder: string, limitSeconds: number) {
  for (const plain of [false, true]) {
    console.log(
      `${plain ? 'Format 2' : 'Format 3'}: people × shifts, share in crews; to a gap of ${100 * GAP}% or ${limitSeconds} s`
    )
    for (const point of POINTS) runPoint({ ...COUNTY, ...point, plain }, join(folder, 'sweep.json'), limitSeconds)
  }
}

// Runs a shape with each of its seeds, and judges the median and the worst.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gapOf } from '@shared/model/plan'
import { loadCase } from '../support/cases'
import { dice, seeds } from '../support/tiny-cases'
import { measureBaseline, measureSolve, type Measurement } from './measure'
import type { SeededRow } from './seeded-rows'
import { print, verdict } from './table'

export interface SeededRun {
  folder: string
  seedCount: number
  citySeconds: number
  /** Seconds; 0 leaves the baseline out. */
  baselineCap: number
}

/** One measured figure and its goal. `capped` says that a time cap ended the run, so that the true figure is greater. */
interface Figure {
  what: string
  value: number
  capped?: boolean
  digits: number
  goal?: { atMost: number } | { atLeast: number } | { over: number }
}

/** A proof, or the baseline, is stopped at so many times its goal. */
const PATIENCE = 3
/** In multiples of `city`: the cap of a proof that has no goal, and of the plan from which a replan starts. */
const USUAL_CAP = 30

const shown = ({ capped, digits, value }: Figure) => (capped ? '>' : '') + value.toFixed(digits)
const isLessBetter = ({ goal }: Figure) => !goal || 'atMost' in goal

function judged({ capped, goal, value }: Figure): string {
  if (!goal) return ''
  if ('atMost' in goal) return ` (at most ${goal.atMost}: ${verdict(!capped && value <= goal.atMost)})`
  if ('over' in goal) return ` (over ${goal.over}: ${verdict(value > goal.over)})`
  return ` (at least ${goal.atLeast}: ${capped && value < goal.atLeast ? 'raise --cap' : verdict(value >= goal.atLeast)})`
}

/** The arguments that replan a case once some of those whom its first plan sends have dropped out. */
function replanOf(file: string, { dropOuts, proof }: SeededRow, seed: number, { citySeconds, folder }: SeededRun) {
  const { output } = measureSolve([file, '--gap', `${proof.gap}`], USUAL_CAP * citySeconds)
  const sent = [...new Set(JSON.parse(output).assignments.flatMap(({ rescuer, task }) => (task ? [rescuer] : [])))]
  const { between } = dice(seed)
  const gone = seeds(dropOuts!).flatMap(() => sent.splice(between(0, sent.length - 1), 1))
  const theCase = loadCase(file)
  for (const rescuer of theCase.rescuers)
    if (gone.includes(rescuer.id)) rescuer.unavailableIn = theCase.scenarios.map(({ id }) => id)
  const [changed, issued] = ['dropped-out.json', 'in-force.json'].map((name) => join(folder, name))
  writeFileSync(changed, JSON.stringify(theCase))
  writeFileSync(issued, output)
  return [changed, '--previous', issued]
}

function qualityOf(file: string, { within, share }, best: number, { citySeconds }: SeededRun): [Measurement, Figure] {
  const quick = measureSolve([file], within * citySeconds)
  const fitness = quick.fitness ?? 0
  const standard = share
    ? Math.max(best, fitness)
    : measureSolve([file, '--algorithm', 'greedy'], USUAL_CAP * citySeconds).fitness!
  return [
    quick,
    {
      what: `% of ${share ? 'the best known plan' : "greedy's plan"} in ${within} × city`,
      value: standard ? (100 * fitness) / standard : 0,
      digits: 2,
      goal: share ? { atLeast: 100 * share } : { over: 100 }
    }
  ]
}

/** Prints a line for each run of one case. */
function figuresOf(row: SeededRow, name: string, { file, best = 0 }, seed: number, run: SeededRun): Figure[] {
  const { baseline, dropOuts, megabytes, proof, quality } = row
  const figures: Figure[] = []
  function report(label: string, measured: Measurement, ...own: Figure[]) {
    figures.push(...own)
    print(label, measured, own.map((figure) => `${shown(figure)} ${figure.what}${judged(figure)}`).join('; '))
  }

  const args = [...(dropOuts ? replanOf(file, row, seed, run) : [file]), '--gap', `${proof.gap}`]
  const limit = (proof.within ? PATIENCE * proof.within : USUAL_CAP) * run.citySeconds
  const proving = measureSolve(args, limit)
  // A replan gives up fitness to keep orders, so its gap does not say whether it finished.
  proving.capped ||= dropOuts ? proving.seconds >= limit : gapOf(proving.fitness!, proving.bound!) > proof.gap + 1e-12
  const time = {
    what: `× city to ${dropOuts ? 'replan' : `prove ${100 * proof.gap}%`}`,
    value: proving.seconds / run.citySeconds,
    capped: proving.capped,
    digits: 1,
    ...(proof.within && { goal: { atMost: proof.within } })
  }
  const memory = { what: 'MB', value: proving.megabytes ?? Infinity, digits: 0, goal: { atMost: megabytes! } }
  report(name, proving, time, ...(megabytes ? [memory] : []))

  if (quality) report('    limited', ...qualityOf(file, quality, Math.max(best, proving.fitness ?? 0), run))
  if (baseline && run.baselineCap > 0) {
    const slow = measureBaseline(file, proof.gap, Math.min(run.baselineCap, PATIENCE * baseline * proving.seconds))
    report('    baseline', slow, {
      what: '× as fast as the baseline',
      value: proving.capped ? 0 : slow.seconds / proving.seconds,
      capped: slow.capped && !proving.capped,
      digits: 1,
      goal: { atLeast: baseline }
    })
  }
  return figures
}

export function runSeeded(row: SeededRow, run: SeededRun) {
  console.log(row.name)
  if (row.fixture) figuresOf(row, '  fixture', row.fixture, 0, run)
  const bySeed = seeds(run.seedCount).map((seed) => {
    const file = join(run.folder, `${row.name}-${seed}.json`)
    writeFileSync(file, JSON.stringify(row.caseOf(seed)))
    return figuresOf(row, `  seed ${seed}`, { file }, seed, run)
  })
  bySeed[0]?.forEach((first, at) => {
    const bestFirst = bySeed.map((figures) => figures[at]).sort((a, b) => a.value - b.value)
    if (!isLessBetter(first)) bestFirst.reverse()
    const [median, worst] = [bestFirst[bestFirst.length >> 1], bestFirst.at(-1)!]
    console.log(
      `  ${run.seedCount} seeds, ${first.what}: median ${shown(median)}${judged(median)}, worst ${shown(worst)}${judged(worst)}`
    )
  })
}

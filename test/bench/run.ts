import { mkdtempSync, rmSync, existsSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { Command } from 'commander'
import { gapOf } from '@shared/model/plan'

import { measureBaseline, measureMuster, type Measurement } from './measure'
import { ROWS, shapeRow, type Row } from './rows'

const program = new Command('npm run bench --')
  .description(`Times Muster, and a plain integer programme beside it. Rows: ${ROWS.map((row) => row.name).join(', ')}`)
  .argument('[rows...]', 'run only these rows, and those that they are compared with')
  .option('--cap <seconds>', 'the time cap of the baseline; 0 leaves it out', Number, 90)
  .option('--repeat <n>', 'runs of each row, of which the median is printed', Number, 3)
  .option('--beside <folder>', 'also run each row with the build in this folder, such as the last release')
  .option('--shape <json>', 'run a case of your own instead, such as {"rescuers":3000,"scenarios":4}', JSON.parse)
  .option('--gap <fraction>', 'with --shape: the gap to prove', Number, 0.0001)
  .parse()
const { beside, cap, gap, repeat, shape } = program.opts()

if (beside && !existsSync(resolve(beside, 'out/main'))) program.error(`${beside} holds no build of Muster.`)

function chosenRows(): Row[] {
  if (shape) return [shapeRow('shape', shape, gap, { baseline: { gap } })]
  const names = new Set(program.args)
  for (const name of names) {
    const row = ROWS.find((one) => one.name === name) ?? program.error(`There is no row "${name}". See --help.`)
    if (row.against) names.add(row.against.row)
  }
  return ROWS.filter((row) => (names.size === 0 && !row.onRequest) || names.has(row.name))
}

const MOST_SLOWDOWN = 1.2
const WIDTHS = [7, 7, 6, 13, 13, 8]
const printLine = (name: string, cells: string[], remark: string) =>
  console.log(`${name.padEnd(18)}${cells.map((cell, at) => cell.padStart(WIDTHS[at] + 1)).join('')}  ${remark}`)
const fixed = (value: number | null | undefined, digits: number) => value?.toFixed(digits) ?? '-'
const verdict = (met: boolean) => (met ? 'met' : 'MISSED')

function print(name: string, { bound, capped, cpuSeconds, fitness, megabytes, seconds }: Measurement, remark: string) {
  const proven = fitness && bound ? `${(100 * gapOf(fitness, bound)).toFixed(4)}%` : '-'
  const times = [(capped ? '>' : '') + fixed(seconds, 2), fixed(cpuSeconds, 2)]
  printLine(name, [...times, fixed(megabytes, 0), fixed(fitness, 6), fixed(bound, 6), proven], remark)
}

const results = new Map<string, Measurement>()

const median = (runs: Measurement[]) => runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1]

/** Nothing for a row that the other build cannot run, such as a case of a later format. */
function measureBeside(command: Row['command'], folder: string): Measurement[] {
  const launcher = resolve(beside, 'bin/muster.js')
  try {
    return [measureMuster(command(folder, launcher), launcher)]
  } catch {
    return []
  }
}

function printBeside(own: Measurement, other: Measurement) {
  const ratio = own.seconds / other.seconds
  const cpu = other.cpuSeconds ? `, ${(own.cpuSeconds! / other.cpuSeconds).toFixed(2)} × the CPU` : ''
  const goal = `(at most ${MOST_SLOWDOWN}: ${verdict(ratio <= MOST_SLOWDOWN)})`
  print('  beside', other, `this build takes ${ratio.toFixed(2)} × the time ${goal}${cpu}`)
}

function run({ against, atMost, baseline, command, name, note }: Row, folder: string) {
  const [runs, otherRuns]: Measurement[][] = [[], []]
  // The two builds take turns, so that a busy spell slows both.
  while (runs.length < repeat) {
    runs.push(measureMuster(command(folder)))
    if (beside) otherRuns.push(...measureBeside(command, folder))
  }
  const measured = median(runs)
  results.set(name, measured)
  const remarks = note ? [note(measured)] : []
  if (against) {
    const ratio = measured.seconds / results.get(against.row)!.seconds
    remarks.push(
      `${ratio.toFixed(1)} × ${against.row} (at most ${against.atMost}: ${verdict(ratio <= against.atMost)})`
    )
  }
  for (const [unit, most] of Object.entries(atMost ?? {}))
    remarks.push(`at most ${most} ${unit}: ${verdict(measured[unit] <= most)}`)
  print(name, measured, remarks.join('; '))
  if (otherRuns.length > 0) printBeside(measured, median(otherRuns))
  if (!baseline || cap === 0) return
  const slow = measureBaseline(command(folder)[1], baseline.gap, cap)
  const ratio = slow.seconds / measured.seconds
  const met = slow.capped && ratio < baseline.atLeast! ? 'raise --cap' : verdict(ratio >= baseline.atLeast!)
  const goal = baseline.atLeast ? ` (at least ${baseline.atLeast}: ${met})` : ''
  print('  baseline', slow, `Muster is ${slow.capped ? 'over ' : ''}${ratio.toFixed(1)} × as fast${goal}`)
}

const rows = chosenRows()
console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}`)
console.log(`Whole processes, median of ${repeat}; baseline capped at ${cap} s.`)

printLine('', ['wall s', 'CPU s', 'MB', 'fitness', 'bound', 'gap'], '')
const folder = mkdtempSync(join(tmpdir(), 'muster-bench-'))
try {
  for (const row of rows) run(row, folder)
} finally {
  rmSync(folder, { recursive: true, force: true })
}

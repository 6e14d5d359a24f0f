import { mkdtempSync, rmSync, existsSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { Command } from 'commander'
import { INCIDENT_ROWS, runIncidentRow } from './incidents'
import { measureBaseline, measureMuster, type Measurement } from './measure'
import { ROWS, shapeRow, type Row } from './rows'
import { runSeeded } from './seeded'
import { SEEDED_ROWS } from './seeded-rows'
import { runSweep } from './sweep'
import { print, printLine, verdict } from './table'

const NAMES = [...ROWS, ...SEEDED_ROWS].map((row) => row.name).concat(INCIDENT_ROWS)
const SWEEP_SECONDS = 5

const program = new Command('npm run bench --')
  .description(`Times Muster, and a plain integer programme beside it. Rows: ${NAMES.join(', ')}`)
  .argument('[rows...]', 'run only these rows, and those that they are compared with')
  .option('--cap <seconds>', 'the time cap of the baseline; 0 leaves it out', Number, 90)
  .option('--repeat <n>', 'runs of each row, of which the median is printed', Number, 3)
  .option('--seeds <n>', 'invented cases of each seeded shape, run once each; 0 leaves only the fixtures', Number, 10)
  .option('--sweep [seconds]', `run counties of many sizes instead, for ${SWEEP_SECONDS} s each or as given`, Number)
  .option('--beside <folder>', 'also run each row with the build in this folder, such as the last release')
  .option('--shape <json>', 'run a case of your own instead, such as {"rescuers":3000,"scenarios":4}', JSON.parse)
  .option('--gap <fraction>', 'with --shape: the gap to prove', Number, 0.0001)
  .parse()
const { beside, cap, gap, repeat, seeds, shape, sweep } = program.opts()

if (beside && !existsSync(resolve(beside, 'out/main'))) program.error(`${beside} holds no build of Muster.`)

if (!Number.isInteger(seeds) || seeds < 0) program.error('--seeds takes a whole number.')
if (sweep !== undefined && !(sweep > 0)) program.error('--sweep takes a number of seconds.')
for (const name of program.args) if (!NAMES.includes(name)) program.error(`There is no row "${name}". See --help.`)

const runsAll = program.args.length === 0
const seededRows = shape || sweep ? [] : SEEDED_ROWS.filter(({ name }) => runsAll || program.args.includes(name))

function chosenRows(): Row[] {
  if (sweep) return []
  if (shape) return [shapeRow('shape', shape, gap, { baseline: { gap } })]
  const names = new Set(program.args)
  if (seededRows.length > 0) names.add('city')
  for (const name of names) {
    const against = ROWS.find((one) => one.name === name)?.against
    if (against) names.add(against.row)
  }
  return ROWS.filter((row) => (runsAll && !row.onRequest) || names.has(row.name))
}

const MOST_SLOWDOWN = 1.2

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
if (!sweep) console.log(`Whole processes, median of ${repeat}; baseline capped at ${cap} s.`)

printLine('', ['wall s', 'CPU s', 'MB', 'fitness', 'bound', 'gap'], '')
const folder = mkdtempSync(join(tmpdir(), 'muster-bench-'))
const incidentRows = shape || sweep ? [] : INCIDENT_ROWS.filter((name) => runsAll || program.args.includes(name))
try {
  for (const row of rows) run(row, folder)
  for (const row of seededRows)
    runSeeded(row, { folder, seedCount: seeds, citySeconds: results.get('city')!.seconds, baselineCap: cap })
  for (const name of incidentRows) await runIncidentRow(name, folder)
  if (sweep) runSweep(folder, sweep === true ? SWEEP_SECONDS : sweep)
} finally {
  rmSync(folder, { recursive: true, force: true })
}

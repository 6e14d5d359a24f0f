import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { ROOT } from '../support/cases'
import { LAUNCHER } from '../support/cli'

export interface Measurement {
  seconds: number
  /** Of all threads. Null, like the memory, for a process that was killed. */
  cpuSeconds: number | null
  megabytes: number | null
  fitness?: number | null
  bound?: number | null
  /** The time cap ended it, so it would have taken longer. */
  capped?: boolean
  output: string
}

/** HiGHS does not look at its clock in every phase. */
const BASELINE_GRACE_SECONDS = 10

/** An older build may not finish a row at all. */
const OTHER_BUILD_SECONDS = 30

/** A solve that overruns its time limit by this much is killed. */
const SOLVE_GRACE_SECONDS = 20

function measure(args: string[], killAfterSeconds?: number): Measurement {
  const start = performance.now()
  const { error, output, status } = spawnSync(
    process.execPath,
    ['--import', new URL('usage.js', import.meta.url).href, ...args],
    {
      cwd: ROOT,
      encoding: 'utf8',
      maxBuffer: 1 << 30,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      timeout: killAfterSeconds && Math.ceil(killAfterSeconds * 1000),
      killSignal: 'SIGKILL'
    }
  )
  const seconds = (performance.now() - start) / 1000
  if (error?.code === 'ETIMEDOUT') return { seconds, cpuSeconds: null, megabytes: null, capped: true, output: '' }
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${error?.message ?? output[2]}`)
  const { maxRSS, systemCPUTime, userCPUTime } = JSON.parse(output[3]!)
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024, output: output[1]! }
}

/** The built command line of this checkout or of another, as a whole process. */
export function measureMuster(args: string[], launcher = LAUNCHER, killAfterSeconds?: number): Measurement {
  const measured = measure([launcher, ...args], launcher === LAUNCHER ? killAfterSeconds : OTHER_BUILD_SECONDS)
  const { bound, fitness } = args.includes('--json') && !measured.capped ? JSON.parse(measured.output) : {}
  return { ...measured, bound, fitness }
}

/** `muster solve` under a time limit, so that a miss cannot hang the run. */
export function measureSolve(args: string[], limitSeconds: number): Measurement {
  const limit = ['--time-limit', limitSeconds.toFixed(2)]
  return measureMuster(['solve', ...args, ...limit, '--json'], LAUNCHER, limitSeconds + SOLVE_GRACE_SECONDS)
}

export function measureBaseline(file: string, gap: number, capSeconds: number): Measurement {
  const script = resolve(import.meta.dirname, 'baseline-process.ts')
  const measured = measure(
    ['--import', 'tsx', script, file, `${gap}`, `${capSeconds}`],
    capSeconds + BASELINE_GRACE_SECONDS
  )
  if (measured.capped) return measured
  const { bound, finished, fitness, seconds } = JSON.parse(measured.output)
  return { ...measured, seconds, bound, fitness, capped: !finished }
}

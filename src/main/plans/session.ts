import { setImmediate } from 'node:timers/promises'
import type { Ending, SolveStatus } from '@shared/api/plans'
import { gapOf } from '@shared/model/plan'
import type { SolveProgress } from '@shared/model/solve-options'
import { sumOf } from '@shared/records'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import type { Context } from '../context'
import type { SolverJob } from '../solver/process/protocol'
import { runSolve, SolverDied, type Outcome, type RunningSolve } from '../solver/process/run'
import { reasonsFor } from '../system/failures'
import { SettlingWatch } from './settling'

const REPORT_MILLISECONDS = 200
/** The default time limit with crews. Closing the last of the gap is slow, and would use up the lead time. */
const CREW_LIMIT_SECONDS = 60
const NOTHING_YET = { stage: 'searching', best: null, bound: null, gap: null, done: null } as const

type Series = Pick<SolveStatus, 'incidentId' | 'purpose' | 'steps'>

export interface Patience {
  /** End the search once it has ceased to improve: see settling.ts. */
  settles: boolean
  /** Added to the default time limit. */
  extraSeconds?: number
}

export interface EndedSolve extends Outcome {
  ending: Ending
}

/** One solve or a series of them, from the click until the last is dealt with. It belongs to no window. */
export class SolveSession {
  status: SolveStatus
  /** No further solve of the series starts. */
  stopped = false
  private abandoned = false
  private running?: RunningSolve
  private pendingReport?: NodeJS.Timeout

  constructor(
    private readonly context: Context,
    series: Series
  ) {
    this.status = { ...series, ...NOTHING_YET, algorithm: 'exact', step: 0, startedAt: Date.now() }
  }

  /** Null when stopped before there was a plan. A solver that dies ends the series, and leaves its best plan. */
  async run(job: SolverJob, { settles, extraSeconds = 0 }: Patience): Promise<EndedSolve | null> {
    if (this.stopped) return null
    this.report({ ...NOTHING_YET, algorithm: job.options.algorithm, step: this.status.step + 1 })
    const timeLimitSeconds =
      job.options.timeLimitSeconds ?? (job.case.crews?.length ? CREW_LIMIT_SECONDS + extraSeconds : undefined)
    const limited = { ...job, options: { ...job.options, timeLimitSeconds } }
    const watch = new SettlingWatch(job.options.previous !== undefined, () => this.running?.stop())
    this.running = runSolve(this.context.host.startSolver, limited, (progress) => {
      this.follow(progress)
      if (settles) watch.follow(progress.plan !== undefined, this.status.gap)
    })
    try {
      const outcome = await this.running.outcome
      if (!outcome || this.abandoned) return null
      if (outcome.stopped) return { ...outcome, ending: this.stopped ? 'stopped' : 'settled' }
      return { ...outcome, ending: outcome.timedOut ? 'timedOut' : 'finished' }
    } catch (error) {
      if (!(error instanceof SolverDied && error.salvaged)) throw error
      this.context.log.write('the solver died', error)
      this.stopped = true
      return { ...error.salvaged, ending: 'solverDied' }
    } finally {
      watch.end()
    }
  }

  /** Lets the news reach the window before work that keeps this process busy. False once the app is closing. */
  async enter(stage: SolveStatus['stage']): Promise<boolean> {
    this.report({ stage, done: null })
    await setImmediate()
    return !this.abandoned
  }

  /** For a series whose length is known only after its first solve. */
  expect(steps: number): void {
    this.status = { ...this.status, steps }
  }

  stop(): void {
    this.stopped = true
    this.running?.stop()
  }

  abandon(): void {
    this.abandoned = true
    this.stop()
  }

  end(): void {
    clearTimeout(this.pendingReport)
    if (!this.abandoned) this.context.emit('plans.solving', null)
  }

  private follow({ plan, bound: latest, done }: SolveProgress): void {
    const best = plan
      ? {
          fitness: plan.fitness,
          filled: sumOf(plan.scenarios, (scenario) => scenario.filled),
          posts: sumOf(plan.scenarios, (scenario) => scenario.posts)
        }
      : this.status.best
    const bound = latest ?? this.status.bound
    const gap = best && bound !== null ? gapOf(best.fitness, bound) : null
    this.status = { ...this.status, best, bound, gap, done: done ?? this.status.done }
    this.pendingReport ??= setTimeout(() => this.report({}), REPORT_MILLISECONDS)
  }

  private report(change: Partial<SolveStatus>): void {
    clearTimeout(this.pendingReport)
    this.pendingReport = undefined
    this.status = { ...this.status, ...change }
    if (!this.abandoned) this.context.emit('plans.solving', this.status)
  }
}

const sessions = new WeakMap<Context, SolveSession>()

/** Gives `work` the solver to itself, and refuses while other work has it. */
export async function withSolver<T>(
  context: Context,
  series: Series,
  work: (session: SolveSession) => Promise<T>
): Promise<T> {
  if (sessions.has(context)) throw refusal('plans.busy')
  const session = new SolveSession(context, series)
  sessions.set(context, session)
  try {
    return await work(session)
  } catch (error) {
    context.emit(
      'plans.solveFailed',
      reasonsFor(error, context.folder) ?? [message('shell.fault', { log: context.log.file })]
    )
    throw error
  } finally {
    sessions.delete(context)
    session.end()
  }
}

export function solveStatus(context: Context): SolveStatus | null {
  return sessions.get(context)?.status ?? null
}

/** The best plan so far is kept. */
export function stopSolve(context: Context): void {
  sessions.get(context)?.stop()
}

/** For when the database is about to close: nothing more is saved. */
export function abandonSolve(context: Context): void {
  sessions.get(context)?.abandon()
}

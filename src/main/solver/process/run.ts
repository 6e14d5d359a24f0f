import { gapOf, type Plan } from '@shared/model/plan'
import type { Solution, SolveProgress } from '@shared/model/solve-options'
import { Refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import type { SolverJob, SolverReport } from './protocol'

export interface SolverProcess {
  send(job: SolverJob): void
  kill(): void
}

export type StartSolver = (onReport: (report: SolverReport) => void, onExit: () => void) => SolverProcess

export interface Outcome extends Solution {
  stopped: boolean
  seconds: number
}

export class SolverDied extends Refusal {
  /** The best plan that it had reported. */
  constructor(readonly salvaged: Outcome | null) {
    super([message('plans.solverDied')])
  }
}

export interface RunningSolve {
  /** Null when stopped before there was any plan. Rejects with a refusal: `SolverDied` when the process dies. */
  outcome: Promise<Outcome | null>
  /** Ends the solve at once, and keeps its best plan so far. */
  stop(): void
}

/** A busy solver reads no messages, so it reports each better plan as it goes and is stopped by being killed. */
export function runSolve(
  start: StartSolver,
  job: SolverJob,
  onProgress?: (progress: SolveProgress) => void
): RunningSolve {
  const began = performance.now()
  const seconds = (): number => (performance.now() - began) / 1000
  let best: Plan | undefined
  const soFar = (): Outcome | null => (best ? { plan: best, timedOut: false, stopped: true, seconds: seconds() } : null)
  let stop = (): void => undefined

  const outcome = new Promise<Outcome | null>((resolve, reject) => {
    let over = false
    const end = (settle: () => void): void => {
      if (over) return
      over = true
      solver.kill()
      settle()
    }
    const onReport = (report: SolverReport): void => {
      if (over) return
      if (report.kind === 'ready') solver.send(job)
      else if (report.kind === 'solved') end(() => resolve({ ...report.solution, stopped: false, seconds: seconds() }))
      else if (report.kind === 'refused') end(() => reject(new Refusal(report.reasons)))
      else {
        const { plan = best, bound } = report.progress
        best = plan && bound !== null ? { ...plan, bound, gap: gapOf(plan.fitness, bound) } : plan
        onProgress?.(report.progress)
      }
    }
    const solver = start(onReport, () => end(() => reject(new SolverDied(soFar()))))
    stop = () => end(() => resolve(soFar()))
  })
  return { outcome, stop: () => stop() }
}

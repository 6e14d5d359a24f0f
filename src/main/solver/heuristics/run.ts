import { checkPlan, describeViolation } from '@shared/model/check'
import type { Assignment, Plan } from '@shared/model/plan'
import type { Problem } from '@shared/model/problem'
import { planOf } from '@shared/model/score'
import type { Solution, SolveOptions, SolveProgress } from '@shared/model/solve-options'
import type { ScoredAssignment } from '@shared/model/tour'
import { translator } from '@shared/text/translate'
import type { Deadline } from '../deadline'
import { Draft } from './draft'
import { Tables } from './tables'

/** What the steps of one heuristic solve share. */
export class Run {
  readonly tables: Tables
  private lastResort?: Promise<Assignment[]>
  private done = 0

  constructor(
    problem: Problem,
    readonly options: SolveOptions,
    readonly deadline: Deadline,
    readonly report?: (progress: SolveProgress) => void
  ) {
    this.tables = new Tables(problem)
  }

  draftOf(start: readonly ScoredAssignment[]): Draft {
    return new Draft(this.tables, start)
  }

  /** Rules 8 and 9 are as hard as the whole problem, so where the heuristics' own ways fail they need a proof. */
  leastShortfallPlan(): Promise<Assignment[]> {
    return (this.lastResort ??= import('../exact').then(async (exact) => {
      const plan = await exact.leastShortfallPlan(this.tables.problem, { timeLimitSeconds: this.deadline.secondsLeft })
      // Records it if the limit cut the proof short.
      this.deadline.passed()
      return plan
    }))
  }

  progress(done: number, draft?: Draft): void {
    this.done = Math.max(this.done, done)
    this.report?.({ bound: null, done: this.done, ...(draft && { plan: this.planOf(draft) }) })
  }

  solutionOf(draft: Draft): Solution {
    return { plan: this.planOf(draft), timedOut: this.deadline.missed }
  }

  private planOf(draft: Draft): Plan {
    const { algorithm } = this.options
    const verdict = checkPlan(this.tables.problem, draft.assignments())
    const [violation] = verdict.violations
    if (violation) throw new Error(`${algorithm} broke a rule. ${translator('en')(describeViolation(violation))}`)
    return planOf(verdict, algorithm, null)
  }
}

import { checkPlan, describeViolation } from '@shared/model/check'
import type { Assignment, Plan } from '@shared/model/plan'
import type { Problem } from '@shared/model/problem'
import { planOf } from '@shared/model/score'
import type { Solution, SolveOptions, SolveProgress } from '@shared/model/solve-options'
import { translator } from '@shared/text/translate'
import type { Deadline } from '../deadline'
import type { PartialPlan } from './partial-plan'

/** What the steps of one heuristic solve share. */
export class Run {
  private lastResort?: Assignment[]
  private done = 0

  constructor(
    readonly problem: Problem,
    readonly options: SolveOptions,
    readonly deadline: Deadline,
    private readonly solveForShortfall: () => Promise<Assignment[]>,
    readonly report?: (progress: SolveProgress) => void
  ) {}

  /** Rules 8 and 9 are as hard as the whole problem, so where the heuristics' own ways fail they need a proof. */
  async leastShortfallPlan(): Promise<Assignment[]> {
    if (this.lastResort) return this.lastResort
    this.lastResort = await this.solveForShortfall()
    // Records it if the limit cut the proof short.
    this.deadline.passed()
    return this.lastResort
  }

  progress(done: number, partial?: PartialPlan): void {
    this.done = Math.max(this.done, done)
    this.report?.({ bound: null, done: this.done, ...(partial && { plan: this.planOf(partial) }) })
  }

  solutionOf(partial: PartialPlan): Solution {
    return { plan: this.planOf(partial), timedOut: this.deadline.missed }
  }

  private planOf(partial: PartialPlan): Plan {
    const { algorithm } = this.options
    const verdict = checkPlan(this.problem, partial.assignments())
    const [violation] = verdict.violations
    if (violation) throw new Error(`${algorithm} broke a rule. ${translator('en')(describeViolation(violation))}`)
    return planOf(verdict, algorithm, null)
  }
}

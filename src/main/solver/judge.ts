import { checkPlan, type Verdict } from '@shared/model/check'
import type { Assignment } from '@shared/model/plan'
import type { Problem } from '@shared/model/problem'
import { solveOptionsSchema } from '@shared/model/solve-options'
import { Refusal } from '@shared/refusal'
import { solve } from './solve'

/** The checker's verdict with rule 9 judged too, which takes a solve where the plan has a shortfall. */
export async function judgePlan(problem: Problem, assignments: readonly Assignment[]): Promise<Verdict> {
  const verdict = checkPlan(problem, assignments)
  if (verdict.shortfall === 0) return verdict
  try {
    // The quickest way to the least shortfall: greedy asks `exact` for a proof whenever it cannot reach 0 itself.
    const { plan } = await solve(problem, solveOptionsSchema.parse({ algorithm: 'greedy' }))
    return checkPlan(problem, assignments, { leastShortfall: plan.shortfall })
  } catch (error) {
    // With pins that cannot hold there is no plan to compare with, and this one has already broken a rule.
    if (error instanceof Refusal && verdict.violations.length > 0) return verdict
    throw error
  }
}

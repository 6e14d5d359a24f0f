import { withEarlierFolded } from '@shared/model/earlier'
import type { Plan } from '@shared/model/plan'
import { problemOf, type Problem } from '@shared/model/problem'
import { scoreOf } from '@shared/model/score'
import type { Solution, SolveOptions, SolveProgress } from '@shared/model/solve-options'
import { settledOf } from './exact/model/blocks'

export type Solver = (
  problem: Problem,
  options: SolveOptions,
  report?: (progress: SolveProgress) => void
) => Promise<Solution>

/** Runs a solver without the scenarios that are long over: its work grows with their number, and it has one bit for each. */
export function withoutEndedScenarios(solver: Solver): Solver {
  return async (problem, options, report) => {
    const recent = withEarlierFolded(problem.case)
    if (recent === problem.case) return solver(problem, options, report)
    const folded = scoreOf(problem, []).scenarios.slice(0, -recent.scenarios.length)
    const whole = (plan: Plan): Plan => ({ ...plan, scenarios: [...folded, ...plan.scenarios] })
    const previous = options.previous && { ...options.previous, settled: settledOf(problem, options.previous) }
    const solution = await solver(
      problemOf(recent),
      { ...options, previous },
      report && ((progress) => report(progress.plan ? { ...progress, plan: whole(progress.plan) } : progress))
    )
    return { ...solution, plan: whole(solution.plan) }
  }
}

import { refusalFor } from '@shared/input/mistakes'
import { pinClashes } from '@shared/model/pins'
import type { Problem } from '@shared/model/problem'
import { tooManyScenarios } from '@shared/model/scenario-limit'
import type { Solution, SolveOptions, SolveProgress } from '@shared/model/solve-options'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { Deadline, secondsToCheck } from './deadline'
import { leastShortfallPlan, solveExact } from './exact'
import { refuseIfTooLarge } from './exact/memory'
import { solveGreedy } from './heuristics/greedy'
import { solveSwarm } from './heuristics/pso'
import { Run } from './heuristics/run'
import { withoutEndedScenarios } from './recent'

async function runAlgorithm(
  problem: Problem,
  options: SolveOptions,
  deadline: Deadline,
  report?: (progress: SolveProgress) => void
): Promise<Solution> {
  if (options.algorithm === 'exact')
    return solveExact(problem, { ...options, timeLimitSeconds: deadline.secondsLeft }, report)
  if (options.previous) throw refusal('solver.replanNeedsExact')
  refuseIfTooLarge(problem)
  deadline.reserve(secondsToCheck(problem))
  const run = new Run(
    problem,
    options,
    deadline,
    () => leastShortfallPlan(problem, { timeLimitSeconds: deadline.secondsLeft }),
    report
  )
  return options.algorithm === 'greedy' ? solveGreedy(run) : solveSwarm(run)
}

/** Plans a case with any of the algorithms. Pins that cannot hold are refused by name. */
export async function solve(
  problem: Problem,
  options: SolveOptions,
  report?: (progress: SolveProgress) => void
): Promise<Solution> {
  const deadline = new Deadline(options.timeLimitSeconds)
  const tooMany = tooManyScenarios(problem.case)
  const causes = tooMany ? [message('input.at', { place: 'scenarios', cause: tooMany })] : pinClashes(problem)
  if (causes.length) throw refusalFor(causes)
  const solver = withoutEndedScenarios((recent, asked, tell) => runAlgorithm(recent, asked, deadline, tell))
  return solver(problem, options, report)
}

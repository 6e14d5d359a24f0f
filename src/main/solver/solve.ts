import { refusalFor } from '@shared/input/mistakes'
import { pinClashes } from '@shared/model/pins'
import type { Problem } from '@shared/model/problem'
import type { Solution, SolveOptions, SolveProgress } from '@shared/model/solve-options'
import { refusal } from '@shared/refusal'
import { Deadline, secondsToCheck } from './deadline'
import { leastShortfallPlan, solveExact } from './exact'
import { refuseIfTooLarge } from './exact/memory'
import { solveGreedy } from './heuristics/greedy'
import { solveSwarm } from './heuristics/pso'
import { Run } from './heuristics/run'

/** Plans a case with any of the algorithms. Pins that cannot hold are refused by name. */
export async function solve(
  problem: Problem,
  options: SolveOptions,
  report?: (progress: SolveProgress) => void
): Promise<Solution> {
  const deadline = new Deadline(options.timeLimitSeconds)
  const clashes = pinClashes(problem)
  if (clashes.length) throw refusalFor(clashes)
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

import type { Assignment } from '@shared/model/plan'
import type { Problem } from '@shared/model/problem'
import type { Solution, SolveOptions, SolveProgress } from '@shared/model/solve-options'
import { Deadline } from '../deadline'
import { coverSites } from './coverage'
import { holdRequired, type Job } from './feasibility'
import { firstPlan } from './first-plan'
import { maximiseFitness } from './fitness'
import { instanceOf } from './model/instance'
import { refuseIfTooLarge } from './memory'
import { Reporter } from './reporter'
import { assignmentsOf } from './model/tour'
import { Pricer } from './pricing/pricer'

type Limits = Pick<SolveOptions, 'previous' | 'timeLimitSeconds'>

function jobFor(problem: Problem, { previous, timeLimitSeconds }: Limits): Job {
  const deadline = new Deadline(timeLimitSeconds)
  refuseIfTooLarge(problem)
  const instance = instanceOf(problem, previous)
  return { instance, pricer: new Pricer(instance, deadline), deadline, previous }
}

/** The best plan within the gap, with a bound that no plan of the least shortfall exceeds. */
export async function solveExact(
  problem: Problem,
  options: SolveOptions,
  report?: (progress: SolveProgress) => void
): Promise<Solution> {
  const job = jobFor(problem, options)
  const start = await firstPlan(job, options)
  const reporter = new Reporter(job, report)
  const { tours, bound, rounding, prices, finished } = await maximiseFitness(job, start, options.gap, reporter)
  const timedOut = start.timedOut || (job.deadline.missed && !finished)
  return { plan: reporter.planOf(tours, bound, rounding), prices, timedOut }
}

/** A plan that holds the pins and settled assignments and has the least shortfall. Its fitness is whatever it is. */
export async function leastShortfallPlan(problem: Problem, options: Limits = {}): Promise<Assignment[]> {
  const job = jobFor(problem, options)
  const { tours } = await coverSites(job, await holdRequired(job))
  return assignmentsOf(job.instance, tours)
}

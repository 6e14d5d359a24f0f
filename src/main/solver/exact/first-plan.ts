import type { Assignment } from '@shared/model/plan'
import { DEFAULT_CHANGE_COST, type SolveOptions } from '@shared/model/solve-options'
import { sumOf } from '@shared/records'
import { Deadline } from '../deadline'
import { greedyPlan } from '../heuristics/greedy'
import { Run } from '../heuristics/run'
import { coverSites, shortfallOf, type Coverage } from './coverage'
import { holdRequired, type Job } from './feasibility'
import { plainBound } from './model/instance'
import { Objective } from './model/objective'
import { assignmentsOf, issuedTour, toursOf, type Tours } from './model/tour'
import { repaired } from './search/repair'

/** Of the two seconds by which a limit may be overrun, greedy may use this many, so that a short limit still gives its plan. */
const GREEDY_GRACE_SECONDS = 1
/** A limit is short if it leaves less than this once greedy has had its time. */
const SHORT_SECONDS = 3
/** Greedy's time for each person and site, on a slow core that is busy with something else too. A crew's member takes several times as long. */
const GREEDY_SECONDS_PER_SITE = 2e-6
const CREW_EFFORT = 10

export interface FirstPlan extends Coverage {
  /** Other plans to start from. They may have more shortfall. */
  others: Tours[]
  /** In a replan: the worth of each issued assignment that stays, in units of gain. */
  keep: number
  /** Makes greedy's plan, if that is not among them. */
  fallback?(): Promise<Tours>
}

/** The orders in force, as far as they still hold. */
async function fromOrders(job: Job, held: Tours, changeCost = DEFAULT_CHANGE_COST): Promise<FirstPlan> {
  const { instance, pricer } = job
  // A change that costs more than all gains together is never made, and a larger number only harms precision.
  const keep = Math.min(changeCost / instance.fitnessUnit, plainBound(instance) + 1)
  const issued = instance.blockOf.map((block) => issuedTour(instance, block))
  const kept = repaired(new Objective(instance, { gain: 1, keep }), pricer, issued) ?? held
  return { ...(await coverSites(job, kept, keep)), others: [kept], keep }
}

async function greedyTours(
  { deadline, instance }: Job,
  options: SolveOptions,
  covering: () => Promise<Coverage>
): Promise<Tours> {
  const leastShortfallPlan = async (): Promise<Assignment[]> => assignmentsOf(instance, (await covering()).tours)
  const ownDeadline = new Deadline(deadline.secondsLeft && deadline.secondsLeft + GREEDY_GRACE_SECONDS)
  const plan = await greedyPlan(new Run(instance.problem, options, ownDeadline, leastShortfallPlan))
  return toursOf(instance, plan.assignments())
}

/** Whether the time limit might end the search before it has passed greedy's plan. */
function isShortOfTime({ deadline, instance: { problem } }: Job): boolean {
  const effort = sumOf(problem.case.rescuers, ({ crew }) => (crew === undefined ? 1 : CREW_EFFORT))
  return (deadline.secondsLeft ?? Infinity) < SHORT_SECONDS + effort * problem.siteList.length * GREEDY_SECONDS_PER_SITE
}

/** A plan of the least shortfall to search on from. Under a short time limit greedy's comes first, and otherwise if it is needed. */
export async function firstPlan(job: Job, options: SolveOptions): Promise<FirstPlan> {
  const held = await holdRequired(job)
  if (job.previous) return fromOrders(job, held, job.previous.changeCost)
  let coverage: Coverage | undefined
  const covering = async (): Promise<Coverage> => (coverage ??= await coverSites(job, held))
  const fallback = (): Promise<Tours> => greedyTours(job, options, covering)
  if (!isShortOfTime(job)) return { ...(await covering()), others: [], keep: 0, fallback }
  const tours = await fallback()
  const shortfall = shortfallOf(job, tours)
  if (coverage && coverage.shortfall <= shortfall) return { ...coverage, others: [tours], keep: 0 }
  return { tours, shortfall, timedOut: shortfall > 0, others: [], keep: 0 }
}

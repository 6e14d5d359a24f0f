import { Deadline } from '../deadline'
import { wholeNumbers, type Job } from './feasibility'
import { Objective, type RowPrices } from './model/objective'
import type { Tours } from './model/tour'
import { Usage } from './model/usage'
import { augmentedLagrangian } from './search/lagrangian'
import { optimise } from './search/optimise'
import { improved, repaired } from './search/repair'
import { Search } from './search/search'
import { fillVacancies } from './search/vacancies'
import { plansByShifts, ShiftSearch, SHORTFALL_PRICE } from './shifts/shift-search'

/** The first plan is sought to within this share of its gain. */
const FIRST_GAP = 0.002

export interface Coverage {
  tours: Tours
  shortfall: number
  /** The time limit came before the proof that no plan has less. */
  timedOut: boolean
  /** Where there is a shortfall: what each limit is worth, in people missing. */
  prices?: RowPrices
  /** Where the tours come from a rolling horizon: the prices that guided it. */
  rolledAt?: RowPrices
}

export function shortfallOf({ instance }: Job, tours: Tours): number {
  return new Usage(new Objective(instance, { shortfall: 1 }), tours).shortfall
}

/** A fit plan at a high price on the shortfall. With crews that usually meets the minimums sooner than a search for them alone. */
function coverByShifts(job: Job, start: Tours, keep: number): Pick<Coverage, 'tours' | 'rolledAt'> {
  const { deadline, instance, pricer, previous } = job
  const objective = new Objective(instance, { gain: 1, keep, shortfall: SHORTFALL_PRICE })
  const search = new Search(objective, pricer, deadline, start, {
    tolerance: (value) => FIRST_GAP * Math.abs(value),
    complete: fillVacancies
  })
  const { prices, tours } = augmentedLagrangian(search, undefined, false)
  search.offer(repaired(objective, pricer, tours))
  const shifts = new ShiftSearch(search)
  if (!previous) shifts.roll(prices)
  for (let before = Infinity; !deadline.missed;) {
    const shortfall = shortfallOf(job, search.tours)
    if (shortfall === 0 || shortfall >= before) break
    before = shortfall
    shifts.sweep(prices)
    if (shortfallOf(job, search.tours) > 0) shifts.sweep(prices)
  }
  return { tours: search.tours, rolledAt: prices }
}

/** Rule 9. `first` holds the pins and settled assignments, and `keep` is the worth of each issued assignment that stays. */
export async function coverSites(job: Job, first: Tours, keep = 0): Promise<Coverage> {
  const { deadline, instance, previous, pricer } = job
  if (shortfallOf(job, first) === 0) return { tours: first, shortfall: 0, timedOut: false }
  const terms = previous ? { gain: 1, keep, shortfall: SHORTFALL_PRICE } : { shortfall: 1, cost: 0.01 }
  const tours = improved(new Objective(instance, terms), pricer, deadline, first)
  const start =
    plansByShifts(instance.problem) && shortfallOf(job, tours) > 0 ? coverByShifts(job, tours, keep) : { tours }
  // With crews the proof may never end, and must leave time for the fitness.
  const { secondsLeft } = deadline
  const ownDeadline = instance.problem.crews.size > 0 ? new Deadline(secondsLeft && secondsLeft / 2) : deadline
  const objective = new Objective(instance, { shortfall: 1 })
  const search = new Search(objective, pricer, ownDeadline, start.tours, { bound: 0, tolerance: wholeNumbers })
  await optimise(search, { rolled: true })
  const shortfall = Math.abs(Math.round(search.value))
  const prices = shortfall > 0 && search.pricedBound < Infinity ? search.prices : undefined
  return { ...start, tours: search.tours, shortfall, timedOut: ownDeadline.missed && !search.proven, prices }
}

import { postIndex } from '@shared/model/posts'
import type { Prices } from '@shared/model/solve-options'
import type { ProblemSite } from '@shared/model/problem'
import { sumOf } from '@shared/records'
import type { Coverage } from './coverage'
import type { Job } from './feasibility'
import type { FirstPlan } from './first-plan'
import { plainBound, type Instance } from './model/instance'
import type { Reporter } from './reporter'
import { Search } from './search/search'
import { optimise } from './search/optimise'
import { polish } from './integer/enumeration'
import { improved } from './search/repair'
import { fillVacancies } from './search/vacancies'
import { Objective, type Terms, type RowPrices } from './model/objective'
import type { Tours } from './model/tour'
import { SHORTFALL_PRICE } from './shifts/shift-search'

/** While ties are broken, all spares or all training cost together weigh this share of the gain. */
const TIE_SHARE = 1e-4
/** With this many people or fewer, the very best plan usually takes only a fraction of a second more than one within the gap. */
const FEW_PEOPLE = 300
const FEW_WITH_CREWS = 24
/** The augmented Lagrangian lets a price fade rather than drop to 0. */
const NO_PRICE = 1e-6

export interface Outcome {
  tours: Tours
  /** In fitness, as is the rounding. */
  bound: number
  rounding: number
  prices: Prices
  finished: boolean
}

function isSmall({ problem }: Instance): boolean {
  return problem.rescuers.size <= (problem.crews.size > 0 ? FEW_WITH_CREWS : FEW_PEOPLE)
}

function pricesOf({ objective, prices }: Search): Prices {
  const { costUnit, fitnessUnit, problem, rows } = objective.instance
  const inFitness = (price: number): number => (price < NO_PRICE ? 0 : price * fitnessUnit)
  const named = <T extends { id: string }>(
    items: readonly T[],
    rowsOf: (item: T) => number[]
  ): Record<string, number> => {
    const priced = items.map((item) => [item.id, inFitness(sumOf(rowsOf(item), (row) => prices[row]))] as const)
    return Object.fromEntries(priced.filter(([, price]) => price < Infinity))
  }
  const postsAt = (site: ProblemSite): Record<string, number> =>
    named(problem.taskList, (task) => [postIndex(problem, site, task)])
  return {
    budget: inFitness(prices[rows.budget]) / costUnit,
    posts: Object.fromEntries(problem.siteList.map((site) => [site.id, postsAt(site)])),
    redispatch: named(problem.siteList, (site) => rows.ofLeaving[site.index])
  }
}

/** The prices that proved the least shortfall are a far better start than prices of 0. */
function pricesToCover({ prices }: Coverage, { rows }: Objective): RowPrices | undefined {
  return prices?.map((price, row) => SHORTFALL_PRICE * (row === rows.shortfall ? 1 : price))
}

/** Among plans of no less worth: the one with the fewest spares, and then the cheapest to train. */
async function breakTies(job: Job, terms: Partial<Terms>, best: Search): Promise<Tours> {
  const { deadline, instance, pricer } = job
  const weight = TIE_SHARE * (1 + sumOf(best.tours, (tour) => tour.gain))
  let { tours } = best
  const hasCrews = instance.problem.crews.size > 0
  // With a weight on utility ties are rare, and with many crews the linear program says little. A local search does then.
  const isThorough = isSmall(instance) || (!hasCrews && instance.problem.case.settings.weights.utility === 0)
  const lessen = async (charges: Partial<Terms>): Promise<void> => {
    const worthFloor = sumOf(tours, (tour) => best.objective.worth(tour)) - best.rounding / 10
    const objective = new Objective(instance, { ...terms, ...charges, worthFloor })
    const search = new Search(objective, pricer, deadline, tours, { tolerance: () => 0, complete: fillVacancies })
    if (isThorough) await optimise(search, { prices: best.prices, exact: true, brief: true })
    if (!search.proven) search.offer(improved(objective, pricer, deadline, search.tours))
    if (!isThorough && hasCrews) polish(search, best.prices)
    tours = search.tours
  }
  const spares = sumOf(tours, (tour) => tour.spares)
  if (spares > 0 && isThorough) await lessen({ spare: weight / spares })
  const spent = sumOf(tours, (tour) => tour.cost)
  // One more spare outweighs all the cost that it could save.
  if (spent > 0 || (spares > 0 && !isThorough)) await lessen({ cost: weight / (spent || 1), spare: 1.01 * weight })
  return tours
}

/** The best plan with no more shortfall than `start`, after the cost of changes where there is a previous plan. */
export async function maximiseFitness(job: Job, start: FirstPlan, gap: number, reporter: Reporter): Promise<Outcome> {
  const { deadline, instance, previous, pricer } = job
  const { fitnessUnit } = instance
  const { allVacantFitness } = instance.problem
  const inFitness = (gain: number): number => allVacantFitness + gain * fitnessUnit
  const tolerance = (gain: number): number => (gap * inFitness(gain)) / fitnessUnit
  const bound = plainBound(instance)
  const complete = fillVacancies
  let terms: Partial<Terms> = { gain: 1, shortfallCap: start.shortfall }

  const free = new Search(new Objective(instance, terms), pricer, deadline, start.tours, { bound, tolerance, complete })
  const onProgress = (search: Search): void => {
    if (!search.proven) reporter.progress(search.tours, inFitness(free.bound))
  }
  let best = free
  if (previous) {
    const objective = new Objective(instance, (terms = { ...terms, keep: start.keep }))
    best = new Search(objective, pricer, deadline, start.tours, { tolerance: () => tolerance(free.value), complete })
  }
  for (const tours of start.others) best.offer(tours)
  if (best !== free) free.offer(best.tours)
  reporter.progress(best.tours, inFitness(free.bound), true)
  best.onProgress = onProgress
  const exact = isSmall(instance)
  const guess = pricesToCover(start, free.objective)
  const prices = guess || previous ? undefined : start.rolledAt
  await optimise(free, {
    prices,
    guess,
    rolled: prices !== undefined,
    fallback: exact ? undefined : start.fallback,
    boundOnly: best !== free,
    exact
  })
  if (best !== free) await optimise(best, { prices: free.prices, rolled: true, exact })

  const { weights } = instance.problem.case.settings
  const breaksTies = (weights.utility === 0 || instance.problem.byClock) && !deadline.missed
  if (breaksTies) reporter.progress(best.tours, inFitness(free.bound), true)
  const tours = breaksTies ? await breakTies(job, terms, best) : best.tours
  const rounding = 2 * free.rounding * fitnessUnit
  return { tours, bound: inFitness(free.bound), rounding, prices: pricesOf(free), finished: best.proven }
}

import { DEFAULT_CHANGE_COST, type Prices } from '@shared/model/solve-options'
import { sumOf } from '@shared/records'
import type { Coverage, Job } from './feasibility'
import type { Instance } from './instance/instance'
import type { Reporter } from './reporter'
import { Contest } from './search/contest'
import { optimise } from './search/optimise'
import { fillVacancies, repaired } from './search/repair'
import { Goal, type Aim, type RowPrices } from './tours/goal'
import { Ledger } from './tours/ledger'
import { issuedTour, type Tours } from './tours/tour'

/** The fitness that the whole training cost counts for while ties are broken, as a share of the gain. */
const COST_SHARE = 1e-4
/** Up to here the very best plan usually costs a fraction of a second more than one within the gap. */
const FEW_PEOPLE = 300
/** The auction lets a price fade rather than drop to 0. */
const NO_PRICE = 1e-6
/** In gain: a first price for one more person missing, above what a tour gains. */
const SHORTFALL_PRICE = 10

export interface Outcome {
  tours: Tours
  /** In fitness, as is the rounding. */
  bound: number
  rounding: number
  prices: Prices
  finished: boolean
}

/** Every post filled on the first day by the person who learns most. */
function plainBound({ kindOf, network, problem }: Instance): number {
  return sumOf(network.sites.entries(), ([at, { posts, scenarioIndex }]) => {
    const { high, low } = problem.scales[scenarioIndex].utility
    const gain = network.relief[at * network.days] + network.utilityRate[scenarioIndex] * (high - low)
    return Math.min(posts, kindOf.length) * gain
  })
}

function pricesOf({ goal, prices }: Contest): Prices {
  const { network, problem, trainer } = goal.instance
  const named = (rows: [string, number][]): Record<string, number> =>
    Object.fromEntries(rows.filter(([, row]) => prices[row] < Infinity).map(([id, row]) => [id, inFitness(row)]))
  const inFitness = (row: number): number => (prices[row] < NO_PRICE ? 0 : prices[row] * network.fitnessUnit)
  const postsAt = (site: number): [string, number][] =>
    problem.case.tasks.map(({ id }, task) => [id, network.post(site, task)])
  return {
    budget: inFitness(goal.rows.budget) / trainer.costUnit,
    posts: Object.fromEntries(network.sites.map(({ id }, site) => [id, named(postsAt(site))])),
    redispatch: named(network.sites.map(({ id }, site) => [id, goal.rows.leave + site]))
  }
}

/** From free prices, those that hold a plan to the least shortfall are a long climb. */
function pricesToCover({ prices }: Coverage, { rows }: Goal): RowPrices | undefined {
  return prices?.map((price, row) => SHORTFALL_PRICE * (row === rows.shortfall ? 1 : price))
}

/** Among plans of no less worth, the cheapest to train. */
async function cheapen(job: Job, aim: Aim, best: Contest): Promise<Tours> {
  const { clock, instance, search } = job
  const { load } = new Ledger(best.goal, best.tours)
  const spent = load[best.goal.rows.budget]
  if (spent === 0) return best.tours
  const weight = COST_SHARE * (1 + sumOf(best.tours, (tour) => tour.gain))
  const goal = new Goal(instance, { ...aim, cost: weight / spent, worthFloor: best.value - best.rounding / 10 })
  const contest = new Contest(goal, search, clock, best.tours, { tolerance: () => 0, complete: fillVacancies })
  await optimise(contest, { prices: best.prices, exacting: true, brief: true })
  return contest.tours
}

/** The best plan with no more shortfall than `start`, after the cost of changes where there is a previous plan. */
export async function maximiseFitness(job: Job, start: Coverage, gap: number, reporter: Reporter): Promise<Outcome> {
  const { clock, instance, previous, search } = job
  const { fitnessUnit } = instance.network
  const { allVacantFitness } = instance.problem
  const inFitness = (gain: number): number => allVacantFitness + gain * fitnessUnit
  const tolerance = (gain: number): number => (gap * inFitness(gain)) / fitnessUnit
  const bound = plainBound(instance)
  const complete = fillVacancies
  let aim: Aim = { gain: 1, shortfallCap: start.shortfall }

  const free = new Contest(new Goal(instance, aim), search, clock, start.tours, { bound, tolerance, complete })
  const onProgress = (contest: Contest): void => {
    if (!contest.proven) reporter.progress(contest.tours, inFitness(free.bound))
  }
  let best = free
  if (previous) {
    // A change that costs more than all gains together is never made, and a larger number only harms precision.
    const keep = Math.min((previous.changeCost ?? DEFAULT_CHANGE_COST) / fitnessUnit, bound + 1)
    const goal = new Goal(instance, (aim = { ...aim, keep }))
    const issued = instance.kindOf.map((kind) => issuedTour(instance, kind))
    const kept = repaired(goal, search, issued)
    const first = kept && new Ledger(goal, kept).feasible ? kept : start.tours
    best = new Contest(goal, search, clock, first, { tolerance: () => tolerance(free.value), complete })
    free.offer(best.tours)
  }
  reporter.progress(best.tours, inFitness(free.bound), true)
  best.onProgress = onProgress
  const exacting = instance.kindOf.length <= FEW_PEOPLE
  await optimise(free, { guess: pricesToCover(start, free.goal), boundOnly: best !== free, exacting })
  if (best !== free) await optimise(best, { prices: free.prices, exacting })

  const { weights } = instance.problem.case.settings
  const breaksTies = weights.utility === 0 && !clock.late
  if (breaksTies) reporter.progress(best.tours, inFitness(free.bound), true)
  const tours = breaksTies ? await cheapen(job, aim, best) : best.tours
  const rounding = 2 * free.rounding * fitnessUnit
  return { tours, bound: inFitness(free.bound), rounding, prices: pricesOf(free), finished: best.proven }
}

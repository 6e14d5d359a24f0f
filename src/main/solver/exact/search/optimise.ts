import { highsRuntime } from '../highs'
import { branchAndPrice } from '../integer/branch-and-price'
import { hasManyTies, proveByEnumeration } from '../integer/enumeration'
import { round, roundEstimate } from '../integer/rounding'
import type { RowPrices } from '../model/objective'
import type { Tours } from '../model/tour'
import { augmentedLagrangian, type Estimate } from './lagrangian'
import type { Search } from './search'
import { Master } from './master'
import { mostProfitable, priceEveryone, type Pricing } from './bound'
import { ColumnGeneration } from './column-generation'
import { plansByShifts, ShiftSearch } from '../shifts/shift-search'
import { repaired } from './repair'

/** Before each try at rounding, the linear program is solved to within this share of the tolerance. */
const RELAXATION_GAPS = [0.6, 0.15, 0]
/** The first try starts when rows miss their limits by this many people on average: local search mends that much. */
const FIRST_VIOLATION = 0.25

/** A crew of more than this has too many ways to share out its tasks for its tours to be listed. */
const LARGE_CREW = 9
/** With more people than this, one person's share of the budget is too small to keep a gap open. */
const MOST_FOR_TALLIES = 2000
/** A small gap with crews may take hours, so without a time limit the enumeration ends after this many rounds. */
const ROUNDS_WITH_CREWS = 4

/** Where thousands of people tie, the linear program of a tie-break could otherwise take minutes. */
const BRIEF_WORK = 6e7

/** Past this many scenarios, whole tours of crews no longer round to a plan. */
const FEW_SCENARIOS = 3
/** Their linear program is then solved only to within this share of the gap that is left. */
const SHARE_OF_GAP = 0.03
/** The work of the sweeps that come before the linear program. */
const FIRST_SWEEPS_WORK = 2e8
/** A first plan further than this from the bound is compared with the fallback. */
const POOR_GAP = 0.005

export interface Effort {
  /** Prices that are already near the best. */
  prices?: RowPrices
  /** Without those: prices that are only nearer to the best than free ones. */
  guess?: RowPrices
  /** The plan already comes from a rolling horizon, or from the orders in force. */
  rolled?: boolean
  /** Makes a plan by other means. */
  fallback?(): Promise<Tours>
  /** Stop at the best bound that prices can give, and look for no plan. */
  boundOnly?: boolean
  /** Make one try at the very best plan and prices, even where the tolerance would allow less. */
  exact?: boolean
  /** Give up after that try and one small integer program. */
  brief?: boolean
}

function hasLongTours({ objective: { instance } }: Search): boolean {
  return plansByShifts(instance.problem) && instance.problem.periods.length > FEW_SCENARIOS
}

/** Improves the search's plan and bound until they meet within its tolerance, or time runs out. */
export async function optimise(search: Search, effort: Effort = {}): Promise<void> {
  const { objective, pricer } = search
  search.exact = effort.exact ?? false
  try {
    if (search.over) return
    const estimate = augmentedLagrangian(search, effort.prices ?? effort.guess, effort.prices !== undefined)
    search.offer(repaired(objective, pricer, estimate.tours))
    if (search.over) return
    const pricing = priceEveryone(search, estimate.prices, (block) => {
      const held = block.movers.map((mover) => estimate.tours[mover])
      return mostProfitable(objective, held, estimate.prices)
    })
    search.exact &&= !pricer.cutShort || objective.instance.problem.crews.size > 0
    if (!pricing || search.over) return
    if (!search.exact && !hasLongTours(search)) roundEstimate(search, estimate, pricing)
    const seeksPlan = !effort.boundOnly && !effort.brief && !objective.terms.requiredOnly
    const shifts =
      seeksPlan && plansByShifts(objective.instance.problem) && !search.over ? new ShiftSearch(search) : undefined
    if (!effort.rolled) shifts?.roll(estimate.prices)
    if (!search.over && search.value < (1 - POOR_GAP) * search.bound) search.offer(await effort.fallback?.())
    shifts?.improve(estimate.prices, 1, FIRST_SWEEPS_WORK)
    if (!search.over) await refine(search, estimate, pricing, effort, shifts)
  } finally {
    search.exact = false
  }
}

/** With no weight on utility, what is left of a tight budget buys nothing, and so the linear program promises too much. */
function hasKnapsackGap({ objective, prices }: Search): boolean {
  const {
    crews,
    rescuers,
    case: { settings }
  } = objective.instance.problem
  const isTight = objective.terms.gain > 0 && prices[objective.rows.budget] > 0
  return isTight && settings.weights.utility === 0 && crews.size === 0 && rescuers.size <= MOST_FOR_TALLIES
}

async function refine(
  search: Search,
  estimate: Estimate,
  pricing: Pricing,
  effort: Effort,
  shifts?: ShiftSearch
): Promise<void> {
  const { deadline, objective } = search
  const highs = await highsRuntime()
  const master = new Master(highs, objective, deadline, estimate.tours, estimate.prices)
  const { blocks, problem } = objective.instance
  const hasCrews = problem.crews.size > 0
  const isLong = hasLongTours(search) && !search.exact
  let branches =
    hasCrews && (objective.terms.shortfall > 0 || blocks.some(({ members }) => members.length > LARGE_CREW))
  try {
    const generation = new ColumnGeneration(search, master, estimate, pricing)
    for (const [attempt, share] of RELAXATION_GAPS.entries()) {
      // Crews are rounded from enumerated tours, which need the optimal prices.
      if (hasCrews && share > 0 && attempt > 0) continue
      const violation = attempt === 0 && !search.exact && !isLong ? objective.active.length * FIRST_VIOLATION : 0
      const gap = (): number =>
        Math.max(share * search.tolerance, isLong ? SHARE_OF_GAP * (search.bound - search.value) : 0)
      const solution = generation.solve(gap, violation, effort.brief ? BRIEF_WORK : Infinity)
      if (effort.boundOnly) return
      if (!solution || search.proven) break

      if (isLong) break
      round(search, master, solution, attempt)
      if (!search.over && !effort.brief && hasKnapsackGap(search)) branches = hasManyTies(search, master.knownTours())
      if (search.over || search.exact || (hasCrews ? generation.converged : branches)) break
    }
  } finally {
    master.model.dispose()
  }
  search.exact = false
  if (search.over) return
  if (objective.terms.keep === 0) shifts?.roll(search.prices)
  shifts?.improve(search.prices, 2)
  const known = master.knownTours()
  if (branches && !search.over && !objective.terms.requiredOnly && !effort.brief) branchAndPrice(highs, search, known)
  const rounds = !hasCrews || deadline.secondsLeft ? Infinity : ROUNDS_WITH_CREWS - (branches ? 2 : 0)
  if (!search.over) proveByEnumeration(highs, search, known, effort.brief ? 'brief' : rounds, shifts)
}

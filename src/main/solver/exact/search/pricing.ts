import type { Kind } from '../instance/kinds'
import type { Goal, RowPrices } from '../tours/goal'
import type { Tour } from '../tours/tour'
import type { Contest } from './contest'

export interface Pricing {
  /** No plan has more value than this. */
  bound: number
  /** By kind: its most profitable tour, and a profit that none of its tours exceeds. */
  best: Tour[]
  ceiling: Float64Array
}

/** What all limits together are worth at these prices. */
function valueOfLimits(goal: Goal, prices: RowPrices): number {
  let value = 0
  for (const row of goal.active) value += prices[row] * goal.limit[row]
  for (const row of goal.elastic) value += Math.max(0, goal.shortfallProfit(row, prices)) * goal.limit[row]
  return value
}

export function mostProfitable(goal: Goal, tours: readonly Tour[], prices: RowPrices): Tour {
  let best = tours[0]
  let most = -Infinity
  for (const tour of tours) {
    const profit = goal.profit(tour, prices)
    if (profit <= most) continue
    best = tour
    most = profit
  }
  return best
}

/**
 * The Lagrangian bound, which holds at any prices: the value of the limits plus everybody's best profit. `hint` gives
 * a good tour of each kind, which spares most of the search. Undefined when time runs out.
 */
export function priceEveryone(contest: Contest, prices: RowPrices, hint: (kind: Kind) => Tour): Pricing | undefined {
  const { clock, goal, search } = contest
  const { kinds } = goal.instance
  const pricing: Pricing = { bound: valueOfLimits(goal, prices), best: [], ceiling: new Float64Array(kinds.length) }
  search.setPrices(goal, prices)
  search.cutShort = false
  for (const kind of kinds) {
    if (clock.late) return undefined
    const known = hint(kind)
    pricing.best.push(search.best(kind, goal.profit(known, prices)) ?? known)
    pricing.ceiling[kind.index] = search.ceiling
    pricing.bound += kind.members.length * search.ceiling
  }
  contest.tighten(pricing.bound, prices)
  return pricing
}

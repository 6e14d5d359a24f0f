import type { Block } from '../model/blocks'
import type { Objective, RowPrices } from '../model/objective'
import type { Tour } from '../model/tour'
import type { Search } from './search'

export interface Pricing {
  /** No plan has more value than this. */
  bound: number
  /** By block: its most profitable tour, and a profit that none of its tours exceeds. */
  best: Tour[]
  ceiling: Float64Array
}

/** What all limits together are worth at these prices. */
function valueOfLimits(objective: Objective, prices: RowPrices): number {
  let value = 0
  for (const row of objective.active) value += prices[row] * objective.limit[row]
  for (const row of objective.elastic)
    value += Math.max(0, objective.shortfallProfit(row, prices)) * objective.limit[row]
  return value
}

export function mostProfitable(objective: Objective, tours: readonly Tour[], prices: RowPrices): Tour {
  let best = tours[0]
  if (tours.length === 1) return best
  let most = -Infinity
  for (let at = 0; at < tours.length; at++) {
    const tour = tours[at]
    const profit = objective.profit(tour, prices)
    if (profit <= most) continue
    best = tour
    most = profit
  }
  return best
}

/**
 * The Lagrangian bound, which holds at any prices: the value of the limits plus everybody's best profit. `hint` gives
 * a good tour of each block, which spares most of the search. Undefined when time runs out.
 */
export function priceEveryone(search: Search, prices: RowPrices, hint: (block: Block) => Tour): Pricing | undefined {
  const { deadline, objective, pricer } = search
  const { blocks } = objective.instance
  const pricing: Pricing = {
    bound: valueOfLimits(objective, prices),
    best: [],
    ceiling: new Float64Array(blocks.length)
  }
  pricer.setPrices(objective, prices)
  pricer.cutShort = false
  for (const block of blocks) {
    if (deadline.missed) return undefined
    const known = hint(block)
    pricing.best.push(pricer.best(block, objective.profit(known, prices)) ?? known)
    pricing.ceiling[block.index] = pricer.ceiling
    pricing.bound += block.movers.length * pricer.ceiling
  }
  search.tighten(pricing.bound, prices)
  return pricing
}

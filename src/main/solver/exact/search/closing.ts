import type { Highs } from 'highs'
import type { Tour } from '../tours/tour'
import type { Contest } from './contest'
import { solveInteger } from './integer'
import { mostProfitable, priceEveryone, type Pricing } from './pricing'

const FIRST_COLUMNS = 1500
/** HiGHS has 2 GB. */
export const MOST_COLUMNS = 400_000
const TRIAL_NODES = 200

/** By kind, all tours within `regret` of its best; undefined if there are more than `most` besides the best. */
function toursWithin(contest: Contest, pricing: Pricing, regret: number, most: number): Tour[][] | undefined {
  const { clock, goal, prices, search } = contest
  const offered: Tour[][] = []
  search.setPrices(goal, prices)
  for (const kind of goal.instance.kinds) {
    const floor = pricing.ceiling[kind.index] - regret
    let tours = search.above(kind, floor, most + 1)
    while (!tours && search.ranOut && search.raiseEffort()) tours = search.above(kind, floor, most + 1)
    if (!tours || clock.late) return undefined
    most -= Math.max(0, tours.length - 1)
    offered.push(tours)
  }
  return offered
}

/**
 * Closes the gap that prices leave. A plan falls short of the priced bound by at least the regret of each of its
 * tours, so a better plan uses only tours whose regret is within the gap, and an integer programme over those is a proof.
 * While they are too many, programmes over fewer look for better plans, which narrow the gap.
 */
export function closeGap(highs: Highs, contest: Contest, known: Tour[][], mostColumns: number): void {
  const { goal, prices } = contest
  const pricing = priceEveryone(contest, prices, (kind) => mostProfitable(goal, known[kind.index], prices))
  if (!pricing) return
  const needed = (): number => pricing.bound - contest.value - 0.98 * contest.tolerance + contest.rounding
  for (let most = FIRST_COLUMNS; most <= mostColumns && !contest.over; most *= 4) {
    let regret = needed()
    let offered = toursWithin(contest, pricing, regret, most)
    if (offered) return solveInteger(highs, contest, offered, { boundOfRest: pricing.bound - regret })
    for (let tries = 0; !offered && tries < 8 && !contest.over; tries++) {
      offered = toursWithin(contest, pricing, (regret /= 3), most)
    }
    if (contest.over) return
    const boundOfRest = offered ? pricing.bound - regret : Infinity
    solveInteger(highs, contest, offered ?? known, { boundOfRest, nodes: TRIAL_NODES })
  }
}

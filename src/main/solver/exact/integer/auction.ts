import { shuffled } from '../../random'
import type { RowPrices } from '../model/objective'
import { IDLE, type Tours } from '../model/tour'
import { withTours } from '../search/columns'
import { Multipliers } from '../search/multipliers'
import type { Search } from '../search/search'
import type { Choices } from './integer-program'

const ROUNDS = 20
/** The penalty for one person too many on a row whose limit is 1, and how much of it moves into the price in one round. */
const STEP = 0.005
const RATE = 0.5
/** After each round the price of the budget rises by this much if it is overspent, and otherwise falls. */
const BUDGET_STEP = 0.005

/**
 * Starts from optimal prices, and lets one mover after another take its best tour while prices follow the load. Where tours
 * tie by the thousand, this finds those that fit together. It adds them to `choices`, and leaves the last in `tours`.
 */
export function auction(search: Search, tours: Tours, prices: RowPrices, choices: Choices): void {
  const { objective, pricer } = search
  const { blockOf, rows } = objective.instance
  const multipliers = new Multipliers(objective, prices)
  const { asked, settled, usage } = multipliers
  multipliers.share = 1
  multipliers.setStep(STEP)
  for (const tour of tours) multipliers.book(tour, 1)
  pricer.setPrices(objective, prices)
  const couldServe = (mover: number): boolean => pricer.someAbove(blockOf[mover], -search.tolerance, 1).length > 1
  const bidders = [...tours.keys()].filter((mover) => tours[mover] !== IDLE || couldServe(mover))
  for (let round = 0; round < ROUNDS && !search.over; round++) {
    for (const mover of shuffled(bidders, round)) {
      multipliers.book(tours[mover], -1)
      pricer.setPrices(objective, asked)
      const found = pricer.best(blockOf[mover], objective.profit(tours[mover], asked) + 1e-9)
      if (found) withTours(choices.get(blockOf[mover]) ?? [], [(tours[mover] = found)])
      multipliers.book(tours[mover], 1)
    }
    search.offer(tours)
    settled[rows.budget] += usage.room(rows.budget) < 0 ? BUDGET_STEP : -BUDGET_STEP
    multipliers.settle(RATE)
  }
}

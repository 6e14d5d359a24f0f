import { shuffled } from '../../random'
import type { Choices } from '../integer/integer-program'
import type { RowPrices } from '../model/objective'
import { IDLE, type Tour } from '../model/tour'
import { Usage } from '../model/usage'
import { Multipliers } from '../search/multipliers'
import type { Search } from '../search/search'

const ROUNDS = 60
/** The penalty for one person too many on a row whose limit is 1, in the first round and in the last. */
const FIRST_STEP = 0.003
const LAST_STEP = 0.3
/** How much of the penalty moves into the price in one round. */
const RATE = 0.3

function bestOf(tours: readonly Tour[], valueOf: (tour: Tour) => number): Tour {
  let [best, most] = [tours[0], -Infinity]
  for (const tour of tours) {
    const value = valueOf(tour)
    if (value > most) [best, most] = [tour, value]
  }
  return best
}

/** Gives each mover what they want if there is room for it, or else the best of their choices that fits. */
function offerFitted(search: Search, choices: Choices, start: Tour[], wanted: Tour[]): void {
  const { objective } = search
  const { blockOf } = objective.instance
  const tours = [...start]
  const usage = new Usage(objective, tours)
  const valueWith = (tour: Tour): number => {
    if (!usage.fits(tour)) return -Infinity
    usage.add(tour, 1)
    const { value } = usage
    usage.add(tour, -1)
    return value
  }
  for (const isFree of [false, true]) {
    tours.forEach((held, mover) => {
      usage.add(held, -1)
      if (isFree) tours[mover] = bestOf([held, ...(choices.get(blockOf[mover]) ?? [])], valueWith)
      else if (usage.fits(wanted[mover])) tours[mover] = wanted[mover]
      usage.add(tours[mover], 1)
    })
  }
  search.offer(tours)
}

/**
 * Movers take their best choice in turn, at prices that follow the load. The penalty for an overfull post starts low, so that
 * they find their places, and rises until they fit together. Its time grows only with the number of choices.
 */
export function bid(search: Search, choices: Choices, prices: RowPrices): void {
  const { objective } = search
  const { blockOf } = objective.instance
  const tours = [...search.tours]
  const start = tours.map((tour, mover) => (objective.mayIdle(blockOf[mover]) ? IDLE : tour))
  const multipliers = new Multipliers(objective, prices)
  multipliers.share = 1
  for (const tour of tours) multipliers.usage.add(tour, 1)
  const profitOf = (tour: Tour): number => objective.value(tour) - multipliers.charge(tour)
  for (let round = 1; round <= ROUNDS && !search.over; round++) {
    multipliers.setStep(FIRST_STEP * (LAST_STEP / FIRST_STEP) ** (round / ROUNDS))
    for (const mover of shuffled(tours.keys(), round)) {
      multipliers.usage.add(tours[mover], -1)
      tours[mover] = bestOf(choices.get(blockOf[mover]) ?? [tours[mover]], profitOf)
      multipliers.usage.add(tours[mover], 1)
    }
    multipliers.settle(RATE)
    if (round > ROUNDS / 2 && round % 5 === 0) offerFitted(search, choices, start, tours)
  }
}

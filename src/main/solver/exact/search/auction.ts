import type { RowPrices } from '../tours/goal'
import type { Tour, Tours } from '../tours/tour'
import type { Contest } from './contest'
import { Market } from './market'
import { mostProfitable } from './pricing'
import { mixed, strideFor } from './stride'

const PASSES = 36
/** After the first passes a person searches only now and then, and otherwise picks from the tours that they know. */
const SEARCH_ALWAYS = 2
const SEARCH_EVERY = 5
const REPERTOIRE = 5
/** The share of the passes after which a change of mind shows that someone is undecided. */
const UNDECIDED_FROM = 0.75
/** Rough prices need only a sample of a large roster, with its share of each limit. */
const SAMPLE = 1000
const SAMPLE_PER_ROW = 8
const SAMPLE_UNTIL = 0.5
/** The share of the passes that good starting prices spare. */
const WARM_START = 0.3
const UPDATES_PER_PASS = 16
/** How much of a pass's surcharge becomes price. */
const PRICE_RATE = 1.3
/** The surcharge for one person too many on a row of one, at first and at last. */
const FIRST_STEP = 0.1
const LAST_STEP = 0.0001
/** Of the time that is left, where there is a limit. */
const TIME_SHARE = 0.45

export interface Bids {
  prices: RowPrices
  /** They nearly fit the limits. */
  tours: Tours
  /** By person: the tours that they held lately, the last first. */
  repertoire: Tour[][]
  /** People who still changed their mind near the end. */
  undecided: number[]
}

function moveToFront(tours: Tour[], tour: Tour): void {
  let at = tours.indexOf(tour)
  if (at < 0) at = Math.min(tours.length, REPERTOIRE - 1)
  for (; at > 0; at--) tours[at] = tours[at - 1]
  tours[0] = tour
}

/**
 * An augmented Lagrangian, one person at a time: each takes their best tour at prices that rise with the load. It
 * ends near the best prices and near a best plan, which is where the linear programme starts.
 */
export function auction(contest: Contest, start: RowPrices | undefined, warm: boolean): Bids {
  const { clock, goal, search } = contest
  const { kindOf } = goal.instance
  const people = kindOf.length
  const market = new Market(goal, start ?? goal.freePrices())
  const tours = [...contest.tours]
  const repertoire = tours.map((tour) => [tour])
  const undecided = new Set<number>()
  const queue = mixed([...tours.keys()])
  const seconds = clock.secondsLeft
  let joined = 0
  let searching = true
  const skipped = warm ? WARM_START : 0
  for (let pass = 0, progress = skipped; (progress < 1 || joined < people) && people > 0 && !clock.late; pass++) {
    const bidders = progress < SAMPLE_UNTIL ? Math.min(people, SAMPLE + SAMPLE_PER_ROW * goal.active.length) : people
    const batch = Math.ceil(bidders / UPDATES_PER_PASS)
    const stride = strideFor(bidders, pass)
    const veterans = joined
    for (let turn = 0, at = 0; turn < bidders && !clock.late; turn++, at = (at + stride) % bidders) {
      if (turn % batch === 0) {
        const hurry = seconds < Infinity ? (1 - clock.secondsLeft / seconds) / TIME_SHARE : 0
        const planned = skipped + (pass + (turn + batch) / bidders) / PASSES
        // When time is short the searches go first, since the passes between them are cheap.
        searching = hurry < 0.3 + 0.4 * planned
        progress = Math.min(1, Math.max(planned, (hurry - 0.7) / 0.3))
        market.setStep(FIRST_STEP * (LAST_STEP / FIRST_STEP) ** progress * Math.sqrt(people / bidders))
        market.settle(Math.min(1, (PRICE_RATE * batch) / bidders))
      }
      const person = queue[at]
      const held = tours[person]
      const known = repertoire[person]
      if (at < veterans) market.book(held, -1)
      else market.share = ++joined / people
      let tour = mostProfitable(goal, known, market.asked)
      if (at >= veterans || (searching && (pass < SEARCH_ALWAYS || (pass + person) % SEARCH_EVERY === 0))) {
        search.setPrices(goal, market.asked)
        tour = search.best(kindOf[person], goal.profit(tour, market.asked)) ?? tour
      }
      market.book((tours[person] = tour), 1)
      if (tour === held) continue
      moveToFront(known, tour)
      if (progress > UNDECIDED_FROM) undecided.add(person)
    }
  }
  return { prices: market.settled, tours, repertoire, undecided: [...undecided] }
}

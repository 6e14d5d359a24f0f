import type { Goal, RowPrices } from '../tours/goal'
import { Ledger } from '../tours/ledger'
import type { Tour, Tours } from '../tours/tour'
import type { Contest } from './contest'
import { mostProfitable } from './pricing'
import { strideFor } from './stride'

const PASSES = 36
/** After the first passes a person searches only now and then, and otherwise picks from the tours that they know. */
const SEARCH_ALWAYS = 2
const SEARCH_EVERY = 5
const REPERTOIRE = 5
/** The share of the passes after which a change of mind shows that someone is undecided. */
const UNDECIDED_FROM = 0.75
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

/** Prices that answer at once to each booking, so that people do not all crowd onto the same cheap post. */
class Market {
  readonly ledger: Ledger
  /** The slow part of each price, and the price with its surcharge for the present load. */
  readonly settled: RowPrices
  readonly asked: RowPrices
  /** The share of the people who have booked so far. */
  private share = 1
  private readonly step: Float64Array

  constructor(
    private readonly goal: Goal,
    start: RowPrices
  ) {
    this.ledger = new Ledger(goal)
    this.settled = start.slice()
    this.asked = start.slice()
    this.step = new Float64Array(start.length)
  }

  setStep(step: number): void {
    const { active, instance, limit, rows } = this.goal
    for (const row of active) if (row < rows.floor) this.step[row] = step / Math.sqrt(limit[row])
    if (active.includes(rows.budget)) this.step[rows.budget] = step / Math.sqrt(instance.kindOf.length)
  }

  book(tour: Tour, count: number): void {
    this.ledger.add(tour, count)
    for (let at = 0; at < tour.rows.length; at++) this.ask(tour.rows[at])
    if (count > 0) this.ask(this.goal.rows.budget)
  }

  settle(rate: number, share: number): void {
    const { goal, settled } = this
    this.share = share
    if (goal.elastic.length > 0 && goal.shortfallCap < Infinity) this.priceShortfall()
    for (const row of goal.active) {
      if (this.step[row] === 0) continue
      settled[row] += rate * (this.clamp(row, this.surcharged(row, 0)) - settled[row])
      this.ask(row)
    }
  }

  private surcharged(row: number, extra: number): number {
    return this.settled[row] + this.step[row] * (this.ledger.load[row] + extra - this.share * this.goal.limit[row])
  }

  private ask(row: number): void {
    if (this.step[row] > 0)
      this.asked[row] = this.clamp(row, this.surcharged(row, row < this.goal.rows.floor ? 0.5 : 0))
  }

  private clamp(row: number, price: number): number {
    const { goal } = this
    if (!goal.isMinimum(row)) return Math.max(0, price)
    const most = goal.shortfallCap > 0 ? goal.shortfall + this.settled[goal.rows.shortfall] : Infinity
    return Math.min(0, Math.max(-most, price))
  }

  /** The price at which the sites together would just give up the shortfall that is allowed. */
  private priceShortfall(): void {
    const { elastic, rows, shortfallCap } = this.goal
    const offers = elastic.map((row) => ({ price: -this.surcharged(row, 0), slope: 1 / this.step[row] }))
    let [slope, weighted, price] = [0, -shortfallCap * this.share, 0]
    for (const offer of offers.sort((a, b) => b.price - a.price)) {
      if (slope > 0 && offer.price <= price) break
      slope += offer.slope
      weighted += offer.price * offer.slope
      price = weighted / slope
    }
    this.settled[rows.shortfall] = Math.max(0, price)
  }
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
export function auction(contest: Contest, start?: RowPrices): Bids {
  const { clock, goal, search } = contest
  const { kindOf } = goal.instance
  const people = kindOf.length
  const market = new Market(goal, start ?? goal.freePrices())
  const tours = [...contest.tours]
  const repertoire = tours.map((tour) => [tour])
  const undecided = new Set<number>()
  const batch = Math.ceil(people / UPDATES_PER_PASS)
  const seconds = clock.secondsLeft
  for (let pass = 0, progress = 0; people > 0 && progress < 1 && !clock.late; pass++) {
    const stride = strideFor(people, pass)
    for (let turn = 0, person = 0; turn < people && !clock.late; turn++, person = (person + stride) % people) {
      if (turn % batch === 0) {
        const hurry = seconds < Infinity ? (1 - clock.secondsLeft / seconds) / TIME_SHARE : 0
        progress = Math.min(1, Math.max((pass + (turn + batch) / people) / PASSES, hurry))
        market.setStep(FIRST_STEP * (LAST_STEP / FIRST_STEP) ** progress)
        market.settle(Math.min(1, (PRICE_RATE * batch) / people), pass === 0 ? turn / people : 1)
      }
      const held = tours[person]
      const known = repertoire[person]
      if (pass > 0) market.book(held, -1)
      let tour = mostProfitable(goal, known, market.asked)
      if (pass < SEARCH_ALWAYS || (pass + person) % SEARCH_EVERY === 0) {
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

import type { Goal, RowPrices } from '../tours/goal'
import { Ledger } from '../tours/ledger'
import type { Tour } from '../tours/tour'

/** Prices that answer at once to each booking, so that people do not all crowd onto the same cheap post. */
export class Market {
  readonly ledger: Ledger
  /** The slow part of each price, and the price with its surcharge for the present load. */
  readonly settled: RowPrices
  readonly asked: RowPrices
  /** The share of the people who have booked so far. */
  share = 0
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

  settle(rate: number): void {
    const { goal, settled } = this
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

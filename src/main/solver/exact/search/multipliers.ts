import type { Objective, RowPrices } from '../model/objective'
import { Usage } from '../model/usage'
import type { Tour } from '../model/tour'

/** The prices of the augmented Lagrangian. They follow each change of load, so that movers do not all take one cheap post. */
export class Multipliers {
  readonly usage: Usage
  /** The multipliers, and each of them plus its penalty for the present load. */
  readonly settled: RowPrices
  readonly asked: RowPrices
  /** The share of the movers that have a tour so far. */
  share = 0
  private readonly step: Float64Array

  constructor(
    private readonly objective: Objective,
    start: RowPrices
  ) {
    this.usage = new Usage(objective)
    this.settled = start.slice()
    this.asked = start.slice()
    this.step = new Float64Array(start.length)
  }

  setStep(step: number): void {
    const { active, instance, limit, rows } = this.objective
    for (const row of active)
      if (this.objective.countsPeople(row)) this.step[row] = step / Math.sqrt(Math.max(1, limit[row]))
    if (active.includes(rows.budget)) this.step[rows.budget] = step / Math.sqrt(instance.problem.rescuers.size)
  }

  book(tour: Tour, count: number): void {
    this.usage.add(tour, count)
    for (let at = 0; at < tour.rows.length; at++) this.ask(tour.rows[at])
    if (count > 0) this.ask(this.objective.rows.budget)
  }

  /** What a tour that is not booked would pay for its people. Each one on a row makes that dearer for the next. */
  charge({ rows }: Tour): number {
    const { load } = this.usage
    let charge = 0
    for (let at = 0; at < rows.length; at++) {
      if (this.step[rows[at]] > 0) charge += this.clamp(rows[at], this.surcharged(rows[at], 0.5))
      load[rows[at]]++
    }
    for (let at = 0; at < rows.length; at++) load[rows[at]]--
    return charge
  }

  settle(rate: number): void {
    const { objective, settled } = this
    if (objective.elastic.length > 0 && objective.terms.shortfallCap < Infinity) this.priceShortfall()
    for (const row of objective.active) {
      if (this.step[row] === 0) continue
      settled[row] += rate * (this.clamp(row, this.surcharged(row, 0)) - settled[row])
      this.ask(row)
    }
  }

  private surcharged(row: number, extra: number): number {
    return this.settled[row] + this.step[row] * (this.usage.load[row] + extra - this.share * this.objective.limit[row])
  }

  private ask(row: number): void {
    if (this.step[row] > 0)
      this.asked[row] = this.clamp(row, this.surcharged(row, this.objective.countsPeople(row) ? 0.5 : 0))
  }

  private clamp(row: number, price: number): number {
    const { objective } = this
    if (!objective.isCoverage(row)) return objective.clamp(row, price)
    const most =
      objective.terms.shortfallCap > 0 ? objective.terms.shortfall + this.settled[objective.rows.shortfall] : Infinity
    return Math.min(0, Math.max(-most, price))
  }

  /** The price at which the sites together would just give up the shortfall that is allowed. */
  private priceShortfall(): void {
    const { elastic, rows, terms } = this.objective
    const offers = elastic.map((row) => ({ price: -this.surcharged(row, 0), slope: 1 / this.step[row] }))
    let [slope, weighted, price] = [0, -terms.shortfallCap * this.share, 0]
    for (const offer of offers.sort((a, b) => b.price - a.price)) {
      if (slope > 0 && offer.price <= price) break
      slope += offer.slope
      weighted += offer.price * offer.slope
      price = weighted / slope
    }
    this.settled[rows.shortfall] = Math.max(0, price)
  }
}

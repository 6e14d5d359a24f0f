import type { Objective } from './objective'
import type { Tour, Tours } from './tour'

/** How much of each row a set of tours uses. */
export class Usage {
  readonly load: Float64Array
  /** People missing from the minimums. */
  shortfall = 0
  private spares = 0

  constructor(
    readonly objective: Objective,
    tours: Tours = []
  ) {
    const { limit, rows } = objective
    this.load = new Float64Array(rows.count)
    for (let row = 0; row < rows.floor; row++) if (rows.isMinimum[row]) this.shortfall += limit[row]
    for (const tour of tours) this.add(tour, 1)
  }

  add(tour: Tour, count: number): void {
    const { load, objective } = this
    const { budget, floor } = objective.rows
    for (let at = 0; at < tour.rows.length; at++) {
      const row = tour.rows[at]
      if (objective.isCoverage(row)) {
        const missing = objective.limit[row] - load[row]
        this.shortfall += Math.max(0, missing - count) - Math.max(0, missing)
      }
      load[row] += count
    }
    load[floor] += count * objective.worth(tour)
    load[budget] += count * tour.cost
    this.spares += count * tour.spares
  }

  room(row: number): number {
    return this.objective.limit[row] - this.load[row]
  }

  /** How many more people fit into all the caps among these rows. */
  roomIn(rows: readonly number[]): number {
    let room = Infinity
    for (const row of rows) if (!this.objective.isMinimum(row)) room = Math.min(room, this.room(row))
    return room
  }

  get money(): number {
    return Math.max(0, this.room(this.objective.rows.budget))
  }

  fits({ cost, rows }: Tour): boolean {
    for (const row of rows) this.load[row]++
    const room = this.roomIn(rows)
    for (const row of rows) this.load[row]--
    return room >= 0 && cost <= this.money
  }

  get value(): number {
    const { rows, terms } = this.objective
    const charges = terms.cost * this.load[rows.budget] + terms.spare * this.spares + terms.shortfall * this.shortfall
    return this.load[rows.floor] - charges
  }

  /** Whether the shortfall and the worth are within what the objective allows. */
  get acceptable(): boolean {
    const { rows, terms } = this.objective
    return this.load[rows.floor] >= terms.worthFloor && this.shortfall <= terms.shortfallCap
  }

  get feasible(): boolean {
    const { floor, isMinimum } = this.objective.rows
    for (let row = 0; row < floor; row++) if (!isMinimum[row] && this.room(row) < 0) return false
    return this.acceptable
  }
}

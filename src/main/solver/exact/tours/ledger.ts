import type { Goal } from './goal'
import type { Tour, Tours } from './tour'

/** How much of each row a set of tours uses. */
export class Ledger {
  readonly load: Float64Array
  /** People missing from the minimums. */
  shortfall = 0

  constructor(
    readonly goal: Goal,
    tours: Tours = []
  ) {
    this.load = new Float64Array(goal.rows.count)
    for (let row = goal.rows.cover; row < goal.rows.floor; row++) this.shortfall += goal.limit[row]
    for (const tour of tours) this.add(tour, 1)
  }

  add(tour: Tour, count: number): void {
    const { load, goal } = this
    for (let at = 0; at < tour.rows.length; at++) {
      const row = tour.rows[at]
      if (row >= goal.rows.cover) {
        const missing = goal.limit[row] - load[row]
        this.shortfall += Math.max(0, missing - count) - Math.max(0, missing)
      }
      load[row] += count
    }
    load[goal.rows.floor] += count * goal.worth(tour)
    load[goal.rows.budget] += count * tour.cost
  }

  room(row: number): number {
    return this.goal.limit[row] - this.load[row]
  }

  fits(tour: Tour): boolean {
    const { budget, cover } = this.goal.rows
    return tour.cost <= Math.max(0, this.room(budget)) && tour.rows.every((row) => row >= cover || this.room(row) > 0)
  }

  get value(): number {
    const { goal, load } = this
    return load[goal.rows.floor] - goal.cost * load[goal.rows.budget] - goal.shortfall * this.shortfall
  }

  get feasible(): boolean {
    const { goal } = this
    for (let row = 0; row < goal.rows.cover; row++) if (this.room(row) < 0) return false
    const keepsWorth = this.load[goal.rows.floor] >= goal.worthFloor
    return keepsWorth && this.room(goal.rows.budget) >= 0 && this.shortfall <= goal.shortfallCap
  }
}

import type { Block } from './blocks'
import type { Instance, Rows } from './instance'
import type { Tour } from './tour'

/** What one search maximises. */
export interface Terms {
  /** A tour's worth is its gain times `gain`, plus `keep` for each issued assignment that it keeps. */
  gain: number
  keep: number
  /** These are taken off for each unit of training cost, each spare, and each person missing from a minimum. */
  cost: number
  spare: number
  shortfall: number
  shortfallCap: number
  worthFloor: number
  /** Only movers with pins or settled assignments take part. Each may stay idle, and is worth 1 if it holds them. */
  requiredOnly: boolean
}

// V8 holds −0 as a double. With 0, the first fraction in a later objective would discard all optimised code.
const NO_TERMS: Terms = {
  gain: -0,
  keep: -0,
  cost: -0,
  spare: -0,
  shortfall: 0,
  shortfallCap: Infinity,
  worthFloor: -Infinity,
  requiredOnly: false
}

/** The dual value of each row: at most 0 for a minimum, at least 0 for a cap, and infinite for a cap of no people. */
export type RowPrices = Float64Array

/** An objective, with the limits that hold while it is pursued. */
export class Objective {
  readonly terms: Terms
  readonly rows: Rows
  readonly limit: Float64Array
  /** The rows that can bind, and so have a price. */
  readonly active: number[] = []
  /** The minimums that a plan may fall short of. */
  readonly elastic: number[]

  constructor(
    readonly instance: Instance,
    given: Partial<Terms>
  ) {
    const terms = (this.terms = { ...NO_TERMS, ...given })
    const rows = (this.rows = instance.rows)
    const covers = terms.shortfall > 0 || terms.shortfallCap < Infinity
    const limit = (this.limit = instance.limit.map((most, row) => (!covers && this.isCoverage(row) ? 0 : most)))
    limit[rows.floor] = terms.worthFloor
    limit[rows.shortfall] = terms.shortfallCap
    for (let row = 0; row < rows.count; row++) {
      const neverBinds = this.capsPeople(row) && row < rows.floor && limit[row] >= instance.problem.rescuers.size
      if (limit[row] !== 0 && Number.isFinite(limit[row]) && !neverBinds) this.active.push(row)
    }
    this.elastic = terms.shortfallCap > 0 ? this.active.filter((row) => this.isCoverage(row)) : []
  }

  get weighsCost(): boolean {
    return this.terms.cost > 0 || this.limit[this.rows.budget] < Infinity
  }

  isMinimum(row: number): boolean {
    return this.rows.isMinimum[row] === 1
  }

  /** A minimum of the case, whose missing people are the shortfall. Those of the solver and of branches must hold. */
  isCoverage(row: number): boolean {
    return this.isMinimum(row) && row < this.rows.floor
  }

  countsPeople(row: number): boolean {
    const { budget, floor, shortfall } = this.rows
    return row !== budget && row !== floor && row !== shortfall
  }

  capsPeople(row: number): boolean {
    return this.countsPeople(row) && !this.isMinimum(row)
  }

  /** The nearest price that the row can have. */
  clamp(row: number, price: number): number {
    return this.isMinimum(row) ? Math.min(0, price) : Math.max(0, price)
  }

  freePrices(): RowPrices {
    return this.limit.map((limit, row) => (limit === 0 && this.capsPeople(row) ? Infinity : 0))
  }

  mayIdle(block: Block): boolean {
    return block.requiredIn === 0 || this.terms.requiredOnly
  }

  worth(tour: Tour): number {
    const { gain, keep, requiredOnly } = this.terms
    return requiredOnly ? Math.min(1, tour.moves.length) : gain * tour.gain + keep * tour.kept
  }

  value(tour: Tour): number {
    return this.worth(tour) - this.terms.cost * tour.cost - this.terms.spare * tour.spares
  }

  /** The tour's value, less the price of all that it uses. */
  profit(tour: Tour, prices: RowPrices): number {
    const { rows } = tour
    let profit = this.value(tour) - this.worth(tour) * prices[this.rows.floor] - tour.cost * prices[this.rows.budget]
    for (let at = 0; at < rows.length; at++) profit -= prices[rows[at]]
    return profit
  }

  /** The profit of leaving one person missing from a minimum. */
  shortfallProfit(row: number, prices: RowPrices): number {
    return -prices[row] - prices[this.rows.shortfall] - this.terms.shortfall
  }
}

import { demandAt } from '@shared/model/problem'
import type { Instance } from '../instance/instance'
import type { Kind } from '../instance/kinds'
import type { RowLayout } from '../instance/network'
import type { Tour } from './tour'

/** What one round of optimisation maximises. */
export interface Aim {
  /** A tour's worth is gain × this, plus `keep` for each issued assignment that it keeps. */
  gain?: number
  keep?: number
  /** Taken off for each unit of training cost. */
  cost?: number
  /** Taken off for each person missing from a minimum coverage. */
  shortfall?: number
  shortfallCap?: number
  worthFloor?: number
  /** Duties may be left undone, and each that is done is worth 1. Nobody else takes part. */
  dutiesOnly?: boolean
}

/** The value of each row's unit. At most 0 for a minimum, at least 0 for the rest, and infinite for a limit of 0. */
export type RowPrices = Float64Array

/** An aim, and the limits that it is pursued within. */
export class Goal implements Required<Aim> {
  readonly gain: number
  readonly keep: number
  readonly cost: number
  readonly shortfall: number
  readonly shortfallCap: number
  readonly worthFloor: number
  readonly dutiesOnly: boolean
  readonly rows: RowLayout
  readonly limit: Float64Array
  /** The rows that can bind, and so have a price. */
  readonly active: number[] = []
  /** The minimums that a plan may fall short of. */
  readonly elastic: number[]

  constructor(
    readonly instance: Instance,
    aim: Aim
  ) {
    this.gain = aim.gain ?? 0
    this.keep = aim.keep ?? 0
    this.cost = aim.cost ?? 0
    this.shortfall = aim.shortfall ?? 0
    this.shortfallCap = aim.shortfallCap ?? Infinity
    this.worthFloor = aim.worthFloor ?? -Infinity
    this.dutiesOnly = aim.dutiesOnly ?? false

    const { network, problem, kindOf, budget } = instance
    const rows = (this.rows = network.rows)
    const limit = (this.limit = new Float64Array(rows.count))
    const covers = this.shortfall > 0 || this.shortfallCap < Infinity
    network.sites.forEach((site, at) => {
      problem.case.tasks.forEach(({ id }, task) => (limit[network.post(at, task)] = demandAt(site, id)))
      limit[rows.leave + at] = site.redispatchLimit ?? Infinity
      limit[rows.cover + at] = covers ? site.minimum : 0
    })
    limit[rows.floor] = this.worthFloor
    limit[rows.budget] = budget
    limit[rows.shortfall] = this.shortfallCap

    for (let row = 0; row < rows.count; row++) {
      const neverBinds = row < rows.cover && limit[row] >= kindOf.length
      if (limit[row] !== 0 && Number.isFinite(limit[row]) && !neverBinds) this.active.push(row)
    }
    this.elastic = this.shortfallCap > 0 ? this.active.filter((row) => row >= rows.cover && row < rows.floor) : []
  }

  isMinimum(row: number): boolean {
    return row >= this.rows.cover && row <= this.rows.floor
  }

  /** The nearest price that the row can have. */
  clamp(row: number, price: number): number {
    return this.isMinimum(row) ? Math.min(0, price) : Math.max(0, price)
  }

  freePrices(): RowPrices {
    return this.limit.map((limit, row) => (limit === 0 && row < this.rows.cover ? Infinity : 0))
  }

  mayIdle(kind: Kind): boolean {
    return !kind.duty || this.dutiesOnly
  }

  worth(tour: Tour): number {
    return this.dutiesOnly ? Math.min(1, tour.posts.length) : this.gain * tour.gain + this.keep * tour.kept
  }

  value(tour: Tour): number {
    return this.worth(tour) - this.cost * tour.cost
  }

  /** The tour's value, less the price of all that it uses. */
  profit(tour: Tour, prices: RowPrices): number {
    const { rows } = tour
    let profit = this.worth(tour) * (1 - prices[this.rows.floor]) - tour.cost * (this.cost + prices[this.rows.budget])
    for (let at = 0; at < rows.length; at++) profit -= prices[rows[at]]
    return profit
  }

  /** What one missing person at a site earns at these prices. */
  shortfallProfit(row: number, prices: RowPrices): number {
    return -prices[row] - prices[this.rows.shortfall] - this.shortfall
  }
}

import type { Instance, Rows } from '../model/instance'
import type { Objective, RowPrices } from '../model/objective'

/** The prices of the rows, summed up into what a move earns and pays. */
export class MovePrices {
  /** What one person pays for each post, for going on from each site, and for a course in each task. */
  readonly post: Float64Array
  readonly leaving: Float64Array
  readonly course: Float64Array
  /** The profit of one unit of fitness and of one kept assignment. */
  perFitness = NaN
  perKept = NaN
  /** The charge for one unit of money and for one spare. */
  perCost = NaN
  perSpare = NaN
  /** Rises with each change. */
  version = 0

  private readonly sums: Float64Array
  /** Pairs of a position in `sums` and a row whose price is part of it. */
  private parts = new Int32Array()
  private rows: Rows | undefined

  constructor({ rows: { ofCourse, ofLeaving, ofPost } }: Instance) {
    this.sums = new Float64Array(ofPost.length + ofLeaving.length + ofCourse.length + 1)
    this.post = this.sums.subarray(0, ofPost.length)
    this.leaving = this.sums.subarray(ofPost.length)
    this.course = this.leaving.subarray(ofLeaving.length)
  }

  get sending(): number {
    return this.sums[this.sums.length - 1]
  }

  set({ instance, rows, terms }: Objective, prices: RowPrices): void {
    if (rows !== this.rows) {
      const lists = [...rows.ofPost, ...rows.ofLeaving, ...rows.ofCourse, rows.ofSending]
      this.parts = Int32Array.from(lists.flatMap((own, at) => own.flatMap((row) => [at, row])))
      this.rows = rows
    }
    const { parts, sums } = this
    sums.fill(0)
    for (let at = 0; at < parts.length; at += 2) sums[parts[at]] += prices[parts[at + 1]]
    const perWorth = 1 - prices[rows.floor]
    this.perFitness = (perWorth * terms.gain) / instance.fitnessUnit
    this.perKept = perWorth * terms.keep
    this.perCost = (terms.cost + prices[rows.budget]) / instance.costUnit
    this.perSpare = terms.spare
    this.version++
  }
}

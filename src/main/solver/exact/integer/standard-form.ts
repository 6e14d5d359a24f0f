import { sumOf } from '@shared/records'
import type { Programme } from './programme'

/** Of the contest's tolerance. */
const TIE_BREAKING = 0.02

/** From 0.2 to 1, with no pattern that sums of a few could share. */
const scatter = (at: number): number => 0.2 + 0.8 * (((at + 1) * Math.sqrt(at + 2.5) * 0.618034) % 1)

/**
 * A programme as equations over variables that all have limits: its columns, then a slack for each row, then for each
 * row a variable held at 0. These last cost the row's price, so that a basis of them starts the simplex at those prices.
 */
export class StandardForm {
  readonly rows: number
  readonly variables: number
  readonly offset: number
  readonly starts: Int32Array
  readonly indices: Int32Array
  readonly values: Float64Array
  readonly rhs: Float64Array
  readonly cost: Float64Array
  readonly lower: Float64Array
  readonly upper: Float64Array
  readonly whole: Uint8Array
  /** By row. It is the identity. */
  readonly firstBasis: Int32Array
  private readonly columns: number

  constructor({ contest, cost, matrix, menus, offset, prices, rowLower, rowUpper, upper }: Programme) {
    const { goal } = contest
    const columns = (this.columns = cost.length)
    const rows = (this.rows = rowLower.length)
    const variables = (this.variables = columns + 2 * rows)
    const entries = matrix.indices.length
    this.starts = Int32Array.from({ length: variables + 1 }, (_, at) => matrix.starts[at] ?? entries + at - columns)
    this.indices = new Int32Array(entries + 2 * rows)
    this.indices.set(matrix.indices)
    this.values = new Float64Array(entries + 2 * rows).fill(1)
    this.values.set(matrix.values)
    this.cost = new Float64Array(variables)
    this.cost.set(cost)
    // Many tours tie, and the simplex stalls on ties. The offset gives back all that breaking them can take.
    const allowance = TIE_BREAKING * Math.min(1, contest.tolerance)
    const nudge = allowance / sumOf(menus, ({ kind }) => kind.members.length)
    for (const column of menus.flatMap((menu) => menu.columns)) this.cost[column] -= nudge * scatter(column)
    this.offset = offset + allowance
    this.lower = new Float64Array(variables)
    this.upper = new Float64Array(variables)
    this.upper.set(upper)
    this.whole = new Uint8Array(variables).fill(1)
    this.rhs = new Float64Array(rows)
    this.firstBasis = new Int32Array(rows)

    const reach = new Float64Array(rows)
    for (let column = 0; column < columns; column++) {
      for (let entry = matrix.starts[column]; entry < matrix.starts[column + 1]; entry++) {
        reach[matrix.indices[entry]] += Math.abs(matrix.values[entry]) * upper[column]
      }
    }
    for (let at = 0; at < rows; at++) {
      const slack = this.slackOf(at)
      const row = goal.active.at(at)
      const limit = rowUpper[at] < Infinity ? rowUpper[at] : rowLower[at]
      this.rhs[at] = Number.isFinite(limit) ? limit : 0
      const most = at >= rows - menus.length ? limit : Math.ceil(Math.abs(this.rhs[at]) + reach[at])
      this.lower[slack] = rowUpper[at] === Infinity ? -most : 0
      this.upper[slack] = rowLower[at] === -Infinity ? most : 0
      this.whole[slack] = row === goal.rows.budget || row === goal.rows.floor ? 0 : 1
      this.indices[entries + at] = this.indices[entries + rows + at] = at
      this.cost[slack + rows] = row === undefined ? 0 : prices[row]
      this.firstBasis[at] = this.cost[slack + rows] === 0 ? slack : slack + rows
    }
  }

  slackOf(row: number): number {
    return this.columns + row
  }
}

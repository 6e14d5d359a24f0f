import { NONE } from '@shared/model/posts'
import type { IntegerProgram } from './integer-program'

const SLACK = 1e-9
/** Unused budget is left alone while it loses less than this share of the acceptable loss. */
const UNUSED_SHARE = 0.25
/** Mending a row raises its weight by at least this share of the acceptable loss, divided among all rows. */
const INCREMENT_SHARE = 0.3
/** A block that has changed its tour may not change again for this many steps. */
const TABU_STEPS = 3
/** At a gap of 0, the acceptable loss is this multiple of the rounding error. */
const LOSS_AT_NO_GAP = 3e4
/** The most blocks that one step looks at. */
const MOST_COMPARED = 200
/** After this many steps for each row, all weights are multiplied by `FORGETTING`. */
const PATIENCE = 40
const FORGETTING = 0.3

/**
 * Local search from a nearly feasible plan. It takes a row that is over its limit, or under it though it has a price,
 * and makes the change of tour that mends it most cheaply, which may upset another row. Each row's weight rises until
 * its change pays, so that an excess is passed along until it meets a vacancy. Tours tie so often that this loses little.
 */
export class LocalSearch {
  /** By block, its columns after NONE, which stands for its first tour. A shortfall is a block of one column. */
  private readonly options: number[][]
  private readonly size: number[]
  private readonly used: Int32Array
  private readonly movedAt: Int32Array
  private readonly blocksIn: number[][]
  /** By column. */
  private readonly amounts: Float64Array
  private readonly reducedCost: Float64Array
  /** By row, turned so that all are upper limits: the load above the limit, and how far below it may lie. */
  private readonly excess: Float64Array
  private readonly leeway: Float64Array
  private readonly sign: Float64Array
  private readonly price: Float64Array
  private readonly overWeight: Float64Array
  private readonly underWeight: Float64Array
  /** A plan this far below the bound would end the search. */
  private readonly acceptableLoss: number
  private value: number
  private steps = TABU_STEPS
  private work = 0

  constructor(
    private readonly program: IntegerProgram,
    start: Float64Array
  ) {
    const { search, cost, matrix, byBlock, prices, rowLower, rowUpper, upper } = program
    const { active, elastic, rows } = search.objective
    this.options = [...elastic.map((_, column) => [NONE, column]), ...byBlock.map(({ columns }) => [NONE, ...columns])]
    this.size = [...elastic.map((_, column) => upper[column]), ...byBlock.map(({ block }) => block.movers.length)]
    this.acceptableLoss = search.tolerance > search.rounding ? search.tolerance : LOSS_AT_NO_GAP * search.rounding
    this.used = new Int32Array(this.size.length)
    this.movedAt = new Int32Array(this.size.length)
    this.sign = Float64Array.from(active, (row) => (search.objective.isMinimum(row) ? -1 : 1))
    this.price = Float64Array.from(active, (row) => Math.abs(prices[row]))
    this.excess = this.sign.map((sign, at) => (sign > 0 ? -rowUpper[at] : rowLower[at]))
    this.leeway = this.price.map((price, at) =>
      active[at] === rows.budget || active[at] === rows.floor ? (UNUSED_SHARE * this.acceptableLoss) / price : 0
    )
    this.overWeight = new Float64Array(active.length)
    this.underWeight = new Float64Array(active.length)
    this.blocksIn = active.map(() => [])
    this.amounts = new Float64Array(cost.length)
    this.reducedCost = cost.map((value) => -value)
    this.value = program.offset
    this.options.forEach((columns, own) => {
      for (const column of columns.slice(1)) {
        for (let entry = matrix.starts[column]; entry < matrix.starts[column + 1]; entry++) {
          const row = matrix.indices[entry]
          if (row >= active.length) continue
          this.reducedCost[column] += matrix.values[entry] * prices[active[row]]
          if (this.blocksIn[row].at(-1) !== own) this.blocksIn[row].push(own)
        }
        for (let count = 0; count < start[column]; count++) this.move(own, NONE, column)
      }
    })
  }

  /** Offers the plans that it finds to the search. */
  run(mostWork: number): void {
    const { search } = this.program
    const { excess } = this
    let best: Float64Array | undefined
    let bestValue = search.value + search.rounding
    for (let row = 0; this.work < mostWork && excess.length > 0; this.steps++) {
      if (this.steps % 256 === 0 && search.deadline.passed()) break
      if (this.value > bestValue && excess.every((over) => over <= SLACK)) {
        best = this.amounts.slice()
        bestValue = this.value
        if (search.bound - bestValue <= search.tolerance) break
      }
      let looked = 0
      do row = (row + 1) % excess.length
      while (!this.isViolated(row) && ++looked < excess.length)
      this.work += 20 + looked
      if (looked < excess.length && this.steps % (PATIENCE * excess.length) !== 0) this.mend(row)
      else this.relax()
    }
    if (best) this.program.offer(best)
  }

  private isViolated(row: number): boolean {
    const excess = this.excess[row]
    return excess > SLACK || (excess < -this.leeway[row] - SLACK && this.underWeight[row] < this.price[row])
  }

  private mend(row: number): void {
    const side = Math.sign(this.excess[row])
    const found = { own: NONE, from: NONE, to: NONE, loss: Infinity }
    const byBlock = this.blocksIn[row]
    const first = ((this.steps * MOST_COMPARED) % byBlock.length) | 0
    for (let at = 0; at < Math.min(byBlock.length, MOST_COMPARED); at++) {
      const own = byBlock[(first + at) % byBlock.length]
      if (this.steps - this.movedAt[own] >= TABU_STEPS) this.compare(own, row, found)
    }
    const increment = (INCREMENT_SHARE * Math.min(1, this.acceptableLoss)) / this.excess.length
    const weights = side > 0 ? this.overWeight : this.underWeight
    weights[row] =
      found.own === NONE ? 1.1 * weights[row] + increment : weights[row] + Math.max(0, found.loss + increment)
    if (side < 0 && weights[row] >= this.price[row]) weights[row] = this.price[row]
    else if (found.own !== NONE) this.move(found.own, found.from, found.to)
  }

  /** Lowers the weights and makes each change that then pays. */
  private relax(): void {
    for (const weights of [this.overWeight, this.underWeight])
      weights.forEach((w, row) => (weights[row] = w * FORGETTING))
    for (let own = 0; own < this.options.length; own++) {
      const found = { own: NONE, from: NONE, to: NONE, loss: -SLACK }
      this.compare(own, NONE, found)
      if (found.own !== NONE) this.move(own, found.from, found.to)
    }
  }

  /** Keeps the block's change of least loss in `found`. Given a row, the loss is for each unit that it is mended by. */
  private compare(own: number, row: number, found: { own: number; from: number; to: number; loss: number }): void {
    const options = this.options[own]
    const before = row === NONE ? 0 : this.infeasibility(row, this.excess[row])
    for (let a = 0; a < options.length; a++) {
      const from = options[a]
      if (from === NONE ? this.used[own] === this.size[own] : this.amounts[from] === 0) continue
      const without = row === NONE ? 0 : this.excess[row] - this.coefficient(from, row)
      // Most blocks have no change that mends the row, so the tour is taken out only once one is found.
      let leaving = NaN
      for (let b = 0; b < options.length; b++) {
        if (b === a) continue
        const mended = row === NONE ? 1 : before - this.infeasibility(row, without + this.coefficient(options[b], row))
        if (mended <= SLACK) continue
        if (Number.isNaN(leaving)) leaving = this.shift(from, -1)
        const loss = (leaving + this.shift(options[b], 1, false)) / mended
        if (loss < found.loss) Object.assign(found, { own, from, to: options[b], loss })
      }
      if (!Number.isNaN(leaving)) this.shift(from, 1)
      this.work += 8 * options.length + 16
    }
  }

  private coefficient(column: number, row: number): number {
    if (column === NONE) return 0
    const { indices, starts, values } = this.program.matrix
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      if (indices[entry] === row) return values[entry] * this.sign[row]
    }
    return 0
  }

  private infeasibility(row: number, excess: number): number {
    return excess > 0 ? excess : Math.max(0, -excess - this.leeway[row])
  }

  /** The weighted loss of one more or one less of a column, which is booked in the rows if asked. */
  private shift(column: number, count: number, book = true): number {
    if (column === NONE) return 0
    const { excess, overWeight, sign, underWeight } = this
    const { indices, starts, values } = this.program.matrix
    let loss = count * this.reducedCost[column]
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      const row = indices[entry]
      if (row >= excess.length) continue
      const before = excess[row]
      const after = before + count * sign[row] * values[entry]
      loss += this.infeasibility(row, after) * (after > 0 ? overWeight : underWeight)[row]
      loss -= this.infeasibility(row, before) * (before > 0 ? overWeight : underWeight)[row]
      if (book) excess[row] = after
    }
    return loss
  }

  private move(own: number, from: number, to: number): void {
    if (from !== NONE) this.take(own, from, -1)
    if (to !== NONE) this.take(own, to, 1)
    this.movedAt[own] = this.steps
  }

  private take(own: number, column: number, count: number): void {
    this.shift(column, count)
    this.amounts[column] += count
    this.used[own] += count
    this.value += count * this.program.cost[column]
  }
}

import type { Programme } from './programme'

const SLACK = 1e-9
/** Of the stake: what unused budget may lose, and the least that a bid raises a weight by. */
const UNUSED_SHARE = 0.25
const BID_SHARE = 0.05
/** Steps for which a menu that has moved stays still. */
const REST = 3
const STAKE_AT_NO_GAP = 3e4
/** Menus looked at in one step. */
const MOST_COMPARED = 200
/** Steps for each row, after which weights are lowered even though trouble is left. */
const PATIENCE = 10
const FORGETTING = 0.3
const NONE = -1

/**
 * Local search from a nearly feasible plan. It takes a row that is over its limit, or under it though it has a price,
 * and makes the change of tour that mends it most cheaply, which may upset another row. Each row's weight rises until
 * its change pays, so that trouble is passed along until it cancels out. Tours tie so often that this loses little.
 */
export class Balancing {
  /** By menu, its columns after NONE, which stands for its first tour. A shortfall is a menu of one column. */
  private readonly options: Int32Array[] = []
  private readonly size: number[] = []
  private readonly used: Int32Array
  private readonly movedAt: Int32Array
  private readonly menusIn: number[][]
  /** By column. */
  private readonly amounts: Float64Array
  private readonly regret: Float64Array
  /** By row, turned so that all are upper limits: the load above the limit, and how far below it may lie. */
  private readonly excess: Float64Array
  private readonly leeway: Float64Array
  private readonly sign: Float64Array
  private readonly price: Float64Array
  private readonly overWeight: Float64Array
  private readonly underWeight: Float64Array
  /** The loss that would do. */
  private readonly stake: number
  private value: number
  private steps = REST
  private work = 0

  constructor(
    private readonly programme: Programme,
    start: Float64Array
  ) {
    const { contest, cost, matrix, menus, prices, rowLower, rowUpper, upper } = programme
    const { active, elastic, rows } = contest.goal
    elastic.forEach((_, column) => this.addMenu([column], upper[column]))
    for (const { columns, kind } of menus) this.addMenu(columns, kind.members.length)
    this.stake = contest.tolerance > contest.rounding ? contest.tolerance : STAKE_AT_NO_GAP * contest.rounding
    this.used = new Int32Array(this.size.length)
    this.movedAt = new Int32Array(this.size.length)
    this.sign = Float64Array.from(active, (row) => (contest.goal.isMinimum(row) ? -1 : 1))
    this.price = Float64Array.from(active, (row) => Math.abs(prices[row]))
    this.excess = this.sign.map((sign, at) => (sign > 0 ? -rowUpper[at] : rowLower[at]))
    this.leeway = this.price.map((price, at) =>
      active[at] === rows.budget || active[at] === rows.floor ? (UNUSED_SHARE * this.stake) / price : 0
    )
    this.overWeight = new Float64Array(active.length)
    this.underWeight = new Float64Array(active.length)
    this.menusIn = active.map(() => [])
    this.amounts = new Float64Array(cost.length)
    this.regret = cost.map((value) => -value)
    this.value = programme.offset
    this.options.forEach((columns, menu) => {
      for (const column of columns.subarray(1)) {
        for (let entry = matrix.starts[column]; entry < matrix.starts[column + 1]; entry++) {
          const row = matrix.indices[entry]
          if (row >= active.length) continue
          this.regret[column] += matrix.values[entry] * prices[active[row]]
          if (this.menusIn[row].at(-1) !== menu) this.menusIn[row].push(menu)
        }
        for (let count = 0; count < start[column]; count++) this.move(menu, NONE, column)
      }
    })
  }

  /** Offers the plans that it finds to the contest. */
  run(mostWork: number): void {
    const { contest } = this.programme
    const { excess } = this
    let best: Float64Array | undefined
    let bestValue = contest.value + contest.rounding
    for (let row = 0; this.work < mostWork && excess.length > 0; this.steps++) {
      if (this.steps % 256 === 0 && contest.clock.expired()) break
      if (this.value > bestValue && excess.every((over) => over <= SLACK)) {
        best = this.amounts.slice()
        bestValue = this.value
        if (contest.bound - bestValue <= contest.tolerance) break
      }
      let looked = 0
      do row = (row + 1) % excess.length
      while (!this.troubled(row) && ++looked < excess.length)
      this.work += 20 + looked
      if (looked < excess.length && this.steps % (PATIENCE * excess.length) !== 0) this.mend(row)
      else this.relax()
    }
    if (best) this.programme.offer(best)
  }

  private addMenu(columns: number[], size: number): void {
    this.options.push(Int32Array.from([NONE, ...columns]))
    this.size.push(size)
  }

  private troubled(row: number): boolean {
    const excess = this.excess[row]
    return excess > SLACK || (excess < -this.leeway[row] - SLACK && this.underWeight[row] < this.price[row])
  }

  private mend(row: number): void {
    const way = Math.sign(this.excess[row])
    const found = { menu: NONE, from: NONE, to: NONE, loss: Infinity }
    const menus = this.menusIn[row]
    for (let at = 0; at < Math.min(menus.length, MOST_COMPARED); at++) {
      const menu = menus[(at + this.steps * MOST_COMPARED) % menus.length]
      if (this.steps - this.movedAt[menu] >= REST) this.compare(menu, row, found)
    }
    const bid = (BID_SHARE * Math.min(1, this.stake)) / this.excess.length
    const weights = way > 0 ? this.overWeight : this.underWeight
    weights[row] = found.menu === NONE ? 1.1 * weights[row] + bid : weights[row] + Math.max(0, found.loss + bid)
    if (way < 0 && weights[row] >= this.price[row]) weights[row] = this.price[row]
    else if (found.menu !== NONE) this.move(found.menu, found.from, found.to)
  }

  /** Lowers the weights and makes each change that then pays. */
  private relax(): void {
    for (const weights of [this.overWeight, this.underWeight])
      weights.forEach((w, row) => (weights[row] = w * FORGETTING))
    for (let menu = 0; menu < this.options.length; menu++) {
      const found = { menu: NONE, from: NONE, to: NONE, loss: -SLACK }
      this.compare(menu, NONE, found)
      if (found.menu !== NONE) this.move(menu, found.from, found.to)
    }
  }

  /** Keeps the menu's change of least loss in `found`. Given a row, the loss is for each unit that it is mended by. */
  private compare(menu: number, row: number, found: { menu: number; from: number; to: number; loss: number }): void {
    const options = this.options[menu]
    const before = row === NONE ? 0 : this.trouble(row)
    for (let a = 0; a < options.length; a++) {
      const from = options[a]
      if (from === NONE ? this.used[menu] === this.size[menu] : this.amounts[from] === 0) continue
      const leaving = this.shift(from, -1)
      for (let b = 0; b < options.length; b++) {
        if (b === a) continue
        const mended = row === NONE ? 1 : before - this.trouble(row, this.coefficient(options[b], row))
        if (mended <= SLACK) continue
        const loss = (leaving + this.shift(options[b], 1, false)) / mended
        if (loss < found.loss) Object.assign(found, { menu, from, to: options[b], loss })
      }
      this.shift(from, 1)
      this.work += 8 * options.length + 16
    }
  }

  private coefficient(column: number, row: number): number {
    if (column === NONE) return 0
    const { indices, starts, values } = this.programme.matrix
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      if (indices[entry] === row) return values[entry] * this.sign[row]
    }
    return 0
  }

  private trouble(row: number, change = 0): number {
    const excess = this.excess[row] + change
    return excess > 0 ? excess : Math.max(0, -excess - this.leeway[row])
  }

  /** The weighted loss of one more or one less of a column, which is booked in the rows if asked. */
  private shift(column: number, count: number, book = true): number {
    if (column === NONE) return 0
    const { excess, overWeight, sign, underWeight } = this
    const { indices, starts, values } = this.programme.matrix
    let loss = count * this.regret[column]
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      const row = indices[entry]
      if (row >= excess.length) continue
      const change = count * sign[row] * values[entry]
      loss += this.trouble(row, change) * (excess[row] + change > 0 ? overWeight[row] : underWeight[row])
      loss -= this.trouble(row) * (excess[row] > 0 ? overWeight[row] : underWeight[row])
      if (book) excess[row] += change
    }
    return loss
  }

  private move(menu: number, from: number, to: number): void {
    for (const [column, count] of [
      [from, -1],
      [to, 1]
    ]) {
      if (column === NONE) continue
      this.shift(column, count)
      this.amounts[column] += count
      this.used[menu] += count
      this.value += count * this.programme.cost[column]
    }
    this.movedAt[menu] = this.steps
  }
}

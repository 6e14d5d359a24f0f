import type { Highs, Model } from 'highs'
import type { Clock } from '../clock'
import { limitTime, OBJECTIVE_SCALE } from '../highs'
import type { Kind } from '../instance/kinds'
import type { Goal, RowPrices } from '../tours/goal'
import { Ledger } from '../tours/ledger'
import { sameTour, type Tour, type Tours } from '../tours/tour'
import { Columns, toursFrom, type Menu } from './columns'

export interface Relaxed {
  /** With what the price box charges or pays for any row that is over or under its limit. */
  value: number
  prices: RowPrices
  amounts: Float64Array
}

/**
 * The linear programme over the tours found so far, for the undecided kinds only; the rest keep their tour outside it.
 * Costs are profits at the starting prices, so that the simplex starts from those prices. Each row has a column for
 * going over and one for staying under, whose costs keep its price within a box.
 */
export class Master {
  readonly menus = new Map<Kind, Menu>()
  readonly model: Model
  readonly columns: Columns
  /** Everybody's tour while all columns are 0. */
  private readonly base: Tours
  private readonly ledger: Ledger
  private readonly origin: RowPrices
  private readonly low: Float64Array
  private readonly high: Float64Array
  private newRows: number[] = []

  constructor(
    private readonly highs: Highs,
    private readonly goal: Goal,
    private readonly clock: Clock,
    tours: Tours,
    prices: RowPrices
  ) {
    const { active } = goal
    this.base = [...tours]
    this.ledger = new Ledger(goal, tours)
    this.origin = prices.slice()
    this.low = new Float64Array(active.length)
    this.high = new Float64Array(active.length)
    this.columns = new Columns(goal)
    for (const row of active) {
      this.columns.addSimple(0, Infinity, 1, row)
      this.columns.addSimple(0, Infinity, -1, row)
      this.newRows.push(0)
    }
    for (const row of goal.elastic) {
      const cost = OBJECTIVE_SCALE * goal.shortfallProfit(row, prices)
      this.columns.addSimple(cost, goal.limit[row], 1, row, goal.rows.shortfall)
    }
    this.model = highs.createModel()
    this.model.options.set({ output_flag: false, presolve: 'off', solver: 'simplex', small_matrix_value: 1e-12 })
    this.model.changeObjectiveSense(highs.constants.objectiveSense.maximize)
  }

  /** The tours that the kind has now: its menu, or those that its people keep outside the programme. */
  toursOf(kind: Kind): Tour[] {
    return this.menus.get(kind)?.tours ?? kind.members.map((person) => this.base[person])
  }

  /** Returns whether the programme did not have the tour yet. */
  offer(kind: Kind, tour: Tour): boolean {
    const count = this.columns.count
    this.add(this.menus.get(kind) ?? this.open(kind), tour)
    return this.columns.count > count
  }

  /** Keeps the price of the active row at this position from `low` to `high`. */
  setBox(at: number, low: number, high: number): void {
    const row = this.goal.active[at]
    this.low[at] = this.goal.clamp(row, low)
    this.high[at] = this.goal.clamp(row, high)
  }

  /** By how much the solution breaks the row's limit, or leaves it unused though it has a price. */
  strain({ amounts }: Relaxed, at: number): number {
    return (this.low[at] === 0 ? 0 : amounts[2 * at]) + (this.high[at] === 0 ? 0 : amounts[2 * at + 1])
  }

  /** Passes new tours and boxes to HiGHS. */
  update(): void {
    const { goal, model, newRows, origin } = this
    const { active } = goal
    if (newRows.length > 0) {
      const none = { starts: new Int32Array(newRows.length + 1), indices: new Int32Array(), values: new Float64Array() }
      model.addRows({
        lower: new Float64Array(newRows.length).fill(-Infinity),
        upper: Float64Array.from(newRows),
        matrix: { format: 'csr', numRows: newRows.length, numCols: model.getDimensions().numCols, ...none }
      })
      this.newRows = []
    }
    const added = this.columns.take(active.length + this.menus.size)
    if (added.cost.length > 0) model.addCols(added)
    if (active.length === 0) return
    const room = active.map((row) => this.ledger.room(row))
    model.changeRowsBounds({ kind: 'range', from: 0, to: active.length - 1 }, room, room)
    const costs = active.flatMap((row, at) => [this.low[at] - origin[row], origin[row] - this.high[at]])
    const scaled = costs.map((cost) => OBJECTIVE_SCALE * cost)
    model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, scaled)
  }

  /** Undefined when time runs out, or HiGHS finds no optimum. */
  solve(): Relaxed | undefined {
    const { goal, ledger, model, origin } = this
    const { empty, optimal } = this.highs.constants.modelStatus
    if (this.clock.expired()) return undefined
    limitTime(model, this.clock)
    const { modelStatus } = model.run()
    if (modelStatus !== optimal && modelStatus !== empty) return undefined
    const { colValue, rowDual } = model.getSolution()
    const prices = origin.slice()
    let value = model.getObjectiveValue() / OBJECTIVE_SCALE + ledger.value + goal.shortfall * ledger.shortfall
    goal.active.forEach((row, at) => {
      prices[row] = goal.clamp(row, origin[row] + rowDual[at] / OBJECTIVE_SCALE)
      value += origin[row] * ledger.room(row)
    })
    return { value, prices, amounts: colValue }
  }

  toursAt({ amounts }: Relaxed): Tours {
    return toursFrom(this.base, this.menus.values(), amounts)
  }

  private open(kind: Kind): Menu {
    const held = this.toursOf(kind)
    const menu: Menu = { kind, tours: [held[0]], columns: [], row: this.goal.active.length + this.menus.size }
    this.menus.set(kind, menu)
    this.newRows.push(kind.members.length)
    for (const tour of held.slice(1)) {
      this.ledger.add(tour, -1)
      this.ledger.add(held[0], 1)
      this.add(menu, tour)
    }
    return menu
  }

  private add(menu: Menu, tour: Tour): void {
    const { goal, origin } = this
    if (menu.tours.some((other) => sameTour(other, tour))) return
    const profit = goal.profit(tour, origin) - goal.profit(menu.tours[0], origin)
    this.columns.addChange(menu, tour, OBJECTIVE_SCALE * profit)
  }
}

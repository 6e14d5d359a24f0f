import type { Highs, Model } from 'highs'
import { sumOf } from '@shared/records'
import type { Deadline } from '../../deadline'
import { limitTime, OBJECTIVE_SCALE } from '../highs'
import type { Block } from '../model/blocks'
import type { Objective, RowPrices } from '../model/objective'
import { Usage } from '../model/usage'
import { sameTour, type Tour, type Tours } from '../model/tour'
import { Columns, toursFrom, withTours, type BlockColumns } from './columns'

export interface MasterSolution {
  /** It includes what the stabilising columns charge or pay for rows that are over or under their limits. */
  value: number
  prices: RowPrices
  amounts: Float64Array
}

/**
 * The restricted master problem: the linear program over the tours found so far. It holds only the undecided blocks, and
 * the rest keep their tours outside it. Costs are profits at the starting prices, so that the simplex starts from those.
 * It is stabilised by the box-step method: each row has a column for going over and one for staying under, whose costs
 * keep the row's price within a box.
 */
export class Master {
  readonly byBlock = new Map<Block, BlockColumns>()
  readonly model: Model
  readonly columns: Columns
  /** The simplex iterations so far, each times the number of rows. */
  work = 0
  /** Everybody's tour while all columns are 0. */
  private readonly base: Tours
  private readonly usage: Usage
  private readonly origin: RowPrices
  private readonly low: Float64Array
  private readonly high: Float64Array
  private newRows: number[] = []

  constructor(
    private readonly highs: Highs,
    private readonly objective: Objective,
    private readonly deadline: Deadline,
    tours: Tours,
    prices: RowPrices
  ) {
    const { active } = objective
    this.base = [...tours]
    this.usage = new Usage(objective, tours)
    this.origin = prices.slice()
    this.low = new Float64Array(active.length)
    this.high = new Float64Array(active.length)
    this.columns = new Columns(objective)
    for (const row of active) {
      this.columns.addSimple(0, Infinity, 1, row)
      this.columns.addSimple(0, Infinity, -1, row)
      this.newRows.push(0)
    }
    for (const row of objective.elastic) {
      const cost = OBJECTIVE_SCALE * objective.shortfallProfit(row, prices)
      this.columns.addSimple(cost, objective.limit[row], 1, row, objective.rows.shortfall)
    }
    this.model = highs.createModel()
    this.model.options.set({ output_flag: false, presolve: 'off', solver: 'simplex', small_matrix_value: 1e-12 })
    this.model.changeObjectiveSense(highs.constants.objectiveSense.maximize)
  }

  /** The tours that the block has now: its columns, or those that its movers keep outside the program. */
  toursOf(block: Block): Tour[] {
    return this.byBlock.get(block)?.tours ?? block.movers.map((mover) => this.base[mover])
  }

  /** By block: a new list of its distinct tours. */
  knownTours(): Tour[][] {
    return this.objective.instance.blocks.map((block) => withTours([], this.toursOf(block)))
  }

  /** Returns whether the program did not have the tour yet. */
  offer(block: Block, tour: Tour): boolean {
    const count = this.columns.count
    this.add(this.byBlock.get(block) ?? this.open(block), tour)
    return this.columns.count > count
  }

  /** Keeps the price of the active row at this position from `low` to `high`. */
  setBox(at: number, low: number, high: number): void {
    const row = this.objective.active[at]
    this.low[at] = this.objective.clamp(row, low)
    this.high[at] = this.objective.clamp(row, high)
  }

  /** By how much the solution breaks the row's limit, or leaves it unused though it has a price. */
  violation({ amounts }: MasterSolution, at: number): number {
    return (this.low[at] === 0 ? 0 : amounts[2 * at]) + (this.high[at] === 0 ? 0 : amounts[2 * at + 1])
  }

  /** Passes new tours and boxes to HiGHS. */
  update(): void {
    const { objective, model, newRows, origin } = this
    const { active } = objective
    if (newRows.length > 0) {
      const none = { starts: new Int32Array(newRows.length + 1), indices: new Int32Array(), values: new Float64Array() }
      model.addRows({
        lower: new Float64Array(newRows.length).fill(-Infinity),
        upper: Float64Array.from(newRows),
        matrix: { format: 'csr', numRows: newRows.length, numCols: model.getDimensions().numCols, ...none }
      })
      this.newRows = []
    }
    const added = this.columns.take(active.length + this.byBlock.size)
    if (added.cost.length > 0) model.addCols(added)
    if (active.length === 0) return
    const room = active.map((row) => this.usage.room(row))
    model.changeRowsBounds({ kind: 'range', from: 0, to: active.length - 1 }, room, room)
    const costs = active.flatMap((row, at) => [this.low[at] - origin[row], origin[row] - this.high[at]])
    const scaled = costs.map((cost) => OBJECTIVE_SCALE * cost)
    model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, scaled)
  }

  /** Undefined when time runs out, or HiGHS finds no optimum. */
  solve(): MasterSolution | undefined {
    const { objective, usage, model, origin } = this
    const { empty, optimal } = this.highs.constants.modelStatus
    if (this.deadline.passed()) return undefined
    limitTime(model, this.deadline)
    const { modelStatus } = model.run()
    this.work += Math.max(0, Number(model.info.get('simplex_iteration_count'))) * model.getDimensions().numRows
    if (modelStatus !== optimal && modelStatus !== empty) return undefined
    const { colValue, rowDual } = model.getSolution()
    const prices = origin.slice()
    let value = model.getObjectiveValue() / OBJECTIVE_SCALE + usage.value + objective.terms.shortfall * usage.shortfall
    objective.active.forEach((row, at) => {
      prices[row] = objective.clamp(row, origin[row] + rowDual[at] / OBJECTIVE_SCALE)
      value += origin[row] * usage.room(row)
    })
    return { value, prices, amounts: colValue }
  }

  /** The tours that a solution gives the block, each with the number of its movers who make it. */
  sharesOf(block: Block, { amounts }: MasterSolution): [Tour, number][] {
    const others = this.byBlock.get(block)?.columns.map((column) => amounts[column])
    const shares = others
      ? [block.movers.length - sumOf(others, (share) => share), ...others]
      : block.movers.map(() => 1)
    return this.toursOf(block).flatMap((tour, at): [Tour, number][] => (shares[at] > 1e-6 ? [[tour, shares[at]]] : []))
  }

  toursAt({ amounts }: MasterSolution): Tours {
    return toursFrom(this.base, this.byBlock.values(), amounts)
  }

  private open(block: Block): BlockColumns {
    const held = this.toursOf(block)
    const own: BlockColumns = {
      block,
      tours: [held[0]],
      columns: [],
      row: this.objective.active.length + this.byBlock.size
    }
    this.byBlock.set(block, own)
    this.newRows.push(block.movers.length)
    for (const tour of held.slice(1)) {
      this.usage.add(tour, -1)
      this.usage.add(held[0], 1)
      this.add(own, tour)
    }
    return own
  }

  private add(own: BlockColumns, tour: Tour): void {
    const { objective, origin } = this
    if (own.tours.some((other) => sameTour(other, tour))) return
    const profit = objective.profit(tour, origin) - objective.profit(own.tours[0], origin)
    this.columns.addChange(own, tour, OBJECTIVE_SCALE * profit)
  }
}

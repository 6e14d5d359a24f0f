import type { SparseMatrix } from 'highs'
import type { Block } from '../model/blocks'
import { Columns, toursFrom, type BlockColumns } from '../search/columns'
import type { Search } from '../search/search'
import { mostProfitable } from '../search/bound'
import type { RowPrices } from '../model/objective'
import { Usage } from '../model/usage'
import { IDLE, sameTour, type Tour, type Tours } from '../model/tour'

const NEAR_TIE = 1e-9
const BUDGET_MARGIN = 1e-5

/** Some distinct tours for some blocks. */
export type Choices = Map<Block, Tour[]>

/**
 * The integer program of a set of choices. Its rows are the objective's active ones, then tallies, then one for each block.
 * The tallies limit nothing: they count the people sent and the people given each task, to be branched on.
 */
export class IntegerProgram {
  readonly byBlock: BlockColumns[] = []
  /** The dual value of each block's row. */
  readonly blockPrices: number[] = []
  readonly matrix: SparseMatrix
  readonly cost: Float64Array
  readonly upper: Float64Array
  readonly rowLower: number[] = []
  readonly rowUpper: number[] = []
  /** The value of the plan with all columns at 0. */
  readonly offset: number
  /** A plan that a simplex took as feasible passed a limit by a hair. */
  overstepped = false
  private readonly base: Tours
  private readonly tallies: number

  /** Blocks without choices keep their tours of `others`. The simplex starts from `prices`. */
  constructor(
    readonly search: Search,
    choices: Choices,
    others: Tours,
    readonly prices: RowPrices,
    forBranching = true
  ) {
    const { objective } = search
    const { active, rows } = objective
    const columns = new Columns(objective)
    const tasks = objective.instance.problem.tasks.size
    const tallies = (this.tallies = forBranching ? tasks + 1 : 0)
    const talliesOf = ({ moves }: Tour, { members }: Block): Set<number> =>
      new Set(members.length > 1 ? [] : moves.map((task, at) => (at % 2 === 0 ? tasks : task)))
    const recount = (from: Set<number>, to: Set<number>): [number, number][] =>
      [...from, ...to].flatMap((at) => (from.has(at) === to.has(at) ? [] : [[active.length + at, to.has(at) ? 1 : -1]]))
    this.base = [...others]
    for (const row of objective.elastic)
      columns.addSimple(-objective.terms.shortfall, objective.limit[row], 1, row, rows.shortfall)
    for (const [block, tours] of choices) {
      const best = mostProfitable(objective, tours, prices)
      const held = tours.find((tour) => sameTour(tour, others[block.movers[0]]))
      const likeliest =
        held && objective.profit(held, prices) >= objective.profit(best, prices) - NEAR_TIE ? held : best
      // A crew's tours share few rows, so its columns are shortest as changes from staying idle.
      const first = block.members.length > 1 && tours.length > 1 && objective.mayIdle(block) ? IDLE : likeliest
      for (const mover of block.movers) this.base[mover] = first
      if (tours.length === 1) continue
      this.blockPrices.push(first === likeliest ? 0 : Math.max(0, objective.profit(best, prices)))
      const own: BlockColumns = {
        block,
        tours: [first],
        columns: [],
        row: active.length + tallies + this.byBlock.length
      }
      const counted = forBranching ? talliesOf(first, block) : undefined
      for (const tour of tours) {
        if (tour === first) continue
        const recounted = counted && recount(counted, talliesOf(tour, block))
        columns.addChange(own, tour, objective.value(tour) - objective.value(first), recounted)
      }
      this.byBlock.push(own)
    }

    const usage = new Usage(objective, this.base)
    this.offset = usage.value + objective.terms.shortfall * usage.shortfall
    for (const row of active) {
      this.rowLower.push(objective.isMinimum(row) ? usage.room(row) : -Infinity)
      this.rowUpper.push(objective.isMinimum(row) ? Infinity : usage.room(row))
    }
    for (let at = 0; at < tallies; at++) {
      this.rowLower.push(-Infinity)
      this.rowUpper.push(Infinity)
    }
    for (const { block } of this.byBlock) {
      this.rowLower.push(-Infinity)
      this.rowUpper.push(block.movers.length)
    }
    const { cost, matrix, upper } = columns.take(this.rowLower.length)
    this.cost = cost
    this.matrix = matrix
    this.upper = upper
  }

  isTally(row: number): boolean {
    const first = this.search.objective.active.length
    return row >= first && row < first + this.tallies
  }

  /** The amounts that give each block its tours of the plan, as far as it is offered them. */
  amountsOf(tours: Tours): Float64Array {
    const { objective } = this.search
    const amounts = new Float64Array(this.cost.length)
    const usage = new Usage(objective, tours)
    objective.elastic.forEach((row, column) => (amounts[column] = Math.max(0, usage.room(row))))
    for (const own of this.byBlock) {
      for (const mover of own.block.movers) {
        const at = own.tours.findIndex((tour) => sameTour(tour, tours[mover]))
        if (at > 0) amounts[own.columns[at - 1]]++
      }
    }
    return amounts
  }

  offer(amounts: Float64Array): void {
    if (!this.search.offer(toursFrom(this.base, this.byBlock, amounts))) this.overstepped = true
  }

  /** Gives up the last hair of the budget, so that no tolerance can pass it. Bounds no longer hold after this. */
  keepClearOfBudget(): void {
    const { active, rows } = this.search.objective
    if (active.includes(rows.budget)) this.rowUpper[active.indexOf(rows.budget)] -= BUDGET_MARGIN
  }
}

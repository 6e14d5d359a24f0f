import type { SparseMatrix } from 'highs'
import type { Kind } from '../instance/kinds'
import { Columns, toursFrom, type Menu } from '../search/columns'
import type { Contest } from '../search/contest'
import { mostProfitable } from '../search/pricing'
import type { RowPrices } from '../tours/goal'
import { Ledger } from '../tours/ledger'
import { sameTour, type Tour, type Tours } from '../tours/tour'

const NEAR_TIE = 1e-9
const BUDGET_MARGIN = 1e-5

/** Some distinct tours for some kinds. */
export type Choices = Map<Kind, Tour[]>

/**
 * The integer programme of a set of choices. Its rows are the goal's active ones, then tallies, then one for each menu.
 * The tallies limit nothing: they count the people sent and the people given each task, to be branched on.
 */
export class Programme {
  readonly menus: Menu[] = []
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

  /** Kinds without choices keep their tours of `others`. A menu's first tour is its best at `prices`. */
  constructor(
    readonly contest: Contest,
    choices: Choices,
    others: Tours,
    readonly prices: RowPrices
  ) {
    const { goal } = contest
    const { active, rows } = goal
    const columns = new Columns(goal)
    const { network } = goal.instance
    const tallies = network.tasks + 1
    const countedIn = ({ posts }: Tour): number =>
      posts.reduce((bits, post) => bits | 1 | (2 << network.taskOf(post)), 0)
    const recount = (from: Tour, to: Tour): [number, number][] => {
      const [before, after] = [countedIn(from), countedIn(to)]
      const changes: [number, number][] = []
      for (let at = 0; at < tallies; at++) {
        if ((before ^ after) & (1 << at)) changes.push([active.length + at, after & (1 << at) ? 1 : -1])
      }
      return changes
    }
    this.base = [...others]
    for (const row of goal.elastic) columns.addSimple(-goal.shortfall, goal.limit[row], 1, row, rows.shortfall)
    for (const [kind, tours] of choices) {
      const best = mostProfitable(goal, tours, prices)
      const held = tours.find((tour) => sameTour(tour, others[kind.members[0]]))
      const first = held && goal.profit(held, prices) >= goal.profit(best, prices) - NEAR_TIE ? held : best
      for (const person of kind.members) this.base[person] = first
      if (tours.length === 1) continue
      const menu: Menu = { kind, tours: [first], columns: [], row: active.length + tallies + this.menus.length }
      for (const tour of tours) {
        if (tour !== first) columns.addChange(menu, tour, goal.value(tour) - goal.value(first), recount(first, tour))
      }
      this.menus.push(menu)
    }

    const ledger = new Ledger(goal, this.base)
    this.offset = ledger.value + goal.shortfall * ledger.shortfall
    for (const row of active) {
      this.rowLower.push(goal.isMinimum(row) ? ledger.room(row) : -Infinity)
      this.rowUpper.push(goal.isMinimum(row) ? Infinity : ledger.room(row))
    }
    for (let at = 0; at < tallies; at++) {
      this.rowLower.push(-Infinity)
      this.rowUpper.push(Infinity)
    }
    for (const { kind } of this.menus) {
      this.rowLower.push(-Infinity)
      this.rowUpper.push(kind.members.length)
    }
    const { cost, matrix, upper } = columns.take(this.rowLower.length)
    this.cost = cost
    this.matrix = matrix
    this.upper = upper
  }

  /** The amounts that give each kind its tours of the plan, as far as it is offered them. */
  amountsOf(tours: Tours): Float64Array {
    const { goal } = this.contest
    const amounts = new Float64Array(this.cost.length)
    const ledger = new Ledger(goal, tours)
    goal.elastic.forEach((row, column) => (amounts[column] = Math.max(0, ledger.room(row))))
    for (const menu of this.menus) {
      for (const person of menu.kind.members) {
        const at = menu.tours.findIndex((tour) => sameTour(tour, tours[person]))
        if (at > 0) amounts[menu.columns[at - 1]]++
      }
    }
    return amounts
  }

  offer(amounts: Float64Array): void {
    if (!this.contest.offer(toursFrom(this.base, this.menus, amounts))) this.overstepped = true
  }

  /** Gives up the last hair of the budget, so that no tolerance can pass it. Bounds no longer hold after this. */
  keepClearOfBudget(): void {
    const { active, rows } = this.contest.goal
    if (active.includes(rows.budget)) this.rowUpper[active.indexOf(rows.budget)] -= BUDGET_MARGIN
  }
}

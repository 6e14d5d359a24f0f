import { LIMITS } from '@shared/limits'
import { NONE } from '@shared/model/posts'
import type { Problem, ProblemSite } from '@shared/model/problem'
import { matches, tasksIn } from '../model/blocks'
import { crewTasksOf } from '../model/outset'
import type { Learner } from './courses'
import type { MovePrices } from './move-prices'
import type { Query } from './query'
import { COLUMNS, Transport } from './transport'

/** In place of a wait: training takes no time and costs nothing, which bounds whatever the members may have learned by then. */
export const HOPEFUL = Infinity
/** Practice makes training at most this many times as fast. */
const MOST_SPEED_UP = 2

/** One move of a crew, whose tasks are still open. */
export interface Visit {
  site: ProblemSite
  /** The site that the crew leaves, or NONE. */
  origin: number
  /** One bit for each member who may go, and for each who surely does. They differ only in a bound. */
  going: number
  sure: number
}

/** Finds the most profitable tasks for one move of a crew: a post for each member, or one crew task for them all. */
export class Staffing {
  /** The last result, by member. Those without a task have NONE. */
  readonly tasks = new Int32Array(LIMITS.crewSize)
  query!: Query

  private readonly transport = new Transport()
  /** By site: the tasks that have open posts. */
  private readonly demanded: number[][]
  private readonly taskOfColumn = new Int32Array(COLUMNS)
  private readonly memberOfRow = new Int32Array(LIMITS.crewSize)

  constructor(
    private readonly problem: Problem,
    private readonly prices: MovePrices
  ) {
    const tasks = [...problem.taskList.keys()]
    this.demanded = problem.siteList.map(({ index }) =>
      tasks.filter((task) => problem.open[index * tasks.length + task] > 0)
    )
  }

  /** How many more the post can take. */
  roomAt(site: number, task: number): number {
    const { usage } = this.query
    return usage.roomIn(usage.objective.rows.ofPost[site * this.problem.taskList.length + task])
  }

  /** The profit of a post, where one of urgency 1 relieves so much. */
  payAt(site: number, task: number, relief: number): number {
    const { prices, problem } = this
    return (
      prices.perFitness * relief * problem.taskList[task].urgency - prices.post[site * problem.taskList.length + task]
    )
  }

  /** Whether the move can hold the pins and settled assignments of its scenario, whatever their tasks. */
  allows({ going, origin, site }: Visit): boolean {
    const { closed, members, required } = this.query.block
    if (closed?.includes(site.index)) return false
    for (let at = 0; at < members.length && required > 0; at++) {
      const wanted = members[at].required[site.scenarioIndex]
      if (wanted && !(going & (1 << at) && matches(wanted, site.index, wanted.task, origin))) return false
    }
    return true
  }

  /** The profit before the price of leaving a site; −∞ where the crew can fill no post. No course takes longer than `wait`. */
  best(visit: Visit, relief: number, learners: readonly Learner[], wait: number, costCap: number): number {
    if (Number.isNaN(relief)) return -Infinity
    const { block } = this.query
    const { going, site } = visit
    const crewTasks = crewTasksOf(this.problem, block, site.scenarioIndex, going)
    let best = this.apart(visit, relief, learners, wait, costCap)
    for (let task = 0; crewTasks >> task; task++) {
      const profit = crewTasks & (1 << task) ? this.together(visit, task, relief) : -Infinity
      if (!(profit > best)) continue
      best = profit
      for (let at = 0; at < learners.length; at++) this.tasks[at] = going & (1 << at) ? task : NONE
    }
    return best
  }

  together({ going, origin, site }: Visit, task: number, relief: number): number {
    const { members } = this.query.block
    if (this.roomAt(site.index, task) < 1) return -Infinity
    let profit = this.payAt(site.index, task, relief)
    for (let at = 0; at < members.length; at++) {
      const { issued, required } = members[at]
      if ((required[site.scenarioIndex]?.task ?? task) !== task) return -Infinity
      if (going & (1 << at) && matches(issued[site.scenarioIndex], site.index, task, origin))
        profit += this.prices.perKept
    }
    return profit
  }

  private apart(visit: Visit, relief: number, learners: readonly Learner[], wait: number, costCap: number): number {
    const { memberOfRow, prices, taskOfColumn, transport } = this
    const { room, taken, value } = transport
    const { block } = this.query
    const site = visit.site.index
    const scenario = visit.site.scenarioIndex
    const perUtility = prices.perFitness * this.problem.rates[scenario].utilityRate
    const perCost = wait === HOPEFUL ? 0 : prices.perCost
    const mostCost = wait === HOPEFUL ? MOST_SPEED_UP * costCap : costCap
    let rows = 0
    for (let at = 0; at < learners.length; at++) {
      this.tasks[at] = NONE
      if (visit.going & (1 << at)) memberOfRow[rows++] = at
    }
    // Spares have the first column, so that nobody takes a post for nothing.
    let columns = 1
    taskOfColumn[0] = NONE
    room[0] = rows
    for (let row = 0; row < rows; row++)
      value[row * COLUMNS] = visit.sure & (1 << memberOfRow[row]) ? -prices.perSpare : 0
    for (const task of this.demanded[site]) {
      const pay = this.payAt(site, task, relief)
      let takers = 0
      for (let row = 0; row < rows && pay > -Infinity; row++) {
        const member = memberOfRow[row]
        const course = learners[member].byTask[task]
        const mayTake =
          course &&
          course.wait <= wait &&
          course.cost <= mostCost &&
          tasksIn(block.members[member], scenario) & (1 << task)
        value[row * COLUMNS + columns] = mayTake ? pay + perUtility * course.utility - perCost * course.cost : -Infinity
        if (mayTake) takers++
      }
      room[columns] = takers && Math.min(takers, this.roomAt(site, task))
      if (room[columns] > 0) taskOfColumn[columns++] = task
    }
    if (columns === 1) return -Infinity
    if (block.required > 0 || prices.perKept > 0) this.applyOrders(visit, rows, columns)
    const profit = transport.solve(rows, columns)
    if (profit === -Infinity) return profit
    let filled = 0
    for (let row = 0; row < rows; row++) {
      this.tasks[memberOfRow[row]] = taskOfColumn[taken[row]]
      filled |= taken[row]
    }
    return filled ? profit : profit - this.leastLoss(rows, columns)
  }

  /** Leaves a pinned member only their own task, and rewards one who keeps their order. */
  private applyOrders({ origin, site }: Visit, rows: number, columns: number): void {
    const { value } = this.transport
    for (let row = 0; row < rows; row++) {
      const { issued, required } = this.query.block.members[this.memberOfRow[row]]
      for (let column = 0; column < columns; column++) {
        const task = this.taskOfColumn[column]
        const at = row * COLUMNS + column
        if ((required[site.scenarioIndex]?.task ?? task) !== task) value[at] = -Infinity
        if (matches(issued[site.scenarioIndex], site.index, task, origin)) value[at] += this.prices.perKept
      }
    }
  }

  /** A crew fills at least one post. Where all would rather be spares, this gives one to whoever loses least by it. */
  private leastLoss(rows: number, columns: number): number {
    const { value } = this.transport
    let least = Infinity
    let chosen = 0
    for (let row = 0; row < rows; row++) {
      for (let at = row * COLUMNS + 1; at < row * COLUMNS + columns; at++) {
        const loss = value[row * COLUMNS] - value[at]
        if (!(loss < least)) continue
        least = loss
        chosen = at
      }
    }
    this.tasks[this.memberOfRow[Math.floor(chosen / COLUMNS)]] = this.taskOfColumn[chosen % COLUMNS]
    return least
  }
}

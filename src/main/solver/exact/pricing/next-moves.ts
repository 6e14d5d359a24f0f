import { NONE } from '@shared/model/posts'
import type { Problem } from '@shared/model/problem'
import { matches, tasksIn } from '../model/blocks'
import { crewTasksOf } from '../model/outset'
import type { Learner } from './courses'
import type { CrewBounds } from './crew-bounds'
import type { CrewDescent, Position, Route } from './crew-descent'
import type { MovePrices } from './move-prices'
import type { Staffing } from './staffing'

export interface NextMove {
  /** Its site, and then the task of each member. */
  move: number[]
  profit: number
  /** A bound on the profit of whatever follows it. */
  afterwards: number
}

export interface Listing {
  scenario: number
  /** By site: 1 if moves to it are wanted. */
  sites: Uint8Array
  /** The most moves to one site. Each fills other posts. */
  perSite: number
  /** Whether bounds on what follows are wanted. Otherwise they are 0. */
  looksAhead: boolean
}

/** Tasks for the first few members. `posts` stands for how many of them have each task. */
interface Sharing {
  before: Sharing | undefined
  task: number
  posts: number
  profit: number
}

const NOBODY: Sharing = { before: undefined, task: NONE, posts: 0, profit: 0 }

/** Lists the ways in which one mover could serve in one scenario. */
export class NextMoves {
  constructor(
    private readonly problem: Problem,
    private readonly prices: MovePrices,
    private readonly staffing: Staffing,
    private readonly bounds: CrewBounds,
    private readonly descent: CrewDescent
  ) {}

  list(position: Position, learners: readonly Learner[], { perSite, scenario, sites }: Listing): NextMove[] {
    const { descent, problem, staffing } = this
    return descent.routes(position, scenario, -Infinity).flatMap((route) => {
      const { going, leaving, site } = route
      if (!sites[site.index]) return []
      const afterwards = this.bounds.afterwards[site.index]
      const byPosts = new Map<number, Sharing>()
      for (const wait of descent.waits(route, learners)) {
        for (const sharing of this.share(route, learners, wait, perSite)) {
          if (sharing.posts > 0 && !((byPosts.get(sharing.posts)?.profit ?? -Infinity) >= sharing.profit)) {
            byPosts.set(sharing.posts, sharing)
          }
        }
      }
      const moves = best(byPosts, perSite).map((last): NextMove => {
        const move = []
        for (let at: Sharing | undefined = last; at; at = at.before) move.push(at.before ? at.task : site.index)
        return { move: move.reverse(), profit: last.profit - leaving, afterwards }
      })
      const crewTasks = crewTasksOf(problem, staffing.query.block, scenario, going)
      for (let task = 0; crewTasks >> task; task++) {
        const profit =
          crewTasks & (1 << task) ? staffing.together(route, task, descent.reliefAt(route, 0)) - leaving : NaN
        if (profit > -Infinity) moves.push({ move: [site.index, ...learners.map(() => task)], profit, afterwards })
      }
      return moves
    })
  }

  /** A bound on the profit of sitting this scenario out. */
  afterSittingOut(position: Position, scenario: number): number {
    let most = 0
    for (let later = scenario + 1; later < this.problem.periods.length; later++) {
      for (const route of this.descent.routes(position, later, most)) most = Math.max(most, route.most)
    }
    return most
  }

  /** A beam search, member by member. */
  private share(route: Route, learners: readonly Learner[], wait: number, width: number): Sharing[] {
    const { prices, problem, staffing } = this
    const { going, origin, site } = route
    const { block, costCap } = staffing.query
    const scenario = site.scenarioIndex
    const relief = this.descent.reliefAt(route, wait)
    if (Number.isNaN(relief)) return []
    const perUtility = prices.perFitness * problem.rates[scenario].utilityRate
    const room = problem.taskList.map((_, task) => Math.min(learners.length, staffing.roomAt(site.index, task)))
    let digit = 1
    const digits = room.map((people) => (digit *= people + 1) / (people + 1))
    let sharings = [NOBODY]
    block.members.forEach((member, at) => {
      const goes = going & (1 << at)
      const next = new Map<number, Sharing>()
      const extend = (task: number, profit: number): void => {
        if ((member.required[scenario]?.task ?? task) !== task) return
        if (goes && matches(member.issued[scenario], site.index, task, origin)) profit += prices.perKept
        for (const before of sharings) {
          if (task !== NONE && Math.floor(before.posts / digits[task]) % (room[task] + 1) === room[task]) continue
          const posts = before.posts + (task === NONE ? 0 : digits[task])
          if ((next.get(posts)?.profit ?? -Infinity) >= before.profit + profit) continue
          next.set(posts, { before, task, posts, profit: before.profit + profit })
        }
      }
      extend(NONE, goes ? -prices.perSpare : 0)
      for (const { cost, task, utility, wait: needed } of goes ? learners[at].courses : []) {
        if (needed > wait || cost > costCap || room[task] < 1 || !(tasksIn(member, scenario) & (1 << task))) continue
        extend(task, staffing.payAt(site.index, task, relief) + perUtility * utility - prices.perCost * cost)
      }
      sharings = best(next, width + 1)
    })
    return sharings
  }
}

function best(sharings: Map<number, Sharing>, count: number): Sharing[] {
  const all = [...sharings.values()]
  return all.length > count ? all.sort((a, b) => b.profit - a.profit).slice(0, count) : all
}

import { reliefGain, utilityGain } from '@shared/model/gain'
import { NONE, postIndex, siteOfPost, taskOfPost } from '@shared/model/posts'
import type { ProblemSite } from '@shared/model/problem'
import { routesFrom } from '@shared/model/routes'
import { delayOf, inTime, readyAt } from '@shared/model/timing'
import { mayServeIn, siteAfter, siteLeftFor, trainingTotals, type TourState } from '@shared/model/tour'
import { tasksIn, type Block, type Member } from '../model/blocks'
import { crewTasksOf, outsetOf } from '../model/outset'
import { IDLE, TourBuilder, tourOf, type Tour, type Tours } from '../model/tour'
import type { Usage } from '../model/usage'

/** Fills vacant posts one at a time, without moving anybody. No post has a negative gain, so no plan gets less fit. */
class Filler {
  /** By scenario, then by task: how many posts are vacant. */
  private readonly vacant: number[][]
  /** By scenario: one bit for each task with a vacant post. */
  private readonly wanted: number[]
  /** By post: its gain from relief with no delay. */
  private readonly most: Float64Array
  private readonly best = { gain: -Infinity, cost: Infinity, post: NONE, member: 0 }
  /** The builder of the last tour that was made longer, since it is usually the next to be. */
  private last: TourBuilder | undefined = undefined

  constructor(private readonly usage: Usage) {
    const { problem } = usage.objective.instance
    this.vacant = problem.periods.map(() => problem.taskList.map(() => 0))
    this.wanted = problem.periods.map(() => 0)
    this.most = Float64Array.from(problem.open, (_, post) =>
      reliefGain(problem, siteOfPost(problem, post), taskOfPost(problem, post), 0)
    )
    for (let post = 0; post < problem.open.length; post++) this.count(post, usage.room(post))
  }

  /** The tour with one more post filled, if there is one. */
  longer(block: Block, tour: Tour): Tour | undefined {
    const longer = this.withSpareAtWork(block, tour) ?? this.withNextMove(block, tour)
    if (longer) this.swap(tour, longer)
    return longer
  }

  private count(post: number, more: number): void {
    const { problem } = this.usage.objective.instance
    if (post >= problem.open.length) return
    const scenario = siteOfPost(problem, post).scenarioIndex
    const task = taskOfPost(problem, post).index
    const isVacant = (this.vacant[scenario][task] += more) > 0
    this.wanted[scenario] = (this.wanted[scenario] & ~(1 << task)) | (+isVacant << task)
  }

  private swap(old: Tour, tour: Tour): void {
    this.usage.add(old, -1)
    this.usage.add(tour, 1)
    for (const row of old.rows) this.count(row, 1)
    for (const row of tour.rows) this.count(row, -1)
  }

  private withSpareAtWork(block: Block, tour: Tour): Tour | undefined {
    const { usage } = this
    const { instance } = usage.objective
    const { moves } = tour
    const tasks = instance.problem.tasks.size
    for (let at = 0; at < moves.length && tour.spares > 0; at++) {
      const position = at % (block.members.length + 1)
      const [site, member] = [moves[at - position], block.members[position - 1]]
      for (let task = 0; task < tasks && moves[at] === NONE; task++) {
        if (usage.room(site * tasks + task) <= 0 || !(member.tasks & (1 << task))) continue
        const other = tourOf(
          instance,
          block,
          moves.map((value, other) => (other === at ? task : value))
        )
        if (!other || other.spares >= tour.spares || other.required < tour.required) continue
        if (usage.objective.worth(other) >= usage.objective.worth(tour) && other.cost - tour.cost <= usage.money)
          return other
      }
    }
    return undefined
  }

  /** Adds a post in the first scenario that has one: that of most gain, then least cost. The rest of a crew go as spares. */
  private withNextMove(block: Block, tour: Tour): Tour | undefined {
    const { usage } = this
    const { instance } = usage.objective
    const { problem, rows } = instance
    const { members } = block
    const lastSite = tour === IDLE ? undefined : problem.siteList[tour.moves[tour.moves.length - 1 - members.length]]
    const last = lastSite
      ? { scenarioIndex: lastSite.scenarioIndex, site: siteAfter(members[0].start, lastSite) }
      : block.start
    // Rule 10 asks for a post of no gain only from the idle. Under the clock, the rest prefer the cheaper plan.
    this.best.gain = problem.byClock && last.scenarioIndex >= 0 ? 0 : -Infinity
    this.best.cost = 0
    this.best.post = NONE
    let builder: TourBuilder | undefined
    for (let scenario = last.scenarioIndex + 1; scenario < problem.periods.length; scenario++) {
      if (this.best.post !== NONE || !mayServeIn(problem, last, scenario)) break
      const from = siteLeftFor(last, scenario)
      const mayLeave = from ? usage.roomIn(rows.ofLeaving[from.index]) : Infinity
      const wanted = this.wanted[scenario]
      const together = crewTasksOf(problem, block, scenario, 2 ** members.length - 1)
      const isOfUse = ({ goesAgain, tasks }: Member): boolean =>
        ((tasks | together) & wanted) !== 0 && (goesAgain || !from)
      if (mayLeave <= 0 || !members.some(isOfUse)) continue
      if (!builder) {
        builder = this.last?.tour === tour ? this.last : new TourBuilder(instance, block)
        if (builder !== this.last) builder.follow(tour.moves)
      }
      for (let member = 0; member < members.length; member++) {
        this.tryPosts(block, builder.states, member, scenario, together, from, mayLeave)
      }
    }
    const { member: chosen, post } = this.best
    if (post === NONE) return undefined
    const tasks = members.map((_, member) => (member === chosen ? taskOfPost(problem, post).index : NONE))
    return builder?.add([siteOfPost(problem, post).index, ...tasks]) ? (this.last = builder).tour : undefined
  }

  /** Keeps in `best` any better post that one member can take in a scenario. */
  private tryPosts(
    block: Block,
    states: TourState[],
    member: number,
    scenario: number,
    crewTasks: number,
    from: ProblemSite | undefined,
    mayLeave: number
  ): void {
    const { best, most, usage } = this
    const { costUnit, problem } = usage.objective.instance
    const { members } = block
    const state = states[member]
    const { hours, sites } = routesFrom(problem, from?.id ?? block.base, scenario)
    const tasks = (tasksIn(members[member], scenario) | crewTasks) & this.wanted[scenario]
    for (const task of problem.taskList) {
      if (!(tasks & (1 << task.index))) continue
      const { cost, trainingHours, utility } = trainingTotals(problem, state, task)
      if (cost / costUnit > usage.money) continue
      const learning = utilityGain(problem, scenario, utility)
      for (let route = 0; route < sites.length; route++) {
        const site = problem.siteList[sites[route]]
        const post = postIndex(problem, site, task)
        if (most[post] + learning < best.gain || usage.room(post) <= 0) continue
        const outset = outsetOf(problem, block, states, from, site)
        if (!outset || !(outset.going & (1 << member)) || outset.goers > mayLeave) continue
        if (task.roles && !(crewTasksOf(problem, block, scenario, outset.going) & (1 << task.index))) continue
        const delay = delayOf(site, readyAt(problem, outset.earliest, trainingHours), hours[route])
        if (!inTime(problem, site, delay, outset.stay)) continue
        const gain = reliefGain(problem, site, task, delay, outset.stay) + learning
        if (gain < best.gain || (gain === best.gain && cost >= best.cost)) continue
        best.gain = gain
        best.cost = cost
        best.post = post
        best.member = member
      }
    }
  }
}

/** Rule 10, and the same for spares and for the end of each tour. It changes the plan and its usage in place. */
export function fillVacancies(tours: Tours, usage: Usage): void {
  const filler = new Filler(usage)
  usage.objective.instance.blockOf.forEach((block, mover) => {
    for (let tour: Tour | undefined = tours[mover]; tour; tour = filler.longer(block, tour)) tours[mover] = tour
  })
}

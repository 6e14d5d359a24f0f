import { reliefGain, utilityGain } from '@shared/model/gain'
import { NONE, postIndex } from '@shared/model/posts'
import type { ProblemSite } from '@shared/model/problem'
import { routesFrom } from '@shared/model/routes'
import { delayOf, inTime } from '@shared/model/timing'
import { afterPost, earliestFor, siteLeftFor, type TourState, type Whereabouts } from '@shared/model/tour'
import type { Deadline } from '../../deadline'
import { matches } from '../model/blocks'
import type { Instance } from '../model/instance'
import { goes } from '../model/tour'
import { Courses, type Course, type Learner } from './courses'
import { CrewBounds } from './crew-bounds'
import { CrewTasks, type Label, type Leg } from './crew-tasks'
import type { MovePrices } from './move-prices'
import { TIE, type Query, type Subproblem } from './query'
import type { SiteBounds } from './site-bounds'

/** Effort for each route whose tasks are looked at. */
const EFFORT_PER_ROUTE = 2

/** The crew after some moves. `states` say where each member is, and `labels` what they may have learned. */
interface Position extends Whereabouts {
  states: TourState[]
  labels: Label[][]
}

/** A next move: a site, and how long the crew waits for its learners. */
interface Move {
  site: ProblemSite
  from: ProblemSite | undefined
  wait: number
  /** By member. */
  going: boolean[]
  /** By task: the worth of a post, and that less its price. The profit is −∞ where there is no room. */
  worth: number[]
  profit: number[]
  /** Bounds on the profit of the route up to and with this move, and of any moves after it. */
  soFar: number
  onward: number
  bound: number
}

const labelOf = (learner: Learner): Label => ({ learner, before: -Infinity, after: 0, tolledAfter: 0, choices: [] })

/**
 * Prices a crew by branch and bound over its routes. Once each site and departure is fixed, every member's best tasks can be
 * found alone, which bounds the route. `CrewTasks` then fits the members into the posts that the sites have.
 */
export class CrewPricer implements Subproblem {
  private readonly courses: Courses
  private readonly legs: Leg[] = []
  private query!: Query
  private bounds!: CrewBounds
  private most: number | undefined
  private routes = 0

  constructor(
    private readonly instance: Instance,
    private readonly prices: MovePrices,
    private readonly siteBounds: SiteBounds,
    private readonly deadline: Deadline
  ) {
    this.courses = new Courses(instance.problem)
  }

  search(query: Query, most?: number): void {
    const { members, start } = query.block
    const learners = members.map((member) => this.courses.startOf(member))
    this.query = query
    this.most = most
    this.routes = 0
    this.bounds = new CrewBounds(this.instance.problem, this.prices, this.siteBounds, query.block, learners)
    const labels = learners.map((learner) => [{ ...labelOf(learner), before: 0 }])
    this.explore({ scenarioIndex: start.scenarioIndex, site: start.site, states: members.map((m) => m.start), labels })
  }

  private explore(position: Position): void {
    const { legs, query } = this
    const { requiredIn } = query.block
    const moves: Move[] = []
    for (let scenario = position.scenarioIndex + 1; scenario < this.instance.problem.periods.length; scenario++) {
      this.addMoves(position, scenario, moves)
      if (requiredIn & (1 << scenario)) break
    }
    for (const move of moves.sort((a, b) => b.bound - a.bound)) {
      if (move.bound <= query.need + TIE || query.found.length > (this.most ?? Infinity)) return
      const spent = EFFORT_PER_ROUTE * ++this.routes > query.effort || this.deadline.missed
      if (spent && move !== moves[0]) return void (query.unexplored = Math.max(query.unexplored, move.bound))
      const next = this.make(position, move)
      const tasks = new CrewTasks(query, legs)
      if (requiredIn >> (move.site.scenarioIndex + 1) === 0) tasks.search(this.most)
      this.deadline.spend(legs.length * next.states.length + tasks.steps / 64)
      if (tasks.bound + move.onward > query.need + TIE) this.explore(next)
      legs.pop()
    }
  }

  private trainingWorth({ utility }: Course, scenario: number): number {
    return this.prices.perFitness * utilityGain(this.instance.problem, scenario, utility)
  }

  private room(site: ProblemSite): number[] {
    const { problem, rows } = this.instance
    const { block, usage } = this.query
    return problem.taskList.map((task) =>
      Math.max(0, Math.min(block.members.length, usage.roomIn(rows.ofPost[postIndex(problem, site, task)])))
    )
  }

  /** Adds the moves in one scenario that might lead above the need. */
  private addMoves({ labels, states, ...position }: Position, scenario: number, moves: Move[]): void {
    const { bounds, prices, query } = this
    const { problem, rows } = this.instance
    const { members } = query.block
    const { taskList } = problem
    const from = siteLeftFor(position, scenario)
    const origin = from?.index ?? NONE
    const leaving = from ? prices.leaving[origin] : 0
    const untaught = labels.map((own) => own.reduce((most, { before }) => Math.max(most, before), -Infinity))
    const later = this.legs.length > 0 ? bounds.from(scenario, from !== undefined) : Infinity
    if (!(untaught.reduce((a, b) => a + b) + later > query.need + TIE)) return
    const { waits, taught } = this.byWait(labels, scenario)
    const { hours, sites } = routesFrom(problem, from?.id ?? query.block.base, scenario)

    for (let route = 0; route < sites.length; route++) {
      const site = problem.siteList[sites[route]]
      if (query.block.closed?.includes(site.index)) continue
      const going = members.map((member, at) => goes(member, states[at], from, site))
      let earliest = -Infinity
      let goers = 0
      let holdsRequired = true
      members.forEach(({ required: { [scenario]: required } }, at) => {
        if (required) holdsRequired &&= going[at] && matches(required, site.index, required.task, origin)
        if (!going[at]) return
        earliest = Math.max(earliest, earliestFor(problem, states[at], scenario))
        goers++
      })
      if (!holdsRequired || goers === 0 || (from && goers > query.usage.roomIn(rows.ofLeaving[origin]))) continue
      const onward = bounds.after(scenario)
      const afterwards = Math.max(onward, query.block.requiredIn >> (scenario + 1) === 0 ? 0 : -Infinity)

      for (let wave = 0; wave < waits.length; wave++) {
        const delay = delayOf(site, earliest + waits[wave], hours[route])
        if (!inTime(problem, site, delay)) break
        // Waiting longer is free while the crew still arrives as the period begins.
        if (wave + 1 < waits.length && delayOf(site, earliest + waits[wave + 1], hours[route]) === delay) continue
        const worth = taskList.map((task) => prices.perFitness * reliefGain(problem, site, task, delay))
        const profit = worth.map((value, task) => value - prices.post[site.index * taskList.length + task])
        let soFar = -goers * leaving
        for (let at = 0; at < members.length; at++) {
          let best = going[at] ? untaught[at] - prices.perSpare : untaught[at]
          const first = (wave * members.length + at) * taskList.length
          for (let task = 0; task < taskList.length && going[at]; task++) {
            if (taught[first + task] + profit[task] > best) best = taught[first + task] + profit[task]
          }
          const issued = prices.perKept > 0 && going[at] ? members[at].issued[scenario] : undefined
          if (issued && matches(issued, site.index, issued.task, origin)) {
            const same = issued.task === NONE ? untaught[at] : taught[first + issued.task] + profit[issued.task]
            best = Math.max(best, same + prices.perKept)
          }
          soFar += best
        }
        const bound = soFar + afterwards
        if (bound > query.need + TIE)
          moves.push({ site, from, wait: waits[wave], going, worth, profit, soFar, onward, bound })
      }
    }
  }

  /** The waits that some course needs, and by wait, member and task the best profit of being trained by then. */
  private byWait(labels: Label[][], scenario: number): { waits: number[]; taught: number[] } {
    const { prices, query } = this
    const tasks = this.instance.problem.taskList.length
    const waits: number[] = []
    for (const own of labels) {
      for (const { learner } of own) for (const { wait } of learner.courses) if (!waits.includes(wait)) waits.push(wait)
    }
    waits.sort((a, b) => a - b)
    const width = labels.length * tasks
    const taught = new Array<number>(waits.length * width).fill(-Infinity)
    labels.forEach((own, member) => {
      for (const { before, learner } of own) {
        for (const course of learner.courses) {
          const at = waits.indexOf(course.wait) * width + member * tasks + course.task
          const profit = before + this.trainingWorth(course, scenario) - prices.perCost * course.cost
          if (course.cost <= query.costCap && profit > taught[at]) taught[at] = profit
        }
      }
    })
    for (let at = width; at < taught.length; at++) taught[at] = Math.max(taught[at], taught[at - width])
    return { waits, taught }
  }

  /** Adds the move to the route, with each member's choices in it. */
  private make({ labels, states }: Position, move: Move): Position {
    const { prices, query } = this
    const { from, going, site } = move
    const scenario = site.scenarioIndex
    const isLast = move.onward === -Infinity
    const room = this.room(site)
    const leaving = from ? prices.leaving[from.index] : 0
    const after = query.block.members.map(({ issued, required }, member) => {
      const next: Label[] = []
      const choose = (
        label: Label,
        task: number,
        worth: number,
        profit: number,
        cost: number,
        learner: Learner
      ): void => {
        if (required[scenario] && required[scenario].task !== task) return
        const isKept = going[member] && matches(issued[scenario], site.index, task, from?.index ?? NONE)
        const kept = isKept ? prices.perKept : 0
        let to = isLast ? next.at(0) : next.find((other) => other.learner === learner)
        if (!to) next.push((to = labelOf(learner)))
        profit += kept - (going[member] ? leaving : 0)
        to.before = Math.max(to.before, label.before + profit)
        label.choices.push({ task, profit, worth: worth + kept, cost, to, rank: 0 })
      }
      for (const label of labels[member]) {
        const { learner } = label
        label.choices = []
        for (const course of going[member] ? learner.courses : []) {
          const { cost, task, wait } = course
          if (wait > move.wait || room[task] === 0 || cost > query.costCap) continue
          const worth = this.trainingWorth(course, scenario)
          const profit = worth + move.profit[task] - prices.perCost * cost
          choose(
            label,
            task,
            worth + move.worth[task],
            profit,
            cost,
            isLast ? learner : this.courses.after(learner, course)
          )
        }
        choose(label, NONE, 0, going[member] ? -prices.perSpare : 0, 0, learner)
      }
      return next
    })
    this.legs.push({ site: site.index, room, labels })
    const moved = isLast ? states : states.map((state, at) => (going[at] ? afterPost(state, site, null) : state))
    return { scenarioIndex: scenario, site, states: moved, labels: after }
  }
}

import { NONE } from '@shared/model/posts'
import type { Problem } from '@shared/model/problem'
import { delayOf } from '@shared/model/timing'
import type { Deadline } from '../../deadline'
import { matches, tasksIn } from '../model/blocks'
import { crewTasksOf, firstOf } from '../model/outset'
import type { TourBuilder } from '../model/tour'
import { Courses, type Course, type Learner } from './courses'
import { CrewBounds } from './crew-bounds'
import { CrewDescent, positionAfter, type Position, type Route } from './crew-descent'
import type { MovePrices } from './move-prices'
import { NextMoves, type Listing, type NextMove } from './next-moves'
import { TIE, type Query, type Subproblem } from './query'
import { RouteTasks, type Label, type Leg } from './route-tasks'
import type { SiteBounds } from './site-bounds'
import { Staffing } from './staffing'

/** The routes that are always looked at where tours are listed, or where a crew with pins has no tour yet. */
const LEAST_ROUTES = 512
/** Sums of profits that were taken in another order differ by up to this. */
const SUM_ROUNDING = 1e-11

/** A next move: a route, and how long the crew waits for its learners or else the crew task that it takes. */
interface Move {
  route: Route
  wait: number
  crewTask: number
  /** On the profit of the whole tour. */
  bound: number
}

const labelOf = (learner: Learner): Label => ({ learner, before: -Infinity, after: 0, tolledAfter: 0, choices: [] })

/**
 * Prices a crew. A descent finds a good tour, and often proves it the best. Otherwise branch and bound over the crew's routes
 * follows. Once each site and departure is fixed, every member's best tasks can be found alone, which bounds the route.
 * `RouteTasks` then fits the members into the posts that the sites have.
 */
export class CrewPricer implements Subproblem {
  private readonly courses: Courses
  private readonly staffing: Staffing
  private readonly bounds: CrewBounds
  private readonly descent: CrewDescent
  private readonly next: NextMoves
  private readonly legs: Leg[] = []
  private query!: Query
  private most: number | undefined
  private routesLeft = 0

  constructor(
    private readonly problem: Problem,
    private readonly prices: MovePrices,
    siteBounds: SiteBounds,
    private readonly deadline: Deadline
  ) {
    this.courses = new Courses(problem)
    this.staffing = new Staffing(problem, prices)
    this.bounds = new CrewBounds(problem, prices, siteBounds, this.staffing)
    this.descent = new CrewDescent(problem, prices, siteBounds, this.courses, this.staffing, this.bounds)
    this.next = new NextMoves(problem, prices, this.staffing, this.bounds, this.descent)
  }

  search(query: Query, most?: number): void {
    const { block } = query
    const learners = block.members.map((member) => this.courses.startOf(member))
    const start = {
      scenarioIndex: block.start.scenarioIndex,
      site: block.start.site,
      states: block.members.map((m) => m.start)
    }
    this.query = this.staffing.query = query
    this.most = most
    this.bounds.prepare(block, learners)
    this.deadline.spend(1 + this.problem.siteList.length / 4)
    let ceiling = Infinity
    if (most === undefined) {
      const tour = this.descent.descend(start, learners, query.need)
      if (tour && tour.profit > query.need + TIE) {
        query.need = tour.profit
        query.found.push(tour.moves)
      }
      ceiling = this.descent.ceiling
      if (ceiling <= query.need + SUM_ROUNDING) return
    }
    const mustSearch = most !== undefined || query.need === -Infinity
    this.routesLeft = mustSearch ? Math.max(LEAST_ROUTES, query.routes) : query.routes
    if (this.routesLeft === 0) query.unexplored = ceiling
    else
      this.explore(
        start,
        learners.map((learner) => [{ ...labelOf(learner), before: 0 }]),
        0
      )
    query.unexplored = Math.min(query.unexplored, ceiling)
  }

  /** What any mover could do in a scenario after the moves of `builder`, and a bound on what sitting it out leads to. */
  nextMoves(query: Query, builder: TourBuilder, listing: Listing): { moves: NextMove[]; sittingOut: number } {
    const { members } = query.block
    const { moves } = builder.tour
    let learners = members.map((member) => this.courses.startOf(member))
    this.staffing.query = query
    if (listing.looksAhead) this.bounds.prepare(query.block, learners)
    else this.bounds.prepareOneMove(query.block, learners)
    for (let at = 1; at < moves.length; at += members.length + 1) {
      learners = this.courses.afterMove(learners, moves.slice(at, at + members.length))
    }
    this.deadline.spend((members.length * this.problem.siteList.length) / 8)
    const sittingOut = listing.looksAhead ? this.next.afterSittingOut(builder, listing.scenario) : 0
    return { moves: this.next.list(builder, learners, listing), sittingOut }
  }

  /** `labels` are what each member may have learned by now, and `soFar` bounds the profit up to here. */
  private explore(position: Position, labels: Label[][], soFar: number): void {
    const { legs, query } = this
    const { requiredIn } = query.block
    const moves: Move[] = []
    for (let scenario = position.scenarioIndex + 1; scenario < this.problem.periods.length; scenario++) {
      this.addMoves(this.descent.routes(position, scenario, query.need + TIE - soFar), labels, soFar, moves)
      if (requiredIn & (1 << scenario)) break
    }
    for (const move of moves.sort((a, b) => b.bound - a.bound)) {
      if (move.bound <= query.need + TIE || query.found.length > (this.most ?? Infinity)) return
      const spent = --this.routesLeft < 0 || this.deadline.missed
      if (spent && move !== moves[0]) return void (query.unexplored = Math.max(query.unexplored, move.bound))
      const { site } = move.route
      const after = this.addLeg(labels, move)
      const tasks = new RouteTasks(query, legs)
      if (requiredIn >> (site.scenarioIndex + 1) === 0) tasks.search(this.most)
      this.deadline.spend(legs.length * labels.length + tasks.steps / 64)
      if (tasks.bound + this.bounds.onward[site.index] > query.need + TIE) {
        this.explore(positionAfter(position, move.route), after, tasks.bound)
      }
      legs.pop()
    }
  }

  private trainingWorth({ utility }: Course, scenario: number): number {
    return this.prices.perFitness * this.problem.rates[scenario].utilityRate * utility
  }

  /** Adds the moves along one scenario's routes that might lead above the need. */
  private addMoves(routes: Route[], labels: Label[][], soFar: number, moves: Move[]): void {
    if (routes.length === 0) return
    const { descent, prices, problem, query, staffing } = this
    const { members } = query.block
    const tasks = problem.taskList.length
    const scenario = routes[0].site.scenarioIndex
    const untaught = labels.map((own) => own.reduce((most, { before }) => Math.max(most, before), -Infinity))
    const { waits, taught } = this.byWait(labels, scenario)
    for (const route of routes) {
      const { earliest, going, origin, site, travel } = route
      const afterwards = this.bounds.afterwards[site.index] - route.leaving
      const add = (wait: number, crewTask: number, profit: number): void => {
        const bound = Math.min(profit + afterwards, soFar + route.most)
        if (bound > query.need + TIE) moves.push({ route, wait, crewTask, bound })
      }
      const crewTasks = crewTasksOf(problem, query.block, scenario, going)
      for (let task = 0; crewTasks >> task; task++) {
        if (crewTasks & (1 << task)) add(0, task, soFar + staffing.together(route, task, descent.reliefAt(route, 0)))
      }
      for (let wave = 0; wave < waits.length; wave++) {
        const relief = descent.reliefAt(route, waits[wave])
        if (Number.isNaN(relief)) break
        // Waiting longer is free while the crew still arrives as the period begins.
        if (wave + 1 < waits.length && delayOf(site, earliest + waits[wave + 1], travel) === 0) continue
        const pay = problem.taskList.map((_, task) => staffing.payAt(site.index, task, relief))
        let profit = 0
        for (let at = 0; at < members.length; at++) {
          const goes = going & (1 << at)
          let best = goes ? untaught[at] - prices.perSpare : untaught[at]
          const first = (wave * members.length + at) * tasks
          for (let task = 0; task < tasks && goes; task++) {
            if (taught[first + task] + pay[task] > best) best = taught[first + task] + pay[task]
          }
          const issued = prices.perKept > 0 && goes ? members[at].issued[scenario] : undefined
          if (issued && matches(issued, site.index, issued.task, origin)) {
            const same = issued.task === NONE ? untaught[at] : taught[first + issued.task] + pay[issued.task]
            best = Math.max(best, same + prices.perKept)
          }
          profit += best
        }
        add(waits[wave], NONE, profit)
      }
    }
  }

  /** The waits that some course needs, and by wait, member and task the best profit of being trained by then. */
  private byWait(labels: Label[][], scenario: number): { waits: number[]; taught: number[] } {
    const { prices, query } = this
    const tasks = this.problem.taskList.length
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

  /** Adds the move to the route, with each member's choices in it. Returns their labels after it. */
  private addLeg(labels: Label[][], { crewTask, route, wait }: Move): Label[][] {
    const { prices, problem, query, staffing } = this
    const { earliest, going, origin, site, travel } = route
    const { members } = query.block
    const scenario = site.scenarioIndex
    const isLast = this.bounds.onward[site.index] === -Infinity
    const relief = this.descent.reliefAt(route, wait)
    const worthOf = (task: number): number => prices.perFitness * relief * problem.taskList[task].urgency
    const room = problem.taskList.map((_, task) =>
      task === crewTask ? members.length : Math.max(0, Math.min(members.length, staffing.roomAt(site.index, task)))
    )
    // The relief must be that of the real departure, so someone has to need the whole wait.
    const needsSlowest = this.bounds.mayGainByWaiting(site, route.stay) && delayOf(site, earliest + wait, travel) > 0
    const after = members.map((member, at) => {
      const { issued, required } = member
      const goes = (going & (1 << at)) !== 0
      const next: Label[] = []
      const choose = (label: Label, task: number, worth: number, profit: number, course?: Course): void => {
        if (required[scenario] && required[scenario].task !== task) return
        const kept = goes && matches(issued[scenario], site.index, task, origin) ? prices.perKept : 0
        const learner = course && !isLast ? this.courses.after(label.learner, course) : label.learner
        let to = isLast ? next.at(0) : next.find((other) => other.learner === learner)
        if (!to) next.push((to = labelOf(learner)))
        profit += kept - (goes ? route.leaving / route.goers : 0)
        to.before = Math.max(to.before, label.before + profit)
        const justifies = task !== NONE && (!needsSlowest || (course?.wait ?? 0) === wait)
        label.choices.push({ task, profit, worth: worth + kept, cost: course?.cost ?? 0, justifies, to, rank: 0 })
      }
      for (const label of labels[at]) {
        label.choices = []
        if (goes && crewTask !== NONE) {
          if (at !== firstOf(going)) choose(label, crewTask, 0, 0)
          else choose(label, crewTask, worthOf(crewTask), staffing.payAt(site.index, crewTask, relief))
          continue
        }
        for (const course of goes ? label.learner.courses : []) {
          const { cost, task } = course
          if (course.wait > wait || room[task] === 0 || cost > query.costCap) continue
          if (!(tasksIn(member, scenario) & (1 << task))) continue
          const worth = this.trainingWorth(course, scenario)
          const profit = worth + staffing.payAt(site.index, task, relief) - prices.perCost * cost
          choose(label, task, worth + worthOf(task), profit, course)
        }
        choose(label, NONE, 0, goes ? -prices.perSpare : 0)
      }
      return next
    })
    this.legs.push({ site: site.index, room, labels, needsSlowest })
    return after
  }
}

import { restingAsOne } from '@shared/model/crews'
import { NONE } from '@shared/model/posts'
import type { Problem, ProblemSite } from '@shared/model/problem'
import { routesFrom } from '@shared/model/routes'
import { delayOf } from '@shared/model/timing'
import { afterPost, siteAfter, siteLeftFor, type TourState, type Whereabouts } from '@shared/model/tour'
import { outsetOf, type Outset } from '../model/outset'
import type { Courses, Learner } from './courses'
import type { CrewBounds } from './crew-bounds'
import type { MovePrices } from './move-prices'
import { TIE } from './query'
import type { SiteBounds } from './site-bounds'
import type { Staffing, Visit } from './staffing'

/** Where a crew and each of its members are. */
export interface Position extends Whereabouts {
  states: readonly TourState[]
}

/** A site that a crew can go to next. */
export interface Route extends Visit, Outset {
  travel: number
  /** The price of leaving the origin, for all who go. */
  leaving: number
  /** A bound on the profit of this move and all after it. */
  most: number
}

interface Step {
  route: Route
  tasks: number[]
  profit: number
  cost: number
}

export function positionAfter({ states }: Position, { going, site }: Route): Position {
  const moved = states.map((state, at) => (going & (1 << at) ? afterPost(state, site, null) : state))
  return { scenarioIndex: site.scenarioIndex, site: siteAfter(states[0], site), states: restingAsOne(moved) }
}

/**
 * Makes a crew's tour one move at a time, each the best for its own profit plus the bound on what follows. Where the bounds are
 * exact this is the best tour, and its first move shows that.
 */
export class CrewDescent {
  /** After `descend`: no tour has more profit than this. */
  ceiling = 0

  constructor(
    private readonly problem: Problem,
    private readonly prices: MovePrices,
    private readonly siteBounds: SiteBounds,
    private readonly courses: Courses,
    private readonly staffing: Staffing,
    private readonly bounds: CrewBounds
  ) {}

  /** The routes in one scenario whose bound is above `floor`. */
  routes(position: Position, scenario: number, floor: number): Route[] {
    const { bounds, problem, staffing } = this
    const { block, usage } = staffing.query
    const from = siteLeftFor(position, scenario)
    const isFirst = position.scenarioIndex === block.start.scenarioIndex
    if (!isFirst && !from && !(bounds.fromBase[scenario] > floor)) return []
    const mayLeave = from ? usage.roomIn(usage.objective.rows.ofLeaving[from.index]) : Infinity
    const { hours, sites } = routesFrom(problem, from?.id ?? block.base, scenario)
    const routes: Route[] = []
    for (let at = 0; at < sites.length; at++) {
      const site: ProblemSite = problem.siteList[sites[at]]
      const outset = outsetOf(problem, block, position.states, from, site)
      if (!outset || outset.goers > mayLeave) continue
      const { earliest, goers, going, stay } = outset
      const leaving = from ? goers * this.prices.leaving[from.index] : 0
      const origin = from?.index ?? NONE
      const route = { site, origin, going, sure: going, goers, earliest, stay, travel: hours[at], leaving, most: 0 }
      if (!staffing.allows(route)) continue
      route.most = bounds.move(route, earliest, hours[at], stay) - leaving + bounds.afterwards[site.index]
      if (route.most > floor) routes.push(route)
    }
    return routes
  }

  /** Undefined if it finds no tour, as it may where the crew has pins, or no first move can lead above `need`. */
  descend(start: Position, first: readonly Learner[], need: number): { moves: number[]; profit: number } | undefined {
    const { block, costCap } = this.staffing.query
    const moves: number[] = []
    let [position, learners, profit, money] = [start, first, 0, costCap]
    let best: { moves: number[]; profit: number } | undefined
    for (let floor = need; ;) {
      const step = this.bestStep(position, learners, floor, money)
      if (!step) return best
      const { route, tasks } = step
      moves.push(route.site.index, ...tasks)
      profit += step.profit
      money -= step.cost
      const mayStop = block.requiredIn >> (route.site.scenarioIndex + 1) === 0
      if (mayStop && !(best && best.profit >= profit)) best = { moves: [...moves], profit }
      floor = Math.max(need, best?.profit ?? need) - profit
      if (!(this.bounds.onward[route.site.index] > floor + TIE)) return best
      position = positionAfter(position, route)
      learners = this.courses.afterMove(learners, tasks)
    }
  }

  private bestStep(position: Position, learners: readonly Learner[], floor: number, money: number): Step | undefined {
    const { block } = this.staffing.query
    const { afterwards } = this.bounds
    let best: Step | undefined
    let most = floor + TIE
    let ceiling = floor
    for (let scenario = position.scenarioIndex + 1; scenario < this.problem.periods.length; scenario++) {
      for (const route of this.routes(position, scenario, most).sort((a, b) => b.most - a.most)) {
        if (route.most <= most) break
        for (const wait of this.waits(route, learners)) {
          const hoped = this.staff(route, learners, wait, money) + afterwards[route.site.index]
          if (!(hoped > most)) continue
          ceiling = Math.max(ceiling, hoped)
          let step = this.stepOf(route, learners, wait, hoped - afterwards[route.site.index])
          if (step.cost > money)
            step = this.stepOf(route, learners, wait, this.staff(route, learners, wait, money / route.goers))
          if (!(step.profit + afterwards[route.site.index] > most)) continue
          best = step
          most = step.profit + afterwards[route.site.index] + TIE
        }
      }
      if (block.requiredIn & (1 << scenario)) break
    }
    if (position.scenarioIndex === block.start.scenarioIndex) this.ceiling = Math.max(ceiling, most - TIE)
    return best
  }

  /** The waits for learners that are worth trying. Waiting longer is free while the crew still arrives as the period begins. */
  waits({ earliest, going, site, travel }: Route, learners: readonly Learner[]): number[] {
    const waits = [0]
    for (let at = 0; at < learners.length; at++) {
      if (!(going & (1 << at))) continue
      for (const { task, wait } of learners[at].courses) {
        if (wait === 0 || waits.includes(wait) || this.staffing.roomAt(site.index, task) < 1) continue
        if (delayOf(site, earliest + wait, travel) > 0) waits.push(wait)
        else waits[0] = Math.max(waits[0], wait)
      }
    }
    return waits
  }

  reliefAt({ earliest, site, stay, travel }: Route, wait: number): number {
    return this.siteBounds.reliefOfStay(site.index, earliest + wait, travel, stay)
  }

  private staff(route: Route, learners: readonly Learner[], wait: number, costCap: number): number {
    return this.staffing.best(route, this.reliefAt(route, wait), learners, wait, costCap) - route.leaving
  }

  /** The tasks last staffed. They may need less than the wait that was allowed for, which changes their relief. */
  private stepOf(route: Route, learners: readonly Learner[], allowed: number, profit: number): Step {
    const { taskList } = this.problem
    const tasks = learners.map((_, at) => this.staffing.tasks[at])
    let [cost, wait, urgency] = [0, 0, 0]
    tasks.forEach((task, at) => {
      if (task === NONE) return
      const course = learners[at].byTask[task]
      urgency = taskList[task].urgency + (course ? urgency : 0)
      cost += course?.cost ?? 0
      wait = Math.max(wait, course?.wait ?? 0)
    })
    const more = wait === allowed ? 0 : this.reliefAt(route, wait) - this.reliefAt(route, allowed)
    return { route, tasks, profit: profit + this.prices.perFitness * urgency * more, cost }
  }
}

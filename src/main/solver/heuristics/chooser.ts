import { responseDay } from '@shared/model/needs'
import type { Draft } from './draft'
import { Ranking } from './ranking'
import { FIGURES } from './training-table'

/** A post's value to a person is its own score, less these. */
export interface Charges {
  /** By post. */
  readonly posts: Float64Array
  /** No more than the least of `posts`. */
  lowest: number
  /** For each unit of training cost. */
  perCost: number
}

export function noCharges(draft: Draft): Charges {
  return { posts: new Float64Array(draft.room.length), lowest: 0, perCost: 0 }
}

/** From this many routes on, ranked posts are quicker than a look at each route. */
const MANY_ROUTES = 48

/** Finds the best next post for one person in a draft, among those that break no rule. */
export class Chooser {
  onlyBelowMinimum = false
  /** Settles for the first site with a post, when time has run out. */
  hasty = false

  /** Of the post that was last found. */
  value = 0
  gain = 0
  cost = 0
  private post = -1
  private term = 0

  private readonly taskValues: Float64Array
  private ranking?: Ranking

  constructor(
    readonly draft: Draft,
    readonly charges = noCharges(draft),
    private readonly manyRoutes = MANY_ROUTES
  ) {
    this.taskValues = new Float64Array(draft.tables.taskCount)
  }

  /** Whether there is a post worth more than `floor`. Of equal posts it finds the first in the case's order. */
  find(person: number, scenario: number, floor = -Infinity): boolean {
    const { draft } = this
    const from = draft.lastSite[person]
    if (from >= 0 && draft.mayLeave[from] <= 0) return false
    const origin = draft.tables.originOf(person, from, scenario)
    return origin >= 0 && this.scan(person, scenario, origin, floor)
  }

  /** To be called when posts have opened again, charges have fallen or `onlyBelowMinimum` has changed. */
  restart(): void {
    this.ranking?.forget()
  }

  /** Gives the person the post that was last found, and returns it. */
  take(person: number): number {
    this.draft.take(person, this.post, this.gain, this.cost)
    return this.post
  }

  private scan(person: number, scenario: number, origin: number, floor: number): boolean {
    const { charges, draft, taskValues } = this
    const { tables } = draft
    const { days, hoursPerDay, routes, taskCount, training } = tables
    const { figures } = training
    const row = training.rowOf(person, draft.tasksHeld[person], draft.postsHeld[person])
    const utilityLow = tables.utilityLow[scenario]
    const utilityRate = tables.utilityRate[scenario]

    let tasks = 0
    let bestTask = -1
    for (let task = 0, at = row; task < taskCount; task++, at += FIGURES) {
      if (!(tables.tasksOf[person] & (1 << task)) || draft.cost + figures[at + 1] > tables.spendingLimit) continue
      if (figures[at] > days * hoursPerDay) continue
      tasks |= 1 << task
      const value = (figures[at + 2] - utilityLow) * utilityRate - charges.perCost * figures[at + 1]
      taskValues[task] = value
      if (bestTask < 0 || value > taskValues[bestTask]) bestTask = task
    }

    if (tasks === 0) return false

    this.value = floor
    this.post = -1
    if (routes.start[origin + 1] - routes.start[origin] < this.manyRoutes) {
      this.scanRoutes(person, origin, row, tasks, taskValues[bestTask] - charges.lowest)
    } else {
      this.scanRanked(person, scenario, origin, row, bestTask)
      for (let rest = tasks & ~(1 << bestTask); rest !== 0 && !(this.hasty && this.post >= 0); rest &= rest - 1) {
        this.scanRanked(person, scenario, origin, row, 31 - Math.clz32(rest & -rest))
      }
    }
    if (this.post < 0) return false
    const at = row + (this.post % taskCount) * FIGURES
    this.cost = figures[at + 1]
    this.gain = this.term - tables.vacantTerm[tables.siteOf[this.post]] + (figures[at + 2] - utilityLow) * utilityRate
    return true
  }

  /** Keeps the post if it is the best so far. */
  private weigh(site: number, task: number, responseHours: number): void {
    const { days, hoursPerDay, penaltyTerm, taskCount } = this.draft.tables
    const day = responseDay(responseHours, hoursPerDay)
    if (day >= days) return
    const post = site * taskCount + task
    const term = penaltyTerm[site * days + (day | 0)]
    const value = term + this.taskValues[task] - this.charges.posts[post]
    if (value < this.value || (value === this.value && post > this.post)) return
    this.value = value
    this.post = post
    this.term = term
  }

  private scanRoutes(person: number, origin: number, row: number, tasks: number, headroom: number): void {
    const { missing, openTasks, tables } = this.draft
    const { routes, training } = tables
    const declined = tables.declined[person]
    for (let route = routes.start[origin], end = routes.start[origin + 1]; route < end; route++) {
      if (routes.promise[route] + headroom < this.value) break
      const site = routes.site[route]
      let open = openTasks[site] & tasks
      if (open === 0 || (this.onlyBelowMinimum && missing[site] <= 0) || declined?.has(site)) continue
      for (; open !== 0; open &= open - 1) {
        const task = 31 - Math.clz32(open & -open)
        this.weigh(site, task, training.figures[row + task * FIGURES] + routes.hours[route])
      }
      if (this.hasty && this.post >= 0) break
    }
  }

  private scanRanked(person: number, scenario: number, origin: number, row: number, task: number): void {
    const { missing, openTasks, tables } = this.draft
    const hours = tables.training.figures[row + task * FIGURES]
    const soonest = responseDay(hours + tables.routes.nearest[origin], tables.hoursPerDay)
    if (soonest >= tables.days) return
    const ranking = (this.ranking ??= new Ranking(this.draft, this.charges.posts))
    const { ceiling, next, site: sites } = ranking.chainOf(scenario, task, soonest | 0)
    const travel = ranking.travelFrom(origin, scenario)
    const first = ranking.firstSite[scenario]
    const declined = tables.declined[person]
    for (let before = 0, link = next[0]; link !== 0; link = next[link]) {
      const most = ceiling[link] + this.taskValues[task]
      const site = sites[link]
      if (most < this.value || (most === this.value && site * tables.taskCount + task > this.post)) break
      if (!(openTasks[site] & (1 << task)) || (this.onlyBelowMinimum && missing[site] <= 0)) {
        next[before] = next[link]
        continue
      }
      before = link
      if (!declined?.has(site)) this.weigh(site, task, hours + travel[site - first])
      if (this.hasty && this.post >= 0) break
    }
  }
}

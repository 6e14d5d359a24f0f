import { responseDay } from '@shared/model/needs'
import type { Draft } from './draft'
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

  private readonly taskValues: Float64Array

  constructor(
    readonly draft: Draft,
    readonly charges = noCharges(draft)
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

  /** Gives the person the post that was last found, and returns it. */
  take(person: number): number {
    this.draft.take(person, this.post, this.gain, this.cost)
    return this.post
  }

  private scan(person: number, scenario: number, origin: number, floor: number): boolean {
    const { charges, draft, taskValues } = this
    const { missing, openTasks, tables } = draft
    const { days, hoursPerDay, penaltyTerm, routes, taskCount, training } = tables
    const { figures } = training
    const row = training.rowOf(person, draft.tasksHeld[person], draft.postsHeld[person])
    const utilityLow = tables.utilityLow[scenario]
    const utilityRate = tables.utilityRate[scenario]

    let tasks = 0
    let bestTask = -Infinity
    for (let task = 0, at = row; task < taskCount; task++, at += FIGURES) {
      if (!(tables.tasksOf[person] & (1 << task)) || draft.cost + figures[at + 1] > tables.spendingLimit) continue
      if (figures[at] > days * hoursPerDay) continue
      tasks |= 1 << task
      const value = (figures[at + 2] - utilityLow) * utilityRate - charges.perCost * figures[at + 1]
      taskValues[task] = value
      if (value > bestTask) bestTask = value
    }

    const declined = tables.declined[person]
    const headroom = bestTask - charges.lowest
    let best = floor
    let bestPost = -1
    let bestTerm = 0
    for (let route = routes.start[origin], end = routes.start[origin + 1]; route < end && tasks !== 0; route++) {
      if (routes.promise[route] + headroom < best) break
      const site = routes.site[route]
      let open = openTasks[site] & tasks
      if (open === 0 || (this.onlyBelowMinimum && missing[site] <= 0) || declined?.has(site)) continue
      const travel = routes.hours[route]
      for (; open !== 0; open &= open - 1) {
        const task = 31 - Math.clz32(open & -open)
        const day = responseDay(figures[row + task * FIGURES] + travel, hoursPerDay)
        if (day >= days) continue
        const post = site * taskCount + task
        const term = penaltyTerm[site * days + (day | 0)]
        const value = term + taskValues[task] - charges.posts[post]
        if (value < best || (value === best && post > bestPost)) continue
        best = value
        bestPost = post
        bestTerm = term - tables.vacantTerm[site]
      }
      if (this.hasty && bestPost >= 0) break
    }
    if (bestPost < 0) return false
    const at = row + (bestPost % taskCount) * FIGURES
    this.value = best
    this.post = bestPost
    this.cost = figures[at + 1]
    this.gain = bestTerm + (figures[at + 2] - utilityLow) * utilityRate
    return true
  }
}

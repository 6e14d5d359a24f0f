import { responseDay, spendingLimit } from '@shared/model/needs'
import type { Draft } from './draft'
import { FIGURES } from './training-table'

/**
 * Finds the best next post for one person in a draft, among those that break no rule.
 * A post's value is its own score, less the prices below, which are all 0 unless they are set.
 */
export class Chooser {
  /** By post. */
  readonly postPrices: Float64Array
  /** No more than the least of `postPrices`. */
  lowestPrice = 0
  /** For each unit of training cost. */
  costPrice = 0
  /** Added at a site that is below its minimum. */
  urgency = 0
  onlyBelowMinimum = false
  /** Settles for the first site with a post, when time has run out. */
  hasty = false

  /** Of the post that was last found. */
  value = 0
  private post = -1
  private gain = 0
  private cost = 0

  private readonly taskValues: Float64Array
  private readonly spendingLimit: number

  constructor(readonly draft: Draft) {
    this.postPrices = new Float64Array(draft.room.length)
    this.taskValues = new Float64Array(draft.tables.taskCount)
    this.spendingLimit = spendingLimit(draft.tables.problem.case.settings)
  }

  /** Whether there is a post worth more than `floor`. Of equal posts it finds the first in the case's order. */
  find(person: number, scenario: number, floor = -Infinity): boolean {
    const { draft } = this
    const { tables } = draft
    const from = draft.lastSite[person]
    if (from >= 0 && (draft.mayLeave[from] <= 0 || tables.scenarioOf[from] !== scenario - 1)) return false
    if ((from >= 0 && !tables.goesOn[person]) || !(tables.scenariosOf[person] & (1 << scenario))) return false
    const origin =
      from < 0 ? scenario * tables.baseCount + tables.baseOf[person] : tables.scenarioCount * tables.baseCount + from
    const { start } = tables.routes
    return start[origin] < start[origin + 1] && this.scan(person, scenario, origin, floor)
  }

  /** Gives the person the post that was last found. */
  take(person: number): void {
    this.draft.take(person, this.post, this.gain, this.cost)
  }

  private scan(person: number, scenario: number, origin: number, floor: number): boolean {
    const { draft, postPrices, taskValues, urgency } = this
    const { missing, openTasks, tables } = draft
    const { days, hoursPerDay, penaltyTerm, routes, taskCount, training } = tables
    const { figures } = training
    const row = training.rowOf(person, draft.tasksHeld[person], draft.postsHeld[person])
    const utilityLow = tables.utilityLow[scenario]
    const utilityRate = tables.utilityRate[scenario]

    let tasks = 0
    let bestTask = -Infinity
    for (let task = 0, at = row; task < taskCount; task++, at += FIGURES) {
      if (!(tables.tasksOf[person] & (1 << task)) || draft.cost + figures[at + 1] > this.spendingLimit) continue
      if (figures[at] > days * hoursPerDay) continue
      tasks |= 1 << task
      const value = (figures[at + 2] - utilityLow) * utilityRate - this.costPrice * figures[at + 1]
      taskValues[task] = value
      if (value > bestTask) bestTask = value
    }

    const declined = tables.declined[person]
    const headroom = bestTask + urgency - this.lowestPrice
    let best = floor
    let bestPost = -1
    let bestTerm = 0
    for (let route = routes.start[origin], end = routes.start[origin + 1]; route < end && tasks !== 0; route++) {
      if (routes.promise[route] + headroom < best) break
      const site = routes.site[route]
      let open = openTasks[site] & tasks
      if (open === 0 || (this.onlyBelowMinimum && missing[site] <= 0) || declined?.has(site)) continue
      const bonus = missing[site] > 0 ? urgency : 0
      const travel = routes.hours[route]
      for (; open !== 0; open &= open - 1) {
        const task = 31 - Math.clz32(open & -open)
        const day = responseDay(figures[row + task * FIGURES] + travel, hoursPerDay)
        if (day >= days) continue
        const post = site * taskCount + task
        const term = penaltyTerm[site * days + (day | 0)]
        const value = term + taskValues[task] + bonus - postPrices[post]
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

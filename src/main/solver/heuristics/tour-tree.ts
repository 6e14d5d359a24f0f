import { responseDay } from '@shared/model/needs'
import type { Charges } from './chooser'
import type { Draft } from './draft'
import { FIGURES } from './training-table'

/** 14 MB of steps, which are listed in a fraction of a second. */
const MOST_STEPS = 500_000

interface Tour {
  person: number
  site: number
  tasksHeld: number
  postsHeld: number
}

/**
 * Every way in which the tours of a draft can grow, scored once. It makes the same choices as a `Chooser`, several
 * times as fast, provided that a full post is charged infinitely. Only smaller cases fit.
 */
export class TourTree {
  private readonly posts = new Int32Array(MOST_STEPS)
  private readonly scores = new Float64Array(MOST_STEPS)
  private readonly costs = new Float64Array(MOST_STEPS)
  /** Where the steps of each branch begin. A branch is a person's start in a scenario, or the way on from a step. */
  private readonly branchStart: Int32Array
  private readonly roots: number
  /** By person: the step last taken. */
  private readonly lastStep: Int32Array
  private steps = 0
  private found = -1

  private constructor(
    private readonly draft: Draft,
    private readonly start: Draft,
    private readonly charges: Charges
  ) {
    this.roots = draft.tables.people * draft.tables.scenarioCount
    this.branchStart = new Int32Array(this.roots + MOST_STEPS + 1)
    this.lastStep = new Int32Array(draft.tables.people)
  }

  /** For a draft that is reset to `start` before each use. Undefined if there are too many tours. */
  static of(draft: Draft, start: Draft, charges: Charges): TourTree | undefined {
    const tree = new TourTree(draft, start, charges)
    return tree.grow() ? tree : undefined
  }

  find(person: number, scenario: number, floor: number): boolean {
    const { costs, draft, posts, scores } = this
    const { scenarioCount, scenarioOf, spendingLimit } = draft.tables
    const from = draft.lastSite[person]
    if (from >= 0 && (draft.mayLeave[from] <= 0 || scenarioOf[from] !== scenario - 1)) return false
    const branch =
      from === this.start.lastSite[person] ? person * scenarioCount + scenario : this.roots + this.lastStep[person]
    const { perCost, posts: postCharges } = this.charges
    const spent = draft.cost
    let best = floor
    let found = -1
    for (let step = this.branchStart[branch], end = this.branchStart[branch + 1]; step < end; step++) {
      const value = scores[step] - perCost * costs[step] - postCharges[posts[step]]
      if (value > best && spent + costs[step] <= spendingLimit) {
        best = value
        found = step
      }
    }
    this.found = found
    return found >= 0
  }

  take(person: number): number {
    const { siteOf, vacantTerm } = this.draft.tables
    const post = this.posts[this.found]
    this.lastStep[person] = this.found
    this.draft.take(person, post, this.scores[this.found] - vacantTerm[siteOf[post]], this.costs[this.found])
    return post
  }

  /** Breadth first, so that each branch ends where the next begins. */
  private grow(): boolean {
    const { lastSite, postsHeld, tables, tasksHeld } = this.start
    const tours: Tour[] = []
    for (let branch = 0; branch < this.roots + this.steps; branch++) {
      const person = Math.floor(branch / tables.scenarioCount)
      const isRoot = branch < this.roots
      const tour = isRoot
        ? { person, site: lastSite[person], tasksHeld: tasksHeld[person], postsHeld: postsHeld[person] }
        : tours[branch - this.roots]
      const scenario = isRoot ? branch % tables.scenarioCount : tables.scenarioOf[tour.site] + 1
      if (scenario < tables.scenarioCount && !this.addSteps(tour, scenario, tours)) return false
      this.branchStart[branch + 1] = this.steps
    }
    return true
  }

  private addSteps({ person, site: from, tasksHeld, postsHeld }: Tour, scenario: number, tours: Tour[]): boolean {
    const { mayLeave, openTasks, tables } = this.start
    const { days, routes, taskCount, training } = tables
    const origin = from >= 0 && mayLeave[from] <= 0 ? -1 : tables.originOf(person, from, scenario)
    if (origin < 0) return true
    const row = training.rowOf(person, tasksHeld, postsHeld)
    for (let route = routes.start[origin]; route < routes.start[origin + 1]; route++) {
      const site = routes.site[route]
      const open = tables.declined[person]?.has(site) ? 0 : openTasks[site] & tables.tasksOf[person]
      for (let task = 0, at = row; task < taskCount; task++, at += FIGURES) {
        const day = responseDay(training.figures[at] + routes.hours[route], tables.hoursPerDay)
        if (!(open & (1 << task)) || day >= days) continue
        if (this.steps === MOST_STEPS) return false
        const utilityTerm = (training.figures[at + 2] - tables.utilityLow[scenario]) * tables.utilityRate[scenario]
        this.posts[this.steps] = site * taskCount + task
        this.scores[this.steps] = tables.penaltyTerm[site * days + day] + utilityTerm
        this.costs[this.steps++] = training.figures[at + 1]
        tours.push({ person, site, tasksHeld: tasksHeld | (1 << task), postsHeld: postsHeld + 1 })
      }
    }
    return true
  }
}

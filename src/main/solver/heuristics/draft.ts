import type { Assignment } from '@shared/model/plan'
import { demandAt } from '@shared/model/problem'
import type { ScoredAssignment } from '@shared/model/tour'
import { sumOf } from '@shared/records'
import type { Tables } from './tables'

/** A plan that grows one post at a time, each the start of a tour or its next stop. */
export class Draft {
  /** By person: the site at which their tour ends so far, or −1. */
  readonly lastSite: Int32Array
  readonly tasksHeld: Int32Array
  readonly postsHeld: Int32Array
  /** By post. */
  readonly room: Int32Array
  /** By site: a bit for each task with room. */
  readonly openTasks: Int32Array
  /** By site: how many more may go on from it. */
  readonly mayLeave: Int32Array
  /** By site: how many more its minimum asks for. */
  readonly missing: Int32Array
  /** By scenario: its sites with room. */
  readonly openSites: Int32Array
  gain = 0
  cost = 0
  shortfall = 0
  /** All of the arrays above, so that one copy resets them. */
  private readonly state: Int32Array
  /** A person and a post for each assignment, in the order taken. */
  private readonly log: Int32Array
  private logged = 0

  /** `start` is in the order of each tour, and keeps every rule but 8, 9 and 10. */
  constructor(
    readonly tables: Tables,
    start: readonly ScoredAssignment[] = []
  ) {
    const { people, problem, scenarioCount, sites, taskCount } = tables
    this.state = new Int32Array(3 * people + sites.length * (taskCount + 3) + scenarioCount)
    let used = 0
    const part = (length: number): Int32Array => this.state.subarray(used, (used += length))
    this.lastSite = part(people).fill(-1)
    this.tasksHeld = part(people)
    this.postsHeld = part(people)
    this.room = part(sites.length * taskCount)
    this.openTasks = part(sites.length)
    this.mayLeave = part(sites.length)
    this.missing = part(sites.length)
    this.openSites = part(scenarioCount)
    sites.forEach((site, at) => {
      problem.case.tasks.forEach(({ id }, task) => {
        this.room[at * taskCount + task] = demandAt(site, id)
        if (demandAt(site, id) > 0) this.openTasks[at] |= 1 << task
      })
      this.mayLeave[at] = Math.min(site.redispatchLimit ?? people, people)
      this.missing[at] = site.minimum
      this.shortfall += site.minimum
      if (site.posts > 0) this.openSites[site.scenarioIndex]++
    })
    const posts = sumOf(sites, (site) => site.posts)
    this.log = new Int32Array(2 * Math.min(people * scenarioCount, posts))
    for (const { rescuer, site, task, gain, cost } of start) {
      this.take(tables.personOf(rescuer), tables.postOf(site, task), gain, cost)
    }
  }

  resetTo(other: Draft): void {
    this.state.set(other.state)
    if (other.logged > 0) this.log.set(other.log.subarray(0, other.logged))
    this.logged = other.logged
    this.gain = other.gain
    this.cost = other.cost
    this.shortfall = other.shortfall
  }

  take(person: number, post: number, gain: number, cost: number): void {
    const { scenarioOf, siteOf, taskCount } = this.tables
    const site = siteOf[post]
    const taskBit = 1 << (post - site * taskCount)
    if (this.lastSite[person] >= 0) this.mayLeave[this.lastSite[person]]--
    this.lastSite[person] = site
    this.tasksHeld[person] |= taskBit
    this.postsHeld[person]++
    if (--this.room[post] === 0 && (this.openTasks[site] &= ~taskBit) === 0) this.openSites[scenarioOf[site]]--
    if (this.missing[site]-- > 0) this.shortfall--
    this.gain += gain
    this.cost += cost
    this.log[this.logged++] = person
    this.log[this.logged++] = post
  }

  assignments(): Assignment[] {
    const { problem, sites, taskCount } = this.tables
    const { rescuers, tasks } = problem.case
    const whereabouts = rescuers.map((rescuer) => rescuer.base)
    const assignments: Assignment[] = []
    for (let at = 0; at < this.logged; at += 2) {
      const person = this.log[at]
      const post = this.log[at + 1]
      const site = sites[Math.floor(post / taskCount)]
      const origin = whereabouts[person]
      whereabouts[person] = site.id
      const task = tasks[post % taskCount].id
      assignments.push({ rescuer: rescuers[person].id, scenario: site.scenario.id, origin, site: site.id, task })
    }
    return assignments
  }
}

export interface Standing {
  shortfall: number
  gain: number
  cost: number
}

/** Rule 9 comes before fitness, and of equally fit plans the cheaper is better. */
export function isBetter(one: Standing, other: Standing): boolean {
  if (one.shortfall !== other.shortfall) return one.shortfall < other.shortfall
  return Math.abs(one.gain - other.gain) > 1e-12 * one.gain ? one.gain > other.gain : one.cost < other.cost
}

import { reliefGain, utilityGain } from '@shared/model/gain'
import { objectionToMove, objectionToTask } from '@shared/model/objections'
import { NONE, postIndex } from '@shared/model/posts'
import type { Problem } from '@shared/model/problem'
import { routesFrom } from '@shared/model/routes'
import { delayOf, inTime, readyAt } from '@shared/model/timing'
import * as tour from '@shared/model/tour'

/** Past this many, which take 24 MB, choices are worked out again each time. */
const MOST_KEPT = { inAll: 1_000_000, forEachPerson: 2_000 }
const CHOICES_PER_NODE = 5

/**
 * Remembers the evaluated moves of people who travel alone, since the swarm tries the same ones in plan after plan.
 * A node is a point in one person's tour, and a choice is a post that they could take from there.
 */
export class TourTree {
  /** By choice. */
  readonly posts: Int32Array
  readonly gains: Float64Array
  readonly costs: Float64Array
  /** By choice: the node that it leads to, or NONE until it has been taken. */
  readonly next: Int32Array
  /** The choices last listed are those from `first` up to `end`. They leave the site `from`, or the base (NONE). */
  first = 0
  end = 0
  from = NONE

  private readonly states: tour.TourState[] = []
  /** For each node and scenario: `first` + 1, `end` and `from`; all 0 until they are listed. */
  private readonly lists: Int32Array
  private kept = 0
  private readonly mostKept: number
  private readonly mostNodes: number

  constructor(readonly problem: Problem) {
    this.mostKept = Math.min(MOST_KEPT.inAll, MOST_KEPT.forEachPerson * problem.rescuers.size)
    this.mostNodes = this.mostKept / CHOICES_PER_NODE
    // The last list that is kept may pass the limit, and a list that is not kept goes behind it.
    const size = this.mostKept + 2 * problem.open.length
    this.posts = new Int32Array(size)
    this.gains = new Float64Array(size)
    this.costs = new Float64Array(size)
    this.next = new Int32Array(size)
    this.lists = new Int32Array(3 * this.mostNodes * problem.periods.length)
  }

  /** A node for this state, or NONE when the tree is full. */
  add(state: tour.TourState): number {
    return this.states.length < this.mostNodes && this.kept < this.mostKept ? this.states.push(state) - 1 : NONE
  }

  stateOf(node: number): tour.TourState {
    return this.states[node]
  }

  /** Lists the node's choices. A list that is not kept leaves out posts with no `room`. */
  listFor(node: number, scenario: number, room: Float64Array): void {
    const { lists } = this
    const at = 3 * (node * this.problem.periods.length + scenario)
    if (lists[at] === 0) return this.listAnew(node, scenario, room, at)
    this.first = lists[at] - 1
    this.end = lists[at + 1]
    this.from = lists[at + 2]
  }

  private listAnew(node: number, scenario: number, room: Float64Array, at: number): void {
    const keep = this.kept < this.mostKept
    this.list(this.states[node], scenario, keep ? this.problem.open : room)
    if (!keep) return
    this.lists.set([this.first + 1, this.end, this.from], at)
    this.kept = this.end
  }

  /** The list is good until the next one is made. */
  list(state: tour.TourState, scenario: number, room: ArrayLike<number>): void {
    const { problem } = this
    this.first = this.end = this.kept
    this.from = tour.siteLeftFor(state, scenario)?.index ?? NONE
    if (!tour.mayServeIn(problem, state, scenario)) return
    const { sites, hours } = routesFrom(problem, tour.originFor(state, scenario), scenario)
    const earliest = tour.earliestFor(problem, state, scenario)
    for (const task of sites.length ? problem.taskList : []) {
      if (objectionToTask(problem, state.rescuer, task, problem.periods[scenario])) continue
      const { trainingHours, cost, utility } = tour.trainingTotals(problem, state, task)
      const ready = readyAt(problem, earliest, trainingHours)
      const learned = utilityGain(problem, scenario, utility)
      for (let route = 0; route < sites.length; route++) {
        const site = problem.siteList[sites[route]]
        const post = postIndex(problem, site, task)
        if (room[post] < 1 || objectionToMove(problem, state, site)) continue
        const delay = delayOf(site, ready, hours[route])
        if (!inTime(problem, site, delay)) break
        const stay = tour.stayAt(state, site)
        if (stay && !inTime(problem, site, delay, stay)) continue
        this.posts[this.end] = post
        this.gains[this.end] = reliefGain(problem, site, task, delay, stay) + learned
        this.costs[this.end] = cost
        this.next[this.end++] = NONE
      }
    }
  }
}

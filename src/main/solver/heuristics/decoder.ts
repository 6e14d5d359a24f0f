import type { Deadline } from '../deadline'
import { Chooser, noCharges, type Charges } from './chooser'
import { Draft } from './draft'
import { bestGains, hasSurplus } from './surplus'
import type { Tables } from './tables'
import { TourTree } from './tour-tree'

/**
 * A position holds a charge on training cost, a reward for filling a minimum and a choice of who goes first; then, for
 * each scenario and for each site, a charge on all its posts and one on each task.
 */
const [COST, MINIMUM, ORDER, FIRST_SCENARIO] = [0, 1, 2, 3]

/** How far a coordinate of 1 moves a post's charge, as a share of the two weights together. Broad moves matter most. */
const REACH = { scenario: 0.15, task: 0.06, site: 0.06, post: 0.02, minimum: 1 }
/** The charge on every post at the centre of the swarm, on the same scale. */
const CENTRE = 0.1
/** How far a coordinate of 1 moves the charge on cost, as a share of the usual gain for each unit spent. */
const COST_REACH = 0.6

/**
 * With people to spare, first come is not best served. Posts are then offered in rounds, each with a lower floor on what
 * they must gain over their charges, and the charges start from what those left at home would gain, so they move less.
 */
const SURPLUS = { floors: [0.05, 0.02, 0, -0.03, -0.1], reach: 0.5, trials: 4, sample: 200, shareOfTime: 0.2 }

const PEOPLE_BETWEEN_CLOCKS = 256

export function dimensionsOf({ scenarioCount, sites, taskCount }: Tables): number {
  return FIRST_SCENARIO + (scenarioCount + sites.length) * (1 + taskCount)
}

function highestFirst(values: Float64Array): Int32Array {
  return Int32Array.from(values.keys()).sort((a, b) => values[b] - values[a] || a - b)
}

/**
 * Turns a particle's position into a plan. Scenario by scenario, each person takes the open post that gains most over
 * its charges, if any does; then whoever is left fills what is left. So every position is a plan that keeps the rules.
 */
export class Decoder {
  /** The plan last decoded. */
  readonly draft: Draft
  private readonly charges: Charges
  private readonly chooser: Chooser
  private readonly finder: Chooser | TourTree
  /** People in the order in which they choose: first those who gain most, or most for the money. */
  private readonly orders: { byGain: Int32Array; byThrift: Int32Array }
  private readonly scoreRange: number
  /** By post: its charge at the centre of the swarm, over that of leaving it vacant. */
  private readonly centres: Float64Array
  private gainPerCost = 0
  private minimumReward = 0
  private reach: number
  private floors = [0]

  constructor(
    private readonly start: Draft,
    private readonly deadline: Deadline,
    listTours = true
  ) {
    const { weights } = start.tables.problem.case.settings
    this.scoreRange = weights.penalty + weights.utility || 1
    this.reach = this.scoreRange
    this.draft = new Draft(start.tables)
    this.charges = noCharges(start)
    this.centres = new Float64Array(start.room.length).fill(CENTRE * this.scoreRange)
    this.chooser = new Chooser(this.draft, this.charges)
    this.orders = this.rankPeople()
    this.finder = (listTours && TourTree.of(this.draft, start, this.charges)) || this.chooser
    if (hasSurplus(start.tables)) this.centreOnSurplus()
  }

  decode(position: Float32Array): Draft {
    this.draft.resetTo(this.start)
    this.setCharges(position)
    const order = position[ORDER] < 0 ? this.orders.byGain : this.orders.byThrift
    for (const floor of this.floors) this.offerPosts(order, floor * this.scoreRange)
    this.offerPosts(order, -Infinity)
    return this.draft
  }

  private rankPeople(): Decoder['orders'] {
    const { chooser, draft } = this
    const { people, scenarioCount, spendingLimit } = draft.tables
    const gains = new Float64Array(people)
    const thrifts = new Float64Array(people)
    let [gain, cost] = [0, 0]
    draft.resetTo(this.start)
    this.setCharges(new Float32Array(dimensionsOf(draft.tables)))
    for (let person = 0; person < people && !this.deadline.passed(); person++) {
      for (let scenario = 0; scenario < scenarioCount; scenario++) {
        if (!chooser.find(person, scenario)) continue
        gain += chooser.gain
        cost += chooser.cost
        gains[person] = Math.max(gains[person], chooser.gain)
        thrifts[person] = Math.max(thrifts[person], chooser.gain / (chooser.cost + 1e-9))
      }
    }
    const byGain = highestFirst(gains)
    if (spendingLimit === Infinity || cost === 0) return { byGain, byThrift: byGain }
    this.gainPerCost = gain / cost
    return { byGain, byThrift: highestFirst(thrifts) }
  }

  private centreOnSurplus(): void {
    const { centres, deadline, draft } = this
    const centre = new Float32Array(dimensionsOf(draft.tables))
    this.floors = SURPLUS.floors
    this.reach *= SURPLUS.reach
    for (let trial = 1; trial <= SURPLUS.trials && !deadline.passed(SURPLUS.shareOfTime); trial++) {
      this.decode(centre)
      const idle = this.orders.byGain.filter((person) => draft.postsHeld[person] === 0)
      const gains = bestGains(draft.tables, idle.subarray(0, SURPLUS.sample))
      centres.forEach((mean, post) => (centres[post] = mean + (gains[post] - mean) / trial))
    }
  }

  private setCharges(position: Float32Array): void {
    const { charges, scoreRange } = this
    const { missing, room, tables } = this.draft
    const { scenarioCount, scenarioOf, taskCount, vacantTerm } = tables
    this.minimumReward = scoreRange * REACH.minimum * Math.abs(position[MINIMUM])
    charges.perCost = this.gainPerCost * COST_REACH * Math.abs(position[COST])
    charges.lowest = Infinity
    this.chooser.restart()
    for (let site = 0, post = 0; site < scenarioOf.length; site++) {
      const shared = FIRST_SCENARIO + scenarioOf[site] * (1 + taskCount)
      const own = FIRST_SCENARIO + (scenarioCount + site) * (1 + taskCount)
      const level = REACH.scenario * position[shared] + REACH.site * position[own]
      const offset = vacantTerm[site] - (missing[site] > 0 ? this.minimumReward : 0)
      for (let task = 1; task <= taskCount; task++, post++) {
        const share = level + REACH.task * position[shared + task] + REACH.post * position[own + task]
        charges.posts[post] = room[post] > 0 ? offset + this.centres[post] + this.reach * share : Infinity
        charges.lowest = Math.min(charges.lowest, charges.posts[post])
      }
    }
  }

  private offerPosts(order: Int32Array, floor: number): void {
    const { finder } = this
    const { missing, openSites, room, tables } = this.draft
    const { siteOf, taskCount } = tables
    const charges = this.charges.posts
    for (let scenario = 0; scenario < openSites.length; scenario++) {
      for (let at = 0; at < order.length && openSites[scenario] > 0; at++) {
        // One plan of a large case can outlast the time limit. Past it, only the filling of rule 10 is left to do.
        if (at % PEOPLE_BETWEEN_CLOCKS === 0 && finder === this.chooser && this.deadline.passed()) {
          this.chooser.hasty = true
          if (floor > -Infinity) return
        }
        if (!finder.find(order[at], scenario, floor)) continue
        const post = finder.take(order[at])
        const site = siteOf[post]
        if (room[post] === 0) charges[post] = Infinity
        if (missing[site] !== 0) continue
        for (let task = 0; task < taskCount; task++) charges[site * taskCount + task] += this.minimumReward
      }
    }
  }
}

import { stayOfAll } from '@shared/model/crews'
import { isRested } from '@shared/model/objections'
import { NONE } from '@shared/model/posts'
import type { Problem, ProblemSite } from '@shared/model/problem'
import { routesFrom } from '@shared/model/routes'
import type { Stay } from '@shared/model/timing'
import { opensFor, siteAfter, wayHome } from '@shared/model/tour'
import type { Block, Member } from '../model/blocks'
import { among } from '../model/outset'
import type { Learner } from './courses'
import { journeysAfter, steepens, type Journeys } from './journeys'
import type { MovePrices } from './move-prices'
import { TIE } from './query'
import type { SiteBounds } from './site-bounds'
import { HOPEFUL, type Staffing, type Visit } from './staffing'

/** Whether the member makes every move of their crew, so that the crew waits for their rest. */
function isAlwaysThere({ periods }: Problem, { start }: Block, member: Member): boolean {
  const isAlwaysFree = member.scenarios === 2 ** periods.length - 1 && !member.start.rescuer.declinedSites
  return start.scenarioIndex < 0 && member.goesAgain && isAlwaysFree
}

/** The position of the greatest value, or NONE unless that is above `floor`. */
function greatestAbove(values: Float64Array, floor: number): number {
  let best = NONE
  for (let at = 0; at < values.length; at++) {
    if (!(values[at] > floor)) continue
    best = at
    floor = values[at]
  }
  return best
}

function countOf(bits: number): number {
  let count = 0
  for (; bits; bits &= bits - 1) count++
  return count
}

/**
 * Bounds on the profit of a crew's moves, by dynamic programming over its sites, one scenario at a time from the last. Rest,
 * journeys, absences and the room at each site are exact. Training is taken to be free and instant, so where learning
 * decides nothing the bounds are exact too. They are −∞ where there can be no such move.
 */
export class CrewBounds {
  /** By site: of all the moves after one to that site, of which there is at least one. */
  readonly onward: Float64Array
  /** By site: the same, or 0 if that is more and the tour may end there. */
  readonly afterwards: Float64Array
  /** By scenario: of a move in it from the base that is not the first, with all that follows. */
  readonly fromBase: Float64Array

  private readonly sitesOf: ProblemSite[][]
  private readonly steep: boolean[]
  /** By site: the last question to `move` in this search, and its answer. */
  private readonly asked: { relief: number; going: number; sure: number; origin: number; profit: number }[]
  /** By scenario, once they are needed. */
  private readonly journeys: Journeys[] = []
  private block!: Block
  private learners!: readonly Learner[]

  constructor(
    private readonly problem: Problem,
    private readonly prices: MovePrices,
    private readonly siteBounds: SiteBounds,
    private readonly staffing: Staffing
  ) {
    const { periods, siteList } = problem
    this.onward = new Float64Array(siteList.length)
    this.afterwards = new Float64Array(siteList.length)
    this.fromBase = new Float64Array(periods.length)
    this.sitesOf = periods.map((_, at) => siteList.filter(({ scenarioIndex }) => scenarioIndex === at))
    this.steep = siteList.map((site) => steepens(problem, site))
    this.asked = siteList.map(() => ({ relief: NaN, going: 0, sure: 0, origin: NONE, profit: NaN }))
  }

  /** With most hours on site, a crew that arrives later also leaves later, and on a steepening curve it then relieves more. */
  mayGainByWaiting(site: ProblemSite, stay: Stay | undefined): stay is Stay {
    return stay !== undefined && stay.maxHours < stay.latest && this.steep[site.index]
  }

  /** Of one move that leaves at `earliest` or later, before the price of leaving a site. */
  move(visit: Visit, earliest: number, travel: number, stay: Stay | undefined): number {
    const longest = this.mayGainByWaiting(visit.site, stay) ? { latest: stay.latest, maxHours: Infinity } : stay
    return this.atRelief(visit, this.siteBounds.reliefOfStay(visit.site.index, earliest, travel, longest))
  }

  private atRelief(visit: Visit, relief: number): number {
    const { going, origin, site, sure } = visit
    const last = this.asked[site.index]
    if (last.relief === relief && last.going === going && last.sure === sure && last.origin === origin)
      return last.profit
    last.relief = relief
    last.going = going
    last.sure = sure
    last.origin = origin
    last.profit = this.staffing.best(visit, relief, this.learners, HOPEFUL, this.staffing.query.costCap)
    return last.profit
  }

  /** For a search that looks at one move alone. */
  prepareOneMove(block: Block, learners: readonly Learner[]): void {
    this.block = block
    this.learners = learners
    for (const last of this.asked) last.relief = NaN
    this.afterwards.fill(0)
    this.fromBase.fill(Infinity)
  }

  /** `learners` are the members before any move. */
  prepare(block: Block, learners: readonly Learner[]): void {
    const { afterwards, onward } = this
    const { periods } = this.problem
    this.prepareOneMove(block, learners)
    this.fromBase.fill(-Infinity)
    for (let scenario = periods.length - 1; scenario > block.start.scenarioIndex; scenario--) {
      const next = scenario + 1
      let afterSittingOut = -Infinity
      for (let later = next + 1; later < periods.length && !(block.requiredIn & (1 << (later - 1))); later++) {
        afterSittingOut = Math.max(afterSittingOut, this.leavingBase(later, periods[scenario].end))
      }
      for (const site of this.sitesOf[scenario]) onward[site.index] = afterSittingOut
      if (next < periods.length) this.addNextScenario(scenario)
      const stop = block.requiredIn >> next === 0 ? 0 : -Infinity
      for (const { index } of this.sitesOf[scenario]) afterwards[index] = Math.max(stop, onward[index])
      if (scenario > block.start.scenarioIndex + 1) this.fromBase[scenario] = this.bestFromBase(scenario, -Infinity)
    }
  }

  /** One bit for each member who can be part of a move that is not the crew's first, and for each who surely is. */
  private visitOf(site: ProblemSite, origin: number): Visit {
    const { members, start } = this.block
    const scenario = site.scenarioIndex
    const visit = { site, origin, going: 0, sure: 0 }
    for (let at = 0; at < members.length; at++) {
      const { goesAgain, scenarios } = members[at]
      const { declinedSites } = members[at].start.rescuer
      if (!(scenarios & (1 << scenario)) || declinedSites?.includes(site.id)) continue
      const mayHaveStayed = start.scenarioIndex >= 0 || declinedSites || (scenarios + 1) % (1 << scenario) !== 0
      if (goesAgain || (origin === NONE && mayHaveStayed)) visit.going |= 1 << at
      if (goesAgain && (origin === NONE || !mayHaveStayed)) visit.sure |= 1 << at
    }
    return visit
  }

  /** Of a move from the base and all that follows, for a crew that is home from its last post at `homeAt`. */
  private leavingBase(scenario: number, homeAt: number): number {
    const period = this.problem.periods[scenario]
    const rested = homeAt + period.restHours
    if (!isRested(period, rested)) return -Infinity
    // Where the crew need not go home, members who stayed behind last time rest no longer, and can set out alone.
    const restsAsOne = period.shiftChange || this.block.members[0].start.availability
    const holdsAllBack =
      restsAsOne || this.block.members.some((member) => isAlwaysThere(this.problem, this.block, member))
    return rested <= period.opens || !holdsAllBack ? this.fromBase[scenario] : this.bestFromBase(scenario, rested)
  }

  private bestFromBase(scenario: number, rested: number): number {
    const { afterwards, block, problem } = this
    const { hours, sites } = routesFrom(problem, block.base, scenario)
    let best = -Infinity
    for (let route = 0; route < sites.length; route++) {
      const visit = this.visitOf(problem.siteList[sites[route]], NONE)
      if (visit.going === 0 || !this.staffing.allows(visit)) continue
      const sure = among(block.members, visit.sure).map(({ start }) => start)
      let earliest = Math.max(rested, visit.site.period.opens)
      for (const state of sure) earliest = Math.max(earliest, opensFor(problem, state, scenario))
      const profit = this.move(visit, earliest, hours[route], stayOfAll(sure, visit.site))
      best = Math.max(best, profit + afterwards[sites[route]])
    }
    return best
  }

  /** Raises `onward` for the sites of a scenario by what serving in the very next one can bring. */
  private addNextScenario(scenario: number): void {
    const { block, onward } = this
    const sites = this.sitesOf[scenario]
    if (sites.length === 0) return
    if (siteAfter(block.members[0].start, sites[0])) return this.addGoingOn(scenario)
    for (const site of sites) {
      if (this.fromBase[scenario + 1] <= onward[site.index]) continue
      const homeAt = site.period.end + wayHome(block.base, site)
      onward[site.index] = Math.max(onward[site.index], this.leavingBase(scenario + 1, homeAt))
    }
  }

  /**
   * A move's profit is convex in its relief. So the line between its profits after the shortest and the longest journey bounds it
   * from every origin, and only the sites that lead by that bound need their tasks shared out.
   */
  private addGoingOn(scenario: number): void {
    const { afterwards, block, onward, prices, problem } = this
    const { least, most, routes } = (this.journeys[scenario] ??= journeysAfter(problem, this.siteBounds, scenario))
    const kept = prices.perKept * block.members.filter(({ issued }) => issued[scenario + 1]).length
    const floor = Math.min(...this.sitesOf[scenario].map(({ index }) => onward[index]))
    const lines = this.sitesOf[scenario + 1].map((site, at) => {
      const visit = this.visitOf(site, this.sitesOf[scenario][0].index)
      const top = this.atRelief(visit, most[at])
      const isFlat = least[at] === most[at] || !(top + kept + afterwards[site.index] > floor)
      const slope = isFlat ? 0 : (top - this.atRelief(visit, least[at])) / (most[at] - least[at])
      return { visit, slope, atNoRelief: top - slope * most[at] + kept + afterwards[site.index] }
    })
    const hoped = new Float64Array(lines.length)
    this.sitesOf[scenario].forEach(({ index }, from) => {
      const reliefs = routes[from]
      for (let to = 0; to < lines.length; to++) hoped[to] = lines[to].atNoRelief + lines[to].slope * reliefs[to]
      for (let to = greatestAbove(hoped, onward[index]); to !== NONE; to = greatestAbove(hoped, onward[index] + TIE)) {
        const { visit } = lines[to]
        hoped[to] = -Infinity
        visit.origin = index
        if (!this.staffing.allows(visit)) continue
        const leaving = prices.leaving[index] * Math.max(1, countOf(visit.sure))
        const profit = this.atRelief(visit, reliefs[to]) - leaving + afterwards[visit.site.index]
        if (profit > onward[index]) onward[index] = profit
      }
    })
  }
}

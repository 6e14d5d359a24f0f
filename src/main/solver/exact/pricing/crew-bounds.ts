import { stayOfAll } from '@shared/model/crews'
import { isRested } from '@shared/model/objections'
import { NONE } from '@shared/model/posts'
import type { Problem, ProblemSite } from '@shared/model/problem'
import { routesFrom } from '@shared/model/routes'
import { curveAt, type Stay } from '@shared/model/timing'
import { opensFor, siteAfter, wayHome } from '@shared/model/tour'
import type { Block, Member } from '../model/blocks'
import { among } from '../model/outset'
import type { Learner } from './courses'
import type { MovePrices } from './move-prices'
import { FROM_SITES, type SiteBounds } from './site-bounds'
import { HOPEFUL, type Staffing, type Visit } from './staffing'

/** Whether the penalty ever rises faster on a later day of the scenario than on the day before. */
function steepens({ case: { settings } }: Problem, { penalty, period }: ProblemSite): boolean {
  const at = (day: number): number => curveAt(penalty, 24 * day, settings)
  for (let day = 1; 24 * day < period.end - period.start && day <= settings.maxResponseDays; day++) {
    if (at(day + 1) - at(day) > at(day) - at(day - 1) + 1e-12 * at(day)) return true
  }
  return false
}

/** Whether the member makes every move of their crew, so that the crew waits for their rest. */
function isAlwaysThere({ periods }: Problem, { start }: Block, member: Member): boolean {
  const isAlwaysFree = member.scenarios === 2 ** periods.length - 1 && !member.start.rescuer.declinedSites
  return start.scenarioIndex < 0 && member.goesAgain && isAlwaysFree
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
  /** By site: a bound on going on to it from any site. */
  private readonly fromSites: Float64Array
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
    this.fromSites = new Float64Array(siteList.length)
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

  /** `learners` are the members before any move. */
  prepare(block: Block, learners: readonly Learner[]): void {
    const { afterwards, onward } = this
    const { periods } = this.problem
    this.block = block
    this.learners = learners
    for (const last of this.asked) last.relief = NaN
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
    const { afterwards, block, fromSites, onward, prices, problem, siteBounds } = this
    const [first] = this.sitesOf[scenario]
    if (!first) return
    const next = scenario + 1
    if (!siteAfter(block.members[0].start, first)) {
      for (const site of this.sitesOf[scenario]) {
        if (this.fromBase[next] <= onward[site.index]) continue
        onward[site.index] = Math.max(
          onward[site.index],
          this.leavingBase(next, site.period.end + wayHome(block.base, site))
        )
      }
      return
    }
    const { opens, restHours } = problem.periods[next]
    const earliest = Math.max(opens, first.period.end + restHours)
    const line = siteBounds.lineOf(FROM_SITES, next, earliest)
    const kept = prices.perKept * block.members.filter(({ issued }) => issued[next]).length
    const visits = this.sitesOf[next].map((site) => this.visitOf(site, first.index))
    for (const visit of visits) {
      const { index } = visit.site
      fromSites[index] = this.atRelief(visit, siteBounds.mostRelief(line, index)) + kept + afterwards[index]
    }
    for (const from of this.sitesOf[scenario]) {
      const { hours, sites } = routesFrom(problem, from.id, next)
      for (let route = 0; route < sites.length; route++) {
        if (!(fromSites[sites[route]] > onward[from.index])) continue
        const visit = visits[sites[route] - visits[0].site.index]
        visit.origin = from.index
        if (!this.staffing.allows(visit)) continue
        const leaving = prices.leaving[from.index] * Math.max(1, countOf(visit.sure))
        const profit = this.move(visit, earliest, hours[route], undefined) - leaving + afterwards[sites[route]]
        if (profit > onward[from.index]) onward[from.index] = profit
      }
    }
  }
}

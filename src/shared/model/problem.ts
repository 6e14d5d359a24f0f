import { byId, groupBy, known, own, sumOf } from '../records'
import { applyAbsences, type Availability } from './availability'
import type { Base, Case, Crew, Rescuer, Scenario, Site, Skill, Task } from './case'
import { applyFacts, type Fact } from './facts'
import { penaltyFactor, vacantFitness } from './gain'
import { siteNeeds, type Needs } from './needs'
import { byClock, periodsOf, type Period } from './periods'
import { incidentScales, inSkillOrder, perUnit, scenarioScales, skillsAskedBy, type Scales } from './scales'
import { timesIn, type ZoneTimes } from './time'
import { curveAt } from './timing'
import type { TourState } from './tour'

export interface ProblemSite extends Omit<Site, keyof Needs>, Needs {
  /** Its position among the sites of all scenarios. */
  index: number
  scenario: Scenario
  scenarioIndex: number
  period: Period
  /** The penalty of a vacant post, before the task's urgency and the scenario's weight. */
  vacancy: number
  /** All its posts, and those that people under way hold. */
  posts: number
  held: number
  /** The fewest people that rule 9 still asks of the plan. */
  minimum: number
  /** How many more may go on from it. */
  mayLeave: number
}

export interface ProblemTask extends Task {
  index: number
  /** For a crew task, times its number of roles. */
  urgency: number
  /** In the order of the case's skills. */
  standardLevels: number[]
  /** The positions in it of the standards above 0. */
  askedSkills: number[]
}

export interface ProblemCrew extends Crew {
  /** In the case's order. */
  members: Rescuer[]
}

/** The fitness of one unit of relief and of utility in a scenario, with the weights applied. */
export interface Rates {
  reliefRate: number
  utilityRate: number
  utilityLow: number
}

/** A valid case, compiled for the checker and every algorithm. All is indexed and numbered in the case's own order. */
export interface Problem {
  readonly case: Case
  readonly byClock: boolean
  readonly rescuers: ReadonlyMap<string, Rescuer>
  /** Those that have members. */
  readonly crews: ReadonlyMap<string, ProblemCrew>
  readonly bases: ReadonlyMap<string, Base>
  readonly skills: ReadonlyMap<string, Skill>
  readonly tasks: ReadonlyMap<string, ProblemTask>
  readonly scenarios: ReadonlyMap<string, Scenario>
  readonly sites: ReadonlyMap<string, ProblemSite>
  readonly siteList: readonly ProblemSite[]
  readonly taskList: readonly ProblemTask[]

  /** These three have an entry for each scenario. */
  readonly periods: readonly Period[]
  readonly scales: readonly Scales[]
  readonly rates: readonly Rates[]
  allVacantFitness: number

  /** The schedule's start and the present, as moments, under clock timing. */
  readonly zero: number
  readonly now: number
  readonly times: ZoneTimes

  readonly availability: Map<Rescuer, Availability>

  /** What is under way, and what that leaves for the plan to decide. */
  readonly facts: Fact[]
  readonly afterFacts: Map<Rescuer, TourState>
  /** By `postIndex`: the posts that the plan may fill, and how many of them rule 9 asks for. */
  readonly open: Int32Array
  readonly taskMinimum: Int32Array
  /** Infinite where there is none. */
  budget: number
}

function sitesOf(theCase: Case, periods: Period[]): ProblemSite[] {
  let index = 0
  return theCase.scenarios.flatMap((scenario, scenarioIndex) =>
    scenario.sites.map((site): ProblemSite => {
      const { demand, penalty } = siteNeeds(theCase, site)
      const period = periods[scenarioIndex]
      const vacancy = byClock(theCase) ? curveAt(penalty, period.end - period.start, theCase.settings) : penalty.vacancy
      const posts = sumOf(Object.values(demand), (count) => count)
      const mayLeave = site.redispatchLimit ?? Infinity
      const needs = { demand, penalty, vacancy, posts, held: 0, minimum: 0, mayLeave }
      // These come first so that all sites share one layout in memory, whichever optional fields they have.
      return Object.assign({ index: index++, scenario, scenarioIndex, period, ...needs }, site, needs)
    })
  )
}

function tasksOf({ tasks, skills }: Case): ProblemTask[] {
  return tasks.map(({ id, name, standards, roles, equipment, urgency = 1 }, index) => {
    const standardLevels = inSkillOrder(standards, skills)
    const askedSkills = skillsAskedBy(standardLevels)
    const people = roles ? sumOf(Object.values(roles), (count) => count) : 1
    return { id, name, standards, roles, equipment, urgency: urgency * people, index, standardLevels, askedSkills }
  })
}

function crewsOf({ crews = [], rescuers }: Case): ProblemCrew[] {
  const membersOf = groupBy(crews.length ? rescuers : [], ({ crew }) => crew)
  return crews.filter(({ id }) => membersOf.has(id)).map((crew) => ({ ...crew, members: known(membersOf, crew.id) }))
}

function scalesOf(theCase: Case, sites: ReadonlyMap<string, ProblemSite>, tasks: ProblemTask[]): Scales[] {
  if (!byClock(theCase)) {
    return scenarioScales(theCase, (scenario) => scenario.sites.map(({ id }) => known(sites, id).penalty))
  }
  let greatestRelief = theCase.earlier?.greatestRelief ?? 0
  for (const site of sites.values()) {
    const relief = site.vacancy - curveAt(site.penalty, 0, theCase.settings)
    for (const task of tasks) {
      if (demandAt(site, task.id) > 0) greatestRelief = Math.max(greatestRelief, relief * penaltyFactor(site, task))
    }
  }
  const scales = incidentScales(theCase, greatestRelief)
  return theCase.scenarios.map(() => scales)
}

export function problemOf(theCase: Case): Problem {
  const { schedule, settings } = theCase
  const times = timesIn(schedule?.timeZone ?? 'utc')
  const timed = byClock(theCase) ? schedule : undefined
  const zero = timed ? times.momentOf(timed.start) : 0
  const now = timed?.now ? times.momentOf(timed.now) : zero
  const periods = periodsOf(theCase, zero, now)
  const siteList = sitesOf(theCase, periods)
  const taskList = tasksOf(theCase)
  const sites = byId(siteList)
  const scales = scalesOf(theCase, sites, taskList)
  const problem: Problem = {
    case: theCase,
    byClock: timed !== undefined,
    rescuers: byId(theCase.rescuers),
    crews: byId(crewsOf(theCase)),
    bases: byId(theCase.bases),
    skills: byId(theCase.skills),
    tasks: byId(taskList),
    scenarios: byId(theCase.scenarios),
    sites,
    siteList,
    taskList,
    periods,
    scales,
    rates: scales.map(({ penalty, utility }, at) => ({
      reliefRate: settings.weights.penalty * periods[at].weight * perUnit(penalty),
      utilityRate: settings.weights.utility * perUnit(utility),
      utilityLow: utility.low
    })),
    allVacantFitness: 0,
    zero,
    now,
    times,
    availability: new Map(),
    facts: [],
    afterFacts: new Map(),
    open: new Int32Array(siteList.length * taskList.length),
    taskMinimum: new Int32Array(siteList.length * taskList.length),
    budget: settings.budget ?? Infinity
  }
  problem.allVacantFitness = sumOf(siteList, (site) =>
    sumOf(taskList, (task) => demandAt(site, task.id) * vacantFitness(problem, site, task))
  )
  applyAbsences(problem)
  applyFacts(problem)
  return problem
}

export function demandAt(site: Needs, task: string): number {
  return own(site.demand, task) ?? 0
}

/** Undefined where the site's scenario has no such move. */
export function travelHours(origin: string, site: ProblemSite): number | undefined {
  return own(own(site.scenario.travelHours, origin), site.id)
}

/** The name of a base or a site. */
export function placeName(problem: Problem, id: string): string {
  return (problem.bases.get(id) ?? problem.sites.get(id))?.name || id
}

/** Name and id together, since namesakes are two people. */
export function labelOf({ id, name }: { id: string; name: string }): string {
  return name === '' || ` ${name} `.includes(` ${id} `) ? name || id : `${name} (${id})`
}

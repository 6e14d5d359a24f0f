import { byId, known, own, sumOf } from '../records'
import type { Base, Case, Rescuer, Scenario, Site, Skill, Task } from './case'
import { minimumPeople, siteNeeds, type Needs } from './needs'
import { inSkillOrder, perUnit, scenarioScales, skillsAskedBy, type Scales } from './scales'

export interface ProblemSite extends Omit<Site, keyof Needs>, Needs {
  scenario: Scenario
  scenarioIndex: number
  posts: number
  /** The fewest people that rule 9 asks for. */
  minimum: number
}

export interface ProblemTask extends Task {
  /** In the order of the case's skills. */
  standardLevels: number[]
  /** The positions in it of the standards above 0. */
  askedSkills: number[]
}

/** A valid case with its needs and scales worked out and its ids indexed, in the case's own order. */
export interface Problem {
  readonly case: Case
  readonly rescuers: ReadonlyMap<string, Rescuer>
  readonly bases: ReadonlyMap<string, Base>
  readonly skills: ReadonlyMap<string, Skill>
  readonly tasks: ReadonlyMap<string, ProblemTask>
  readonly scenarios: ReadonlyMap<string, Scenario>
  readonly sites: ReadonlyMap<string, ProblemSite>
  /** One for each scenario. */
  readonly scales: readonly Scales[]
  readonly allVacantFitness: number
}

export function problemOf(theCase: Case): Problem {
  const sites = byId(
    theCase.scenarios.flatMap((scenario, scenarioIndex) =>
      scenario.sites.map((site): ProblemSite => {
        const needs = siteNeeds(theCase, site)
        const posts = sumOf(Object.values(needs.demand), (count) => count)
        return { ...site, ...needs, scenario, scenarioIndex, posts, minimum: minimumPeople(posts, theCase.settings) }
      })
    )
  )
  const scales = scenarioScales(theCase, (scenario) => scenario.sites.map(({ id }) => known(sites, id).penalty))
  const allVacant = sumOf(sites.values(), (site) => {
    const scale = scales[site.scenarioIndex].penalty
    return site.posts * (scale.high - site.penalty.vacancy) * perUnit(scale)
  })
  return {
    case: theCase,
    rescuers: byId(theCase.rescuers),
    bases: byId(theCase.bases),
    skills: byId(theCase.skills),
    tasks: byId(
      theCase.tasks.map((task) => {
        const standardLevels = inSkillOrder(task.standards, theCase.skills)
        return { ...task, standardLevels, askedSkills: skillsAskedBy(standardLevels) }
      })
    ),
    scenarios: byId(theCase.scenarios),
    sites,
    scales,
    allVacantFitness: theCase.settings.weights.penalty * allVacant
  }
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

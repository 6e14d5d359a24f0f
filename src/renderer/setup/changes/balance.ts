import type { Rescuer, Scenario, Task } from '@shared/model/case'
import { openAt } from '@shared/model/posts'
import { demandAt, type Problem } from '@shared/model/problem'
import { objectionToTask } from '@shared/model/objections'
import { groupBy, own, sumOf } from '@shared/records'
import { candidatesOf, crewsAbleTo, isAvailable, isFreeIn } from '@shared/setup/reach'

interface ScenarioBalance {
  scenario: Scenario
  posts: number
  /** Available people whose base has a route into the scenario. */
  fromBases: number
  /** The most who can come on from the scenario before, by its posts and redispatch limits. */
  byRedispatch: number
  /** Posts that stay vacant in every plan, for want of heads, or of people who may take a task. */
  short: number
}

export function scenarioBalances(problem: Problem): ScenarioBalance[] {
  const sitesIn = groupBy(problem.sites.values(), (site) => site.scenarioIndex)
  const basesSoFar = new Set<string>()
  return problem.case.scenarios.map((scenario, at) => {
    const routed = Object.keys(scenario.travelHours).filter(
      (id) => Object.keys(own(scenario.travelHours, id) ?? {}).length
    )
    const origins = new Set(routed)
    const period = problem.periods[at]
    // Nobody has a window in a period that is over.
    const available = problem.case.rescuers.filter((person) =>
      period.over ? isAvailable(person, scenario.id) : isFreeIn(problem, person, at)
    )
    const fromBases = available.filter(({ base }) => origins.has(base)).length
    const goesHome = (person: Rescuer): boolean => period.shiftChange || problem.availability.has(person)
    const goingOn = available.filter(
      (person) => basesSoFar.has(person.base) && person.redispatch !== false && !goesHome(person)
    )
    const places = sumOf(sitesIn.get(at - 1) ?? [], (site) =>
      origins.has(site.id) ? Math.min(site.posts, site.mayLeave) : 0
    )
    routed.forEach((origin) => basesSoFar.add(origin))
    const posts = sumOf(sitesIn.get(at) ?? [], (site) => site.posts)
    // Someone whose base has a route of its own is counted once, at that base.
    const most = fromBases + Math.min(places, goingOn.filter(({ base }) => !origins.has(base)).length)
    const unqualified = sumOf(problem.taskList, (task) => {
      const able = task.roles
        ? crewsAbleTo(problem, task, period.over ? undefined : at)
        : available.filter((person) => !objectionToTask(problem, person, task, period))
      return Math.max(0, sumOf(sitesIn.get(at) ?? [], (site) => openAt(problem, site, task)) - able.length)
    })
    return {
      scenario,
      posts,
      fromBases,
      byRedispatch: Math.min(places, goingOn.length),
      short: Math.max(unqualified, posts - most)
    }
  })
}

export interface TaskBalance {
  task: Task
  posts: number
  /** People, or for a crew task crews. */
  ready: number
  withinDay: number
  later: number
}

export function taskBalances(problem: Problem): TaskBalance[] {
  const candidates = candidatesOf(problem)
  return problem.taskList.map((task) => {
    const posts = sumOf(problem.sites.values(), (site) => demandAt(site, task.id))
    if (task.roles) return { task, posts, ready: crewsAbleTo(problem, task).length, withinDay: 0, later: 0 }
    const all = candidates.get(task.id) ?? []
    const ready = all.filter(({ hours }) => hours === 0).length
    const later = all.filter(({ hours }) => hours > problem.case.settings.hoursPerDay).length
    return { task, posts, ready, withinDay: all.length - ready - later, later }
  })
}

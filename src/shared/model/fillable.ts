import { groupBy, own } from '../records'
import type { Rescuer } from './case'
import { responseDay, withinBudget } from './needs'
import { demandAt, type Problem, type ProblemSite, type ProblemTask } from './problem'
import type { Score } from './score'
import { objectionTo, startOfTour, trainingTotals } from './tour'

export interface FillablePost {
  site: ProblemSite
  task: ProblemTask
  /** One of the idle people who could take it. */
  rescuer: Rescuer
}

interface Route {
  site: ProblemSite
  hours: number
}

/** Nearest first. */
function routesFrom(problem: Problem, base: string): Route[] {
  return problem.case.scenarios
    .flatMap(({ travelHours }) => Object.entries(own(travelHours, base) ?? {}))
    .flatMap(([id, hours]) => {
      const site = problem.sites.get(id)
      return site ? [{ site, hours }] : []
    })
    .sort((a, b) => a.hours - b.hours)
}

function idlePeople(problem: Problem, score: Score): Rescuer[] {
  const busy = new Set(score.assignments.map((assignment) => assignment.rescuer))
  return problem.case.rescuers.filter((rescuer) => !busy.has(rescuer.id))
}

/** Rule 10: each task at a site with a vacancy that someone who holds no post at all could fill. */
export function fillablePosts(problem: Problem, score: Score, idle = idlePeople(problem, score)): FillablePost[] {
  const { settings } = problem.case
  const vacancies = [...problem.tasks.values()].map((task) => {
    const open = [...score.sites.values()].filter(
      ({ site, filledByTask }) => (filledByTask.get(task.id) ?? 0) < demandAt(site, task.id)
    )
    return { task, sites: new Set(open.map(({ site }) => site)) }
  })
  const found: FillablePost[] = []
  for (const [base, people] of groupBy(idle, (rescuer) => rescuer.base)) {
    const routes = routesFrom(problem, base)
    const offers = vacancies
      .map(({ task, sites }) => ({ task, sites, routes: new Set(routes.filter(({ site }) => sites.has(site))) }))
      .filter((offer) => offer.routes.size > 0)
    for (const rescuer of offers.length ? people : []) {
      const state = startOfTour(problem, rescuer)
      for (const { task, sites, routes: open } of offers) {
        if (open.size === 0 || rescuer.tasks?.includes(task.id) === false) continue
        const { trainingHours, cost } = trainingTotals(problem, state, task)
        if (!withinBudget(score.totals.cost + cost, settings)) continue
        for (const route of open) {
          if (responseDay(trainingHours + route.hours, settings.hoursPerDay) >= settings.maxResponseDays) break
          if (objectionTo(state, route.site, task.id)) continue
          found.push({ site: route.site, task, rescuer })
          sites.delete(route.site)
          open.delete(route)
        }
      }
    }
  }
  return found
}

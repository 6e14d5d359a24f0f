import type { Rescuer } from './case'
import { responseDay, withinBudget } from './needs'
import { demandAt, travelHours, type Problem, type ProblemSite, type ProblemTask } from './problem'
import type { Score } from './score'
import { objectionTo, startOfTour, trainingFor } from './tour'

export interface FillablePost {
  site: ProblemSite
  task: ProblemTask
  /** One of the idle people who could take it. */
  rescuer: Rescuer
}

/** Rule 10: each task at a site with a vacancy that someone who holds no post at all could fill. */
export function fillablePosts(problem: Problem, score: Score): FillablePost[] {
  const { settings } = problem.case
  const busy = new Set(score.assignments.map((assignment) => assignment.rescuer))
  const vacancies = [...problem.tasks.values()].map((task) => {
    const open = [...score.sites.values()].filter(
      ({ site, filledByTask }) => (filledByTask.get(task.id) ?? 0) < demandAt(site, task.id)
    )
    return { task, sites: new Set(open.map(({ site }) => site)) }
  })
  const found: FillablePost[] = []
  for (const rescuer of problem.rescuers.values()) {
    if (busy.has(rescuer.id)) continue
    const state = startOfTour(problem, rescuer)
    for (const { task, sites } of vacancies) {
      if (sites.size === 0 || rescuer.tasks?.includes(task.id) === false) continue
      const { trainingHours, cost } = trainingFor(problem, state, task)
      if (!withinBudget(score.totals.cost + cost, settings)) continue
      for (const site of sites) {
        const response = trainingHours + (travelHours(rescuer.base, site) ?? Infinity)
        if (responseDay(response, settings.hoursPerDay) >= settings.maxResponseDays) continue
        if (objectionTo(state, site, task.id)) continue
        found.push({ site, task, rescuer })
        sites.delete(site)
      }
    }
  }
  return found
}

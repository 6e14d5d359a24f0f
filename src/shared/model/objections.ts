import { own } from '../records'
import type { Rescuer, Skill } from './case'
import { ROUNDING } from './needs'
import type { Period } from './periods'
import type { Problem, ProblemSite, ProblemTask } from './problem'
import { restedAt, type TourState } from './tour'

export const OBJECTIONS = [
  'task',
  'notTaught',
  'lapsed',
  'needsCrew',
  'declinedSite',
  'unavailable',
  'away',
  'notRested',
  'noRedispatch'
] as const
export type Objection = (typeof OBJECTIONS)[number]

/** A skill that the task needs, and that may not be taught from the rescuer's level during an incident. */
export function untaughtSkill(problem: Problem, rescuer: Rescuer, task: ProblemTask): Skill | undefined {
  for (const at of task.askedSkills) {
    const skill = problem.case.skills[at]
    if (skill.teachFrom && (own(rescuer.levels, skill.id) ?? 0) < Math.min(skill.teachFrom, task.standardLevels[at]))
      return skill
  }
  return undefined
}

export function hasLapsed({ times }: Problem, { qualifiedUntil }: Rescuer, task: ProblemTask, period: Period): boolean {
  const until = own(qualifiedUntil, task.id)
  return until !== undefined && period.endsAt > times.momentOf(until)
}

/** Rule 6: why the rescuer may not take this task as a post of their own, in one period or in any, if so. */
export function objectionToTask(
  problem: Problem,
  rescuer: Rescuer,
  task: ProblemTask,
  period?: Period
): Objection | undefined {
  if (task.roles) return 'needsCrew'
  if (rescuer.tasks && !rescuer.tasks.includes(task.id)) return 'task'
  if (period && hasLapsed(problem, rescuer, task, period)) return 'lapsed'
  return untaughtSkill(problem, rescuer, task) && 'notTaught'
}

/** Under a shift change, a unit takes no post unless its rest is over by the start, or by now. */
export function isRested({ restedBy }: Period, restedAt: number): boolean {
  return restedAt <= restedBy + ROUNDING
}

/** Rule 6: why the rescuer will not go to this site, whatever the task, if so. */
export function objectionToMove(problem: Problem, state: TourState, site: ProblemSite): Objection | undefined {
  const { availability, rescuer, scenarioIndex } = state
  if (rescuer.unavailableIn?.includes(site.scenario.id)) return 'unavailable'
  if (rescuer.declinedSites?.includes(site.id)) return 'declinedSite'
  if (scenarioIndex >= 0 && rescuer.redispatch === false) return 'noRedispatch'
  if (availability && !availability.windows[site.scenarioIndex]) return 'away'
  if (site.period.shiftChange && !isRested(site.period, restedAt(problem, state, site.scenarioIndex)))
    return 'notRested'
  return undefined
}

/** Whether a crew can take a crew task is for the whole crew to say: see crew-tasks.ts. */
export function objectionTo(
  problem: Problem,
  state: TourState,
  site: ProblemSite,
  task: ProblemTask | null
): Objection | undefined {
  const isOwn = task && !(task.roles && state.rescuer.crew !== undefined)
  return (
    (isOwn ? objectionToTask(problem, state.rescuer, task, site.period) : undefined) ??
    objectionToMove(problem, state, site)
  )
}

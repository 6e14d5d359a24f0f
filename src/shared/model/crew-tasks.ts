import { matched } from '../matching'
import { known, own } from '../records'
import type { Crew, Rescuer } from './case'
import { hasLapsed, objectionToTask } from './objections'
import type { Period } from './periods'
import type { Problem, ProblemTask } from './problem'

export function hasEquipment(crew: Crew, { equipment }: ProblemTask): boolean {
  return equipment === undefined || Boolean(crew.equipment?.includes(equipment))
}

/** Nobody is trained for a role, and only their levels in the case count. */
function mayTakeRole(problem: Problem, rescuer: Rescuer, role: ProblemTask, period: Period): boolean {
  const { skills } = problem.case
  const isReady = role.askedSkills.every((at) => (own(rescuer.levels, skills[at].id) ?? 0) >= role.standardLevels[at])
  return isReady && !objectionToTask(problem, rescuer, role, period)
}

export interface Casting {
  /** For each of the people: their role, if they are needed for one. */
  roleOf: (ProblemTask | undefined)[]
  /** The roles that they cannot fill at the same time as the others. */
  missing: ProblemTask[]
}

/** Shares out the roles of a crew task, at most one to a person. */
export function cast(problem: Problem, people: readonly Rescuer[], task: ProblemTask, period: Period): Casting {
  const needed = Object.entries(task.roles ?? {})
  const roles = needed.map(([id]) => known(problem.tasks, id))
  const applicants = people.map((rescuer) =>
    hasLapsed(problem, rescuer, task, period)
      ? []
      : [...roles.keys()].filter((at) => mayTakeRole(problem, rescuer, roles[at], period))
  )
  const holders = matched(
    applicants,
    needed.map(([, count]) => count)
  )
  return {
    roleOf: people.map((_, person) => roles.find((_, at) => holders[at].includes(person))),
    missing: roles.filter((_, at) => holders[at].length < needed[at][1])
  }
}

/** Rule 12: whether this crew, with these members, can fill a post of a crew task. */
export function mayTakeAsCrew(
  problem: Problem,
  crew: Crew,
  goers: readonly Rescuer[],
  task: ProblemTask,
  period: Period
): boolean {
  return task.roles !== undefined && hasEquipment(crew, task) && cast(problem, goers, task, period).missing.length === 0
}

import type { Task } from '../model/case'

/** Those that one person takes. A crew task has no standards, and nobody is allowed or refused it by name. */
export function ordinaryTasks<T extends Task>(tasks: readonly T[]): T[] {
  return tasks.filter(({ roles }) => !roles)
}

export function crewTasksNeeding(tasks: readonly Task[], role: string): Task[] {
  return tasks.filter(({ roles = {} }) => Object.hasOwn(roles, role))
}

/** The fewest people who fill one post. */
export function peopleFor({ roles }: Task): number {
  return roles ? Object.values(roles).reduce((sum, count) => sum + count, 0) : 1
}

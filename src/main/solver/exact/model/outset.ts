import { mayTakeAsCrew } from '@shared/model/crew-tasks'
import { stayOfAll } from '@shared/model/crews'
import { objectionToMove } from '@shared/model/objections'
import type { Problem, ProblemSite } from '@shared/model/problem'
import type { Stay } from '@shared/model/timing'
import { earliestFor, siteLeftFor, type TourState } from '@shared/model/tour'
import type { Block } from './blocks'

/** Who goes when a mover sets out for a site, and when they are free. It does not depend on their tasks. */
export interface Outset {
  /** One bit for each member who goes, and their number. */
  going: number
  goers: number
  earliest: number
  stay: Stay | undefined
}

/** Undefined if nobody would go. `from` is undefined for the base. */
export function outsetOf(
  problem: Problem,
  { members }: Block,
  states: readonly TourState[],
  from: ProblemSite | undefined,
  site: ProblemSite
): Outset | undefined {
  const scenario = site.scenarioIndex
  let going = 0
  let goers = 0
  let earliest = -Infinity
  for (let at = 0; at < states.length; at++) {
    const state = states[at]
    const isThere = siteLeftFor(state, scenario) === from
    if (!isThere || !(members[at].scenarios & (1 << scenario)) || objectionToMove(problem, state, site)) continue
    going |= 1 << at
    goers++
    earliest = Math.max(earliest, earliestFor(problem, state, scenario))
  }
  if (goers === 0) return undefined
  return { going, goers, earliest, stay: states[0].availability && stayOfAll(among(states, going), site) }
}

/** The position of the lowest bit. */
export function firstOf(bits: number): number {
  return 31 - Math.clz32(bits & -bits)
}

export function among<T>(items: readonly T[], bits: number): T[] {
  return items.filter((_, at) => bits & (1 << at))
}

/** By the members of a block, which its copies under a branch share. */
const knownCrewTasks = new WeakMap<Block['members'], Map<number, number>>()

/** One bit for each crew task that the block can take with these members. */
export function crewTasksOf(problem: Problem, { crew, members }: Block, scenario: number, going: number): number {
  if (!crew || problem.case.format < 3) return 0
  let known = knownCrewTasks.get(members)
  if (!known) knownCrewTasks.set(members, (known = new Map()))
  const key = going * problem.periods.length + scenario
  let tasks = known.get(key)
  if (tasks !== undefined) return tasks
  tasks = 0
  for (const task of problem.taskList) {
    if (mayTakeAsCrew(problem, crew, among(crew.members, going), task, problem.periods[scenario]))
      tasks |= 1 << task.index
  }
  known.set(key, tasks)
  return tasks
}

import type { Rescuer } from '@shared/model/case'
import { isCrew, membersOf, startOfCrew, type Mover } from '@shared/model/crews'
import type { Period } from '@shared/model/periods'
import { pinnedPosts } from '@shared/model/pins'
import type { Assignment } from '@shared/model/plan'
import { NONE } from '@shared/model/posts'
import type { Problem, ProblemCrew } from '@shared/model/problem'
import type { PreviousPlan } from '@shared/model/solve-options'
import { hasLapsed, objectionToTask } from '@shared/model/objections'
import { startOfTour, type TourState, type Whereabouts } from '@shared/model/tour'
import { compoundKey, groupBy } from '@shared/records'

/** The origin of a pin, which leaves it open. */
export const ANY = -2

/** An assignment by number. The task of a spare is NONE, and so is the origin of someone who leaves their base. */
export interface NumberedPost {
  site: number
  task: number
  origin: number
}

/** What the solver knows of one person. */
export interface Member {
  start: TourState
  /** One bit for each task that they may take, and for each scenario in which they may serve. */
  tasks: number
  scenarios: number
  /** By scenario: one bit for each task whose qualification lapses before it ends. Empty for most people. */
  lapsed: readonly number[]
  /** Whether they may take a post after their first. */
  goesAgain: boolean
  /** By scenario: their pins and settled assignments, and their assignments in the previous plan. */
  required: readonly (NumberedPost | undefined)[]
  issued: readonly (NumberedPost | undefined)[]
}

/** One pricing subproblem: a crew, or all the individuals whom the model cannot tell apart. */
export interface Block {
  index: number
  /** Positions in `instance.movers`. */
  movers: number[]
  start: Whereabouts
  base: string
  crew: ProblemCrew | undefined
  /** One for an individual. */
  members: Member[]
  /** How many pins and settled assignments a tour must hold, and one bit for each scenario that has any. */
  required: number
  requiredIn: number
  /** Sites that a branch has ruled out for a crew. A branch may also add to `requiredIn`. */
  closed?: number[]
}

type Fixed = Pick<Assignment, 'rescuer' | 'site' | 'task'> & Partial<Assignment>

const NO_PLACEMENTS: Member['required'] = []
const NO_LAPSES: Member['lapsed'] = []
/** Stands for an assignment that no tour can hold. */
const IMPOSSIBLE: NumberedPost = { site: NONE, task: NONE, origin: NONE }

export function matches(wanted: NumberedPost | undefined, site: number, task: number, origin: number): boolean {
  return wanted?.site === site && wanted.task === task && (wanted.origin === origin || wanted.origin === ANY)
}

/** One bit for each task that the member may take in a scenario, as a post of their own. */
export function tasksIn({ lapsed, scenarios, tasks }: Member, scenario: number): number {
  if (!(scenarios & (1 << scenario))) return 0
  return lapsed.length > 0 ? tasks & ~lapsed[scenario] : tasks
}

/** Undefined where the case no longer has its places or its task. */
function placementOf({ sites, tasks }: Problem, rescuer: Rescuer, fixed: Fixed): NumberedPost | undefined {
  const site = sites.get(fixed.site)?.index
  const task = fixed.task === null ? NONE : tasks.get(fixed.task)?.index
  const origin =
    fixed.origin === undefined ? ANY : fixed.origin === rescuer.base ? NONE : sites.get(fixed.origin)?.index
  return site === undefined || task === undefined || origin === undefined ? undefined : { site, task, origin }
}

function requiredOf(problem: Problem, rescuer: Rescuer, assignments: Fixed[]): Member['required'] {
  const required = problem.periods.map((): NumberedPost | undefined => undefined)
  for (const assignment of assignments) {
    const wanted = placementOf(problem, rescuer, assignment)
    const site = wanted && problem.siteList[wanted.site]
    if (!wanted || !site || (assignment.scenario ?? site.scenario.id) !== site.scenario.id) return [IMPOSSIBLE]
    const earlier = required[site.scenarioIndex]
    if (earlier && !matches(earlier, wanted.site, wanted.task, wanted.origin)) return [IMPOSSIBLE]
    required[site.scenarioIndex] = wanted
  }
  return required
}

/** A site's id is unique, so an assignment is still found after its scenario has got a new id. */
function issuedTo(problem: Problem, rescuer: Rescuer, assignments: Fixed[]): Member['issued'] {
  const issued = problem.periods.map((): NumberedPost | undefined => undefined)
  for (const assignment of assignments) {
    const placement = placementOf(problem, rescuer, assignment)
    if (placement) issued[problem.siteList[placement.site].scenarioIndex] = placement
  }
  return issued
}

/** The settled assignments that are not among the facts, which hold anyway. */
export function settledOf({ facts }: Problem, previous: PreviousPlan | undefined): Assignment[] {
  const keyOf = ({ rescuer, site }: Assignment): string => compoundKey(rescuer, site)
  const underWay = new Set(facts.map(keyOf))
  return previous?.settled?.filter((assignment) => !underWay.has(keyOf(assignment))) ?? []
}

function bitsOf<T>(items: readonly T[], test: (item: T, at: number) => unknown): number {
  return items.reduce((bits, item, at) => (test(item, at) ? bits | (1 << at) : bits), 0)
}

function memberMaker(problem: Problem, previous: PreviousPlan | undefined): (rescuer: Rescuer) => Member {
  const byRescuer = (items: Fixed[] = []): Map<string, Fixed[]> => groupBy(items, (item) => item.rescuer)
  const pins = pinnedPosts(problem).map((pin) => ({ rescuer: pin.rescuer.id, site: pin.site.id, task: pin.task.id }))
  const fixedBy = byRescuer([...pins, ...settledOf(problem, previous)])
  const issuedBy = byRescuer(previous?.assignments)
  return (rescuer) => {
    const fixed = fixedBy.get(rescuer.id)
    const issued = issuedBy.get(rescuer.id)
    const start = startOfTour(problem, rescuer)
    const lapsedIn = (period: Period): number =>
      bitsOf(problem.taskList, (task) => hasLapsed(problem, rescuer, task, period))
    const isOpen = ({ id }: { id: string }, at: number): boolean =>
      (!start.availability || start.availability.windows[at] !== undefined) &&
      !rescuer.unavailableIn?.includes(id) &&
      (!previous?.finishedScenarios?.includes(id) || Boolean(fixed?.some(({ scenario }) => scenario === id)))
    return {
      start,
      tasks: bitsOf(problem.taskList, (task) => !objectionToTask(problem, rescuer, task)),
      scenarios: bitsOf(problem.case.scenarios, isOpen),
      lapsed: rescuer.qualifiedUntil ? problem.periods.map(lapsedIn) : NO_LAPSES,
      goesAgain: rescuer.redispatch !== false,
      required: fixed ? requiredOf(problem, rescuer, fixed) : NO_PLACEMENTS,
      issued: issued ? issuedTo(problem, rescuer, issued) : NO_PLACEMENTS
    }
  }
}

/** Everything about a person that a rule or the score depends on. People with the same identity are interchangeable. */
function identityOf({ case: { settings } }: Problem, highestStandards: number[], member: Member): string {
  const { rescuer, levels, postsHeld, scenarioIndex, site, availableFrom, freeAt, lastPost, availability } =
    member.start
  return JSON.stringify([
    rescuer.base,
    rescuer.grade,
    Math.min(rescuer.practices + postsHeld, settings.optimalPractices),
    settings.weights.utility > 0 ? (rescuer.weight ?? 1) : 1,
    levels.map((level, at) => Math.min(level, highestStandards[at])),
    rescuer.declinedSites?.slice().sort() ?? [],
    [scenarioIndex, site?.index, availableFrom, freeAt, lastPost.homeAt, availability],
    [member.tasks, member.scenarios, member.lapsed, member.goesAgain, member.required, member.issued]
  ])
}

export function blocksOf(problem: Problem, movers: readonly Mover[], previous?: PreviousPlan): Block[] {
  const memberOf = memberMaker(problem, previous)
  const highest = problem.case.skills.map((_, at) => Math.max(0, ...problem.taskList.map((t) => t.standardLevels[at])))
  const blocks = new Map<string | Mover, Block>()
  movers.forEach((mover, at) => {
    const members = membersOf(mover).map(memberOf)
    const identity = isCrew(mover) ? mover : identityOf(problem, highest, members[0])
    const same = blocks.get(identity)
    if (same) return void same.movers.push(at)
    const crewStart = isCrew(mover) ? startOfCrew(problem, mover) : undefined
    crewStart?.members.forEach((state, member) => (members[member].start = state))
    const start = crewStart ?? members[0].start
    const { base } = members[0].start.rescuer
    const block: Block = {
      index: blocks.size,
      movers: [at],
      start,
      base,
      crew: crewStart?.crew,
      members,
      required: 0,
      requiredIn: 0
    }
    for (const { required } of members) {
      block.required += required.filter(Boolean).length
      block.requiredIn |= bitsOf(required, Boolean)
    }
    blocks.set(identity, block)
  })
  return [...blocks.values()]
}

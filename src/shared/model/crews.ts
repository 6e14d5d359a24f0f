import type { Rescuer } from './case'
import type { Move, Pace } from './move'
import { objectionToMove } from './objections'
import type { Problem, ProblemCrew, ProblemSite } from './problem'
import type { Stay } from './timing'
import { afterPost, earliestFor, siteAfter, siteLeftFor, startOfTour, stayAt, trainingTotals } from './tour'
import type { TourState, Whereabouts } from './tour'

/** Where a crew is, and the state of each member, in the order of `crew.members`. */
export interface CrewState extends Whereabouts {
  crew: ProblemCrew
  members: readonly TourState[]
}

/** Whoever moves as one: a crew, or a person who has none. */
export type Mover = ProblemCrew | Rescuer

export function isCrew(mover: Mover): mover is ProblemCrew {
  return 'members' in mover
}

export function crewOf(problem: Problem, { crew }: Rescuer): ProblemCrew | undefined {
  return crew === undefined ? undefined : problem.crews.get(crew)
}

export function moverOf(problem: Problem, rescuer: Rescuer): Mover {
  return crewOf(problem, rescuer) ?? rescuer
}

export function membersOf(mover: Mover): readonly Rescuer[] {
  return isCrew(mover) ? mover.members : [mover]
}

/** In the case's order of people, each crew in the place of its first member. */
export function moversOf(problem: Problem): readonly Mover[] {
  const { rescuers } = problem.case
  return problem.crews.size ? [...new Set(rescuers.map((rescuer) => moverOf(problem, rescuer)))] : rescuers
}

/** Gives every member the last post of any of them. */
export function restingAsOne(members: readonly TourState[]): TourState[] {
  let [scenarioIndex, endsAt, homeAt] = [-1, -Infinity, -Infinity]
  for (const { lastPost } of members) {
    scenarioIndex = Math.max(scenarioIndex, lastPost.scenarioIndex)
    endsAt = Math.max(endsAt, lastPost.endsAt)
  }
  for (const { lastPost } of members) {
    homeAt = Math.max(homeAt, lastPost.scenarioIndex === scenarioIndex ? lastPost.homeAt : endsAt)
  }
  const lastPost = { scenarioIndex, endsAt, homeAt }
  const hasIt = ({ lastPost: own }: TourState): boolean =>
    own.scenarioIndex === scenarioIndex && own.endsAt === endsAt && own.homeAt === homeAt
  return members.map((member) => (hasIt(member) ? member : { ...member, lastPost }))
}

/** Any member's fact uses up its scenario. If facts put the crew at two sites, it is with its leader or first member. */
export function startOfCrew(problem: Problem, crew: ProblemCrew): CrewState {
  const members = restingAsOne(crew.members.map((member) => startOfTour(problem, member)))
  const scenarioIndex = Math.max(...members.map((member) => member.scenarioIndex))
  const out = members.filter((member) => member.scenarioIndex === scenarioIndex && member.site)
  const guide = out.find(({ rescuer }) => rescuer.id === crew.leader) ?? out.at(0)
  return { scenarioIndex, site: guide?.site, crew, members }
}

export function afterCrewMove({ crew, members }: CrewState, moves: readonly Move[]): CrewState {
  const [{ site }] = moves
  const after = members.map((member) => {
    const move = moves.find(({ state }) => state === member)
    return move ? afterPost(member, move.site, move.task) : member
  })
  return { scenarioIndex: site.scenarioIndex, site: siteAfter(members[0], site), crew, members: restingAsOne(after) }
}

export function isWithCrew(state: CrewState, member: TourState, scenarioIndex: number): boolean {
  return siteLeftFor(member, scenarioIndex) === siteLeftFor(state, scenarioIndex)
}

/** Everyone goes who is where the crew sets out from and may make the move. */
export function goersTo(problem: Problem, state: CrewState, site: ProblemSite): TourState[] {
  return state.members.filter(
    (member) => isWithCrew(state, member, site.scenarioIndex) && !objectionToMove(problem, member, site)
  )
}

export function earliestOfAll(problem: Problem, goers: readonly TourState[], scenarioIndex: number): number {
  return Math.max(...goers.map((member) => earliestFor(problem, member, scenarioIndex)))
}

export function stayOfAll(goers: readonly TourState[], site: ProblemSite): Stay | undefined {
  let shortest: Stay | undefined
  for (const member of goers) {
    const stay = stayAt(member, site)
    if (!stay) return undefined
    shortest ??= stay
    shortest.latest = Math.min(shortest.latest, stay.latest)
    shortest.maxHours = Math.min(shortest.maxHours, stay.maxHours)
  }
  return shortest
}

export function paceOf(problem: Problem, moves: readonly Move[]): Pace {
  const goers = moves.map(({ state }) => state)
  const hours = moves.map(({ state, task }) => (task ? trainingTotals(problem, state, task).trainingHours : 0))
  const [{ site }] = moves
  return {
    earliest: earliestOfAll(problem, goers, site.scenarioIndex),
    trainingHours: Math.max(...hours),
    stay: stayOfAll(goers, site)
  }
}

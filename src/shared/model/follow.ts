import { groupBy } from '../records'
import type { Rescuer } from './case'
import { cast } from './crew-tasks'
import { afterCrewMove, goersTo, isCrew, paceOf, startOfCrew, type CrewState, type Mover } from './crews'
import { scoreMove, type Move, type ScoredMove } from './move'
import type { Assignment } from './plan'
import type { Problem, ProblemCrew, ProblemSite, ProblemTask } from './problem'
import { afterPost, originFor, startOfTour, type TourState } from './tour'

/** An assignment with its ids looked up. Without an origin, it starts wherever the rescuer then is. */
export interface Stop {
  rescuer: Rescuer
  origin?: string
  site: ProblemSite
  task: ProblemTask | null
}

/** A move in its place in a tour, with all that the rules need to judge it. */
export interface Leg extends Move {
  /** Undefined where there is no route, and for a second post in one scenario. */
  scored: ScoredMove | undefined
  /** The site of a post that the plan has already given the rescuer in this scenario. */
  alsoAt?: ProblemSite
  /** The crew before this move, and the legs of all who go with it. */
  crew?: { state: CrewState; legs: Leg[] }
}

const byScenario = (a: Stop, b: Stop): number => a.site.scenarioIndex - b.site.scenarioIndex

function legOf(state: TourState, { origin, site, task }: Stop): Leg {
  return { state, origin: origin ?? originFor(state, site.scenarioIndex), site, task, scored: undefined }
}

function followPerson(problem: Problem, rescuer: Rescuer, stops: readonly Stop[]): Leg[] {
  let last: Leg | undefined
  return stops.map((stop) => {
    if (last?.site.scenario === stop.site.scenario) return { ...legOf(last.state, stop), alsoAt: last.site }
    last = legOf(last ? afterPost(last.state, last.site, last.task) : startOfTour(problem, rescuer), stop)
    last.scored = scoreMove(problem, last)
    return last
  })
}

/** Gives those who go for a crew task their roles, and leaves the post to the first of them. */
function shareCrewTask(problem: Problem, legs: readonly Leg[], { site, task }: Stop): void {
  const sharing = legs.filter((leg) => leg.task === task)
  if (!task) return
  const people = sharing.map(({ state }) => state.rescuer)
  const { roleOf } = cast(problem, people, task, site.period)
  sharing.forEach((leg, at) => Object.assign(leg, { joinsIn: at > 0, role: roleOf[at] }))
}

function followCrew(problem: Problem, crew: ProblemCrew, stops: readonly Stop[], addSpares: boolean): Leg[] {
  let state = startOfCrew(problem, crew)
  return [...groupBy(stops, ({ site }) => site.scenario).values()].flatMap((together) => {
    const { site } = together[0]
    const mustGo = addSpares ? goersTo(problem, state, site) : []
    const forCrewTask = together.find(({ task }) => task?.roles)
    const legs: Leg[] = []
    const repeats: Leg[] = []
    for (const member of state.members) {
      const [first, ...rest] = together.filter(({ rescuer }) => rescuer === member.rescuer)
      if (first) legs.push(legOf(member, first))
      else if (mustGo.includes(member))
        legs.push(legOf(member, { rescuer: member.rescuer, site, task: forCrewTask?.task ?? null }))
      repeats.push(...rest.map((stop) => ({ ...legOf(member, stop), alsoAt: first.site })))
    }
    if (forCrewTask) shareCrewTask(problem, legs, forCrewTask)
    const pace = paceOf(problem, legs)
    for (const leg of legs) Object.assign(leg, { scored: scoreMove(problem, leg, pace), crew: { state, legs } })
    state = afterCrewMove(state, legs)
    return [...legs, ...repeats]
  })
}

/**
 * Follows the stops of one person or one crew, right or wrong, in the order of the scenarios.
 * With `addSpares`, members who must go with their crew and have no stop go as spares, or join in its crew task.
 */
export function follow(problem: Problem, mover: Mover, stops: readonly Stop[], addSpares = false): Leg[] {
  const sorted = stops.length > 1 ? [...stops].sort(byScenario) : stops
  return isCrew(mover) ? followCrew(problem, mover, sorted, addSpares) : followPerson(problem, mover, sorted)
}

export function assignmentOf({ state, origin, site, task }: Move): Assignment {
  return { rescuer: state.rescuer.id, scenario: site.scenario.id, origin, site: site.id, task: task?.id ?? null }
}

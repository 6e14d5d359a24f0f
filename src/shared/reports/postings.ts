import type { Clock } from '../model/clock'
import { travelGroups } from '../model/groups'
import type { Assignment } from '../model/plan'
import type { Problem } from '../model/problem'
import { HOUR } from '../model/time'
import { elapsedHours } from '../model/timing'
import type { ScoredMove } from '../model/move'
import { known } from '../records'
import { dutiesUnderWay } from './duties'

/** From and until, in epoch milliseconds. */
export type Span = [number, number]

/** One person at one site, whether planned or under way, with its times in epoch milliseconds. */
export interface PlanLine extends Assignment {
  crew: string | undefined
  /** In a crew task: the id of the task that they do in it, if they are needed for one. */
  role?: string
  trainingHours: number
  /** When the training, or the wait for the group, begins. */
  begins: number
  departure: number
  arrival: number
  until: number
  /** They were released, or dropped out, at `until`. */
  left: boolean
  /** Absent for a post that is under way, which the plan does not decide. */
  move?: ScoredMove
}

/** Day timing gives a scenario no end: it is taken to last until the next begins, and the last until its response limit. */
export function scenarioSpans({ case: { scenarios, settings }, byClock, periods }: Problem, clock: Clock): Span[] {
  if (byClock) return periods.map(({ startsAt, endsAt }) => [startsAt, endsAt])
  return scenarios.map((_, at) => {
    const start = clock.momentOf(at, 0)
    const next = at + 1 < scenarios.length ? clock.momentOf(at + 1, 0) : start
    return [start, next > start ? next : clock.momentOf(at, settings.maxResponseDays * settings.hoursPerDay)]
  })
}

/** What is under way, then what the plan adds. Each person's postings come in the order of the scenarios. */
export function postingsOf(problem: Problem, moves: readonly ScoredMove[], clock: Clock): PlanLine[] {
  const spans = scenarioSpans(problem, clock)
  const duties = dutiesUnderWay(problem)
  const underWay = problem.facts.map((fact) => ({
    ...fact,
    crew: known(problem.rescuers, fact.rescuer).crew,
    begins: fact.departure - elapsedHours(fact.trainingHours, problem.case.settings.hoursPerDay) * HOUR,
    until: fact.endsAt,
    ...duties.get(fact),
    left: fact.left !== undefined
  }))
  const planned = travelGroups(moves)
    .map((group) => ({ group, at: known(problem.sites, group.site).scenarioIndex }))
    .sort((a, b) => a.at - b.at)
    .flatMap(({ group, at }) => {
      const [start, end] = spans[at]
      const departure = group.departure ?? clock.momentOf(at, group.departureHours)
      const arrival = group.arrival ?? clock.momentOf(at, group.arrivalHours)
      return group.members.map((move) => {
        const { rescuer, scenario, origin, site, task, crew, role, trainingHours, earliest = start, until = end } = move
        const times = { begins: earliest, departure, arrival, until: Math.max(arrival, until), left: false }
        return { rescuer, scenario, origin, site, task, crew, role, trainingHours, ...times, move }
      })
    })
  return [...underWay, ...planned]
}

/** When the first order of a plan under the clock takes effect: its first lesson or departure. Infinite if it has none. */
export function firstAction(moves: readonly ScoredMove[]): number {
  return moves.reduce(
    (first, { trainingHours, earliest, departure }) =>
      Math.min(first, (trainingHours > 0 ? earliest : departure) ?? first),
    Infinity
  )
}

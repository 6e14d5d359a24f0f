import type { Clock } from '../model/clock'
import { travelGroups } from '../model/groups'
import type { Problem } from '../model/problem'
import type { ScoredAssignment } from '../model/tour'
import { known } from '../records'

export const PHASES = ['training', 'travel', 'onSite'] as const
export type Phase = (typeof PHASES)[number]

/** From and until, in epoch milliseconds. */
export type Span = [number, number]

export interface Journey extends Record<Phase, Span> {
  origin: string
  site: string
  people: number
}

/** The model gives a scenario no end: it is taken to last until the next begins, and the last until its response limit. */
export function scenarioSpans({ case: { scenarios, settings } }: Problem, clock: Clock): Span[] {
  return scenarios.map((_, at) => {
    const start = clock.momentOf(at, 0)
    const next = at + 1 < scenarios.length ? clock.momentOf(at + 1, 0) : start
    return [start, next > start ? next : clock.momentOf(at, settings.maxResponseDays * settings.hoursPerDay)]
  })
}

/** One for each travelling group, in the order of arrival. Training includes waiting for the rest of the group. */
export function journeysOf(problem: Problem, assignments: readonly ScoredAssignment[], clock: Clock): Journey[] {
  const spans = scenarioSpans(problem, clock)
  return travelGroups(assignments)
    .map(({ origin, site, members, departureHours, arrivalHours }): Journey => {
      const { scenarioIndex } = known(problem.sites, site)
      const [start, end] = spans[scenarioIndex]
      const departure = clock.momentOf(scenarioIndex, departureHours)
      const arrival = clock.momentOf(scenarioIndex, arrivalHours)
      return {
        origin,
        site,
        people: members.length,
        training: [start, departure],
        travel: [departure, arrival],
        onSite: [arrival, Math.max(arrival, end)]
      }
    })
    .sort((a, b) => a.onSite[0] - b.onSite[0])
}

export interface HeadCount extends Record<Phase, number> {
  moment: number
}

/** How many people are in each phase, from each moment at which that changes. */
export function headCounts(journeys: readonly Journey[]): HeadCount[] {
  const changes = journeys
    .flatMap((journey) =>
      PHASES.flatMap((phase) => [
        { moment: journey[phase][0], phase, by: journey.people },
        { moment: journey[phase][1], phase, by: -journey.people }
      ])
    )
    .sort((a, b) => a.moment - b.moment)
  const counts: HeadCount[] = []
  for (const { moment, phase, by } of changes) {
    const last = counts.at(-1)
    if (last?.moment !== moment) counts.push({ training: 0, travel: 0, onSite: 0, ...last, moment })
    counts[counts.length - 1][phase] += by
  }
  return counts
}

import type { Clock } from '../model/clock'
import type { Problem } from '../model/problem'
import { HOUR } from '../model/time'
import type { ScoredMove } from '../model/move'
import { compoundKey, groupBy, known } from '../records'
import { postingsOf, type Span } from './postings'

export { scenarioSpans, type Span } from './postings'

export const PHASES = ['rest', 'training', 'travel', 'onSite'] as const
export type Phase = (typeof PHASES)[number]

/** A phase that does not happen has an empty span. */
export interface Journey extends Record<Phase, Span> {
  origin: string
  site: string
  crew: string | undefined
  people: number
}

/** One for each group, planned or under way, in the order of arrival. Training includes waiting for the rest of the group. */
export function journeysOf(problem: Problem, moves: readonly ScoredMove[], clock: Clock): Journey[] {
  const lastEnd = new Map<string, number>()
  const alone = postingsOf(problem, moves, clock).map((posting): Journey => {
    const { rescuer, origin, site, crew, begins, departure, arrival, until } = posting
    const restsFrom = Math.min(lastEnd.get(rescuer) ?? begins, begins)
    const restsUntil = Math.min(begins, restsFrom + known(problem.sites, site).period.restHours * HOUR)
    lastEnd.set(rescuer, until)
    const there = Math.min(arrival, until)
    return {
      ...{ origin, site, crew, people: 1 },
      rest: [restsFrom, restsUntil],
      training: [begins, departure],
      travel: [departure, there],
      onSite: [there, until]
    }
  })
  const alike = groupBy(alone, (one) =>
    compoundKey(one.origin, one.site, one.crew ?? null, ...PHASES.flatMap((phase) => one[phase]))
  )
  return [...alike.values()]
    .map((same) => ({ ...same[0], people: same.length }))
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
    if (last?.moment !== moment) counts.push({ rest: 0, training: 0, travel: 0, onSite: 0, ...last, moment })
    counts[counts.length - 1][phase] += by
  }
  return counts
}

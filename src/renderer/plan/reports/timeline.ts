import type { Clock } from '@shared/model/clock'
import type { Problem } from '@shared/model/problem'
import { HOUR, upToMinute } from '@shared/model/time'
import type { ScoredMove } from '@shared/model/move'
import { wayHome } from '@shared/model/tour'
import { compoundKey, groupBy, known } from '@shared/records'
import { postingsOf, type PlanLine, type Span } from '@shared/reports/postings'

export { scenarioSpans, type Span } from '@shared/reports/postings'

export const PHASES = ['home', 'rest', 'notice', 'training', 'travel', 'onSite'] as const
export type Phase = (typeof PHASES)[number]

/** A phase that does not happen has an empty span. */
export interface Journey extends Record<Phase, Span> {
  origin: string
  site: string
  crew: string | undefined
  people: number
}

/** Only format 3 counts the way home, and not for someone who has left or who goes on from their site. */
function hoursHome(problem: Problem, last: PlanLine | undefined, { rescuer, origin }: PlanLine): number {
  if (problem.case.format < 3 || !last || last.left || origin === last.site) return 0
  return wayHome(known(problem.rescuers, rescuer).base, known(problem.sites, last.site))
}

/** Day timing has no rest, and only format 3 shows the way home and the notice as phases of their own. */
export function phasesIn({ case: { format }, byClock }: Problem): Phase[] {
  if (format > 2) return [...PHASES]
  return byClock ? ['rest', 'training', 'travel', 'onSite'] : ['training', 'travel', 'onSite']
}

/** One for each group, planned or under way, in the order of arrival. Training includes waiting for the rest of the group. */
export function journeysOf(problem: Problem, moves: readonly ScoredMove[], clock: Clock): Journey[] {
  const lastPosts = new Map<string, PlanLine>()
  const hasNotice = phasesIn(problem).includes('notice')
  const alone = postingsOf(problem, moves, clock).map((posting): Journey => {
    const { rescuer, origin, site, crew, begins, departure, arrival, until } = posting
    const last = lastPosts.get(rescuer)
    const leaves = Math.min(last?.until ?? begins, begins)
    const restsFrom = Math.min(upToMinute(leaves + hoursHome(problem, last, posting) * HOUR), begins)
    const restsUntil = Math.min(begins, restsFrom + known(problem.sites, site).period.restHours * HOUR)
    lastPosts.set(rescuer, posting)
    const trainsFrom = hasNotice && posting.trainingHours === 0 ? departure : begins
    const there = Math.min(arrival, until)
    return {
      ...{ origin, site, crew, people: 1 },
      home: [leaves, restsFrom],
      rest: [restsFrom, restsUntil],
      notice: [begins, trainsFrom],
      training: [trainsFrom, departure],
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
    if (last?.moment !== moment)
      counts.push({ home: 0, rest: 0, notice: 0, training: 0, travel: 0, onSite: 0, ...last, moment })
    counts[counts.length - 1][phase] += by
  }
  return counts
}

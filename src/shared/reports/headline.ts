import type { Clock } from '../model/clock'
import { travelGroups } from '../model/groups'
import { placeName, type Problem, type ProblemSite } from '../model/problem'
import type { Score } from '../model/score'
import { known, sumOf } from '../records'
import { takesPart } from '../setup/reach'
import { formatMoment } from '../text/dates'
import { message, type Locale, type Message } from '../text/message'

interface HeadlineFacts {
  posts: number
  filled: number
  /** People with at least one post. */
  sent: number
  /** Those with no post who could be given one. */
  idle: number
  /** Sites with vacant posts, those with the most first. */
  short: { site: ProblemSite; vacant: number }[]
  /** Epoch milliseconds. Null when no one is sent. */
  firstArrival: number | null
  lastArrival: number | null
}

export function headlineFacts(problem: Problem, score: Score, clock: Clock): HeadlineFacts {
  const arrivals = travelGroups(score.assignments)
    .map(({ site, arrivalHours }) => clock.momentOf(known(problem.sites, site).scenarioIndex, arrivalHours))
    .sort((a, b) => a - b)
  const sent = new Set(score.assignments.map(({ rescuer }) => rescuer))
  const { rescuers, scenarios } = problem.case
  return {
    posts: score.totals.posts,
    filled: score.totals.filled,
    sent: sent.size,
    idle: rescuers.filter((person) => !sent.has(person.id) && takesPart(person, scenarios)).length,
    short: [...score.sites.values()]
      .map(({ site, assignments }) => ({ site, vacant: site.posts - assignments.length }))
      .filter(({ vacant }) => vacant > 0)
      .sort((a, b) => b.vacant - a.vacant),
    firstArrival: arrivals.at(0) ?? null,
    lastArrival: arrivals.at(-1) ?? null
  }
}

/** "240 of 331 posts filled; City A is 24 short; first team arrives Tue 3 Mar 14:00". The caller names the time zone. */
export function headlineOf(problem: Problem, facts: HeadlineFacts, timeZone: string, locale: Locale): Message {
  const { posts, filled, short, firstArrival } = facts
  if (posts === 0) return message('plan.headline.noPosts')
  const clauses = [message('plan.headline.filled', { filled, count: posts })]
  if (short.length > 0) {
    const worst = { site: placeName(problem, short[0].site.id), vacant: short[0].vacant }
    clauses.push(
      short.length === 1
        ? message('plan.headline.short', worst)
        : message('plan.headline.severalShort', { ...worst, count: short.length - 1 })
    )
  }
  clauses.push(
    firstArrival === null
      ? message('plan.headline.noOne')
      : message('plan.headline.firstArrival', { time: formatMoment(firstArrival, locale, 'short', timeZone) })
  )
  return clauses.reduce((first, second) => message('plan.headline.joined', { first, second }))
}

/** Working hours from a scenario's start until a post is taken up, as its holder travels with a group. Null with no one sent. */
export function meanArrivalHours({ assignments }: Score): number | null {
  if (assignments.length === 0) return null
  return (
    sumOf(travelGroups(assignments), ({ members, arrivalHours }) => members.length * arrivalHours) / assignments.length
  )
}

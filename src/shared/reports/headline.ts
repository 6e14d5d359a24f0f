import type { Clock } from '../model/clock'
import { staysPut, travelGroups } from '../model/groups'
import type { Problem, ProblemSite } from '../model/problem'
import type { Score } from '../model/score'
import { sumOf } from '../records'
import { isEverFree } from '../setup/reach'
import { formatMoment } from '../text/dates'
import { message, type Locale, type Message } from '../text/message'
import { coverageBySite } from './coverage'
import { postingsOf } from './postings'
import { siteLabeller } from './site-label'

/** Of the plan and what is under way together. */
interface HeadlineFacts {
  posts: number
  filled: number
  /** The filled posts that people under way hold. */
  held: number
  /** People who go anywhere, spares too. */
  sent: number
  /** Those with no post who could be given one. */
  idle: number
  /** Sites with vacant posts, those with the most first. */
  short: { site: ProblemSite; vacant: number }[]
  /** Of those whom the plan sends anywhere new, in epoch milliseconds. Null when there is no one. */
  firstArrival: number | null
  lastArrival: number | null
}

export function headlineFacts(problem: Problem, score: Score, clock: Clock): HeadlineFacts {
  const postings = postingsOf(problem, score.moves, clock)
  const arrivals = postings
    .flatMap(({ move, arrival }) => (move && !staysPut(move) ? [arrival] : []))
    .sort((a, b) => a - b)
  const sent = new Set(postings.map(({ rescuer }) => rescuer))
  const sites = coverageBySite(problem, score)
  return {
    posts: sumOf(sites, ({ posts }) => posts),
    filled: sumOf(sites, ({ filled }) => filled),
    held: sumOf(sites, ({ site }) => site.held),
    sent: sent.size,
    idle: problem.case.rescuers.filter((person) => !sent.has(person.id) && isEverFree(problem, person)).length,
    short: sites.filter(({ site, vacant }) => vacant > 0 && !site.period.over).sort((a, b) => b.vacant - a.vacant),
    firstArrival: arrivals.at(0) ?? null,
    lastArrival: arrivals.at(-1) ?? null
  }
}

/** "240 of 331 posts filled; City A is 24 short; first group arrives Tue 3 Mar 14:00". The caller names the time zone. */
export function headlineOf(problem: Problem, facts: HeadlineFacts, timeZone: string, locale: Locale): Message {
  const { posts, filled, short, firstArrival } = facts
  if (posts === 0) return message('plan.headline.noPosts')
  const clauses = [message('plan.headline.filled', { filled, count: posts })]
  if (short.length > 0) {
    const worst = { site: siteLabeller(problem)(short[0].site), vacant: short[0].vacant }
    clauses.push(
      short.length === 1
        ? message('plan.headline.short', worst)
        : message('plan.headline.severalShort', { ...worst, count: short.length - 1 })
    )
  }
  const more = problem.facts.length > 0
  clauses.push(
    firstArrival === null
      ? message(more ? 'plan.headline.noOneMore' : 'plan.headline.noOne')
      : message(more ? 'plan.headline.firstNewArrival' : 'plan.headline.firstArrival', {
          time: formatMoment(firstArrival, locale, 'short', timeZone)
        })
  )
  return clauses.reduce((first, second) => message('plan.headline.joined', { first, second }))
}

/** Hours from a scenario's start until a post is taken up (working hours, under day timing). Null with no one sent. */
export function meanArrivalHours({ assignments }: Score): number | null {
  const posts = assignments.filter(({ fillsPost }) => fillsPost)
  if (posts.length === 0) return null
  return sumOf(travelGroups(posts), ({ members, arrivalHours }) => members.length * arrivalHours) / posts.length
}

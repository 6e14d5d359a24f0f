import type { Case, Schedule } from '../model/case'
import { labelOf } from '../model/problem'
import { MINUTE } from '../model/time'
import { planningMode } from '../setup/planning-time'
import { placementsNotIn } from '../steering/edit'
import { lostPosts } from './past'
import type { Duty } from './duty'
import type { Amendment } from '../orders/amendment'
import { allPostingsOf, postingsOf, postKey, startOf, type Posting } from '../orders/order'
import { byMoment, type Stamp } from '../orders/stamp'

/** The people whom an amendment takes off their order, or whose whole order it withdraws. */
function lapsingPostings({ orders, withdrawn, notices }: Amendment): Posting[] {
  const leaving = new Map(notices.filter(({ before, after }) => before !== after).map((each) => [postKey(each), each]))
  const struck = allPostingsOf(orders.filter(({ struck }) => struck?.length)).filter(
    (posting) => leaving.get(postKey(posting))?.before === posting.order.number
  )
  return [...postingsOf(withdrawn), ...struck]
}

/**
 * The last moment at which a plan made from the present can be issued. After it, a new order would name a time that has
 * passed, or would replace the order of someone who has left since the plan was made. `now` is the moment that it was
 * planned from. An exercise never expires, and neither does a plan for a time that the officer named.
 */
export function expiryOf(amendment: Amendment, issue: number, schedule: Schedule, now?: Stamp): Stamp | undefined {
  if (!now || planningMode(schedule) !== 'live') return undefined
  const fresh = amendment.orders.filter((order) => order.issue === issue && !order.underway)
  const departures = lapsingPostings(amendment).map(({ order }) => order.departure)
  const times = [...postingsOf(fresh).map(startOf), ...departures.filter((time) => byMoment(time, now) >= 0)]
  return [...new Set(times)].sort(byMoment).at(0)
}

/** Orders print whole minutes, so a time has passed only once its minute is over. */
export function hasExpired(expiry: Stamp, present: number): boolean {
  return present >= Date.parse(expiry) + MINUTE
}

/**
 * Under the clock, the people who have set out and whose order the amendment would take away. Someone whose post the
 * case no longer knows is left out, since planning again could not keep it.
 */
export function overtakenPeople(amendment: Amendment, posts: readonly Duty[], theCase: Case): string[] {
  if (theCase.settings.timing !== 'clock') return []
  const setOut = posts.filter((post) => post.inForce && post.wentOut && post.status !== 'droppedOut')
  const gone = new Set(placementsNotIn(setOut, lostPosts(setOut, theCase)).map(postKey))
  const overtaken = lapsingPostings(amendment).filter((posting) => gone.has(postKey(posting)))
  return [...new Map(overtaken.map(({ member }) => [member.id, labelOf(member)])).values()]
}

import type { Clash } from '@shared/api/duty'
import { timesIn } from '@shared/model/time'
import { postingsOf, startOf, untilOf, type Order, type Posting } from '@shared/orders/order'
import { byId } from '@shared/records'
import { refusal } from '@shared/refusal'
import { someOf } from '@shared/text/message'
import { isActive, type Duty } from '@shared/tracking/duty'
import { isAtLeast } from '@shared/tracking/status'
import { SLACK } from '@shared/tracking/strain'
import { getIncident } from '../incidents/incidents'
import type { Database } from '../store/store'
import { collides, commitmentsOf, timeOwed, type Commitment } from './commitments'
import { postsOf, timeOfIncident } from './record'

function clashesAmong<Post extends Posting>(
  db: Database,
  incidentId: number,
  posts: readonly Post[],
  owedBy: (post: Post) => Pick<Commitment, 'from' | 'until'> | undefined
): Clash[] {
  if (posts.length === 0) return []
  const commitments = commitmentsOf(db, incidentId, timeOfIncident(db, incidentId).present)
  return posts.flatMap((post) => {
    const { rescuer, scenario, member } = post
    const owed = commitments.has(rescuer) ? owedBy(post) : undefined
    const found = owed && commitments.get(rescuer)?.find((each) => collides(owed, each, SLACK))
    if (!found) return []
    return {
      rescuer,
      scenario,
      name: member.name,
      incident: found.other.setup.name,
      order: found.duty?.order.number ?? 0
    }
  })
}

/** Those for whom an absence has come up since they were given their orders. */
function absentAmong(db: Database, incidentId: number, duties: readonly Duty[]): Clash[] {
  if (duties.length === 0) return []
  const { rescuers, schedule } = getIncident(db, incidentId).case
  const [people, { momentOf }] = [byId(rescuers), timesIn(schedule.timeZone)]
  return duties.flatMap(({ rescuer, scenario, member, departure, end }) => {
    const person = people.get(rescuer)
    const found = person?.away?.find(
      ({ from, until }) => momentOf(from) + SLACK < end && departure + SLACK < momentOf(until)
    )
    // Someone who is away for all the remaining shifts is no longer offered by the roster at all.
    if (person && !found && !person.unavailableIn?.includes(scenario)) return []
    return { rescuer, scenario, name: member.name, incident: '', order: 0, absence: found?.reason ?? '' }
  })
}

/** It lasts until they are seen to have set out, since someone who is bound elsewhere has probably not. */
export function clashesInForce(db: Database, incidentId: number): Clash[] {
  const { present } = timeOfIncident(db, incidentId)
  const waiting = postsOf(db, incidentId).filter(
    (duty) => duty.inForce && isActive(duty) && !isAtLeast(duty.seen, 'travelling') && duty.end > present
  )
  return [
    ...clashesAmong(db, incidentId, waiting, (duty) => timeOwed(duty, present)),
    ...absentAmong(db, incidentId, waiting)
  ]
}

/** Orders that are under way cannot be helped. The way home is left out, since the model may know a shorter one. */
export function refuseClashes(db: Database, incidentId: number, orders: readonly Order[]): void {
  const posts = postingsOf(orders.filter(({ underway }) => !underway))
  const clashes = clashesAmong(db, incidentId, posts, (post) => ({
    from: Date.parse(startOf(post)),
    until: Date.parse(untilOf(post))
  }))
  if (clashes.length === 0) return
  const names = [...new Map(clashes.map(({ rescuer, name }) => [rescuer, name])).values()]
  const incidents = someOf([...new Set(clashes.map(({ incident }) => incident))])
  throw refusal('duty.refused.clash', { count: names.length, people: someOf(names), incidents })
}

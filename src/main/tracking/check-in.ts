import type { CheckInAllRequest, CheckInRequest, CheckInResult, DutyChange } from '@shared/api/duty'
import { orderNumberIn } from '@shared/orders/codes'
import { refusal, type Refusal } from '@shared/refusal'
import { planningMode } from '@shared/setup/planning-time'
import { message, someOf, type Message } from '@shared/text/message'
import { checkInFor, farTimeOf, farTimeOfAll, isNews } from '@shared/tracking/check-in'
import { inForceOf, isActive, toursOf, type Duty } from '@shared/tracking/duty'
import { partyName } from '@shared/tracking/situation'
import { lateFinishOf, shortRests, shortRestWarnings, SLACK } from '@shared/tracking/strain'
import { logEvent } from '../log/log'
import { replacementsOf } from '../orders/orders'
import type { Database } from '../store/store'
import { commitmentsOf } from './commitments'
import { markBack, markStage } from './marking'
import { postsOf, timeOfIncident } from './record'
import { peopleOf, personOf, readingAt, toChange, type Tracked } from './status-changes'

type Answer = Omit<CheckInResult, keyof DutyChange>
type Request = Omit<CheckInRequest, 'code'>

/** What a check-in shows about these people's rest is said at once, and logged. */
function restWarnings({ db, id, setup, time, posts }: Tracked, due: readonly Duty[]): Message[] {
  // The record is read again only if someone is late now, or worked on in the post before.
  const isDue = new Set(due)
  const before = [...toursOf(posts).values()].flatMap(
    (tour) => tour.findLast((duty) => duty.wentOut && !isDue.has(duty)) ?? []
  )
  const mayBeShort =
    due.some(({ end }) => time.present > end + SLACK) || before.some((duty) => lateFinishOf(duty, time.present))
  if (!mayBeShort) return []
  const numbers = new Set(due.map(({ order }) => order.number))
  const short = shortRests(postsOf(db, id, new Set(peopleOf(due))), setup, time.present).filter(({ duty, next }) =>
    [duty, next].some(({ order }) => numbers.has(order.number))
  )
  const warnings = shortRestWarnings(short)
  for (const warning of warnings) logEvent(db, id, 'status', warning)
  return warnings
}

function answer(
  tracked: Tracked,
  named: readonly Duty[],
  request: Request,
  who: (posts: Duty[]) => Message,
  doubtOf = farTimeOf
): Answer {
  const { status, at, confirmed } = request
  const due = named.filter((duty) => isNews(duty, status))
  if (due.length === 0) {
    const [first] = named
    const state = message(`tracking.status.${first.back === undefined ? first.status : 'back'}`)
    const said = [message('tracking.board.checkIn.already', { who: who([...named]), status: state })]
    return { outcome: 'unchanged', said, rescuers: peopleOf(named) }
  }
  const sites = someOf([...new Set(due.map(({ order }) => order.site.name))])
  const words = { who: who(due), site: sites, status: message(`tracking.status.${status}`) }
  const rescuers = peopleOf(due)
  // A time that the officer gives is their answer already, and an exercise keeps no timetable.
  const isSure = confirmed || at !== undefined || planningMode(tracked.setup.schedule) === 'exercise'
  const far = isSure ? undefined : due.flatMap((duty) => doubtOf(duty, status, tracked.time) ?? []).at(0)
  if (far) {
    const question = message(`duty.question.${far.kind}`, { ...words, time: readingAt(tracked, far.at) })
    return { outcome: 'question', said: [question], rescuers }
  }
  if (status === 'back') markBack(tracked, due, at)
  else markStage(tracked, due, status, at)
  const said = [message('tracking.board.checkIn.done', words), ...restWarnings(tracked, due)]
  return { outcome: 'recorded', said, rescuers }
}

function membersWhere(db: Database, condition: string, ...values: (string | number)[]): string[] {
  const sql = `SELECT DISTINCT rescuer FROM order_members WHERE incident_id = ? AND ${condition}`
  return db
    .prepare<typeof values, string>(sql)
    .pluck()
    .all(...values)
}

/** A scanned ID or order number is looked up in an index. Undefined for anything else, which needs everyone's orders. */
function peopleNamedBy(db: Database, incidentId: number, code: string): string[] | undefined {
  const number = orderNumberIn(code)
  const people = [
    ...membersWhere(db, 'rescuer = ?', incidentId, code.trim()),
    ...(number === undefined ? [] : membersWhere(db, 'order_number = ?', incidentId, number))
  ]
  return people.length > 0 ? people : undefined
}

function unknownCode(db: Database, incidentId: number, code: string): Refusal {
  const number = orderNumberIn(code)
  const numbers = number === undefined ? undefined : replacementsOf(db, incidentId, number)
  const owed = numbers ? undefined : commitmentsOf(db, incidentId, timeOfIncident(db, incidentId).present).get(code)
  const { duty, other } = owed?.find((each) => each.duty && isActive(each.duty)) ?? {}
  if (duty && other) return refusal('duty.refused.elsewhere', { who: personOf(duty), incident: other.setup.name })
  if (!numbers) return refusal('tracking.board.checkIn.unknown', { code })
  const words = { number: String(number), count: numbers.length, numbers: numbers.map(String) }
  return refusal(numbers.length ? 'duty.refused.replaced' : 'duty.refused.cancelled', words)
}

export function checkIn(db: Database, request: CheckInRequest): Answer {
  const { incidentId, code, status } = request
  const tracked = toChange(db, incidentId, peopleNamedBy(db, incidentId, code))
  const found = checkInFor(code, tracked.posts, status, tracked.time.present)
  if (!found) throw unknownCode(db, incidentId, code)
  const result = answer(tracked, found.posts, request, (posts) => partyName({ order: posts[0].order, posts }))
  if (found.alsoOrder)
    result.said.push(message('tracking.board.checkIn.alsoOrder', { number: String(found.alsoOrder) }))
  return result
}

export function checkInAll(db: Database, request: CheckInAllRequest): Answer {
  const { incidentId, scenario, site, status } = request
  const tracked = toChange(db, incidentId, membersWhere(db, 'scenario = ?', incidentId, scenario))
  const there = inForceOf(tracked.posts).filter(
    (duty) => duty.scenario === scenario && (site ?? duty.site) === duty.site
  )
  // Someone who is known not to be coming is not swept along.
  const named = there.filter(({ held, stranded }) => !held && !stranded)
  if (named.length === 0) throw refusal('duty.refused.nobodyThere')
  // Nor is someone checked out who was never seen to arrive, unless nobody there was: they may be missing.
  const leaving = status === 'released' || status === 'back'
  const arrived = named.filter(({ stage }) => stage === 'onSite' || stage === 'released')
  const missing = leaving && arrived.length > 0 ? named.filter((duty) => duty.status === 'travelling') : []
  // Nor is someone checked in who is due hours after the others.
  const isEarly = (duty: Duty): boolean => !leaving && farTimeOf(duty, status, tracked.time)?.kind === 'early'
  const later = named.every(isEarly) ? [] : named.filter((duty) => isEarly(duty) && isNews(duty, status))
  const leftOut = new Set([...missing, ...later])
  const chosen = missing.length > 0 ? arrived : named.filter((duty) => !leftOut.has(duty))
  const result = answer(
    tracked,
    chosen,
    request,
    (posts) => message('common.people', { count: posts.length }),
    farTimeOfAll
  )
  const people = someOf([...leftOut].map(personOf))
  if (leftOut.size > 0) result.said.push(message(leaving ? 'duty.neverArrived' : 'duty.notYetDue', { people }))
  return result
}

import { HOUR, MINUTE } from '../model/time'
import { orderNumberIn, personCode } from '../orders/codes'
import { folded } from '../text/search'
import { inForceOf, isActive, printedTime, toursOf, type Duty } from './duty'
import type { IncidentTime } from './incident-time'
import { hasReached } from './status'

export const CHECK_IN_STATUSES = ['inTraining', 'travelling', 'onSite', 'released', 'back'] as const
export type CheckInStatus = (typeof CHECK_IN_STATUSES)[number]

/** A check-in asks before it touches an order that is further than this from the present. */
const NEAR = 2 * HOUR
/** A second scan within this time of a check-out is the same check-out, even if their next order has begun. */
const SAME_SCAN = 30 * MINUTE

/** Whom a typed or scanned code names. */
export interface CheckIn {
  kind: 'person' | 'order'
  posts: Duty[]
  /** The code is a person's ID, and also the number of this order. */
  alsoOrder?: number
}

/** The post that someone's scan is about. A check-out is never about one that they have not set out for. */
function postFor(tour: readonly Duty[], status: CheckInStatus, present: number): Duty {
  const open = tour.filter((duty) => duty.status !== 'released' && duty.status !== 'droppedOut')
  if (status !== 'released' && status !== 'back') {
    const current = open.findLast(({ wentOut }) => wentOut)
    const next = open.find(({ wentOut, end }) => !wentOut && end > present)
    // Someone whose last post was never closed may come early for their next.
    const comesEarly = current && next && current.end < present && printedTime(next, status) - present <= NEAR
    return (comesEarly ? next : current) ?? next ?? open.at(0) ?? tour[tour.length - 1]
  }
  const out = tour.filter(({ wentOut }) => wentOut)
  const [before, last] = [out.at(-2), out.at(-1)]
  if (!last) return open.at(0) ?? tour[tour.length - 1]
  if (!before || !last.assumed) return last
  // Their next order is only taken to have begun. They are more likely to be leaving the post at which they were seen.
  const neverLeft = before.seen === 'onSite' && (last.stage === 'travelling' || present < last.arrival + NEAR)
  return neverLeft || present - (before.times.released ?? -Infinity) < SAME_SCAN ? before : last
}

/** Tries a person's ID, an order's number, and then a whole name of a person, a crew or a vehicle that only one has. */
export function checkInFor(
  code: string,
  duties: readonly Duty[],
  status: CheckInStatus = 'onSite',
  present = Infinity
): CheckIn | undefined {
  const text = folded(code)
  if (text === '') return undefined
  const current = [...toursOf(duties).values()].map((tour) => postFor(tour, status, present))
  const number = orderNumberIn(code)
  const ofOrder = inForceOf(duties).filter(({ order }) => order.number === number)
  const person = (matches: (duty: Duty) => boolean): CheckIn | undefined => {
    const found = current.filter(matches)
    return found.length === 1 ? { kind: 'person', posts: found } : undefined
  }
  const typed = code.normalize('NFKC').trim().toLowerCase()
  const byId =
    person(({ rescuer }) => rescuer === code.trim()) ??
    person(({ rescuer }) => [rescuer, personCode(rescuer)].some((each) => each.toLowerCase() === typed))
  if (byId) return { ...byId, alsoOrder: ofOrder.length ? number : undefined }
  if (ofOrder.length) return { kind: 'order', posts: ofOrder }
  const crew = current.filter(({ order }) =>
    [order.crew?.name, order.crew?.vehicle].some((name) => name && folded(name) === text)
  )
  const active = crew.filter((duty) => duty.status !== 'droppedOut' && duty.status !== 'released')
  const meant = active.length ? active : crew
  if (new Set(meant.map(({ order }) => order)).size === 1) return { kind: 'order', posts: meant }
  return person(({ member }) => folded(member.name) === text)
}

/** Whether a check-in would record anything. It never sets anyone back, and by the clock never releases someone who has not set out. */
export function isNews(duty: Duty, status: CheckInStatus): boolean {
  if (status === 'back') return duty.wentOut && duty.back === undefined
  if (duty.status === 'droppedOut' || (status === 'released' && !duty.wentOut && duty.order.timing === 'clock'))
    return false
  return !hasReached(duty, status) || (duty.assumed && (duty.stage === status || isActive(duty)))
}

/** The printed time that makes a check-in doubtful: a start that is hours away, or an end that has long passed. */
export function farTimeOf(
  duty: Duty,
  status: CheckInStatus,
  { present, known }: IncidentTime
): { kind: 'early' | 'ended' | 'unfinished'; at: number } | undefined {
  if (!known || status === 'back' || (status === 'released' && duty.wentOut)) return undefined
  const due = printedTime(duty, status === 'released' ? 'onSite' : status)
  if (due - present > NEAR && !hasReached({ stage: duty.seen }, 'travelling')) return { kind: 'early', at: due }
  return present > duty.end && status !== 'released' ? { kind: 'ended', at: duty.end } : undefined
}

/** One person may well leave early. A whole shift or site that does so is more likely a slip. */
export const farTimeOfAll: typeof farTimeOf = (duty, status, time) => {
  const leavesEarly = time.known && (status === 'released' || status === 'back') && duty.end - time.present > NEAR
  return leavesEarly ? { kind: 'unfinished', at: duty.end } : farTimeOf(duty, status, time)
}

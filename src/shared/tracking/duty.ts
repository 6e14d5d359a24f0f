import { HOUR } from '../model/time'
import { allPostingsOf, postingsOf, startOf, type Order, type Posting } from '../orders/order'
import { compoundKey, groupBy } from '../records'
import { EventsByPost, lastOfKind, stagesIn, standingOf, type DropReason, type DutyEvent } from './events'
import type { IncidentTime } from './incident-time'
import { hasReached, type Stage, type StageTimes, type Status } from './status'

/** All that is stored about where the people of an incident are. */
export interface DutyRecord {
  /** The orders in force. */
  orders: readonly Order[]
  /** The withdrawn orders that an event names. */
  formerOrders: readonly Order[]
  /** In the order of their ids. */
  events: readonly DutyEvent[]
}

/** What has become of one person's order, as far as anyone knows at one moment. All moments are epoch milliseconds. */
export interface Duty extends Posting {
  /** False once an amendment has taken the post away. */
  inForce: boolean
  /** Those that stand. */
  events: DutyEvent[]
  /** The furthest stage that was recorded, and the times that were. */
  seen: Stage
  times: StageTimes
  /** This may come from the printed times alone. Dropping out leaves it as it is. */
  stage: Stage
  status: Status
  /** Nobody has confirmed the stage. */
  assumed: boolean
  /** Recorded as not having begun, whatever the order says. */
  held: boolean
  /** The order starts from a site that the person never reached or has gone home from. */
  stranded: boolean
  /** They have left their origin. Someone who was released before that has not. */
  wentOut: boolean
  /** The person has dropped out, of this post or after it. */
  leaves: boolean
  reason?: DropReason
  /** Actual where they were recorded, and otherwise expected. */
  departure: number
  arrival: number
  /** When they dropped out, or were released to go home. */
  left?: number
  /** When they were seen back at their base. */
  back?: number
  /** When they set out for a later post. */
  movedOn?: number
  /** The end of the scenario, or the earlier time that their order gives. */
  end: number
}

function asRecorded(posting: Posting, events: DutyEvent[], inForce: boolean, time: IncidentTime): Duty {
  const { order, member } = posting
  // A case file can bring people who have been and gone, and nobody has recorded those.
  const { stage, times } =
    events.length === 0 && member.left
      ? { stage: 'released' as const, times: { released: Date.parse(member.left) } as StageTimes }
      : stagesIn(events)
  const dropOut = lastOfKind(events, 'droppedOut')
  const [printedDeparture, printedArrival] = [Date.parse(order.departure), Date.parse(order.arrival)]
  const departure = times.travelling ?? Math.min(printedDeparture, times.onSite ?? Infinity)
  const periodEnd = time.spans.get(posting.scenario)?.endsAt ?? Date.parse(order.period.end)
  return {
    ...posting,
    inForce,
    events,
    seen: stage,
    times,
    stage,
    status: dropOut ? 'droppedOut' : stage,
    assumed: false,
    held: stage === 'ordered' && times.ordered !== undefined,
    stranded: false,
    wentOut: false,
    leaves: false,
    reason: dropOut?.reason ?? undefined,
    departure,
    arrival: Math.max(departure, times.onSite ?? departure + printedArrival - printedDeparture),
    left: dropOut?.at ?? times.released,
    back: lastOfKind(events, 'back')?.at ?? undefined,
    end: member.until ? Math.min(Date.parse(member.until), periodEnd) : periodEnd
  }
}

function assume(duty: Duty, stage: Stage): void {
  if (duty.stage === stage) return
  Object.assign(duty, { stage, status: duty.status === 'droppedOut' ? duty.status : stage, assumed: true })
}

/** Arriving is never assumed, except for someone who stays where they are: that is how the overdue are found. */
function followPrintedTimes(duty: Duty, staysPut: boolean, until: number): void {
  if (duty.held || duty.stranded || hasReached(duty, 'travelling')) return
  const stillLearning = (duty.times.inTraining ?? -Infinity) >= duty.departure
  if (duty.departure <= until && !stillLearning) assume(duty, staysPut ? 'onSite' : 'travelling')
  else if (Date.parse(startOf(duty)) <= until) assume(duty, 'inTraining')
}

/** Under the clock, a release before their departure, or while they were known to be waiting, only calls the post off. */
function hasLeftOrigin(duty: Duty): boolean {
  if (duty.stage !== 'released' || duty.order.timing !== 'clock') return hasReached(duty, 'travelling')
  const waited = duty.times.ordered !== undefined && !lastOfKind(duty.events, 'arrived')
  return !waited && (duty.left ?? Infinity) >= duty.departure
}

/** Goes through one person's posts in their order, since each depends on how the one before it ended. */
function followTour(tour: readonly Duty[], time: IncidentTime): void {
  let settled = 0
  tour.forEach((duty, at) => {
    const before = tour[at - 1] as Duty | undefined
    const from = before?.site === duty.origin ? before : undefined
    if (from && duty.order.timing === 'clock') {
      // Someone who is released at the end of a shift, with an order to go on from there, has not gone home.
      const goesOn = duty.status !== 'droppedOut' && duty.status !== 'released' && from.back === undefined
      const staysOut = hasLeftOrigin(duty) || (goesOn && (from.left ?? Infinity) >= Math.min(from.end, duty.departure))
      if (from.status !== 'droppedOut' && staysOut) from.left = undefined
      duty.stranded = !hasReached(duty, 'travelling') && (from.held || from.stranded || from.left !== undefined)
      duty.stranded ||= !hasReached(duty, 'travelling') && from.status === 'released' && !from.wentOut
    }
    if (time.assumedUntil !== undefined) {
      const staysPut = from !== undefined && hasReached(from, 'onSite') && duty.order.travelHours === 0
      followPrintedTimes(duty, staysPut, Math.min(time.assumedUntil, duty.left ?? Infinity))
    }
    duty.wentOut = hasLeftOrigin(duty)
    // A release has no time if an older Muster stored it, or if it follows from another event.
    if (duty.status === 'released' && at === tour.length - 1) duty.left ??= Math.min(time.present, duty.end)
    if (!duty.wentOut) return
    for (; settled < at; settled++) {
      const earlier = tour[settled]
      if (earlier.status === 'onSite') assume(earlier, 'released')
      earlier.movedOn = duty.departure
    }
  })
}

/** A kept order can have an older number than a new one of an earlier scenario, so the numbers do not give this order. */
function inOrderOfShifts(orders: readonly Order[], { spans }: IncidentTime): Order[] {
  const starts = new Map(
    orders.map((order) => [order, spans.get(order.scenario.id)?.startsAt ?? Date.parse(order.period.start)])
  )
  return [...orders].sort((a, b) => (starts.get(a) ?? 0) - (starts.get(b) ?? 0))
}

function formerDuties({ orders, formerOrders }: DutyRecord, recorded: EventsByPost, time: IncidentTime): Duty[] {
  const lists = [...recorded.lists.values()]
  const numbers = new Set(lists.flatMap((events) => events.map(({ order }) => order)))
  const named = allPostingsOf([...formerOrders, ...orders].filter(({ number }) => numbers.has(number)))
  const postings = new Map(named.map((posting) => [compoundKey(posting.order.number, posting.rescuer), posting]))
  return lists.flatMap((events) => {
    const last = events[events.length - 1]
    const posting = postings.get(compoundKey(last.order, last.rescuer))
    if (!posting) return []
    const duty = asRecorded({ ...posting, task: recorded.taskOf(last) }, events, false, time)
    return duty.status === 'ordered' ? [] : { ...duty, wentOut: hasLeftOrigin(duty) }
  })
}

/**
 * The one place that says where people are. It gives every post in force in the order of the shifts, and then the former
 * ones that someone had begun or dropped out of. `only` keeps to some people.
 */
export function dutiesOf(record: DutyRecord, time: IncidentTime, only?: ReadonlySet<string>): Duty[] {
  const standing = standingOf(record.events)
  const recorded = new EventsByPost(standing)
  const orders = only
    ? record.orders.map((order) => ({ ...order, members: order.members.filter(({ id }) => only.has(id)) }))
    : record.orders
  const current = postingsOf(inOrderOfShifts(orders, time)).map((posting) => {
    const key = recorded.keyOf(posting)
    const events = recorded.lists.get(key) ?? []
    recorded.lists.delete(key)
    return asRecorded({ ...posting, task: recorded.taskOf(posting) }, events, true, time)
  })
  for (const tour of toursOf(current).values()) followTour(tour, time)
  const duties = [...current, ...formerDuties(record, recorded, time)]
  const leavers = new Set(standing.filter(({ kind }) => kind === 'droppedOut').map(({ rescuer }) => rescuer))
  for (const duty of duties) duty.leaves = leavers.has(duty.rescuer)
  return duties
}

export const inForceOf = (duties: readonly Duty[]): Duty[] => duties.filter(({ inForce }) => inForce)

/** The tours in force, by rescuer. */
export function toursOf(duties: readonly Duty[]): Map<string, Duty[]> {
  return groupBy(inForceOf(duties), ({ rescuer }) => rescuer)
}

/** They are at this post, or are still expected at it. */
export function isActive({ status, stranded }: Duty): boolean {
  return status !== 'droppedOut' && status !== 'released' && !stranded
}

/** Whether the post's order gave it an end of its own, before that of the shift, and that time has come. */
export function endedEarly({ member, end }: Duty, moment: number): boolean {
  return member.until !== undefined && end <= moment
}

/** A check-out that is missing for longer than this was forgotten, and must not keep someone from duty for good. */
const LONGEST_OVERRUN = 24 * HOUR

/** When they left the site or will. Whoever was seen there and has not been checked out is there still. */
export function finishOf(duty: Duty, present: number): number {
  const left = duty.status === 'droppedOut' ? duty.left : (duty.times.released ?? duty.left)
  if (left !== undefined) return left
  return duty.status === 'onSite'
    ? Math.max(duty.end, Math.min(present, duty.end + LONGEST_OVERRUN))
    : Math.min(duty.end, duty.movedOn ?? Infinity)
}

/** When they are back at their base. Unless that was seen, the way home takes as long as the way out. */
export function homeAt(duty: Duty, present: number): number {
  return duty.back ?? finishOf(duty, present) + duty.order.travelHours * HOUR
}

/** Under the clock, the posts whose holders were released before they had set out. They need a new order to go after all. */
export function calledOff(duties: readonly Duty[]): Duty[] {
  return duties.filter(({ inForce, stage, wentOut }) => inForce && stage === 'released' && !wentOut)
}

/** When the post took its present status, if that is known. */
export function statusTime(duty: Duty): number | undefined {
  if (duty.status === 'droppedOut') return duty.left
  return duty.assumed ? printedTime(duty, duty.stage) : duty.times[duty.stage]
}

/** When the order has the post reach a stage. */
export function printedTime(duty: Duty, stage: Stage): number {
  if (stage === 'released') return Math.max(duty.end, duty.arrival)
  if (stage === 'onSite') return duty.arrival
  return Date.parse(stage === 'travelling' ? duty.order.departure : startOf(duty))
}

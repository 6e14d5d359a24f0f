import type { Setup } from '@shared/model/case'
import { HOUR } from '@shared/model/time'
import { startOf } from '@shared/orders/order'
import { groupBy } from '@shared/records'
import { finishOf, homeAt, isActive, type Duty } from '@shared/tracking/duty'
import { headingOf, type Heading } from '../incidents/heading'
import { hasInventedPeople } from '../incidents/invented'
import type { Database } from '../store/store'
import { joinedPeople } from './joining'
import { postsOf, timeOfIncident } from './record'

/** Time that someone owes to another incident. All moments are epoch milliseconds. */
export interface Commitment {
  rescuer: string
  other: Heading
  /** Absent for someone whom that incident has taken on purpose, and has not yet given an order. */
  duty?: Duty
  /** They dropped out of that duty injured or ill, and have not been reinstated. */
  unfit?: true
  /** This incident has taken them on purpose, so it binds them only until they are home. */
  waived?: true
  /** From their first lesson or their departure, until they are home. */
  from: number
  until: number
  /** Milliseconds that must pass between this and a post here, before it and after it. */
  rest: number
}

/** No way home is taken to be longer, when deciding whether a closed incident still matters. */
const LONGEST_WAY_HOME = 48 * HOUR

/** Someone who is unfit stays so until an officer says otherwise, which is further ahead than any plan looks. */
const UNFIT = 14 * 24 * HOUR

const restOf = ({ scenarios }: Pick<Setup, 'scenarios'>): number =>
  Math.max(0, ...scenarios.map(({ restHours = 0 }) => restHours)) * HOUR

interface Taken {
  rescuer: string
  takenAt: number
  until: number
  /** No orders have been issued since. */
  pending: number
}

function takenBy(db: Database, incidentId: number): Taken[] {
  return db
    .prepare<[number], Taken>(
      `SELECT rescuer, taken_at AS takenAt, until,
              NOT EXISTS (SELECT 1 FROM issues WHERE incident_id = taken_people.incident_id AND number > after_issue) AS pending
       FROM taken_people WHERE incident_id = ?`
    )
    .all(incidentId)
}

function hasRealOrders(db: Database, incidentId: number): boolean {
  const sql = 'SELECT plan_id FROM issues WHERE incident_id = ? ORDER BY number DESC LIMIT 1'
  const planId = db.prepare<[number], number>(sql).pluck().get(incidentId)
  return planId !== undefined && !hasInventedPeople(db, planId)
}

/** When someone's duty begins and when they are home from it, or undefined if it takes none of their time. */
export function timeOwed(duty: Duty, present: number, open = true): Pick<Commitment, 'from' | 'until'> | undefined {
  if (!duty.wentOut && !(open && duty.inForce && isActive(duty))) return undefined
  if (duty.reason === 'noShow' && duty.seen === 'ordered') return undefined
  const from = Math.min(Date.parse(startOf(duty)), duty.times.inTraining ?? Infinity, duty.departure)
  // Someone who goes straight on to their next post has no way home in between.
  const goesOn = duty.movedOn !== undefined && duty.left === undefined
  const until = goesOn ? finishOf(duty, present) : homeAt(duty, present)
  // Day timing lets an incident close while people are out.
  return { from, until: open ? until : Math.min(until, present + duty.order.travelHours * HOUR) }
}

function commitmentsTo(db: Database, other: Heading, rest: number, since: number): Commitment[] {
  const { present, spans } = timeOfIncident(db, other.id)
  const open = other.closedAt === undefined
  const lastEnd = Math.max(present, ...[...spans.values()].map(({ endsAt }) => endsAt))
  if (!open && lastEnd + LONGEST_WAY_HOME + rest < since) return []
  const joined = joinedPeople(db, other.id)
  const duties = hasRealOrders(db, other.id) ? postsOf(db, other.id).filter(({ rescuer }) => !joined.has(rescuer)) : []
  const reserved = open ? takenBy(db, other.id).filter(({ pending }) => pending) : []
  const isUnfit = ({ reason }: Duty): boolean => open && (reason === 'injured' || reason === 'ill')
  const unfit = new Map(duties.filter(isUnfit).map((duty) => [duty.rescuer, duty]))
  return [
    ...[...unfit].map(([rescuer, duty]): Commitment => ({
      rescuer,
      other,
      duty,
      unfit: true,
      rest: 0,
      from: duty.left ?? present,
      until: present + UNFIT
    })),
    ...duties.flatMap((duty) => {
      const owed = timeOwed(duty, present, open)
      return owed ? { rescuer: duty.rescuer, other, duty, rest, ...owed } : []
    }),
    ...reserved.map(({ rescuer, takenAt, until }) => ({ rescuer, other, rest, from: takenAt, until }))
  ].filter(({ until }) => until + rest > since)
}

/**
 * By rescuer: what the people of a real incident owe to the other real ones, as far as that or the rest after it lasts
 * beyond `since`. Exercises and invented people bind nobody, and are bound by nobody.
 */
export function commitmentsOf(db: Database, incidentId: number, since: number): Map<string, Commitment[]> {
  const own = headingOf(db, incidentId)
  if (!own.real) return new Map()
  const others = db
    .prepare<[number], number>('SELECT id FROM incidents WHERE id <> ? AND from_roster')
    .pluck()
    .all(incidentId)
    .map((id) => headingOf(db, id))
    .filter(({ real }) => real)
  const joined = joinedPeople(db, incidentId)
  const taken = new Map(takenBy(db, incidentId).map(({ rescuer, takenAt }) => [rescuer, takenAt]))
  /** Someone who was taken on purpose gets no rest after what they had begun by then. */
  const asItBinds = (commitment: Commitment): Commitment[] => {
    const { rescuer, from, unfit } = commitment
    if (joined.has(rescuer)) return []
    if (unfit || from > (taken.get(rescuer) ?? -Infinity)) return [commitment]
    return [{ ...commitment, rest: 0, waived: true }]
  }
  const all = others.flatMap((other) =>
    commitmentsTo(db, other, Math.max(restOf(own.setup), restOf(other.setup)), since)
  )
  return groupBy(all.flatMap(asItBinds), ({ rescuer }) => rescuer)
}

/** Whether a stretch of time here leaves too little rest before or after a commitment. */
export function collides(
  owed: Pick<Commitment, 'from' | 'until'>,
  { from, until, rest }: Commitment,
  slack = 0
): boolean {
  return owed.from + slack < until + rest && from - rest < owed.until - slack
}

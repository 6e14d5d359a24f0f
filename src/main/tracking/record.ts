import type { Case } from '@shared/model/case'
import type { Order } from '@shared/orders/order'
import type { Past } from '@shared/steering/board'
import { dutiesOf, type Duty, type DutyRecord } from '@shared/tracking/duty'
import type { DutyEvent } from '@shared/tracking/events'
import { incidentTime, type IncidentTime } from '@shared/tracking/incident-time'
import { pastOf } from '@shared/tracking/past'
import { headingOf } from '../incidents/heading'
import { ordersInForce, ordersOfPeople, ordersOpenTo, withdrawnOrders } from '../orders/orders'
import type { Database } from '../store/store'
import { eventsOf, eventsOfPeople, eventsOutside } from './events'

export function formerOrdersFor(db: Database, incidentId: number, events: readonly DutyEvent[]): Order[] {
  return withdrawnOrders(db, incidentId, new Set(events.flatMap(({ order }) => order ?? [])))
}

/** With `people`, it reads only their orders and events, so that its cost does not grow with the incident. */
export function recordOf(db: Database, incidentId: number, people?: ReadonlySet<string>): DutyRecord {
  const events = people ? eventsOfPeople(db, incidentId, people) : eventsOf(db, incidentId)
  const orders = people ? ordersOfPeople(db, incidentId, people) : ordersInForce(db, incidentId)
  return { orders, formerOrders: formerOrdersFor(db, incidentId, events), events }
}

/** A closed incident stands at the moment of its closing. */
export function timeOfIncident(db: Database, incidentId: number): IncidentTime {
  const { setup, closedAt } = headingOf(db, incidentId)
  return incidentTime(setup, closedAt ?? Date.now())
}

/** None until orders are issued. */
export function postsOf(db: Database, incidentId: number, people?: ReadonlySet<string>): Duty[] {
  return dutiesOf(recordOf(db, incidentId, people), timeOfIncident(db, incidentId), people)
}

/**
 * Without the posts that a case has folded away, so that its cost does not grow with the incident's age. Someone who
 * was to go on from one of those, and never reached it, is not known here to be stranded.
 */
export function recentPostsOf(db: Database, incidentId: number, theCase: Pick<Case, 'earlier'>): Duty[] {
  const events = eventsOutside(db, incidentId, theCase.earlier?.scenarios ?? [])
  const orders = ordersOpenTo(db, incidentId, theCase)
  const record = { orders, formerOrders: formerOrdersFor(db, incidentId, events), events }
  return dutiesOf(record, timeOfIncident(db, incidentId))
}

export function finishedScenariosOf(db: Database, incidentId: number): string[] {
  const sql = 'SELECT scenario FROM finished_scenarios WHERE incident_id = ?'
  return db.prepare<[number], string>(sql).pluck().all(incidentId)
}

export function pastOfIncident(db: Database, incidentId: number, keepTrainees = false): Past {
  return pastOf(postsOf(db, incidentId), finishedScenariosOf(db, incidentId), keepTrainees)
}

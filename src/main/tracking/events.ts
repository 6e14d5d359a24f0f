import type { DutyEvent } from '@shared/tracking/events'
import { officerOnDuty } from '../log/log'
import type { Database } from '../store/store'

export type NewEvent = Pick<DutyEvent, 'rescuer' | 'kind'> &
  Partial<Omit<DutyEvent, 'id' | 'recordedAt' | 'officer' | 'issueId'>>

export const EVENT_COLUMNS = `duty_events.id, rescuer, kind, at, recorded_at AS recordedAt, officer, issue_id AS issueId,
                              order_number AS "order", scenario, origin, site, task, reason, supersedes`

/** An order says that its people were called, so those events are read only for a person's own record. */
export function eventsOf(db: Database, incidentId: number, after = 0): DutyEvent[] {
  return db
    .prepare<[number, number], DutyEvent>(
      `SELECT ${EVENT_COLUMNS} FROM duty_events WHERE incident_id = ? AND id > ? AND kind <> 'called' ORDER BY id`
    )
    .all(incidentId, after)
}

export function eventsOutside(db: Database, incidentId: number, scenarios: readonly string[]): DutyEvent[] {
  return db
    .prepare<[number, string], DutyEvent>(
      `SELECT ${EVENT_COLUMNS} FROM duty_events WHERE incident_id = ? AND kind <> 'called'
       AND (scenario IS NULL OR scenario NOT IN (SELECT value FROM json_each(?))) ORDER BY id`
    )
    .all(incidentId, JSON.stringify(scenarios))
}

export function eventsOfPeople(db: Database, incidentId: number, rescuers: Iterable<string>): DutyEvent[] {
  return db
    .prepare<[string, number], DutyEvent>(
      `SELECT ${EVENT_COLUMNS} FROM duty_events INDEXED BY duty_events_by_rescuer
       WHERE rescuer IN (SELECT value FROM json_each(?)) AND incident_id = ? AND kind <> 'called' ORDER BY id`
    )
    .all(JSON.stringify([...rescuers]), incidentId)
}

/** Of the whole centre, and 0 if there is none. */
export function lastEventId(db: Database): number {
  return db.prepare<[], number | null>('SELECT max(id) FROM duty_events').pluck().get() ?? 0
}

export function incidentsWithEventsAfter(db: Database, id: number): number[] {
  const sql = 'SELECT DISTINCT incident_id FROM duty_events NOT INDEXED WHERE id > ?'
  return db.prepare<[number], number>(sql).pluck().all(id)
}

const BLANK = { at: null, order: null, scenario: null, origin: null, site: null, task: null, reason: null }

export function appendEvents(db: Database, incidentId: number, events: readonly NewEvent[]): void {
  if (events.length === 0) return
  const insert = db.prepare(
    `INSERT INTO duty_events (incident_id, rescuer, kind, at, recorded_at, officer, issue_id, order_number, scenario, origin,
                              site, task, reason, supersedes)
     VALUES (:incidentId, :rescuer, :kind, :at, :recordedAt, :officer, :issueId, :order, :scenario, :origin,
             :site, :task, :reason, :supersedes)`
  )
  const inForce = db.prepare('SELECT id FROM issues WHERE incident_id = ? ORDER BY number DESC LIMIT 1').pluck()
  const officer = officerOnDuty(db)?.name ?? ''
  const signed = { incidentId, recordedAt: Date.now(), officer, issueId: inForce.get(incidentId) ?? null }
  for (const event of events)
    insert.run({ ...BLANK, ...event, ...signed, supersedes: event.supersedes ?? null, at: event.at ?? null })
}

export function retracting({ id, rescuer, order, scenario, origin, site, task }: DutyEvent): NewEvent {
  return { kind: 'retracted', supersedes: id, rescuer, order, scenario, origin, site, task }
}

import type { PersonEvent } from '@shared/api/duty'
import { notUndone, standingOf } from '@shared/tracking/events'
import type { Database } from '../store/store'
import { EVENT_COLUMNS } from './events'

/** The people of an example or a case file are not the roster's, whatever their ids. */
export function eventsOfPerson(db: Database, rescuer: string): PersonEvent[] {
  const events = db
    .prepare<[string], Omit<PersonEvent, 'stands'>>(
      `SELECT ${EVENT_COLUMNS}, incidents.id AS incidentId, setup ->> '$.name' AS incident,
              setup ->> '$.schedule.timeZone' AS timeZone, content ->> '$.site.name' AS siteName
       FROM duty_events JOIN incidents ON incidents.id = duty_events.incident_id
       LEFT JOIN orders ON orders.incident_id = incidents.id AND number = order_number
       WHERE rescuer = ? AND from_roster ORDER BY duty_events.id`
    )
    .all(rescuer)
  const standing = new Set(standingOf(events))
  // Being reinstated does not mean that they never dropped out.
  const reinstated = new Set(
    notUndone(events).flatMap(({ kind, supersedes }) => (kind === 'reinstated' ? [supersedes] : []))
  )
  const isRemark = ({ kind }: (typeof events)[number]): boolean => kind === 'called' || kind === 'reinstated'
  return events
    .filter(({ kind }) => kind !== 'undone' && kind !== 'retracted')
    .map((event) => ({ ...event, stands: standing.has(event) || reinstated.has(event.id) || isRemark(event) }))
    .reverse()
}

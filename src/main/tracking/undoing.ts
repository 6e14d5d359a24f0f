import type { DutyChange } from '@shared/api/duty'
import { compoundKey, groupBy } from '@shared/records'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { statusTime, type Duty } from '@shared/tracking/duty'
import { notUndone, type DutyEvent } from '@shared/tracking/events'
import { headingOf } from '../incidents/heading'
import type { Database } from '../store/store'
import { followDropOuts } from './dropping-out'
import { appendEvents, EVENT_COLUMNS, eventsOfPeople, retracting } from './events'
import { postsOf } from './record'
import { logStatuses, peopleOf, toChange } from './status-changes'

const visitOf = ({ rescuer, site }: DutyEvent | Duty): string => compoundKey(rescuer, site)

function undoIn(db: Database, incidentId: number, events: readonly DutyEvent[]): void {
  const people = peopleOf(events)
  const tracked = toChange(db, incidentId, people)
  const last = events[events.length - 1].id
  const effective = notUndone(eventsOfPeople(db, incidentId, people))
  if (!effective.some(({ id }) => id === last) || effective.some(({ id }) => id > last))
    throw refusal('duty.refused.overtaken')
  const undone = events.map((event) => ({ ...retracting(event), kind: 'undone' as const }))
  appendEvents(db, incidentId, undone)
  const drops = events.filter(({ kind }) => kind === 'droppedOut' || kind === 'reinstated')
  followDropOuts(db, incidentId, peopleOf(drops))
  const visits = new Set(events.map(visitOf))
  const changes = postsOf(db, incidentId, new Set(people))
    .filter((post) => visits.has(visitOf(post)))
    .map((post) => ({
      post,
      status: post.status === 'droppedOut' ? post.status : post.seen,
      at: post.assumed ? undefined : statusTime(post)
    }))
  logStatuses(tracked, changes, (entry) => message('log.status.undone', { entry }))
}

/** Also undoes what the change brought about in other incidents, as far as those are still open. */
export function undo(db: Database, { incidentId, range }: Pick<DutyChange, 'incidentId' | 'range'>): void {
  const events = db
    .prepare<[number, number], DutyEvent & { incidentId: number }>(
      `SELECT ${EVENT_COLUMNS}, incident_id AS incidentId FROM duty_events
       WHERE id > ? AND id <= ? AND kind NOT IN ('called', 'undone') ORDER BY id`
    )
    .all(range.after, range.last)
  for (const [id, own] of groupBy(events, (event) => event.incidentId)) {
    if (id === incidentId || headingOf(db, id).closedAt === undefined) undoIn(db, id, own)
  }
}

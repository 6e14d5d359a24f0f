import { message } from '@shared/text/message'
import { isAtLeast, stillOut } from '@shared/tracking/status'
import { headingOf } from '../incidents/heading'
import { appendEvents } from './events'
import { joinedPeople } from './joining'
import { eventFor, logStatuses, toChange, type StatusChange, type Tracked } from './status-changes'

/** Nobody is in two places. Being seen out for one incident ends a duty that was left open in another. */
export function endDutyElsewhere({ db, id, real, setup }: Tracked, seenOut: readonly StatusChange[]): void {
  if (!real || seenOut.length === 0) return
  const others = db
    .prepare<[string, number], number>(
      `SELECT DISTINCT incident_id FROM duty_events INDEXED BY duty_events_by_rescuer
       WHERE rescuer IN (SELECT value FROM json_each(?)) AND incident_id <> ? AND kind IN ('setOut', 'arrived')`
    )
    .pluck()
    .all(JSON.stringify(seenOut.map(({ post }) => post.rescuer)), id)
    .filter((other) => headingOf(db, other).real && headingOf(db, other).closedAt === undefined)
  if (others.length === 0) return
  const joined = joinedPeople(db, id)
  const since = new Map(
    seenOut
      .filter(({ post }) => !joined.has(post.rescuer))
      .map(({ post, at = Infinity }) => [post.rescuer, Math.min(at, post.departure)])
  )
  for (const other of others) {
    const tracked = toChange(db, other, since.keys())
    const changes = stillOut(tracked.posts).flatMap((post): StatusChange[] => {
      const gone = since.get(post.rescuer) ?? -Infinity
      if (!isAtLeast(post.seen, 'travelling') || gone < post.departure) return []
      // After the post's end, it tells only that they had left by then.
      return [{ post, status: 'released', at: gone <= post.end ? Math.max(gone, post.times.onSite ?? 0) : undefined }]
    })
    const events = changes.map(({ post, at }) => eventFor(post, 'left', at))
    appendEvents(db, other, events)
    logStatuses(tracked, changes, (entry) => message('duty.log.seenElsewhere', { entry, incident: setup.name }))
  }
}

import { labelOf } from '@shared/model/problem'
import { readingOf, stampOf } from '@shared/orders/stamp'
import { compoundKey, groupBy } from '@shared/records'
import { refusal } from '@shared/refusal'
import { placementKey, type Placement } from '@shared/steering/edit'
import { message, type Message } from '@shared/text/message'
import type { Duty } from '@shared/tracking/duty'
import { EVENT_OF_STAGE, lastOfKind, type EventKind } from '@shared/tracking/events'
import type { IncidentTime } from '@shared/tracking/incident-time'
import { isAtLeast, STAGES, type Stage, type StageTimes, type Status } from '@shared/tracking/status'
import { headingOf, type Heading } from '../incidents/heading'
import { logEvent } from '../log/log'
import type { Database } from '../store/store'
import { retracting, type NewEvent } from './events'
import { postsOf, timeOfIncident } from './record'

/** All that a change of status starts from. */
export interface Tracked extends Heading {
  db: Database
  time: IncidentTime
  /** Of the people whom the change is about. */
  posts: Duty[]
}

/** Without `people`, it reads everyone. */
export function toChange(db: Database, incidentId: number, people?: Iterable<string>): Tracked {
  const heading = headingOf(db, incidentId)
  if (heading.closedAt !== undefined) throw refusal('incidents.isClosed')
  if (!db.prepare('SELECT 1 FROM issues WHERE incident_id = ?').get(incidentId))
    throw refusal('tracking.refused.noOrders')
  const posts = postsOf(db, incidentId, people && new Set(people))
  return { ...heading, db, time: timeOfIncident(db, incidentId), posts }
}

export const peopleOf = (posts: readonly Pick<Placement, 'rescuer'>[]): string[] => [
  ...new Set(posts.map(({ rescuer }) => rescuer))
]

export function postsAt({ posts }: Tracked, chosen: readonly Placement[]): Duty[] {
  const byPlacement = new Map(posts.map((post) => [placementKey(post), post]))
  return chosen.map((placement) => {
    const post = byPlacement.get(placementKey(placement))
    if (!post) throw refusal('tracking.refused.notOrdered')
    return post
  })
}

export const personOf = ({ member }: Duty): string => labelOf(member)

export function readingAt({ setup }: Pick<Tracked, 'setup'>, moment: number): string {
  return readingOf(stampOf(moment, setup.schedule.timeZone))
}

/** It supersedes the post's standing event of the same kind, if there is one. */
export function eventFor(duty: Duty, kind: EventKind, at?: number): NewEvent {
  const { rescuer, scenario, origin, site, task, order, events } = duty
  const supersedes = lastOfKind(events, kind)?.id
  return { rescuer, scenario, origin, site, task, order: order.number, kind, at, supersedes }
}

/** The events that make a post's record show this stage and these times, and nothing further. */
export function eventsToReach(duty: Duty, stage: Stage, times: StageTimes): NewEvent[] {
  const changes = STAGES.flatMap((each) => {
    const standing = lastOfKind(duty.events, EVENT_OF_STAGE[each])
    const at = isAtLeast(stage, each) ? times[each] : undefined
    if (at !== undefined || (each === stage && stage !== 'ordered'))
      return standing && standing.at === (at ?? null) ? [] : eventFor(duty, EVENT_OF_STAGE[each], at)
    const stays = standing?.at === null && isAtLeast(stage, each)
    return standing && !stays ? retracting(standing) : []
  })
  const back = stage === 'released' || duty.status === 'droppedOut' ? undefined : lastOfKind(duty.events, 'back')
  return back ? [...changes, retracting(back)] : changes
}

export interface StatusChange {
  post: Duty
  status: Status | 'back'
  at: number | undefined
}

/** Writes one entry for the people of each order who took the same status at the same time. */
export function logStatuses(
  tracked: Tracked,
  changes: readonly StatusChange[],
  worded: (entry: Message) => Message = (entry) => entry
): void {
  const together = groupBy(changes, ({ post, status, at }) =>
    compoundKey(post.inForce ? post.order.number : 0, status, at ?? 0)
  )
  for (const own of together.values()) {
    const [{ post, status, at }] = own
    const words = {
      status: message(`tracking.status.${status}`),
      time: at === undefined ? message('log.status.asPrinted') : readingAt(tracked, at),
      people: own.map((change) => personOf(change.post))
    }
    const entry = post.inForce
      ? message('log.status.marked', { ...words, order: String(post.order.number), site: post.order.site.name })
      : message('log.status.former', words)
    logEvent(tracked.db, tracked.id, 'status', worded(entry))
  }
}

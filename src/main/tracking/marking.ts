import type { Change, MarkRequest, RestoredMark } from '@shared/api/tracking'
import { byClock } from '@shared/model/periods'
import { compoundKey, groupBy, known } from '@shared/records'
import { refusal } from '@shared/refusal'
import { planningMoment } from '@shared/setup/planning-time'
import { placementKey } from '@shared/steering/edit'
import { message, type Message } from '@shared/text/message'
import { printedTime, toursOf, type Duty } from '@shared/tracking/duty'
import { stagesFor } from './stages'
import { hasReached, isAtLeast, STAGES, type Stage, type StageTimes, type Status } from '@shared/tracking/status'
import type { Database } from '../store/store'
import { dropOut } from './dropping-out'
import { endDutyElsewhere } from './elsewhere'
import { appendEvents, retracting } from './events'
import { refuseIfImpossible } from './possible-times'
import {
  eventFor,
  eventsToReach,
  logStatuses,
  peopleOf,
  postsAt,
  toChange,
  type StatusChange,
  type Tracked
} from './status-changes'

type When = MarkRequest['at']

/** An exercise that is set on another day has no present, so everything in it happens as printed. */
function timeFor({ time }: Tracked, post: Duty, status: Status, at: When): number {
  if (typeof at === 'number') return at
  if (time.known && (at !== 'printed' || status === 'droppedOut')) return time.present
  const printed = printedTime(post, status === 'droppedOut' ? post.stage : status)
  return time.known ? Math.min(printed, time.present) : printed
}

/** Setting a post back to ordered contradicts the order only once it is due to begin. Before that, it is a plain correction. */
function isDue({ setup, time }: Tracked, post: Duty): boolean {
  if (!byClock(setup) || !post.inForce) return false
  return printedTime(post, 'ordered') <= Math.max(time.present, planningMoment(setup.schedule, Date.now()))
}

export function markStage(
  tracked: Tracked,
  chosen: readonly Duty[],
  stage: Stage,
  at?: When,
  worded?: (entry: Message) => Message
): void {
  const isChosen = new Set(chosen)
  const stages = stagesFor(tracked.posts, isChosen, stage)
  const unchanged = toursOf(tracked.posts.filter((post) => isAtLeast(stages.get(post) ?? post.seen, post.seen)))
  const changes = [...stages].map(([post, to]) => {
    const earlier = STAGES.filter((each) => each !== 'ordered' && isAtLeast(to, each) && post.times[each])
    const times: StageTimes = Object.fromEntries(earlier.map((each) => [each, post.times[each]]))
    if (to === 'released' && (post.held || post.stranded)) times.ordered = post.times.ordered ?? tracked.time.present
    if (isChosen.has(post) && to === stage && (stage !== 'ordered' || isDue(tracked, post))) {
      // Someone who is set back to a stage reached it when they first did.
      times[stage] = (at === undefined ? times[stage] : undefined) ?? timeFor(tracked, post, stage, at)
      if (tracked.time.known || typeof at === 'number')
        refuseIfImpossible(tracked, post, times, unchanged.get(post.rescuer) ?? [])
    }
    return { post, status: to, at: times[to], events: eventsToReach(post, to, times) }
  })
  const events = changes.flatMap((change) => change.events)
  appendEvents(tracked.db, tracked.id, events)
  logStatuses(tracked, changes, worded)
  if (stage === 'travelling' || stage === 'onSite') {
    const seenOut = changes.filter(({ post, status }) => isChosen.has(post) && status === stage)
    endDutyElsewhere(tracked, seenOut)
  }
}

/** Being back at the base shows that they have left the site, though not when. */
export function markBack(tracked: Tracked, chosen: readonly Duty[], at: When): void {
  const changes = chosen.map((post): StatusChange => ({
    post,
    status: 'back',
    at: typeof at === 'number' ? at : timeFor(tracked, post, 'released', undefined)
  }))
  const events = changes.flatMap(({ post, at: back = tracked.time.present }) => {
    refuseIfImpossible(tracked, post, { ...post.times, back }, [])
    const gone = post.seen === 'released' || post.status === 'droppedOut'
    return [...(gone ? [] : [eventFor(post, 'left')]), eventFor(post, 'back', back)]
  })
  appendEvents(tracked.db, tracked.id, events)
  logStatuses(tracked, changes)
}

/** Under the clock, a replan knows only the orders in force, so nobody can set out on one that was withdrawn. */
function withoutWithdrawn({ setup }: Tracked, chosen: readonly Duty[], stage: Stage): readonly Duty[] {
  if (!byClock(setup) || !isAtLeast(stage, 'travelling')) return chosen
  const rest = chosen.filter((post) => post.inForce || hasReached(post, 'travelling') || post.status === 'droppedOut')
  if (chosen.length && !rest.length) throw refusal('tracking.refused.withdrawn')
  return rest
}

export function mark(db: Database, { incidentId, posts, status, at, remark, reason }: MarkRequest): void {
  const tracked = toChange(db, incidentId, peopleOf(posts))
  const chosen = postsAt(tracked, posts)
  const worded = (entry: Message): Message => (remark ? message('log.status.remarked', { entry, remark }) : entry)
  if (status !== 'droppedOut') return markStage(tracked, withoutWithdrawn(tracked, chosen, status), status, at, worded)
  const isChosen = new Set(chosen.filter((post) => post.status !== status))
  const changes = [...toursOf(tracked.posts.filter((post) => isChosen.has(post))).values()].map(([post]) => ({
    post,
    status,
    at: timeFor(tracked, post, status, at)
  }))
  if (tracked.time.known || typeof at === 'number') {
    for (const { post, at: droppedOut } of changes) refuseIfImpossible(tracked, post, { ...post.times, droppedOut }, [])
  }
  const why = reason && message(`duty.reason.${reason}`)
  logStatuses(tracked, changes, (entry) => worded(why ? message('duty.log.reason', { entry, reason: why }) : entry))
  dropOut(tracked, changes, reason ?? 'other')
}

/** Giving the time of a stage that was only assumed confirms that stage. */
export function correctTimes(db: Database, { incidentId, posts: chosen, times: given }: Change<'correctTimes'>): void {
  const tracked = toChange(db, incidentId, peopleOf(chosen))
  const people = groupBy(tracked.posts, ({ rescuer }) => rescuer)
  const changes = postsAt(tracked, chosen).flatMap((post) => {
    const theirs = known(people, post.rescuer)
    const reached = STAGES.filter((stage) => given[stage] !== undefined && hasReached(post, stage))
    const times = { ...post.times, ...Object.fromEntries(reached.map((stage) => [stage, given[stage]])) }
    const dropped = post.status === 'droppedOut'
    const droppedOut = dropped ? (given.droppedOut ?? post.left) : undefined
    const back = post.back && (given.back ?? post.back)
    refuseIfImpossible(tracked, post, { ...times, droppedOut, back }, theirs)
    const stage = reached.findLast((each) => !isAtLeast(post.seen, each)) ?? post.seen
    const events = eventsToReach(post, stage, times)
    const statuses: StatusChange['status'][] = reached
    if (back !== post.back) {
      events.push(eventFor(post, 'back', back))
      statuses.push('back')
    }
    if (dropped && given.droppedOut) {
      const lost = theirs.filter(({ status, left }) => status === 'droppedOut' && left === post.left)
      events.push(...lost.map((each) => ({ ...eventFor(each, 'droppedOut', droppedOut), reason: each.reason ?? null })))
      statuses.push('droppedOut')
    }
    appendEvents(db, incidentId, events)
    return statuses.map((status) => ({ post, status, at: given[status] }))
  })
  logStatuses(tracked, changes, (entry) => message('log.status.corrected', { entry }))
}

export function restore(db: Database, incidentId: number, wanted: readonly RestoredMark[]): void {
  const tracked = toChange(db, incidentId, peopleOf(wanted))
  const bySite = new Map(tracked.posts.map((post) => [compoundKey(post.rescuer, post.site), post]))
  const byPlacement = new Map(tracked.posts.map((post) => [placementKey(post), post]))
  const changes = wanted.map(({ rescuer, site, task, stage, times = {} }) => {
    const post = byPlacement.get(placementKey({ rescuer, site, task }))
    if (post) return { post, status: stage, at: times[stage], events: eventsToReach(post, stage, times) }
    // A spare gives back the post that they had taken over.
    const taken = task === null ? bySite.get(compoundKey(rescuer, site)) : undefined
    if (!taken) throw refusal('tracking.refused.notOrdered')
    const afresh = eventsToReach({ ...taken, task, events: [] }, stage, times)
    return { post: taken, status: stage, at: times[stage], events: [...taken.events.map(retracting), ...afresh] }
  })
  const events = changes.flatMap((change) => change.events)
  appendEvents(db, incidentId, events)
  logStatuses(tracked, changes, (entry) => message('log.status.undone', { entry }))
}

import { HOUR, MINUTE } from '@shared/model/time'
import { refusal } from '@shared/refusal'
import { message, type Message } from '@shared/text/message'
import { printedTime, type Duty } from '@shared/tracking/duty'
import { personOf, readingAt, type Tracked } from './status-changes'

const IN_ORDER = ['inTraining', 'travelling', 'onSite', 'released', 'droppedOut', 'back'] as const
export type RecordedTimes = Partial<Record<(typeof IN_ORDER)[number], number>>

/** People may leave on a spoken order, but not this long before the written one. */
const EARLIEST = 24 * HOUR

/** Times are typed to the minute, and recorded to the millisecond. */
const minuteOf = (moment: number): number => Math.floor(moment / MINUTE)

interface Step {
  status: keyof RecordedTimes
  at: number
}

const stepsOf = (times: RecordedTimes): Step[] =>
  IN_ORDER.flatMap((status) => (times[status] === undefined ? [] : { status, at: times[status] }))

/** What was seen of another post of the same person, and rules out being anywhere else until then or from then. */
const stepsAway = ({ times: { travelling, onSite, released }, wentOut }: Duty): Step[] =>
  wentOut ? stepsOf({ travelling, onSite, released }) : []

/** `tour` holds the person's other posts that this change leaves as they are. */
export function refuseIfImpossible(tracked: Tracked, post: Duty, times: RecordedTimes, tour: readonly Duty[]): void {
  const { present, known } = tracked.time
  const wordsFor = ({ status, at }: Step): Record<string, string | Message> => ({
    rescuer: personOf(post),
    status: message(`tracking.status.${status}`),
    time: readingAt(tracked, at)
  })
  // Only a new time can be refused. Those on record may be wrong, from an earlier release, and must not block a check-out.
  const recorded: RecordedTimes = { ...post.times, back: post.back }
  const steps = stepsOf(times)
  const fresh = new Set(steps.filter(({ status, at }) => recorded[status] !== at))
  function refuseIfBefore(step: Step | undefined, before: Step | undefined): void {
    if (!step || !before || !(fresh.has(step) || fresh.has(before)) || minuteOf(step.at) >= minuteOf(before.at)) return
    const { status, time } = wordsFor(before)
    throw refusal('tracking.refused.outOfOrder', { ...wordsFor(step), before: status, earlier: time })
  }
  const start = printedTime(post, 'ordered')
  steps.forEach((step, position) => {
    if (fresh.has(step) && known && minuteOf(step.at) > minuteOf(present))
      throw refusal('tracking.refused.future', wordsFor(step))
    refuseIfBefore(step, steps[position - 1])
    if (fresh.has(step) && step.at < (known ? Math.min(start, present) : start) - EARLIEST)
      throw refusal('tracking.refused.longBefore', { ...wordsFor(step), start: readingAt(tracked, start) })
  })
  const away = steps.find(({ status }) => status === 'travelling' || status === 'onSite')
  if (post.order.timing !== 'clock' || !away) return
  const last = steps.findLast(({ status }) => status !== 'droppedOut')
  for (const other of tour) {
    if (other === post || !other.inForce) continue
    if (other.end <= post.end) refuseIfBefore(away, stepsAway(other).at(-1))
    else refuseIfBefore(stepsAway(other).at(0), last)
  }
}

import type { OrderSet } from '../api/orders'
import { postingsOf, startOf, type Posting } from '../orders/order'
import { byMoment } from '../orders/stamp'
import { groupBy } from '../records'
import { placementKey } from '../steering/edit'
import type { IncidentTime } from './incident-time'
import { hasReached, trackedPosts, type Mark, type Progress, type StageTimes, type TrackedPost } from './status'

/** A post in force, as far as anyone knows at one moment. Its stage may come from the printed times alone. */
export interface TimedPost extends TrackedPost, Pick<Posting, 'order' | 'member'> {
  /** What was marked. */
  mark?: Mark
  times: StageTimes
  /** Nobody has confirmed the stage. */
  assumed: boolean
  /** Marked as not having begun, whatever the order says. */
  held: boolean
  /** The order starts from a site that the person never reached or has gone home from. */
  stranded: boolean
  /** They have left their origin. Someone who was released before that has not. */
  wentOut: boolean
  /** Actual where they were marked, and otherwise expected. */
  departure: number
  arrival: number
  /** When they dropped out, or were released to go home. */
  left?: number
  /** When they set out for a later post. */
  movedOn?: number
  /** The end of the scenario, or the earlier time that their order gives. */
  end: number
}

/** A kept order can have an older number than a new one of an earlier scenario, so the numbers do not give this order. */
export function postingsByScenario({ orders, overview }: Pick<OrderSet, 'orders' | 'overview'>): Posting[] {
  // Under the clock, an order that is under way outlasts the removal of its scenario.
  if (overview.now) return postingsOf([...orders].sort((a, b) => byMoment(a.period.start, b.period.start)))
  const scenarios = overview.scenarios.map(({ id }) => id)
  return postingsOf([...orders].sort((a, b) => scenarios.indexOf(a.scenario.id) - scenarios.indexOf(b.scenario.id)))
}

function asMarked(post: TrackedPost, posting: Posting, mark: Mark | undefined, time: IncidentTime): TimedPost {
  const { order, member } = posting
  // A case file can bring people who have been and gone, and nobody has marked those.
  const given = !mark && member.left ? { released: Date.parse(member.left) } : undefined
  const times: StageTimes = given ?? mark?.times ?? {}
  const stage = given ? 'released' : (mark?.stage ?? 'ordered')
  const [printedDeparture, printedArrival] = [Date.parse(order.departure), Date.parse(order.arrival)]
  const departure = times.travelling ?? Math.min(printedDeparture, times.onSite ?? Infinity)
  const periodEnd = time.spans.get(post.scenario)?.endsAt ?? Date.parse(order.period.end)
  return {
    ...post,
    order,
    member,
    mark,
    times,
    stage,
    status: post.status === 'droppedOut' ? post.status : stage,
    assumed: false,
    held: stage === 'ordered' && times.ordered !== undefined,
    stranded: false,
    wentOut: false,
    departure,
    arrival: Math.max(departure, times.onSite ?? departure + printedArrival - printedDeparture),
    left: times.released,
    end: member.until ? Math.min(Date.parse(member.until), periodEnd) : periodEnd
  }
}

function assume(post: TimedPost, stage: TimedPost['stage']): void {
  if (post.stage === stage) return
  Object.assign(post, { stage, status: post.status === 'droppedOut' ? post.status : stage, assumed: true })
}

/** Arriving is never assumed, except for someone who stays where they are: that is how the overdue are found. */
function followPrintedTimes(post: TimedPost, staysPut: boolean, until: number): void {
  if (post.held || post.stranded || hasReached(post, 'travelling')) return
  const stillLearning = (post.times.inTraining ?? -Infinity) >= post.departure
  if (post.departure <= until && !stillLearning) assume(post, staysPut ? 'onSite' : 'travelling')
  else if (Date.parse(startOf(post)) <= until) assume(post, 'inTraining')
}

/** Goes through one person's posts in their order, since each depends on how the one before it ended. */
function followTour(tour: readonly TimedPost[], droppedAt: number | undefined, time: IncidentTime): void {
  tour.forEach((post, at) => {
    const before = tour[at - 1] as TimedPost | undefined
    const from = before?.site === post.origin ? before : undefined
    const dropped = post.status === 'droppedOut'
    if (from && post.order.timing === 'clock') {
      // Someone who is released at the end of a shift, with an order to go on from there, has not gone home.
      const staysOut =
        hasReached(post, 'travelling') || (!dropped && (from.left ?? Infinity) >= Math.min(from.end, post.departure))
      if (from.status !== 'droppedOut' && staysOut) from.left = undefined
      post.stranded = !hasReached(post, 'travelling') && (from.held || from.stranded || from.left !== undefined)
    }
    if (dropped) post.left = droppedAt
    if (time.assumedUntil !== undefined) {
      const staysPut = from !== undefined && hasReached(from, 'onSite') && post.order.travelHours === 0
      followPrintedTimes(post, staysPut, Math.min(time.assumedUntil, post.left ?? Infinity))
    }
    const releasedFirst =
      post.order.timing === 'clock' && post.stage === 'released' && (post.left ?? Infinity) < post.departure
    post.wentOut = hasReached(post, 'travelling') && !releasedFirst
    // A release has no time if an older Muster stored it, or if it follows from a finished scenario.
    if (post.status === 'released' && at === tour.length - 1) post.left ??= Math.min(time.present, post.end)
    if (!post.wentOut) return
    if (before?.status === 'onSite') assume(before, 'released')
    for (const earlier of tour.slice(0, at)) earlier.movedOn ??= post.departure
  })
}

/** One for each of `postings`, which come in the order of their scenarios. */
export function timedPosts(postings: readonly Posting[], progress: Progress, time: IncidentTime): TimedPost[] {
  const marks = new Map(progress.marks.map((mark) => [placementKey(mark), mark]))
  const tracked = trackedPosts(postings, progress)
  const posts = postings.map((posting, at) =>
    asMarked(tracked[at], posting, marks.get(placementKey(tracked[at])), time)
  )
  const droppedAt = new Map(progress.dropOuts.map(({ rescuer, at }) => [rescuer, at]))
  for (const [rescuer, tour] of groupBy(posts, (post) => post.rescuer)) followTour(tour, droppedAt.get(rescuer), time)
  return posts
}

/** The posts in force with their times, and then the former ones that someone had begun or dropped out of. */
export function allPosts(postings: readonly Posting[], progress: Progress, time: IncidentTime): TrackedPost[] {
  return [...timedPosts(postings, progress, time), ...trackedPosts(postings, progress).slice(postings.length)]
}

/** Whether the post's order gave it an end of its own, before that of the shift, and that time has come. */
export function endedEarly({ member, end }: TimedPost, moment: number): boolean {
  return member.until !== undefined && end <= moment
}

export function isTimed(post: TrackedPost): post is TimedPost {
  return 'order' in post
}

/** Under the clock, the posts whose holders were released before they had set out. They need a new order to go after all. */
export function calledOff(posts: readonly TrackedPost[]): TimedPost[] {
  return posts.filter(isTimed).filter(({ stage, wentOut }) => stage === 'released' && !wentOut)
}

/** When the post took its present status, if that is known. */
export function statusTime(post: TrackedPost): number | undefined {
  if (!isTimed(post)) return undefined
  if (post.status === 'droppedOut') return post.left
  if (!post.assumed) return post.times[post.stage]
  return printedTime(post, post.stage)
}

/** When the order has the post reach a stage. */
export function printedTime(post: TimedPost, stage: TimedPost['stage']): number {
  if (stage === 'released') return Math.max(post.end, post.arrival)
  if (stage === 'onSite') return post.arrival
  return Date.parse(stage === 'travelling' ? post.order.departure : startOf(post))
}

import type { Assignment } from '../model/plan'
import { postingDifferences, type Difference } from '../orders/differences'
import { postKey, type OrderContent, type Posting } from '../orders/order'
import type { Stamp } from '../orders/stamp'
import { groupBy } from '../records'
import { calledOff, type Duty } from './duty'

export type Change = Difference<Posting<OrderContent>>

/** Tells whether a person has already set out for their post in a scenario. */
function setOutTest(posts: readonly Duty[]): (post: Pick<Assignment, 'rescuer' | 'scenario'>) => boolean {
  const gone = posts.filter((post) => post.inForce && post.status !== 'droppedOut' && post.wentOut)
  const keys = new Set(gone.map(postKey))
  return (post) => keys.has(postKey(post))
}

type Told = Pick<Change, 'rescuer' | 'scenario' | 'kind'>

/** Under the clock, a new task or reporting place means nothing for a post that has been served to its end. */
export function withoutServed<C extends Told>(changes: readonly C[], posts: readonly Duty[], now = Date.now()): C[] {
  const served = posts.filter(
    ({ inForce, order, wentOut, end }) => inForce && order.timing === 'clock' && wentOut && end <= now
  )
  const keys = new Set(served.map(postKey))
  return changes.filter(
    (change) => (change.kind !== 'moved' && change.kind !== 'redirected') || !keys.has(postKey(change))
  )
}

/** A newcomer to a group can shift its times, which means nothing to those who have left already. */
export function worthTelling<C extends Told>(changes: readonly C[], posts: readonly Duty[]): C[] {
  const hasSetOut = setOutTest(posts)
  return withoutServed(changes, posts).filter((change) => change.kind !== 'retimed' || !hasSetOut(change))
}

export function changesBetween(
  inForce: readonly Posting<OrderContent>[],
  drafted: readonly Posting<OrderContent>[],
  posts: readonly Duty[]
): Change[] {
  return worthTelling(postingDifferences(inForce, drafted, calledOff(posts)), posts)
}

/** Changes to posts that people have already set out for. A replan makes none, unless they left after it was made. */
export function overtakenChanges(changes: readonly Change[], posts: readonly Duty[]): Change[] {
  const hasSetOut = setOutTest(posts)
  return changes.filter(
    (change) =>
      (change.kind === 'moved' || change.kind === 'stoodDown') && !change.after?.order.underway && hasSetOut(change)
  )
}

export interface Lateness {
  scenario: string
  /** Those whose new orders have them train or depart at a time that is past. */
  rescuers: string[]
  earliest: Stamp
  /** Nobody has begun in this scenario, so its start can still be moved. */
  movable: boolean
}

function firstDuty({ kind, after }: Change): Stamp | undefined {
  if (!after || kind === 'redirected') return undefined
  return (kind === 'retimed' ? undefined : after.member.lessons.at(0)?.start) ?? after.order.departure
}

/** Day timing counts every hour from a scenario's start, so a replan made after it can name times that are gone. */
export function latenessOf(changes: readonly Change[], posts: readonly Duty[], now: number): Lateness[] {
  const late = changes.flatMap((change) => {
    const start = firstDuty(change)
    return start && Date.parse(start) < now ? [{ ...change, start }] : []
  })
  const begun = new Set(
    posts
      .filter((post) => post.inForce && post.status !== 'droppedOut' && post.stage !== 'ordered')
      .map((post) => post.scenario)
  )
  return [...groupBy(late, ({ scenario }) => scenario)].map(([scenario, own]) => ({
    scenario,
    rescuers: own.map(({ rescuer }) => rescuer),
    earliest: own.map(({ start }) => start).reduce((a, b) => (Date.parse(b) < Date.parse(a) ? b : a)),
    movable: !begun.has(scenario)
  }))
}

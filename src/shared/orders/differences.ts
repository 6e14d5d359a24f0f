import type { Assignment } from '../model/plan'
import { postKey, untilOf, type OrderContent, type Posting } from './order'

/**
 * - `moved`: another site, task, role or origin
 * - `retimed`: the same post, with another departure, arrival, end or training
 * - `redirected`: the same post and times, with another reporting place
 */
export type ChangeKind = 'added' | 'stoodDown' | 'moved' | 'retimed' | 'redirected'

/** What changes for one person in one scenario. */
export interface Difference<Post> {
  rescuer: string
  scenario: string
  kind: ChangeKind
  /** Absent for `added`, unless their post had been called off. */
  before?: Post
  /** Absent for `stoodDown`. */
  after?: Post
}

/** Who is added, moved or stood down between two plans, which may be of different cases. */
export function assignmentDifferences<Post extends Assignment>(
  before: readonly Post[],
  after: readonly Post[],
  changeWithinPost?: (before: Post, after: Post) => ChangeKind | undefined
): Difference<Post>[] {
  const unmatched = new Map(before.map((post) => [postKey(post), post]))
  const differences: Difference<Post>[] = []
  for (const post of after) {
    const { rescuer, scenario } = post
    const old = unmatched.get(postKey(post))
    unmatched.delete(postKey(post))
    if (!old) {
      differences.push({ rescuer, scenario, kind: 'added', after: post })
      continue
    }
    const moved = old.site !== post.site || old.task !== post.task || old.origin !== post.origin
    const kind = moved ? 'moved' : changeWithinPost?.(old, post)
    if (kind) differences.push({ rescuer, scenario, kind, before: old, after: post })
  }
  for (const old of unmatched.values()) {
    differences.push({ rescuer: old.rescuer, scenario: old.scenario, kind: 'stoodDown', before: old })
  }
  return differences
}

function timesOf({ order, member }: Posting<OrderContent>): string {
  const lessons = member.lessons.map(({ skill, start, end }) => [skill.id, start, end])
  return JSON.stringify([order.departure, order.arrival, member.until, lessons])
}

export function sameTimes(a: Posting<OrderContent>, b: Posting<OrderContent>): boolean {
  return timesOf(a) === timesOf(b)
}

/** Whether someone's post ends at another time. Day timing gives posts no end. */
export function endChanges({ before, after }: Pick<Difference<Posting<OrderContent>>, 'before' | 'after'>): boolean {
  if (before?.order.timing !== 'clock' || after?.order.timing !== 'clock') return false
  return untilOf(before) !== untilOf(after)
}

/** Whether a difference needs a notice. People who are under way get one only for a new task or reporting place. */
function isNews({ kind, before, after }: Difference<Posting<OrderContent>>): boolean {
  if (before?.member.left || after?.member.left) return false
  if (!after?.order.underway) return true
  return kind === 'redirected' || (before?.site === after.site && before.task !== after.task)
}

/** Also finds those who keep their post with other times or another reporting place. The orders may be drafts. */
export function postingDifferences<Post extends Posting<OrderContent>>(
  before: readonly Post[],
  after: readonly Post[],
  calledOff: readonly Assignment[] = []
): Difference<Post>[] {
  const calledAgain = new Set(calledOff.map(postKey))
  return assignmentDifferences(before, after, (old, post) => {
    if (calledAgain.has(postKey(old))) return 'added'
    if (!post.order.underway && old.member.role?.id !== post.member.role?.id) return 'moved'
    if (!post.order.underway && (!sameTimes(old, post) || endChanges({ before: old, after: post }))) return 'retimed'
    return old.order.site.reportingPlace === post.order.site.reportingPlace ? undefined : 'redirected'
  }).filter(isNews)
}

export function peopleAffected(differences: readonly { rescuer: string }[]): number {
  return new Set(differences.map(({ rescuer }) => rescuer)).size
}

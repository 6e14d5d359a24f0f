import type { Issue } from '@shared/api/orders'
import { postingsOf, postKey, type Order } from '@shared/orders/order'
import { compoundKey } from '@shared/records'
import { calledOff, type Duty } from '@shared/tracking/duty'
import type { Database } from '../store/store'
import { appendEvents, retracting, type NewEvent } from './events'
import { basisOf } from './basis'
import { timeOfIncident } from './record'

/**
 * Records who an issue calls. Under the clock, a new order starts with no status, and a post that was called off
 * leaves nothing behind. `before` are the posts as they stood until the issue.
 */
export function recordIssue(db: Database, issue: Issue, orders: readonly Order[], before: readonly Duty[]): void {
  const postings = postingsOf(orders)
  const fresh = postings.filter(({ order }) => order.issue === issue.number)
  const kept = new Set(postings.map((post) => compoundKey(postKey(post), post.order.number)))
  const lapsed = calledOff(before).filter((post) => !kept.has(compoundKey(postKey(post), post.order.number)))
  const restarted = new Set(
    fresh
      .filter(({ order }) => order.timing === 'clock' && !order.underway)
      .map(({ rescuer, site, task }) => compoundKey(rescuer, site, task))
  )
  const cleared = new Set([
    ...lapsed,
    ...before.filter(({ rescuer, site, task }) => restarted.has(compoundKey(rescuer, site, task)))
  ])
  const at = timeOfIncident(db, issue.incidentId).present
  appendEvents(db, issue.incidentId, [
    ...[...cleared].flatMap(({ events }) => events.filter(({ kind }) => kind !== 'droppedOut').map(retracting)),
    ...fresh.map(({ rescuer, scenario, origin, site, task, order }): NewEvent => {
      return { kind: 'called', at, rescuer, scenario, origin, site, task, order: order.number }
    })
  ])
  db.prepare('UPDATE issues SET basis = ? WHERE id = ?').run(basisOf(db, issue), issue.id)
}

import type { StandDown } from '@shared/api/tracking'
import type { Notice } from '@shared/orders/amendment'
import { stampOf } from '@shared/orders/stamp'
import { groupBy } from '@shared/records'
import { planningMode } from '@shared/setup/planning-time'
import { message } from '@shared/text/message'
import { isActive, type Duty } from '@shared/tracking/duty'
import { headingOf } from '../incidents/heading'
import { officerOnDuty } from '../log/log'
import { insertIssue, issueInForce, overviewOfIssue } from '../orders/issues'
import { recordOrders } from '../orders/orders'
import type { Database } from '../store/store'
import { appendEvents } from './events'
import { timeOfIncident } from './record'
import { eventFor, logStatuses, toChange } from './status-changes'

/** The posts that people are still to set out for. Nobody waits on an exercise. */
function stillExpected(db: Database, incidentId: number, posts: readonly Duty[]): Duty[] {
  if (planningMode(headingOf(db, incidentId).setup.schedule) === 'exercise') return []
  const { present } = timeOfIncident(db, incidentId)
  return posts.filter(
    (duty) => duty.inForce && !duty.wentOut && duty.end > present && (isActive(duty) || duty.stranded)
  )
}

/** One line for each person, with the first order that they would have left on. */
export function toStandDown(db: Database, incidentId: number, posts: readonly Duty[]): StandDown[] {
  return [...groupBy(stillExpected(db, incidentId, posts), ({ rescuer }) => rescuer).values()].map((own) => {
    const [{ rescuer, member, order }] = own
    const orders = own.map((duty) => duty.order.number)
    const { name, phone } = member
    return { rescuer, name, phone, crew: order.crew?.name, orders, site: order.site.name, departure: order.departure }
  })
}

/** Issues a last amendment, which cancels every order that nobody has set out on and gives each holder a notice. */
export function standEveryoneDown(db: Database, incidentId: number): void {
  const last = issueInForce(db, incidentId)
  if (!last) return
  const tracked = toChange(db, incidentId)
  const expected = stillExpected(db, incidentId, tracked.posts)
  if (expected.length === 0) return
  const begun = new Set(tracked.posts.filter(({ wentOut }) => wentOut).map(({ order }) => order))
  const withdrawn = [...new Set(expected.map(({ order }) => order))].filter((order) => !begun.has(order))
  const notices = expected.map(({ rescuer, scenario, order }): Notice => ({
    rescuer,
    scenario,
    kind: 'stoodDown',
    before: order.number,
    after: null
  }))
  const number = last.number + 1
  // Whoever signed the last issue has not signed this one.
  const signers = { preparedBy: officerOnDuty(db)?.name ?? '', approvedBy: '' }
  const issuedAt = stampOf(Date.now(), last.timeZone)
  insertIssue(db, { ...last, ...signers, number, issuedAt, overview: overviewOfIssue(db, last.id), notices })
  recordOrders(db, incidentId, number, { orders: [], withdrawn, notices })
  const changes = expected.map((post) => ({ post, status: 'released' as const, at: tracked.time.present }))
  const events = changes.map(({ post, at }) => eventFor(post, 'left', at))
  appendEvents(db, incidentId, events)
  logStatuses(tracked, changes, (entry) => message('duty.log.stoodDown', { entry }))
}

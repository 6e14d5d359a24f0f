import type { Issue, IssueRequest } from '@shared/api/orders'
import type { PlanSummary, SavedPlan } from '@shared/api/plans'
import { checkPlan, describeViolation, type Violation } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { amend, type Amendment } from '@shared/orders/amendment'
import { draftInSteps } from '@shared/orders/drafting'
import { expiryOf, hasExpired, overtakenPeople } from '@shared/tracking/expiry'
import { withLeaders } from '@shared/orders/leaders'
import type { OrderContent } from '@shared/orders/order'
import { overviewOf, type Overview } from '@shared/orders/overview'
import { readingOf, stampOf, type Stamp } from '@shared/orders/stamp'
import { sortViolations } from '@shared/orders/violations'
import { Refusal, refusal } from '@shared/refusal'
import { message, someOf, type Message } from '@shared/text/message'
import { worthTelling } from '@shared/tracking/changes'
import { calledOff, type Duty } from '@shared/tracking/duty'
import type { Context, Tracking } from '../context'
import { incidentSummary, refuseIfClosed } from '../incidents/incidents'
import { logEvent } from '../log/log'
import { withProgress, type Report } from '../long-command'
import { getPlan, planSummary } from '../plans/plans'
import type { Database } from '../store/store'
import { getIssue, insertIssue, issueInForce } from './issues'
import { lastOrderNumber, ordersOpenTo, recordOrders } from './orders'

interface Drafted {
  assignments: SavedPlan['assignments']
  drafts: OrderContent[]
  overview: Overview
  timeZone: string
}

function refuseIfInvalid(violations: readonly Violation[], acceptVacancies: boolean): void {
  const { barring, vacancies } = sortViolations(violations)
  if (barring.length) {
    const causes = someOf(barring.map(describeViolation)).filter((cause) => typeof cause !== 'string')
    throw new Refusal([message('orders.refused.invalid'), ...causes])
  }
  if (vacancies.length && !acceptVacancies) throw new Refusal([message('orders.refused.vacancies'), vacancies[0].cause])
}

/** Returns the issue in force if it is of this plan already. */
function admit(db: Database, plan: PlanSummary, request: IssueRequest): Issue | undefined {
  refuseIfClosed(db, plan.incidentId)
  const current = issueInForce(db, plan.incidentId)
  if (current?.planId === plan.id) return current
  if (plan.outOfDate && !request.acceptOutOfDate) throw refusal(`orders.refused.outOfDate.${plan.outOfDate}`)
  return undefined
}

async function draft(plan: SavedPlan, request: IssueRequest, report: Report): Promise<Drafted> {
  const { schedule } = plan.case
  const problem = problemOf(plan.case)
  const verdict = checkPlan(problem, plan.assignments)
  refuseIfInvalid(verdict.violations, request.acceptVacancies)
  const drafts = await draftInSteps(problem, schedule, verdict.moves, report)
  return { assignments: plan.assignments, drafts, overview: overviewOf(problem, verdict), timeZone: schedule.timeZone }
}

/** Under the clock, nobody is given a time that is past, and nobody who has set out loses their order. */
function refuseIfTooLate(
  amendment: Amendment,
  issue: number,
  plan: SavedPlan,
  now: Stamp | undefined,
  posts: Duty[]
): void {
  const expiry = expiryOf(amendment, issue, plan.case.schedule, now)
  if (expiry && hasExpired(expiry, Date.now())) throw refusal('orders.refused.expired', { time: readingOf(expiry) })
  const names = overtakenPeople(amendment, posts, plan.case)
  if (names.length) throw refusal('orders.refused.overtaken', { count: names.length, names: someOf(names) })
}

function issuedMessage(issue: Issue): Message {
  return message(issue.number === 1 ? 'log.issue.first' : 'log.issue.amendment', {
    number: issue.number - 1,
    plan: issue.planName,
    orders: message('log.issue.orders', { count: issue.newOrders }),
    withdrawn: issue.withdrawnOrders,
    people: message('common.people', { count: issue.peopleAffected }),
    preparedBy: issue.preparedBy,
    approvedBy: issue.approvedBy
  })
}

function record(
  db: Database,
  request: IssueRequest,
  { assignments, drafts, overview, timeZone }: Drafted,
  tracking: Tracking
): Issue {
  const plan = getPlan(db, request.planId)
  // Another command may have issued, closed or changed the incident while the drafts were made.
  const issued = admit(db, plan, request)
  if (issued) return issued
  if (JSON.stringify(plan.assignments) !== JSON.stringify(assignments)) throw refusal('orders.refused.edited')
  const { incidentId } = plan
  const number = (issueInForce(db, incidentId)?.number ?? 0) + 1
  if (number === 1 && drafts.length === 0) throw refusal('orders.refused.nobodySent')
  const inForce = ordersOpenTo(db, incidentId, plan.case)
  const posts = tracking.recentPostsOf(db, incidentId, plan.case)
  const led = withLeaders(drafts, inForce, request.leaders)
  const amendment = amend(inForce, led, number, lastOrderNumber(db, incidentId) + 1, calledOff(posts))
  // The recent posts can only overstate who has set out, so the whole record is read just before a refusal.
  const inDoubt = overtakenPeople(amendment, posts, plan.case).length > 0
  refuseIfTooLate(amendment, number, plan, overview.now, inDoubt ? tracking.postsOf(db, incidentId) : [])
  tracking.refuseClashes(db, incidentId, amendment.orders)
  const id = insertIssue(db, {
    incidentId,
    planId: plan.id,
    number,
    incidentName: incidentSummary(db, incidentId).name,
    planName: plan.name,
    preparedBy: request.preparedBy,
    approvedBy: request.approvedBy,
    timeZone,
    issuedAt: stampOf(Date.now(), timeZone),
    overview,
    notices: worthTelling(amendment.notices, posts)
  })
  recordOrders(db, incidentId, number, amendment)
  const issue = getIssue(db, id)
  tracking.recordIssue(db, issue, amendment.orders, posts)
  logEvent(db, incidentId, 'issue', issuedMessage(issue))
  return issue
}

/** Checks the plan again and drafts its orders in steps, then numbers and stores them in one transaction. */
export async function issuePlan(request: IssueRequest, context: Context): Promise<Issue> {
  const { store } = context
  const issued = store.read((db) => admit(db, planSummary(db, request.planId), request))
  if (issued) return issued
  return withProgress(context, message('orders.issuing'), async (report) => {
    const plan = store.read((db) => getPlan(db, request.planId))
    const drafted = await draft(plan, request, report)
    return store.write((db) => record(db, request, drafted, context.tracking))
  })
}

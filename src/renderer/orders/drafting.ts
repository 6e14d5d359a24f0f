import type { Issue, OrderSet } from '@shared/api/orders'
import type { SavedPlan } from '@shared/api/plans'
import type { Problem } from '@shared/model/problem'
import type { Score } from '@shared/model/score'
import { amend, nextOrderNumber, splitByFolding } from '@shared/orders/amendment'
import { draftInSteps } from '@shared/orders/drafting'
import { withLeaders, type LeaderChoice } from '@shared/orders/leaders'
import type { OrderContent } from '@shared/orders/order'
import { overviewOf, type Overview } from '@shared/orders/overview'
import { stampOf } from '@shared/orders/stamp'
import { withoutServed, worthTelling } from '@shared/tracking/changes'
import { calledOff, type Duty } from '@shared/tracking/duty'
import { pacer } from '../pacing'
import type { Edition } from './printouts/edition'

export interface Drafted {
  plan: SavedPlan
  drafts: OrderContent[]
  overview: Overview
}

export async function draftPlan(
  { plan, problem, score }: { plan: SavedPlan; problem: Problem; score: Score },
  signal: AbortSignal,
  report: (done: number) => void
): Promise<Drafted> {
  const pace = pacer(signal)
  const drafts = await draftInSteps(problem, plan.case.schedule, score.moves, (done, total) => {
    report(done / total)
    return pace()
  })
  return { plan, drafts, overview: overviewOf(problem, score) }
}

interface Standing {
  incidentName: string
  issues: readonly Issue[]
  inForce?: OrderSet
  posts: readonly Duty[]
}

/** What issuing the plan now would put in force. Nobody has signed it yet. */
export function draftEdition(
  { plan, drafts, overview }: Drafted,
  { incidentName, issues, inForce, posts }: Standing,
  leaders: readonly LeaderChoice[]
): Edition {
  const { orders: all = [], headings = [] } = inForce ?? {}
  const [untouched, orders] = splitByFolding(all, plan.case)
  const { timeZone } = plan.case.schedule
  const number = headings.length + 1
  const unsigned = { preparedBy: '', approvedBy: '', issuedAt: stampOf(Date.now(), timeZone) }
  const amendment = amend(
    orders,
    withLeaders(drafts, orders, leaders),
    number,
    nextOrderNumber(issues),
    calledOff(posts)
  )
  return {
    ...amendment,
    orders: [...untouched, ...amendment.orders].sort((a, b) => a.number - b.number),
    notices: (overview.now ? withoutServed : worthTelling)(amendment.notices, posts),
    headings: [...headings, { number, incidentName, planName: plan.name, timeZone, ...unsigned }],
    overview,
    draft: true
  }
}

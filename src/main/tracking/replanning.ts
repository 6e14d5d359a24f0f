import type { PlanSummary } from '@shared/api/plans'
import type { ReplanRequest } from '@shared/api/tracking'
import { refusalFor } from '@shared/input/mistakes'
import type { Case } from '@shared/model/case'
import { checkPlan } from '@shared/model/check'
import { byClock } from '@shared/model/periods'
import { bareAssignment, type Assignment } from '@shared/model/plan'
import { problemOf } from '@shared/model/problem'
import { solveOptionsSchema, type PreviousPlan } from '@shared/model/solve-options'
import { compoundKey } from '@shared/records'
import { asOf } from '@shared/setup/planning-time'
import type { Past } from '@shared/steering/board'
import { refusal } from '@shared/refusal'
import { placementsNotIn } from '@shared/steering/edit'
import { message } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import { lostPosts } from '@shared/tracking/past'
import type { Duty } from '@shared/tracking/duty'
import type { Context } from '../context'
import { followRoster } from '../incidents/follow-roster'
import { getIncident } from '../incidents/incidents'
import { forPlanning } from '../incidents/planning-case'
import { issueInForce } from '../orders/issues'
import { getPlan, listPlans } from '../plans/plans'
import { solvePlan } from '../plans/solving'
import { withFacts } from './facts'
import { pastOfIncident, recentPostsOf } from './record'

/** The rules on routes, time, demand, money and willingness. */
const RULES_OF_THE_PAST = [1, 2, 3, 4, 5, 6]

/** Day timing has no facts. What has been begun is fixed in the plan instead, and must still obey the rules. */
function settledIn(theCase: Case, past: Past): Pick<PreviousPlan, 'settled' | 'finishedScenarios'> {
  // An id is never used again, so no change of the set-up could bring these posts back.
  const settled = placementsNotIn(past.settled, lostPosts(past.settled, theCase))
  const { violations } = checkPlan(problemOf(theCase), settled)
  const causes = violations.filter(({ rule }) => RULES_OF_THE_PAST.includes(rule)).map(({ cause }) => cause)
  if (causes.length) throw refusalFor([message('tracking.refused.pastDoesNotFit'), ...causes])
  const finishedScenarios = past.finishedScenarios.filter((id) => theCase.scenarios.some((each) => each.id === id))
  return { settled, finishedScenarios }
}

/** The orders that a replan can still change. */
function stillToCome({ underway = [] }: Case, posts: readonly Duty[]): Assignment[] {
  const begun = new Set(underway.map(({ rescuer, site }) => compoundKey(rescuer, site)))
  return posts
    .filter((post) => post.inForce && post.status !== 'droppedOut' && !begun.has(compoundKey(post.rescuer, post.site)))
    .map(bareAssignment)
}

export function replan(
  { incidentId, changeCost, keepTrainees }: ReplanRequest,
  context: Context
): Promise<PlanSummary | null> {
  followRoster(context, incidentId)
  const request = context.store.read((db) => {
    const issue = issueInForce(db, incidentId)
    if (!issue) throw refusal('tracking.refused.noOrders')
    const stored = getIncident(db, incidentId).case
    const theCase = forPlanning(withFacts(db, incidentId, asOf(stored, Date.now()), context.locale, keepTrainees))
    const { assignments, options } = getPlan(db, issue.planId)
    const previous = byClock(theCase)
      ? { assignments: stillToCome(theCase, recentPostsOf(db, incidentId, theCase)), changeCost }
      : { assignments, changeCost, ...settledIn(theCase, pastOfIncident(db, incidentId, keepTrainees)) }
    const taken = new Set(listPlans(db, incidentId).map(({ name }) => name))
    const nameFor = (number: number): string => translator(context.locale)('tracking.planName', { number })
    let number = 1
    while (taken.has(nameFor(number))) number++
    return {
      incidentId,
      case: theCase,
      name: nameFor(number),
      parentId: issue.planId,
      options: {
        ...solveOptionsSchema.parse({ gap: options?.gap, timeLimitSeconds: options?.timeLimitSeconds }),
        previous
      }
    }
  })
  return solvePlan(context, request)
}

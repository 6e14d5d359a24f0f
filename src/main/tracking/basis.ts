import type { Issue } from '@shared/api/orders'
import type { PlanSummary } from '@shared/api/plans'
import type { Case } from '@shared/model/case'
import { placementsNotIn } from '@shared/steering/edit'
import { listDropOuts } from '../incidents/drop-outs'
import { caseFingerprint } from '../incidents/fingerprint'
import { getIncident } from '../incidents/incidents'
import { issueInForce } from '../orders/issues'
import { getPlan, planSummary } from '../plans/plans'
import type { Database } from '../store/store'

/** A hash of a case without its pins, and with its drop-outs as available as they were before. */
function essenceOf(db: Database, incidentId: number, theCase: Case): string {
  const before = new Map(listDropOuts(db, incidentId).map(({ rescuer, replaced }) => [rescuer, replaced.unavailableIn]))
  const rescuers = theCase.rescuers.map((person) => ({
    ...person,
    unavailableIn: before.get(person.id) ?? person.unavailableIn ?? []
  }))
  return caseFingerprint({ ...theCase, pins: [], rescuers })
}

/** A plan's own case also holds what other incidents and the record add, so the stored one is hashed while they agree. */
export function basisOf(db: Database, { incidentId, planId }: Issue): string | null {
  if (planSummary(db, planId).outOfDate === 'incident') return null
  return essenceOf(db, incidentId, getIncident(db, incidentId).case)
}

export function changedSinceIssue(db: Database, incidentId: number): PlanSummary['outOfDate'] {
  const issue = issueInForce(db, incidentId)
  const outOfDate = issue ? planSummary(db, issue.planId).outOfDate : null
  if (!issue || outOfDate !== 'incident') return outOfDate
  const issued = getPlan(db, issue.planId)
  const now = getIncident(db, incidentId).case
  const sites = new Set(issued.case.scenarios.flatMap((scenario) => scenario.sites.map(({ id }) => id)))
  const basis = db.prepare<[number], string | null>('SELECT basis FROM issues WHERE id = ?').pluck().get(issue.id)
  // A pin at a site that the plan's case lacks is of a shift long past, or of a new one, which changes the hash too.
  const pins = now.pins?.filter(({ site }) => sites.has(site)) ?? []
  if (placementsNotIn(pins, [...issued.assignments, ...(issued.case.underway ?? [])]).length) return 'incident'
  return essenceOf(db, incidentId, now) === (basis ?? essenceOf(db, incidentId, issued.case)) ? null : 'incident'
}

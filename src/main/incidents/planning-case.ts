import type { IncidentCase } from '@shared/api/incidents'
import { withEarlierFolded } from '@shared/model/earlier'
import { HOUR } from '@shared/model/time'
import { incidentTime } from '@shared/tracking/incident-time'

/** For this long after its end, a shift's orders still follow late check-outs and corrections. */
const KEPT_AFTER_END = 12 * HOUR

/** What a plan is made from and frozen with: the case as of now, without the shifts that are long over. */
export function forPlanning(theCase: IncidentCase): IncidentCase {
  return withEarlierFolded(theCase, incidentTime(theCase, Date.now()).present - KEPT_AFTER_END)
}

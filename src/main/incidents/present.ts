import type { IncidentCase } from '@shared/api/incidents'
import { asOf } from '@shared/setup/planning-time'
import type { Locale } from '@shared/text/message'
import type { Tracking } from '../context'
import type { Database } from '../store/store'
import { getIncident } from './incidents'

/** What every solve works on: the stored case, with the time to plan from and with what has happened by then. */
export function caseAsOfNow(db: Database, incidentId: number, tracking: Tracking, locale: Locale = 'en'): IncidentCase {
  return tracking.withFacts(db, incidentId, asOf(getIncident(db, incidentId).case, Date.now()), locale)
}

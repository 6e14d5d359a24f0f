import type { IncidentCase } from '@shared/api/incidents'
import { byClock } from '@shared/model/periods'
import type { Locale } from '@shared/text/message'
import { withFactsOf, withPossiblePins } from '@shared/tracking/facts'
import type { Database } from '../store/store'
import { withOtherIncidents } from './pool'
import { recordOf } from './record'

/** Adds what the duty record says: who is under way here, who must rest longer, and who is bound elsewhere. */
export function withFacts(
  db: Database,
  incidentId: number,
  theCase: IncidentCase,
  locale: Locale,
  keepTrainees = true
): IncidentCase {
  const pooled = withOtherIncidents(db, incidentId, theCase, locale)
  if (!byClock(theCase)) return pooled
  const record = recordOf(db, incidentId)
  if (record.orders.length > 0) return withFactsOf(pooled, record, Date.now(), keepTrainees)
  return pooled === theCase ? theCase : withPossiblePins(pooled)
}

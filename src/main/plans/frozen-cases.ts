import type { IncidentCase } from '@shared/api/incidents'
import { caseFingerprint } from '../incidents/fingerprint'
import type { Database } from '../store/store'

/** Plans of one and the same case share its frozen copy. */
export function freezeCase(db: Database, incidentId: number, theCase: IncidentCase): number {
  const key = [incidentId, caseFingerprint(theCase), theCase.name]
  const frozen = db
    .prepare('SELECT id FROM frozen_cases WHERE incident_id = ? AND fingerprint = ? AND name = ?')
    .pluck()
    .get(key)
  if (typeof frozen === 'number') return frozen
  const insert = db.prepare(
    'INSERT INTO frozen_cases (incident_id, fingerprint, name, settings, document) VALUES (?, ?, ?, ?, ?)'
  )
  return Number(insert.run(key, JSON.stringify(theCase.settings), JSON.stringify(theCase)).lastInsertRowid)
}

/** Each pin makes another case, and a case can be megabytes. */
export function dropUnusedCases(db: Database, incidentId: number): void {
  db.prepare('DELETE FROM frozen_cases WHERE incident_id = ? AND id NOT IN (SELECT frozen_case_id FROM plans)').run(
    incidentId
  )
}

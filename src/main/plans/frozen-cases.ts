import type { IncidentCase } from '@shared/api/incidents'
import { byClock } from '@shared/model/periods'
import { problemOf } from '@shared/model/problem'
import { sumOf } from '@shared/records'
import { caseFingerprint, hashOf } from '../incidents/fingerprint'
import type { Database } from '../store/store'

/**
 * Plans of one and the same case share its frozen copy. Its fingerprint starts with that of the incident that it was
 * made from, which tells when it is out of date. A hash of the case itself follows where that may differ from the
 * incident's, since time and the facts make many cases of one incident.
 */
export function freezeCase(db: Database, incidentId: number, theCase: IncidentCase, madeFrom?: string): number {
  const own = caseFingerprint(theCase)
  const source = madeFrom ?? own
  const facts = [theCase.underway, ...(theCase.earlier ? [theCase.earlier] : [])]
  const variant = byClock(theCase) || source !== own ? hashOf([own, theCase.schedule?.now, ...facts]) : ''
  const key = [incidentId, source + variant, theCase.name]
  const frozen = db
    .prepare('SELECT id FROM frozen_cases WHERE incident_id = ? AND fingerprint = ? AND name = ?')
    .pluck()
    .get(key)
  if (typeof frozen === 'number') return frozen
  const insert = db.prepare(
    'INSERT INTO frozen_cases (incident_id, fingerprint, name, settings, document, held) VALUES (?, ?, ?, ?, ?, ?)'
  )
  const held = theCase.underway?.length ? sumOf(problemOf(theCase).siteList, (site) => site.held) : 0
  return Number(insert.run(key, JSON.stringify(theCase.settings), JSON.stringify(theCase), held).lastInsertRowid)
}

/** Each pin makes another case, and a case can be megabytes. */
export function dropUnusedCases(db: Database, incidentId: number): void {
  db.prepare('DELETE FROM frozen_cases WHERE incident_id = ? AND id NOT IN (SELECT frozen_case_id FROM plans)').run(
    incidentId
  )
}

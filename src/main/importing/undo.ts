import { isDeepStrictEqual } from 'node:util'
import { byId, groupBy } from '@shared/records'
import { Refusal, refusal } from '@shared/refusal'
import type { AuditSubject } from '@shared/roster/audit'
import type { NewCertificate, Person, PersonChange } from '@shared/roster/people'
import { message, someOf, type Message } from '@shared/text/message'
import { deleteItem, usesOf } from '../roster/catalogue-edits'
import { deleteCertificate, listCertificates } from '../roster/certificates'
import { removeEntriesFrom } from '../roster/ledger'
import { listPeople, removePeople, updatePeople } from '../roster/people'
import type { Database } from '../store/store'
import { listImports } from './imports'
import { sourceOf } from './plan'
import { certificateKey } from './plan-log'

interface Logged<T> {
  id: string
  before: T | null
  after: T
}

/** The audit log is the record of what an import did. */
function loggedBy<T>(db: Database, source: string, subject: AuditSubject): Logged<T>[] {
  return db
    .prepare<[string, string], { id: string; before: string | null; after: string }>(
      'SELECT subject_id AS id, before, after FROM audit_log WHERE source = ? AND subject = ? ORDER BY audit_log.id'
    )
    .all(source, subject)
    .map(({ id, before, after }) => ({
      id,
      before: JSON.parse(before ?? 'null') as T | null,
      after: JSON.parse(after) as T
    }))
}

function refuseFor(obstacle: 'laterImports' | 'amended' | 'edited' | 'inIncident' | 'history', names: string[]): void {
  const reason: Message = message(`importing.undo.${obstacle}`, { names: someOf(names) })
  if (names.length) throw new Refusal([message('importing.undo.refused'), reason])
}

function namesFrom(db: Database, sql: string, importId: number): string[] {
  return db.prepare<[number], string>(sql).pluck().all(importId)
}

const label = ({ id, name }: Pick<Person, 'id' | 'name'>): string => `${name} (${id})`

function revertEdits(db: Database, source: string, logged: Logged<Person>[]): void {
  const people = byId(listPeople(db))
  const editedSince: string[] = []
  const changes: PersonChange[] = []
  for (const { id, before, after } of logged) {
    const now = people.get(id)
    if (!now) continue
    const fields = (Object.keys(after) as (keyof Person)[]).filter(
      (field) => !isDeepStrictEqual(before?.[field], after[field])
    )
    const isUntouched = (field: keyof Person): boolean =>
      [before, after].some((side) => side && isDeepStrictEqual(now[field], side[field]))
    if (!fields.every(isUntouched)) editedSince.push(label(now))
    else if (before) changes.push({ id, ...Object.fromEntries(fields.map((field) => [field, before[field]])) })
  }
  refuseFor('edited', editedSince)
  updatePeople(db, changes, source)
}

function removeCertificates(db: Database, source: string): void {
  const held = groupBy(listCertificates(db), certificateKey)
  for (const { id, after } of loggedBy<NewCertificate>(db, source, 'certificate')) {
    const certificate = held.get(certificateKey({ ...after, person: id }))?.pop()
    if (certificate) deleteCertificate(db, certificate.id)
    else refuseFor('amended', [id])
  }
}

function removeNewcomers(db: Database, source: string, added: Person[]): void {
  const inIncidents = new Set(
    db
      .prepare<[], string>(
        'SELECT rescuer_id FROM incident_rescuers JOIN incidents ON id = incident_id WHERE from_roster AND closed_at IS NULL'
      )
      .pluck()
      .all()
  )
  refuseFor('inIncident', added.filter(({ id }) => inIncidents.has(id)).map(label))
  const kept = new Set(
    removePeople(
      db,
      added.map(({ id }) => id),
      source
    )
  )
  refuseFor('history', added.filter(({ id }) => kept.has(id)).map(label))
}

/** Takes back all that an import did, or refuses because later work rests on it. Call it in a transaction. */
export function undoImport(db: Database, importId: number): void {
  if (!listImports(db).some(({ id, undoneAt }) => id === importId && !undoneAt)) throw refusal('importing.undo.gone')
  const source = sourceOf(importId)
  const later = `SELECT file FROM import_dependencies JOIN imports ON id = import
                 WHERE earlier = ? AND undone_at IS NULL AND added_people + changed_people + entries > 0`
  refuseFor('laterImports', namesFrom(db, later, importId))
  const corrected = `SELECT DISTINCT name || ' (' || people.id || ')' FROM amended_entries
                     JOIN ledger ON ledger.id = entry JOIN people ON people.id = ledger.person WHERE import = ?`
  refuseFor('amended', namesFrom(db, corrected, importId))

  const people = loggedBy<Person>(db, source, 'person')
  const lists = (['bases', 'certificateKinds'] as const).map((list) => ({ list, added: loggedBy(db, source, list) }))
  db.prepare('UPDATE imports SET undone_at = ? WHERE id = ?').run(new Date().toISOString(), importId)
  db.prepare('DELETE FROM stated_values WHERE import = ?').run(importId)
  db.prepare('DELETE FROM amended_entries WHERE import = ?').run(importId)
  revertEdits(db, source, people)
  removeCertificates(db, source)
  removeEntriesFrom(db, source)
  removeNewcomers(
    db,
    source,
    people.flatMap(({ before, after }) => (before ? [] : [after]))
  )
  for (const { list, added } of lists) {
    for (const { id } of added) if (usesOf(db, list, id).length === 0) deleteItem(db, list, id, source)
  }
}

import type { ImportCounts, PastImport } from '@shared/api/importing'
import { saveItem } from '../roster/catalogue-edits'
import { addCertificates } from '../roster/certificates'
import { addEntries } from '../roster/ledger'
import { addPeople, updatePeople } from '../roster/people'
import type { Database } from '../store/store'
import type { Examined } from './examine'
import { countsOf, sourceOf } from './plan'
import { rememberValues } from './stated-values'

/** The newest first. One that changed nothing is kept only for the values that it stated, and is not listed. */
export function listImports(db: Database): PastImport[] {
  return db
    .prepare<[], PastImport>(
      `SELECT id, file, sheet, kind, as_of AS asOf, at, added_people AS addedPeople, changed_people AS changedPeople,
              entries, undone_at AS undoneAt
       FROM imports WHERE added_people + changed_people + entries > 0 ORDER BY id DESC`
    )
    .all()
}

/** Call it in the transaction in which the file was examined. */
export function applyImport(db: Database, file: string, asOf: string, { table, plan }: Examined): ImportCounts {
  const counts = countsOf(plan)
  const { changes } = plan
  if (changes.length + plan.stated.length === 0) return counts
  const { lastInsertRowid } = db
    .prepare(
      'INSERT INTO imports VALUES (NULL, @file, @sheet, @kind, @asOf, @at, @addedPeople, @changedPeople, @entries, NULL)'
    )
    .run({ file, sheet: table.sheet.name, kind: table.kind, asOf, at: new Date().toISOString(), ...counts })
  const importId = Number(lastInsertRowid)
  const source = sourceOf(importId)
  for (const base of plan.bases) saveItem(db, 'bases', base, source)
  for (const certificateKind of plan.certificateKinds) saveItem(db, 'certificateKinds', certificateKind, source)
  addPeople(
    db,
    changes.filter(({ isNew }) => isNew).map(({ person }) => person),
    source
  )
  updatePeople(
    db,
    changes.flatMap(({ edit }) => edit?.change ?? []),
    source
  )
  addEntries(
    db,
    changes.flatMap(({ person, facts }) => facts.map((fact) => Object.assign(fact, { person: person.id, source })))
  )
  addCertificates(
    db,
    changes.flatMap(({ certificate }) => certificate ?? []),
    source
  )
  rememberValues(db, importId, plan.stated)
  const dependOn = db.prepare('INSERT INTO import_dependencies SELECT ?, id FROM imports WHERE source = ?')
  for (const earlier of plan.buildsOn) dependOn.run(importId, earlier)
  return counts
}

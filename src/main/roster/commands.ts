import type { PersonRecord, rosterCommands } from '@shared/api/roster'
import { LIMITS } from '@shared/limits'
import { known, sumOf } from '@shared/records'
import { refusal } from '@shared/refusal'
import { TEACH_FROM, taskFor } from '@shared/roster/levels'
import { message } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import { reading, writing, type Handlers } from '../context'
import { withProgress } from '../long-command'
import type { Database } from '../store/store'
import { addAbsence } from './absences'
import { rosterChanges, rosterOnDay } from './as-of'
import { auditPage } from './audit'
import { dropUnusedBuiltIns, unusedBuiltIns } from './built-ins'
import { catalogueCheck, readCatalogue } from './catalogue'
import { addItem, deleteItem, ensureBases, findItem, saveItem, usesOf } from './catalogue-edits'
import {
  addCertificates,
  certificatesOf,
  correctCertificate,
  deleteCertificate,
  listCertificates
} from './certificates'
import { disbandCrew, saveCrew } from './crew-edits'
import { estimateSkills } from './estimates'
import { addEntries, correctEntry, deleteEntry, entriesOf } from './ledger'
import { addPeople, findPerson, removePeople, updatePeople } from './people'
import { effectOfSkills } from './skill-effect'
import { addStarterSets } from './starter-sets'

function baseId(db: Database, text: string): string {
  return known(ensureBases(db, [text]).ids, text)
}

export function personRecord(db: Database, id: string): PersonRecord | null {
  const person = findPerson(db, id)
  return (
    person && { catalogue: readCatalogue(db), person, entries: entriesOf(db, id), certificates: certificatesOf(db, id) }
  )
}

const each = <T>(people: string[], make: (id: string) => T): T[] => [...new Set(people)].map(make)

export const rosterHandlers: Handlers<typeof rosterCommands> = {
  'roster.list': reading((db, { day }) => rosterOnDay(db, day)),
  'roster.changes': reading((db, { day, since }) => rosterChanges(db, day, since)),
  'roster.record': reading((db, { person }) => personRecord(db, person)),
  'roster.addPerson': writing((db, person) => addPeople(db, [{ ...person, base: baseId(db, person.base) }])),
  'roster.updatePeople': writing((db, { people, change }) => {
    const base = change.base && baseId(db, change.base)
    return updatePeople(
      db,
      each(people, (id) => ({ ...change, id, base }))
    ).length
  }),
  'roster.addAbsence': writing((db, { person, absence }) => addAbsence(db, person, absence)),
  'roster.deletePerson': writing((db, { person }) => {
    if (removePeople(db, [person]).length) throw refusal('roster.refused.hasHistory')
  }),
  'roster.addEntries': writing((db, groups) => {
    if (sumOf(groups, ({ people }) => people.length) > LIMITS.sheetRows)
      throw refusal('roster.refused.tooManyEntries', { limit: LIMITS.sheetRows })
    addEntries(
      db,
      groups.flatMap(({ people, fact }) => each(people, (person) => ({ ...fact, person })))
    )
  }),
  'roster.correctEntry': writing((db, { entryId, fact }) => correctEntry(db, entryId, fact)),
  'roster.deleteEntry': writing((db, { entryId }) => deleteEntry(db, entryId)),
  'roster.certificates': reading(listCertificates),
  'roster.addCertificates': writing((db, { people, certificate }) =>
    addCertificates(
      db,
      each(people, (person) => ({ ...certificate, person }))
    )
  ),
  'roster.correctCertificate': writing((db, { certificateId, certificate }) =>
    correctCertificate(db, certificateId, certificate)
  ),
  'roster.deleteCertificate': writing((db, { certificateId }) => deleteCertificate(db, certificateId)),
  'roster.saveCrew': writing((db, { crew, members }) => saveCrew(db, crew, members)),
  'roster.disbandCrew': writing((db, { crew }) => disbandCrew(db, crew)),
  'catalogue.get': reading(readCatalogue),
  'catalogue.add': writing((db, added) => {
    if (added.list !== 'skills') return addItem(db, added.list, added.item)
    addItem(db, 'skills', { teachFrom: TEACH_FROM.noOne, ...added.item })
    if (added.taskStandard) addItem(db, 'tasks', taskFor(added.item, added.taskStandard))
  }),
  'catalogue.change': writing((db, { list, item }) => {
    catalogueCheck(db, list)(item.id)
    // Leaving out a base's location removes it, so a base is not merged with the stored one.
    const stored = list === 'bases' ? undefined : findItem(db, list, item.id)
    saveItem(db, list, { ...stored, ...item })
  }),
  'catalogue.unusedBuiltIns': reading(unusedBuiltIns),
  'catalogue.addStarterSets': writing((db, { sets, dropBuiltIns }, { locale }) => {
    if (dropBuiltIns) dropUnusedBuiltIns(db)
    addStarterSets(db, sets, translator(locale))
  }),
  'catalogue.effect': reading((db, { skill, day }) => effectOfSkills(db, [skill], day)),
  'catalogue.estimates': ({ day }, context) =>
    withProgress(context, message('catalogue.estimates.doing'), (report) => estimateSkills(context, day, report)),
  'catalogue.uses': reading((db, { list, id }) => usesOf(db, list, id)),
  'catalogue.delete': writing((db, { list, id }) => deleteItem(db, list, id)),
  'audit.page': reading(auditPage)
}

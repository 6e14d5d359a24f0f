import { skillOfUse, type ColumnUse, type Field, type SheetFormat } from '@shared/api/importing'
import type { Rescuer } from '@shared/model/case'
import { byId, groupBy, known, own } from '@shared/records'
import { refusal } from '@shared/refusal'
import { patternText } from '@shared/roster/availability-text'
import type { Catalogue } from '@shared/roster/catalogue'
import { crewsAmong } from '@shared/roster/crews'
import type { FactFields } from '@shared/roster/entries'
import { asRescuer, statusOn, type Person } from '@shared/roster/people'
import { ledgerOrder } from '@shared/roster/replay'
import type { Translate } from '@shared/text/translate'
import { rosterAsOf } from '../roster/as-of'
import { readCatalogue } from '../roster/catalogue'
import { listCertificates } from '../roster/certificates'
import { entriesByPerson } from '../roster/ledger'
import { listPeople } from '../roster/people'
import type { WrittenCell, WrittenSheet } from '../sheets/write'
import { writeCsv } from '../sheets/write-csv'
import type { Database } from '../store/store'
import { absenceList } from './cells/absence-list'
import { headingReader } from './columns/headings'
import { fieldNamed } from './columns/vocabulary'

type Values = Partial<Record<ColumnUse, WrittenCell>>

const DETAILS: Field[] = ['weight', 'tasks', 'available', 'awayFrom', 'awayUntil', 'retiredOn', 'notes']
const LOG: Field[] = ['date', 'course', 'skill', 'hours', 'level']
const EXCEL_ROWS = 1_048_576

function headingOf(use: ColumnUse, { skills }: Catalogue, t: Translate): string {
  const skill = skillOfUse(use)
  if (skill === undefined) return t(`importing.field.${use as Field}`)
  // A skill called "Grade" needs its long form, or it would come back as the grade.
  return headingReader(skills)(skill)[0]?.use === use && !fieldNamed(skill) ? skill : use
}

function rowMaker(uses: ColumnUse[]): (values: Values) => WrittenCell[] {
  return (values) => uses.map((use) => values[use] ?? null)
}

function baseFields({ bases }: Catalogue): Field[] {
  return bases.some(({ id, name }) => id !== name) ? ['base', 'baseName'] : ['base']
}

function crewFields({ crews }: Catalogue): Field[] {
  if (crews.length === 0) return []
  return ['crew', ...(crews.some(({ id, name }) => id !== name) ? (['crewName'] as const) : []), 'leader', 'vehicle']
}

function rosterUses(catalogue: Catalogue): ColumnUse[] {
  const levels = catalogue.skills.map(({ id }) => `level:${id}` as const)
  return ['id', 'name', ...baseFields(catalogue), 'phone', 'grade', 'practices', ...levels, ...DETAILS]
}

/** These come last, so that a program which reads the other columns by position still finds them. */
function lastFields(catalogue: Catalogue): Field[] {
  return ['email', ...crewFields(catalogue)]
}

/** Only those that the roster has a use for. "Away from" and "Away until" hold one absence with no reason. */
function availabilityFields(people: readonly Person[]): Field[] {
  const needsList = people.some(({ absences }) => absences.length > 1 || absences.some(({ reason }) => reason))
  const hasPatterns = people.some(({ weekly, maxHours }) => weekly.length > 0 || maxHours !== null)
  return [...(needsList ? (['absences'] as const) : []), ...(hasPatterns ? (['weekly'] as const) : [])]
}

function personValues({ bases, crews }: Catalogue, t: Translate): (person: Person) => Values {
  const [base, crewOf] = [byId(bases), byId(crews)]
  const crewValues = ({ id, crew }: Person): Values => {
    if (crew === null) return {}
    const { name, leader, vehicle } = known(crewOf, crew)
    return { crewName: name, leader: leader === id ? yes : no, vehicle }
  }
  const [yes, no, all, none] = (['answer.yes', 'answer.no', 'taskWord.all', 'taskWord.none'] as const).map((key) =>
    t(`importing.${key}`)
  )
  return (person) => ({
    ...person,
    ...crewValues(person),
    baseName: known(base, person.base).name,
    tasks: person.tasks ? person.tasks.join('; ') || none : all,
    available: person.available ? yes : no,
    absences: absenceList(person.absences) || null,
    weekly: t(patternText(person))
  })
}

/** As in a case, sorted by id, without those who had retired by the day. Those who cannot come have no task and no crew. */
export function rescuersAsOf(db: Database, day: string): Rescuer[] {
  const { skills, tasks, crews } = readCatalogue(db)
  const people = rosterAsOf(db, day).filter((person) => statusOn(person, day) !== 'retired')
  const isAvailable = (person: Person): boolean => statusOn(person, day) === 'available'
  const { crewOf } = crewsAmong(people.filter(isAvailable), crews)
  return people.map((person) =>
    asRescuer(isAvailable(person) ? person : { ...person, tasks: [] }, skills, tasks, crewOf.get(person.id))
  )
}

/** Everyone, the retired too. A skill in which someone has no entry is blank, so that they come back unassessed. */
export function rosterSheet(db: Database, day: string, t: Translate): WrittenSheet {
  const catalogue = readCatalogue(db)
  const people = rosterAsOf(db, day)
  const uses: ColumnUse[] = [
    ...rosterUses(catalogue),
    'exportedFor',
    ...lastFields(catalogue),
    ...availabilityFields(people)
  ]
  const [rowOf, valuesOf] = [rowMaker(uses), personValues(catalogue, t)]
  const rows = people.map((person) => {
    const values: Values = Object.assign(valuesOf(person), { exportedFor: day })
    for (const { id } of catalogue.skills) values[`level:${id}`] = own(person.levels, id)
    return rowOf(values)
  })
  return { name: t('importing.sheetName.roster'), rows: [uses.map((use) => headingOf(use, catalogue, t)), ...rows] }
}

/** For each person a row of their details, then their entries in the order in which they count, then their certificates. */
export function historySheet(db: Database, until: string | undefined, t: Translate): WrittenSheet {
  const catalogue = readCatalogue(db)
  const people = listPeople(db)
  const uses: Field[] = [
    'id',
    'name',
    'entryKind',
    ...LOG,
    'grade',
    'practices',
    'certificate',
    'expiresOn',
    ...baseFields(catalogue),
    'phone',
    ...DETAILS,
    ...lastFields(catalogue),
    ...availabilityFields(people)
  ]
  const [rowOf, valuesOf] = [rowMaker(uses), personValues(catalogue, t)]
  const words = new Map(
    (['person', 'certificate', 'standing', 'startingLevel', 'training', 'assessment', 'deployment'] as const).map(
      (kind) => [kind, t(`importing.rowKind.${kind}`)]
    )
  )
  const ledger = new Map(Array.from(entriesByPerson(db), (entries) => [entries[0].person, entries.sort(ledgerOrder)]))
  const certificates = groupBy(listCertificates(db), (certificate) => certificate.person)
  const certificateKinds = byId(catalogue.certificateKinds)
  const isDue = (day: string | null): boolean => !until || !day || day <= until
  const rows: WrittenCell[][] = [uses.map((use) => headingOf(use, catalogue, t))]
  for (const person of people) {
    const { id, name } = person
    rows.push(rowOf({ ...valuesOf(person), entryKind: words.get('person') }))
    for (const { kind, day, note, skill, skills, ...values } of (ledger.get(id) ?? []) as FactFields[]) {
      if (isDue(day))
        rows.push(
          rowOf({
            ...values,
            id,
            name,
            skill: skill ?? skills?.join('; '),
            entryKind: words.get(kind),
            date: day,
            notes: note
          })
        )
    }
    for (const { kind, issuedOn, expiresOn, note } of certificates.get(id) ?? []) {
      const values = { id, name, certificate: kind, course: known(certificateKinds, kind).name, expiresOn, notes: note }
      if (isDue(issuedOn)) rows.push(rowOf({ ...values, entryKind: words.get('certificate'), date: issuedOn }))
    }
  }
  return { name: t('importing.sheetName.history'), rows }
}

export function templateSheet(db: Database, what: 'roster' | 'log', t: Translate): WrittenSheet {
  const catalogue = readCatalogue(db)
  const uses: ColumnUse[] =
    what === 'log'
      ? ['id', 'name', ...LOG, 'notes']
      : [...rosterUses(catalogue), ...lastFields(catalogue), 'weekly' as const].filter(
          (use) => use !== 'baseName' && use !== 'crewName'
        )
  return { name: t(`importing.sheetName.${what}`), rows: [uses.map((use) => headingOf(use, catalogue, t))] }
}

export async function sheetFile(sheet: WrittenSheet, format: SheetFormat): Promise<Uint8Array> {
  if (format === 'xlsx' && sheet.rows.length > EXCEL_ROWS)
    throw refusal('importing.refused.tooLongForExcel', { limit: EXCEL_ROWS })
  return format === 'csv' ? writeCsv(sheet.rows) : (await import('../sheets/write')).writeXlsx([sheet])
}

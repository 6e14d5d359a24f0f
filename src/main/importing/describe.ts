import { isDeepStrictEqual } from 'node:util'
import type { ChangeLine, ColumnUse, Field, ImportChanges } from '@shared/api/importing'
import { patternText } from '@shared/roster/availability-text'
import type { Fact } from '@shared/roster/entries'
import { PERSON_DEFAULTS, type Person } from '@shared/roster/people'
import { formatNumber } from '@shared/text/format'
import { message, type Message } from '@shared/text/message'
import { excerpt } from '@shared/text/clean'
import { unusedBuiltIns } from '../roster/built-ins'
import type { Database } from '../store/store'
import { absenceList } from './cells/absence-list'
import { useLabel } from './columns/layout'
import type { Examined } from './examine'
import { countsOf, type RowChange } from './plan/plan'
import { valuesOf } from './plan/stated-values'

const MOST_LINES = 2_000
const DECIMALS = 4

type Shown = string | Message

function shown(field: keyof Person, value: Person[keyof Person]): Shown {
  if (typeof value === 'boolean') return message(value ? 'importing.answer.yes' : 'importing.answer.no')
  if (field === 'absences') return excerpt(absenceList(value as Person['absences'])) || '–'
  if (field === 'weekly') return patternText({ weekly: value as Person['weekly'], maxHours: null })
  if (Array.isArray(value)) return value.join(', ') || message('importing.taskWord.none')
  if (field === 'tasks') return message('importing.taskWord.all')
  return excerpt(String(value ?? '')) || '–'
}

function setting(use: ColumnUse, after: Shown, before?: Shown): Message {
  const field = useLabel(use)
  return before === undefined
    ? message('importing.detail.set', { field, after })
    : message('importing.detail.changed', { field, before, after })
}

function personDetails({ person, isNew, edit }: RowChange): Message[] {
  const defaults: Partial<Person> = { ...PERSON_DEFAULTS, id: person.id, name: person.name }
  const before = edit?.before ?? (isNew ? defaults : person)
  return (Object.keys(person) as (keyof Person & Field)[])
    .filter((field) => !isDeepStrictEqual(person[field], before[field]))
    .map((field) => setting(field, shown(field, person[field]), edit && shown(field, edit.before[field])))
}

function factDetails(fact: Fact, replaced: RowChange['replaced']): Message[] {
  const number = (value: number): string => formatNumber(value, DECIMALS)
  const { day } = fact
  if (fact.kind === 'deployment') return [message('importing.detail.deployment', { day })]
  if (fact.kind === 'standing' || fact.kind === 'startingLevel') {
    return valuesOf(fact).map(([use, value]) => {
      const before = replaced?.get(use)
      return setting(use, number(value), before === undefined ? undefined : number(before))
    })
  }
  const { skill, level } = fact
  const trained =
    fact.kind === 'training' ? [message('importing.detail.training', { day, skill, hours: fact.hours })] : []
  return level === undefined
    ? trained
    : [...trained, message('importing.detail.assessment', { day, skill, level: number(level) })]
}

function lineOf(change: RowChange): ChangeLine {
  const { row, person, isNew, edit, facts, replaced, certificates = [], crew } = change
  const details = [...personDetails(change), ...facts.flatMap((fact) => factDetails(fact, replaced))]
  if (crew?.leader !== undefined) details.push(setting('leader', shown('available', crew.leader === person.id)))
  if (crew?.vehicle) details.push(setting('vehicle', excerpt(crew.vehicle)))
  for (const { kind, expiresOn: day } of certificates)
    details.push(
      day ? message('importing.detail.certificate', { kind, day }) : message('importing.detail.noExpiry', { kind })
    )
  return {
    row,
    id: person.id,
    name: person.name,
    action: isNew ? 'add' : edit || replaced || crew ? 'change' : 'record',
    details
  }
}

/** The built-in skills that the sheet's own would replace. None if the sheet uses any of them. */
function replacedBuiltIns(db: Database, { added, changes }: Examined['plan']): string[] {
  const { skills } = added.skills.length ? unusedBuiltIns(db) : { skills: [] }
  const isUsed = (fact: Fact): boolean => 'skill' in fact && skills.some(({ id }) => id === fact.skill)
  return changes.some(({ facts }) => facts.some(isUsed)) ? [] : skills.map(({ name }) => name)
}

export function describe(db: Database, { plan, table }: Examined): ImportChanges {
  // What overwrites something is what the user most needs to check, so it comes first.
  const overwrites = (change: RowChange): boolean => Boolean(change.edit ?? change.replaced)
  const ordered = [...plan.changes.filter(overwrites), ...plan.changes.filter((change) => !overwrites(change))]
  const names = (items: { name: string }[]): string[] => items.map(({ name }) => name)
  return {
    ...countsOf(plan),
    unchangedRows: plan.unchangedRows,
    leftOutRows: table.leftOutRows,
    newBases: names(plan.added.bases),
    newSkills: names(plan.added.skills),
    newTasks: names(plan.added.tasks),
    newCertificateKinds: names(plan.added.certificateKinds),
    newCrews: names(plan.added.crews),
    unusedBuiltIns: table.listsPeople ? replacedBuiltIns(db, plan) : [],
    lines: ordered.slice(0, MOST_LINES).map(lineOf),
    changedRows: plan.changes.length,
    notes: table.notes
  }
}

import { isDay } from '@shared/text/day'
import type { EntryKind, FactFields } from '@shared/roster/entries'
import { formatDay, today } from '@shared/text/dates'
import { locale, t } from '../../i18n'

type Typed = number | null

/** The fields of every kind of entry, so that changing the kind loses nothing that was typed. */
export interface EntryFields {
  kind: EntryKind
  day: string | null
  skill: string
  skills: string[]
  hours: Typed
  level: Typed
  grade: Typed
  practices: Typed
  course: string
  note: string
}

export function fieldsOf(fact: Partial<FactFields>): EntryFields {
  const blank = { skill: '', skills: [], hours: null, level: null, grade: null, practices: null, course: '', note: '' }
  return { kind: 'training', day: today(), ...blank, ...fact }
}

/** The schema of the chosen kind drops the fields of the others. */
export function factFrom(entered: EntryFields): Record<string, unknown> {
  const practices = entered.kind === 'deployment' && entered.practices !== 0 ? null : entered.practices
  return Object.fromEntries(
    Object.entries({ ...entered, practices }).filter(([, value]) => value !== null && value !== '')
  )
}

/** Spells the day out, since the order of day and month in the field is the system's. */
export function dayHint(day: string | null): string | undefined {
  if (day === null || !isDay(day)) return undefined
  const spelt = formatDay(day, locale.value)
  return day > today() ? t('roster.hint.future', { day: spelt }) : spelt
}

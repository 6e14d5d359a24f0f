import { isDay } from '@shared/roster/day'
import type { EntryKind, FactFields } from '@shared/roster/entries'
import { today } from '@shared/text/dates'
import { t } from '../../i18n'

type Typed = number | null

/** The fields of every kind of entry, so that changing the kind loses nothing that was typed. */
export interface EntryDraft {
  kind: EntryKind
  day: string | null
  skill: string
  hours: Typed
  level: Typed
  grade: Typed
  practices: Typed
  course: string
  note: string
}

export function draftOf(fact: Partial<FactFields>): EntryDraft {
  const blank = { skill: '', hours: null, level: null, grade: null, practices: null, course: '', note: '' }
  return { kind: 'training', day: today(), ...blank, ...fact }
}

/** The schema of the chosen kind drops the fields of the others. */
export function factFrom(draft: EntryDraft): Record<string, unknown> {
  return Object.fromEntries(Object.entries(draft).filter(([, value]) => value !== null && value !== ''))
}

export function futureHint(day: string | null): string | undefined {
  return day !== null && isDay(day) && day > today() ? t('roster.hint.future') : undefined
}

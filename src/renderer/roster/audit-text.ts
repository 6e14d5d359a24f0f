import type { Location } from '@shared/model/case'
import { formatDay } from '@shared/text/dates'
import type { Locale, MessageKey } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import type { Change } from '@shared/roster/audit'
import type { RosterAbsence, WeeklyTime } from '@shared/roster/availability'
import { absencesText, patternText } from '@shared/roster/availability-text'
import { nameIn, type Catalogue, type CatalogueTask } from '@shared/roster/catalogue'
import type { Fact } from '@shared/roster/entries'
import {
  allowedTasksText,
  factText,
  halfLifeText,
  levelText,
  locationText,
  standardsText,
  teachFromText
} from './wording'

export interface ChangeText {
  what: string
  /** One line for each field that differs, or for each entry. */
  before: string[]
  after: string[]
}

type Fields = Record<string, unknown>

/** Skills, tasks and bases go by the names that they have now. */
export function changeText({ subject, before, after }: Change, catalogue: Catalogue, locale: Locale): ChangeText {
  const t = translator(locale)
  const action = before === null ? 'added' : after === null ? 'removed' : 'changed'
  const what = t(`audit.action.${action}`, { subject: t(`audit.subject.${subject}`) })

  function entryLine(fact: Fact): string {
    const label = t('person.entry.label', { kind: t(`person.kind.${fact.kind}`), day: formatDay(fact.day, locale) })
    const value = t(factText(fact, catalogue))
    return value ? t('audit.line', { label, value }) : label
  }

  function valueText(field: string, value: unknown): string {
    if (field === 'tasks') return t(allowedTasksText(value as string[] | null, catalogue))
    if (field === 'teachFrom') return t(teachFromText(value as number | undefined))
    if (field === 'halfLifeDays') return t(halfLifeText(value as number | undefined))
    if (field === 'urgency') return String(value ?? 1)
    if (field === 'expiresOn' && value === null) return t('roster.noExpiry')
    if (value === null || value === undefined || value === '') return '–'
    switch (field) {
      case 'available':
        return t(value ? 'common.yes' : 'common.no')
      case 'absences':
        return absencesText(value as RosterAbsence[], locale) || '–'
      case 'weekly':
        return t(patternText({ weekly: value as WeeklyTime[], maxHours: null }))
      case 'base':
        return nameIn(catalogue.bases, String(value))
      case 'crew':
        return nameIn(catalogue.crews, String(value))
      case 'kind':
      case 'certificate':
        return nameIn(catalogue.certificateKinds, String(value))
      case 'standards':
        return t(standardsText(value as CatalogueTask['standards'], catalogue))
      case 'difficulty':
        return levelText(Number(value))
      case 'location':
        return locationText(value as Location)
      case 'awayFrom':
      case 'awayUntil':
      case 'retiredOn':
      case 'issuedOn':
      case 'expiresOn':
        return formatDay(String(value), locale)
      default:
        return String(value)
    }
  }

  function labelOf(field: string): string {
    if (subject === 'target') return t('common.headCount')
    const ofCatalogue = subject !== 'person' && subject !== 'certificate'
    return t(`${ofCatalogue ? 'catalogue' : 'roster'}.field.${field}` as MessageKey)
  }

  const [was, is] = [before, after] as (Fields | null)[]
  const asText = (value: unknown): string => JSON.stringify(value === '' ? null : (value ?? null))
  const isImplied = (field: string): boolean =>
    // The list of absences says what these two would, and more.
    ['awayFrom', 'awayUntil'].includes(field)
      ? 'absences' in { ...was, ...is }
      : ['absences', 'weekly'].includes(field) && [was, is].every((side) => asText(side?.[field] ?? []) === '[]')
  const differs = (field: string): boolean => asText(was?.[field]) !== asText(is?.[field])
  // A certificate's dates mean nothing without its kind.
  const fields = Object.keys({ ...was, ...is }).filter(
    (field) => field !== 'id' && !isImplied(field) && (field === 'kind' || differs(field))
  )

  function lines(side: object | null): string[] {
    if (side === null) return []
    if (subject === 'entries') return (side as Fact[]).map(entryLine)
    return fields.map((field) =>
      t('audit.line', { label: labelOf(field), value: valueText(field, (side as Fields)[field]) })
    )
  }

  return { what, before: lines(before), after: lines(after) }
}

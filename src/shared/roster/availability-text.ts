import { formatDay } from '../text/dates'
import { message, type Locale, type Message } from '../text/message'
import { translator } from '../text/translate'
import { WEEK, WEEKDAYS, WEEKEND, type Availability, type RosterAbsence, type WeeklyTime } from './availability'

const DAY_NAMES = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const

export function weekdayText(day: number): Message {
  return message(`availability.day.${DAY_NAMES[day - 1]}`)
}

function daysText(days: readonly number[]): Message {
  const chosen = WEEK.filter((day) => days.includes(day))
  if (chosen.length === WEEK.length) return message('availability.day.all')
  if (chosen.join() === WEEKDAYS.join()) return message('availability.day.weekdays')
  if (chosen.join() === WEEKEND.join()) return message('availability.day.weekends')
  return message('common.listed', { items: chosen.map(weekdayText) })
}

export function weeklyText({ days, from, until }: WeeklyTime): Message {
  const key = from === '00:00' && until === from ? 'availability.wholeDays' : 'availability.weekly'
  return message(key, { days: daysText(days), from, until })
}

/** An import reads this wording back, in either language. */
export function patternText({ weekly, maxHours }: Pick<Availability, 'weekly' | 'maxHours'>): Message {
  const parts = weekly.map(weeklyText)
  if (maxHours !== null) parts.push(message('availability.atMost', { hours: String(maxHours) }))
  if (parts.length === 0) return message('availability.anyTime')
  return parts.reduce((first, second) => message('availability.both', { first, second }))
}

export function absenceText(absence: RosterAbsence, locale: Locale): Message {
  const [from, until] = [absence.from, absence.until].map((day) => (day ? formatDay(day, locale) : ''))
  const days = message(`person.away.${from && until ? 'between' : from ? 'from' : 'until'}`, { from, until })
  return absence.reason ? message('availability.because', { days, reason: absence.reason }) : days
}

export function absencesText(absences: readonly RosterAbsence[], locale: Locale): string {
  const t = translator(locale)
  return absences.map((absence) => t(absenceText(absence, locale))).join('\n')
}

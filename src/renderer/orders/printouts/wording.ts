import type { OrderContent } from '@shared/orders/order'
import { formatStamp, offsetOf, type Stamp } from '@shared/orders/stamp'
import type { DateStyle } from '@shared/text/dates'
import type { Named } from '@shared/text/names'
import { locale, t } from '../../i18n'
import { isolated, type Line, type StyledLine } from '../../printing/printout'

export const strong = (text: string): StyledLine => ({ text, style: 'strong' })
export const small = (text: string): StyledLine => ({ text, style: 'small' })
export const large = (text: string): StyledLine => ({ text, style: 'large' })

// Formatting a date is slow, and thousands of people share each minute.
const formatted = new Map<string, string>()

export function timeOf(stamp: Stamp, style: DateStyle): string {
  const key = `${locale.value} ${style} ${stamp}`
  const text = formatted.get(key) ?? formatStamp(stamp, locale.value, style)
  formatted.set(key, text)
  return text
}

export function fullTime(stamp: Stamp): string {
  return `${timeOf(stamp, 'full')} ${offsetOf(stamp)}`
}

/** Adds the offset where summer time has begun or ended since `from`, whose offset the page states. */
export function shortTime(stamp: Stamp, from: Stamp): string {
  const time = timeOf(stamp, 'short')
  return offsetOf(stamp) === offsetOf(from) ? time : `${time} ${offsetOf(stamp)}`
}

export function zoneOf(timeZone: string, at: Stamp): string {
  return `${timeZone} (${offsetOf(at)})`
}

export function zoneNote(timeZone: string, from: Stamp): string {
  return t('printouts.zoneNote', { zone: timeZone, offset: offsetOf(from) })
}

export function duration(hours: number): string {
  const total = Math.max(hours > 0 ? 1 : 0, Math.round(hours * 60))
  const parts = { hours: Math.floor(total / 60), minutes: total % 60 }
  if (parts.hours === 0) return t('printouts.minutes', { minutes: parts.minutes })
  return parts.minutes === 0 ? t('common.hours', { count: parts.hours }) : t('printouts.hoursAndMinutes', parts)
}

export function issueName(number: number): string {
  return number === 1 ? t('printouts.firstIssue') : t('printouts.amendmentNumber', { number: number - 1 })
}

/** With the id, since namesakes are two people. */
export function personLines({ id, name }: Named): Line[] {
  return name === id ? [strong(id)] : [strong(name), small(id)]
}

export function route({ origin, site }: OrderContent): string {
  return `${isolated(origin.name)} → ${isolated(site.name)}`
}

export function periodLines({ scenario, period }: OrderContent): Line[] {
  const end = offsetOf(period.end) === offsetOf(period.start) ? timeOf(period.end, 'full') : fullTime(period.end)
  return [strong(scenario.name), t('printouts.fromTo', { from: timeOf(period.start, 'full'), to: end })]
}

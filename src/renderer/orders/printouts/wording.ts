import { staysPut } from '@shared/model/groups'
import { isExtraHand, untilOf, type OrderContent, type OrderCrew, type Posting, type Span } from '@shared/orders/order'
import { dayOf, formatStamp, offsetOf, readingOf, type Stamp } from '@shared/orders/stamp'
import type { DateStyle } from '@shared/text/dates'
import type { Named } from '@shared/text/names'
import { locale, t } from '../../i18n'
import { small, strong } from '../../printing/blocks'
import { isolated, type Line } from '../../printing/printout'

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

/** The page states the offset of `from`. A time with another offset, after a change of summer time, carries its own. */
export function shortTime(stamp: Stamp, from: Stamp): string {
  const time = timeOf(stamp, 'short')
  return offsetOf(stamp) === offsetOf(from) ? time : `${time} ${offsetOf(stamp)}`
}

/** A span within one day names the day once. */
export function shortSpan({ start, end }: Span, from: Stamp): string {
  const sameDay = dayOf(start) === dayOf(end) && [start, end].every((stamp) => offsetOf(stamp) === offsetOf(from))
  return t('printouts.fromTo', {
    from: shortTime(start, from),
    to: sameDay ? readingOf(end).slice(-'hh:mm'.length) : shortTime(end, from)
  })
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

/** The id is printed too, as two people may share a name. */
export function personLines({ id, name }: Named): Line[] {
  return name === id ? [strong(id)] : [strong(name), small(id)]
}

export function namesOf(people: readonly Named[]): string[] {
  return people.map(({ id, name }) => (name === id ? isolated(id) : `${isolated(name)} (${isolated(id)})`))
}

export function taskName(post: Pick<Posting<OrderContent>, 'order' | 'member'>): string {
  const { task, role } = post.member
  if (task && isExtraHand(post)) return t('printouts.extraHand', { task: task.name })
  if (task && role) return t('printouts.taskAndRole', { task: task.name, role: role.name })
  return task?.name ?? t('common.spare')
}

/** Empty under day timing, which gives a post no end. */
export function untilText(post: Pick<Posting<OrderContent>, 'order' | 'member'>, from: Stamp): string {
  return post.order.timing === 'clock' ? t('printouts.until', { to: shortTime(untilOf(post), from) }) : ''
}

export function crewLine({ name, vehicle }: OrderCrew): string {
  return [name, vehicle].filter(Boolean).map(isolated).join(' · ')
}

export function contactLines({ contact }: { contact: string }): string[] {
  return contact ? [t('printouts.contact', { contact: isolated(contact) })] : []
}

export function route(order: OrderContent): string {
  const { origin, site } = order
  if (staysPut(order) && origin.name === site.name) return t('printouts.stayAt', { site: isolated(site.name) })
  return `${isolated(origin.name)} → ${isolated(site.name)}`
}

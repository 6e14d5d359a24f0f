import { DateTime } from 'luxon'
import { formatMoment, type DateStyle } from '../text/dates'
import type { Locale } from '../text/message'

/**
 * A clock reading with its offset, as 2026-03-29T08:00+02:00. `Date.parse` gives its moment. It is shown as it
 * stands, so neither this computer's zone nor a later change to the zone's rules can alter an order.
 */
export type Stamp = string

const READING_LENGTH = 'yyyy-mm-ddThh:mm'.length

export function stampOf(moment: number, timeZone: string): Stamp {
  return DateTime.fromMillis(moment, { zone: timeZone, locale: 'en-GB' }).toFormat("yyyy-LL-dd'T'HH:mmZZ")
}

/** As "UTC+02:00". */
export function offsetOf(stamp: Stamp): string {
  return `UTC${stamp.slice(READING_LENGTH)}`
}

export function formatStamp(stamp: Stamp, locale: Locale, style: DateStyle): string {
  return formatMoment(`${stamp.slice(0, READING_LENGTH)}Z`, locale, style, 'utc')
}

export function byMoment(a: Stamp, b: Stamp): number {
  return Date.parse(a) - Date.parse(b)
}

/** The calendar day on the incident's clock, as 2026-03-29. */
export function dayOf(stamp: Stamp): string {
  return stamp.slice(0, 'yyyy-mm-dd'.length)
}

/** As 2026-03-29 08:00, which sorts as text and which a spreadsheet can read as a time. */
export function readingOf(stamp: Stamp): string {
  return stamp.slice(0, READING_LENGTH).replace('T', ' ')
}

import { DATE_ORDERS, type DateOrder } from '@shared/api/importing'
import { definedFields } from '@shared/records'
import { DAY_MILLISECONDS } from '@shared/text/day'
import { cleanText, halfWidth } from '@shared/text/clean'
import type { Cell } from './sheet'

/** The day that a cell means under each order in which it is a date. Empty when it is none. */
export type DayReadings = Partial<Record<DateOrder, string>>

const YEARS = { first: 1900, last: 2199 }
/** 00 to 49 are in this century, and 50 to 99 in the last. */
const CENTURY_PIVOT = 50
const LONGEST_DATE = 80
/** A smaller bare number, such as 2026, is more likely a year or a slip than a day before 1927. */
const FIRST_BARE_SERIAL = 10_000

const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const WEEKDAY =
  /\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b\.?|\(?(?:星期|周)[一二三四五六日天]\)?/g
const TIME =
  /(?:t|\s|(?<=日))\s*(?:at |[上下]午\s*)?\d{1,2}[:时点]\d{1,2}分?(?::?\d\d(?:[.,]\d+)?秒?)?\s*(?:[ap]\.?m\.?)?\s*(?:z|utc|gmt)?\s*(?:[+-]\d\d(?::?\d\d)?)?$/

function dayOf(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day))
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  return exists && year >= YEARS.first && year <= YEARS.last ? date.toISOString().slice(0, 10) : undefined
}

function dayOfParts(year: string, month: string, day: string): string | undefined {
  if (!/^(\d\d){1,2} \d\d? \d\d?$/.test(`${year} ${month} ${day}`)) return undefined
  const century = year.length === 4 ? 0 : Number(year) < CENTURY_PIVOT ? 2000 : 1900
  return dayOf(century + Number(year), Number(month), Number(day))
}

export function dayOfSerial(serial: number, from1904: boolean): string | undefined {
  // A formula can leave midnight a hair short. Serial 60 is a 29 February 1900 that never was.
  const whole = Math.floor(serial + 1e-7)
  if (whole < 1) return undefined
  const start = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, whole < 60 ? 31 : 30)
  const date = new Date(start + whole * DAY_MILLISECONDS)
  return dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate())
}

function certain(day: string | undefined): DayReadings {
  return day === undefined ? {} : Object.fromEntries(DATE_ORDERS.map((order) => [order, day]))
}

function withMonthName(parts: string[], at: number): string | undefined {
  const month = String(MONTHS.findIndex((name) => parts[at].length >= 3 && name.startsWith(parts[at])) + 1)
  const [first, second] = parts.filter((_, index) => index !== at)
  return first.length === 4 ? dayOfParts(first, month, second) : dayOfParts(second, month, first)
}

function readingsOfText(written: string, from1904: boolean): DayReadings {
  const text = written.toLowerCase().replace(WEEKDAY, '').trim().replace(TIME, '').trim()
  if (/^\d{1,5}([.,]\d+)?$/.test(text)) {
    const serial = parseInt(text)
    return certain(serial >= FIRST_BARE_SERIAL ? dayOfSerial(serial, from1904) : undefined)
  }
  const yearFirst =
    /^(\d{4})(\d\d)(\d\d)(?:\.0)?$/.exec(text) ?? /^(\d+)\s*年\s*(\d+)\s*月\s*(\d+)\s*[日号]?$/.exec(text)
  if (yearFirst) return certain(dayOfParts(yearFirst[1], yearFirst[2], yearFirst[3]))
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b|\bof\b/g, '').match(/\d+|[a-z]+|[^\s,./\\‐-―-]/g) ?? []
  if (parts.length !== 3) return {}
  const named = parts.findIndex((part) => /\D/.test(part))
  if (named >= 0) return certain(withMonthName(parts, named))
  const [a, b, c] = parts
  if (a.length === 4) return certain(dayOfParts(a, b, c))
  const readings = { dmy: dayOfParts(c, b, a), mdy: dayOfParts(c, a, b), ymd: dayOfParts(a, b, c) }
  return definedFields(readings)
}

/** The first and last days of "2023.04.01-2026.03.31", "2025年3月4日至3月6日" or "4 Mar 2025 to 6 Mar 2025". */
export function daySpan(written: string): [first: string, last: string] | undefined {
  if (written.length > LONGEST_DATE) return undefined
  const text = halfWidth(written)
  const parts = text.split(/[~至到—–]+| - | to /.test(text) ? /[~至到—–]+| - | to / : /-+/)
  const sureDay = (part: string): string | undefined => {
    const days = new Set(Object.values(dayReadings(part)))
    return days.size === 1 ? [...days][0] : undefined
  }
  const first = parts.length === 2 ? sureDay(parts[0]) : undefined
  if (!first) return undefined
  const [, month, day] = /^\s*\d{4}\D/.test(text) ? (/^\s*(?:(\d\d?)[./月-])?(\d\d?)日?\s*$/.exec(parts[1]) ?? []) : []
  const last = day ? dayOfParts(first.slice(0, 4), month ?? first.slice(5, 7), day) : sureDay(parts[1])
  return last && last >= first ? [first, last] : undefined
}

/** The last day of "03/2027", "Mar 2027" or "2027年3月". */
export function endOfMonth(written: string): string | undefined {
  const parts =
    halfWidth(written)
      .toLowerCase()
      .match(/\d+|[a-z]+/g) ?? []
  const [year, month] = parts[0]?.match(/^\d{4}$/) ? parts : [...parts].reverse()
  if (parts.length !== 2 || year?.length !== 4) return undefined
  return ['31', '30', '29', '28'].map((day) => dayReadings(`${year} ${month} ${day}`).ymd).find(Boolean)
}

/** A time of day and its zone are dropped: the date is the one that is written. */
export function dayReadings(cell: Cell, from1904 = false): DayReadings {
  if (typeof cell === 'object') {
    // The text of a date cell is its day, unless the number is no serial, as 20260302 is not.
    return cell.kind === 'date' || cell.kind === 'number' ? dayReadings(cell.text, from1904) : {}
  }
  const text = halfWidth(cleanText(cell))
  return text.length > LONGEST_DATE ? {} : readingsOfText(text, from1904)
}

import { DateTime } from 'luxon'

/** In milliseconds. A moment is a number of milliseconds since 1970, as `Date.now()` gives. */
export const HOUR = 3_600_000
export const MINUTE = 60_000

const OFFSET = /T.*[Z+-]/

/** What a clock in the zone shows at a time of the case. It is held in UTC, so that adding days keeps the hour. */
export function readingOf(time: string, timeZone: string): DateTime {
  if (!OFFSET.test(time)) return DateTime.fromISO(time, { zone: 'utc' })
  return DateTime.fromISO(time, { zone: timeZone }).setZone('utc', { keepLocalTime: true })
}

/** A reading that the end of summer time repeats means the first of the two, whatever today's date. */
export function momentOfReading(reading: DateTime, timeZone: string): number {
  const candidates = reading.setZone(timeZone, { keepLocalTime: true }).getPossibleOffsets()
  return Math.min(...candidates.map((candidate) => candidate.toMillis()))
}

const MOST_REMEMBERED = 100_000

/** Asking the zone database is slow, and an incident names the same few times over and over, in plan after plan. */
function remembering<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const answers = new Map<Key, Value>()
  return (key) => {
    let answer = answers.get(key)
    if (answer !== undefined) return answer
    if (answers.size >= MOST_REMEMBERED) answers.clear()
    answers.set(key, (answer = work(key)))
    return answer
  }
}

/** The times of a case, read and written in one time zone. */
export interface ZoneTimes {
  momentOf(time: string): number
  /** As 2027-03-28T06:50+02:00. Seconds are dropped. */
  timeOf(moment: number): string
  /** As 2027-03-28 06:50, for messages. */
  shown(moment: number): string
  /** Whether the start of summer time jumps over this local time. */
  isSkipped(time: string): boolean
}

export const timesIn = remembering((timeZone: string): ZoneTimes => {
  const local = (moment: number): DateTime => DateTime.fromMillis(moment, { zone: timeZone })
  const momentOf = remembering((time: string) =>
    OFFSET.test(time) ? DateTime.fromISO(time).toMillis() : momentOfReading(readingOf(time, timeZone), timeZone)
  )
  const timeOf = remembering((moment: number) => {
    const iso = local(moment).toISO() ?? ''
    return iso.slice(0, 16) + iso.slice(23).replace('Z', '+00:00')
  })
  return {
    momentOf,
    timeOf,
    shown: (moment) => timeOf(moment).slice(0, 16).replace('T', ' '),
    isSkipped: (time) => !OFFSET.test(time) && timeOf(momentOf(time)).slice(0, 16) !== time.slice(0, 16)
  }
})

export function downToMinute(moment: number): number {
  return Math.floor(moment / MINUTE + 1e-6) * MINUTE
}

export function upToMinute(moment: number): number {
  return Math.ceil(moment / MINUTE - 1e-6) * MINUTE
}

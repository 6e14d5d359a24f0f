import { z } from 'zod'
import { LIMITS } from '../limits'
import { message } from '../text/message'
import { daySchema, startOfDay } from '../text/day'

const REASON_LENGTH = 200
export const MOST_WEEKLY_TIMES = 21

/** Whole days, both included. A null leaves that end open. */
export const absenceSchema = z
  .object({ from: daySchema.nullable(), until: daySchema.nullable(), reason: z.string().trim().max(REASON_LENGTH) })
  .refine(({ from, until }) => from !== null || until !== null, { path: ['from'] })
  .refine(({ from, until }) => !from || !until || from <= until, {
    path: ['until'],
    params: { cause: message('availability.endsFirst') }
  })
export type RosterAbsence = z.output<typeof absenceSchema>

/** Monday is 1. */
export const WEEK = [1, 2, 3, 4, 5, 6, 7] as const
export const WEEKDAYS = [1, 2, 3, 4, 5]
export const WEEKEND = [6, 7]

const clockTime = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/)

/** A time of the week when someone cannot come. It begins on each of `days`, and ends the next day unless `until` is after `from`. */
export const weeklyTimeSchema = z.object({
  days: z.array(z.literal(WEEK)).min(1).max(WEEK.length),
  from: clockTime,
  until: clockTime
})
export interface WeeklyTime {
  days: number[]
  from: string
  until: string
}

export const availabilitySchema = z.object({
  absences: z.array(absenceSchema).max(LIMITS.absences / 2),
  weekly: z.array(weeklyTimeSchema as z.ZodType<WeeklyTime, WeeklyTime>).max(MOST_WEEKLY_TIMES),
  /** The most hours on site in one post. */
  maxHours: z.number().gt(0).max(LIMITS.hours).nullable()
})
export type Availability = z.output<typeof availabilitySchema>

export function isAbsentOn({ from, until }: RosterAbsence, day: string): boolean {
  return (from ?? day) <= day && day <= (until ?? day)
}

export function weekdayOf(day: string): number {
  return new Date(startOfDay(day)).getUTCDay() || 7
}

interface AwayDays {
  awayFrom: string | null
  awayUntil: string | null
}

/** Sheets and commands can name one absence by two days alone. That is the first with no reason, so they never overwrite an injury. */
const plainAbsence = (absences: readonly RosterAbsence[]): RosterAbsence | undefined =>
  absences.find(({ reason }) => reason === '')

export function awayDaysOf(absences: readonly RosterAbsence[]): AwayDays {
  const plain = plainAbsence(absences)
  return { awayFrom: plain?.from ?? null, awayUntil: plain?.until ?? null }
}

export function withAwayDays(absences: readonly RosterAbsence[], { awayFrom, awayUntil }: AwayDays): RosterAbsence[] {
  const plain = plainAbsence(absences)
  const named = (awayFrom ?? awayUntil) === null ? [] : [{ from: awayFrom, until: awayUntil, reason: '' }]
  return plain ? absences.flatMap((absence) => (absence === plain ? named : [absence])) : [...absences, ...named]
}

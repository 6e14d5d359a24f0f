import type { Report } from '../case'
import { DAY_MILLISECONDS, dayAt, startOfDay } from '../../text/day'

export const COUNTS = ['confirmed', 'recovered', 'dead'] as const
export type Count = (typeof COUNTS)[number]

/** A report with all three counts. `day` counts from 1970. */
export type Totals = Record<Count, number> & { day: number }

export function dayNumber(date: string): number {
  return startOfDay(date) / DAY_MILLISECONDS
}

export function dateOf(day: number): string {
  return dayAt(day * DAY_MILLISECONDS)
}

/** In order of date. A count that a report leaves out stays as it was. */
export function totalsOf(reports: readonly Report[]): Totals[] {
  let [recovered, dead] = [0, 0]
  return mergedReports([], reports).map((report) => {
    recovered = report.recovered ?? recovered
    dead = report.dead ?? dead
    return { day: dayNumber(report.date), confirmed: report.confirmed, recovered, dead }
  })
}

export function illOf({ confirmed, recovered, dead }: Record<Count, number>): number {
  return Math.max(0, confirmed - recovered - dead)
}

/** In order of date. A new report takes the place of an old one of the same date. */
export function mergedReports(old: readonly Report[] = [], added: readonly Report[]): Report[] {
  const byDate = new Map([...old, ...added].map((report) => [report.date, report]))
  return [...byDate.values()].sort((a, b) => (a.date < b.date ? -1 : 1))
}

import { fitOf, type FittedDay } from './fit'
import { illOf, type Totals } from './reports'

/** How many usual errors the range reaches below and above the likely number. Outbreaks surprise upwards more often. */
const REACH = { low: 0.78, high: 1.4 }
/**
 * A site is judged by its last `reports` forecasts, up to `days` ahead. The usual error has the weight of `usual` more.
 */
const RECORD = { reports: 10, days: 4, usual: 3 }
/** The mean size of a miss, in usual errors, and the most that one miss counts for. */
const MISS = { mean: 0.7, most: 4 }

/** The usual error of the number ill, `day` days ahead: chance, doubt about cases and recoveries, and a change of course. */
function usualError({ ill, confirmed, recovered, dead }: FittedDay, day: number): number {
  const ended = recovered + dead
  return Math.hypot(
    Math.sqrt(5 * (confirmed + ended + 1)),
    0.35 * day ** 0.35 * confirmed,
    0.3 * day ** 0.1 * ended,
    0.042 * day ** 0.85 * ill
  )
}

/** Above 1 where this site's recent forecasts missed by more than is usual, and below 1 where by less. */
export function errorScale(totals: readonly Totals[], steadiness: number): number {
  let [sum, count] = [RECORD.usual, RECORD.usual]
  for (let known = Math.max(1, totals.length - RECORD.reports); known < totals.length; known++) {
    const course = fitOf(totals.slice(0, known), RECORD.days, Infinity, steadiness)?.course
    for (const report of totals.slice(known, known + RECORD.days)) {
      const day = report.day - totals[known - 1].day
      if (!course?.[day]) continue
      const miss = Math.abs(illOf(report) - course[day].ill) / usualError(course[day], day)
      sum += Math.min(MISS.most, miss / MISS.mean) / RECORD.days
      count += 1 / RECORD.days
    }
  }
  return sum / count
}

/** The number ill at one end of the range, and the pace of new cases that goes with it. */
export function endOfRange(likely: FittedDay, day: number, scale: number, end: keyof typeof REACH): FittedDay {
  const errors = end === 'low' ? -REACH.low * scale : REACH.high * scale
  return {
    ...likely,
    ill: day === 0 ? likely.ill : Math.max(0, likely.ill + errors * usualError(likely, day)),
    pace: likely.pace * Math.exp(errors * 0.2 * Math.sqrt(Math.min(day, 14) + 1))
  }
}

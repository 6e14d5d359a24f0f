import { median } from 'simple-statistics'
import type { Outbreak } from '@shared/model/case'
import type { Spread } from '@shared/model/outbreak/forecast'
import { illOf, totalsOf } from '@shared/model/outbreak/reports'
import { ReportedForecast } from '@shared/model/outbreak/site-forecast'

/** One forecast from earlier reports only, beside what was then reported and what two rules of thumb gave. */
export interface Trial {
  truth: number
  likely: number
  isInRange: boolean
  noChange: number
  trend: number
}

export interface BackTest {
  trials: number
  /** Each is a median of |forecast − truth| / truth. */
  error: number
  noChange: number
  trend: number
  /** The share of the truths that the range held. */
  held: number
}

/** With fewer, one person is a large share, and the errors say little. */
export const LEAST_ILL = 20
const TREND_DAYS = 3

/** A trial for each report from day `first` to day `last` that has another report `daysAhead` later. */
export function trialsOf(
  outbreak: Outbreak,
  spread: Spread,
  daysAhead: number,
  first = -Infinity,
  last = Infinity
): Trial[] {
  const totals = totalsOf(outbreak.reports ?? [])
  const illOn = new Map(totals.map((report) => [report.day, illOf(report)]))
  return totals.flatMap((report, at) => {
    const [ill, truth] = [illOf(report), illOn.get(report.day + daysAhead)]
    if (!truth || ill < LEAST_ILL || report.day < first || report.day > last) return []
    const known = totals.slice(0, at + 1)
    const forecast = new ReportedForecast(outbreak, spread, daysAhead, known)
    const [low, likely, high] = (['low', 'likely', 'high'] as const).map(
      (level) => forecast.on(daysAhead, level).infected
    )
    const earlier = known.findLast(({ day }) => day <= report.day - TREND_DAYS)
    const slope = earlier ? (ill - illOf(earlier)) / (report.day - earlier.day) : 0
    const trend = Math.max(0, ill + slope * daysAhead)
    return [{ truth, likely, isInRange: low <= truth && truth <= high, noChange: ill, trend }]
  })
}

export function backTestOf(trials: readonly Trial[]): BackTest | undefined {
  if (trials.length === 0) return undefined
  const errorOf = (method: 'likely' | 'noChange' | 'trend'): number =>
    median(trials.map((trial) => Math.abs(trial[method] - trial.truth) / trial.truth))
  return {
    trials: trials.length,
    error: errorOf('likely'),
    noChange: errorOf('noChange'),
    trend: errorOf('trend'),
    held: trials.filter(({ isInRange }) => isInRange).length / trials.length
  }
}

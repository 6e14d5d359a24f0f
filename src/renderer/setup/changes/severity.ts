import type { Penalty, Site } from '@shared/model/case'

export const SEVERITIES = [1, 2, 3, 4, 5] as const
export const USUAL_SEVERITY = 3

const VACANCY_PER_STEP = 20
/** The share of the vacancy penalty that arriving on the first day avoids. */
const AVOIDABLE = 0.8

/** One value for each response day. It rises fastest at first, since the first days of waiting do most harm. */
export function severityPenalty(severity: number, maxResponseDays: number): Penalty {
  const vacancy = VACANCY_PER_STEP * severity
  const byDay = Array.from({ length: maxResponseDays }, (_, day) => {
    const value = vacancy * (1 - AVOIDABLE * (1 - day / maxResponseDays) ** 2)
    return Math.round(value * 10) / 10
  })
  return { byDay, vacancy }
}

/** Whether the curve is still the one that the site's severity gave, for whatever response limit. */
export function followsSeverity({ penalty, severity }: Site): boolean {
  if (!penalty?.byDay.length || severity === undefined) return false
  const { byDay, vacancy } = severityPenalty(severity, penalty.byDay.length)
  return penalty.vacancy === vacancy && byDay.every((value, day) => value === penalty.byDay[day])
}

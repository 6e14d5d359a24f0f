import type { Penalty } from '../model/case'

export const SEVERITIES = [1, 2, 3, 4, 5] as const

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

export function followsSeverity(penalty: Penalty, severity: number, maxResponseDays: number): boolean {
  const { byDay, vacancy } = severityPenalty(severity, maxResponseDays)
  return (
    penalty.vacancy === vacancy &&
    penalty.byDay.length === byDay.length &&
    byDay.every((value, day) => value === penalty.byDay[day])
  )
}

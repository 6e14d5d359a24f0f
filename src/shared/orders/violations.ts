import type { Violation } from '../model/check'

const VACANCY_RULE = 10

/** Posts left vacant by hand can be issued once acknowledged. Any other broken rule bars the plan. */
export function sortViolations(violations: readonly Violation[]): { barring: Violation[]; vacancies: Violation[] } {
  return {
    barring: violations.filter(({ rule }) => rule !== VACANCY_RULE),
    vacancies: violations.filter(({ rule }) => rule === VACANCY_RULE)
  }
}

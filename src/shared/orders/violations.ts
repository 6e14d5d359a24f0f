import { FILLABLE_RULE, type Violation } from '../model/check'

/** Posts left vacant by hand can be issued once acknowledged. Any other broken rule bars the plan. */
export function sortViolations(violations: readonly Violation[]): { barring: Violation[]; vacancies: Violation[] } {
  return {
    barring: violations.filter(({ rule }) => rule !== FILLABLE_RULE),
    vacancies: violations.filter(({ rule }) => rule === FILLABLE_RULE)
  }
}

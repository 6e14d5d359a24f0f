import type { Question } from '@shared/api/what-ifs'
import { LIMITS } from '@shared/limits'
import type { Case, Settings } from '@shared/model/case'
import { limitedSites, restrictedSkills, trainingShare, type Variation } from '@shared/setup/variation'
import { refusal } from '@shared/refusal'
import { TEACH_FROM } from '@shared/roster/levels'

const BUDGET_SHARES = [0, 0.1, 0.25, 0.5, 0.75]
/** Tenths of the whole weight that go to training. */
const TRAINING_TENTHS = [0, 1, 2, 4, 6, 8, 10]

export const BUDGET_POINTS = BUDGET_SHARES.length + 1

/** The case as it is, then each thing asked for. Refuses what could change nothing. */
export function additions(
  theCase: Case,
  { budget, people, redispatch }: Extract<Question, { kind: 'more' }>
): Variation[] {
  const variations: Variation[] = [{ kind: 'none' }]
  if (budget) {
    if (theCase.settings.budget === null) throw refusal('compare.more.noBudget')
    variations.push({ kind: 'budget', budget: Math.min(LIMITS.magnitude, theCase.settings.budget + budget) })
  }
  if (people) {
    if (!theCase.rescuers.some(({ base }) => base === people.base)) throw refusal('compare.more.emptyBase', people)
    if (theCase.rescuers.length + people.count > LIMITS.rescuers)
      throw refusal('compare.more.tooMany', { limit: LIMITS.rescuers })
    variations.push({ kind: 'people', ...people })
  }
  if (redispatch) {
    if (!limitedSites(theCase).some(({ id }) => [null, id].includes(redispatch.site)))
      throw refusal('compare.more.noLimits')
    variations.push({ kind: 'redispatch', ...redispatch })
  }
  return variations
}

/** Round budgets from 0 towards what the plan would spend with no limit, and the present budget. */
export function budgetSteps({ budget: present }: Settings, unlimitedCost: number): Variation[] {
  const steps = BUDGET_SHARES.map((share) => Number((share * unlimitedCost).toPrecision(2)))
  return [...new Set(present === null ? steps : [...steps, present])]
    .sort((a, b) => a - b)
    .map((budget) => ({ kind: 'budget', budget }))
}

/** From relief alone to training alone, with the present weights in their place. */
export function weightSteps({ weights: present }: Settings): Variation[] {
  const steps = TRAINING_TENTHS.map((tenths) => ({ penalty: (10 - tenths) / 10, utility: tenths / 10 }))
  const others = steps.filter((step) => Math.abs(trainingShare(step) - trainingShare(present)) > 1e-9)
  return [...others, present]
    .sort((a, b) => trainingShare(a) - trainingShare(b))
    .map((weights) => ({ kind: 'weights', weights }))
}

/** The case as it is, then each way to teach a skill to more people. */
export function teachingSteps(theCase: Case): Variation[] {
  const steps = restrictedSkills(theCase).flatMap(({ id, teachFrom: present = 0 }) =>
    [TEACH_FROM.basics, TEACH_FROM.anyone]
      .filter((teachFrom) => teachFrom < present)
      .map((teachFrom): Variation => ({ kind: 'teach', skill: id, teachFrom }))
  )
  if (steps.length === 0) throw refusal('compare.teaching.none')
  return [{ kind: 'none' }, ...steps]
}

export function crewSteps({ crews }: Case): Variation[] {
  if (!crews?.length) throw refusal('compare.crews.none')
  return [{ kind: 'none' }, { kind: 'splitCrews' }]
}

export function isCurrent({ budget, weights }: Settings, variation: Variation): boolean {
  if (variation.kind === 'budget') return variation.budget === budget
  return variation.kind === 'weights' ? variation.weights === weights : variation.kind === 'none'
}

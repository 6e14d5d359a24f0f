import type { Study, StudyPoint } from '@shared/api/what-ifs'
import { placeName, type Problem } from '@shared/model/problem'
import type { Variation } from '@shared/setup/variation'
import { nameById } from '@shared/text/names'
import { t } from '../i18n'

export const FIGURES = ['filled', 'arrivalHours', 'cost', 'penalty', 'utility'] as const
export type Figure = (typeof FIGURES)[number]

export function variationName(problem: Problem, variation: Variation): string {
  switch (variation.kind) {
    case 'none':
      return t('compare.variation.none')
    case 'budget':
      return variation.budget === null
        ? t('compare.variation.noLimit')
        : t('compare.variation.budget', { budget: variation.budget })
    case 'weights':
      return t('compare.variation.weights', variation.weights)
    case 'people':
      return t('compare.variation.people', { count: variation.count, base: placeName(problem, variation.base) })
    case 'teach':
      return t(variation.teachFrom ? 'compare.variation.teachBasics' : 'compare.variation.teachAnyone', {
        skill: nameById(problem.skills, variation.skill)
      })
    case 'splitCrews':
      return t('compare.variation.splitCrews')
    case 'redispatch': {
      const { site, extra } = variation
      return site === null
        ? t('compare.variation.redispatchEverywhere', { extra })
        : t('compare.variation.redispatch', { extra, site: placeName(problem, site) })
    }
  }
}

/** The budget curve solves its last point, with no limit, first. */
export function pointsInOrder({ kind, points }: Study): StudyPoint[] {
  return kind === 'budget' ? [...points.slice(1), ...points.slice(0, 1)] : points
}

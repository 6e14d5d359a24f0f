import type { Problem } from '@shared/model/problem'
import { nameOf } from '@shared/text/names'
import { choicesOf, type Choice } from '../components/choices'
import { t } from '../i18n'

/** A site's name may come again in the next scenario. */
export function siteChoices(problem: Problem | undefined): Choice[] {
  const sites = [...(problem?.sites.values() ?? [])].map((site) => ({
    id: site.id,
    name: problem?.scenarios.size === 1 ? site.name : `${nameOf(site)} · ${nameOf(site.scenario)}`
  }))
  return choicesOf(t('common.allSites'), sites)
}

export function taskIndex(problem: Problem | undefined, task: string): number {
  return problem?.case.tasks.findIndex(({ id }) => id === task) ?? 0
}

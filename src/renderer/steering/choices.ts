import type { Problem } from '@shared/model/problem'
import { nameOf } from '@shared/text/names'
import { t } from '../i18n'

export interface Choice {
  /** Null for no filter. */
  value: string | null
  label: string
}

export function choicesOf(all: string, items: Iterable<{ id: string; name: string }> = []): Choice[] {
  return [{ value: null, label: all }, ...[...items].map((item) => ({ value: item.id, label: nameOf(item) }))]
}

/** A site's name may come again in the next scenario. */
export function siteChoices(problem: Problem | undefined): Choice[] {
  const sites = [...(problem?.sites.values() ?? [])].map((site) => ({
    id: site.id,
    name: problem?.scenarios.size === 1 ? site.name : `${nameOf(site)} · ${nameOf(site.scenario)}`
  }))
  return choicesOf(t('steering.filter.allSites'), sites)
}

export function taskIndex(problem: Problem | undefined, task: string): number {
  return problem?.case.tasks.findIndex(({ id }) => id === task) ?? 0
}

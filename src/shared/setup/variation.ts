import { own } from '../records'
import { withCrewsSplit } from './crews'
import type { Case, Rescuer, Settings, Site, Skill } from '../model/case'

/** One change to a case, to see what it would buy. */
export type Variation =
  | { kind: 'none' }
  | { kind: 'budget'; budget: number | null }
  | { kind: 'weights'; weights: Settings['weights'] }
  | { kind: 'people'; base: string; count: number }
  /** A null site means every site that has a limit. */
  | { kind: 'redispatch'; site: string | null; extra: number }
  | { kind: 'teach'; skill: string; teachFrom: number }
  | { kind: 'splitCrews' }

/** Copies spread evenly over the base's own people, so that they are as skilled and as willing. They are in no crew. */
function peopleLike(rescuers: readonly Rescuer[], base: string, count: number): Rescuer[] {
  const models = rescuers.filter((rescuer) => rescuer.base === base)
  const taken = new Set(rescuers.map(({ id }) => id))
  const added: Rescuer[] = []
  for (let number = 1; models.length > 0 && added.length < count; number++) {
    const id = `+${number}`
    if (!taken.has(id))
      added.push({ ...models[Math.floor(((added.length + 0.5) * models.length) / count)], id, crew: undefined })
  }
  return added
}

export function variedCase<Varied extends Case>(theCase: Varied, variation: Variation): Varied {
  const { settings, rescuers, scenarios } = theCase
  switch (variation.kind) {
    case 'none':
      return theCase
    case 'budget':
      return { ...theCase, settings: { ...settings, budget: variation.budget } }
    case 'weights':
      return { ...theCase, settings: { ...settings, weights: variation.weights } }
    case 'people':
      return { ...theCase, rescuers: [...rescuers, ...peopleLike(rescuers, variation.base, variation.count)] }
    case 'teach': {
      const { skill, teachFrom } = variation
      return { ...theCase, skills: theCase.skills.map((each) => (each.id === skill ? { ...each, teachFrom } : each)) }
    }
    case 'splitCrews':
      return withCrewsSplit(theCase)
    case 'redispatch':
      return {
        ...theCase,
        scenarios: scenarios.map((scenario) => ({
          ...scenario,
          sites: scenario.sites.map((site) =>
            typeof site.redispatchLimit === 'number' && [null, site.id].includes(variation.site)
              ? { ...site, redispatchLimit: site.redispatchLimit + variation.extra }
              : site
          )
        }))
      }
  }
}

/** Sites whose limit can bind: no one goes on from the last scenario. */
export function limitedSites({ scenarios }: Pick<Case, 'scenarios'>): Site[] {
  return scenarios.slice(0, -1).flatMap(({ sites }) => sites.filter((site) => typeof site.redispatchLimit === 'number'))
}

/** The skills that some task with posts needs, and that are not taught to everyone. */
export function restrictedSkills({ skills, tasks, scenarios }: Case): Skill[] {
  const sites = scenarios.flatMap((scenario) => scenario.sites)
  const wanted = tasks.filter(({ id }) => sites.some(({ demand }) => !demand || own(demand, id)))
  return skills.filter(({ id, teachFrom }) => teachFrom && wanted.some(({ standards }) => own(standards, id)))
}

/** Only the ratio of the weights shapes a plan. */
export function trainingShare({ penalty, utility }: Settings['weights']): number {
  return utility > 0 ? utility / (penalty + utility) : 0
}

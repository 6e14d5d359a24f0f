import { valueAt, type Path } from '@shared/input/mistakes'
import { settingsSchema, type Case, type Site } from '@shared/model/case'
import { own } from '@shared/records'
import type { Named } from '@shared/text/names'
import { DEFAULT_SETTINGS, defaultEpidemic } from '@shared/setup/defaults'
import { finder, type NewId } from '@shared/setup/names'
import { without, withValue } from '@shared/setup/paths'
import { followsSeverity, severityPenalty, USUAL_SEVERITY } from './severity'
import { tidy } from '@shared/setup/tidy'

const responseLimit = settingsSchema.shape.maxResponseDays

/** The response limit, or the usual one while the field holds a mistake. */
export function responseDays({ settings }: Pick<Case, 'settings'>): number {
  return responseLimit.safeParse(settings.maxResponseDays).data ?? DEFAULT_SETTINGS.maxResponseDays
}

export function withSeverity(site: Site, severity: number, days: number): Site {
  return { ...site, severity, penalty: severityPenalty(severity, days) }
}

export function newSite(named: Named, days: number): Site {
  return withSeverity({ ...named, demand: {} }, USUAL_SEVERITY, days)
}

export function withAdded<C extends Case>(theCase: C, list: Path, ...things: Named[]): C {
  return withValue(theCase, list, [...(valueAt(theCase, list) as Named[]), ...things])
}

/** `path` ends in a position in a list. Whatever referred to that entry goes with it. */
export function withRemoved<C extends Case>(theCase: C, path: Path): C {
  const list = path.slice(0, -1)
  const left = (valueAt(theCase, list) as Named[]).filter((_, at) => at !== path.at(-1))
  return tidy(withValue(theCase, list, left))
}

/** Those who are out of every scenario so far are out of the new one too. */
export function withScenario<C extends Case>(theCase: C, named: Named): C {
  const { scenarios } = theCase
  const rescuers = theCase.rescuers.map((person) => {
    const { unavailableIn } = person
    const away = unavailableIn?.length && scenarios.every(({ id }) => unavailableIn.includes(id))
    return away ? { ...person, unavailableIn: [...unavailableIn, named.id] } : person
  })
  return { ...theCase, rescuers, scenarios: [...scenarios, { ...named, sites: [], travelHours: {} }] }
}

/** Fills an empty scenario with the places of the one before. Staying takes no travel, and refusals carry over. */
export function withSitesCarriedOn<C extends Case>(theCase: C, at: number, newId: NewId): C {
  const before = theCase.scenarios[at - 1]
  const copyOf = new Map(before.sites.map(({ id }) => [id, newId('A')]))
  const fromBases = theCase.bases.flatMap(({ id }) => {
    const row = Object.entries(own(before.travelHours, id) ?? {})
    return row.length ? [[id, Object.fromEntries(row.map(([site, hours]) => [copyOf.get(site), hours]))]] : []
  })
  // The travel times from site to site that led into the previous scenario are reused for sites of the same names.
  const earlier = finder(theCase.scenarios[at - 2]?.sites ?? [])
  const onward = before.sites.map(({ id, name }) => {
    const [same, ...namesakes] = earlier(name)
    const row = Object.entries((same && !namesakes.length && own(before.travelHours, same.id)) || {})
    return [id, Object.fromEntries([...row, [id, 0] as const].map(([site, hours]) => [copyOf.get(site), hours]))]
  })
  const scenario = {
    ...theCase.scenarios[at],
    sites: before.sites.map((site) => ({ ...site, id: copyOf.get(site.id) })),
    travelHours: Object.fromEntries([...fromBases, ...onward])
  }
  const rescuers = theCase.rescuers.map((person) => {
    const copies = person.declinedSites?.flatMap((site) => copyOf.get(site) ?? []) ?? []
    return copies.length ? { ...person, declinedSites: [...(person.declinedSites ?? []), ...copies] } : person
  })
  return { ...withValue(theCase, ['scenarios', at], scenario), rescuers }
}

/** Curves that a severity gave are stretched to the new limit. Curves that were edited stay. */
export function withResponseLimit<C extends Case>(theCase: C, days: number | undefined): C {
  const changed = withValue(theCase, ['settings', 'maxResponseDays'], days)
  const limit = responseLimit.safeParse(days).data
  if (limit === undefined) return changed
  const refit = (site: Site): Site =>
    site.severity && followsSeverity(site) ? withSeverity(site, site.severity, limit) : site
  return { ...changed, scenarios: changed.scenarios.map((each) => ({ ...each, sites: each.sites.map(refit) })) }
}

export function withEpidemic<C extends Case>(theCase: C): C {
  return theCase.epidemic || !theCase.tasks.length ? theCase : { ...theCase, epidemic: defaultEpidemic(theCase.tasks) }
}

/** The site without either kind of needs. */
export function bareSite(site: Site): Site {
  return without(site, 'outbreak', 'demand', 'penalty', 'severity')
}

import type { Base, Case, Setup, Site } from '@shared/model/case'
import { own } from '@shared/records'
import { nameOf, type Named } from '@shared/text/names'
import { folded } from '@shared/text/search'
import { bareSite, responseDays, withAdded, withSeverity } from './edits'
import { finder, type NewId } from '@shared/setup/names'
import { without } from '@shared/setup/paths'
import { USUAL_SEVERITY } from './severity'
import { originsOf, withMoves, type Move } from './travel'

export interface SiteRow {
  name: string
  severity: number
  demand: Record<string, number>
  /** From every origin of the scenario. */
  hours?: number
}

export function withSiteRows<C extends Case>(theCase: C, at: number, rows: readonly SiteRow[], newId: NewId): C {
  const sites = rows.map(({ name, severity, demand }) =>
    withSeverity({ id: newId('A'), name, demand }, severity, responseDays(theCase))
  )
  const moves = originsOf(theCase, at).flatMap((origin) =>
    sites.map((site, n) => ({ origin: origin.id, site: site.id, hours: rows[n].hours }))
  )
  return withMoves(withAdded(theCase, ['scenarios', at, 'sites'], ...sites), at, moves)
}

/** Matches by name, since the same id means different things in an example and in the roster. */
function counterparts<T extends Named>(things: readonly T[]): (other: Named) => T | undefined {
  const find = finder(things)
  return (other) => find(nameOf(other)).at(0)
}

/** Each place of an earlier incident once, as its first scenario had it. */
export function reusableSites({ scenarios }: Setup): Site[] {
  const byName = new Map<string, Site>()
  for (const site of scenarios.flatMap(({ sites }) => sites)) {
    const name = folded(nameOf(site))
    if (!byName.has(name)) byName.set(name, site)
  }
  return [...byName.values()]
}

export function otherBases(theCase: Case, earlier: Setup): Base[] {
  const here = counterparts(theCase.bases)
  return earlier.bases.filter((base) => !here(base))
}

/**
 * Brings sites and bases from an earlier incident, with the travel times between them. Nothing that this incident
 * has is overwritten: a site or a base of the same name only gains the travel times or coordinates that it lacks.
 */
export function withReusedPlaces<C extends Case>(
  theCase: C,
  at: number,
  earlier: Setup,
  chosen: { sites: readonly Site[]; bases: readonly Base[] },
  newId: NewId
): C {
  const [earlierBase, taskHere, siteHere] = [
    counterparts(earlier.bases),
    counterparts(theCase.tasks),
    counterparts(theCase.scenarios[at].sites)
  ]
  const bases = [...theCase.bases, ...chosen.bases.map((base) => ({ ...base, id: newId('own-base-') }))].map((base) => {
    const location = base.location ?? earlierBase(base)?.location
    return location ? { ...base, location } : base
  })
  const copy = (site: Site): Site => {
    const posts = earlier.tasks.flatMap((task) => {
      const [here, count] = [taskHere(task), own(site.demand, task.id)]
      return here && count ? [[here.id, count] as const] : []
    })
    const place = { ...without(bareSite(site), 'redispatchLimit'), id: newId('A'), demand: Object.fromEntries(posts) }
    return withSeverity(place, site.severity ?? USUAL_SEVERITY, responseDays(theCase))
  }

  const added: Site[] = []
  const moves = chosen.sites.flatMap((site): Move[] => {
    const { id } = siteHere(site) ?? added[added.push(copy(site)) - 1]
    const table = earlier.scenarios.find(({ sites }) => sites.includes(site))?.travelHours
    return bases.map((base) => {
      const typed = own(own(theCase.scenarios[at].travelHours, base.id), id)
      const before = earlierBase(base)
      return { origin: base.id, site: id, hours: typed ?? (before && own(own(table, before.id), site.id)) }
    })
  })
  return withMoves(withAdded({ ...theCase, bases }, ['scenarios', at, 'sites'], ...added), at, moves)
}

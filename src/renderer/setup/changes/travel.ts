import type { Base, Case, Site } from '@shared/model/case'
import { locationSchema } from '@shared/model/case'
import { groupBy, own } from '@shared/records'
import { estimatedHours } from './geography'
import { withValue } from '@shared/setup/paths'

export type Place = Base | Site

export interface Move {
  origin: string
  site: string
  /** Undefined takes the move away. */
  hours: number | undefined
}

/** The bases, then the sites of the scenario before. */
export function originsOf({ bases, scenarios }: Case, at: number): Place[] {
  return [...bases, ...(scenarios[at - 1]?.sites ?? [])]
}

/** A row with no move left is taken out, since an origin alters the scenario's utility scale. */
export function withMoves<C extends Case>(theCase: C, at: number, moves: readonly Move[]): C {
  const rows = new Map(Object.entries(theCase.scenarios[at].travelHours))
  for (const [origin, changes] of groupBy(moves, (move) => move.origin)) {
    const row = new Map(Object.entries(rows.get(origin) ?? {}))
    for (const { site, hours } of changes) {
      if (hours === undefined) row.delete(site)
      else row.set(site, hours)
    }
    if (row.size) rows.set(origin, Object.fromEntries(row))
    else rows.delete(origin)
  }
  return withValue(theCase, ['scenarios', at, 'travelHours'], Object.fromEntries(rows))
}

interface Estimate {
  moves: Move[]
  /** Places that were left out for want of coordinates. */
  unlocated: Place[]
}

export function estimateMoves(theCase: Case, at: number, speed: number, replace: boolean): Estimate {
  const { sites, travelHours } = theCase.scenarios[at]
  const origins = originsOf(theCase, at)
  const unlocated = new Set(
    [...origins, ...sites].filter(({ location }) => !locationSchema.safeParse(location).success)
  )
  const moves = origins.flatMap((origin) =>
    sites.flatMap((site) => {
      if (!origin.location || !site.location || unlocated.has(origin) || unlocated.has(site)) return []
      if (!replace && own(own(travelHours, origin.id), site.id) !== undefined) return []
      return [{ origin: origin.id, site: site.id, hours: estimatedHours(origin.location, site.location, speed) }]
    })
  )
  return { moves, unlocated: [...unlocated] }
}

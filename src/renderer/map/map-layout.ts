import type { Location } from '@shared/model/case'
import type { Assignment } from '@shared/model/plan'
import type { Problem } from '@shared/model/problem'
import { byId, groupBy } from '@shared/records'
import { flowsOf } from '../plan/reports/flows'
import { flatten } from '../setup/changes/geography'
import { nameOf } from '@shared/text/names'

export interface Place {
  id: string
  name: string
  kind: 'base' | 'site'
  /** People at a base, posts at a site. */
  size: number
  location: Location
  /** Kilometres east and north. */
  point: [number, number]
}

export interface Arrow {
  from: Place
  to: Place
  people: number
}

export function placesOf(problem: Problem): Place[] {
  const people = groupBy(problem.case.rescuers, (rescuer) => rescuer.base)
  const all = [
    ...problem.case.bases.map((base) => ({ ...base, kind: 'base' as const, size: people.get(base.id)?.length ?? 0 })),
    ...[...problem.sites.values()].map((site) => ({ ...site, kind: 'site' as const, size: site.posts }))
  ]
  const located = all.flatMap(({ id, name, kind, size, location }) =>
    location ? [{ id, name: nameOf({ id, name }), kind, size, location }] : []
  )
  const points = flatten(located.map((place) => place.location))
  return located.map((place, at) => ({ ...place, point: points[at] }))
}

/** The flows whose two ends are on the map, the largest first. */
export function arrowsOf(places: readonly Place[], assignments: readonly Assignment[]): Arrow[] {
  const placeOf = byId(places)
  return flowsOf(assignments).flatMap(({ origin, site, people }) => {
    const from = placeOf.get(origin)
    const to = placeOf.get(site)
    return from && to ? [{ from, to, people }] : []
  })
}

export interface Frame {
  west: number
  east: number
  south: number
  north: number
  /** The side of a grid square, in kilometres. */
  square: number
}

const MARGIN_PIXELS = { across: 70, up: 32 }
const SQUARE_PIXELS = 60

/** The piece of ground that fits the places into so many pixels, at one scale in both directions. */
export function frameOf(places: readonly Place[], width: number, height: number): Frame {
  const [east, north] = [0, 1].map((axis) => {
    const values = places.map(({ point }) => point[axis])
    const [low, high] = [Math.min(...values), Math.max(...values)]
    return { middle: (low + high) / 2, span: Math.max(high - low, 1) }
  })
  const perPixel = Math.max(
    east.span / Math.max(1, width - 2 * MARGIN_PIXELS.across),
    north.span / Math.max(1, height - 2 * MARGIN_PIXELS.up)
  )
  const least = perPixel * SQUARE_PIXELS
  const decade = 10 ** Math.floor(Math.log10(least))
  return {
    west: east.middle - (perPixel * width) / 2,
    east: east.middle + (perPixel * width) / 2,
    south: north.middle - (perPixel * height) / 2,
    north: north.middle + (perPixel * height) / 2,
    square: decade * ([1, 2, 5].find((step) => step * decade >= least) ?? 10)
  }
}

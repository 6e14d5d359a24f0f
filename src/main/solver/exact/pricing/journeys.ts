import { travelHours, type Problem, type ProblemSite } from '@shared/model/problem'
import { curveAt } from '@shared/model/timing'
import type { SiteBounds } from './site-bounds'

/** The relief of going on into the next scenario straight after the rest, with no training. Sites count within their scenario. */
export interface Journeys {
  /** By origin, then by site. NaN where there is no route, or it is too long. */
  routes: Float64Array[]
  /** By site: over all origins. */
  least: number[]
  most: number[]
}

export function journeysAfter({ periods, siteList }: Problem, { relief }: SiteBounds, scenario: number): Journeys {
  const { opens, restHours } = periods[scenario + 1]
  const earliest = Math.max(opens, periods[scenario].end + restHours)
  const [origins, sites] = [scenario, scenario + 1].map((at) =>
    siteList.filter(({ scenarioIndex }) => scenarioIndex === at)
  )
  const routes = origins.map(({ id }) =>
    Float64Array.from(sites, (site) => relief(site.index, earliest, travelHours(id, site) ?? Infinity))
  )
  const reached = sites.map((_, at) => routes.map((own) => own[at]).filter((value) => !Number.isNaN(value)))
  const each = (pick: typeof Math.min): number[] => reached.map((values) => (values.length ? pick(...values) : NaN))
  return { routes, least: each(Math.min), most: each(Math.max) }
}

/** Whether the penalty ever rises faster on a later day of the scenario than on the day before. */
export function steepens({ case: { settings } }: Problem, { penalty, period }: ProblemSite): boolean {
  const at = (day: number): number => curveAt(penalty, 24 * day, settings)
  for (let day = 1; 24 * day < period.end - period.start && day <= settings.maxResponseDays; day++) {
    if (at(day + 1) - at(day) > at(day) - at(day - 1) + 1e-12 * at(day)) return true
  }
  return false
}

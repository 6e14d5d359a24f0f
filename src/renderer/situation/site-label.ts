import type { Problem, ProblemSite } from '@shared/model/problem'
import { groupBy } from '@shared/records'
import { nameOf } from '@shared/text/names'

/** A site's name, with its scenario where another site has the same name. */
export function siteLabeller(problem: Problem): (site: ProblemSite) => string {
  const namesakes = groupBy(problem.sites.values(), nameOf)
  return (site) =>
    namesakes.get(nameOf(site))?.length === 1 ? nameOf(site) : `${nameOf(site)} · ${nameOf(site.scenario)}`
}

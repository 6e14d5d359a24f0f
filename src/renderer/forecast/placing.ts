import type { PlaceReports } from '@shared/api/forecast'
import { LIMITS } from '@shared/limits'
import type { Case, Report, Site } from '@shared/model/case'
import { groupBy } from '@shared/records'
import { withEpidemic } from '../setup/changes/edits'
import type { NewId } from '@shared/setup/names'
import { folded } from '@shared/text/search'
import { mergedReports } from '@shared/model/outbreak/reports'

/** 武汉 and 武汉市 are one place. */
export function placeKey(name: string): string {
  return folded(name).replace(/(?<=..)市$/, '')
}

/** The outbreak sites that a place's reports can go to. A name that recurs in several scenarios is one place. */
export function outbreakSites({ scenarios }: Pick<Case, 'scenarios'>): Map<string, Site> {
  const sites = scenarios.flatMap((scenario) => scenario.sites).filter((site) => site.outbreak)
  return new Map(sites.map((site) => [siteKey(site), site]))
}

function siteKey({ id, name }: Site): string {
  return placeKey(name || id)
}

/** Adds reports to every outbreak site of each name. A new name becomes a site of the scenario at `at`. */
export function withReports<C extends Case>(
  theCase: C,
  at: number,
  placings: readonly PlaceReports[],
  newId: NewId
): C {
  const byKey = groupBy(placings, ({ name }) => placeKey(name))
  const filled = (site: Site): Site =>
    ((site.outbreak && byKey.get(siteKey(site))) ?? []).reduce(
      (changed, { population = changed.outbreak?.population, reports }) => {
        const all = mergedReports(changed.outbreak?.reports, reports).slice(-LIMITS.reports)
        return {
          ...changed,
          outbreak: { dead: 0, ...changed.outbreak, ...(population && { population }), reports: all }
        }
      },
      site
    )
  const known = outbreakSites(theCase)
  const added = [...byKey]
    .filter(([key]) => !known.has(key))
    .map(([, [{ name }]]): Site => ({ id: newId('A'), name, outbreak: { dead: 0 } }))
  const scenarios = theCase.scenarios.map((scenario, index) => ({
    ...scenario,
    sites: [...scenario.sites, ...(index === at ? added : [])].map(filled)
  }))
  return withEpidemic({ ...theCase, format: theCase.format === 1 ? 2 : theCase.format, scenarios })
}

/** Takes the report of one date from every outbreak site that has this site's name. */
export function withoutReport<C extends Case>(theCase: C, from: Site, date: Report['date']): C {
  const emptied = (site: Site): Site => {
    if (!site.outbreak || siteKey(site) !== siteKey(from)) return site
    const { reports = [], ...outbreak } = site.outbreak
    const left = reports.filter((report) => report.date !== date)
    return { ...site, outbreak: left.length ? { ...outbreak, reports: left } : outbreak }
  }
  return { ...theCase, scenarios: theCase.scenarios.map((each) => ({ ...each, sites: each.sites.map(emptied) })) }
}

import type { Mistake, Path } from '../input/mistakes'
import { LIMITS } from '../limits'
import type { Case, Outbreak, Penalty, Site } from './case'
import { checkClockFields } from './clock-consistency'
import { Findings } from './findings'
import { siteNeeds } from './needs'
import { tooManyScenarios } from './scenario-limit'

function checkPenalty(found: Findings, { byDay, vacancy }: Penalty, path: Path): void {
  byDay.forEach((value, day) => {
    const at = [...path, 'byDay', day]
    if (day > 0 && value < byDay[day - 1]) {
      found.add(at, 'model.penaltyFalls', { from: String(byDay[day - 1]), to: String(value) })
    } else if (value > vacancy) {
      found.add(at, 'model.penaltyAboveVacancy', { value: String(value), vacancy: String(vacancy) })
    }
  })
}

/** Whether it can be forecast. */
function checkOutbreak(found: Findings, outbreak: Outbreak, path: Path): boolean {
  const before = found.mistakes.length
  const { population = Infinity, infected = 0, exposed = 0, dead, reports = [] } = outbreak
  const dates = new Set<string>()
  reports.forEach(({ date }, at) => {
    if (dates.has(date)) found.add([...path, 'reports', at, 'date'], 'forecast.reports.repeatedDate', { date })
    dates.add(date)
  })
  for (const count of reports.length ? [] : (['population', 'infected', 'exposed'] as const)) {
    if (outbreak[count] === undefined) found.add([...path, count], 'input.missing')
  }
  const counted = reports.length ? Math.max(...reports.map(({ confirmed }) => confirmed)) : infected + exposed + dead
  if (counted > population) found.add([...path, 'population'], 'model.populationTooSmall')
  return found.mistakes.length === before
}

function checkSite(found: Findings, theCase: Case, site: Site, path: Path): void {
  if (found.has('base', site.id)) found.add([...path, 'id'], 'model.siteIsBase', { id: site.id })
  if (!site.outbreak) {
    if (!site.demand) found.add([...path, 'demand'], 'model.noNeeds')
    if (!site.penalty) found.add([...path, 'penalty'], 'model.noNeeds')
    else checkPenalty(found, site.penalty, [...path, 'penalty'])
    for (const task of Object.keys(site.demand ?? {})) found.refer('task', task, ...path, 'demand', task)
    return
  }
  const at = [...path, 'outbreak']
  if (site.demand || site.penalty) found.add(at, 'model.twoKindsOfNeeds')
  else if (!theCase.epidemic) found.add(at, 'model.noEpidemic')
  else if (!checkOutbreak(found, site.outbreak, at)) return
  else if (Object.values(siteNeeds(theCase, site).demand).some((posts) => !(posts <= LIMITS.demand))) {
    found.add(at, 'model.forecastTooLarge', { limit: LIMITS.demand })
  }
}

function checkTravel(found: Findings, { scenarios }: Case, index: number): void {
  const here = new Set(scenarios[index].sites.map((site) => site.id))
  const before = new Set(scenarios[index - 1]?.sites.map((site) => site.id))
  for (const [origin, row] of Object.entries(scenarios[index].travelHours)) {
    const path = ['scenarios', index, 'travelHours', origin]
    if (!found.has('base', origin) && !before.has(origin)) found.add(path, 'model.badOrigin', { id: origin })
    for (const site of Object.keys(row)) {
      if (!here.has(site)) found.add([...path, site], 'model.badDestination', { id: site })
    }
  }
}

function checkEpidemic(found: Findings, { epidemic }: Case): void {
  if (!epidemic) return
  for (const [role, task] of Object.entries(epidemic.roles)) found.refer('task', task, 'epidemic', 'roles', role)
  if (epidemic.recoveryRate + epidemic.deathRate > 1) found.add(['epidemic', 'deathRate'], 'model.ratesAboveOne')
}

function checkPeople(found: Findings, { rescuers, pins }: Case): void {
  rescuers.forEach((rescuer, at) => {
    found.refer('base', rescuer.base, 'rescuers', at, 'base')
    for (const skill in rescuer.levels) found.refer('skill', skill, 'rescuers', at, 'levels', skill)
    rescuer.tasks?.forEach((id, n) => found.refer('task', id, 'rescuers', at, 'tasks', n))
    rescuer.declinedSites?.forEach((id, n) => found.refer('site', id, 'rescuers', at, 'declinedSites', n))
    rescuer.unavailableIn?.forEach((id, n) => found.refer('scenario', id, 'rescuers', at, 'unavailableIn', n))
  })
  pins?.forEach((pin, at) => {
    for (const kind of ['rescuer', 'site', 'task'] as const) found.refer(kind, pin[kind], 'pins', at, kind)
  })
}

/**
 * What is wrong between the fields of a case whose every field is right by itself. In the app, `present` tells which
 * scenarios of a live incident have ended.
 */
export function consistencyMistakes(theCase: Case, present?: number): Mistake[] {
  const tooMany = tooManyScenarios(theCase, present)
  if (tooMany) return [{ path: ['scenarios'], cause: tooMany }]
  const found = new Findings()
  found.declare('skill', theCase.skills, ['skills'])
  found.declare('task', theCase.tasks, ['tasks'])
  found.declare('base', theCase.bases, ['bases'])
  found.declare('scenario', theCase.scenarios, ['scenarios'])
  found.declare('rescuer', theCase.rescuers, ['rescuers'])
  theCase.scenarios.forEach(({ sites }, at) => found.declare('site', sites, ['scenarios', at, 'sites']))

  theCase.tasks.forEach(({ standards }, at) => {
    for (const skill of Object.keys(standards)) found.refer('skill', skill, 'tasks', at, 'standards', skill)
  })
  checkEpidemic(found, theCase)
  theCase.scenarios.forEach(({ sites }, index) => {
    sites.forEach((site, at) => checkSite(found, theCase, site, ['scenarios', index, 'sites', at]))
    checkTravel(found, theCase, index)
  })
  checkPeople(found, theCase)
  checkClockFields(found, theCase)
  return found.mistakes
}

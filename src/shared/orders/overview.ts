import type { Problem } from '../model/problem'
import { redispatchSaving, type Score } from '../model/score'
import { byId, groupBy, known, sumOf } from '../records'
import { coverageBySite, coverageByTask, type Posts } from '../reports/coverage'
import { unattendedStretches } from '../reports/unattended'
import type { Named } from '../text/names'
import { named, type Span } from './order'
import type { Stamp } from './stamp'

export interface Coverage extends Named {
  posts: number
  /** This counts the posts that people under way hold, as well as those that the plan fills. */
  filled: number
  /** Its period had ended when the plan was made. */
  over?: true
}

/** What the commander's brief says about a plan, apart from its orders. It is frozen with them. */
export interface Overview {
  /** The scenarios, tasks and sites are in the case's order. */
  scenarios: Coverage[]
  tasks: Coverage[]
  sites: (Coverage & { scenario: string })[]
  /** The tasks that a site needs and has nobody for, by id. Older issues lack this. */
  gaps?: { site: string; task: string }[]
  /** When a filled task has no one on site, by id. Absent if there is no such time, and in older issues. */
  unattended?: (Span & { site: string; task: string })[]
  people: number
  trainingHours: number
  cost: number
  budget: number | null
  hoursSaved: number
  /** How many people are missing from the minimums of sites and tasks. */
  shortfall: number
  /** The moment that the plan was made from. Only clock timing has one. */
  now?: Stamp
}

/** A place is a site in each period that it is served in, so a name that recurs gets the name of its period too. */
export function withDistinctNames({ sites, scenarios }: Overview): Overview['sites'] {
  const [byName, periods] = [groupBy(sites, ({ name }) => name), byId(scenarios)]
  return sites.map((site) =>
    known(byName, site.name).length > 1
      ? { ...site, name: `${site.name} · ${known(periods, site.scenario).name}` }
      : site
  )
}

export function overviewOf(problem: Problem, score: Score): Overview {
  const { scenarios, rescuers, settings, earlier } = problem.case
  const sites = coverageBySite(problem, score)
  const current = sites.filter(({ site }) => !site.period.over)
  const byScenario = groupBy(sites, ({ site }) => site.scenario.id)
  const coverage = (thing: Named, parts: readonly Posts[] = [], over = false): Coverage => ({
    ...named(thing),
    posts: sumOf(parts, ({ posts }) => posts),
    filled: sumOf(parts, ({ filled }) => filled),
    ...(over && { over })
  })
  const unattended = unattendedStretches(problem, score.moves).map(({ site, task, span }) => {
    const [start, end] = span.map((moment) => problem.times.timeOf(moment))
    return { site: site.id, task: task.id, start, end }
  })
  const begun = [...problem.facts, ...(earlier ? [earlier] : [])]
  return {
    scenarios: scenarios.map((each, at) => coverage(each, byScenario.get(each.id), problem.periods[at].over)),
    tasks: coverageByTask(problem, current).map((each) => coverage(each.task, [each])),
    sites: sites.map((each) => ({
      ...coverage(each.site, [each], each.site.period.over),
      scenario: each.site.scenario.id
    })),
    gaps: current.flatMap(({ site, tasks }) =>
      tasks
        .filter(({ posts, filled }) => posts > 0 && filled === 0)
        .map(({ task }) => ({ site: site.id, task: task.id }))
    ),
    ...(unattended.length > 0 && { unattended }),
    people: rescuers.length,
    trainingHours: score.totals.trainingHours + sumOf(begun, ({ trainingHours }) => trainingHours),
    cost: score.totals.cost + sumOf(begun, ({ cost }) => cost),
    budget: settings.budget,
    hoursSaved: redispatchSaving(problem, score.assignments).hours,
    shortfall: score.shortfall,
    ...(problem.byClock && { now: problem.times.timeOf(problem.now) })
  }
}

import type { Problem } from '../model/problem'
import { redispatchSaving, type Score } from '../model/score'
import { coverageBySite, coverageByTask } from '../reports/coverage'
import type { Named } from '../text/names'
import { named } from './order'

export interface Coverage extends Named {
  posts: number
  filled: number
}

/** What the commander's brief says of a plan beyond its orders. It is frozen with them. */
export interface Overview {
  /** In the case's order, as are the tasks and the sites. */
  scenarios: Coverage[]
  tasks: Coverage[]
  sites: (Coverage & { scenario: string })[]
  people: number
  trainingHours: number
  cost: number
  budget: number | null
  hoursSaved: number
  /** People missing from the sites' minimum coverage. */
  shortfall: number
}

export function overviewOf(problem: Problem, score: Score): Overview {
  const { scenarios, rescuers, settings } = problem.case
  const sites = coverageBySite(problem, score)
  return {
    scenarios: score.scenarios.map(({ posts, filled }, at) => ({ ...named(scenarios[at]), posts, filled })),
    tasks: coverageByTask(problem, sites).map(({ task, posts, filled }) => ({ ...named(task), posts, filled })),
    sites: sites.map(({ site, posts, filled }) => ({ ...named(site), scenario: site.scenario.id, posts, filled })),
    people: rescuers.length,
    trainingHours: score.totals.trainingHours,
    cost: score.totals.cost,
    budget: settings.budget,
    hoursSaved: redispatchSaving(problem, score.assignments).hours,
    shortfall: score.shortfall
  }
}

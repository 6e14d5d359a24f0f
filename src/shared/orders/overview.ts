import { demandAt, type Problem } from '../model/problem'
import { redispatchSaving, type Score } from '../model/score'
import { sumOf } from '../records'
import { named, type Named } from './order'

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
  const { scenarios, tasks, rescuers, settings } = problem.case
  const sites = [...score.sites.values()]
  return {
    scenarios: score.scenarios.map(({ posts, filled }, at) => ({ ...named(scenarios[at]), posts, filled })),
    tasks: tasks.map((task) => ({
      ...named(task),
      posts: sumOf(sites, ({ site }) => demandAt(site, task.id)),
      filled: sumOf(sites, ({ filledByTask }) => filledByTask.get(task.id) ?? 0)
    })),
    sites: sites.map(({ site, assignments }) => ({
      ...named(site),
      scenario: site.scenario.id,
      posts: site.posts,
      filled: assignments.length
    })),
    people: rescuers.length,
    trainingHours: score.totals.trainingHours,
    cost: score.totals.cost,
    budget: settings.budget,
    hoursSaved: redispatchSaving(problem, score.assignments).hours,
    shortfall: score.shortfall
  }
}

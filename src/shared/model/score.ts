import { groupBy, known, sumOf } from '../records'
import { bareAssignment, gapOf, PLAN_FORMAT, type Plan, type ScenarioTotals, type Totals } from './plan'
import type { Problem, ProblemSite } from './problem'
import { startOfTour, trainingFor, type ScoredAssignment } from './tour'

export interface SiteCoverage {
  site: ProblemSite
  assignments: ScoredAssignment[]
  filledByTask: Map<string, number>
  /** People missing from the site's minimum. */
  shortfall: number
}

export interface Score {
  fitness: number
  shortfall: number
  totals: Totals
  scenarios: ScenarioTotals[]
  /** Every site of the case, by id. */
  sites: Map<string, SiteCoverage>
  assignments: ScoredAssignment[]
}

function totalsOf(sites: SiteCoverage[]): Totals {
  const totals = { responsePenalty: 0, vacancyPenalty: 0, utility: 0, cost: 0, trainingHours: 0, posts: 0, filled: 0 }
  for (const { site, assignments } of sites) {
    totals.posts += site.posts
    totals.filled += assignments.length
    totals.vacancyPenalty += Math.max(0, site.posts - assignments.length) * site.penalty.vacancy
    for (const { penalty, utility, cost, trainingHours } of assignments) {
      totals.responsePenalty += penalty
      totals.utility += utility
      totals.cost += cost
      totals.trainingHours += trainingHours
    }
  }
  return totals
}

export function scoreOf(problem: Problem, assignments: ScoredAssignment[]): Score {
  const bySite = groupBy(assignments, (assignment) => assignment.site)
  const sites = [...problem.sites.values()].map((site): SiteCoverage => {
    const held = bySite.get(site.id) ?? []
    const filledByTask = new Map<string, number>()
    for (const { task } of held) filledByTask.set(task, (filledByTask.get(task) ?? 0) + 1)
    return { site, assignments: held, filledByTask, shortfall: Math.max(0, site.minimum - held.length) }
  })
  return {
    fitness: problem.allVacantFitness + sumOf(assignments, (assignment) => assignment.gain),
    shortfall: sumOf(sites, (coverage) => coverage.shortfall),
    totals: totalsOf(sites),
    scenarios: problem.case.scenarios.map(({ id }) => ({
      id,
      ...totalsOf(sites.filter(({ site }) => site.scenario.id === id))
    })),
    sites: new Map(sites.map((coverage) => [coverage.site.id, coverage])),
    assignments
  }
}

export interface RedispatchSaving {
  /** Posts filled by redispatch. */
  posts: number
  hours: number
  cost: number
}

export function redispatchSaving(problem: Problem, assignments: readonly ScoredAssignment[]): RedispatchSaving {
  const saving = { posts: 0, hours: 0, cost: 0 }
  for (const assignment of assignments) {
    if (!assignment.redispatched) continue
    const fresh = startOfTour(problem, known(problem.rescuers, assignment.rescuer))
    const { trainingHours, cost } = trainingFor(problem, fresh, known(problem.tasks, assignment.task))
    saving.posts++
    saving.hours += trainingHours - assignment.trainingHours
    saving.cost += cost - assignment.cost
  }
  return saving
}

export function planOf(score: Score, algorithm: Plan['algorithm'], bound: number | null): Plan {
  return {
    format: PLAN_FORMAT,
    algorithm,
    fitness: score.fitness,
    bound,
    gap: bound === null ? null : gapOf(score.fitness, bound),
    shortfall: score.shortfall,
    scenarios: score.scenarios,
    assignments: score.assignments.map(bareAssignment)
  }
}

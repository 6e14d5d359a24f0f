import { groupBy, known, sumOf } from '../records'
import { penaltyFactor } from './gain'
import {
  bareAssignment,
  gapOf,
  PLAN_FORMAT,
  type Plan,
  type ScenarioTotals,
  type TimedAssignment,
  type Totals
} from './plan'
import { openAt } from './posts'
import type { Problem, ProblemSite } from './problem'
import { limitsOf, type Breach } from './shared-limits'
import { isPost, type ScoredAssignment, type ScoredMove, type Spare } from './move'
import { startOfTour, trainingTotals } from './tour'

export interface SiteCoverage {
  site: ProblemSite
  /** One for each person with a task. */
  assignments: ScoredAssignment[]
  /** Posts, of which a whole crew may fill one. */
  filledByTask: Map<string, number>
  /** People missing from the minimums of the site and of its tasks. */
  shortfall: number
}

/** Of the plan alone. What is under way is in `problem.facts`. */
export interface Score {
  problem: Problem
  fitness: number
  shortfall: number
  totals: Totals
  scenarios: ScenarioTotals[]
  /** Every site of the case, by id. */
  sites: Map<string, SiteCoverage>
  /** The whole plan: `assignments` and `spares` together. */
  moves: ScoredMove[]
  /** The moves that have a task. All who go for a crew task are here, and fill one post between them. */
  assignments: ScoredAssignment[]
  spares: Spare[]
  /** By row of the shared limits, and the rows that are past their limit. */
  used: Float64Array
  breaches: Breach[]
}

function totalsOf(problem: Problem, sites: SiteCoverage[]): Totals {
  const totals = { responsePenalty: 0, vacancyPenalty: 0, utility: 0, cost: 0, trainingHours: 0, posts: 0, filled: 0 }
  for (const { site, assignments, filledByTask } of sites) {
    const vacant = sumOf(
      problem.taskList,
      (task) => Math.max(0, openAt(problem, site, task) - (filledByTask.get(task.id) ?? 0)) * penaltyFactor(site, task)
    )
    totals.posts += site.posts - site.held
    totals.filled += sumOf(filledByTask.values(), (posts) => posts)
    totals.vacancyPenalty += vacant * site.vacancy
    for (const { penalty, utility, cost, trainingHours } of assignments) {
      totals.responsePenalty += penalty
      totals.utility += utility
      totals.cost += cost
      totals.trainingHours += trainingHours
    }
  }
  return totals
}

export function scoreOf(problem: Problem, moves: ScoredMove[]): Score {
  const assignments = moves.filter(isPost)
  const bySite = groupBy(assignments, (assignment) => assignment.site)
  const sites = problem.siteList.map((site): SiteCoverage => {
    const held = bySite.get(site.id) ?? []
    const filledByTask = new Map<string, number>()
    for (const { fillsPost, task } of held) if (fillsPost) filledByTask.set(task, (filledByTask.get(task) ?? 0) + 1)
    return { site, assignments: held, filledByTask, shortfall: 0 }
  })
  const limits = limitsOf(problem)
  const used = limits.usedBy(moves)
  const breaches = limits.breaches(used)
  let shortfall = 0
  for (const { family, row, count, limit } of breaches) {
    if (family.sense !== 'minimum') continue
    shortfall += limit - count
    const site = family.siteOf(problem, row)
    if (site) sites[site.index].shortfall += limit - count
  }
  return {
    problem,
    fitness: problem.allVacantFitness + sumOf(assignments, (assignment) => assignment.gain),
    shortfall,
    totals: totalsOf(problem, sites),
    scenarios: problem.case.scenarios.map(({ id }) => ({
      id,
      ...totalsOf(
        problem,
        sites.filter(({ site }) => site.scenario.id === id)
      )
    })),
    sites: new Map(sites.map((coverage) => [coverage.site.id, coverage])),
    moves,
    assignments,
    spares: moves.filter((move): move is Spare => !isPost(move)),
    used,
    breaches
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
    if (!assignment.redispatched || !assignment.fillsPost) continue
    // A copy of the rescuer has no facts, and so starts from the roster's levels.
    const fresh = startOfTour(problem, { ...known(problem.rescuers, assignment.rescuer) })
    const { trainingHours, cost } = trainingTotals(problem, fresh, known(problem.tasks, assignment.task))
    saving.posts++
    saving.hours += trainingHours - assignment.trainingHours
    saving.cost += cost - assignment.cost
  }
  return saving
}

function timed({ case: { format }, times: { timeOf } }: Problem, move: ScoredMove): TimedAssignment {
  const { departure, arrival, until } = move
  if (departure === undefined || arrival === undefined || until === undefined) return bareAssignment(move)
  const assignment = { ...bareAssignment(move), departure: timeOf(departure), arrival: timeOf(arrival) }
  return format < 3 ? assignment : { ...assignment, until: timeOf(until) }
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
    assignments: score.moves.map((move) => timed(score.problem, move))
  }
}

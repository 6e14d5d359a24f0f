import { compoundKey, known } from '../records'
import { message, type Message, type MessageKey, type MessageParams } from '../text/message'
import type { Rescuer } from './case'
import { fillablePosts } from './fillable'
import { overspending, withinBudget } from './needs'
import { pinnedPosts } from './pins'
import type { Assignment } from './plan'
import { demandAt, labelOf, placeName, type Problem, type ProblemSite, type ProblemTask } from './problem'
import { scoreOf, type Score } from './score'
import type { PreviousPlan } from './solve-options'
import { afterPost, objectionTo, scorePost, startOfTour, type ScoredAssignment } from './tour'

/** The rule that a post is not left vacant while someone idle could fill it. */
export const FILLABLE_RULE = 10

export interface Violation {
  /** Its number in docs/model.md; 0 for an id that the case does not have. */
  rule: number
  cause: Message
}

export interface Verdict extends Score {
  /** Empty for a valid plan. Otherwise the score counts only the assignments that could be followed. */
  violations: Violation[]
}

export interface CheckOptions {
  /** The least shortfall that any plan has. Finding it takes a solve; without it, a shortfall is only reported. */
  leastShortfall?: number
}

type Report = (rule: number, key: MessageKey, params: MessageParams) => void

interface Stop {
  rescuer: Rescuer
  origin: string
  site: ProblemSite
  task: ProblemTask
}

function reportUnknownIds(problem: Problem, assignment: Assignment, place: string, report: Report): void {
  for (const kind of ['rescuer', 'scenario', 'site', 'task'] as const) {
    if (problem[`${kind}s`].has(assignment[kind])) continue
    const cause = message('model.unknownId', { id: assignment[kind], kind: message(`model.kind.${kind}`) })
    report(0, 'input.at', { place, cause })
  }
}

/** Each rescuer's stops, in the plan's order. */
function toursOf(problem: Problem, assignments: readonly Assignment[], report: Report): Map<Rescuer, Stop[]> {
  const tours = new Map<Rescuer, Stop[]>()
  let tour: Stop[] | undefined
  assignments.forEach((assignment, at) => {
    const rescuer = problem.rescuers.get(assignment.rescuer)
    const site = problem.sites.get(assignment.site)
    const task = problem.tasks.get(assignment.task)
    const scenario = problem.scenarios.get(assignment.scenario)
    if (!rescuer || !scenario || !site || !task)
      return reportUnknownIds(problem, assignment, `assignments[${at}]`, report)
    if (site.scenario !== scenario) {
      const cause = message('rules.wrongScenario', { site: labelOf(site), scenario: labelOf(scenario) })
      report(0, 'input.at', { place: `assignments[${at}]`, cause })
    }
    const stop = { rescuer, origin: assignment.origin, site, task }
    if (tour?.[0].rescuer !== rescuer) tour = tours.get(rescuer)
    if (tour) tour.push(stop)
    else tours.set(rescuer, (tour = [stop]))
  })
  return tours
}

function namesOf(problem: Problem, { rescuer, origin, site, task }: Stop): MessageParams {
  return {
    rescuer: labelOf(rescuer),
    site: labelOf(site),
    task: labelOf(task),
    scenario: labelOf(site.scenario),
    origin: placeName(problem, origin)
  }
}

const byScenario = (a: Stop, b: Stop): number => a.site.scenarioIndex - b.site.scenarioIndex

/** Adds the posts of one tour to `scored`. */
function followTour(problem: Problem, stops: Stop[], scored: ScoredAssignment[], report: Report): void {
  const { maxResponseDays } = problem.case.settings
  let state = startOfTour(problem, stops[0].rescuer)
  let last: ProblemSite | undefined
  for (const stop of stops.length > 1 ? stops.sort(byScenario) : stops) {
    const { origin, site, task } = stop
    const broken = (rule: number, key: MessageKey, params?: MessageParams): void =>
      report(rule, key, { ...namesOf(problem, stop), ...params })
    if (last?.scenario === site.scenario) {
      broken(1, 'rules.twoPosts', { other: labelOf(last) })
      continue
    }
    if (last && last.scenarioIndex + 1 < site.scenarioIndex) broken(1, 'rules.brokenTour', { other: labelOf(last) })
    else if (origin !== state.origin) broken(1, 'rules.wrongOrigin', { actual: placeName(problem, state.origin) })
    const objection = objectionTo(state, site, task.id)
    if (objection) broken(6, `rules.objection.${objection}`)
    const post = scorePost(problem, origin === state.origin ? state : { ...state, origin }, site, task)
    if (!post) broken(2, 'rules.noRoute')
    else if (post.day >= maxResponseDays)
      broken(3, 'rules.tooLate', { hours: post.responseHours, limit: maxResponseDays })
    if (post) scored.push(post)
    if (stop !== stops.at(-1)) state = afterPost(state, site, task)
    last = site
  }
}

function checkCapacities(problem: Problem, score: Score, report: Report): void {
  const leaving = new Map<string, number>()
  for (const { origin } of score.assignments) leaving.set(origin, (leaving.get(origin) ?? 0) + 1)
  for (const { site, filledByTask } of score.sites.values()) {
    for (const [task, count] of filledByTask) {
      const limit = demandAt(site, task)
      if (count > limit)
        report(4, 'rules.overDemand', { site: labelOf(site), task: labelOf(known(problem.tasks, task)), count, limit })
    }
    const count = leaving.get(site.id) ?? 0
    const limit = site.redispatchLimit ?? Infinity
    if (count > limit) report(4, 'rules.overRedispatch', { site: labelOf(site), count, limit })
  }
  const { settings } = problem.case
  if (!withinBudget(score.totals.cost, settings)) {
    report(5, 'rules.overBudget', overspending(score.totals.cost, settings))
  }
}

function checkPins(problem: Problem, assignments: readonly Assignment[], report: Report): void {
  const pins = pinnedPosts(problem)
  if (pins.length === 0) return
  const held = new Set(assignments.map(({ rescuer, site, task }) => compoundKey(rescuer, site, task)))
  for (const { rescuer, site, task } of pins) {
    if (held.has(compoundKey(rescuer.id, site.id, task.id))) continue
    report(8, 'rules.pinMissing', { rescuer: labelOf(rescuer), site: labelOf(site), task: labelOf(task) })
  }
}

function checkCoverage(score: Score, least: number, report: Report): void {
  if (score.shortfall <= least) return
  for (const { site, shortfall, assignments } of score.sites.values()) {
    if (shortfall === 0) continue
    report(9, 'rules.belowMinimum', {
      site: labelOf(site),
      count: assignments.length,
      minimum: site.minimum,
      total: score.shortfall,
      least
    })
  }
}

/** Judges and scores any plan, from an algorithm or by hand. */
export function checkPlan(problem: Problem, assignments: readonly Assignment[], options: CheckOptions = {}): Verdict {
  const violations: Violation[] = []
  const report: Report = (rule, key, params) => void violations.push({ rule, cause: message(key, params) })

  const tours = toursOf(problem, assignments, report)
  const scored: ScoredAssignment[] = []
  const idle: Rescuer[] = []
  // The case's order of people, not the plan's, so that equal plans give equal sums.
  for (const rescuer of problem.case.rescuers) {
    const stops = tours.get(rescuer)
    if (stops) followTour(problem, stops, scored, report)
    else idle.push(rescuer)
  }
  const score = scoreOf(problem, scored)
  checkCapacities(problem, score, report)
  // Who is idle, and what money is left, mean little in a plan that cannot be carried out.
  const workable = violations.length === 0
  checkPins(problem, assignments, report)
  checkCoverage(score, options.leastShortfall ?? Infinity, report)
  for (const { site, task, rescuer } of workable ? fillablePosts(problem, score, idle) : []) {
    report(FILLABLE_RULE, 'rules.fillable', { site: labelOf(site), task: labelOf(task), rescuer: labelOf(rescuer) })
  }
  return { ...score, violations }
}

export function describeViolation({ rule, cause }: Violation): Message {
  return rule === 0 ? cause : message('rules.broken', { rule, cause })
}

/** What a solver answers for. The checker does not know that a scenario is over, where no vacancy can be filled. */
export function solverFaults({ violations }: Verdict, previous: PreviousPlan | undefined): Violation[] {
  return violations.filter(({ rule }) => rule !== FILLABLE_RULE || !previous?.finishedScenarios?.length)
}

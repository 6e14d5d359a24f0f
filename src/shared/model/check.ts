import { compoundKey } from '../records'
import { message, type Message } from '../text/message'
import { moverOf, moversOf, type Mover } from './crews'
import { fillablePosts } from './fillable'
import { follow, type Stop } from './follow'
import { MOVE_RULES } from './move-rules'
import { pinnedPosts } from './pins'
import type { Assignment } from './plan'
import { labelOf, type Problem } from './problem'
import { scoreOf, type Score } from './score'
import type { PreviousPlan } from './solve-options'
import type { ScoredMove } from './move'

/** The rule that a post is not left vacant while someone idle could fill it. */
export const FILLABLE_RULE = 10

export interface Violation {
  /** Its number in docs/model.md; 0 for an id that the case does not have. */
  rule: number
  /** Several named rules can share one number. */
  name: string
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

interface CheckedPlan extends CheckOptions {
  problem: Problem
  assignments: readonly Assignment[]
  score: Score
  /** No person or crew breaks a rule, and no cap is exceeded. */
  workable: boolean
}

/** A rule that only the whole plan can keep. The rules of one move are in move-rules.ts. */
type PlanRule = (plan: CheckedPlan) => Violation[]

function breachesOf({ problem, score }: Pick<CheckedPlan, 'problem' | 'score'>, sense: 'cap' | 'minimum'): Violation[] {
  return score.breaches
    .filter(({ family }) => family.sense === sense)
    .map(({ family: { rule, name, describe }, row, count, limit }) => ({
      rule,
      name,
      cause: describe(problem, row, count, limit)
    }))
}

const pinsAreHeld: PlanRule = ({ problem, assignments }) => {
  const pins = pinnedPosts(problem)
  const held = new Set(
    pins.length ? assignments.map(({ rescuer, site, task }) => compoundKey(rescuer, site, task)) : []
  )
  return pins
    .filter(({ rescuer, site, task }) => !held.has(compoundKey(rescuer.id, site.id, task.id)))
    .map(({ rescuer, site, task }) => ({
      rule: 8,
      name: 'pinMissing',
      cause: message('rules.pinMissing', { rescuer: labelOf(rescuer), site: labelOf(site), task: labelOf(task) })
    }))
}

const shortfallIsLeast: PlanRule = (plan) => {
  const { score, leastShortfall: least = Infinity } = plan
  return (score.shortfall > least ? breachesOf(plan, 'minimum') : []).map((breach) => ({
    ...breach,
    cause: message('rules.needlessShortfall', { cause: breach.cause, total: score.shortfall, least })
  }))
}

/** Who is idle, and what money is left, mean little in a plan that cannot be carried out. */
const nothingIsFillable: PlanRule = ({ problem, score, workable }) =>
  (workable ? fillablePosts(problem, score) : []).map(({ site, task, rescuer }) => ({
    rule: FILLABLE_RULE,
    name: 'fillable',
    cause: message('rules.fillable', { site: labelOf(site), task: labelOf(task), rescuer: labelOf(rescuer) })
  }))

const PLAN_RULES: readonly PlanRule[] = [pinsAreHeld, shortfallIsLeast, nothingIsFillable]

function unknownIds(problem: Problem, assignment: Assignment): Message[] {
  return (['rescuer', 'scenario', 'site', 'task'] as const).flatMap((kind) => {
    const id = assignment[kind]
    if (id === null || problem[`${kind}s`].has(id)) return []
    return [message('model.unknownId', { id, kind: message(`model.kind.${kind}`) })]
  })
}

/** The stops of each person or crew. Ids that do not fit the case go to `violations`. */
function stopsByMover(
  problem: Problem,
  assignments: readonly Assignment[],
  violations: Violation[]
): Map<Mover, Stop[]> {
  const stops = new Map<Mover, Stop[]>()
  const report = (at: number, cause: Message): void =>
    void violations.push({
      rule: 0,
      name: 'unknownId',
      cause: message('input.at', { place: `assignments[${at}]`, cause })
    })
  assignments.forEach((assignment, at) => {
    const rescuer = problem.rescuers.get(assignment.rescuer)
    const site = problem.sites.get(assignment.site)
    const task = assignment.task === null ? null : problem.tasks.get(assignment.task)
    const scenario = problem.scenarios.get(assignment.scenario)
    if (!rescuer || !scenario || !site || task === undefined)
      return unknownIds(problem, assignment).forEach((cause) => report(at, cause))
    if (site.scenario !== scenario)
      report(at, message('rules.wrongScenario', { site: labelOf(site), scenario: labelOf(scenario) }))
    const mover = moverOf(problem, rescuer)
    const stop = { rescuer, origin: assignment.origin, site, task }
    if (!stops.get(mover)?.push(stop)) stops.set(mover, [stop])
  })
  return stops
}

/** Judges and scores any plan, from an algorithm or by hand. */
export function checkPlan(problem: Problem, assignments: readonly Assignment[], options: CheckOptions = {}): Verdict {
  const own: Violation[] = []
  const stops = stopsByMover(problem, assignments, own)
  const moves: ScoredMove[] = []
  // The case's order of people, not the plan's, so that equal plans give equal sums.
  for (const mover of moversOf(problem)) {
    for (const leg of follow(problem, mover, stops.get(mover) ?? [])) {
      for (const { name, rule, judge } of MOVE_RULES) {
        const cause = judge(leg, problem)
        if (cause) own.push({ rule, name, cause })
      }
      if (leg.scored) moves.push(leg.scored)
    }
  }
  const score = scoreOf(problem, moves)
  const violations = own.concat(breachesOf({ problem, score }, 'cap'))
  const plan = { ...options, problem, assignments, score, workable: violations.length === 0 }
  return { ...score, violations: violations.concat(PLAN_RULES.flatMap((rule) => rule(plan))) }
}

export function describeViolation({ rule, cause }: Pick<Violation, 'rule' | 'cause'>): Message {
  return rule === 0 ? cause : message('rules.broken', { rule, cause })
}

/** What a solver answers for. Under day timing the checker does not know that a scenario is over, with its vacancies. */
export function solverFaults({ violations }: Verdict, previous: PreviousPlan | undefined): Violation[] {
  return violations.filter(({ rule }) => rule !== FILLABLE_RULE || !previous?.finishedScenarios?.length)
}

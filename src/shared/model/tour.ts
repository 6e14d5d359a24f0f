import { known, own } from '../records'
import type { Rescuer, Skill } from './case'
import { penaltyFactor, reliefGain, utilityGain } from './gain'
import { learningIndex, lessonsFor, trainingHours, trainingUtility, type Lesson } from './learning'
import { responseDay } from './needs'
import type { Assignment } from './plan'
import type { Problem, ProblemSite, ProblemTask } from './problem'
import { inSkillOrder } from './scales'
import { HOUR, upToMinute } from './time'
import { delayOf, inTime, penaltyAfter, readyAt } from './timing'

/** Where a person or a crew last served. */
export interface Whereabouts {
  /** −1 before the first post. */
  scenarioIndex: number
  /** Undefined at the base. */
  site: ProblemSite | undefined
}

/** Where a rescuer is, and what they know, between two posts. Times are on the axis of timing.ts. */
export interface TourState extends Whereabouts {
  rescuer: Rescuer
  levels: readonly number[]
  /** Each counts as a practice. Going as a spare does not. */
  postsHeld: number
  availableFrom: number
  /** When the last post ends. */
  freeAt: number
}

export interface TrainingTotals {
  trainingHours: number
  cost: number
  utility: number
}

export interface Training extends TrainingTotals {
  lessons: Lesson[]
}

export const NO_TRAINING: TrainingTotals = { trainingHours: 0, cost: 0, utility: 0 }

/** Where the plan takes over: after whatever the rescuer has under way. */
export function startOfTour(problem: Problem, rescuer: Rescuer): TourState {
  const { availableFrom } = rescuer
  return (
    problem.afterFacts.get(rescuer) ?? {
      scenarioIndex: -1,
      site: undefined,
      rescuer,
      levels: inSkillOrder(rescuer.levels, problem.case.skills),
      postsHeld: 0,
      availableFrom: availableFrom ? (problem.times.momentOf(availableFrom) - problem.zero) / HOUR : -Infinity,
      freeAt: -Infinity
    }
  )
}

/** The task is null for a spare. */
export function afterPost(state: TourState, site: ProblemSite, task: ProblemTask | null): TourState {
  return {
    scenarioIndex: site.scenarioIndex,
    site,
    rescuer: state.rescuer,
    levels: task ? state.levels.map((level, at) => Math.max(level, task.standardLevels[at])) : state.levels,
    postsHeld: state.postsHeld + (task ? 1 : 0),
    availableFrom: state.availableFrom,
    freeAt: site.period.end
  }
}

/** Rule 1: a later scenario, and under day timing the very next one. */
export function mayServeIn(problem: Problem, last: Whereabouts, scenarioIndex: number): boolean {
  if (problem.byClock || last.scenarioIndex < 0) return scenarioIndex > last.scenarioIndex
  return scenarioIndex === last.scenarioIndex + 1
}

/** The site from which they go on into a scenario. Undefined for the base, where they are after sitting one out. */
export function siteLeftFor(last: Whereabouts, scenarioIndex: number): ProblemSite | undefined {
  return last.scenarioIndex === scenarioIndex - 1 ? last.site : undefined
}

export function originFor(state: TourState, scenarioIndex: number): string {
  return siteLeftFor(state, scenarioIndex)?.id ?? state.rescuer.base
}

/** When the rescuer may begin to train or travel for a scenario. */
export function earliestFor(
  problem: Problem,
  state: Pick<TourState, 'availableFrom' | 'freeAt'>,
  scenarioIndex: number
): number {
  const { opens, restHours } = problem.periods[scenarioIndex]
  return Math.max(opens, state.availableFrom, state.freeAt + restHours)
}

function learningIndexAt(problem: Problem, { rescuer, postsHeld }: TourState): number {
  return learningIndex(rescuer.grade, rescuer.practices + postsHeld, problem.case.settings.optimalPractices)
}

/** The sums over the lessons of `trainingFor`, without listing them. */
export function trainingTotals(problem: Problem, state: TourState, task: ProblemTask): TrainingTotals {
  const { skills } = problem.case
  const index = learningIndexAt(problem, state)
  const totals = { trainingHours: 0, cost: 0, utility: 0 }
  for (const at of task.askedSkills) {
    const hours = trainingHours(state.levels[at], task.standardLevels[at], skills[at], index)
    totals.trainingHours += hours
    totals.cost += hours * skills[at].costPerHour
    totals.utility +=
      (state.rescuer.weight ?? 1) * trainingUtility(state.levels[at], task.standardLevels[at], skills[at])
  }
  return totals
}

export function trainingFor(problem: Problem, state: TourState, task: ProblemTask): Training {
  const learner = {
    levels: state.levels,
    learningIndex: learningIndexAt(problem, state),
    weight: state.rescuer.weight ?? 1
  }
  return {
    lessons: lessonsFor(learner, task.standardLevels, problem.case.skills),
    ...trainingTotals(problem, state, task)
  }
}

export type Objection = 'task' | 'notTaught' | 'declinedSite' | 'unavailable' | 'noRedispatch'

/** A skill that the task needs, and that may not be taught from the rescuer's level during an incident. */
export function untaughtSkill(problem: Problem, rescuer: Rescuer, task: ProblemTask): Skill | undefined {
  for (const at of task.askedSkills) {
    const skill = problem.case.skills[at]
    if (skill.teachFrom && (own(rescuer.levels, skill.id) ?? 0) < Math.min(skill.teachFrom, task.standardLevels[at]))
      return skill
  }
  return undefined
}

/** Rule 6: why the rescuer may not take this task anywhere, if so. */
export function objectionToTask(problem: Problem, rescuer: Rescuer, task: ProblemTask): Objection | undefined {
  if (rescuer.tasks && !rescuer.tasks.includes(task.id)) return 'task'
  return untaughtSkill(problem, rescuer, task) && 'notTaught'
}

/** Rule 6: why the rescuer will not go to this site, whatever the task, if so. */
export function objectionToMove({ rescuer, scenarioIndex }: TourState, site: ProblemSite): Objection | undefined {
  if (rescuer.unavailableIn?.includes(site.scenario.id)) return 'unavailable'
  if (rescuer.declinedSites?.includes(site.id)) return 'declinedSite'
  if (scenarioIndex >= 0 && rescuer.redispatch === false) return 'noRedispatch'
  return undefined
}

export function objectionTo(
  problem: Problem,
  state: TourState,
  site: ProblemSite,
  task: ProblemTask | null
): Objection | undefined {
  return (task ? objectionToTask(problem, state.rescuer, task) : undefined) ?? objectionToMove(state, site)
}

/** One person going to one post, or with a null task going along with their crew. */
export interface Move {
  /** Before the move. */
  state: TourState
  origin: string
  site: ProblemSite
  task: ProblemTask | null
}

/** A crew begins when its last member can, and trains for as long as its slowest learner. */
export interface Pace {
  earliest: number
  trainingHours: number
}

/** The evaluator of a move: when it happens, what it costs and what it gains. It scores moves that break rules too. */
export class ScoredMove<Task extends string | null = string | null> implements Assignment, Training {
  readonly rescuer: string
  readonly crew: string | undefined
  readonly scenario: string
  readonly origin: string
  readonly site: string
  readonly task: Task
  /** It starts at a site, not at a base. */
  readonly redispatched: boolean
  readonly trainingHours: number
  readonly cost: number
  readonly utility: number
  readonly travelHours: number
  /** The person's own training and travel. */
  readonly responseHours: number
  /** From the scenario's start to the arrival: real hours under clock timing, and working hours under day timing. */
  readonly delayHours: number
  readonly day: number
  readonly inTime: boolean
  /** Under clock timing: when training may begin, and the journey. They are moments, rounded up to the minute. */
  readonly earliest: number | undefined
  readonly departure: number | undefined
  readonly arrival: number | undefined
  readonly penalty: number
  /** The fitness that this post adds over leaving it vacant. */
  readonly gain: number
  readonly #problem: Problem
  readonly #state: TourState

  constructor(problem: Problem, { state, origin, site, task }: Move, travel: number, pace?: Pace) {
    const { trainingHours, cost, utility } = task ? trainingTotals(problem, state, task) : NO_TRAINING
    const earliest = pace?.earliest ?? earliestFor(problem, state, site.scenarioIndex)
    const delay = delayOf(site, readyAt(problem, earliest, pace?.trainingHours ?? trainingHours), travel)
    this.#problem = problem
    this.#state = state
    this.rescuer = state.rescuer.id
    this.crew = state.rescuer.crew
    this.scenario = site.scenario.id
    this.origin = origin
    this.site = site.id
    this.task = (task?.id ?? null) as Task
    this.redispatched = state.site !== undefined && origin !== state.rescuer.base
    this.trainingHours = trainingHours
    this.cost = cost
    this.utility = utility
    this.travelHours = travel
    this.responseHours = trainingHours + travel
    this.delayHours = delay
    this.day = responseDay(delay, problem.byClock ? 24 : problem.case.settings.hoursPerDay)
    this.inTime = inTime(problem, site, delay)
    this.penalty = task ? penaltyAfter(problem, site, delay) * penaltyFactor(site, task) : 0
    this.gain = task ? reliefGain(problem, site, task, delay) + utilityGain(problem, site.scenarioIndex, utility) : 0
    if (!problem.byClock) return
    this.earliest = upToMinute(problem.zero + earliest * HOUR)
    this.departure = upToMinute(site.period.startsAt + (delay - travel) * HOUR)
    this.arrival = upToMinute(site.period.startsAt + delay * HOUR)
  }

  /** Worked out when asked for: they would be most of a large plan's memory, and a solve never looks at them. */
  get lessons(): Lesson[] {
    return this.task === null
      ? []
      : trainingFor(this.#problem, this.#state, known(this.#problem.tasks, this.task)).lessons
  }
}

export type ScoredAssignment = ScoredMove<string>
export type Spare = ScoredMove<null>

export function isPost(move: ScoredMove): move is ScoredAssignment {
  return move.task !== null
}

/** Undefined where there is no such route. */
export function scoreMove(problem: Problem, move: Move, pace?: Pace): ScoredMove | undefined {
  const travel = own(own(move.site.scenario.travelHours, move.origin), move.site.id)
  return travel === undefined ? undefined : new ScoredMove(problem, move, travel, pace)
}

/** Scores the next post of someone who travels alone, allowed or not. Undefined where there is no such route. */
export function scorePost(
  problem: Problem,
  state: TourState,
  site: ProblemSite,
  task: ProblemTask
): ScoredAssignment | undefined {
  const scored = scoreMove(problem, { state, origin: originFor(state, site.scenarioIndex), site, task })
  return scored && isPost(scored) ? scored : undefined
}

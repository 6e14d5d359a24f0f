import { known } from '../records'
import type { Rescuer } from './case'
import { learningIndex, lessonsFor, trainingHours, trainingUtility, type Lesson } from './learning'
import { penaltyOn, responseDay } from './needs'
import type { Assignment } from './plan'
import { travelHours, type Problem, type ProblemSite, type ProblemTask } from './problem'
import { inSkillOrder, perUnit } from './scales'

/** Where a rescuer is, and what they know, between two posts. */
export interface TourState {
  rescuer: Rescuer
  origin: string
  levels: readonly number[]
  postsHeld: number
}

export interface TrainingTotals {
  trainingHours: number
  cost: number
  utility: number
}

export interface Training extends TrainingTotals {
  lessons: Lesson[]
}

export function startOfTour(problem: Problem, rescuer: Rescuer): TourState {
  return { rescuer, origin: rescuer.base, levels: inSkillOrder(rescuer.levels, problem.case.skills), postsHeld: 0 }
}

export function afterPost(state: TourState, site: ProblemSite, task: ProblemTask): TourState {
  const levels = state.levels.map((level, at) => Math.max(level, task.standardLevels[at]))
  return { rescuer: state.rescuer, origin: site.id, levels, postsHeld: state.postsHeld + 1 }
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

export class ScoredAssignment implements Assignment, Training {
  declare readonly rescuer: string
  declare readonly scenario: string
  declare readonly origin: string
  declare readonly site: string
  declare readonly task: string
  declare readonly redispatched: boolean
  declare readonly trainingHours: number
  declare readonly cost: number
  declare readonly utility: number
  declare readonly travelHours: number
  declare readonly responseHours: number
  declare readonly day: number
  declare readonly penalty: number
  /** The fitness that this post adds over leaving it vacant. */
  declare readonly gain: number
  readonly #problem: Problem
  readonly #state: TourState

  constructor(problem: Problem, state: TourState, site: ProblemSite, task: ProblemTask, travel: number) {
    const { hoursPerDay, weights } = problem.case.settings
    const scales = problem.scales[site.scenarioIndex]
    const { trainingHours, cost, utility } = trainingTotals(problem, state, task)
    this.#problem = problem
    this.#state = state
    this.rescuer = state.rescuer.id
    this.scenario = site.scenario.id
    this.origin = state.origin
    this.site = site.id
    this.task = task.id
    this.redispatched = state.postsHeld > 0
    this.trainingHours = trainingHours
    this.cost = cost
    this.utility = utility
    this.travelHours = travel
    this.responseHours = trainingHours + travel
    this.day = responseDay(this.responseHours, hoursPerDay)
    this.penalty = penaltyOn(this.day, site.penalty)
    this.gain =
      weights.penalty * (site.penalty.vacancy - this.penalty) * perUnit(scales.penalty) +
      weights.utility * (utility - scales.utility.low) * perUnit(scales.utility)
  }

  /** Worked out when asked for: they would be most of a large plan's memory, and a solve never looks at them. */
  get lessons(): Lesson[] {
    return trainingFor(this.#problem, this.#state, known(this.#problem.tasks, this.task)).lessons
  }
}

/** Scores the next post of a tour, allowed or not. Undefined where there is no such move. */
export function scorePost(
  problem: Problem,
  state: TourState,
  site: ProblemSite,
  task: ProblemTask
): ScoredAssignment | undefined {
  const travel = travelHours(state.origin, site)
  return travel === undefined ? undefined : new ScoredAssignment(problem, state, site, task, travel)
}

export type Objection = 'task' | 'declinedSite' | 'unavailable' | 'noRedispatch'

/** Rule 6: why the rescuer may not or will not take this post, if so. */
export function objectionTo({ rescuer, postsHeld }: TourState, site: ProblemSite, task: string): Objection | undefined {
  if (rescuer.tasks && !rescuer.tasks.includes(task)) return 'task'
  if (rescuer.unavailableIn?.includes(site.scenario.id)) return 'unavailable'
  if (rescuer.declinedSites?.includes(site.id)) return 'declinedSite'
  if (postsHeld > 0 && rescuer.redispatch === false) return 'noRedispatch'
  return undefined
}

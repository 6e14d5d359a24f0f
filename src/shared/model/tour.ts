import type { Rescuer } from './case'
import { learningIndex, lessonsFor, type Lesson } from './learning'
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

export interface Training {
  lessons: Lesson[]
  trainingHours: number
  cost: number
  utility: number
}

export interface ScoredAssignment extends Assignment, Training {
  redispatched: boolean
  travelHours: number
  responseHours: number
  day: number
  penalty: number
  /** The fitness that this post adds over leaving it vacant. */
  gain: number
}

export function startOfTour(problem: Problem, rescuer: Rescuer): TourState {
  return { rescuer, origin: rescuer.base, levels: inSkillOrder(rescuer.levels, problem.case.skills), postsHeld: 0 }
}

export function afterPost(state: TourState, site: ProblemSite, task: ProblemTask): TourState {
  const levels = state.levels.map((level, at) => Math.max(level, task.standardLevels[at]))
  return { rescuer: state.rescuer, origin: site.id, levels, postsHeld: state.postsHeld + 1 }
}

export function trainingFor(problem: Problem, { rescuer, levels, postsHeld }: TourState, task: ProblemTask): Training {
  const { settings, skills } = problem.case
  const index = learningIndex(rescuer.grade, rescuer.practices + postsHeld, settings.optimalPractices)
  const lessons = lessonsFor({ levels, learningIndex: index, weight: rescuer.weight ?? 1 }, task.standardLevels, skills)
  const training = { lessons, trainingHours: 0, cost: 0, utility: 0 }
  for (const { hours, cost, utility } of lessons) {
    training.trainingHours += hours
    training.cost += cost
    training.utility += utility
  }
  return training
}

/** Scores the next post of a tour, allowed or not. Undefined where there is no such move. */
export function scorePost(
  problem: Problem,
  state: TourState,
  site: ProblemSite,
  task: ProblemTask
): ScoredAssignment | undefined {
  const travel = travelHours(state.origin, site)
  if (travel === undefined) return undefined
  const { hoursPerDay, weights } = problem.case.settings
  const scales = problem.scales[site.scenarioIndex]
  const { lessons, trainingHours, cost, utility } = trainingFor(problem, state, task)
  const responseHours = trainingHours + travel
  const day = responseDay(responseHours, hoursPerDay)
  const penalty = penaltyOn(day, site.penalty)
  return {
    rescuer: state.rescuer.id,
    scenario: site.scenario.id,
    origin: state.origin,
    site: site.id,
    task: task.id,
    redispatched: state.postsHeld > 0,
    lessons,
    trainingHours,
    cost,
    utility,
    travelHours: travel,
    responseHours,
    day,
    penalty,
    gain:
      weights.penalty * (site.penalty.vacancy - penalty) * perUnit(scales.penalty) +
      weights.utility * (utility - scales.utility.low) * perUnit(scales.utility)
  }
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

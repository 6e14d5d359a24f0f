import { own } from '../records'
import type { Availability } from './availability'
import type { Rescuer } from './case'
import { learningIndex, lessonsFor, trainingHours, trainingUtility, type Lesson } from './learning'
import type { Problem, ProblemSite, ProblemTask } from './problem'
import { inSkillOrder } from './scales'
import { HOUR } from './time'
import type { Stay } from './timing'

/** Where a person or a crew last served. */
export interface Whereabouts {
  /** −1 before the first post. */
  scenarioIndex: number
  /** Undefined at the base, also for those who go home before the next scenario. */
  site: ProblemSite | undefined
}

/** The last post of any member of a unit. A unit that goes home rests from its end, as one. */
export interface LastPost {
  scenarioIndex: number
  endsAt: number
  /** With the way home, which counts for the very next scenario alone. */
  homeAt: number
}

export const NO_LAST_POST: LastPost = { scenarioIndex: -1, endsAt: -Infinity, homeAt: -Infinity }

/** Where a rescuer is, and what they know, between two posts. Times are on the axis of timing.ts. */
export interface TourState extends Whereabouts {
  rescuer: Rescuer
  levels: readonly number[]
  /** Each counts as a practice. Going as a spare or for a crew task does not. */
  postsHeld: number
  availableFrom: number
  /** When the last post ends. */
  freeAt: number
  lastPost: LastPost
  availability: Availability | undefined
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
      freeAt: -Infinity,
      lastPost: NO_LAST_POST,
      availability: problem.availability.get(rescuer)
    }
  )
}

/** As long as the way there from the base, and no time where the table gives none. */
export function wayHome(base: string, site: ProblemSite): number {
  return own(own(site.scenario.travelHours, base), site.id) ?? 0
}

/** Where someone is after a post at this site, when the next scenario begins. */
export function siteAfter({ availability }: TourState, site: ProblemSite): ProblemSite | undefined {
  return availability || site.period.shiftChangeAfter ? undefined : site
}

/** A planned post counts as ending with its scenario. */
export function lastPostAt(state: TourState, site: ProblemSite, endsAt = site.period.end): LastPost {
  const homeAt = siteAfter(state, site) ? endsAt : endsAt + wayHome(state.rescuer.base, site)
  return { scenarioIndex: site.scenarioIndex, endsAt, homeAt }
}

/** The task is null for a spare. */
export function afterPost(state: TourState, site: ProblemSite, task: ProblemTask | null): TourState {
  return {
    scenarioIndex: site.scenarioIndex,
    site: siteAfter(state, site),
    rescuer: state.rescuer,
    levels: task ? state.levels.map((level, at) => Math.max(level, task.standardLevels[at])) : state.levels,
    postsHeld: state.postsHeld + (task && !task.roles ? 1 : 0),
    availableFrom: state.availableFrom,
    freeAt: site.period.end,
    lastPost: lastPostAt(state, site),
    availability: state.availability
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

/** When the rest before a scenario is over: that of the whole unit, if it goes home first. */
export function restedAt({ periods }: Problem, state: TourState, scenarioIndex: number): number {
  const { restHours, shiftChange } = periods[scenarioIndex]
  if (!shiftChange && !state.availability) return state.freeAt + restHours
  const { lastPost } = state
  return (lastPost.scenarioIndex === scenarioIndex - 1 ? lastPost.homeAt : lastPost.endsAt) + restHours
}

/** When the rescuer may begin to train or travel for a scenario, once rested. */
export function opensFor(problem: Problem, state: TourState, scenarioIndex: number): number {
  const { opens } = state.availability?.windows[scenarioIndex] ?? problem.periods[scenarioIndex]
  return Math.max(opens, state.availableFrom)
}

export function earliestFor(problem: Problem, state: TourState, scenarioIndex: number): number {
  return Math.max(opensFor(problem, state, scenarioIndex), restedAt(problem, state, scenarioIndex))
}

/** Undefined for someone who can stay to the end of any scenario. */
export function stayAt({ availability, rescuer }: TourState, site: ProblemSite): Stay | undefined {
  if (!availability) return undefined
  const { start, end } = site.period
  const closes = availability.windows[site.scenarioIndex]?.closes ?? Infinity
  return { latest: Math.min(end, closes - wayHome(rescuer.base, site)) - start, maxHours: availability.maxHours }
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

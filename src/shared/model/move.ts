import { known } from '../records'
import { penaltyFactor, reliefGain, utilityGain } from './gain'
import type { Lesson } from './learning'
import { responseDay } from './needs'
import type { Assignment } from './plan'
import { travelHours, type Problem, type ProblemSite, type ProblemTask } from './problem'
import { downToMinute, HOUR, upToMinute } from './time'
import { delayOf, inTime, penaltyAfter, readyAt, untilOf, type Stay } from './timing'
import { earliestFor, NO_TRAINING, originFor, stayAt, trainingFor, trainingTotals } from './tour'
import type { TourState, Training } from './tour'

/** One person going to one post, or with a null task going along with their crew. */
export interface Move {
  /** Before the move. */
  state: TourState
  origin: string
  site: ProblemSite
  task: ProblemTask | null
  /** A crew task is one post, which the first of those who go fills. The others only join in. */
  joinsIn?: boolean
  /** In a crew task: the ordinary task that this member does, if they are needed for one. */
  role?: ProblemTask
}

/** A crew begins when its last member can, trains for as long as its slowest learner, and leaves when the first must. */
export interface Pace {
  earliest: number
  trainingHours: number
  stay: Stay | undefined
}

/** The evaluator of a move: when it happens, what it costs and what it gains. It scores moves that break rules too. */
export class ScoredMove<Task extends string | null = string | null> implements Assignment, Training {
  readonly rescuer: string
  readonly crew: string | undefined
  readonly scenario: string
  readonly origin: string
  readonly site: string
  readonly task: Task
  /** Whether it counts as a filled post. Of those who go for a crew task only the first does, and has all the gain. */
  readonly fillsPost: boolean
  /** In a crew task: the id of the ordinary task that this member does, if they are needed for one. */
  readonly role: string | undefined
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
  /** The end of the post, rounded down to the minute. */
  readonly until: number | undefined
  readonly penalty: number
  /** The fitness that this post adds over leaving it vacant. */
  readonly gain: number
  readonly #problem: Problem
  readonly #state: TourState

  constructor(problem: Problem, { state, origin, site, task, joinsIn, role }: Move, travel: number, pace?: Pace) {
    const { trainingHours, cost, utility } = task ? trainingTotals(problem, state, task) : NO_TRAINING
    const earliest = pace?.earliest ?? earliestFor(problem, state, site.scenarioIndex)
    const delay = delayOf(site, readyAt(problem, earliest, pace?.trainingHours ?? trainingHours), travel)
    const stay = pace ? pace.stay : stayAt(state, site)
    const post = joinsIn ? null : task
    this.#problem = problem
    this.#state = state
    this.rescuer = state.rescuer.id
    this.crew = state.rescuer.crew
    this.scenario = site.scenario.id
    this.origin = origin
    this.site = site.id
    this.task = (task?.id ?? null) as Task
    this.fillsPost = post !== null
    this.role = role?.id
    this.redispatched = state.site !== undefined && origin !== state.rescuer.base
    this.trainingHours = trainingHours
    this.cost = cost
    this.utility = utility
    this.travelHours = travel
    this.responseHours = trainingHours + travel
    this.delayHours = delay
    this.day = responseDay(delay, problem.byClock ? 24 : problem.case.settings.hoursPerDay)
    this.inTime = inTime(problem, site, delay, stay)
    this.penalty = post ? penaltyAfter(problem, site, delay, stay) * penaltyFactor(site, post) : 0
    this.gain = post
      ? reliefGain(problem, site, post, delay, stay) + utilityGain(problem, site.scenarioIndex, utility)
      : 0
    if (!problem.byClock) return
    this.earliest = upToMinute(problem.zero + earliest * HOUR)
    this.departure = upToMinute(site.period.startsAt + (delay - travel) * HOUR)
    this.arrival = upToMinute(site.period.startsAt + delay * HOUR)
    this.until = downToMinute(site.period.startsAt + untilOf(site, delay, stay) * HOUR)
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
  const travel = travelHours(move.origin, move.site)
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

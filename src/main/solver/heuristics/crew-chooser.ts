import { mayTakeAsCrew } from '@shared/model/crew-tasks'
import { earliestOfAll, goersTo, stayOfAll, type CrewState } from '@shared/model/crews'
import { reliefGain, utilityGain } from '@shared/model/gain'
import { objectionToTask } from '@shared/model/objections'
import { NONE, postIndex } from '@shared/model/posts'
import type { Problem, ProblemSite, ProblemTask } from '@shared/model/problem'
import { routesFrom } from '@shared/model/routes'
import { delayOf, inTime, readyAt } from '@shared/model/timing'
import * as tour from '@shared/model/tour'
import { sumOf } from '@shared/records'
import type { MemberMove, PartialPlan } from './partial-plan'
import type { Room } from './room'

/** Values that differ by less than this differ only by rounding. */
export const TIE = 1e-12

/** A post's value is its gain less these. An infinite charge closes a post. */
export interface Charges {
  /** By post. */
  readonly posts: Float64Array
  /** For each unit of training cost. */
  perCost: number
}

export interface CrewMove {
  crew: CrewState
  from: number
  site: ProblemSite
  moves: MemberMove[]
  gain: number
  cost: number
  /** For each member who goes. */
  value: number
}

interface Candidate extends MemberMove {
  ready: number
  value: number
}

/** Gives out the posts in falling order of value, as long as the shared limits have room. */
function staff(room: Room, candidates: Candidate[]): Candidate[] {
  const pending = new Map<number, number>()
  const taken: Candidate[] = []
  for (const candidate of candidates.sort((a, b) => b.value - a.value)) {
    const { state, post, cost } = candidate
    if (taken.some((other) => other.state === state) || !room.mayFill(post, cost, pending)) continue
    room.addPending(post, cost, pending)
    taken.push(candidate)
  }
  return taken
}

interface Ability {
  state: tour.TourState
  task: ProblemTask
  training: tour.TrainingTotals
}

/** By scenario. A crew is asked for its best move again and again while posts fill. */
const knownAbilities = new WeakMap<CrewState, Ability[][]>()

function abilitiesOf(problem: Problem, crew: CrewState, scenario: number): Ability[] {
  const byScenario = knownAbilities.get(crew) ?? []
  knownAbilities.set(crew, byScenario)
  return (byScenario[scenario] ??= crew.members.flatMap((state) =>
    problem.taskList
      .filter((task) => !objectionToTask(problem, state.rescuer, task, problem.periods[scenario]))
      .map((task) => ({ state, task, training: tour.trainingTotals(problem, state, task) }))
  ))
}

/** A crew waits for its slowest learner, so each site is tried with each time at which the crew could be ready. */
export function bestCrewMove(
  { problem, room }: PartialPlan,
  crew: CrewState,
  scenario: number,
  charges: Charges
): CrewMove | undefined {
  if (!tour.mayServeIn(problem, crew, scenario)) return undefined
  const left = tour.siteLeftFor(crew, scenario)
  const [origin, from] = [left?.id ?? crew.crew.members[0].base, left?.index ?? NONE]
  const { sites, hours } = routesFrom(problem, origin, scenario)
  const abilities = abilitiesOf(problem, crew, scenario)
  const crewTasks = problem.taskList.filter(({ roles }) => roles)
  function mostValue(site: ProblemSite, goers: readonly tour.TourState[], delay: number): number {
    const pay = problem.taskList.map((task) => {
      const post = postIndex(problem, site, task)
      return room.left[post] >= 1 ? reliefGain(problem, site, task, delay) - charges.posts[post] : -Infinity
    })
    const most = goers.map(() => 0)
    for (const { state, task, training } of abilities) {
      const at = goers.indexOf(state)
      const value = pay[task.index] + utilityGain(problem, scenario, training.utility) - charges.perCost * training.cost
      if (value > most[at]) most[at] = value
    }
    return sumOf(most, (value) => value)
  }
  let best: CrewMove | undefined
  sites.forEach((index, route) => {
    const site = problem.siteList[index]
    const goers = goersTo(problem, crew, site)
    if (goers.length === 0 || !room.mayLeave(from, goers.length)) return
    const earliest = earliestOfAll(problem, goers, scenario)
    const stay = stayOfAll(goers, site)
    const consider = (taken: readonly Candidate[], restTake: ProblemTask | null): void => {
      const value = sumOf(taken, (candidate) => candidate.value) / goers.length
      if (best && value <= best.value) return
      const moves = goers.map(
        (state) =>
          taken.find((one) => one.state === state) ?? {
            state,
            origin,
            site,
            task: restTake,
            post: NONE,
            gain: 0,
            cost: 0
          }
      )
      best = {
        crew,
        from,
        site,
        moves,
        value,
        gain: sumOf(taken, ({ gain }) => gain),
        cost: sumOf(taken, ({ cost }) => cost)
      }
    }
    for (const task of crewTasks) {
      const post = postIndex(problem, site, task)
      const delay = delayOf(site, earliest, hours[route])
      if (charges.posts[post] === Infinity || !room.mayFill(post, 0) || !inTime(problem, site, delay, stay)) continue
      if (
        !mayTakeAsCrew(
          problem,
          crew.crew,
          goers.map(({ rescuer }) => rescuer),
          task,
          site.period
        )
      )
        continue
      const gain = reliefGain(problem, site, task, delay, stay)
      consider(
        [
          {
            state: goers[0],
            origin,
            site,
            task,
            post,
            gain,
            cost: 0,
            value: gain - charges.posts[post],
            ready: earliest
          }
        ],
        task
      )
    }
    // No departure is better than the first, unless an early end moves with it.
    if (
      best &&
      !stay &&
      mostValue(site, goers, delayOf(site, earliest, hours[route])) <= best.value * goers.length - TIE
    )
      return
    const open = abilities.filter(
      ({ state, task }) => room.left[postIndex(problem, site, task)] >= 1 && goers.includes(state)
    )
    const readies = open.map(({ training }) => readyAt(problem, earliest, training.trainingHours))
    for (const leaving of new Set(readies)) {
      const delay = delayOf(site, leaving, hours[route])
      if (!inTime(problem, site, delay, stay)) continue
      const candidates: Candidate[] = []
      open.forEach(({ state, task, training: { cost, utility } }, at) => {
        if (readies[at] > leaving) return
        const post = postIndex(problem, site, task)
        const gain = reliefGain(problem, site, task, delay, stay) + utilityGain(problem, scenario, utility)
        const value = gain - charges.perCost * cost - charges.posts[post]
        if (value > -Infinity)
          candidates.push({ state, origin, site, task, post, gain, cost, value, ready: readies[at] })
      })
      const taken = staff(room, candidates)
      // If nobody needs this long, the same posts are found with an earlier departure.
      if (taken.some(({ ready }) => ready === leaving)) consider(taken, null)
    }
  })
  return best
}

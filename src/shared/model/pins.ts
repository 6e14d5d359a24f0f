import { compoundKey, groupBy, known, sumOf } from '../records'
import { message, someOf, type Message } from '../text/message'
import type { Rescuer } from './case'
import { overspending, responseDay, withinBudget } from './needs'
import { tourThrough, type Post, type TourSearch } from './pinned-tour'
import { demandAt, labelOf, placeName, travelHours, type Problem } from './problem'
import { afterPost, objectionTo, startOfTour, trainingFor } from './tour'

export interface PinnedPost extends Post {
  rescuer: Rescuer
}

/** About a second's search for all pins together. What it leaves undecided is left to the solver. */
export const PIN_SEARCH_STEPS = 500_000

/** The case's pins in the order of their scenarios. A repeated pin is one pin. */
export function pinnedPosts(problem: Problem): PinnedPost[] {
  const distinct = new Map(problem.case.pins?.map((pin) => [compoundKey(pin.rescuer, pin.site, pin.task), pin]))
  return [...distinct.values()]
    .map(({ rescuer, site, task }) => ({
      rescuer: known(problem.rescuers, rescuer),
      site: known(problem.sites, site),
      task: known(problem.tasks, task)
    }))
    .sort((a, b) => a.site.scenarioIndex - b.site.scenarioIndex)
}

/** The refusal of some pins, by name. */
export function clashOf(pins: readonly PinnedPost[], cause: Message): Message {
  const names = pins.map(({ rescuer, site, task }) =>
    message('rules.pins.name', { rescuer: labelOf(rescuer), site: labelOf(site), task: labelOf(task) })
  )
  return message('rules.pins.clash', { count: pins.length, pins: someOf(names), cause })
}

const postKey = ({ site, task }: Post): string => compoundKey(site.id, task.id)

function whyNoTour(problem: Problem, pins: PinnedPost[]): Message {
  const [{ rescuer, site, task }] = pins
  const { hoursPerDay, maxResponseDays } = problem.case.settings
  const params = { rescuer: labelOf(rescuer), site: labelOf(site), origin: placeName(problem, rescuer.base) }
  const travel = travelHours(rescuer.base, site)
  const hours = (travel ?? 0) + trainingFor(problem, startOfTour(problem, rescuer), task).trainingHours
  if (travel === undefined) return message(site.scenarioIndex ? 'rules.pins.noWayIn' : 'rules.noRoute', params)
  if (responseDay(hours, hoursPerDay) < maxResponseDays) return message('rules.pins.noTour', params)
  return message('rules.tooLate', { ...params, hours, limit: maxResponseDays })
}

/** What is wrong with one rescuer's pins, whatever the others do. */
function ownClashes(problem: Problem, pins: PinnedPost[], search: TourSearch): Message[] {
  const { rescuer } = pins[0]
  const start = startOfTour(problem, rescuer)
  const clashes: Message[] = []
  for (const [scenario, together] of groupBy(pins, (pin) => pin.site.scenario)) {
    if (together.length === 1) continue
    clashes.push(clashOf(together, message('rules.pins.twoPosts', { scenario: labelOf(scenario) })))
  }
  for (const pin of pins) {
    const { site, task } = pin
    const later = site.scenario !== pins[0].site.scenario
    const objection = objectionTo({ ...start, postsHeld: later ? 1 : 0 }, site, task.id)
    if (!objection) continue
    const cause = message(`rules.objection.${objection}`, {
      rescuer: labelOf(rescuer),
      site: labelOf(site),
      task: labelOf(task),
      scenario: labelOf(site.scenario)
    })
    clashes.push(clashOf(objection === 'noRedispatch' ? [pins[0], pin] : [pin], cause))
  }
  if (clashes.length || tourThrough(problem, rescuer, pins, search) || search.steps <= 0) return clashes
  return [clashOf(pins, whyNoTour(problem, pins))]
}

function overDemand(byPost: Iterable<PinnedPost[]>): Message[] {
  return [...byPost].flatMap((pins) => {
    const limit = demandAt(pins[0].site, pins[0].task.id)
    return pins.length > limit ? [clashOf(pins, message('rules.pins.overDemand', { count: limit }))] : []
  })
}

function overRedispatch(tours: PinnedPost[][]): Message[] {
  const moves = tours.flatMap((pins) =>
    pins.slice(1).flatMap((to, at) => (to.site.scenario === pins[at].site.scenario ? [] : [{ from: pins[at], to }]))
  )
  return [...groupBy(moves, ({ from }) => from.site)].flatMap(([site, leaving]) => {
    const limit = site.redispatchLimit ?? Infinity
    if (leaving.length <= limit) return []
    const cause = message('rules.overRedispatch', { site: labelOf(site), count: leaving.length, limit })
    const pins = leaving.flatMap(({ from, to }) => [from, to])
    return [clashOf(pins, cause)]
  })
}

/** No tour costs less: it credits the practice of a post in every earlier scenario, which speeds learning. */
function leastCost(problem: Problem, pins: PinnedPost[]): number {
  let state = startOfTour(problem, pins[0].rescuer)
  return sumOf(pins, ({ rescuer, site, task }) => {
    const postsHeld = rescuer.redispatch === false ? 0 : site.scenarioIndex
    const { cost } = trainingFor(problem, { ...state, postsHeld }, task)
    state = afterPost(state, site, task)
    return cost
  })
}

function overBudget(problem: Problem, tours: PinnedPost[][]): Message[] {
  const { settings } = problem.case
  const priced = tours.map((pins) => ({ pins, cost: leastCost(problem, pins) })).filter(({ cost }) => cost > 0)
  const cost = sumOf(priced, (tour) => tour.cost)
  if (withinBudget(cost, settings)) return []
  const dearestFirst = priced.sort((a, b) => b.cost - a.cost).flatMap(({ pins }) => pins)
  return [clashOf(dearestFirst, message('rules.pins.overBudget', overspending(cost, settings)))]
}

/**
 * Rule 8: the pins that plainly cannot hold, by name. Pins that pass may still compete for the posts, the redispatch
 * places or the money that their tours need on the way; only a solve finds that.
 */
export function pinClashes(problem: Problem): Message[] {
  const pins = pinnedPosts(problem)
  const tours = [...groupBy(pins, (pin) => pin.rescuer).values()]
  const byPost = groupBy(pins, postKey)
  const search: TourSearch = {
    hasRoom: (post) => (byPost.get(postKey(post))?.length ?? 0) < demandAt(post.site, post.task.id),
    mayLeave: (site, pinnedThere) => pinnedThere || site.redispatchLimit !== 0,
    rank: (post) => post.responseHours,
    steps: PIN_SEARCH_STEPS + pins.length
  }
  const clashes = [
    ...tours.flatMap((own) => ownClashes(problem, own, search)),
    ...overDemand(byPost.values()),
    ...overRedispatch(tours)
  ]
  return clashes.length ? clashes : overBudget(problem, tours)
}

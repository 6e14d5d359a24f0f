import { compoundKey, groupBy, known, sumOf } from '../records'
import { message, someOf, type Message } from '../text/message'
import type { Rescuer } from './case'
import { cast, hasEquipment } from './crew-tasks'
import { crewOf, moverOf } from './crews'
import { follow } from './follow'
import { firstBrokenRule } from './move-rules'
import { overspending } from './needs'
import { describeObjection } from './objection-messages'
import { objectionTo } from './objections'
import { tourThrough, type PinSearch } from './pinned-tour'
import { openAt, type Post } from './posts'
import { labelOf, type Problem } from './problem'
import { withinBudget } from './shared-limits'
import { afterPost, siteAfter, startOfTour, trainingTotals } from './tour'

export interface PinnedPost extends Post {
  rescuer: Rescuer
}

/** About a second's search for all pins together. What it leaves undecided is left to the solver. */
export const PIN_SEARCH_STEPS = 500_000

/** The case's pins in the order of their scenarios. A repeated pin is one pin, and one that a fact satisfies is none. */
export function pinnedPosts(problem: Problem): PinnedPost[] {
  const folded = new Set(problem.case.earlier?.sites)
  const binding = problem.case.pins?.filter(({ site }) => !folded.has(site))
  const distinct = new Map(binding?.map((pin) => [compoundKey(pin.rescuer, pin.site, pin.task), pin]))
  for (const { rescuer, site, task } of distinct.size ? problem.facts : [])
    distinct.delete(compoundKey(rescuer, site, task))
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

/** Of pins to one task at one site. Those of one crew to a crew task share a post. */
function postsTakenBy(pins: readonly PinnedPost[]): number {
  return new Set(pins.map(({ rescuer, task }) => (task.roles && rescuer.crew) ?? rescuer)).size
}

/** What is wrong with going straight to the first pin, or else with the way from one pin to the next. */
function whyNoTour(problem: Problem, [first]: PinnedPost[]): Message {
  const broken = firstBrokenRule(problem, follow(problem, first.rescuer, [first]))
  if (!broken) return message('rules.pins.noTour', { rescuer: labelOf(first.rescuer) })
  return broken.name === 'noRoute' && first.site.scenarioIndex > 0
    ? { ...broken.cause, key: 'rules.pins.noWayIn' }
    : broken.cause
}

/** Why a pinned member's crew could never take their crew task, even with all its members. */
function unfitCrew(problem: Problem, { rescuer, site, task }: PinnedPost): Message | undefined {
  const crew = task.roles && crewOf(problem, rescuer)
  if (!crew) return undefined
  const names = { crew: labelOf(crew), task: labelOf(task), site: labelOf(site) }
  if (!hasEquipment(crew, task)) return message('rules.noEquipment', { ...names, equipment: task.equipment ?? '' })
  const { missing } = cast(problem, crew.members, task, site.period)
  return missing.length ? message('rules.rolesUnfilled', { ...names, roles: someOf(missing.map(labelOf)) }) : undefined
}

/** What is wrong with one rescuer's pins, whatever the others do. */
function ownClashes(problem: Problem, pins: PinnedPost[], search: PinSearch): Message[] {
  const [first] = pins
  const { rescuer } = first
  const start = startOfTour(problem, rescuer)
  const clashes: Message[] = []
  for (const [scenario, together] of groupBy(pins, (pin) => pin.site.scenario)) {
    if (together.length === 1) continue
    clashes.push(clashOf(together, message('rules.pins.twoPosts', { scenario: labelOf(scenario) })))
  }
  for (const pin of pins) {
    const { site, task } = pin
    const before = pins.findLast((other) => other.site.scenarioIndex < site.scenarioIndex)
    const state = before ? afterPost(start, before.site, before.task) : start
    const objection = objectionTo(problem, state, site, task)
    const followsFromBefore = before && (objection === 'noRedispatch' || objection === 'notRested')
    const cause = objection ? describeObjection(problem, objection, { state, site, task }) : unfitCrew(problem, pin)
    if (cause) clashes.push(clashOf(followsFromBefore ? [before, pin] : [pin], cause))
  }
  if (!clashes.length && first.site.period.over && crewOf(problem, rescuer))
    return [clashOf([first], whyNoTour(problem, pins))]
  // A crew member can also get there as a spare, so only a solve knows whether they have a tour.
  if (clashes.length || crewOf(problem, rescuer)) return clashes
  return tourThrough(problem, rescuer, pins, search) || search.steps <= 0
    ? []
    : [clashOf(pins, whyNoTour(problem, pins))]
}

function splitCrews(problem: Problem, pins: PinnedPost[]): Message[] {
  const ofCrews = pins.filter(({ rescuer }) => crewOf(problem, rescuer))
  return [...groupBy(ofCrews, ({ rescuer, site }) => compoundKey(rescuer.crew ?? null, site.scenarioIndex)).values()]
    .filter((together) => together.some(({ site }) => site !== together[0].site))
    .map((together) =>
      clashOf(together, message('rules.pins.crewSplit', { crew: labelOf(moverOf(problem, together[0].rescuer)) }))
    )
}

function overDemand(problem: Problem, byPost: Iterable<PinnedPost[]>): Message[] {
  return [...byPost].flatMap((pins) => {
    const [{ site, task }] = pins
    const count = openAt(problem, site, task)
    const key = site.held ? 'rules.pins.overOpenPosts' : 'rules.pins.overDemand'
    return postsTakenBy(pins) > count ? [clashOf(pins, message(key, { count }))] : []
  })
}

function overRedispatch(problem: Problem, tours: PinnedPost[][]): Message[] {
  // Under clock timing, someone with a scenario between two pins can go home instead of going on.
  const goesOn = ({ rescuer, site: from }: PinnedPost, { site: to }: Post): boolean =>
    siteAfter(startOfTour(problem, rescuer), from) !== undefined &&
    (problem.byClock ? to.scenarioIndex === from.scenarioIndex + 1 : to.scenario !== from.scenario)
  const moves = tours.flatMap((pins) =>
    pins.slice(1).flatMap((to, at) => (goesOn(pins[at], to) ? [{ from: pins[at], to }] : []))
  )
  return [...groupBy(moves, ({ from }) => from.site)].flatMap(([site, leaving]) => {
    if (leaving.length <= site.mayLeave) return []
    const cause = message('rules.overRedispatch', { site: labelOf(site), count: leaving.length, limit: site.mayLeave })
    const pins = leaving.flatMap(({ from, to }) => [from, to])
    return [clashOf(pins, cause)]
  })
}

/** No tour costs less: it credits the practice of a post in every earlier scenario, which speeds learning. */
function leastCost(problem: Problem, pins: PinnedPost[]): number {
  const start = startOfTour(problem, pins[0].rescuer)
  let state = start
  return sumOf(pins, ({ rescuer, site, task }) => {
    const earlier = rescuer.redispatch === false ? 0 : Math.max(0, site.scenarioIndex - start.scenarioIndex - 1)
    const { cost } = trainingTotals(problem, { ...state, postsHeld: start.postsHeld + earlier }, task)
    state = afterPost(state, site, task)
    return cost
  })
}

function overBudget(problem: Problem, tours: PinnedPost[][]): Message[] {
  const priced = tours.map((pins) => ({ pins, cost: leastCost(problem, pins) })).filter(({ cost }) => cost > 0)
  const cost = sumOf(priced, (tour) => tour.cost)
  if (withinBudget(problem, cost)) return []
  const dearestFirst = priced.sort((a, b) => b.cost - a.cost).flatMap(({ pins }) => pins)
  return [clashOf(dearestFirst, message('rules.pins.overBudget', overspending(cost, problem.budget)))]
}

/**
 * Rule 8: the pins that plainly cannot hold, by name. Pins that pass may still compete for the posts, the redispatch
 * places or the money that their tours need on the way; only a solve finds that.
 */
export function pinClashes(problem: Problem): Message[] {
  const pins = pinnedPosts(problem)
  const tours = [...groupBy(pins, (pin) => pin.rescuer).values()]
  const byPost = groupBy(pins, postKey)
  const search: PinSearch = {
    hasRoom: (post) => postsTakenBy(byPost.get(postKey(post)) ?? []) < openAt(problem, post.site, post.task),
    mayLeave: (site, pinnedThere) => pinnedThere || site.mayLeave > 0,
    rank: (post) => post.responseHours,
    steps: PIN_SEARCH_STEPS + pins.length
  }
  const clashes = [
    ...tours.flatMap((own) => ownClashes(problem, own, search)),
    ...splitCrews(problem, pins),
    ...overDemand(problem, byPost.values()),
    ...overRedispatch(problem, tours)
  ]
  return clashes.length ? clashes : overBudget(problem, tours)
}

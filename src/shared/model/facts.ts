import { compoundKey, groupBy, known, own } from '../records'
import type { Earlier, Rescuer } from './case'
import { cast } from './crew-tasks'
import { minimumPeople } from './needs'
import type { Assignment } from './plan'
import { postIndex } from './posts'
import type { Problem, ProblemTask } from './problem'
import { inSkillOrder } from './scales'
import { HOUR } from './time'
import { afterPost, lastPostAt, startOfTour, trainingTotals, NO_TRAINING, type TrainingTotals } from './tour'

/** An entry of `underway`, with its times as moments and the training that it took. */
export interface Fact extends Assignment, TrainingTotals {
  departure: number
  arrival: number
  left: number | undefined
  /** When the post ends: at `left`, or else with its scenario or on arrival, whichever is later. */
  endsAt: number
  /** Whether it keeps a post from the plan. Of a crew's entries for a crew task, at most the first does. */
  holdsPost: boolean
}

/** They count as back at their base from the first scenario, which is over: so they have served, and go on from no site. */
function followEarlier(problem: Problem, { served, cost }: Earlier): void {
  problem.budget = Math.max(0, problem.budget - cost)
  for (const { rescuer: id, levels, posts, endsAt } of served) {
    const rescuer = problem.rescuers.get(id)
    if (!rescuer) continue
    const start = startOfTour(problem, rescuer)
    const freeAt = (endsAt - problem.zero) / HOUR
    problem.afterFacts.set(rescuer, {
      ...start,
      scenarioIndex: 0,
      levels: inSkillOrder(levels, problem.case.skills).map((level, at) => Math.max(level, start.levels[at])),
      postsHeld: posts,
      freeAt,
      lastPost: { scenarioIndex: 0, endsAt: freeAt, homeAt: freeAt }
    })
  }
}

/** In the order in which they happened. */
function followFacts(problem: Problem): void {
  const { momentOf } = problem.times
  const entries = (problem.case.underway ?? [])
    .map((entry) => ({ entry, site: known(problem.sites, entry.site), departure: momentOf(entry.departure) }))
    .sort((a, b) => a.site.scenarioIndex - b.site.scenarioIndex || a.departure - b.departure)
  for (const { entry, site, departure } of entries) {
    const rescuer = known(problem.rescuers, entry.rescuer)
    const task = entry.task === null ? null : known(problem.tasks, entry.task)
    const before = startOfTour(problem, rescuer)
    const arrival = momentOf(entry.arrival)
    const left = entry.left === undefined ? undefined : momentOf(entry.left)
    const endsAt = left ?? Math.max(site.period.endsAt, arrival)
    const training = task ? trainingTotals(problem, before, task) : NO_TRAINING
    const holdsPost = task !== null && left === undefined
    problem.facts.push({
      ...entry,
      ...training,
      scenario: site.scenario.id,
      departure,
      arrival,
      left,
      endsAt,
      holdsPost
    })
    const freeAt = (endsAt - problem.zero) / HOUR
    const after = { ...afterPost(before, site, task), freeAt, lastPost: lastPostAt(before, site, freeAt) }
    const released = { site: undefined, lastPost: { ...after.lastPost, homeAt: freeAt } }
    problem.afterFacts.set(rescuer, left === undefined ? after : { ...after, ...released })
  }
}

/** A crew holds one post of a crew task, for as long as those who have not left can take all its roles. */
function countCrewPosts(problem: Problem): void {
  const rescuerOf = (fact: Fact): Rescuer => known(problem.rescuers, fact.rescuer)
  const taskOf = (fact: Fact): ProblemTask => known(problem.tasks, fact.task ?? '')
  const inCrewTasks = problem.facts.filter((fact) => fact.holdsPost && taskOf(fact).roles)
  const postOf = (fact: Fact): string => {
    const { crew = null, id } = rescuerOf(fact)
    return compoundKey(fact.site, fact.task, crew, crew === null ? id : null)
  }
  for (const together of groupBy(inCrewTasks, postOf).values()) {
    const [first] = together
    const { missing } = cast(problem, together.map(rescuerOf), taskOf(first), known(problem.sites, first.site).period)
    for (const fact of together) fact.holdsPost = fact === first && missing.length === 0
  }
}

/** Completes a new problem with what its plan may still use and must still cover, once the facts are counted. */
export function applyFacts(problem: Problem): void {
  if (problem.case.earlier) followEarlier(problem, problem.case.earlier)
  followFacts(problem)
  countCrewPosts(problem)
  const held = new Int32Array(problem.open.length)
  for (const { origin, site, task, holdsPost, cost } of problem.facts) {
    const from = problem.sites.get(origin)
    if (from) from.mayLeave = Math.max(0, from.mayLeave - 1)
    problem.budget = Math.max(0, problem.budget - cost)
    if (task !== null && holdsPost) held[postIndex(problem, known(problem.sites, site), known(problem.tasks, task))]++
  }
  const { minimumCoverage, minimumPerTask } = problem.case.settings
  for (const site of problem.siteList) {
    const stillNeeded = (posts: number, share: number | undefined, filled: number): number =>
      site.period.over ? 0 : Math.max(0, minimumPeople(posts, share) - filled)
    for (const task of problem.taskList) {
      const post = postIndex(problem, site, task)
      const demand = own(site.demand, task.id) ?? 0
      const filled = Math.min(held[post], demand)
      problem.open[post] = demand - filled
      problem.taskMinimum[post] = stillNeeded(demand, minimumPerTask, filled)
      site.held += filled
    }
    site.minimum = stillNeeded(site.posts, minimumCoverage, site.held)
  }
}

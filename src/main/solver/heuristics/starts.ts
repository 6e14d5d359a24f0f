import { checkPlan } from '@shared/model/check'
import { crewOf, moverOf, type Mover } from '@shared/model/crews'
import { tourThrough, type PinSearch } from '@shared/model/pinned-tour'
import { PIN_SEARCH_STEPS, pinnedPosts } from '@shared/model/pins'
import type { Assignment } from '@shared/model/plan'
import { postIndex } from '@shared/model/posts'
import type { Problem } from '@shared/model/problem'
import { limitsOf, withinBudget } from '@shared/model/shared-limits'
import type { ScoredMove } from '@shared/model/move'
import { compoundKey, groupBy, known, sumOf } from '@shared/records'
import type { Run } from './run'

/** Tours through the pins, found one person after another. Undefined if they get in each other's way, or bind a crew. */
function toursThroughPins(problem: Problem): ScoredMove[] | undefined {
  const pins = pinnedPosts(problem)
  const room = problem.open.slice()
  const mayLeave = problem.siteList.map((site) => site.mayLeave)
  for (const { site, task } of pins) room[postIndex(problem, site, task)]--
  const search: PinSearch = {
    hasRoom: ({ site, task }) => room[postIndex(problem, site, task)] > 0,
    mayLeave: (site) => mayLeave[site.index] > 0,
    rank: (post) => (problem.budget === Infinity ? -post.gain : post.cost),
    steps: PIN_SEARCH_STEPS + pins.length
  }
  const held: ScoredMove[] = []
  // Someone with several pins has less choice of where to go on from.
  for (const [rescuer, own] of [...groupBy(pins, (pin) => pin.rescuer)].sort((a, b) => b[1].length - a[1].length)) {
    const tour = crewOf(problem, rescuer) ? undefined : tourThrough(problem, rescuer, own, search)
    if (!tour) return undefined
    for (const { site, task } of own) room[postIndex(problem, site, task)]++
    for (const { origin, redispatched, site, task } of tour) {
      room[postIndex(problem, known(problem.sites, site), known(problem.tasks, task))]--
      if (redispatched) mayLeave[known(problem.sites, origin).index]--
    }
    held.push(...tour)
  }
  const cost = sumOf(held, (post) => post.cost)
  return withinBudget(problem, cost) ? held : undefined
}

/** Cuts each tour back as far as the pins allow, and the minimums if they are to be kept. */
export function coreOf(problem: Problem, plan: readonly Assignment[], keepMinimums: boolean): ScoredMove[] {
  const { moves, used } = checkPlan(problem, plan)
  const limits = limitsOf(problem)
  const pinned = new Set(problem.case.pins?.map(({ rescuer, site }) => compoundKey(rescuer, site)))
  const trips = [...groupBy(moves, ({ rescuer }) => moverOf(problem, known(problem.rescuers, rescuer)))].flatMap(
    ([mover, tour]) =>
      [...groupBy(tour, ({ site }) => known(problem.sites, site).scenarioIndex)].map(([scenario, together]) => ({
        mover,
        scenario,
        together,
        gain: sumOf(together, ({ gain }) => gain)
      }))
  )
  function dropIfSpare(together: ScoredMove[]): boolean {
    let needed = false
    limits.count(together, (row, amount) => (needed = limits.excess(row, (used[row] -= amount)) > 0 || needed))
    if (needed) limits.count(together, (row, amount) => (used[row] += amount))
    return !needed
  }
  const goingOn = new Set<Mover>()
  return trips
    .sort((a, b) => b.scenario - a.scenario || a.gain - b.gain)
    .filter(({ mover, together }) => {
      const bound = goingOn.has(mover) || together.some(({ rescuer, site }) => pinned.has(compoundKey(rescuer, site)))
      return (bound || (keepMinimums && !dropIfSpare(together))) && goingOn.add(mover)
    })
    .reverse()
    .flatMap(({ together }) => together)
}

/** As little as holds the pins. */
export async function pinnedStart(run: Run): Promise<ScoredMove[]> {
  return toursThroughPins(run.problem) ?? coreOf(run.problem, await run.leastShortfallPlan(), false)
}

import { own } from '../records'
import type { Rescuer } from './case'
import { demandAt, type Problem, type ProblemSite, type ProblemTask } from './problem'
import { afterPost, objectionTo, scorePost, startOfTour, type ScoredAssignment, type TourState } from './tour'

export interface Post {
  site: ProblemSite
  task: ProblemTask
}

export interface TourSearch {
  /** Whether a post that is not one of this rescuer's pins may be used on the way. */
  hasRoom(post: Post): boolean
  /** Whether one more may go on from a site. */
  mayLeave(site: ProblemSite, pinnedThere: boolean): boolean
  /** Of the posts on the way, the lowest is tried first. */
  rank(post: ScoredAssignment): number
  /** Posts that may still be scored. The search counts it down, and gives up at 0. */
  steps: number
}

function postsFrom(problem: Problem, origin: string, scenarioIndex: number): Post[] {
  const sites = Object.keys(own(problem.case.scenarios[scenarioIndex].travelHours, origin) ?? {})
  return sites
    .flatMap((id) => problem.sites.get(id) ?? [])
    .flatMap((site) => [...problem.tasks.values()].map((task) => ({ site, task })))
    .filter(({ site, task }) => demandAt(site, task.id) > 0)
}

/**
 * A tour that holds all of one rescuer's pins, which lie in different scenarios, and ends at the last of them.
 * It starts as late as it can. Undefined with steps to spare means that there is none.
 */
export function tourThrough(
  problem: Problem,
  rescuer: Rescuer,
  pins: readonly Post[],
  search: TourSearch
): ScoredAssignment[] | undefined {
  const pinIn = new Map(pins.map((pin) => [pin.site.scenarioIndex, pin]))
  const last = Math.max(...pinIn.keys())
  const deadEnds = new Set<string>()

  function onwards(state: TourState, at: number): ScoredAssignment[] | undefined {
    const pin = pinIn.get(at)
    const key = `${at} ${state.postsHeld} ${state.levels.join()} ${state.origin}`
    if (deadEnds.has(key) || (!pin && search.steps <= 0)) return undefined
    const posts = pin ? [pin] : postsFrom(problem, state.origin, at)
    search.steps -= posts.length
    const moves = posts.flatMap((post) => {
      if (!pin && !search.hasRoom(post)) return []
      if (at < last && !search.mayLeave(post.site, pin !== undefined)) return []
      if (objectionTo(state, post.site, post.task.id)) return []
      const scored = scorePost(problem, state, post.site, post.task)
      return scored && scored.day < problem.case.settings.maxResponseDays ? [{ post, scored }] : []
    })
    for (const { post, scored } of moves.sort((a, b) => search.rank(a.scored) - search.rank(b.scored))) {
      const rest = at === last ? [] : onwards(afterPost(state, post.site, post.task), at + 1)
      if (rest) return [scored, ...rest]
    }
    deadEnds.add(key)
    return undefined
  }

  for (let first = Math.min(...pinIn.keys()); first >= 0; first--) {
    const tour = onwards(startOfTour(problem, rescuer), first)
    if (tour) return tour
  }
  return undefined
}

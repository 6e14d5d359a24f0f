import type { Rescuer } from './case'
import { openAt, type Post } from './posts'
import type { Problem, ProblemSite } from './problem'
import { routesFrom } from './routes'
import { scorePost } from './move'
import { objectionTo } from './objections'
import { afterPost, mayServeIn, originFor, siteLeftFor, startOfTour } from './tour'
import type { ScoredAssignment } from './move'
import type { TourState } from './tour'

export interface PinSearch {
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
  return [...routesFrom(problem, origin, scenarioIndex).sites]
    .flatMap((index) => problem.taskList.map((task) => ({ site: problem.siteList[index], task })))
    .filter(({ site, task }) => openAt(problem, site, task) > 0)
}

/**
 * A tour that holds all the pins of someone who travels alone, and ends at the last of them. The pins lie in different
 * scenarios. It sits out what it can. Undefined with steps to spare means that there is none.
 */
export function tourThrough(
  problem: Problem,
  rescuer: Rescuer,
  pins: readonly Post[],
  search: PinSearch
): ScoredAssignment[] | undefined {
  const pinIn = new Map(pins.map((pin) => [pin.site.scenarioIndex, pin]))
  const last = Math.max(...pinIn.keys())
  const deadEnds = new Set<string>()

  function serve(state: TourState, at: number): ScoredAssignment[] | undefined {
    const pin = pinIn.get(at)
    const from = siteLeftFor(state, at)
    if (!mayServeIn(problem, state, at) || (!pin && search.steps <= 0)) return undefined
    if (from && !search.mayLeave(from, pinIn.has(at - 1))) return undefined
    const posts = pin ? [pin] : postsFrom(problem, originFor(state, at), at)
    search.steps -= posts.length
    const moves = posts.flatMap((post) => {
      if ((!pin && !search.hasRoom(post)) || objectionTo(problem, state, post.site, post.task)) return []
      const scored = scorePost(problem, state, post.site, post.task)
      return scored?.inTime ? [{ post, scored }] : []
    })
    for (const { post, scored } of moves.sort((a, b) => search.rank(a.scored) - search.rank(b.scored))) {
      const rest = onwards(afterPost(state, post.site, post.task), at + 1)
      if (rest) return [scored, ...rest]
    }
    return undefined
  }

  function onwards(state: TourState, at: number): ScoredAssignment[] | undefined {
    if (at > last) return []
    const key = `${at} ${state.scenarioIndex} ${state.postsHeld} ${state.lastPost.homeAt} ${state.levels.join()} ${originFor(state, at)}`
    if (deadEnds.has(key)) return undefined
    const tour = (pinIn.has(at) ? undefined : onwards(state, at + 1)) ?? serve(state, at)
    if (!tour) deadEnds.add(key)
    return tour
  }

  return onwards(startOfTour(problem, rescuer), 0)
}

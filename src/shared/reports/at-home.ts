import { isCrew, membersOf, moversOf, restingAsOne, startOfCrew } from '../model/crews'
import { openAt } from '../model/posts'
import type { Problem, ProblemSite, ProblemTask } from '../model/problem'
import { routesFrom } from '../model/routes'
import type { Score } from '../model/score'
import { scorePost } from '../model/move'
import { objectionToMove } from '../model/objections'
import { afterPost, mayServeIn, originFor, startOfTour } from '../model/tour'
import type { ScoredAssignment, ScoredMove } from '../model/move'
import type { TourState } from '../model/tour'
import { groupBy, known } from '../records'

/** Someone who is free to serve in a scenario, and whom the plan does not send in it. */
export interface AtHome {
  /** After the posts that come before. */
  state: TourState
  /** Their first move in a later scenario. */
  later: ScoredMove | undefined
}

/** One list for each scenario. A member of a crew that is out is not free. */
export function peopleAtHome(problem: Problem, score: Score): AtHome[][] {
  const scenarioOf = ({ site }: ScoredMove): number => known(problem.sites, site).scenarioIndex
  const after = (state: TourState, move: ScoredMove | undefined): TourState =>
    move ? afterPost(state, known(problem.sites, move.site), problem.tasks.get(move.task ?? '') ?? null) : state
  const tours = groupBy(score.moves, ({ rescuer }) => rescuer)
  const lists: AtHome[][] = problem.periods.map(() => [])
  for (const mover of moversOf(problem)) {
    const crew = isCrew(mover) ? startOfCrew(problem, mover) : undefined
    let states = crew?.members ?? membersOf(mover).map((rescuer) => startOfTour(problem, rescuer))
    lists.forEach((list, at) => {
      const next = states.map(({ rescuer }) => tours.get(rescuer.id)?.find((move) => scenarioOf(move) >= at))
      const now = next.map((move) => (move && scenarioOf(move) === at ? move : undefined))
      if (now.some(Boolean)) states = restingAsOne(states.map((state, member) => after(state, now[member])))
      else if (!crew || at > crew.scenarioIndex)
        states.forEach((state, member) => mayServeIn(problem, state, at) && list.push({ state, later: next[member] }))
    })
  }
  return lists
}

/**
 * Finds the nearest post of a task, at a wanted site, that someone would go to and reach in time. The task itself is
 * not judged. A site that has once not been wanted is not asked about again.
 */
export function postFinder(
  problem: Problem,
  scenarioIndex: number,
  task: ProblemTask,
  isWanted: (site: ProblemSite) => boolean
): (state: TourState) => ScoredAssignment | undefined {
  const byOrigin = new Map<string, Set<number>>()
  return (state) => {
    const origin = originFor(state, scenarioIndex)
    let sites = byOrigin.get(origin)
    if (!sites) byOrigin.set(origin, (sites = new Set(routesFrom(problem, origin, scenarioIndex).sites)))
    for (const index of sites) {
      const site = problem.siteList[index]
      if (!isWanted(site)) sites.delete(index)
      else if (!objectionToMove(problem, state, site)) {
        const move = scorePost(problem, state, site, task)
        // A site that is further away is reached no sooner.
        return move?.inTime ? move : undefined
      }
    }
    return undefined
  }
}

export function vacantIn(score: Score, site: ProblemSite, task: ProblemTask): number {
  return openAt(score.problem, site, task) - (known(score.sites, site.id).filledByTask.get(task.id) ?? 0)
}

import { startOfCrew } from '../model/crews'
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
  const tours = groupBy(score.moves, ({ rescuer }) => rescuer)
  const crewMoves = groupBy(score.moves, ({ crew }) => crew)
  const crewIsOut = new Map(
    [...problem.crews].map(([id, crew]) => {
      const [served, planned] = [startOfCrew(problem, crew).scenarioIndex, crewMoves.get(id)?.map(scenarioOf)]
      return [id, problem.periods.map((_, at) => at <= served || planned?.includes(at))]
    })
  )
  const lists: AtHome[][] = problem.periods.map(() => [])
  for (const rescuer of problem.case.rescuers) {
    const tour = tours.get(rescuer.id) ?? []
    let state = startOfTour(problem, rescuer)
    lists.forEach((list, at) => {
      const next = tour.find((move) => scenarioOf(move) >= at)
      if (next && scenarioOf(next) === at) {
        state = afterPost(
          state,
          known(problem.sites, next.site),
          next.task === null ? null : known(problem.tasks, next.task)
        )
      } else if (mayServeIn(problem, state, at) && !crewIsOut.get(rescuer.crew ?? '')?.[at])
        list.push({ state, later: next })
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

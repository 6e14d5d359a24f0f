import type { Pin, Rescuer } from '@shared/model/case'
import { membersOf, moverOf, type Mover } from '@shared/model/crews'
import { fillablePosts, idleMovers, type FillablePost } from '@shared/model/fillable'
import type { Post } from '@shared/model/posts'
import { withinBudget } from '@shared/model/shared-limits'
import type { ScoredAssignment } from '@shared/model/move'
import { startOfTour, trainingTotals } from '@shared/model/tour'
import { known } from '@shared/records'
import { vacantAt, type Board } from '@shared/steering/board'
import { placementOf, type Placement } from '@shared/steering/edit'
import { tryTours } from './trial'

function asOnlyPost(board: Board, rescuer: Rescuer, post: Post): ScoredAssignment[] {
  const outcome = tryTours(board, [{ rescuer, posts: [post] }])
  return typeof outcome === 'string' ? [] : outcome.after.filter(({ fillsPost }) => fillsPost)
}

/** Those that were just vacated come first, then those that add the most. */
function inFillingOrder(board: Board, takenOff: readonly Placement[]): FillablePost[] {
  return fillablePosts(board.problem, board.score)
    .map((post) => ({
      post,
      vacated: takenOff.some(({ site, task }) => site === post.site.id && task === post.task.id),
      gain: asOnlyPost(board, post.rescuer, post).at(0)?.gain ?? 0
    }))
    .sort((a, b) => Number(b.vacated) - Number(a.vacated) || b.gain - a.gain)
    .map(({ post }) => post)
}

/**
 * Posts for the idle that leave nothing fillable (rule 10). Whoever was `takenOff` goes only where nobody else can.
 * One member's post in a crew task stands for the whole crew.
 */
export function fillsFor(board: Board, takenOff: readonly Placement[] = []): Pin[] {
  const { problem, score } = board
  const spared = new Set(takenOff.map(({ rescuer }) => rescuer))
  const idle = idleMovers(problem, score)
    .flatMap(membersOf)
    .map((rescuer) => {
      const start = startOfTour(problem, rescuer)
      return { rescuer, costs: problem.taskList.map((task) => trainingTotals(problem, start, task).cost) }
    })

  const fills = new Map<string, Pin>()
  const siteOf = new Map<Mover, string>()
  const inCrewTasks = new Set<Mover>()
  let spent = score.totals.cost
  const affordable = (cost: number): boolean => withinBudget(problem, spent + cost)
  for (const post of inFillingOrder(board, takenOff)) {
    let room = vacantAt(board, post)
    const candidates = idle
      .filter(({ rescuer, costs }) => !fills.has(rescuer.id) && affordable(costs[post.task.index]))
      .flatMap(({ rescuer }) => asOnlyPost(board, rescuer, post))
      .sort((a, b) => Number(spared.has(a.rescuer)) - Number(spared.has(b.rescuer)) || b.gain - a.gain)
    for (const candidate of candidates) {
      const mover = moverOf(problem, known(problem.rescuers, candidate.rescuer))
      if (room === 0 || !affordable(candidate.cost) || (siteOf.get(mover) ?? candidate.site) !== candidate.site)
        continue
      // A crew task takes the whole crew.
      if (inCrewTasks.has(mover) || (post.task.roles && siteOf.has(mover))) continue
      if (post.task.roles) inCrewTasks.add(mover)
      room--
      spent += candidate.cost
      siteOf.set(mover, candidate.site)
      fills.set(candidate.rescuer, placementOf(candidate))
    }
  }
  return [...fills.values()]
}

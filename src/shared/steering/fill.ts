import type { Rescuer } from '../model/case'
import { fillablePosts, type FillablePost } from '../model/fillable'
import { withinBudget } from '../model/needs'
import type { Post } from '../model/pinned-tour'
import { startOfTour, trainingFor, type ScoredAssignment } from '../model/tour'
import { known } from '../records'
import { vacantAt, type Board } from './board'
import { placementOf, type Placement } from './edit'
import { tryTours } from './trial'

function asOnlyPost(board: Board, rescuer: Rescuer, post: Post): ScoredAssignment[] {
  const outcome = tryTours(board, [{ rescuer, posts: [post] }])
  return typeof outcome === 'string' ? [] : outcome.after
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

/** Posts for the idle that leave nothing fillable (rule 10). Whoever was `takenOff` goes only where nobody else can. */
export function fillsFor(board: Board, takenOff: readonly Placement[] = []): Placement[] {
  const { problem, score } = board
  const spared = new Set(takenOff.map(({ rescuer }) => rescuer))
  const idle = problem.case.rescuers
    .filter(({ id }) => !board.tours.has(id))
    .map((rescuer) => {
      const start = startOfTour(problem, rescuer)
      const costs = new Map([...problem.tasks].map(([id, task]) => [id, trainingFor(problem, start, task).cost]))
      return { rescuer, costs }
    })

  const fills = new Map<string, Placement>()
  let spent = score.totals.cost
  const affordable = (cost: number): boolean => withinBudget(spent + cost, problem.case.settings)
  for (const post of inFillingOrder(board, takenOff)) {
    let room = vacantAt(board, post)
    const candidates = idle
      .filter(({ rescuer, costs }) => !fills.has(rescuer.id) && affordable(known(costs, post.task.id)))
      .flatMap(({ rescuer }) => asOnlyPost(board, rescuer, post))
      .sort((a, b) => Number(spared.has(a.rescuer)) - Number(spared.has(b.rescuer)) || b.gain - a.gain)
    for (const candidate of candidates) {
      if (room === 0 || !affordable(candidate.cost)) continue
      room--
      spent += candidate.cost
      fills.set(candidate.rescuer, placementOf(candidate))
    }
  }
  return [...fills.values()]
}

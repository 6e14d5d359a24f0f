import { fillablePosts } from '../model/fillable'
import { withinBudget } from '../model/needs'
import { vacantAt, type Board } from './board'
import { placementOf, type Placement } from './edit'
import { tryTours } from './trial'

/** Posts for the idle that leave nothing fillable (rule 10), best first. The `spared` go only where nobody else can. */
export function fillsFor(board: Board, spared: ReadonlySet<string> = new Set()): Placement[] {
  const { problem, score } = board
  const idle = problem.case.rescuers.filter(({ id }) => !board.tours.has(id))
  const candidates = fillablePosts(problem, score).flatMap((post) => {
    const room = { left: vacantAt(board, post) }
    return idle.flatMap((rescuer) => {
      const outcome = tryTours(board, [{ rescuer, posts: [post] }])
      return typeof outcome === 'string' ? [] : [{ room, assignment: outcome.after[0], last: spared.has(rescuer.id) }]
    })
  })
  candidates.sort((a, b) => Number(a.last) - Number(b.last) || b.assignment.gain - a.assignment.gain)

  const fills = new Map<string, Placement>()
  let cost = score.totals.cost
  for (const { room, assignment } of candidates) {
    if (room.left === 0 || fills.has(assignment.rescuer)) continue
    if (!withinBudget(cost + assignment.cost, problem.case.settings)) continue
    room.left--
    cost += assignment.cost
    fills.set(assignment.rescuer, placementOf(assignment))
  }
  return [...fills.values()]
}

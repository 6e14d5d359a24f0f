import type { Rescuer } from '../model/case'
import { membersOf, moverOf, type Mover } from '../model/crews'
import { follow } from '../model/follow'
import { firstBrokenRule, type MoveRuleName } from '../model/move-rules'
import type { Post } from '../model/posts'
import { limitsOf, type LimitFamily } from '../model/shared-limits'
import { isPost, type ScoredAssignment, type ScoredMove } from '../model/move'
import { groupBy, sumOf } from '../records'
import { postsHeldBy, sameMove, type Board } from './board'
import { placementOf, placementsNotIn, type Edit, type Placement } from './edit'

/** The name of the rule or the limit that stands in the way, or of something that has already happened. */
export type Obstacle = MoveRuleName | LimitFamily['name'] | 'pinned' | 'scenarioOver' | 'droppedOut'

export interface NewTour {
  rescuer: Rescuer
  /** In the order of the scenarios; none for someone who becomes idle, or a spare in their crew. */
  posts: Post[]
}

/** What some new tours would change, for their crews too. The figures are differences. */
export interface Effect {
  before: ScoredAssignment[]
  after: ScoredAssignment[]
  fitness: number
  cost: number
  trainingHours: number
  filled: number
}

function obstacleOfPast(board: Board, { id }: Rescuer, moves: readonly ScoredMove[]): Obstacle | undefined {
  const holds = (tour: readonly ScoredMove[] | undefined, post: Placement): boolean =>
    tour?.some(({ site, task }) => site === post.site && task === post.task) ?? false
  const tour = moves.filter(({ rescuer }) => rescuer === id)
  const added = tour.filter((move) => !holds(board.moves.get(id), move))
  if (added.some(({ scenario }) => board.finishedScenarios.has(scenario))) return 'scenarioOver'
  if (board.droppedOut.has(id) && added.length > 0) return 'droppedOut'
  if (board.settled.get(id)?.some((done) => !tour.some((held) => sameMove(held, done)))) return 'underWay'
  return board.pins.get(id)?.some((pin) => !holds(tour, pin)) ? 'pinned' : undefined
}

/** Members of a crew who have no new tour keep their posts. */
function movesOf(board: Board, mover: Mover, tours: readonly NewTour[]): ScoredMove[] | Obstacle {
  const stops = membersOf(mover).flatMap((rescuer) => {
    const posts = tours.find((tour) => tour.rescuer === rescuer)?.posts ?? postsHeldBy(board, rescuer.id)
    return posts.map(({ site, task }) => ({ rescuer, site, task }))
  })
  const legs = follow(board.problem, mover, stops, true)
  const broken = firstBrokenRule(board.problem, legs)
  if (broken) return broken.name
  const moves = legs.flatMap(({ scored }) => scored ?? [])
  return (
    membersOf(mover).reduce<Obstacle | undefined>(
      (found, one) => found ?? obstacleOfPast(board, one, moves),
      undefined
    ) ?? moves
  )
}

/**
 * The shared limit that the change would break, if any. No cap may be exceeded, and the total shortfall may not grow.
 */
function brokenLimit({ problem, score }: Board, before: ScoredMove[], after: ScoredMove[]): Obstacle | undefined {
  const limits = limitsOf(problem)
  const counts = new Map<number, number>()
  const add = (row: number, amount: number): void => void counts.set(row, (counts.get(row) ?? score.used[row]) + amount)
  limits.count(before, (row, amount) => add(row, -amount))
  limits.count(after, add)
  let shortfall = 0
  let lowered: Obstacle | undefined
  for (const [row, count] of [...counts].sort(([a], [b]) => a - b)) {
    const { name, sense } = limits.family(row)
    const more = limits.excess(row, count) - limits.excess(row, score.used[row])
    if (sense === 'cap' && more > 0) return name
    if (sense === 'minimum') shortfall += more
    if (more > 0) lowered ??= name
  }
  return shortfall > 0 ? lowered : undefined
}

/** Judges a change as `judgeEdit` would, in a time that does not grow with the plan. It ranks; it never decides. */
export function tryTours(board: Board, tours: readonly NewTour[]): Effect | Obstacle {
  const oldMoves: ScoredMove[] = []
  const newMoves: ScoredMove[] = []
  for (const [mover, own] of groupBy(tours, ({ rescuer }) => moverOf(board.problem, rescuer))) {
    const moves = movesOf(board, mover, own)
    if (typeof moves === 'string') return moves
    oldMoves.push(...membersOf(mover).flatMap(({ id }) => board.moves.get(id) ?? []))
    newMoves.push(...moves)
  }
  const [before, after] = [oldMoves.filter(isPost), newMoves.filter(isPost)]
  const change = (measure: 'gain' | 'cost' | 'trainingHours'): number =>
    sumOf(after, (post) => post[measure]) - sumOf(before, (post) => post[measure])
  return (
    brokenLimit(board, oldMoves, newMoves) ?? {
      before,
      after,
      fitness: change('gain'),
      cost: change('cost'),
      trainingHours: change('trainingHours'),
      filled: after.length - before.length
    }
  )
}

export function editFor(board: Board, tours: readonly NewTour[]): Required<Pick<Edit, 'add' | 'remove'>> {
  const before = tours.flatMap(({ rescuer }) => board.tours.get(rescuer.id) ?? []).map(placementOf)
  const after = tours.flatMap(({ rescuer, posts }) =>
    posts.map(({ site, task }) => ({ rescuer: rescuer.id, site: site.id, task: task.id }))
  )
  return { remove: placementsNotIn(before, after), add: placementsNotIn(after, before) }
}

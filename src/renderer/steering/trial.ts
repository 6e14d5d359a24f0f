import type { Rescuer } from '@shared/model/case'
import { isCrew, membersOf, moverOf, type Mover } from '@shared/model/crews'
import { follow, type Stop } from '@shared/model/follow'
import { firstBrokenRule, type MoveRuleName } from '@shared/model/move-rules'
import type { Post } from '@shared/model/posts'
import { limitsOf, type LimitFamily } from '@shared/model/shared-limits'
import { isPost, type ScoredAssignment, type ScoredMove } from '@shared/model/move'
import { groupBy, known, sumOf } from '@shared/records'
import { postOf, sameMove, type Board } from '@shared/steering/board'
import { placementOf, placementsNotIn, postsLeft, type Edit, type Placement } from '@shared/steering/edit'

/** The name of the rule or the limit that stands in the way, or of something that has already happened. */
export type Obstacle = MoveRuleName | LimitFamily['name'] | 'leavesTooSoon' | 'pinned' | 'scenarioOver' | 'droppedOut'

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

/** A crew that goes for a crew task fills one. */
export function postsFilledBy(moves: readonly ScoredMove[]): number {
  return moves.filter(({ fillsPost }) => fillsPost).length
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

/** Members of a crew who have no new tour keep their posts, but for a crew task that another gives up. */
function stopsOf(board: Board, mover: Mover, tours: readonly NewTour[]): Stop[] {
  if (!isCrew(mover)) return tours[0].posts.map(({ site, task }) => ({ rescuer: mover, site, task }))
  const { add, remove } = editFor(board, tours)
  const held = mover.members.flatMap(({ id }) => board.tours.get(id) ?? [])
  return [...postsLeft(board.problem, held, remove), ...add].map((placement) => ({
    rescuer: known(board.problem.rescuers, placement.rescuer),
    ...postOf(board, placement)
  }))
}

function movesOf(board: Board, mover: Mover, tours: readonly NewTour[]): ScoredMove[] | Obstacle {
  const legs = follow(board.problem, mover, stopsOf(board, mover, tours), true)
  const broken = firstBrokenRule(board.problem, legs)
  if (broken) return broken.cause.key === 'rules.leavesTooSoon' ? 'leavesTooSoon' : broken.name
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
      filled: postsFilledBy(after) - postsFilledBy(before)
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

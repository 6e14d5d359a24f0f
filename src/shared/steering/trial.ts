import type { Rescuer } from '../model/case'
import { withinBudget } from '../model/needs'
import type { Post } from '../model/pinned-tour'
import { afterPost, objectionTo, scorePost, startOfTour, type Objection, type ScoredAssignment } from '../model/tour'
import { known, sumOf } from '../records'
import { postOf, sameMove, vacantAt, type Board } from './board'
import { placementOf, placementsNotIn, type Edit } from './edit'

export type Obstacle =
  | Objection
  | 'brokenTour'
  | 'noRoute'
  | 'tooLate'
  | 'pinned'
  | 'underWay'
  | 'scenarioOver'
  | 'droppedOut'
  | 'demand'
  | 'redispatchLimit'
  | 'budget'
  | 'coverage'

export interface NewTour {
  rescuer: Rescuer
  /** In the order of the scenarios; none for someone who becomes idle. */
  posts: Post[]
}

/** What some new tours would change. The figures are differences. */
export interface Effect {
  before: ScoredAssignment[]
  after: ScoredAssignment[]
  fitness: number
  cost: number
  trainingHours: number
  filled: number
}

function follow(board: Board, { rescuer, posts }: NewTour): ScoredAssignment[] | Obstacle {
  const { problem } = board
  const tour: ScoredAssignment[] = []
  let state = startOfTour(problem, rescuer)
  for (const [at, { site, task }] of posts.entries()) {
    const objection = objectionTo(state, site, task.id)
    if (objection) return objection
    if (at > 0 && posts[at - 1].site.scenarioIndex + 1 !== site.scenarioIndex) return 'brokenTour'
    const scored = scorePost(problem, state, site, task)
    if (!scored) return 'noRoute'
    if (scored.day >= problem.case.settings.maxResponseDays) return 'tooLate'
    tour.push(scored)
    state = afterPost(state, site, task)
  }
  const holds = (tour: ScoredAssignment[] | undefined, post: { site: string; task: string }): boolean =>
    tour?.some(({ site, task }) => site === post.site && task === post.task) ?? false
  const isNew = (post: ScoredAssignment): boolean => !holds(board.tours.get(rescuer.id), post)
  if (tour.some((post) => board.finishedScenarios.has(post.scenario) && isNew(post))) return 'scenarioOver'
  if (board.droppedOut.has(rescuer.id) && tour.some(isNew)) return 'droppedOut'
  if (board.settled.get(rescuer.id)?.some((done) => !tour.some((held) => sameMove(held, done)))) return 'underWay'
  if (board.pins.get(rescuer.id)?.some((pin) => !holds(tour, pin))) return 'pinned'
  return tour
}

function overCapacity(board: Board, { before, after, cost }: Effect): Obstacle | undefined {
  const { problem, score, leaving } = board
  const more = (counts: (post: ScoredAssignment) => boolean): number =>
    after.filter(counts).length - before.filter(counts).length
  for (const post of after) {
    if (more(({ site, task }) => site === post.site && task === post.task) > vacantAt(board, postOf(board, post)))
      return 'demand'
    const going = (leaving.get(post.origin)?.length ?? 0) + more(({ origin }) => origin === post.origin)
    if (going > (problem.sites.get(post.origin)?.redispatchLimit ?? Infinity)) return 'redispatchLimit'
  }
  if (!withinBudget(score.totals.cost + cost, problem.case.settings)) return 'budget'
  if (!problem.case.settings.minimumCoverage) return undefined
  const worse = sumOf(new Set([...before, ...after].map(({ site }) => site)), (id) => {
    const { site, assignments, shortfall } = known(score.sites, id)
    return Math.max(0, site.minimum - assignments.length - more((post) => post.site === id)) - shortfall
  })
  return worse > 0 ? 'coverage' : undefined
}

/** Judges a change as `judgeEdit` would, in a time that does not grow with the plan. It ranks; it never decides. */
export function tryTours(board: Board, tours: readonly NewTour[]): Effect | Obstacle {
  const before: ScoredAssignment[] = []
  const after: ScoredAssignment[] = []
  for (const tour of tours) {
    const followed = follow(board, tour)
    if (typeof followed === 'string') return followed
    before.push(...(board.tours.get(tour.rescuer.id) ?? []))
    after.push(...followed)
  }
  const change = (measure: 'gain' | 'cost' | 'trainingHours'): number =>
    sumOf(after, (post) => post[measure]) - sumOf(before, (post) => post[measure])
  const effect = {
    before,
    after,
    fitness: change('gain'),
    cost: change('cost'),
    trainingHours: change('trainingHours'),
    filled: after.length - before.length
  }
  return overCapacity(board, effect) ?? effect
}

export function editFor(board: Board, tours: readonly NewTour[]): Required<Pick<Edit, 'add' | 'remove'>> {
  const before = tours.flatMap(({ rescuer }) => board.tours.get(rescuer.id) ?? []).map(placementOf)
  const after = tours.flatMap(({ rescuer, posts }) =>
    posts.map(({ site, task }) => ({ rescuer: rescuer.id, site: site.id, task: task.id }))
  )
  return { remove: placementsNotIn(before, after), add: placementsNotIn(after, before) }
}

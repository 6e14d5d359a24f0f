import type { Pin } from '../model/case'
import type { Assignment } from '../model/plan'
import { pinnedPosts } from '../model/pins'
import { openAt, type Post } from '../model/posts'
import type { Problem } from '../model/problem'
import type { Score } from '../model/score'
import type { ScoredAssignment, ScoredMove } from '../model/move'
import { groupBy, known } from '../records'

/** What has already happened under day timing, and so cannot be edited. Clock timing has `problem.facts` instead. */
export interface Past {
  settled: Assignment[]
  finishedScenarios: string[]
  /** A plan made before they left does not know of it. */
  droppedOut: string[]
}

export const NO_PAST: Past = { settled: [], finishedScenarios: [], droppedOut: [] }

/** A plan, indexed so that a change to a few tours is judged without going through the rest. */
export interface Board {
  problem: Problem
  score: Score
  /** By rescuer, in the order of the scenarios. The idle have no entry. */
  tours: Map<string, ScoredAssignment[]>
  /** As `tours`, but including each person's moves as a spare. */
  moves: Map<string, ScoredMove[]>
  /** By rescuer: the pins that no post under way already satisfies. */
  pins: Map<string, Pin[]>
  /** By rescuer: those of their posts in this plan that are under way or done. */
  settled: Map<string, Assignment[]>
  finishedScenarios: Set<string>
  droppedOut: Set<string>
}

export function sameMove(a: Assignment, b: Assignment): boolean {
  return a.rescuer === b.rescuer && a.origin === b.origin && a.site === b.site && a.task === b.task
}

export function boardOf(problem: Problem, score: Score, past: Past = NO_PAST): Board {
  const byRescuer = <T extends { rescuer: string }>(items: readonly T[]): Map<string, T[]> =>
    groupBy(items, ({ rescuer }) => rescuer)
  const tours = byRescuer(score.assignments)
  return {
    problem,
    score,
    tours,
    moves: score.spares.length ? byRescuer(score.moves) : tours,
    pins: byRescuer(
      pinnedPosts(problem).map(({ rescuer, site, task }) => ({ rescuer: rescuer.id, site: site.id, task: task.id }))
    ),
    settled: byRescuer(past.settled.filter((done) => tours.get(done.rescuer)?.some((held) => sameMove(held, done)))),
    finishedScenarios: new Set(past.finishedScenarios),
    droppedOut: new Set(past.droppedOut)
  }
}

export function postOf({ problem }: Board, { site, task }: Pin): Post {
  return { site: known(problem.sites, site), task: known(problem.tasks, task) }
}

export function postsHeldBy(board: Board, rescuer: string): Post[] {
  return board.tours.get(rescuer)?.map((held) => postOf(board, held)) ?? []
}

export function filledAt({ score }: Board, { site, task }: Post): number {
  return known(score.sites, site.id).filledByTask.get(task.id) ?? 0
}

export function vacantAt(board: Board, post: Post): number {
  return openAt(board.problem, post.site, post.task) - filledAt(board, post)
}

/** Each task that a site still needs people for. */
export function wantedPosts({ problem }: Board): Post[] {
  return problem.siteList.flatMap((site) =>
    problem.taskList.filter((task) => openAt(problem, site, task) > 0).map((task) => ({ site, task }))
  )
}

export function isPinned({ pins }: Board, { rescuer, site, task }: Pin): boolean {
  return pins.get(rescuer)?.some((pin) => pin.site === site && pin.task === task) ?? false
}

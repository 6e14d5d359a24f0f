import { describe, expect, test } from 'vitest'
import { solve } from '@main/solver/solve'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { solveOptionsSchema } from '@shared/model/solve-options'
import { boardOf, postOf, wantedPosts } from '@shared/steering/board'
import { inverseOf, placementKey } from '@shared/steering/edit'
import { fillsFor } from '@renderer/steering/fill'
import { judgeEdit } from '@shared/steering/judge'
import { postsFor, sitesForCrew, substitutesFor, substitutesForCrew } from '@renderer/steering/options'
import { editFor, tryTours } from '@renderer/steering/trial'
import { dice, seeds, tinyCase } from '../../support/tiny-cases'

/** A greedy plan with one pin and, now and then, a tour under way, a scenario over or a drop-out. */
async function boardFor(seed: number, shape = {}) {
  const { chance, pick } = dice(seed)
  const theCase = tinyCase(seed, { ...shape, pins: false })
  const { assignments } = (await solve(problemOf(theCase), solveOptionsSchema.parse({ algorithm: 'greedy' }))).plan
  const posts = assignments.filter(({ task }) => task !== null)
  const some = () => (posts.length && chance(0.3) ? [pick(posts)] : [])
  const problem = problemOf({ ...theCase, pins: some() })
  const past = {
    settled: some(),
    finishedScenarios: chance(0.15) ? ['S1'] : [],
    droppedOut: chance(0.15) ? ['R1'] : []
  }
  return boardOf(problem, checkPlan(problem, assignments), problem.byClock ? undefined : past)
}
const boardsOf = (shape) => Promise.all(seeds(300).map((seed) => boardFor(seed, shape)))

// Day timing has fifteen obstacles. The clock has no broken tour, response limit, finished scenario or drop-out, and adds
// a short stay, an untaught skill, a task's minimum, a split crew and a member apart from their crew.
describe.each([
  { timing: 'day timing', boards: await boardsOf({}), obstacles: 15 },
  { timing: 'the clock, with crews', boards: await boardsOf({ clock: true, crews: true }), obstacles: 15 - 4 + 5 }
])('under $timing', ({ boards, obstacles }) => {
  test('the quick trial of any new tours agrees with the checker, in its verdict and its figures', () => {
    const outcomes = new Set()
    boards.forEach((board, seed) => {
      const { chance, pick } = dice(seed)
      const { rescuers, scenarios } = board.problem.case
      const tasks = [...board.problem.tasks.values()]
      for (let round = 0; round < 25 && rescuers.length; round++) {
        const tours = [...new Set([pick(rescuers), pick(rescuers)])].slice(chance(0.5) ? -1 : 0).map((rescuer) => ({
          rescuer,
          posts: scenarios
            .filter(() => chance(0.55))
            .map(({ sites }) => ({ site: board.problem.sites.get(pick(sites).id), task: pick(tasks) }))
        }))
        const outcome = tryTours(board, tours)
        const { reasons, verdict } = judgeEdit(board, editFor(board, tours))
        outcomes.add(typeof outcome === 'string' ? outcome : 'allowed')
        expect(reasons.length > 0, `seed ${seed}: ${JSON.stringify(reasons)}`).toBe(typeof outcome === 'string')
        if (typeof outcome === 'string') continue
        expect(outcome.fitness).toBeCloseTo(verdict.fitness - board.score.fitness, 9)
        for (const measure of ['cost', 'trainingHours', 'filled'])
          expect(outcome[measure]).toBeCloseTo(verdict.totals[measure] - board.score.totals[measure], 9)
      }
    })
    // Every obstacle came up, and changes that are allowed.
    expect([...outcomes]).toHaveLength(obstacles + 1)
  })

  test('every option that is offered passes the checker, comes in order of fitness and can be undone', () => {
    let offered = 0
    for (const board of boards.slice(0, 120)) {
      const { problem, score } = board
      const lists = [
        ...score.assignments.map((held) =>
          substitutesFor(board, postOf(board, held), problem.rescuers.get(held.rescuer))
        ),
        ...wantedPosts(board).map((post) => substitutesFor(board, post)),
        ...problem.case.rescuers.map((rescuer) => postsFor(board, rescuer)),
        ...[...problem.crews.values()].map((crew) => sitesForCrew(board, crew)),
        ...score.assignments.flatMap(({ crew, site }) =>
          crew ? [substitutesForCrew(board, problem.crews.get(crew)!, problem.sites.get(site)!)] : []
        )
      ]
      for (const options of lists) {
        let last = Infinity
        for (const { effect, tours, rescuer, post } of options) {
          const edit = editFor(board, tours)
          const { reasons, verdict } = judgeEdit(board, edit)
          expect(reasons.length === 0).toBe(effect !== undefined)
          expect(effect?.fitness ?? -Infinity).toBeLessThanOrEqual(last)
          last = effect?.fitness ?? -Infinity
          if (!effect) continue
          offered++
          expect(edit.add).toContainEqual({ rescuer: rescuer.id, site: post.site.id, task: post.task.id })
          const back = judgeEdit(boardOf(problem, verdict), inverseOf(edit), Infinity)
          expect(back.verdict.moves).toEqual(score.moves)
        }
      }
    }
    expect(offered).toBeGreaterThan(300)
  })

  test('one fill leaves no post that someone idle could take', () => {
    let filled = 0
    for (const { problem: pinned, score } of boards) {
      const problem = problemOf({ ...pinned.case, pins: [] })
      const kept = score.moves.filter(({ rescuer, crew }) => rescuer !== 'R1' && rescuer !== 'R2' && !crew)
      const board = boardOf(problem, checkPlan(problem, kept))
      const add = fillsFor(board)
      filled += new Set(add.map(placementKey)).size
      expect(judgeEdit(board, { add }).verdict.violations).toEqual([])
    }
    expect(filled).toBeGreaterThan(100)
  })
})

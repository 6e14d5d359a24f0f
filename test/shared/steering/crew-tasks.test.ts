import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { boardOf, postOf, wantedPosts } from '@shared/steering/board'
import { crewConsequencesOf } from '@renderer/steering/describe'
import { inverseOf } from '@shared/steering/edit'
import { whyIdle, whyVacant } from '@renderer/steering/explain'
import { fillsFor } from '@renderer/steering/fill'
import { judgeEdit } from '@shared/steering/judge'
import { postsFor, sitesForCrew, substitutesFor, substitutesForCrew } from '@renderer/steering/options'
import { editFor } from '@renderer/steering/trial'
import { translator } from '@shared/text/translate'
import { aboard, at, harbourCase, HARBOUR_POSTS, sent } from '../../support/harbour'

const t = translator('en')
function boardWith(posts = HARBOUR_POSTS, change?) {
  const problem = problemOf(harbourCase(change))
  return boardOf(problem, checkPlan(problem, posts))
}
const boatAt = (board, site: string) => postOf(board, { rescuer: '', site, task: 'boat' })
const lines = (moves) => moves.map(({ rescuer, site, task }) => `${rescuer} ${site} ${task}`).sort()
const crewsAt = (moves) => [...new Set(moves.flatMap(({ crew, site }) => (crew ? `${crew} ${site}` : [])))].sort()
function after(board, { tours }) {
  const { reasons, verdict } = judgeEdit(board, editFor(board, tours))
  expect(reasons).toEqual([])
  return verdict.moves
}

test('a vacant boat is offered to crews, and one that must rest gives up its night', () => {
  const board = boardWith()
  const options = substitutesFor(board, boatAt(board, 'weir'))
  const of = (crew: string) => options.find(({ rescuer }) => rescuer.crew === crew)!
  expect(options).toHaveLength(3)
  expect(of('Van')).toMatchObject({ obstacle: 'noEquipment' })
  expect(of('Red').effect).toMatchObject({ filled: 0 })
  expect(crewsAt(after(board, of('Blue')))).toEqual(['Blue weir', 'Red quay'])
  expect(crewConsequencesOf(board, of('Blue')).map((line) => t(line))).toEqual([
    'It takes boat (1)',
    'it gives up dock in night'
  ])
})

test('the reasons for a vacant boat name absences, lapses and equipment', () => {
  const board = boardWith([], (c) => {
    c.crews[0].away = [{ from: at('00:00'), until: at('+12:00') }]
    c.rescuers[3].qualifiedUntil = { helm: at('12:00') }
  })
  expect(whyVacant(board, substitutesFor(board, boatAt(board, 'weir'))).map((line) => t(line))).toEqual([
    'No crew can be moved to it within the rules.',
    'Crews that are ruled out: away at that time (1), too few of the crew are qualified (1), the crew lacks the equipment (1).'
  ])
})

test('someone who is away is said to be, with the reason', () => {
  const board = boardWith()
  const kit = board.problem.rescuers.get('Kit')!
  expect(t(whyIdle(board, kit, postsFor(board, kit))[0])).toBe('Kit is away during day: leave.')
})

test('a crew takes over another’s boat, and a member who is away stays behind', () => {
  const board = boardWith(aboard('Red', 'quay'), (c) => {
    c.rescuers[5].away = [{ from: at('08:00'), until: at('17:00') }]
    c.rescuers.unshift(...c.rescuers.splice(5, 1))
  })
  const [best] = substitutesForCrew(board, board.problem.crews.get('Red')!, boatAt(board, 'quay').site)
  expect(lines(after(board, best))).toEqual(['Blue1 quay boat', 'Blue2 quay boat'])
})

test('taking one member off a boat takes the crew off, and undoing it brings all back', () => {
  const board = boardWith()
  const edit = { remove: [{ rescuer: 'Red3', site: 'quay', task: 'boat' }] }
  const { verdict } = judgeEdit(board, edit)
  expect(crewsAt(verdict.moves)).toEqual(['Blue dock'])
  expect(lines(judgeEdit(boardOf(board.problem, verdict), inverseOf(edit)).verdict.moves)).toEqual(lines(HARBOUR_POSTS))
})

test('the pin of one member holds the whole crew', () => {
  const board = boardWith(HARBOUR_POSTS, (c) => (c.pins = [{ rescuer: 'Red3', site: 'quay', task: 'boat' }]))
  const red = substitutesFor(board, boatAt(board, 'weir')).find(({ rescuer }) => rescuer.crew === 'Red')
  expect([red!.effect, red!.obstacle]).toEqual([undefined, 'pinned'])
})

test('filling gives each idle boat crew one boat, and leaves nothing fillable', () => {
  const board = boardWith([])
  const add = fillsFor(board)
  const { verdict } = judgeEdit(board, { add })
  expect(verdict.violations).toEqual([])
  expect([add.length, verdict.totals.filled]).toEqual([4, 4])
})

test.each([
  ['boats out', HARBOUR_POSTS],
  ['a boat crew on sandbags', [sent('Red1', 'quay', 'sand'), sent('Red2', 'quay', null), sent('Red3', 'quay', null)]]
])('with %s, every option does what it says, and can be undone', (_, posts) => {
  const board = boardWith(posts)
  const { problem, score } = board
  const options = [
    ...wantedPosts(board).flatMap((post) => substitutesFor(board, post)),
    ...score.assignments.flatMap((held) =>
      substitutesFor(board, postOf(board, held), problem.rescuers.get(held.rescuer))
    ),
    ...problem.case.rescuers.flatMap((rescuer) => postsFor(board, rescuer)),
    ...[...problem.crews.values()].flatMap((crew) => sitesForCrew(board, crew))
  ]
  expect(options.filter(({ effect }) => effect).length).toBeGreaterThan(10)
  for (const { tours, effect } of options) {
    const edit = editFor(board, tours)
    const { reasons, verdict } = judgeEdit(board, edit)
    expect(reasons.length === 0).toBe(effect !== undefined)
    if (!effect) continue
    expect(verdict.fitness - score.fitness).toBeCloseTo(effect.fitness, 9)
    expect(verdict.totals.filled - score.totals.filled).toBe(effect.filled)
    expect(lines(judgeEdit(boardOf(problem, verdict), inverseOf(edit)).verdict.moves)).toEqual(lines(posts))
  }
})

import { describe, expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { boardOf, postOf } from '@shared/steering/board'
import { consequencesOf } from '@renderer/steering/describe'
import { standingOf, whyHere, whyIdle, whyVacant } from '@renderer/steering/explain'
import { fillsFor } from '@renderer/steering/fill'
import { postsFor, substitutesFor } from '@renderer/steering/options'
import { translator } from '@shared/text/translate'
import { handProblem, pins, posts } from '../../support/hand-case'

const t = translator('en')
const inWords = (messages) => messages.map((line) => t(line)).join(' ')

/** With weights of 1 and 0, a post in S1 adds (vacancy − penalty) / 20, and one in S2 or S3 (10 − penalty) / 10. */
function boardWith(lines: string[], change = (document) => void document) {
  const problem = handProblem((document) => {
    document.settings.weights = { penalty: 1, utility: 0 }
    change(document)
  })
  return boardOf(problem, checkPlan(problem, posts(...lines)))
}

const vacant = (board, site: string, task: string) =>
  inWords(whyVacant(board, substitutesFor(board, postOf(board, { rescuer: '', site, task }))))

function idle(board, id: string) {
  const rescuer = board.problem.rescuers.get(id)
  return inWords(whyIdle(board, rescuer, postsFor(board, rescuer)))
}

function here(board, id: string) {
  const [held] = board.tours.get(id)
  const rescuer = board.problem.rescuers.get(id)
  return inWords(whyHere(board, held, substitutesFor(board, postOf(board, held), rescuer), postsFor(board, rescuer)))
}

const onlyNear = (demand) => (document) => {
  document.scenarios = document.scenarios.slice(0, 1)
  document.scenarios[0].sites[0].demand = demand
  document.scenarios[0].sites[1].demand = {}
}

describe('a vacant post', () => {
  const both = ['Ann B near easy', 'Bo B near hard']

  test('names the least loss where everyone is worth more elsewhere', () => {
    // Either would give up 10 / 20 and reach "far" on day 2, past its curve, which adds nothing. Bo is cheaper.
    expect(vacant(boardWith(both), 'far', 'easy')).toBe(
      'All 2 people who could take it are worth more elsewhere. The best move, of Bo, would lower the score by 0.5.'
    )
  })

  test.each([
    ['no licence or willingness for the task (2)', (d) => d.rescuers.forEach((each) => (each.tasks = ['hard']))],
    ['site declined (2)', (d) => d.rescuers.forEach((each) => (each.declinedSites = ['far']))],
    ['no route (2)', (d) => delete d.scenarios[0].travelHours.B.far],
    ['would arrive past the response limit (2)', (d) => (d.scenarios[0].travelHours.B.far = 12)]
  ])('says that nobody can take it: %s', (reason, change) => {
    expect(vacant(boardWith([], change), 'far', 'easy')).toBe(
      `Nobody can be moved to it within the rules. People who are ruled out: ${reason}.`
    )
  })

  test('blames the budget, and says what is left of it', () => {
    // Bo needs 1 h at 10 an hour, and Ann 3 h.
    const answer = vacant(
      boardWith([], (d) => (d.settings.budget = 9)),
      'near',
      'hard'
    )
    expect(answer).toContain('over the training budget (2). Of the training budget of 9, 9 is left.')
  })

  test('blames the redispatch limit', () => {
    const board = boardWith(
      [...both, 'Bo near next hard'],
      (d) => (d.pins = [{ rescuer: 'Bo', site: 'next', task: 'hard' }])
    )
    expect(vacant(board, 'next', 'easy')).toContain('redispatch limit reached (1), a pin would break (1)')
  })

  test('does not pretend to a reason where a change would pay', () => {
    expect(vacant(boardWith(both), 'next', 'easy')).toContain('It need not be: sending Ann would raise the score by 1.')
    expect(vacant(boardWith(['Bo B near hard']), 'near', 'easy')).toContain('Ann is idle and could fill it')
  })
})

describe('an idle person', () => {
  test('is told whom they would replace, and at what loss', () => {
    // Ann's 3 h of training and 1.5 h of travel end on the second day, with a penalty of 4 of 20.
    const board = boardWith(['Bo B near hard'], (d) => {
      onlyNear({ hard: 1 })(d)
      d.scenarios[0].travelHours.B.near = 1.5
    })
    expect(idle(board, 'Ann')).toBe(
      'Every post open to Ann is filled. At best they would replace Bo in hard at near, which would lower the score by 0.2.'
    )
  })

  test('is told what closes each post to them', () => {
    const answer = idle(
      boardWith([], (d) => (d.rescuers[0].unavailableIn = ['S1', 'S3'])),
      'Ann'
    )
    expect(answer).toContain('No post is open to Ann')
    expect(answer).toContain('unavailable in that scenario (6), no route (2)')
  })
})

test('a person’s place is explained by their own figures and their best rival', () => {
  const board = boardWith(['Bo B near hard'], (d) => {
    onlyNear({ hard: 1 })(d)
    d.scenarios[0].travelHours.B.near = 1.5
  })
  expect(here(board, 'Bo')).toBe(
    'Bo needs 1 h of training and 1.5 h of travel from B, and so responds on day 0. ' +
      'The post then has a penalty of 0, against 10 if vacant, and adds 0.5 to the score. ' +
      'One other person could take it: Ann, who would lower the score by 0.2. ' +
      'No other post in this scenario is open to them.'
  )
})

test('a substitute takes over the rest of a tour that could not go on without its first post', () => {
  const board = boardWith(['Bo B near hard', 'Bo near next hard'])
  const [option] = substitutesFor(board, postOf(board, board.tours.get('Bo')[0]), board.problem.rescuers.get('Bo'))
  expect(option.effect).toMatchObject({
    fitness: 0,
    filled: 0,
    cost: expect.closeTo(20),
    trainingHours: expect.closeTo(2)
  })
  expect(inWords(consequencesOf(board, option))).toBe('Ann takes hard at next Bo becomes idle')
})

test('whoever is replaced in a later post is named, though they keep the earlier one', () => {
  const board = boardWith(['Ann B near easy', 'Bo B near hard', 'Bo near next hard'])
  const [option] = substitutesFor(board, postOf(board, board.tours.get('Bo')[1]), board.problem.rescuers.get('Bo'))
  expect(inWords(consequencesOf(board, option))).toBe('Bo no longer serves in S2')
})

test('a fill spares someone who was just taken off', () => {
  const board = boardWith([], onlyNear({ easy: 1 }))
  expect(fillsFor(board, pins('Ann near easy'))).toEqual([{ rescuer: 'Bo', site: 'near', task: 'easy' }])
  expect(fillsFor(board, pins('Bo near easy'))).toEqual([{ rescuer: 'Ann', site: 'near', task: 'easy' }])
})

test('a fill goes first to the post that was just vacated', () => {
  const board = boardWith(['Bo B near hard'])
  expect(fillsFor(board, pins('Ann far easy'))).toEqual(pins('Ann far easy'))
  expect(fillsFor(board)).toEqual(pins('Ann last easy'))
})

test('only the exact solver’s own plan is called proved', () => {
  expect(t(standingOf({ algorithm: 'exact', gap: 0 }))).toContain('no plan has a higher score')
  expect(t(standingOf({ algorithm: 'exact', gap: 0.0000001 }))).toContain('within 0.0001%')
  expect(t(standingOf({ algorithm: 'exact', gap: 0.000281 }))).toContain('within 0.029%')
  for (const plan of [
    { algorithm: 'manual', gap: 0 },
    { algorithm: 'greedy', gap: null },
    { algorithm: 'pso', gap: null }
  ])
    expect(t(standingOf(plan))).toContain('may do better')
})

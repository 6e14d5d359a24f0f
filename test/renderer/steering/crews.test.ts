import { describe, expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { boardOf, postOf } from '@shared/steering/board'
import { crewPlacements, crewRemovalsOf } from '@renderer/steering/crews'
import { consequencesOf, crewConsequencesOf } from '@renderer/steering/describe'
import { whyCrew, whyHere, whyIdle } from '@renderer/steering/explain'
import { judgeEdit } from '@shared/steering/judge'
import { postsFor, sitesForCrew, substitutesFor, substitutesForCrew } from '@renderer/steering/options'
import { editFor } from '@renderer/steering/trial'
import { translator } from '@shared/text/translate'
import { clockProblem, withCrew } from '../../support/clock-case'
import { pins, posts } from '../../support/hand-case'

const problem = clockProblem(withCrew)
const [ann, , cy] = problem.case.rescuers
const inWords = (messages) => messages.map((line) => translator('en')(line)).join(' ')
const boardWith = (...lines: string[]) =>
  boardOf(
    problem,
    checkPlan(
      problem,
      posts(...lines).map((post) => ({ ...post, task: post.task ?? null }))
    )
  )
function after(board, edit) {
  const { reasons, verdict } = judgeEdit(board, edit)
  return reasons.length
    ? inWords(reasons)
    : verdict.moves.map(({ rescuer, site, task }) => `${rescuer} ${site} ${task}`)
}

test('a member taken off a post stays with the crew as a spare, and the crew stays home with the last', () => {
  const board = boardWith('Ann B near easy', 'Cy B near hard')
  expect(after(board, { remove: pins('Ann near easy') })).toEqual(['Ann near null', 'Cy near hard'])
  expect(after(board, editFor(board, crewRemovalsOf(board, ann, problem.sites.get('near')!)[0]))).toEqual([])
  expect(crewPlacements(board, cy, 'S1')).toEqual(pins('Ann near easy', 'Cy near hard'))
})

test('sending one member elsewhere takes the whole crew, in posts where they can hold one', () => {
  const board = boardWith('Ann B near', 'Cy B near hard')
  const option = postsFor(board, ann).find(({ post }) => post.site.id === 'far' && post.task.id === 'easy')!
  expect(after(board, editFor(board, option.tours))).toEqual(['Ann far easy', 'Cy far hard'])
  expect(inWords(consequencesOf(board, option))).toContain('all of Van goes there')
  expect(after(board, { add: pins('Ann far easy') })).toContain('Van is split')
})

test('an absent member no longer goes as a spare', () => {
  const board = boardWith('Ann B near', 'Cy B near hard')
  expect(after(board, { absent: [{ rescuer: 'Ann', scenario: 'S1' }] })).toEqual(['Cy near hard'])
})

test('explanations name the crew, the wait and the spare', () => {
  const board = boardWith('Ann B near', 'Cy B near hard')
  const [held] = board.score.assignments
  expect(inWords(whyHere(board, held, substitutesFor(board, postOf(board, held), cy), postsFor(board, cy)))).toContain(
    'arrives 0.5 h after S1 begins. They go with Van, which leaves when its last member is ready.'
  )
  expect(inWords(whyIdle(board, ann, postsFor(board, ann)))).toContain('They go with Van to near as a spare')
})

describe('one crew in place of another', () => {
  // Van is Ann and Cy. Boat is Di, who is ready for everything but takes only "easy", and Ed, who takes either.
  function twoCrews(lines: string[], change = (document) => void document) {
    const problem = clockProblem((d) => {
      withCrew(d)
      d.crews.push({ id: 'Boat', name: 'Boat' })
      const member = (id: string, more = {}) => ({ ...d.rescuers[2], id, name: id, crew: 'Boat', ...more })
      d.rescuers.push(member('Ed'), member('Di', { tasks: ['easy'] }))
      d.scenarios[0].sites[0].demand = { easy: 1, hard: 1 }
      change(d)
    })
    const board = boardOf(problem, checkPlan(problem, posts(...lines)))
    return { board, van: problem.crews.get('Van')!, boat: problem.crews.get('Boat')!, near: problem.sites.get('near')! }
  }
  const vanIsNear = ['Ann B near easy', 'Cy B near hard']

  test('an idle crew takes over every post that its members can share out', () => {
    const { board, van, near } = twoCrews(vanIsNear)
    const [option] = substitutesForCrew(board, van, near)
    expect(after(board, editFor(board, option.tours)).sort()).toEqual(['Di near easy', 'Ed near hard'])
    expect(inWords(crewConsequencesOf(board, option))).toContain('Van no longer serves in S1')
    // Boat need not wait for Ann's hour of training. Two posts each avoid 0.5 more, of R = 7.
    expect(option.effect!.fitness).toBeCloseTo(1 / 7)
    expect(inWords(whyCrew(board, board.score.moves, [], [option]))).toContain(
      'The best crew to send in its place, Boat, would raise the score by 0.1429.'
    )
  })

  test('two crews swap their sites', () => {
    const { board, van, near } = twoCrews([...vanIsNear, 'Di B far easy', 'Ed B far hard'])
    const [option] = substitutesForCrew(board, van, near)
    const sites = after(board, editFor(board, option.tours)).map((line) => line.split(' ', 2).join(' '))
    expect(sites.sort()).toEqual(['Ann far', 'Cy far', 'Di near', 'Ed near'])
    expect(inWords(crewConsequencesOf(board, option))).toContain('Van goes to far instead')
  })

  test('a full site is offered to an idle crew, unless the crew there is pinned', () => {
    const offer = ({ board, boat, near }) => sitesForCrew(board, boat).find(({ post }) => post.site === near)!
    const full = twoCrews(vanIsNear)
    expect(inWords(whyCrew(full.board, [], [offer(full)], []))).toContain('At best it would replace Van at near')
    const pinned = twoCrews(vanIsNear, (d) => void (d.pins = pins('Cy near hard')))
    expect(offer(pinned)).toMatchObject({ obstacle: 'pinned' })
  })
})

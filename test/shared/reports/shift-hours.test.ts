import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { clockOf } from '@shared/model/clock'
import { problemOf } from '@shared/model/problem'
import { isExtraHand, wayInto } from '@shared/orders/order'
import { overviewOf } from '@shared/orders/overview'
import { journeysOf } from '@renderer/plan/reports/timeline'
import { planWarnings } from '@shared/reports/warnings'
import { boardOf, postOf } from '@shared/steering/board'
import { whyVacant } from '@renderer/steering/explain'
import { substitutesFor } from '@renderer/steering/options'
import { translator } from '@shared/text/translate'
import { aboard, at, harbourCase, HARBOUR_POSTS, sent, stamp } from '../../support/harbour'

const [en, zh] = [translator('en'), translator('zh')]
function scored(posts = HARBOUR_POSTS, change?) {
  const problem = problemOf(harbourCase(change))
  return { problem, score: checkPlan(problem, posts) }
}
function unattended(posts?, change?) {
  const { problem, score } = scored(posts, change)
  return overviewOf(problem, score).unattended
}
const stretch = (site: string, task: string, from: string, to: string) => ({
  site,
  task,
  start: stamp(from),
  end: stamp(to)
})
const span = (...times: string[]) => times.map((time) => Date.parse(stamp(time)))

test('a task is unattended once its last holder has left, but not before the first arrival of the day', () => {
  // Everyone arrives at 07:00. Ida leaves at 11:00, and Jo at 14:00. The night has no notice, so Blue arrives at 19:00.
  const { problem, score } = scored()
  const [warning] = planWarnings(problem, score).filter(({ key }) => key === 'plan.check.unattended')
  expect(en(warning)).toBe(
    'Filled, but with no one on site for a time: no sand at quay (2027-01-10 14:00 to 18:00), no boat at dock (2027-01-10 18:00 to 19:00).'
  )
  expect(zh(warning)).toContain('2027-01-10 14:00 至 18:00')
})

test('a later shift is unattended until its holder arrives, if that takes an hour', () => {
  const freeAt = (time: string) => (c) => (c.crews[1].away = [{ from: at('00:00'), until: at(time) }])
  expect(unattended(aboard('Blue', 'dock'), freeAt('20:15'))).toEqual([stretch('dock', 'boat', '18:00', '21:15')])
  const withNotice = (c) => (freeAt('17:59')(c), (c.scenarios[1].noticeHours = 1))
  expect(unattended(aboard('Blue', 'dock'), withNotice)).toBeUndefined()
})

test('for someone under way, only the hours still to come are unattended', () => {
  const begun = (c) => {
    c.schedule.now = at('12:00')
    c.underway = [{ ...sent('Ida', 'quay', 'sand'), departure: at('06:00'), arrival: at('07:00') }]
  }
  expect(unattended([], begun)).toEqual([stretch('quay', 'sand', '12:00', '18:00')])
})

test('the way home comes before the rest, and notice is not training', () => {
  const nextMorning = (c) => Object.assign(c.scenarios[1], { start: at('+06:00'), end: at('+18:00'), noticeHours: 2 })
  const dayEnds = (c) => (nextMorning(c), (c.scenarios[0].end = at('18:00')))
  const { problem, score } = scored([...aboard('Red', 'quay'), ...aboard('Red', 'dock')], dayEnds)
  expect(journeysOf(problem, score.moves, clockOf(problem.case))[1]).toMatchObject({
    home: span('18:00', '19:00'),
    rest: span('19:00', '+03:00'),
    notice: span('+04:00', '+05:00'),
    training: span('+05:00', '+05:00'),
    travel: span('+05:00', '+06:00')
  })
})

test('a move that only shifts a vacancy names the post that it empties', () => {
  const { problem, score } = scored(aboard('Red', 'quay'), (c) => delete c.crews[1].equipment)
  const board = boardOf(problem, score)
  const [answer] = whyVacant(board, substitutesFor(board, postOf(board, sent('', 'weir', 'boat'))))
  expect(en(answer)).toBe('Sending Red would leave the score as it is, but boat at quay would then be vacant.')
  expect(zh(answer)).toMatch(/quay.*将因此空缺/)
})

test('only a member of a crew task who has no role is an extra hand', () => {
  const [boat, sand] = [{ id: 'boat' }, { id: 'sand' }]
  const extraHands = (members) => members.map((member) => isExtraHand({ order: { members }, member }))
  expect(extraHands([{ task: boat, role: { id: 'helm' } }, { task: boat }])).toEqual([false, true])
  expect(extraHands([{ task: sand }, { task: null }])).toEqual([false, false])
})

test('a next order that sets out from the base is no direct move', () => {
  const order = { timing: 'clock', travelHours: 1, departure: stamp('17:00'), arrival: stamp('18:00') }
  expect([false, true].map((redispatched) => wayInto({ ...order, redispatched }))).toEqual(['fromHome', 'goOn'])
})

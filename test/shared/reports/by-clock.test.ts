import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { clockOf } from '@shared/model/clock'
import { coverageBySite } from '@shared/reports/coverage'
import { headlineFacts, headlineOf } from '@shared/reports/headline'
import { firstAction } from '@shared/reports/postings'
import { headCounts, journeysOf } from '@renderer/plan/reports/timeline'
import { planWarnings } from '@shared/reports/warnings'
import { boardOf } from '@shared/steering/board'
import { whyCrew } from '@renderer/steering/explain'
import { sitesForCrew } from '@renderer/steering/options'
import { translator } from '@shared/text/translate'
import { begun, clockProblem, withCrew } from '../../support/clock-case'
import { handProblem, posts } from '../../support/hand-case'

const t = translator('en')
const at = (time: string) => Date.parse(`2027-01-10T${time}Z`)

function planned(change, ...lines: string[]) {
  const problem = clockProblem(change)
  const moves = posts(...lines).map((move) => ({ ...move, task: move.task ?? null }))
  return { problem, score: checkPlan(problem, moves), clock: clockOf(problem.case) }
}
const warningsOf = ({ problem, score }, kind: string) =>
  planWarnings(problem, score)
    .filter(({ key }) => key === `plan.check.${kind}`)
    .map((warning) => t(warning))
const asItIs = () => undefined
const cyIsOut = (d) => {
  d.schedule.now = '2027-01-10T09:00'
  d.underway = [begun('Cy', 'near', 'hard')]
}

test('the headline and the posts count what is under way with what is planned', () => {
  const { problem, score, clock } = planned(cyIsOut, 'Bo B near easy')
  const facts = headlineFacts(problem, score, clock)
  expect(t(headlineOf(problem, facts, 'UTC', 'en'))).toMatch(
    /^2 of 8 posts filled; .*first new group arrives Sun 10 Jan 09:30$/
  )
  expect(facts).toMatchObject({ held: 1, sent: 2, idle: 1 })
  expect(coverageBySite(problem, score)[0].tasks).toMatchObject([{ filled: 1 }, { filled: 1, vacant: 0 }])
})

test('people who stay where they are do not count as the first to arrive', () => {
  const staying = (d) => {
    cyIsOut(d)
    Object.assign(d.scenarios[1].travelHours, { near: { next: 0 }, B: { next: 1 } })
  }
  const { problem, score, clock } = planned(staying, 'Cy near next hard', 'Bo B next easy')
  expect(headlineFacts(problem, score, clock).firstArrival).toBe(at('19:00'))
})

test('a period that is over is not called short, or warned about', () => {
  const late = planned((d) => (d.schedule.now = '2027-01-11T07:00'))
  expect(headlineFacts(late.problem, late.score, late.clock).short.map(({ site }) => site.id)).toEqual(['last'])
  expect(warningsOf(late, 'unstaffed')).toEqual([
    'No one is sent for easy at last.',
    'No one is sent for hard at last.'
  ])
})

test('the timeline has the post under way, the rest after it, and the next journey', () => {
  const { problem, score, clock } = planned((d) => (cyIsOut(d), (d.scenarios[1].restHours = 3)), 'Cy near next hard')
  const counts = headCounts(journeysOf(problem, score.moves, clock))
  expect(counts.slice(0, -1).map(({ moment, rest, travel, onSite }) => [moment, rest, travel, onSite])).toEqual([
    [at('06:00'), 0, 1, 0],
    [at('06:30'), 0, 0, 1],
    [at('18:00'), 1, 0, 0],
    [at('21:00'), 0, 1, 0],
    [at('23:00'), 0, 0, 1]
  ])
})

test('a plan takes effect with its first lesson or departure', () => {
  const withNotice = (d) => (d.scenarios[2].noticeHours = 8)
  expect(firstAction(planned(withNotice, 'Ann B last easy').score.moves)).toBe(at('22:00'))
  expect(firstAction(planned(withNotice, 'Cy B last easy').score.moves)).toBe(Date.parse('2027-01-11T05:00Z'))
})

test('a learner who is sent while someone ready stays home is named, under either timing', () => {
  expect(warningsOf(planned(asItIs, 'Ann B near hard'), 'learners')).toEqual([
    '1 learner is sent for hard while 1 person who is ready stays home: Cy.'
  ])
  expect(warningsOf(planned(asItIs, 'Ann B near hard', 'Cy B last hard'), 'learners')[0]).toContain(
    'stays home (1 kept for a later scenario): Cy.'
  )
  const problem = handProblem()
  expect(warningsOf({ problem, score: checkPlan(problem, posts('Ann B near easy')) }, 'learners')[0]).toMatch(/: Bo\.$/)
})

test.each([
  ['is sent too', asItIs, ['Cy B near easy']],
  ['declines the site', (d) => (d.rescuers[2].declinedSites = ['near']), []],
  ['is not available in time', (d) => (d.rescuers[2].availableFrom = '2027-01-10T17:45'), []],
  ['is under way', (d) => (d.underway = [begun('Cy', 'far', 'hard')]), []]
])('someone ready who %s does not stay home', (_, change, more) => {
  expect(warningsOf(planned(change, 'Ann B near hard', ...more), 'learners')).toEqual([])
})

test('someone ready whom a redispatch limit holds at a site does not stay home', () => {
  const lines = ['Cy B near hard', 'Ann B next hard']
  const limited = (redispatchLimit: number) => (d) => {
    Object.assign(d.scenarios[0].sites[0], { redispatchLimit })
    d.scenarios[1].travelHours.B = { next: 1 }
  }
  expect(warningsOf(planned(limited(1), ...lines), 'learners')[0]).toMatch(/: Cy\.$/)
  expect(warningsOf(planned(limited(0), ...lines), 'learners')).toEqual([])
})

test('someone is held back only if they could fill a post that is vacant sooner', () => {
  expect(warningsOf(planned(asItIs, 'Cy B last hard'), 'heldBack')).toEqual([
    '1 person is held back for S3 while 4 posts are vacant in S1: Cy.'
  ])
  expect(
    warningsOf(
      planned((d) => (d.rescuers[2].unavailableIn = ['S1']), 'Cy B last hard'),
      'heldBack'
    )
  ).toEqual([])
})

test('what teaching would fill is counted within the budget', () => {
  const untaught = (budget) => (d) => Object.assign(d.skills[0], { teachFrom: 1 }) && (d.settings.budget = budget)
  // Ann needs 10 for "easy", and Bo 10 for "hard".
  expect(warningsOf(planned(untaught(null), 'Cy B far hard'), 'untaught')[0]).toMatch(
    /about 2 more posts if they could be taught H/
  )
  expect(warningsOf(planned(untaught(15), 'Cy B far hard'), 'untaught')[0]).toContain('about 1 more post if')
  // Bo could be taught "hard" only by giving up his later post.
  expect(warningsOf(planned(untaught(null), 'Cy B far hard', 'Bo B last easy'), 'untaught')[0]).toContain(
    'about 1 more post if'
  )
})

test('a crew that waits long for one member is named, and so is someone who travels alone', () => {
  const slow = planned(withCrew, 'Ann B near hard', 'Cy B near easy', 'Bo B far easy')
  expect(warningsOf(slow, 'crewWaits')[0]).toMatch(/^Van waits 3 h for Ann\./)
  expect(warningsOf(slow, 'alone')).toEqual(['1 person would travel alone: Bo.'])
  expect(warningsOf(planned(withCrew, 'Ann B near easy', 'Cy B near hard'), 'crewWaits')).toEqual([])
})

test('an idle crew is offered each site once, and told what its best would add', () => {
  const { problem, score } = planned(withCrew)
  const board = boardOf(problem, score)
  const sites = sitesForCrew(board, problem.crews.get('Van')!)
  expect(sites.map(({ post, obstacle }) => `${post.site.id} ${obstacle ?? 'open'}`).sort()).toEqual([
    'far open',
    'last open',
    'near open',
    'next noRoute'
  ])
  // After Ann's hour of training both arrive at 1.5 h. Each avoids 0.5 an hour for 10.5 h, of R = 7.
  expect(t(whyCrew(board, [], sites, [])[0])).toBe('Sent to its best site, near, it would raise the score by 1.5.')
})

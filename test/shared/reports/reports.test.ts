import { expect, test } from 'vitest'
import { coverageBySite, coverageByTask, starvedSites, suggestedMinimum } from '@shared/reports/coverage'
import { flowsOf } from '@renderer/plan/reports/flows'
import { formatGap } from '@shared/reports/gap'
import { headlineFacts, headlineOf, meanArrivalHours } from '@shared/reports/headline'
import { headCounts, journeysOf, scenarioSpans } from '@renderer/plan/reports/timeline'
import { trainingBy } from '@renderer/plan/reports/training'
import { translator } from '@shared/text/translate'
import { march, workedCase, workedPlan } from './worked-plan'

const { problem, score, clock } = workedPlan()

function headline({ problem, score, clock }) {
  return translator('en')(headlineOf(problem, headlineFacts(problem, score, clock), clock.timeZone, 'en'))
}

test('the headline gives posts, the site most short and the first arrival on the incident’s clock', () => {
  expect(score.violations).toEqual([])
  // Bo needs no training, but waits 2 h for Ann; the road takes 3 h.
  expect(headline(workedPlan())).toBe(
    '4 of 8 posts filled; Farm is 3 short, and 1 more site is short; first group arrives Tue 3 Mar 13:00'
  )
  expect(headlineFacts(problem, score, clock)).toMatchObject({ sent: 3, lastArrival: march(5, '11:00') })
})

test.each([
  [{}, 1],
  [{ unavailableIn: ['S1'] }, 1],
  [{ unavailableIn: ['S1', 'S2'] }, 0],
  [{ tasks: [] }, 0]
])('only someone who could be sent counts as idle: %j', (limits, idle) => {
  const theCase = workedCase()
  Object.assign(theCase.rescuers[3], { tasks: undefined }, limits)
  const plan = workedPlan(theCase)
  expect(headlineFacts(plan.problem, plan.score, plan.clock).idle).toBe(idle)
})

test('the headline says so when no one is sent, or needed', () => {
  expect(headline(workedPlan(workedCase(), 0))).toMatch(/^0 of 8 posts filled; Town is 4 short.*; no one is sent$/)
  expect(headline(workedPlan({ ...workedCase(), scenarios: [] }, 0))).toBe('No site needs anyone')
})

test('the mean arrival counts the wait for the group', () => {
  expect(meanArrivalHours(score)).toBeCloseTo((5 + 5 + 9 + 3) / 4, 9)
  expect(meanArrivalHours(workedPlan(workedCase(), 0).score)).toBeNull()
})

test('posts add up by site and by task', () => {
  const sites = coverageBySite(problem, score)
  const counts = ({ posts, filled, vacant }) => [posts, filled, vacant].join()
  expect(sites.map(counts)).toEqual(['4,3,1', '3,0,3', '1,1,0'])
  expect(sites[0].tasks.map(counts)).toEqual(['2,2,0', '2,1,1'])
  expect(coverageByTask(problem, sites).map(counts)).toEqual(['5,2,3', '3,2,1'])
})

test.each([
  ['scenario', { Crest: [2, 38, 5, 1], Ebb: [1, 4, 1, 0.375] }],
  ['task', { 'Boat crew': [1, 20, 2, 0.375], Medic: [2, 22, 4, 1] }],
  ['skill', { Swimming: [2, 30, 3, 0.625], 'First aid': [2, 12, 3, 0.75] }]
])('people, cost, hours and utility add up by %s', (kind, expected) => {
  const rows = trainingBy(kind, problem, score.assignments)
  const figures = rows.map(({ name, people, cost, hours, utility }) => [
    name,
    [people, cost, hours, utility].map((value) => +value.toFixed(9))
  ])
  expect(Object.fromEntries(figures)).toEqual(expected)
})

test('a site far below the others of its scenario is starved, and a minimum is offered that would help it', () => {
  expect(starvedSites(score)).toMatchObject([{ site: { id: 'farm' }, filled: 0, othersShare: 0.75 }])
  // Crest fills 3 of 7; nine tenths of that is 38.6%.
  expect(suggestedMinimum(problem, score)).toBe(0.35)
})

test('no minimum is offered when one as high is set, or when no site is starved', () => {
  const theCase = workedCase()
  theCase.settings.minimumCoverage = 0.35
  for (const { problem, score } of [workedPlan(theCase), workedPlan(workedCase(), 0)]) {
    expect(suggestedMinimum(problem, score)).toBeUndefined()
  }
})

test('flows count the people on each road', () => {
  expect(flowsOf(score.assignments)).toEqual([
    { origin: 'N', site: 'town', people: 2 },
    { origin: 'town', site: 'port', people: 1 },
    { origin: 'S', site: 'town', people: 1 }
  ])
})

test('the timeline follows each group through training, travel and the site, over night', () => {
  const journeys = journeysOf(problem, score.assignments, clock)
  expect(journeys[1]).toMatchObject({ origin: 'S', travel: [march(3, '11:00'), march(4, '09:00')] })
  expect(
    headCounts(journeys).map(({ moment, training, travel, onSite }) => [moment, training, travel, onSite])
  ).toEqual([
    [march(3, '08:00'), 3, 0, 0],
    [march(3, '10:00'), 1, 2, 0],
    [march(3, '11:00'), 0, 3, 0],
    [march(3, '13:00'), 0, 1, 2],
    [march(4, '09:00'), 0, 0, 3],
    [march(5, '08:00'), 1, 0, 0],
    [march(5, '09:00'), 0, 1, 0],
    [march(5, '11:00'), 0, 0, 1],
    [march(7, '08:00'), 0, 0, 0]
  ])
})

test('a scenario ends when the next begins', () => {
  const theCase = workedCase()
  theCase.scenarios[1].start = '2026-03-04T12:00'
  const { problem, clock } = workedPlan(theCase)
  expect(scenarioSpans(problem, clock)[0]).toEqual([march(3, '08:00'), march(4, '12:00')])
})

test('a gap is rounded up, never down', () => {
  expect([0, 1e-12, 1e-8, 0.0001, 0.000123, 0.0401, 0.301].map(formatGap)).toEqual([
    '0%',
    '0%',
    '0.0001%',
    '0.01%',
    '0.013%',
    '4.1%',
    '31%'
  ])
})

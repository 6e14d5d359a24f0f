import { expect, test } from 'vitest'
import { problemOf } from '@shared/model/problem'
import { scenarioBalances, taskBalances } from '@renderer/setup/changes/balance'
import { setupWarnings } from '@shared/setup/warnings'
import { translator } from '@shared/text/translate'
import { paperCase, smallCase } from '../../support/cases'
import { handProblem } from '../../support/hand-case'

const warningsOf = (change) => setupWarnings(handProblem(change)).map((warning) => translator('en')(warning))
const everyone = (change) => (document) => document.rescuers.forEach((person) => Object.assign(person, change))

test('a sound case has no warnings', () => {
  expect(setupWarnings(handProblem())).toEqual([])
  expect(setupWarnings(problemOf(paperCase()))).toEqual([])
  expect(setupWarnings(problemOf(smallCase()))).toEqual([])
})

test.each([
  ['no travel time leads to it', (d) => delete d.scenarios[0].travelHours.B.far, /^No one can reach far: enter/],
  [
    'the trip takes the whole limit',
    (d) => (d.scenarios[0].travelHours.B.far = 12),
    /^No one can reach far: .* 3 days/
  ],
  ['everyone declines it', everyone({ declinedSites: ['far'] }), /^No one can reach far: nobody/],
  ['no one may leave the site before', (d) => (d.scenarios[0].sites[0].redispatchLimit = 0), /^No one can reach next/],
  ['no one will be redispatched', everyone({ redispatch: false }), /^No one can reach next: nobody/],
  // Bo is ready for "easy", and needs an hour for "hard".
  [
    'one task’s training is too long',
    (d) => (d.scenarios[0].travelHours.B.far = 11.5),
    /^hard will stay vacant at far/
  ],
  ['it asks for no one', (d) => (d.scenarios[0].sites[1].demand = {}), /^No one will be sent to far/]
])('a site is named when %s', (_, change, expected) => {
  expect(warningsOf(change)).toEqual([expect.stringMatching(expected)])
})

test('a task that no one may take is named with its posts', () => {
  expect(warningsOf(everyone({ tasks: ['easy'] }))).toEqual(['No one may take hard, so its 4 posts will stay vacant.'])
})

test('a budget below the cheapest training is named, and one that reaches it is not', () => {
  expect(warningsOf((d) => (d.settings.budget = 9))).toEqual([expect.stringMatching(/9 pays for no one.*costs 10\./)])
  expect(warningsOf((d) => (d.settings.budget = 10))).toEqual([])
})

test('a budget that trains under a twentieth of those who are needed is too small to matter', () => {
  const crowd = (budget) => (d) => {
    d.settings.budget = budget
    d.settings.maxResponseDays = 4
    d.scenarios[0].sites[0].demand.easy = 500
    d.rescuers = Array.from({ length: 100 }, (_, at) => ({ ...d.rescuers[0], id: `R${at}` }))
  }
  expect(warningsOf(crowd(45))).toEqual([expect.stringContaining('at most 4 people')])
  expect(warningsOf(crowd(50))).toEqual([])
})

test('people at a base with no route, and a scenario that starts too early, are named', () => {
  const warnings = warningsOf((d) => {
    d.bases.push({ id: 'C', name: 'Island' })
    d.rescuers.push({ ...d.rescuers[0], id: 'Cy', base: 'C' })
    d.schedule = { start: '2026-04-02T08:00', timeZone: 'UTC' }
    d.scenarios[1].start = '2026-04-01T08:00'
  })
  expect(warnings).toEqual([expect.stringContaining('people at Island'), expect.stringMatching(/^S2: the start/)])
})

test('a case with no people or no posts gets one warning', () => {
  expect(warningsOf((d) => (d.rescuers = []))).toEqual([expect.stringContaining('no people')])
  expect(warningsOf((d) => (d.scenarios = []))).toEqual([expect.stringContaining('nothing to plan')])
})

test('the paper’s scenarios are short by the 91 posts that its best plan leaves vacant', () => {
  expect(scenarioBalances(problemOf(paperCase()))).toMatchObject([
    { posts: 110, fromBases: 80, byRedispatch: 0, short: 30 },
    { posts: 221, fromBases: 120, byRedispatch: 40, short: 61 }
  ])
})

test('someone who can come from a base or by redispatch is counted once', () => {
  const problem = handProblem((d) => (d.scenarios[2].sites[0].demand.easy = 4))
  expect(scenarioBalances(problem)[2]).toMatchObject({ posts: 5, fromBases: 2, byRedispatch: 2, short: 3 })
})

test('a scenario is short if too few people may take one of its tasks', () => {
  const onePerPerson = (d) => (d.scenarios[0].sites.forEach((site) => (site.demand = { hard: 1 })), d)
  expect(scenarioBalances(handProblem(onePerPerson))[0]).toMatchObject({ posts: 2, short: 0 })
  const annMayNot = handProblem((d) => (onePerPerson(d).rescuers[0].tasks = ['easy']))
  expect(scenarioBalances(annMayNot)[0]).toMatchObject({ posts: 2, fromBases: 2, short: 1 })
})

test('people are counted for a task by the training that they need', () => {
  expect(taskBalances(handProblem((d) => (d.settings.hoursPerDay = 2)))).toMatchObject([
    { posts: 4, ready: 1, withinDay: 1, later: 0 },
    { posts: 4, ready: 0, withinDay: 1, later: 1 }
  ])
})

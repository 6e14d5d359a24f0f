import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { clockOf } from '@shared/model/clock'
import { problemOf } from '@shared/model/problem'
import { headlineFacts, meanArrivalHours } from '@shared/reports/headline'
import { postingsOf } from '@shared/reports/postings'
import { planWarnings } from '@shared/reports/warnings'
import { scenarioBalances, taskBalances } from '@renderer/setup/changes/balance'
import { setupWarnings } from '@shared/setup/warnings'
import { aboard, at, harbourCase, HARBOUR_POSTS, sent, stamp } from '../../support/harbour'

function scored(posts = HARBOUR_POSTS, change?) {
  const theCase = harbourCase(change)
  const problem = problemOf(theCase)
  return { problem, score: checkPlan(problem, posts), clock: clockOf(theCase) }
}
const setupKeys = (change?) => setupWarnings(problemOf(harbourCase(change))).map(({ key }) => key)

test('a boat with three people is one post, and someone on leave is not idle', () => {
  const { problem, score, clock } = scored()
  expect(score.violations).toEqual([])
  expect(headlineFacts(problem, score, clock)).toMatchObject({ posts: 5, filled: 4, sent: 8, idle: 3 })
})

test('the mean arrival weighs a boat as one post', () => {
  const late = (c) => (c.rescuers[9].availableFrom = at('08:00'))
  expect(meanArrivalHours(scored([...aboard('Red', 'quay'), sent('Ida', 'quay', 'sand')], late).score)).toBe(2)
})

test('a post ends after the most hours, or in time for the way home, whether planned or under way', () => {
  const begun = (c) =>
    (c.underway = ['Ida', 'Jo'].map((id) => ({
      ...sent(id, 'quay', 'sand'),
      departure: at('06:00'),
      arrival: at('07:00')
    })))
  for (const { problem, score, clock } of [scored(), scored([], begun)]) {
    const sandbags = postingsOf(problem, score.moves, clock).filter(({ task }) => task === 'sand')
    expect(sandbags.map(({ until }) => until)).toEqual(['11:00', '14:00'].map((time) => Date.parse(stamp(time))))
  }
})

test('a crew task is warned of only where no crew can take it', () => {
  expect(setupKeys()).toEqual([])
  expect(setupKeys((c) => c.crews.forEach((crew) => delete crew.equipment))).toContain('warnings.noCrewForTask')
  const lapsing = (c) => {
    c.scenarios[1].sites[0].demand.sand = 1
    for (const helm of [0, 3]) c.rescuers[helm].qualifiedUntil = { helm: at('20:00') }
  }
  expect(setupKeys(lapsing)).toEqual(['warnings.crewsOutOfReach'])
})

test('the situation counts crews for a crew task, and nobody who is away', () => {
  const { problem } = scored()
  expect(taskBalances(problem)[3]).toMatchObject({ posts: 3, ready: 2 })
  expect(scenarioBalances(problem)).toMatchObject([
    { fromBases: 11, short: 0 },
    { fromBases: 10, byRedispatch: 0, short: 0 }
  ])
})

test('a boat is not told to leave without the helm that it waits for', () => {
  const warningsIfLate = (member: number) => {
    const { problem, score } = scored(HARBOUR_POSTS, (c) => (c.rescuers[member].availableFrom = at('10:00')))
    return planWarnings(problem, score).map(({ key }) => key)
  }
  expect(warningsIfLate(0)).not.toContain('plan.check.crewWaits')
  expect(warningsIfLate(2)).toContain('plan.check.crewWaits')
})

test('the night shift is not said to stay home while a learner is sent by day', () => {
  const teaching = (c) => {
    c.skills[2].teachFrom = 0
    c.rescuers[10].levels = {}
    c.rescuers.splice(6, 3)
  }
  const keysWith = (posts) => {
    const { problem, score } = scored(posts, teaching)
    return planWarnings(problem, score).map(({ key }) => key)
  }
  expect(keysWith(HARBOUR_POSTS)).not.toContain('plan.check.learners')
  expect(keysWith(HARBOUR_POSTS.slice(0, 5))).toContain('plan.check.learners')
})

import { describe, expect, test } from 'vitest'
import { checkPlan, describeViolation } from '@shared/model/check'
import { travelGroups } from '@shared/model/groups'
import { redispatchSaving } from '@shared/model/score'
import { translator } from '@shared/text/translate'
import { handProblem, pins, posts } from '../../support/hand-case'

const VALID = ['Ann B near easy', 'Ann near next hard', 'Bo B near hard']

function faults(lines: string[], change?, options?) {
  const { violations } = checkPlan(handProblem(change), posts(...lines), options)
  return violations.map((violation) => translator('en')(describeViolation(violation)))
}

describe('a plan worked out by hand', () => {
  const problem = handProblem()
  const verdict = checkPlan(problem, posts(...VALID))

  test('keeps every rule', () => expect(verdict.violations).toEqual([]))

  test('has the fitness of its posts, filled and vacant', () => {
    // S1: penalties span 0 to 20, utilities 0 to 0.4375. Two posts on day 0 at "near"; "far" is vacant and scores 0.
    const first = 0.6 * (1 + 1) + (0.4 * (0.25 + 0.0625)) / 0.4375
    // S2: Ann arrives on day 0, and learns from 0.5 to 0.875.
    const second = 0.6 + (0.4 * 0.1875) / 0.4375
    expect(verdict.fitness).toBeCloseTo(first + second, 12)
    expect(checkPlan(problem, []).fitness).toBeCloseTo(0.6 * 2 * 0.5, 12)
  })

  test('has the totals of each scenario', () => {
    const totals = verdict.scenarios.map((one) => [
      one.trainingHours,
      one.cost,
      one.utility,
      one.responsePenalty,
      one.vacancyPenalty
    ])
    expect(totals).toEqual([
      [2, 20, 0.3125, 0, 40],
      [1, 10, 0.1875, 0, 10],
      [0, 0, 0, 0, 20]
    ])
  })

  test('saves the training that the redispatched would need afresh', () => {
    expect(redispatchSaving(problem, verdict.assignments)).toEqual({ posts: 1, hours: 3 - 1, cost: 30 - 10 })
  })

  test('scores the same in any order', () => {
    expect(checkPlan(problem, posts(...VALID).reverse()).fitness).toBe(verdict.fitness)
  })
})

test('a redispatched person needs no second training for the same task', () => {
  const { assignments } = checkPlan(handProblem(), posts('Ann B near hard', 'Ann near next hard'))
  expect(assignments.map((post) => post.trainingHours)).toEqual([3, 0])
})

test('practice stops counting at the optimal number', () => {
  const problem = handProblem((c) => (c.rescuers[0].practices = 9))
  expect(checkPlan(problem, posts('Ann B near hard')).totals.trainingHours).toBe(1.5)
})

test('a response of exactly one day belongs to the next day', () => {
  const { assignments } = checkPlan(handProblem(), posts('Ann B last hard'))
  expect(assignments[0]).toMatchObject({ responseHours: 4, day: 1, penalty: 5 })
})

test('a post reached past the end of the curve costs the vacancy penalty', () => {
  const { assignments } = checkPlan(handProblem(), posts('Ann B far easy'))
  expect(assignments[0]).toMatchObject({ day: 2, penalty: 20 })
})

test('scales of zero width score nothing', () => {
  const problem = handProblem((c) => {
    for (const rescuer of c.rescuers) rescuer.levels.H = 1
    for (const site of c.scenarios.flatMap((scenario) => scenario.sites)) site.penalty = { byDay: [7], vacancy: 7 }
  })
  expect(checkPlan(problem, posts(...VALID)).fitness).toBe(0)
})

test('ids that every object inherits are ordinary ids', () => {
  const problem = handProblem((c) => {
    c.bases.push({ id: 'constructor', name: '' })
    c.tasks.push({ id: 'toString', name: '' })
    c.skills.push({ id: 'valueOf', name: '', difficulty: 0.5, costPerHour: 1 })
    c.rescuers.push({ ...c.rescuers[0], id: 'hasOwnProperty', base: 'constructor' })
  })
  expect(checkPlan(problem, posts(...VALID))).toMatchObject({ violations: [], totals: { cost: 30 } })
})

describe('travel groups', () => {
  const groupsOf = (travel: number) => {
    const problem = handProblem((c) => (c.scenarios[0].travelHours.B.near = travel))
    const groups = travelGroups(checkPlan(problem, posts('Ann B near hard', 'Bo B near easy')).assignments)
    return groups.map((group) => [group.members.map((one) => one.rescuer), group.departureHours, group.arrivalHours])
  }

  test('people who respond on one day leave when the last is ready', () => {
    expect(groupsOf(0.5)).toEqual([[['Ann', 'Bo'], 3, 3.5]])
  })

  test('nobody waits for someone who responds a day later', () => {
    expect(groupsOf(2)).toEqual([
      [['Bo'], 0, 2],
      [['Ann'], 3, 5]
    ])
  })
})

test.each([
  ['two posts in a scenario', [...VALID, 'Bo B far easy'], undefined, 'Rule 1: Bo holds two posts in S1'],
  ['one post listed twice', [...VALID, VALID[2]], undefined, 'Rule 1: Bo holds two posts in S1'],
  ['a second tour', [...VALID, 'Bo B last easy'], undefined, 'Rule 1: Bo skips a scenario'],
  [
    'a start away from the base',
    ['Ann B near easy', 'Bo near next easy'],
    undefined,
    'Rule 1: Bo cannot leave for next'
  ],
  [
    'a move with no travel time',
    ['Ann B near easy', 'Bo B next easy'],
    undefined,
    'Rule 2: Bo has no route from B to next'
  ],
  ['a late response', ['Ann B far hard', 'Bo B near hard'], undefined, 'Rule 3: Ann needs 13 h'],
  [
    'a response exactly at the limit',
    ['Ann B far easy', 'Bo B near hard'],
    (c) => (c.scenarios[0].travelHours.B.far = 11),
    'Rule 3: Ann needs 12 h'
  ],
  [
    'more people than posts',
    ['Ann B near easy', 'Bo B near easy'],
    undefined,
    'Rule 4: near gets 2 for easy, but its demand is 1'
  ],
  [
    'too many going on',
    [...VALID, 'Bo near next easy'],
    undefined,
    'Rule 4: 2 go on from near, but its redispatch limit is 1'
  ],
  ['overspending', VALID, (c) => (c.settings.budget = 29.99), 'Rule 5: Training costs 30, but the budget is 29.99'],
  [
    'overspending by a hair',
    VALID,
    (c) => (c.settings.budget = 29.9999),
    'Rule 5: Training costs 30, but the budget is 29.9999'
  ],
  ['a task without a licence', VALID, (c) => (c.rescuers[1].tasks = ['easy']), 'Rule 6: Bo may not take the task hard'],
  ['any task for someone with none', VALID, (c) => (c.rescuers[1].tasks = []), 'Rule 6: Bo may not take'],
  ['a declined site', VALID, (c) => (c.rescuers[1].declinedSites = ['near']), 'Rule 6: Bo has declined near'],
  ['a scenario off duty', VALID, (c) => (c.rescuers[0].unavailableIn = ['S2']), 'Rule 6: Ann is unavailable in S2'],
  ['an unwanted redispatch', VALID, (c) => (c.rescuers[0].redispatch = false), 'Rule 6: Ann has declined redispatch'],
  ['a missing pin', VALID, (c) => (c.pins = pins('Bo near easy')), 'Rule 8: Bo is pinned to easy at near'],
  ['a missing pin that is listed twice', VALID, (c) => (c.pins = pins('Bo near easy', 'Bo near easy')), 'Rule 8: Bo'],
  ['an unknown rescuer', [...VALID, 'Cy B far easy'], undefined, 'assignments[3]: unknown rescuer “Cy”']
])('%s is the one fault named', (_, lines, change, expected) => {
  expect(faults(lines, change)).toEqual([expect.stringContaining(expected)])
})

test('a site under the wrong scenario is named', () => {
  const assignments = posts(...VALID).map((post, at) => (at ? post : { ...post, scenario: 'S2' }))
  expect(checkPlan(handProblem(), assignments).violations).toMatchObject([
    { rule: 0, cause: { params: { cause: { key: 'rules.wrongScenario' } } } }
  ])
})

test('a budget may be spent to the last unit', () => {
  expect(faults(VALID, (c) => (c.settings.budget = 30))).toEqual([])
})

test('a shortfall breaks rule 9 only when a plan with less exists', () => {
  const half = (c) => (c.settings.minimumCoverage = 0.5)
  expect(checkPlan(handProblem(half), posts(...VALID)).shortfall).toBe(2)
  expect(faults(VALID, half, { leastShortfall: 2 })).toEqual([])
  expect(faults(VALID, half, { leastShortfall: 0 })).toEqual([
    expect.stringContaining('Rule 9: far gets 0, below its minimum coverage of 1'),
    expect.stringContaining('Rule 9: last gets 0')
  ])
})

describe('rule 10', () => {
  const fillable = (change?) =>
    faults(['Bo B near hard'], change).map((text) => /Rule 10: A post for (.*) is vacant/.exec(text)![1])

  test('names each post that an idle person could reach in time', () => {
    expect(fillable().sort()).toEqual(['easy at far', 'easy at last', 'easy at near', 'hard at last'])
  })

  test('asks for nothing that the budget or willingness forbids', () => {
    expect(fillable((c) => (c.settings.budget = 19))).toEqual([])
    expect(
      fillable((c) => Object.assign(c.rescuers[0], { tasks: ['easy'], declinedSites: ['near'], unavailableIn: ['S3'] }))
    ).toEqual(['easy at far'])
  })
})

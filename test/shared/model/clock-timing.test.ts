import { describe, expect, test } from 'vitest'
import { formatOf } from '@shared/model/case-format'
import { checkPlan, describeViolation } from '@shared/model/check'
import { travelGroups } from '@shared/model/groups'
import { problemOf } from '@shared/model/problem'
import { parseCase } from '@main/input/read-case'
import { planOf } from '@shared/model/score'
import { timesIn } from '@shared/model/time'
import { translator } from '@shared/text/translate'
import { floodFile, loadCase } from '../../support/cases'
import { begun, clockDocument, clockProblem, withCrew } from '../../support/clock-case'
import { handDocument, pins, posts } from '../../support/hand-case'

const moves = (...lines: string[]) => posts(...lines).map((post) => ({ ...post, task: post.task ?? null }))
const verdictOn = (lines: string[], change?) => checkPlan(clockProblem(change), moves(...lines))
const timesOf = (lines: string[], change?) =>
  planOf(verdictOn(lines, change), 'manual', null).assignments.map(
    ({ departure, arrival }) => `${departure!.slice(8, 16)} ${arrival!.slice(8, 16)}`
  )
const faults = (lines: string[], change?) =>
  verdictOn(lines, change)
    .violations.filter(({ rule }) => rule !== 10)
    .map((violation) => translator('en')(describeViolation(violation)))

test('a first aid post in the flood, on the night when summer time begins, has the figures worked out by hand', () => {
  const problem = problemOf(loadCase(floodFile('flood')))
  const origin = problem.rescuers.get('R8')!.base
  const verdict = checkPlan(problem, [{ rescuer: 'R8', scenario: 'S2', origin, site: 'S2-3', task: 'medic' }])
  expect(verdict.totals.trainingHours).toBeCloseTo(1.5165, 4)
  expect(problem.scales[0].penalty.high).toBeCloseTo(70.3, 9)
  expect(verdict.fitness).toBeCloseTo(16.65 / 70.3, 9)
  expect(planOf(verdict, 'manual', null).assignments).toMatchObject([
    { departure: '2027-03-28T06:50+02:00', arrival: '2027-03-28T08:00+02:00' }
  ])
})

describe('times', () => {
  test('whoever is ready leaves at once, and a learner with the next wave', () => {
    const lines = ['Ann B near hard', 'Cy B near easy']
    expect(timesOf(lines, (c) => (c.settings.waveHours = 2))).toEqual(['10T10:00 10T10:30', '10T06:00 10T06:30'])
    // Cy spares "near" 11.5 of its 12 hours, and Ann 8.5, at 0.5 an hour.
    expect(verdictOn(lines).fitness).toBeCloseTo((0.5 * (11.5 + 8.5)) / 7, 12)
    expect(travelGroups(verdictOn(lines).moves)).toHaveLength(2)
  })

  test('training stops for the night, and travel does not', () => {
    const change = (c) => Object.assign(c.settings, { hoursPerDay: 2 }) && (c.scenarios[2].noticeHours = 24)
    expect(timesOf(['Ann B last hard'], change)).toEqual(['11T07:00 11T08:00'])
  })

  test('with notice, people arrive as the period begins', () => {
    expect(timesOf(['Cy B last hard'], (c) => (c.scenarios[2].noticeHours = 4))).toEqual(['11T05:00 11T06:00'])
  })

  test('people rest after a post, and go out from their base again after sitting one out', () => {
    expect(timesOf(['Cy B near easy', 'Cy near next easy'], (c) => (c.scenarios[1].restHours = 8))[1]).toBe(
      '11T02:00 11T04:00'
    )
    expect(faults(['Cy B near easy', 'Cy B last easy'])).toEqual([])
  })

  test('nobody sets out before now, or before they are available', () => {
    const change = (c) => {
      c.schedule.now = '2027-01-10T09:10'
      c.rescuers[1].availableFrom = '2027-01-10T12:00+01:00'
    }
    expect(timesOf(['Bo B near easy', 'Cy B near hard'], change)).toEqual(['10T11:00 10T11:30', '10T09:10 10T09:40'])
  })

  test('a repeated hour means the first, unless it has an offset', () => {
    const { momentOf } = timesIn('Europe/Berlin')
    expect(momentOf('2026-10-25T02:30')).toBe(Date.UTC(2026, 9, 25, 0, 30))
    expect(momentOf('2026-10-25T02:30+01:00')).toBe(Date.UTC(2026, 9, 25, 1, 30))
  })
})

test.each([
  [
    ['Cy B far easy'],
    (c) => (c.settings.minimumStayHours = 2),
    'Rule 3: Cy would reach far at 2027-01-10 16:00, too late'
  ],
  [
    ['Cy B near easy', 'Cy next last easy'],
    undefined,
    'Rule 1: Cy cannot leave for last from the origin next, being at B'
  ],
  [
    ['Cy B near easy', 'Cy B last easy'],
    (c) => (c.rescuers[2].redispatch = false),
    'Rule 6: Cy has declined redispatch'
  ],
  [['Ann B near easy'], (c) => (c.skills[0].teachFrom = 0.1), 'Rule 6: Ann is below the standard of easy in H'],
  [['Bo B near hard'], (c) => (c.skills[0].teachFrom = 1), 'Rule 6: Bo is below the standard of hard in H'],
  [['Cy B near hard'], (c) => (c.underway = [begun('Cy', 'far', 'easy')]), 'Rule 1: Cy is already under way in S1'],
  [
    ['Cy B near easy'],
    (c) => (c.underway = [begun('Bo', 'near', 'easy')]),
    'its demand less the people under way is 0'
  ],
  [
    ['Bo B near hard'],
    (c) => {
      c.settings.budget = 15
      c.underway = [begun('Ann', 'near', 'easy')]
    },
    'leaves 5 of the budget'
  ],
  [['Bo B near'], undefined, 'Rule 11: Bo goes to near without a task'],
  [['Cy B near easy'], withCrew, 'Rule 11: Van goes to near without Ann'],
  [['Ann B near', 'Cy B near'], withCrew, 'Rule 11: Van goes to near without filling any post'],
  [['Ann B near', 'Cy B far easy'], withCrew, 'Rule 11: Van is split between near and far'],
  [['Ann B near', 'Cy B near easy', 'Ann near next', 'Cy near next easy'], withCrew, 'Rule 4: 2 go on from near']
])('%j has one fault: %#', (lines, change, expected) => {
  expect(faults(lines, change)).toEqual([expect.stringContaining(expected)])
})

describe('a crew', () => {
  test('waits for its slowest learner, but not for a spare to learn', () => {
    expect(timesOf(['Ann B near hard', 'Cy B near easy'], withCrew)).toEqual(Array(2).fill('10T09:00 10T09:30'))
    expect(timesOf(['Ann B near', 'Cy B near easy'], withCrew)).toEqual(Array(2).fill('10T06:00 10T06:30'))
  })

  test('is a group of its own', () => {
    const { moves } = verdictOn(['Ann B near', 'Cy B near hard', 'Bo B near easy'], withCrew)
    expect(travelGroups(moves).map(({ members }) => members.map(({ rescuer }) => rescuer))).toEqual([
      ['Ann', 'Cy'],
      ['Bo']
    ])
  })

  test('leaves behind a member who may not go, until it next sets out from its base', () => {
    const change = (c) => withCrew(c) ?? (c.rescuers[0].unavailableIn = ['S1'])
    expect(faults(['Cy B near easy', 'Cy near next easy'], change)).toEqual([])
    expect(faults(['Cy B near easy', 'Cy B last easy'], change)).toEqual([expect.stringContaining('without Ann')])
  })
})

describe('what is under way', () => {
  test('holds a post and counts towards the minimums, until the person leaves', () => {
    const outcome = (more) => {
      const change = (c) => {
        c.settings.minimumPerTask = 1
        c.underway = [begun('Bo', 'near', 'easy', more)]
      }
      const { shortfall, totals, fitness } = verdictOn([], change)
      return [shortfall, totals.posts, fitness]
    }
    expect(outcome({})).toEqual([7, 7, 0])
    expect(outcome({ left: '2027-01-10T09:00' })).toEqual([8, 8, 0])
  })

  test('is judged by no rule, has taught the person, and satisfies a pin', () => {
    const change = (c) => {
      Object.assign(c, { underway: [begun('Ann', 'near', 'hard')], pins: pins('Ann near hard') })
      c.scenarios[0].travelHours = {}
      c.rescuers[0].unavailableIn = ['S1']
    }
    expect(faults(['Ann near next hard'], change)).toEqual([])
    expect(verdictOn(['Ann near next hard'], change).totals.trainingHours).toBe(0)
  })

  test('a period that has ended has no minimums', () => {
    const change = (c) => {
      c.settings.minimumCoverage = 1
      c.schedule.now = '2027-01-10T18:00'
    }
    expect(verdictOn([], change).shortfall).toBe(4)
  })
})

describe('a case', () => {
  test.each([
    [(c) => (c.scenarios[0].end = '2027-01-10T19:00'), /scenarios\[1\].start \(S2\): .*“S1” ends .*overlap/],
    [(c) => (c.scenarios[0].end = '2027-01-10T05:00'), /scenarios\[0\].end \(S1\): .*not after the start/],
    [(c) => (c.scenarios[1].start = '2027-01-10T05:00'), /scenarios\[1\].start \(S2\): .*overlap/],
    [(c) => (c.underway = [begun('Di', 'near', 'easy')]), /underway\[0\].rescuer: unknown rescuer “Di”/],
    [
      (c) => (c.underway = [begun('Bo', 'near', 'easy', { arrival: '2027-01-10T05:00' })]),
      /underway\[0\].arrival: .*before the departure/
    ],
    [
      (c) => (c.underway = [begun('Bo', 'near', 'easy'), begun('Bo', 'far', 'easy')]),
      /underway\[1\]: “Bo” is under way twice/
    ],
    [(c) => (c.rescuers[0].crew = 'Van'), /rescuers\[0\].crew \(Ann\): unknown crew “Van”/],
    [(c) => withCrew(c) ?? (c.crews[0].leader = 'Bo'), /crews\[0\].leader \(Van\): .*not a member/],
    [
      (c) => Object.assign(c.schedule, { timeZone: 'Europe/Berlin', now: '2027-03-28T02:30' }),
      /schedule.now: .*does not exist/
    ],
    [(c) => delete c.schedule, /schedule: clock timing needs a schedule/],
    [(c) => delete c.settings.timing, /scenarios\[2\].end \(S3\): this needs clock timing/]
  ])('with a mistake is refused by name: %#', (change, expected) => {
    expect(() => clockProblem(change)).toThrow(expected)
  })

  test('of format 1 ignores the fields of format 2, whatever they hold', () => {
    const document = handDocument()
    Object.assign(document, { crews: 'none', underway: 7 })
    Object.assign(document.settings, { timing: 'clock', minimumPerTask: 3, waveHours: -1, minimumStayHours: '' })
    Object.assign(document.scenarios[0], { end: 'dawn', weight: 'heavy', restHours: null, noticeHours: 4 })
    Object.assign(document.rescuers[0], { crew: 4, availableFrom: 'soon' })
    Object.assign(document.tasks[0], { urgency: 9 })
    Object.assign(document.skills[0], { teachFrom: 1 })
    expect(parseCase(document)).toEqual(parseCase(handDocument()))
  })

  test('needs format 2 only if it uses a field of that format', () => {
    expect(
      [{ ...handDocument(), format: 2 }, clockDocument()].map((document) => formatOf(parseCase(document)))
    ).toEqual([1, 2])
  })
})

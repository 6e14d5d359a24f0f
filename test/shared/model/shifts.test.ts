import { describe, expect, test } from 'vitest'
import { formatOf } from '@shared/model/case-format'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { parseCase, readCase } from '@main/input/read-case'
import { planOf } from '@shared/model/score'
import { countyFile, loadCase } from '../../support/cases'
import { begun, clockDocument, clockProblem, withCrew } from '../../support/clock-case'
import { handDocument, posts } from '../../support/hand-case'

// The case is that of clock-case.ts. The curves of "near", "next" and "last" rise by 0.5 an hour, and R is 7.
const [ANN, BO, CY] = [0, 1, 2]
const shiftProblem = (change) =>
  clockProblem((c) => {
    c.format = 3
    change(c)
  })
const verdictOn = (lines: string[], change) =>
  checkPlan(
    shiftProblem(change),
    posts(...lines).map((post) => ({ ...post, task: post.task ?? null }))
  )
const faultsOf = ({ violations }) => violations.filter(({ rule }) => rule !== 10)
const isAllowed = (lines: string[], change) => faultsOf(verdictOn(lines, change)).length === 0

/** The departure, arrival and end of each assignment of a valid plan, from the day of the month on. */
function timesOf(lines: string[], change) {
  const verdict = verdictOn(lines, change)
  expect(faultsOf(verdict)).toEqual([])
  return planOf(verdict, 'manual', null).assignments.map(({ departure, arrival, until }) =>
    [departure, arrival, until].map((time) => time!.slice(8, 16)).join(' ')
  )
}

/** Absences written as "10T08:00 10T17:00", in January. */
const away = (...spans: string[]) =>
  spans.map((span) => span.split(' ')).map(([from, until]) => ({ from: `2027-01-${from}`, until: `2027-01-${until}` }))
const cyAway =
  (...spans: string[]) =>
  (c) =>
    (c.rescuers[CY].away = away(...spans))

/** A crew of Bo and Cy with a boat. Only Cy is ready for "hard", and both are for "easy". */
function withBoat(c) {
  c.tasks.push({ id: 'boat', name: 'boat', standards: {}, roles: { easy: 1, hard: 1 }, equipment: 'hull' })
  c.crews = [{ id: 'Van', name: 'Van', equipment: ['hull'] }]
  for (const at of [BO, CY]) c.rescuers[at].crew = 'Van'
  c.scenarios[0].sites[0].demand.boat = 1
}
const all =
  (...changes) =>
  (c) =>
    changes.forEach((change) => change(c))

describe('in the county', () => {
  const problem = problemOf(loadCase(countyFile('county')))
  const sandbags = (people, scenario: string) =>
    people.map(({ id, base }) => ({ rescuer: id, scenario, origin: base, site: `${scenario}-3`, task: 'sand' }))

  test('a crew that works the day cannot be planned for the night', () => {
    const crew = problem.case.rescuers.filter((one) => one.crew === 'Works1')
    const [day, night] = [sandbags(crew, 'S1'), sandbags(crew, 'S2')]
    const faults = [day, night, [...day, ...night]].map((plan) => faultsOf(checkPlan(problem, plan)).length > 0)
    expect(faults).toEqual([false, false, true])
  })

  test('someone with a day job cannot serve the day, and serves the whole night', () => {
    const worker = problem.case.rescuers.find(
      (one) => !one.crew && one.levels.sand && one.away?.[0].from === '2027-03-09T08:00'
    )
    expect(faultsOf(checkPlan(problem, sandbags([worker], 'S1')))).not.toEqual([])
    const night = checkPlan(problem, sandbags([worker], 'S2'))
    expect(faultsOf(night)).toEqual([])
    expect(planOf(night, 'manual', null).assignments).toMatchObject([
      { arrival: '2027-03-09T18:00-06:00', until: '2027-03-10T06:00-06:00' }
    ])
  })
})

describe('absences', () => {
  test('a post ends in time for the way home, and earns only its hours', () => {
    const change = cyAway('10T14:00 10T20:00')
    expect(timesOf(['Cy B near easy'], change)).toEqual(['10T06:00 10T06:30 10T13:30'])
    expect(verdictOn(['Cy B near easy'], change).fitness).toBeCloseTo((0.5 * 7) / 7, 12)
  })

  test('the window is the longest piece, and the first of equals', () => {
    expect(timesOf(['Cy B near easy'], cyAway('10T09:00 10T11:00'))).toEqual(['10T11:00 10T11:30 10T18:00'])
    expect(timesOf(['Cy B near easy'], cyAway('10T11:00 10T13:00'))).toEqual(['10T06:00 10T06:30 10T10:30'])
  })

  test('overlapping absences count as one', () => {
    const change = cyAway('10T08:00 10T09:00', '10T05:00 10T13:00', '10T12:00 10T15:00')
    expect(timesOf(['Cy B near easy'], change)).toEqual(['10T15:00 10T15:30 10T18:00'])
  })

  test('someone who is away throughout takes no post', () => {
    expect(isAllowed(['Cy B near easy'], cyAway('10T06:00 10T18:00'))).toBe(false)
  })

  test('a member who is away for any of it stays behind, and the crew does not wait', () => {
    const change = all(withCrew, (c) => (c.rescuers[ANN].away = away('10T06:00 10T07:00')))
    expect(timesOf(['Cy B near easy'], change)).toEqual(['10T06:00 10T06:30 10T18:00'])
    expect(isAllowed(['Ann B near', 'Cy B near easy'], change)).toBe(false)
  })

  test('absences of a member that only touch the scenario narrow the window of the whole crew', () => {
    const change = all(withCrew, (c) => {
      c.scenarios[2].noticeHours = 4
      c.rescuers[ANN].away = away('11T01:00 11T06:00', '11T18:00 11T20:00')
    })
    expect(timesOf(['Ann B last', 'Cy B last easy'], change)).toEqual(Array(2).fill('11T06:00 11T07:00 11T17:00'))
  })

  test('a crew waits for its own absence to end', () => {
    const change = all(withCrew, (c) => (c.crews[0].away = away('10T02:00 10T09:00')))
    expect(timesOf(['Ann B near', 'Cy B near easy'], change)).toEqual(Array(2).fill('10T09:00 10T09:30 10T18:00'))
  })
})

describe('most hours', () => {
  test('they count from the arrival, and the end is rounded down to the minute', () => {
    const change = (c) => (c.rescuers[CY].maxHours = 4.01)
    expect(timesOf(['Cy B near easy'], change)).toEqual(['10T06:00 10T06:30 10T10:30'])
    expect(verdictOn(['Cy B near easy'], change).fitness).toBeCloseTo((0.5 * 4.01) / 7, 12)
  })

  test('those of a spare end the post for the whole crew', () => {
    const change = all(withCrew, (c) => (c.rescuers[ANN].maxHours = 3))
    expect(timesOf(['Ann B near', 'Cy B near easy'], change)).toEqual(Array(2).fill('10T06:00 10T06:30 10T09:30'))
  })

  test('they must be more than the minimum stay', () => {
    const limited = (hours: number) => (c) => {
      c.settings.minimumStayHours = 2
      c.rescuers[CY].maxHours = hours
    }
    expect([2, 2.1].map((hours) => isAllowed(['Cy B near easy'], limited(hours)))).toEqual([false, true])
  })
})

test('a qualification must last to the end of the scenario, and bars no other task', () => {
  const lapsing = (time: string) => (c) => (c.rescuers[CY].qualifiedUntil = { easy: `2027-01-${time}` })
  expect(isAllowed(['Cy B near easy'], lapsing('10T18:00'))).toBe(true)
  expect(isAllowed(['Cy B near easy'], lapsing('10T17:59'))).toBe(false)
  expect(isAllowed(['Cy B near hard'], lapsing('10T17:59'))).toBe(true)
})

describe('going home', () => {
  const twoPosts = ['Cy B near easy', 'Cy B next easy']
  const fromBase = (c) => (c.scenarios[1].travelHours.B = { next: 1 })
  const shiftChange = (c) => Object.assign(c.scenarios[1], { shiftChange: true, restHours: 8 })

  test('someone with most hours rests from the end of the scenario, after the way home', () => {
    const change = all(fromBase, (c) => {
      c.rescuers[CY].maxHours = 4
      c.scenarios[1].restHours = 2
      c.scenarios[0].sites[0].redispatchLimit = 0
    })
    expect(timesOf(twoPosts, change)[1]).toBe('10T20:30 10T21:30 11T01:30')
    expect(isAllowed(['Cy B near easy', 'Cy near next easy'], change)).toBe(false)
  })

  test('an empty list of absences sends nobody home', () => {
    expect(isAllowed(['Cy B near easy', 'Cy near next easy'], cyAway())).toBe(true)
  })

  test('a crew rests as one, also for a member who now stays behind', () => {
    const change = all(withCrew, fromBase, (c) => {
      c.rescuers[CY].away = away('10T06:00 10T18:00')
      c.rescuers[ANN].away = away('10T22:00 11T06:00')
      c.scenarios[1].restHours = 2
    })
    expect(timesOf(['Ann B near easy', 'Cy B next easy'], change)[1]).toBe('10T20:30 10T21:30 11T06:00')
  })

  test('those who worked the day are not planned after a shift change, but a replan at 03:00 may call them', () => {
    const at = (now: string) => (c) => {
      c.underway = [begun('Cy', 'near', 'easy')]
      c.schedule.now = now
    }
    expect(isAllowed(twoPosts, all(fromBase, shiftChange))).toBe(false)
    expect(isAllowed(['Cy B next easy'], all(fromBase, shiftChange, at('2027-01-11T02:29')))).toBe(false)
    expect(timesOf(['Cy B next easy'], all(fromBase, shiftChange, at('2027-01-11T03:00')))).toEqual([
      '11T03:00 11T04:00 11T06:00'
    ])
  })

  test('the rest of someone who worked on begins when they left, with no way home', () => {
    const change = all(fromBase, (c) => {
      c.underway = [begun('Cy', 'near', 'easy', { left: '2027-01-10T21:00' })]
      c.rescuers[CY].maxHours = 12
      c.scenarios[1].restHours = 2
    })
    expect(timesOf(['Cy B next easy'], change)).toEqual(['10T23:00 11T00:00 11T06:00'])
  })
})

describe('crew tasks', () => {
  const boat = ['Bo B near boat', 'Cy B near boat']

  test('a crew fills one post, whose penalties count once for each role, in R too', () => {
    const verdict = verdictOn(boat, withBoat)
    expect(faultsOf(verdict)).toEqual([])
    // R is 2 × 0.5 × 12, which is more than the 7 of "far".
    expect(verdict.fitness).toBeCloseTo((2 * 0.5 * 11.5) / 12, 12)
    expect(verdict.totals).toMatchObject({ filled: 1, cost: 0, trainingHours: 0, utility: 0 })
  })

  test('that post counts as one towards the minimums', () => {
    const change = all(withBoat, (c) => (c.settings.minimumCoverage = 1))
    expect([[], boat].map((lines) => verdictOn(lines, change).shortfall)).toEqual([9, 8])
  })

  test.each([
    ['no equipment', (c) => (c.crews[0].equipment = ['van'])],
    ['a member who would need training', (c) => (c.rescuers[BO].levels.H = 0.49)],
    ['one member who alone fits both roles', (c) => (c.rescuers[BO].tasks = ['boat', 'hard'])],
    ['a lapsed role', (c) => (c.rescuers[CY].qualifiedUntil = { hard: '2027-01-10T12:00' })],
    ['a lapse of the crew task itself', (c) => (c.rescuers[CY].qualifiedUntil = { boat: '2027-01-10T12:00' })]
  ])('a crew with %s cannot take it', (_, change) => {
    expect(isAllowed(boat, all(withBoat, change))).toBe(false)
  })

  test("a member's tasks need name only their role", () => {
    expect(
      isAllowed(
        boat,
        all(withBoat, (c) => (c.rescuers[BO].tasks = ['easy']))
      )
    ).toBe(true)
  })

  test('everyone who goes is assigned it, with or without a role', () => {
    const change = all(withBoat, (c) => (c.rescuers[ANN].crew = 'Van'))
    const ann = [['Ann B near boat'], ['Ann B near'], ['Ann B near easy'], []]
    expect(ann.map((lines) => isAllowed([...lines, ...boat], change))).toEqual([true, false, false, false])
  })

  test('a crew of one can take it, and a person in no crew cannot', () => {
    const solo = all(withBoat, (c) => {
      c.tasks[2] = { id: 'boat', name: 'boat', roles: { easy: 1 } }
      delete c.rescuers[CY].crew
    })
    expect(boat.map((line) => isAllowed([line], solo))).toEqual([true, false])
  })

  test('it gives no practice, in the plan or under way', () => {
    const later = ['Bo B last hard', 'Cy B last']
    const facts = (c) => (c.underway = ['Bo', 'Cy'].map((id) => begun(id, 'near', 'boat')))
    // From 0.75 to 0.875 takes an hour, and half of that after one practice.
    expect(verdictOn([...boat, ...later], withBoat).totals.trainingHours).toBeCloseTo(1, 12)
    expect(verdictOn(later, all(withBoat, facts)).totals.trainingHours).toBeCloseTo(1, 12)
  })

  test('entries under way hold the post while those who are left can take all the roles', () => {
    const openWithout = (gone: string) =>
      verdictOn(
        [],
        all(withBoat, (c) => {
          c.rescuers[ANN].crew = 'Van'
          c.underway = ['Ann', 'Bo', 'Cy'].map((id) =>
            begun(id, 'near', 'boat', id === gone ? { left: '2027-01-10T08:00' } : {})
          )
        })
      ).totals.posts
    expect(['nobody', 'Ann', 'Cy'].map(openWithout)).toEqual([8, 8, 9])
  })
})

describe('a case file', () => {
  const skipped = (c) => Object.assign(c.schedule, { timeZone: 'Europe/Berlin' })
  const SKIPPED_HOUR = '2027-03-28T02:30'
  const boatWith = (fields) => all(withBoat, (c) => Object.assign(c.tasks[2], fields))

  test.each([
    ['rescuers[2].away[0].until (Cy)', cyAway('10T09:00 10T08:00')],
    ['crews[0].away[0].until (Van)', all(withCrew, (c) => (c.crews[0].away = away('10T09:00 10T08:00')))],
    ['rescuers[2].away[0].from (Cy)', cyAway('morning 10T08:00')],
    [
      'rescuers[2].away[0].from (Cy)',
      all(skipped, (c) => (c.rescuers[CY].away = [{ from: SKIPPED_HOUR, until: '2027-03-29T00:00' }]))
    ],
    [
      'rescuers[2].qualifiedUntil.easy (Cy)',
      all(skipped, (c) => (c.rescuers[CY].qualifiedUntil = { easy: SKIPPED_HOUR }))
    ],
    [
      'rescuers[2].qualifiedUntil.Z (Cy): unknown task',
      (c) => (c.rescuers[CY].qualifiedUntil = { Z: '2027-01-10T12:00' })
    ],
    ['rescuers[2].maxHours (Cy)', (c) => (c.rescuers[CY].maxHours = 0)],
    ['scenarios[1].shiftChange (S2)', (c) => (c.scenarios[1].shiftChange = 'yes')],
    ['tasks[2].roles.Z (boat): unknown task', boatWith({ roles: { Z: 1 } })],
    ['tasks[2].roles.boat (boat)', boatWith({ roles: { boat: 1 } })],
    ['tasks[2].roles.easy (boat)', boatWith({ roles: { easy: 1.5 } })],
    ['tasks[2].roles (boat)', boatWith({ roles: {} })],
    ['tasks[2].standards (boat)', boatWith({ standards: { H: 0.5 } })],
    [
      '“Hull.” is not the “hull”',
      all(boatWith({ equipment: 'hull' }), (c) => (c.crews = [{ id: 'Van', name: 'Van', equipment: ['Hull.'] }]))
    ],
    ['tasks[0].equipment (easy)', (c) => (c.tasks[0].equipment = 'hull')]
  ])('with a bad field is refused by name: %s', (name, change) => {
    expect(() => shiftProblem(change)).toThrow(name)
  })

  test.each([
    ['rescuers[2].away', cyAway('10T08:00 10T09:00')],
    ['rescuers[2].maxHours', (c) => (c.rescuers[CY].maxHours = 8)],
    ['rescuers[2].qualifiedUntil', (c) => (c.rescuers[CY].qualifiedUntil = { easy: '2027-01-10T12:00' })],
    ['scenarios[1].shiftChange', (c) => (c.scenarios[1].shiftChange = true)],
    ['tasks[2].roles', (c) => c.tasks.push({ id: 'boat', name: 'boat', roles: { easy: 1 } })]
  ])('that uses %s needs format 3, and is refused by name under day timing', (name, change) => {
    expect(formatOf(shiftProblem(change).case)).toBe(3)
    const byDays = { ...handDocument(), format: 3, rescuers: clockDocument().rescuers }
    change(byDays)
    expect(() => parseCase(byDays)).toThrow(name)
  })

  test.each([
    [1, handDocument],
    [2, () => ({ ...clockDocument(), crews: [{ id: 'Van', name: 'Van' }] })]
  ])('of format %d ignores the fields of format 3, whatever they hold', (_, documentOf) => {
    const document = documentOf()
    Object.assign(document.rescuers[0], { away: 'always', maxHours: 0, qualifiedUntil: 7 })
    Object.assign(document.scenarios[1], { shiftChange: true })
    Object.assign(document.tasks[0], { roles: { hard: 2 }, equipment: 4 })
    Object.assign(document.crews?.[0] ?? {}, { away: 1, equipment: 'hull' })
    expect(parseCase(document)).toEqual(parseCase(documentOf()))
    const warnings = []
    readCase('old.json', Buffer.from(JSON.stringify(document)), (warning) => warnings.push(warning))
    expect(JSON.stringify(warnings)).toContain('roles, equipment, shiftChange, away, maxHours, qualifiedUntil')
  })

  test.each([
    [(c) => (c.settings.maxHours = 8), 'rescuers[].maxHours'],
    [(c) => (c.crews[0].maxHours = 8), 'rescuers[].maxHours'],
    [(c) => (c.rescuers[1].absences = []), 'rescuers[].away']
  ])('refuses a field in a place where it would have no effect', (change, place) => {
    const document = { ...clockDocument(), format: 3, crews: [{ id: 'Van', name: 'Van' }] }
    change(document)
    expect(() => parseCase(document)).toThrow(place)
  })
})

test('only the plan file of a format 3 case says until when', () => {
  const [older, newer] = [2, 3].map(
    (format) =>
      planOf(
        verdictOn(['Cy B near easy'], (c) => (c.format = format)),
        'manual',
        null
      ).assignments[0]
  )
  expect(older).not.toHaveProperty('until')
  expect(Date.parse(newer.until!)).toBe(Date.UTC(2027, 0, 10, 18))
})

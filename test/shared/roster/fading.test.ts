import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { byId } from '@shared/records'
import { daysAfter } from '@shared/text/day'
import { daysUntilBelow, fadedLevel } from '@shared/roster/fading'
import { outlookFrom, refreshersDue } from '@renderer/roster/outlook'
import { PERSON_DEFAULTS, personOn } from '@shared/roster/people'
import { crossingsOf, curveOf, lineOf, profileOn } from '@renderer/roster/profile'
import { abilityOn, replay } from '@shared/roster/replay'

const rope = { id: 'rope', name: 'Rope', difficulty: 0.7, costPerHour: 1, halfLifeDays: 100 }
const on = (days: number) => daysAfter('2026-01-01', days)
const ledger = (...facts) => facts.map(([days, fact], id) => ({ id, person: 'a', day: on(days), ...fact }))
const assessed = (level) => ({ kind: 'assessment', skill: 'rope', level })
const trained = (hours) => ({ kind: 'training', skill: 'rope', hours })
const levelOn = (entries, days, skill = rope) => abilityOn(entries, byId([skill]), on(days)).levels.rope

test('a level falls towards half of its peak, and training starts from the faded level', () => {
  const entries = ledger([0, assessed(0.8)], [200, trained(1)])
  const expected = [
    [0, 0.8],
    [100, 0.6],
    [200, 0.65],
    [300, 0.525]
  ]
  for (const [days, level] of expected) expect(levelOn(entries, days)).toBeCloseTo(level, 12)
  expect(replay(entries, byId([rope]))[1].before.levels.rope).toBeCloseTo(0.5, 12)
})

test('training past the peak raises the floor, and an assessment sets a new peak', () => {
  expect(levelOn(ledger([0, { ...assessed(0.5), kind: 'startingLevel' }], [0, trained(1)]), 100)).toBeCloseTo(
    0.65 * 0.75,
    12
  )
  expect(levelOn(ledger([0, assessed(0.8)], [50, assessed(0.4)]), 150)).toBeCloseTo(0.3, 12)
})

test('the kept share sets the floor, and without a half-life nothing fades', () => {
  const entries = ledger([0, assessed(0.8)])
  expect([0, 0.75, 1].map((keptShare) => levelOn(entries, 100, { ...rope, keptShare }))).toEqual(
    [0.4, 0.7, 0.8].map((level) => expect.closeTo(level, 12))
  )
  expect(levelOn(entries, 9999, { ...rope, halfLifeDays: null })).toBe(0.8)
})

test('serving wins back half of what has faded, only in the skills that it used', () => {
  const served = (skills) => ledger([0, assessed(0.8)], [100, { kind: 'deployment', skills }])
  expect(levelOn(served(['rope']), 100)).toBeCloseTo(0.7, 12)
  expect(levelOn(served(['rope']), 200)).toBeCloseTo(0.55, 12)
  expect(levelOn(served(['boat']), 100)).toBeCloseTo(0.6, 12)
  expect(levelOn(served(undefined), 100)).toBeCloseTo(0.6, 12)
})

test('the day of dropping below a standard is the first day below it', async () => {
  const percent = (min, max) => fc.integer({ min, max }).map((value) => value / 100)
  const property = fc.property(
    percent(1, 100),
    percent(1, 99),
    fc.integer({ min: 1, max: 500 }),
    (level, standard, halfLifeDays) => {
      fc.pre(level >= standard)
      const days = daysUntilBelow(standard, level, level, { halfLifeDays })
      if (days === null) return void expect(level / 2).toBeGreaterThanOrEqual(standard)
      expect(fadedLevel(level, level, days, { halfLifeDays })).toBeLessThan(standard)
      expect(fadedLevel(level, level, days - 1, { halfLifeDays })).toBeGreaterThanOrEqual(standard)
    }
  )
  await fc.assert(property, { seed: 15, numRuns: 500 })
})

const task = { id: 'climb', name: 'Climb', standards: { rope: 0.55 }, certificate: null }
const catalogue = { skills: [rope], tasks: [task], bases: [], certificateKinds: [], crews: [] }
const someone = (id, fields = {}) => ({ ...PERSON_DEFAULTS, id, name: id, base: 'N', ...fields })

// 0.8 reaches 0.55 after 100 × log₂(0.4 / 0.15) = 141.5 days.
test('a profile shows the fall, and the day below the standard before and after it comes', () => {
  const profile = (entries, days) => profileOn({ catalogue, person: someone('a'), entries, certificates: [] }, on(days))
  const once = ledger([0, assessed(0.8)])
  expect(curveOf(profile(once, 100), 'rope')).toEqual([
    [on(0), 0.8],
    [on(100), expect.closeTo(0.6, 12)]
  ])
  expect(lineOf(profile(once, 100), rope, on(200)).at(-1)).toEqual([on(200), expect.closeTo(0.5, 12)])
  for (const days of [10, 400]) expect(crossingsOf(profile(once, days), task)).toMatchObject([{ day: on(142) }])
  expect(crossingsOf(profile(ledger([0, assessed(0.8)], [20, assessed(0.3)]), 400), task)).toEqual([])
})

function everyone(certificates = []) {
  const levels = { fresh: [0, 0.8], faded: [-300, 0.8], never: [0, 0.3], leaving: [0, 1] }
  return Object.entries(levels).map(([id, [days, level]]) => {
    const ability = abilityOn(ledger([days, assessed(level)]), byId([rope]), on(0))
    return personOn(someone(id, id === 'leaving' && { retiredOn: '2026-02-15' }), ability, certificates, on(0))
  })
}

test('the coming months lose people to fading, retirement and lapsing certificates', () => {
  const licensed = { ...task, id: 'lead', certificate: 'card' }
  const cards = [{ id: 1, person: 'fresh', kind: 'card', issuedOn: null, expiresOn: '2026-03-31', note: '' }]
  const { days, ready } = outlookFrom(everyone(), cards, { skills: [rope], tasks: [task, licensed] }, on(0))
  expect([days[0], days[5], days[12]]).toEqual(['2026-01-01', '2026-06-01', '2027-01-01'])
  expect(ready).toEqual([
    [2, 2, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0],
    [1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  ])
})

test('a refresher is due for those who fade below a standard, not for those who never met it', () => {
  const due = (within) =>
    refreshersDue(everyone(), catalogue, on(0), within).map(({ person, dueOn }) => [person.id, dueOn])
  expect(due(141)).toEqual([['faded', null]])
  expect(due(142)).toEqual([
    ['faded', null],
    ['fresh', on(142)]
  ])
})

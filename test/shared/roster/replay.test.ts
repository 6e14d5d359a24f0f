import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { daySchema } from '@shared/text/day'
import { abilityOn, replay } from '@shared/roster/replay'

const skills = new Map(['H1', 'constructor'].map((id) => [id, { difficulty: 0.5 }]))
const day = '2026-03-01'
const numbered = (facts) => facts.map((fact, id) => ({ day, skill: 'H1', ...fact, id }))
const after = (...facts) => abilityOn(numbered(facts), skills, '2026-12-31')
const hour = { kind: 'training', hours: 1 }

test('someone with no entries has grade 1, no practices and no assessment', () => {
  expect(after()).toEqual({ grade: 1, practices: 0, levels: {}, assessed: false })
})

test('training alone raises a level from 0 and leaves the person unassessed', () => {
  expect(after({ ...hour, skill: 'constructor' })).toMatchObject({ levels: { constructor: 0.5 }, assessed: false })
})

test('an entry counts from its own day on', () => {
  const entries = numbered([{ kind: 'assessment', level: 0.4 }])
  expect(['2026-02-28', day].map((on) => abilityOn(entries, skills, on).levels.H1)).toEqual([undefined, 0.4])
})

test('a roster’s level comes before that day’s training, and an assessment after it', () => {
  expect(after(hour, { kind: 'startingLevel', level: 0.5 }).levels.H1).toBe(0.75)
  expect(after({ kind: 'assessment', level: 0.3 }, hour).levels.H1).toBe(0.3)
  expect(after({ ...hour, level: 0 }, hour).levels.H1).toBe(0)
})

test('the best assessment of a day stands, but the later roster for a day corrects the earlier', () => {
  expect(after({ kind: 'assessment', level: 0.8 }, { ...hour, level: 0.6 }).levels.H1).toBe(0.8)
  expect(after({ kind: 'startingLevel', level: 0.8 }, { kind: 'startingLevel', level: 0.6 }).levels.H1).toBe(0.6)
})

test('a deployment speeds training from the next day, up to five practices', () => {
  const standing = { kind: 'standing', grade: 2, practices: 4 }
  const deployment = { kind: 'deployment' }
  expect(after(deployment, hour, standing).levels.H1).toBeCloseTo(1 - 0.5 ** 3.6, 12)
  expect(after(deployment, deployment, { ...hour, day: '2026-03-02' }, standing)).toMatchObject({
    practices: 6,
    levels: { H1: 0.9375 }
  })
})

test('a roster’s practices include earlier deployments, and a grade alone keeps them', () => {
  const earlier = { kind: 'deployment', day: '2026-01-01' }
  expect(after(earlier, { kind: 'standing', practices: 3 }).practices).toBe(3)
  expect(after(earlier, { kind: 'standing', grade: 3 })).toMatchObject({ grade: 3, practices: 1 })
})

test('the order of entry makes no difference, to the last digit', () => {
  const level = fc.double({ min: 0, max: 1, noNaN: true })
  const dated = { day: fc.constantFrom('2026-01-01', '2026-01-02', day), skill: fc.constantFrom(...skills.keys()) }
  const fact = fc.oneof(
    fc.record({
      ...dated,
      kind: fc.constant('training'),
      hours: level,
      level: fc.option(level, { nil: undefined, freq: 2 })
    }),
    fc.record({ ...dated, kind: fc.constant('assessment'), level }),
    fc.record({ ...dated, kind: fc.constant('deployment') })
  )
  const stated = [
    { kind: 'standing', day: '2026-01-02', grade: 2, practices: 1 },
    { kind: 'startingLevel', day: '2026-01-02', level: 0.3 }
  ]
  const orders = fc.array(fact, { maxLength: 12 }).chain((facts) => {
    const all = [...facts, ...stated]
    return fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length }))
  })
  return fc.assert(
    fc.property(orders, ([facts, shuffled]) => {
      expect(after(...shuffled)).toEqual(after(...facts))
      expect(replay(numbered(shuffled), skills).at(-1)!.after).toEqual(after(...facts))
    }),
    { seed: 3, numRuns: 300 }
  )
})

test('only real calendar days are days', () => {
  const texts = ['1999-11-23', '2024-02-29', '2026-02-29', '2026-13-01', '2026-3-1', '0026-03-01', '']
  expect(texts.filter((text) => daySchema.safeParse(text).success)).toEqual(['1999-11-23', '2024-02-29'])
})

import { expect, test } from 'vitest'
import { seededRandom } from '@main/solver/random'
import { lessonsToBeReady } from '@main/programme/lessons'

test('a lesson lasts until the date on whichever day it is held, and a shorter one would not', () => {
  const random = seededRandom(1)
  let sized = 0
  for (let trial = 0; trial < 400; trial++) {
    const [halfLifeDays, keptShare, days] = [10 * 100 ** random(), random(), Math.ceil(365 * random())]
    const [standard, peak] = [0.2 + 0.6 * random(), random()]
    const faded = (level, top, after) => keptShare * top + (level - keptShare * top) * 0.5 ** (after / halfLifeDays)
    const after = (day) => ({ grade: 1, practices: 0, levels: { s: faded(peak, peak, day) }, peaks: { s: peak } })
    const [lesson] =
      lessonsToBeReady(
        { inClass: after(0), onDate: { ...after(days), tasks: null }, days },
        { id: 't', standards: { s: standard }, certificate: null },
        new Map([['s', { id: 's', difficulty: 0.7, costPerHour: 1, halfLifeDays, keptShare }]])
      ) ?? []
    if (!lesson) continue
    sized++
    const onTheDate = Array.from({ length: days + 1 }, (_, day) => {
      const level = 1 - (1 - faded(peak, peak, day)) * 0.7 ** lesson.hours
      return faded(level, Math.max(level, peak), days - day)
    })
    expect(Math.min(...onTheDate), `trial ${trial}`).toBeCloseTo(standard, 9)
  }
  expect(sized).toBeGreaterThan(100)
})

import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parseCase } from '@main/input/read-case'
import { floodFile, hasOutsideData, loadCase, outsideFile, paperCase, smallCase } from '../../../support/cases'
import { solved, withSettings } from './support'

// The optima of the paper, small, flood, city and province cases were computed by separate implementations of the model,
// with native HiGHS. That of the assignment problem is published with J. E. Beasley's OR-Library.
describe('independently computed optima', () => {
  test.each([
    ['the paper', paperCase(), 171.028484],
    ['the paper with a minimum coverage of 0.6', withSettings(paperCase(), { minimumCoverage: 0.6 }), 167.849012],
    ['the small case, whose linear bound is not reached', smallCase(), 50.465473]
  ])('a gap of 0 is closed on %s', async (_, theCase, optimum) => {
    const { plan } = await solved(theCase, { gap: 0 })
    expect(plan.fitness).toBeCloseTo(optimum, 6)
    expect(plan).toMatchObject({ bound: plan.fitness, gap: 0, shortfall: 0 })
  })

  test.each([
    ['flood', 34.418366, 0.0001],
    ['flood-later', 11.966627, 0.0001],
    ['flood-shifts', 23.259757, 0.0001],
    ['flood-crews', 36.892343, 0.001]
  ])(
    '%s is planned by the clock to its optimum of %d, within a gap of %d',
    async (name, optimum, gap) => {
      const { plan } = await solved(loadCase(floodFile(name)), { gap })
      expect(plan.gap).toBeLessThanOrEqual(gap)
      expect(plan.shortfall).toBe(0)
      expect(plan.fitness).toBeLessThan(optimum + 1e-6)
      expect(plan.bound).toBeGreaterThan(optimum - 1e-6)
    },
    120_000
  )

  test.skipIf(!hasOutsideData).each(['city.json', 'province.json'])('%s is proven to the default gap', async (name) => {
    const reference = JSON.parse(readFileSync(outsideFile('cases/reference.json'), 'utf8'))[name]
    const { plan } = await solved(loadCase(outsideFile(`cases/${name}`)))
    expect(plan.gap).toBeLessThanOrEqual(0.0001)
    expect(plan.bound).toBeGreaterThanOrEqual(reference.best)
    expect(plan.fitness).toBeLessThanOrEqual(reference.bound)
  })

  test.skipIf(!hasOutsideData)("the OR-Library's assignment problem of 100 people costs 305", async () => {
    const [size, ...costs] = readFileSync(outsideFile('public/assign100.txt'), 'utf8').trim().split(/\s+/).map(Number)
    const each = (make) => Array.from({ length: size }, (_, at) => make(at))
    const days = Math.max(...costs) + 1
    const penalty = { byDay: Array.from({ length: days }, (_, day) => day), vacancy: 1000 }
    const hoursFrom = (from) => Object.fromEntries(each((to) => [`A${to}`, costs[from * size + to]]))
    const theCase = parseCase({
      format: 1,
      name: 'assign100',
      settings: { hoursPerDay: 1, maxResponseDays: days, optimalPractices: 5, weights: { penalty: 1, utility: 0 } },
      skills: [],
      tasks: [{ id: 'W', name: '' }],
      bases: each((at) => ({ id: `B${at}`, name: '' })),
      scenarios: [
        {
          id: 'S',
          name: '',
          sites: each((at) => ({ id: `A${at}`, name: '', demand: { W: 1 }, penalty })),
          travelHours: Object.fromEntries(each((at) => [`B${at}`, hoursFrom(at)]))
        }
      ],
      rescuers: each((at) => ({ id: `R${at}`, name: '', base: `B${at}`, grade: 1, practices: 0 }))
    })
    const { plan } = await solved(theCase, { gap: 0 })
    expect(plan.scenarios[0]).toMatchObject({ responsePenalty: 305, vacancyPenalty: 0 })
  })
})

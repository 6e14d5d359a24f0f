import { describe, expect, test } from 'vitest'
import { refuseIfTooLarge } from '@main/solver/exact/memory'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { CITY_SHAPES, syntheticCase } from '../../../bench/cases'
import { floodCase } from '../../../bench/floods'
import { paperCase, smallCase } from '../../../support/cases'
import { solved, withSettings } from './support'

describe('cases of every shape', () => {
  test.each(Object.keys(CITY_SHAPES))('%s is proven to the default gap', async (name) => {
    const theCase = syntheticCase({ ...CITY_SHAPES[name], rescuers: 120, sites: 3, postsPerRescuer: 2 })
    const { plan, timedOut } = await solved(theCase)
    expect(timedOut).toBe(false)
    expect(plan.gap).toBeLessThanOrEqual(0.0001)
    expect(checkPlan(problemOf(theCase), plan.assignments).violations).toEqual([])
  })

  test.each([1e-9, 1e9])('weights and costs %d times as large give the same optimum', async (factor) => {
    const theCase = withSettings(smallCase(), {
      budget: 540 * factor,
      weights: { penalty: 0.6 * factor, utility: 0.4 * factor }
    })
    for (const skill of theCase.skills) skill.costPerHour *= factor
    expect((await solved(theCase, { gap: 0 })).plan.fitness / factor).toBeCloseTo(50.465473, 6)
  })

  test('a budget may be spent exactly, and not passed by a hair', async () => {
    const best = (await solved(smallCase(), { gap: 0 })).plan
    const costOf = ({ assignments }) => checkPlan(problemOf(smallCase()), assignments).totals.cost
    const within = async (budget) => (await solved(withSettings(smallCase(), { budget }), { gap: 0 })).plan
    expect((await within(costOf(best))).fitness).toBeCloseTo(best.fitness, 9)
    // Two plans of this case have the best fitness, at different costs. Either may be found first.
    let tighter = best
    for (let step = 0; step < 2 && tighter.fitness > best.fitness - 1e-9; step++) {
      const budget = costOf(tighter) - 2e-9
      tighter = await within(budget)
      expect(costOf(tighter)).toBeLessThan(budget)
    }
    expect(tighter.fitness).toBeLessThan(best.fitness - 1e-7)
    expect(tighter.gap).toBeLessThan(0.001)
  })

  test('one crew of 30 is planned to the default gap', async () => {
    const { plan } = await solved(
      floodCase({ rescuers: 30, inCrews: 1, crewSizes: [30, 30], sites: 2, postsPerRescuer: 1.8 })
    )
    expect(plan.gap).toBeLessThanOrEqual(0.0001)
    expect(plan.assignments.filter(({ scenario }) => scenario === 'S1').length).toBeGreaterThan(27)
  })

  test('a case with nothing in it has an empty plan', async () => {
    for (const changes of [{ rescuers: [] }, { scenarios: [], rescuers: smallCase().rescuers.slice(0, 1) }]) {
      expect((await solved({ ...smallCase(), ...changes })).plan).toMatchObject({ assignments: [], gap: 0 })
    }
  })
})

describe('a solve', () => {
  test('gives the same plan each time', async () => {
    const theCase = syntheticCase({ rescuers: 300, budgetPerRescuer: 4 })
    expect(await solved(theCase)).toEqual(await solved(theCase))
  })

  test('that has no time still gives a valid plan, a true bound and its reason', async () => {
    const { plan, timedOut } = await solved(paperCase(), { timeLimitSeconds: 1e-6 })
    expect(timedOut).toBe(true)
    expect(plan.bound).toBeGreaterThan(171.028484)
    expect(checkPlan(problemOf(paperCase()), plan.assignments).violations).toEqual([])
  })

  test('prices the budget at no less than what more of it buys', async () => {
    const theCase = syntheticCase({ rescuers: 300, budgetPerRescuer: 4 })
    const { plan, prices } = await solved(theCase)
    const bought = (await solved(withSettings(theCase, { budget: 1240 }))).plan.fitness - plan.fitness
    expect(bought).toBeLessThanOrEqual(40 * prices!.budget + plan.bound! - plan.fitness)
    expect(bought).toBeGreaterThan(0.8 * 40 * prices!.budget)
  })

  test('is refused, with the sizes, when it would not fit in memory', () => {
    const problem = problemOf(syntheticCase())
    expect(() => refuseIfTooLarge(problem, 2 ** 20)).toThrow(/needs about \d+ MB of memory, but only 1 MB/)
    expect(() => refuseIfTooLarge(problem)).not.toThrow()
  })
})

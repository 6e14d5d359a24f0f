import { expect, test, vi } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { parseCase } from '@main/input/read-case'
import { variedCase } from '@shared/setup/variation'
import { shadowPrices } from '@renderer/plan/reports/shadow-prices'
import { translator } from '@shared/text/translate'
import { appWith } from './support'

vi.setConfig({ testTimeout: 60_000 })

/** Four alike people, whose training takes 1 h and costs 10; six posts 2 h away, then three more 1 h on. */
function rescue(budget: number | null, more = {}) {
  const site = (id: string, boat: number) => ({ id, name: id, demand: { boat }, penalty: { byDay: [1], vacancy: 5 } })
  return parseCase({
    format: 1,
    name: 'Rescue',
    settings: { hoursPerDay: 8, maxResponseDays: 2, optimalPractices: 1, budget, weights: { penalty: 1, utility: 0 } },
    skills: [{ id: 'swim', name: 'Swimming', difficulty: 0.5, costPerHour: 10 }],
    tasks: [{ id: 'boat', name: 'Boat crew', standards: { swim: 0.5 } }],
    bases: ['N', 'empty'].map((id) => ({ id, name: id })),
    scenarios: [
      { id: 'S1', name: 'S1', sites: [{ ...site('town', 6), redispatchLimit: 1 }], travelHours: { N: { town: 2 } } },
      { id: 'S2', name: 'S2', sites: [site('port', 3)], travelHours: { town: { port: 1 } } }
    ],
    rescuers: ['a', 'b', 'c', '+1'].map((id) => ({ id, name: id, base: 'N', grade: 1, practices: 0 })),
    ...more
  })
}

test('each addition is solved by itself, and nothing is saved', async () => {
  const { call, incidentId } = await appWith(rescue(30))
  const before = await call('incidents.get', { incidentId })
  const question = {
    kind: 'more',
    budget: 10,
    people: { base: 'N', count: 2 },
    redispatch: { site: null, extra: 2 }
  } as const
  const study = await call('whatIfs.run', { incidentId, question })
  // More people buy nothing while the budget trains only three.
  expect(
    study.points.map(({ figures }) => [figures!.filled, figures!.cost, figures!.arrivalHours, figures!.penalty])
  ).toEqual([
    [4, 30, 10 / 4, 4 + 5 * 5],
    [5, 40, 13 / 5, 5 + 4 * 5],
    [4, 30, 10 / 4, 4 + 5 * 5],
    [6, 30, 12 / 6, 6 + 3 * 5]
  ])
  expect(await call('whatIfs.list', { incidentId })).toEqual([{ ...study, complete: true }])
  expect(await call('incidents.get', { incidentId })).toEqual(before)
})

test('added people are spread over those at the base, under ids of their own', () => {
  const { rescuers } = variedCase(rescue(null), { kind: 'people', base: 'N', count: 2 })
  expect(rescuers.slice(4).map(({ id, name }) => [id, name])).toEqual([
    ['+2', 'b'],
    ['+3', '+1']
  ])
})

test('an addition that could change nothing is refused with the reason', async () => {
  const { call, incidentId } = await appWith(rescue(null))
  const ask = (more) => call('whatIfs.run', { incidentId, question: { kind: 'more', ...more } })
  await expect(ask({ budget: 5 })).rejects.toThrow('budget has no limit')
  await expect(ask({ people: { base: 'empty', count: 1 } })).rejects.toThrow('No one is at the base empty')
  await expect(ask({ people: { base: 'N', count: 100_000 } })).rejects.toThrow('at most 100,000 people')
  await expect(ask({ redispatch: { site: 'port', extra: 1 } })).rejects.toThrow('No redispatch limit')
})

test('the budget curve reaches from 0 to no limit, and a budget too small for the pins rules out that point alone', async () => {
  const { call, incidentId } = await appWith(rescue(25, { pins: [{ rescuer: 'a', site: 'town', task: 'boat' }] }))
  const { points, complete } = await call('whatIfs.run', { incidentId, question: { kind: 'budget' } })
  expect(points.map(({ variation, figures }) => [variation.budget, figures?.filled])).toEqual([
    [null, 5],
    [0, undefined],
    [4, undefined],
    [10, 2],
    [20, 3],
    [25, 3],
    [30, 4]
  ])
  expect(points.filter(({ isCurrent }) => isCurrent)).toMatchObject([{ variation: { budget: 25 } }])
  expect(points[1].reasons).toHaveLength(1)
  expect(complete).toBe(true)
})

test('Stop ends a curve and keeps its finished points', async () => {
  const { call, incidentId, sent } = await appWith()
  const running = call('whatIfs.run', { incidentId, question: { kind: 'weights' }, options: { gap: 0.01 } })
  await expect.poll(() => sent('whatIfs.study').length, { timeout: 30_000, interval: 10 }).toBeGreaterThan(1)
  await call('plans.stop')
  const { points, complete } = await running
  expect(complete).toBe(false)
  expect(points[0].variation).toEqual({ kind: 'weights', weights: { penalty: 1, utility: 0 } })
})

test('the shadow prices say what a little more would buy', async () => {
  const { call, incidentId } = await appWith(rescue(25))
  const plan = await call('plans.get', { planId: (await call('plans.solve', { incidentId }))!.id })
  const problem = problemOf(plan.case)
  const lines = shadowPrices(problem, checkPlan(problem, plan.assignments), plan.prices!)
  // Every filled post scores 1. A first post takes 10 of the budget, and a second one nothing but a redispatch.
  expect(lines.map((line) => translator('en')(line))).toEqual([
    '3 more in the training budget would add about 0.3 to the score, or 0.3 times what a filled post adds on average.',
    'Letting one more person go on from town would add about 1 to the score, or 1 times what a filled post adds on average.',
    'One more post would add nothing anywhere: no one could be spared for it.'
  ])
})

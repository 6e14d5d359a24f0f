import { expect, test } from 'vitest'
import { testApplication } from '../../support/application'

test('a solve saves the checked plan', async () => {
  const app = testApplication()
  const { id: incidentId } = await app.call('incidents.createFromExample', { example: 'paper' })
  const saved = await app.call('plans.solve', { incidentId, options: { algorithm: 'greedy' } })
  expect(saved).toMatchObject({ name: 'Plan 1', ending: 'finished', bound: null, outOfDate: null })
  expect(saved!.fitness).toBeCloseTo(160.0987, 4)
})

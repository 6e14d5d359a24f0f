import { expect, test } from 'vitest'
import { appWith } from './support'

test('a plan is renamed and deleted, unless orders were issued from it', { timeout: 60_000 }, async () => {
  const { call, incidentId, context } = await appWith()
  const solve = async () => (await call('plans.solve', { incidentId, options: { algorithm: 'greedy' } }))!
  const frozenCases = () => context.store.read((db) => db.prepare('SELECT count(*) FROM frozen_cases').pluck().get())
  await call('plans.delete', { planId: (await solve()).id })
  expect(frozenCases()).toBe(0)

  const { id: planId } = await solve()
  await call('plans.rename', { planId, name: 'Plan 2' })
  const spare = await solve()
  expect(spare.name).toBe('Plan 3')
  await call('orders.issue', { planId, preparedBy: 'Duty officer', approvedBy: 'Commander' })
  await expect(call('plans.delete', { planId })).rejects.toThrow(
    '“Plan 2” cannot be deleted, because orders were issued'
  )
  await call('plans.delete', { planId: spare.id })
  expect((await call('plans.get', { planId })).case.rescuers).toHaveLength(200)
  await expect(call('plans.delete', { planId: spare.id })).rejects.toThrow('no longer exists')
})

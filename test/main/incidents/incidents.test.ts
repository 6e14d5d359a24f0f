import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { withRemoved } from '@renderer/setup/changes/edits'
import { setupWarnings } from '@shared/setup/warnings'
import { testApplication } from '../../support/application'
import { fileOf } from '../../support/files'

async function withExample(example = 'paper') {
  const app = testApplication()
  const { id: incidentId } = await app.call('incidents.createFromExample', { example })
  const stored = async (id = incidentId) => (await app.call('incidents.get', { incidentId: id })).case
  return { ...app, incidentId, stored }
}

test.each(['flood', 'earthquake', 'wildfire'])('the %s is marked as invented, and can be planned', async (example) => {
  const { call, incidentId, stored } = await withExample(example)
  const theCase = await stored()
  expect(theCase.name).toContain('invented')
  expect(setupWarnings(problemOf(theCase))).toEqual([])
  const plan = await call('plans.solve', { incidentId, options: { algorithm: 'greedy' } })
  expect(plan.shortfall).toBe(0)
  expect(plan.totals.filled).toBeGreaterThan(plan.totals.posts / 2)
})

test('the earthquake gives every town a medic, and reaches the worst one as fast as its road allows', async () => {
  const { call, incidentId } = await withExample('earthquake')
  const plan = await call('plans.get', { planId: (await call('plans.solve', { incidentId })).id })
  const { assignments } = checkPlan(problemOf(plan.case), plan.assignments)
  const first = assignments.filter(({ scenario }) => scenario === 'S1')
  expect(new Set(first.filter(({ task }) => task === 'E3').map(({ site }) => site)).size).toBe(5)
  expect(Math.min(...first.filter(({ site }) => site === 'A1').map(({ delayHours }) => delayHours))).toBe(3)
  expect(first.filter(({ delayHours }) => delayHours <= 6).length).toBeGreaterThanOrEqual(122)
}, 60_000)

test('a saved case file opens as the same case', async () => {
  const { call, incidentId, stored, savedFiles } = await withExample('wildfire')
  await call('incidents.saveFile', { incidentId })
  const { id } = await call('incidents.openFile', fileOf('again.json', savedFiles[0].content))
  expect(await stored(id)).toEqual(await stored())
})

test('a bad case file is refused by name, and nothing is stored', async () => {
  const { call } = testApplication()
  await expect(call('incidents.openFile', fileOf('bad.json', '{"format": 9}'))).rejects.toThrow('bad.json: format 9')
  expect(await call('incidents.list')).toEqual([])
})

test('a duplicate outlives its original', async () => {
  const { call, incidentId, stored } = await withExample()
  const original = await stored()
  await call('incidents.rename', { incidentId, name: 'Drill' })
  const { id } = await call('incidents.duplicate', { incidentId })
  await call('incidents.delete', { incidentId })
  expect(await stored(id)).toEqual({ ...original, name: 'Drill (copy)' })
  await expect(stored()).rejects.toThrow('no longer exists')
})

test('a set-up and the people that it changes are saved together, or not at all', async () => {
  const { call, incidentId, stored } = await withExample('earthquake')
  const before = await stored()
  const setup = withRemoved(before, ['scenarios', 0])
  await expect(call('incidents.saveSetup', { incidentId, setup })).rejects.toThrow('unknown')
  expect(await stored()).toEqual(before)
  const changedPeople = setup.rescuers.filter((person, at) => person !== before.rescuers[at])
  await call('incidents.saveSetup', { incidentId, setup, changedPeople })
  expect(await stored()).toEqual(setup)
  expect(await call('incidents.usedIds', { incidentId })).toEqual(expect.arrayContaining(['S1', 'A1']))
})

import { expect, test, vi } from 'vitest'
import { judge, solvePlan } from '@main/plans/solving'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { solveOptionsSchema } from '@shared/model/solve-options'
import { suggestedMinimum } from '@shared/reports/coverage'
import { testApplication } from '../../support/application'
import { paperCase } from '../../support/cases'
import { canListProcesses, ownSolvers } from '../../support/processes'
import { appWith, ENDLESS } from './support'

vi.setConfig({ testTimeout: 60_000 })
const GREEDY = { algorithm: 'greedy' } as const

test('a solve saves the checked plan, which survives a restart', async () => {
  const { call, incidentId, sent, close, folder } = await appWith()
  const saved = await call('plans.solve', { incidentId, options: GREEDY })
  expect(saved).toMatchObject({ name: 'Plan 1', ending: 'finished', bound: null, outOfDate: null })
  expect(saved!.fitness).toBeCloseTo(160.0987, 4)
  const stages = sent('plans.solving').map((status) => status?.stage)
  expect([...new Set(stages)]).toEqual(['searching', 'checking', 'saving', undefined])
  expect(JSON.stringify([sent('plans.solving'), sent('plans.saved')])).not.toContain('D1-01')
  close()
  const reopened = await testApplication(folder).call('plans.get', { planId: saved!.id })
  expect(checkPlan(problemOf(reopened.case), reopened.assignments)).toMatchObject({
    violations: [],
    fitness: saved!.fitness
  })
})

test('all three algorithms run on one case, and the minimum offered for the optimum can be met', async () => {
  const { call, incidentId } = await appWith()
  const saved = await call('plans.solveAll', { incidentId, options: { particles: 5, iterations: 5 } })
  expect(saved.map(({ algorithm }) => algorithm)).toEqual(['greedy', 'pso', 'exact'])
  expect(new Set(saved.map(({ caseKey }) => caseKey)).size).toBe(1)
  expect(saved[2].fitness).toBeGreaterThan(171.028484 * 0.9999)
  expect(saved[2].bound).toBeGreaterThan(171.028483)

  const { case: setup, assignments } = await call('plans.get', { planId: saved[2].id })
  const problem = problemOf(setup)
  const minimumCoverage = suggestedMinimum(problem, checkPlan(problem, assignments))
  expect(minimumCoverage).toBeGreaterThan(0.5)
  await call('incidents.saveSetup', {
    incidentId,
    setup: { ...setup, settings: { ...setup.settings, minimumCoverage } }
  })
  expect(await call('plans.solve', { incidentId })).toMatchObject({ shortfall: 0, outOfDate: null })
})

test('Stop keeps the best plan so far, on the case as it was at the start', async () => {
  const { call, incidentId, hasBestPlan } = await appWith()
  const solving = call('plans.solve', { incidentId, options: ENDLESS })
  await hasBestPlan()
  await expect(call('plans.solve', { incidentId })).rejects.toThrow('already at work')
  const setup = paperCase()
  await call('incidents.saveSetup', { incidentId, setup: { ...setup, settings: { ...setup.settings, budget: 0 } } })
  const { best } = (await call('plans.status'))!
  await call('plans.stop')
  const saved = await solving
  expect(saved).toMatchObject({ ending: 'stopped', outOfDate: 'incident', settings: { budget: null } })
  expect(saved!.fitness).toBeGreaterThanOrEqual(best!.fitness)
  expect(await call('plans.status')).toBeNull()
})

test('Stop before any plan saves nothing, and ends a whole series', async () => {
  const { call, incidentId } = await appWith()
  expect((await Promise.all([call('plans.solve', { incidentId }), call('plans.stop')]))[0]).toBeNull()
  expect((await Promise.all([call('plans.solveAll', { incidentId }), call('plans.stop')]))[0]).toEqual([])
  expect(await call('plans.list', { incidentId })).toEqual([])
})

test.runIf(canListProcesses)(
  'a solver that dies gives a message or its best plan, and the next solve works',
  async () => {
    const { call, incidentId, hasBestPlan, sent } = await appWith()
    await expect.poll(ownSolvers).toEqual([])
    const early = call('plans.solve', { incidentId, options: ENDLESS })
    process.kill(ownSolvers()[0].pid, 'SIGKILL')
    await expect(early).rejects.toThrow('stopped unexpectedly')
    expect(sent('plans.solveFailed')).toEqual([[{ key: 'plans.solverDied' }]])

    const late = call('plans.solve', { incidentId, options: ENDLESS })
    await hasBestPlan()
    process.kill(ownSolvers()[0].pid, 'SIGKILL')
    expect(await late).toMatchObject({ ending: 'solverDied' })
    expect(await call('plans.solve', { incidentId, options: GREEDY })).toMatchObject({
      name: 'Plan 2',
      ending: 'finished'
    })
  }
)

test.runIf(canListProcesses)('closing the app ends the solver', async () => {
  const { call, incidentId, hasBestPlan, close } = await appWith()
  const solving = call('plans.solve', { incidentId, options: ENDLESS })
  await hasBestPlan()
  close()
  expect(await solving).toBeNull()
  await expect.poll(ownSolvers).toEqual([])
})

test('a plan is not saved into an incident that went during the solve', async () => {
  const { call, incidentId, hasBestPlan } = await appWith()
  const solving = call('plans.solve', { incidentId, options: ENDLESS })
  await hasBestPlan()
  await call('incidents.delete', { incidentId })
  await call('plans.stop')
  await expect(solving).rejects.toThrow('no longer exists')
})

test('a plan is not saved into data that was restored during the solve', async () => {
  const { call, incidentId, hasBestPlan, savedFiles } = await appWith()
  await call('data.backUpToFile')
  const solving = call('plans.solve', { incidentId, options: ENDLESS })
  await hasBestPlan()
  await call('data.restoreFile', { file: { name: 'backup.db', base64: savedFiles[0].content.toString('base64') } })
  await call('plans.stop')
  await expect(solving).rejects.toThrow('restored from a backup')
  expect(await call('plans.list', { incidentId })).toEqual([])
})

test('pins that clash are refused by name, and free the solver', async () => {
  const pins = ['A11', 'A21'].map((site) => ({ rescuer: 'D1-01', site, task: 'W2' }))
  const { call, incidentId } = await appWith({ ...paperCase(), pins })
  await expect(call('plans.solve', { incidentId })).rejects.toThrow(/D1-01.*cannot all hold/)
  expect(await call('plans.status')).toBeNull()
})

test('a plan that breaks a rule is refused, whatever the solver says of it', () => {
  const post = { rescuer: 'D1-01', scenario: 'S1', origin: 'D1', site: 'A21', task: 'W2' }
  expect(() => judge(problemOf(paperCase()), { assignments: [post, { ...post, site: 'A11' }] })).toThrow(
    /not kept.*\nRule 1/
  )
})

test('a replan solves a changed case from an earlier plan, and remembers its parent', async () => {
  const { call, incidentId, context } = await appWith()
  const first = await call('plans.get', { planId: (await call('plans.solve', { incidentId }))!.id })
  const changed = { ...first.case, rescuers: first.case.rescuers.slice(1) }
  const options = solveOptionsSchema.parse({ previous: { assignments: first.assignments } })
  const saved = await solvePlan(context, { incidentId, case: changed, options, parentId: first.id, name: 'Second' })
  const second = await call('plans.get', { planId: saved!.id })
  expect(second).toMatchObject({ parentId: first.id, name: 'Second' })
  expect(second.case.rescuers).toHaveLength(199)
  expect(second.options).not.toHaveProperty('previous')
})

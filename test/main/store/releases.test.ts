import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { readPlan } from '@shared/model/read-plan'
import { census } from '../../safety/centre'
import { testApplication } from '../../support/application'
import { loadCase, ROOT } from '../../support/cases'
import { fileOf } from '../../support/files'
import { temporaryFolder } from '../../support/folders'

// Each folder holds files exactly as that release wrote them: the invented roster and its log, a flood that was
// issued, amended and closed, and the paper's example with its best plan. `orders.json` is what the flood's orders said.
const RELEASES = join(ROOT, 'test/fixtures/releases')

describe.each(readdirSync(RELEASES))('what Muster %s stored', (release) => {
  const stored = (name: string) => join(RELEASES, release, name)

  function folderWith(database: string) {
    const folder = temporaryFolder()
    copyFileSync(stored(database), join(folder, 'muster.db'))
    return folder
  }

  async function expectWhole(app, database: string) {
    const [paper, flood] = await app.call('incidents.list')
    const rows = census(folderWith(database))
    expect(census(app.folder)).toMatchObject({ ...rows, version: expect.any(Number) })

    const { people } = await app.call('roster.list', { day: '2026-05-01' })
    expect(people.map(({ id }) => id)).toEqual(['0012', '0013', '0014', '0015', '0016', '0017'])
    expect(people[0]).toMatchObject({ name: 'Zoë Müller', phone: '+49 30 5550 0112', certificates: ['boat'] })
    expect(people[2].levels.H1).toBeCloseTo(0.5315, 4)
    expect(await app.call('importing.list')).toMatchObject([{ file: 'training.csv' }, { file: 'roster.csv' }])

    expect(flood).toMatchObject({ name: 'Invented flood', closedAt: expect.any(String) })
    const issues = await app.call('orders.issues', { incidentId: flood.id })
    const orders = await Promise.all(issues.map(({ id }) => app.call('orders.get', { issueId: id })))
    expect(orders).toMatchObject(JSON.parse(readFileSync(stored('orders.json'), 'utf8')))
    expect((await app.call('tracking.progress', { incidentId: flood.id })).dropOuts).toHaveLength(1)
    const { items } = await app.call('tracking.review', { incidentId: flood.id })
    expect(items.filter(({ lesson }) => !lesson)).toHaveLength(5)

    const [summary] = await app.call('plans.list', { incidentId: paper.id })
    const plan = await app.call('plans.get', { planId: summary.id })
    expect(checkPlan(problemOf(plan.case), plan.assignments).fitness).toBeCloseTo(171.028484, 6)
    expect((await app.call('incidents.get', { incidentId: paper.id })).case).toEqual(plan.case)
    expect(summary.outOfDate).toBeNull()
  }

  test('its database opens whole', () => expectWhole(testApplication(folderWith('muster.db')), 'muster.db'))

  test('its backup is restored whole', async () => {
    const app = testApplication()
    await app.call('data.restoreFile', { file: fileOf('backup.db', readFileSync(stored('backup.db'))) })
    await expectWhole(app, 'backup.db')
  })

  test('its case loses no field, and its plan is still valid and the best', () => {
    const theCase = loadCase(stored('case.json'))
    expect(theCase).toMatchObject(JSON.parse(readFileSync(stored('case.json'), 'utf8')))
    const verdict = checkPlan(problemOf(theCase), readPlan('plan.json', readFileSync(stored('plan.json'))).assignments)
    expect(verdict.violations).toEqual([])
    expect(verdict.fitness).toBeCloseTo(171.028484, 6)
  })
})

import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { readPlan } from '@main/input/read-plan'
import { translator } from '@shared/text/translate'
import { census } from '../../safety/centre'
import { testApplication } from '../../support/application'
import { loadCase, ROOT } from '../../support/cases'
import { fileOf } from '../../support/files'
import { temporaryFolder } from '../../support/folders'

// Each folder holds files exactly as that release wrote them. `orders.json` is what its flood's orders said.
const RELEASES = join(ROOT, 'test/fixtures/releases')

/** The invented roster and its log, a flood that was issued, amended and closed, and the paper's example. */
async function expectDayTimedCentre({ call }) {
  const [paper, flood] = await call('incidents.list')
  const { people } = await call('roster.list', { day: '2026-05-01' })
  expect(people.map(({ id }) => id)).toEqual(['0012', '0013', '0014', '0015', '0016', '0017'])
  expect(people[0]).toMatchObject({ name: 'Zoë Müller', phone: '+49 30 5550 0112', certificates: ['boat'] })
  expect(people[2].levels.H1).toBeCloseTo(0.5315, 4)
  expect(await call('importing.list')).toMatchObject([{ file: 'training.csv' }, { file: 'roster.csv' }])

  expect(flood).toMatchObject({ name: 'Invented flood', closedAt: expect.any(String) })
  expect((await call('tracking.progress', { incidentId: flood.id })).dropOuts).toHaveLength(1)
  const { items } = await call('tracking.review', { incidentId: flood.id })
  expect(items.filter(({ lesson }) => !lesson)).toHaveLength(5)

  const [summary] = await call('plans.list', { incidentId: paper.id })
  const plan = await call('plans.get', { planId: summary.id })
  expect(checkPlan(problemOf(plan.case), plan.assignments).fitness).toBeCloseTo(171.028484, 6)
  expect((await call('incidents.get', { incidentId: paper.id })).case).toEqual(plan.case)
  expect(summary.outOfDate).toBeNull()
  return flood.id
}

/** Twelve people of the invented county with a fading skill and a programme, and an open flood by the clock. */
async function expectClockTimedCentre({ call }) {
  const { catalogue, people } = await call('roster.list', { day: '2026-06-01' })
  expect(people).toHaveLength(12)
  // One half-life after a level of 0.9, of which half is kept.
  expect(people[1]).toMatchObject({ name: 'Iris Lloyd', crew: 'Ashford 1', levels: { Rope: expect.closeTo(0.675) } })
  expect(catalogue.crews[0]).toMatchObject({ leader: 'V001', vehicle: 'A1 Land Rover' })
  expect(await call('programme.get')).toMatchObject({
    targets: [{ base: 'Ashford', task: 'Rope', people: 3 }],
    programme: { by: '2026-07-01' }
  })

  const [{ id: incidentId }] = await call('incidents.list')
  expect(await call('log.officer')).toMatchObject({ name: 'Night desk' })
  expect((await call('tracking.progress', { incidentId })).dropOuts).toMatchObject([{ rescuer: 'e' }])
  expect((await call('incidents.get', { incidentId })).case.rescuers.at(-1)).toMatchObject({ name: 'Gus' })
  // The log stores the keys of its texts, so a key that is renamed would show here.
  const entries = await call('log.entries', { incidentId })
  for (const t of [translator('en'), translator('zh')]) {
    const log = entries.map(({ text }) => (typeof text === 'string' ? text : t(text))).join('\n')
    expect(log).toMatch(/21:20[^]*The river is still rising\.[^]*South county/)
    expect(log).not.toMatch(/\b(log|common|tracking)\.\w/)
  }
  return incidentId
}

/** Holds the duty record to the marks and drop-outs as the release stored them. Gives the number of marks. */
async function expectEveryStatus({ call }, folder: string) {
  const db = new Sqlite(join(folder, 'muster.db'))
  const [marks, dropOuts] = ['marks', 'drop_outs'].map((table) => db.prepare(`SELECT * FROM ${table}`).all())
  db.close()
  for (const { incident_id: incidentId, rescuer, scenario, origin, site, task, stage, times } of marks) {
    const { marks: read } = await call('tracking.progress', { incidentId })
    const mark = read.find((each) => each.rescuer === rescuer && each.site === site && each.task === (task || null))
    expect({ ...mark, times: mark.times ?? {} }).toMatchObject({
      scenario,
      origin,
      stage,
      times: JSON.parse(times ?? '{}')
    })
  }
  for (const { incident_id: incidentId, rescuer, kept, dropped_at: at } of dropOuts) {
    const expected = { rescuer, kept: JSON.parse(kept), at: Date.parse(at) }
    expect((await call('tracking.progress', { incidentId })).dropOuts).toContainEqual(expected)
  }
  return marks.length
}

test('an incident that Muster 1.1.0 left open can be amended and closed', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2026-06-02T01:00+02:00') })
  onTestFinished(() => void vi.useRealTimers())
  const folder = temporaryFolder()
  copyFileSync(join(RELEASES, '1.1.0/muster.db'), join(folder, 'muster.db'))
  const { call } = testApplication(folder)
  const [{ id: incidentId }] = await call('incidents.list')
  await call('tracking.checkIn', { incidentId, code: 'a', status: 'released' })
  const plan = await call('tracking.replan', { incidentId })
  const signed = { preparedBy: 'Planning', approvedBy: 'Command', acceptVacancies: true }
  expect(await call('orders.issue', { planId: plan.id, ...signed })).toMatchObject({ number: 3 })
  await call('tracking.finishScenario', { incidentId, scenario: 'night', unmarkedServed: false })
  const { basis, items } = await call('tracking.review', { incidentId })
  // Ada was checked in at 21:20.
  expect(items.find(({ rescuer }) => rescuer === 'a')).toMatchObject({ included: true, served: { hours: 3.7 } })
  await call('tracking.close', { incidentId, basis, items: [] })
  expect((await call('incidents.list'))[0].closedAt).not.toBeNull()
})

// The optima are those of the paper's case and of flood-later.json.
const CONTENTS = {
  '1.0.0': { expectCentre: expectDayTimedCentre, optimum: 171.028484 },
  '1.1.0': { expectCentre: expectClockTimedCentre, optimum: 11.966627 }
}

describe.each(readdirSync(RELEASES))('what Muster %s stored', (release) => {
  const { expectCentre, optimum } = CONTENTS[release]
  const stored = (name: string) => join(RELEASES, release, name)

  function folderWith(database: string) {
    const folder = temporaryFolder()
    copyFileSync(stored(database), join(folder, 'muster.db'))
    return folder
  }

  async function expectWhole(app, database: string) {
    await app.call('incidents.list')
    const { marks, sqlite_sequence, ...rows } = census(folderWith(database))
    expect(census(app.folder)).toMatchObject({ ...rows, version: expect.any(Number) })
    expect(census(app.folder).sqlite_sequence).toBeGreaterThanOrEqual(sqlite_sequence)
    expect(await expectEveryStatus(app, folderWith(database))).toBe(marks)
    const issues = await app.call('orders.issues', { incidentId: await expectCentre(app) })
    const orders = await Promise.all(issues.map(({ id }) => app.call('orders.get', { issueId: id })))
    expect(orders).toMatchObject(JSON.parse(readFileSync(stored('orders.json'), 'utf8')))
  }

  test('its database opens whole', () => expectWhole(testApplication(folderWith('muster.db')), 'muster.db'))

  test.each(readdirSync(stored('.')).filter((name) => name.startsWith('backup.')))(
    'its %s is restored whole',
    async (name) => {
      const app = testApplication()
      const passphrase = name.endsWith('.enc') ? 'an invented passphrase' : undefined
      await app.call('data.restoreFile', { file: fileOf(name, readFileSync(stored(name))), passphrase })
      await expectWhole(app, 'backup.db')
    }
  )

  test('its case loses no field, and its plan is still valid and the best', () => {
    const theCase = loadCase(stored('case.json'))
    expect(theCase).toMatchObject(JSON.parse(readFileSync(stored('case.json'), 'utf8')))
    const verdict = checkPlan(problemOf(theCase), readPlan('plan.json', readFileSync(stored('plan.json'))).assignments)
    expect(verdict.violations).toEqual([])
    expect(verdict.fitness).toBeCloseTo(optimum, 6)
  })
})

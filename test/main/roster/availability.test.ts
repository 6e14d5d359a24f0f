import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import { listPeople } from '@main/roster/people'
import { migrate } from '@main/store/migrate'
import { MIGRATIONS } from '@main/store/migrations'
import { changeText } from '@renderer/roster/audit-text'
import { testApplication } from '../../support/application'

const INJURY = { from: '2026-05-02', until: null, reason: 'Injured' }

async function ann() {
  const { call } = testApplication()
  await call('roster.addPerson', { id: '1', name: 'Ann', base: 'North' })
  const change = (fields) => call('roster.updatePeople', { people: ['1'], change: fields })
  return { call, change, stored: async () => (await call('roster.record', { person: '1' }))!.person }
}

test('the one absence of an older database becomes the first of the list', () => {
  const db = new Sqlite(':memory:')
  migrate(db, MIGRATIONS.slice(0, 11))
  db.exec(`
    INSERT INTO bases VALUES ('N', 0, 'N', NULL, NULL);
    INSERT INTO people (id, name, base, phone, weight, any_task, available, away_from, away_until, notes) VALUES
      ('1', 'Ann', 'N', '', 1, 1, 1, '2026-03-01', '2026-03-05', ''),
      ('2', 'Bo', 'N', '', 1, 1, 1, NULL, '2026-03-05', ''),
      ('3', 'Cy', 'N', '', 1, 1, 0, NULL, NULL, '')`)
  migrate(db)
  expect(listPeople(db)).toMatchObject([
    { awayFrom: '2026-03-01', absences: [{ from: '2026-03-01', until: '2026-03-05', reason: '' }] },
    { awayUntil: '2026-03-05', absences: [{ from: null, until: '2026-03-05', reason: '' }] },
    { available: false, absences: [], weekly: [], maxHours: null }
  ])
})

test('an injury is added once, and two days given alone never overwrite it', async () => {
  const { call, change, stored } = await ann()
  await call('roster.addAbsence', { person: '1', absence: INJURY })
  await call('roster.addAbsence', { person: '1', absence: INJURY })
  await change({ awayFrom: '2026-03-01', awayUntil: '2026-03-05' })
  expect((await stored()).absences).toEqual([INJURY, { from: '2026-03-01', until: '2026-03-05', reason: '' }])
  await change({ awayFrom: null, awayUntil: null })
  expect((await stored()).absences).toEqual([INJURY])
})

test.each([
  { absences: [{ from: '2026-03-05', until: '2026-03-01', reason: '' }] },
  { absences: [{ from: null, until: null, reason: 'Leave' }] },
  { weekly: [{ days: [], from: '08:00', until: '17:00' }] },
  { weekly: [{ days: [1], from: '08:00', until: '25:00' }] },
  { maxHours: 0 }
])('availability that makes no sense is refused: %j', async (fields) => {
  await expect((await ann()).change(fields)).rejects.toThrow()
})

test('the audit log words a change of availability in both languages', async () => {
  const { call, change } = await ann()
  await change({ absences: [INJURY], weekly: [{ days: [1, 2, 3, 4, 5], from: '08:00', until: '17:00' }], maxHours: 8 })
  const [record] = (await call('audit.page', { search: '', subject: null })).records
  const catalogue = await call('catalogue.get')
  expect(changeText(record, catalogue, 'en').after).toEqual([
    'Absences: Away from 2 May 2026 (Injured)',
    'Weekly times: Away weekdays 08:00 to 17:00',
    'Most hours on site: 8'
  ])
  expect(changeText(record, catalogue, 'zh').after[1]).toBe('每周时段：工作日 08:00 至 17:00 不能到场')
})

import { expect, test } from 'vitest'
import { rosterForIncident } from '@main/roster/as-of'
import { addPeople } from '@main/roster/people'
import { changeText } from '@renderer/roster/audit-text'
import { testApplication } from '../../support/application'

const day = '2026-03-01'
const training = { kind: 'training', day, skill: 'H3', hours: 1 } as const
const licensedNursing = { id: 'W2', name: 'Nursing', standards: { H1: 0.5 }, certificate: 'C1' }
const licence = { kind: 'C1', issuedOn: '2026-01-01', expiresOn: day, note: '' }

async function withTwo() {
  const app = testApplication()
  const { call } = app
  await call('roster.addPerson', { id: '0012', name: 'Ada', base: 'North' })
  await call('roster.addPerson', { id: 'constructor', name: '王芳 100%', base: 'north' })
  await call('catalogue.add', { list: 'certificateKinds', item: { id: 'C1', name: 'Licence' } })
  const people = async () => (await call('roster.list', { day })).people
  async function log(locale: 'en' | 'zh' = 'en') {
    const catalogue = await call('catalogue.get')
    return (await call('audit.page', {})).records.map((record) => changeText(record, catalogue, locale))
  }
  return { ...app, people, log }
}

test('an entry can be corrected and deleted, and the log shows each step', async () => {
  const { call, people, log } = await withTwo()
  await call('roster.addEntries', [{ people: ['0012', '0012'], fact: training }])
  expect((await people())[0].levels).toEqual({ H3: 0.5 })
  const [{ id: entryId }] = (await call('roster.record', { person: '0012' }))!.entries
  await call('roster.correctEntry', { entryId, fact: { ...training, hours: 2 } })
  expect((await people())[0].levels).toEqual({ H3: 0.75 })
  await call('roster.deleteEntry', { entryId })
  expect((await people())[0].levels).toEqual({})
  await expect(call('roster.deleteEntry', { entryId })).rejects.toThrow('no longer exists')
  const [one, two] = [1, 2].map((hours) => [`Training on 1 Mar 2026: Infection control, ${hours} h`])
  expect((await log()).slice(0, 3)).toEqual([
    { what: 'History entry removed', before: two, after: [] },
    { what: 'History entry changed', before: one, after: two },
    { what: 'History entry added', before: [], after: one }
  ])
})

test('a class with one unknown person or skill records nothing', async () => {
  const { call, people, log } = await withTwo()
  const before = [await people(), await log()]
  await expect(call('roster.addEntries', [{ people: ['0012', '12'], fact: training }])).rejects.toThrow('“12”')
  const groups = ['H3', 'H9'].map((skill) => ({ people: ['0012'], fact: { ...training, skill } }))
  await expect(call('roster.addEntries', groups)).rejects.toThrow('no skill “H9”')
  await expect(call('roster.addEntries', [{ people: ['0012'], fact: { ...training, level: 60 } }])).rejects.toThrow(
    '60 is too large'
  )
  expect([await people(), await log()]).toEqual(before)
})

test('a bulk edit changes only the named fields, and logs only those who changed', async () => {
  const { call, people, log } = await withTwo()
  await call('roster.updatePeople', { people: ['0012'], change: { phone: '+49 30', tasks: ['W2', 'W1'] } })
  expect(await call('roster.updatePeople', { people: ['0012', 'constructor'], change: { tasks: ['W1', 'W2'] } })).toBe(
    1
  )
  expect(await people()).toMatchObject([
    { phone: '+49 30', base: 'North' },
    { tasks: ['W1', 'W2'], base: 'North' }
  ])
  const [latest, earlier] = await log()
  expect(latest).toEqual({
    what: 'Person changed',
    before: ['Allowed tasks: All tasks'],
    after: ['Allowed tasks: Logistics support, Nursing observation']
  })
  expect(earlier.after).toContain('Phone: +49 30')
})

test('a taken id, a backward absence and deleting someone with a history are refused', async () => {
  const { call } = await withTwo()
  await expect(call('roster.addPerson', { id: '0012', name: 'Bo', base: 'South' })).rejects.toThrow('belongs to Ada')
  expect((await call('catalogue.get')).bases).toHaveLength(1)
  const change = { awayFrom: day, awayUntil: '2026-02-01' }
  await expect(call('roster.updatePeople', { people: ['0012'], change })).rejects.toThrow('ends before it starts')
  await call('roster.addEntries', [{ people: ['0012'], fact: training }])
  await expect(call('roster.deletePerson', { person: '0012' })).rejects.toThrow('Retire them instead')
  await call('roster.deletePerson', { person: 'constructor' })
  expect(await call('roster.record', { person: 'constructor' })).toBeNull()
})

test('a required certificate counts from its first day to its last', async () => {
  const { call, context } = await withTwo()
  await call('catalogue.change', { list: 'tasks', item: licensedNursing })
  await call('roster.addCertificates', { people: ['0012'], certificate: licence })
  const tasksOn = (on: string) => context.store.read((db) => rosterForIncident(db, on)).rescuers[0].tasks
  const others = ['W1', 'W3', 'W4']
  expect(['2025-12-31', '2026-01-01', day, '2026-03-02'].map(tasksOn)).toEqual([others, undefined, undefined, others])
  const backwards = { people: ['0012'], certificate: { ...licence, issuedOn: '2027-01-01' } }
  await expect(call('roster.addCertificates', backwards)).rejects.toThrow('expires before')
})

test('nothing in use can be deleted from the catalogue', async () => {
  const { call } = await withTwo()
  await call('catalogue.change', { list: 'tasks', item: licensedNursing })
  await call('roster.updatePeople', { people: ['0012'], change: { tasks: ['W1'] } })
  await call('roster.addEntries', [{ people: ['0012'], fact: training }])
  await expect(call('catalogue.delete', { list: 'skills', id: 'H3' })).rejects.toThrow('3 tasks, 1 entry')
  await expect(call('catalogue.delete', { list: 'tasks', id: 'W1' })).rejects.toThrow('1 person')
  await expect(call('catalogue.delete', { list: 'bases', id: 'North' })).rejects.toThrow('2 people')
  await expect(call('catalogue.delete', { list: 'certificateKinds', id: 'C1' })).rejects.toThrow('1 task')
  await call('catalogue.delete', { list: 'tasks', id: 'W2' })
  await call('catalogue.delete', { list: 'certificateKinds', id: 'C1' })
  expect(await call('catalogue.get')).toMatchObject({
    tasks: [{ id: 'W1' }, { id: 'W3' }, { id: 'W4' }],
    certificateKinds: []
  })
})

test('the catalogue and the roster keep their limits and their ids', async () => {
  const { call, context } = await withTwo()
  const add = (id: string) => call('catalogue.add', { list: 'tasks', item: { id, name: id } })
  await expect(add('W1')).rejects.toThrow('belongs to Logistics support')
  for (let number = 5; number <= 200; number++) await add(`W${number}`)
  await expect(add('W201')).rejects.toThrow('at most 200 tasks')
  await expect(
    call('catalogue.change', { list: 'tasks', item: { id: 'W1', name: 'x', standards: { H1: 1 } } })
  ).rejects.toThrow('below 1')
  const crowd = Array.from({ length: 99_999 }, (_, at) => ({ id: `P${at}`, name: 'P', base: 'North' }))
  expect(() => context.store.write((db) => addPeople(db, crowd))).toThrow('at most 100,000 people')
})

test('the log has words for every field, in both languages', async () => {
  const { call, log } = await withTwo()
  await call('catalogue.add', { list: 'skills', item: { id: 'H5', name: 'Ropes', difficulty: 0.4, costPerHour: 2 } })
  await call('catalogue.change', { list: 'tasks', item: licensedNursing })
  await call('catalogue.change', {
    list: 'bases',
    item: { id: 'North', name: 'North', location: { latitude: 1, longitude: -2 } }
  })
  await call('roster.updatePeople', {
    people: ['0012'],
    change: { available: false, awayFrom: day, awayUntil: day, retiredOn: day, notes: 'n', phone: '1' }
  })
  await call('roster.addCertificates', { people: ['0012'], certificate: { ...licence, note: 'n' } })
  const [{ id: certificateId }] = await call('roster.certificates')
  await call('roster.correctCertificate', {
    certificateId,
    certificate: { ...licence, note: 'n', expiresOn: '2027-01-01' }
  })
  await call('roster.deleteCertificate', { certificateId })
  expect((await log())[1].after).toEqual(['Certificate: Licence', 'Valid until: 1 Jan 2027'])
  for (const locale of ['en', 'zh'] as const)
    expect(JSON.stringify(await log(locale))).not.toMatch(/\.field\.|object|undefined|null/)
})

test('the log is paged, and searched for text as it is', async () => {
  const { call } = await withTwo()
  for (let phone = 0; phone < 60; phone++)
    await call('roster.updatePeople', { people: ['0012'], change: { notes: `"${phone}"` } })
  const first = await call('audit.page', { subject: 'person' })
  const second = await call('audit.page', { subject: 'person', olderThan: first.records.at(-1)!.id })
  expect([first.records.length, first.more, second.records.length, second.more]).toEqual([50, true, 12, false])
  const found = async (search: string) => (await call('audit.page', { search })).records.length
  expect([await found('%'), await found('_'), await found('王芳'), await found('"59"')]).toEqual([1, 0, 1, 1])
})

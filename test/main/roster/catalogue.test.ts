import { expect, test } from 'vitest'
import { rosterForIncident } from '@main/roster/as-of'
import { changeText } from '@renderer/roster/audit-text'
import { beginnerHours, difficultyFor, LEVEL_NAMES, LEVEL_WORDS, wordFor } from '@shared/roster/levels'
import { lapsing } from '@shared/roster/readiness'
import { STARTER_SET_NAMES } from '@shared/roster/starter-sets'
import { testApplication } from '../../support/application'
import { fileOf } from '../../support/files'

const rope = { id: 'rope', name: 'Rope', difficulty: 0.7, costPerHour: 1 }
const ids = (items) => items.map(({ id }) => id)

async function withRope() {
  const app = testApplication()
  await app.call('catalogue.add', { list: 'skills', item: rope, taskStandard: 0.7 })
  const change = (fields) => app.call('catalogue.change', { list: 'skills', item: { ...rope, ...fields } })
  const stored = async () => (await app.call('catalogue.get')).skills.at(-1)
  async function importSheet(csv, asOf) {
    const { fileId } = await app.call('importing.open', fileOf('roster.csv', csv))
    await app.call('importing.apply', { fileId, options: { asOf } })
  }
  return { ...app, change, stored, importSheet }
}

test('hours for a beginner and the words for levels mean what they say', () => {
  expect([difficultyFor(1), difficultyFor(2) ** 2, beginnerHours(0.25)]).toEqual([0.5, expect.closeTo(0.5, 12), 0.5])
  expect(LEVEL_NAMES.map((word) => wordFor(LEVEL_WORDS[word]))).toEqual(LEVEL_NAMES)
})

test('a new skill brings its task, and is taught to no one until someone says so', async () => {
  const { call, change, stored } = await withRope()
  expect((await call('catalogue.get')).tasks.at(-1)).toMatchObject({ name: 'Rope', standards: { rope: 0.7 } })
  expect(await stored()).toEqual({ ...rope, teachFrom: 1 })
  await change({ teachFrom: 0.2, halfLifeDays: 100 })
  await change({ name: 'Ropes' })
  expect(await stored()).toEqual({ ...rope, name: 'Ropes', teachFrom: 0.2, halfLifeDays: 100 })
  await change({ teachFrom: 0, halfLifeDays: null })
  expect(await stored()).toEqual(rope)
  const [latest] = (await call('audit.page', {})).records
  expect(changeText(latest, await call('catalogue.get'), 'en').after).toEqual([
    'Name: Rope',
    'Taught during an incident to: Anyone',
    'Half-life in days: Never fades'
  ])
})

test.each(['en', 'zh'])(
  'the starter sets replace the built-ins, fit one incident and are added once, in %s',
  async (language) => {
    const { call } = testApplication()
    await call('shell.setPreferences', { language })
    const request = { sets: [...STARTER_SET_NAMES], dropBuiltIns: true }
    await call('catalogue.addStarterSets', request)
    const catalogue = await call('catalogue.get')
    expect([catalogue.skills.length, catalogue.tasks.length]).toEqual([13, 13])
    expect(ids(catalogue.skills)[0]).toBe(language === 'en' ? 'First aid' : '急救')
    expect(catalogue.skills.every(({ teachFrom }) => teachFrom === 1)).toBe(true)
    await call('catalogue.addStarterSets', request)
    expect(await call('catalogue.get')).toEqual(catalogue)
  }
)

test('a built-in that is renamed, recorded or needed is not dropped', async () => {
  const { call } = testApplication()
  await call('catalogue.change', { list: 'tasks', item: { id: 'W1', name: 'Stores', standards: { H1: 0.5 } } })
  const unused = async () =>
    Object.values(await call('catalogue.unusedBuiltIns'))
      .flatMap(ids)
      .sort()
  expect(await unused()).toEqual(['H2', 'H3', 'H4', 'W2', 'W3', 'W4'])
  await call('roster.addPerson', { id: 'a', name: 'Ada', base: 'North' })
  await call('roster.addEntries', [
    { people: ['a'], fact: { kind: 'assessment', day: '2026-01-01', skill: 'H2', level: 1 } }
  ])
  expect(await unused()).toEqual([])
})

test('an incident takes the tasks that it is given, or the first 16, and only their skills', async () => {
  const { call, context } = testApplication()
  for (let at = 0; at < 40; at++)
    await call('catalogue.add', { list: 'skills', item: { ...rope, id: `s${at}` }, taskStandard: 0.5 })
  const taken = (tasks?) => context.store.read((db) => rosterForIncident(db, '2026-01-01', tasks))
  expect([taken().tasks.length, taken().skills.length]).toEqual([16, 16])
  expect(taken(['s39'])).toMatchObject({ tasks: [{ id: 's39' }], skills: [{ id: 's39', teachFrom: 1 }] })
})

test('a certificate with no expiry stays valid, and ends the lapsing of an older one', async () => {
  const { call } = testApplication()
  await call('roster.addPerson', { id: 'a', name: 'Ada', base: 'North', email: 'ada@example.org' })
  await call('catalogue.add', { list: 'certificateKinds', item: { id: 'C1', name: 'Licence' } })
  for (const [issuedOn, expiresOn] of [
    [null, '2026-03-31'],
    ['2026-04-01', null]
  ])
    await call('roster.addCertificates', { people: ['a'], certificate: { kind: 'C1', issuedOn, expiresOn, note: '' } })
  expect((await call('roster.list', { day: '2099-01-01' })).people).toMatchObject([
    { email: 'ada@example.org', certificates: ['C1'] }
  ])
  expect(lapsing(await call('roster.certificates'), '2026-03-01', 365)).toEqual([])
})

test('fading is shown before it is turned on, and then reaches the roster and incidents', async () => {
  const { call, change, context, importSheet } = await withRope()
  await importSheet('ID,Name,Base,Rope\na,Ada,North,0.8\nb,Bo,North,1\nc,Cy,North,0.1', '2026-01-01')
  const day = '2026-04-11'
  const levels = () => context.store.read((db) => rosterForIncident(db, day)).rescuers.map(({ levels }) => levels.rope)
  // Cy needs ln(0.3 / 0.9) / ln 0.7 hours. After fading, Cy starts from 0.075 and Ada from 0.6.
  const hours = { before: expect.closeTo(3.08, 2), after: expect.closeTo(3.96, 2) }
  expect(await call('catalogue.effect', { skill: { ...rope, halfLifeDays: 100 }, day })).toEqual([
    { task: 'rope', ready: 2, hours, gaining: 0, losing: [{ id: 'a', name: 'Ada', base: 'North' }] }
  ])
  expect(levels()).toEqual([0.8, 1, 0.1])
  await change({ halfLifeDays: 100 })
  expect(levels()).toEqual([0.6, 0.75, 0.075].map((level) => expect.closeTo(level, 12)))
})

import { expect, test } from 'vitest'
import { PERSON_DEFAULTS } from '@shared/roster/people'
import { withChanges } from '@shared/api/roster-changes'
import { testApplication } from '../../support/application'

const day = '2026-03-01'
const add = (app, id: string) => app.call('roster.addPerson', { ...PERSON_DEFAULTS, id, name: id, base: 'North' })
const assess = (app, id: string, level: number) =>
  app.call('roster.addEntries', [{ people: [id], fact: { kind: 'assessment', day, skill: 'H1', level } }])

test('changes by another process bring a list up to date, and hold only those who changed', async () => {
  const app = testApplication()
  for (const id of ['b', 'd', 'e']) await add(app, id)
  const before = await app.call('roster.list', { day })
  expect(withChanges(before, await app.call('roster.changes', { day, since: before.revision }))).toBe(before)

  const other = testApplication(app.folder)
  await assess(other, 'b', 0.7)
  await add(other, 'a')
  await other.call('roster.deletePerson', { person: 'd' })
  const changes = await app.call('roster.changes', { day, since: before.revision })
  expect(changes.people.map(({ id, levels }) => [id, levels])).toEqual([
    ['b', { H1: 0.7 }],
    ['a', {}]
  ])
  const afresh = await other.call('roster.list', { day })
  expect(afresh.people.map(({ id }) => id)).toEqual(['a', 'b', 'e'])
  expect(withChanges(before, changes)).toEqual(afresh)
  expect(await app.call('roster.list', { day })).toEqual(afresh)
})

test('a changed skill has everyone read again', async () => {
  const app = testApplication()
  const { revision, catalogue } = await app.call('roster.list', { day })
  await app.call('catalogue.change', { list: 'skills', item: { ...catalogue.skills[0], difficulty: 0.2 } })
  expect(await app.call('roster.changes', { day, since: revision })).toBeNull()
})

test('a revision of another history, as after a restore, has everyone read again', async () => {
  const [app, other] = [testApplication(), testApplication()]
  await add(app, 'a')
  await add(other, 'b')
  const { revision } = await other.call('roster.list', { day })
  expect((await app.call('roster.list', { day })).revision.record).toBe(revision.record)
  expect(await app.call('roster.changes', { day, since: revision })).toBeNull()
})

import { expect, test } from 'vitest'
import { rescuersAsOf } from '@main/importing/export'
import { rosterForIncident } from '@main/roster/as-of'
import { changeText } from '@renderer/roster/audit-text'
import { testApplication } from '../../support/application'

const day = '2026-03-01'
const boat = { id: 'K1', name: 'Boat', leader: 'a', vehicle: 'B1' }

async function withCrew() {
  const { call, context } = testApplication()
  for (const id of ['a', 'b', 'c']) await call('roster.addPerson', { id, name: id, base: 'North' })
  await call('roster.addPerson', { id: 'd', name: 'd', base: 'South' })
  await call('roster.saveCrew', { crew: boat, members: ['a', 'b'] })
  const change = (people, change) => call('roster.updatePeople', { people, change })
  async function state() {
    const { people, catalogue } = await call('roster.list', { day })
    return { crewOf: people.map(({ crew }) => crew), leaders: catalogue.crews.map(({ leader }) => leader) }
  }
  return { call, context, change, state, taken: () => context.store.read((db) => rosterForIncident(db, day)) }
}

test('an incident takes a crew with those of its members who are available', async () => {
  const { change, taken } = await withCrew()
  expect(taken()).toMatchObject({ crews: [boat], rescuers: [{ crew: 'K1' }, { crew: 'K1' }, {}, {}] })
  await change(['a'], { available: false })
  expect(taken().crews).toEqual([{ id: 'K1', name: 'Boat', vehicle: 'B1' }])
  await change(['b'], { retiredOn: day })
  expect(taken().crews).toBeUndefined()
})

test('the exported rescuers name their crew, unless they cannot come', async () => {
  const { change, context } = await withCrew()
  await change(['a'], { available: false })
  const exported = context.store.read((db) => rescuersAsOf(db, day))
  expect(exported.map(({ crew }) => crew)).toEqual([undefined, 'K1', undefined, undefined])
})

test('two bases, a leader from outside and a 31st member are refused, and change nothing', async () => {
  const { call, change, state } = await withCrew()
  const before = await state()
  await expect(change(['d'], { crew: 'K1' })).rejects.toThrow('those of Boat would be at North, South')
  await expect(call('roster.saveCrew', { crew: boat, members: ['b', 'c'] })).rejects.toThrow('one of its members')
  await expect(change(['c'], { crew: 'K9' })).rejects.toThrow('no crew “K9”')
  expect(await state()).toEqual(before)
  const join = (id) => call('roster.addPerson', { id, name: id, base: 'North', crew: 'K1' })
  for (let count = 3; count <= 30; count++) await join(`p${count}`)
  await expect(join('p31')).rejects.toThrow('31 members. A crew has at most 30')
})

test('a crew moves whole, and a leader who moves alone leaves it', async () => {
  const { change, state } = await withCrew()
  await change(['a', 'b'], { base: 'South' })
  expect(await state()).toEqual({ crewOf: ['K1', 'K1', null, null], leaders: ['a'] })
  await change(['a'], { base: 'North' })
  expect(await state()).toEqual({ crewOf: [null, 'K1', null, null], leaders: [null] })
})

test('a leader can join another crew or be deleted, and a crew can be disbanded', async () => {
  const { call, state } = await withCrew()
  await call('roster.saveCrew', { crew: { id: 'K2', name: 'Rope', leader: 'a' }, members: ['a', 'c'] })
  expect(await state()).toEqual({ crewOf: ['K2', 'K1', 'K2', null], leaders: [null, 'a'] })
  await call('roster.deletePerson', { person: 'a' })
  await call('roster.disbandCrew', { crew: 'K1' })
  expect(await state()).toEqual({ crewOf: [null, 'K2', null], leaders: [null] })
})

test('the audit log words a crew and its members', async () => {
  const { call, change } = await withCrew()
  await change(['a'], { name: 'Ada' })
  const [catalogue, { records }] = [await call('catalogue.get'), await call('audit.page', {})]
  expect(records.slice(1, 5).map((record) => changeText(record, catalogue, 'en'))).toMatchObject([
    { what: 'Crew changed', after: ['Leader: Ada'] },
    { what: 'Person changed', after: ['Crew: Boat'] },
    { what: 'Person changed', after: ['Crew: Boat'] },
    { what: 'Crew added', after: ['Name: Boat', 'Vehicle or call sign: B1'] }
  ])
})

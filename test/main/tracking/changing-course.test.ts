import { expect, onTestFinished, test, vi } from 'vitest'
import { entriesOf } from '@main/roster/ledger'
import { postingsOf } from '@shared/orders/order'
import { idMaker, idsOf } from '@shared/setup/names'
import { withScenarioFromNow } from '@renderer/setup/changes/periods'
import { testApplication } from '../../support/application'
import { at, commanded } from '../../support/command'
import { fileOf } from '../../support/files'
import { issuedNight, moment, nightCase } from '../../support/night'

test('people who stay put for a new call need no second check-in', async () => {
  const night = await issuedNight()
  night.at('23:00')
  await night.mark('onSite', ['a mill', 'b mill', 'c mill', 'd dyke'], { at: 'printed' })
  await night.changeSetup((setup) => {
    const call = { id: 'call', name: 'New call', startsAt: moment('23:15'), endsAt: moment('06:00') }
    Object.assign(setup, withScenarioFromNow(setup, call, idMaker(idsOf(setup))))
  })
  await night.amend()
  night.at('23:20')
  const ada = night.posts().filter(({ rescuer, scenario }) => rescuer === 'a' && scenario !== 'day')
  expect(ada.map(({ scenario, status, order }) => [scenario, status, order.site.name])).toEqual([
    ['night', 'released', 'Old mill'],
    ['call', 'onSite', 'Old mill']
  ])
  expect(night.facts().filter((fact) => fact.startsWith('a '))).toEqual([
    `a ${ada[1].site} 23:15 23:15`,
    'a mill 20:15 21:15'
  ])
})

test('an incident that switches to the clock with orders out keeps those who have left', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2026-06-01T09:30+02:00') })
  onTestFinished(() => void vi.useRealTimers())
  const { app, incidentId, issue, save, mark, replan } = commanded()
  const dyke = async ({ id }) =>
    postingsOf((await app.call('orders.get', { issueId: id })).orders)
      .filter(({ rescuer, site }) => rescuer === 'd' && site === 'dyke')
      .map(({ order }) => [order.number, order.departure, order.arrival])
  const before = await dyke(await issue(await save()))
  await mark('travelling', at('d dyke'))
  await mark('droppedOut', at('e dyke'))
  await app.call('incidents.switchToClock', { incidentId })
  expect(before).toHaveLength(1)
  expect(await dyke(await issue((await replan()).id))).toEqual(before)
  // Nobody marked the group for the mill, but under the clock it is taken to have left at 10:00.
  vi.setSystemTime(Date.parse('2026-06-01T10:30+02:00'))
  const { items } = await app.call('tracking.review', { incidentId })
  expect(items.find(({ rescuer }) => rescuer === 'b')).toMatchObject({ site: 'Old mill', doubt: 'notArrived' })
})

test('closing writes the hours on site and the skills used to the skill record', async () => {
  const app = testApplication()
  const { fileId } = await app.call(
    'importing.open',
    fileOf('roster.csv', 'ID,Name,Base,H1\nd,Dee,North,0.8\nc,Cem,North,0.8')
  )
  await app.call('importing.apply', { fileId, options: { asOf: '2026-01-01' } })
  const withH1 = JSON.parse(JSON.stringify(nightCase()).replaceAll('"pumping"', '"H1"'))
  const night = await issuedNight(withH1, { app, fromRoster: true })
  const { incidentId } = night
  night.at('22:30')
  await night.mark('onSite', ['d dyke'])
  night.at('03:00')
  await night.mark('released', ['a mill', 'b mill', 'c mill', 'd dyke', 'e dyke'])
  const { basis, items } = await app.call('tracking.review', { incidentId })
  await app.call('tracking.close', { incidentId, basis, items: items.map(({ key }) => ({ key })) })
  expect(app.context.store.read((db) => entriesOf(db, 'd')).at(-1)).toMatchObject({
    kind: 'deployment',
    day: '2026-06-01',
    hours: 4.5,
    skills: ['H1']
  })
  // Cem went as a spare, from 21:15.
  expect(app.context.store.read((db) => entriesOf(db, 'c')).at(-1)).toMatchObject({ kind: 'deployment', hours: 5.8 })
  const { people } = await app.call('roster.list', { day: '2026-06-02' })
  expect(people.map(({ id, practices }) => [id, practices])).toEqual([
    ['c', 0],
    ['d', 1]
  ])
})

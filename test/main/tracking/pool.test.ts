import { expect, test, vi } from 'vitest'
import { caseAsOfNow } from '@main/incidents/present'
import { problemOf } from '@shared/model/problem'
import { postingsOf } from '@shared/orders/order'
import { reopenedPosts } from '@shared/tracking/past'
import { situationOf } from '@shared/tracking/situation'
import { timeOfIncident } from '@main/tracking/record'
import { commanded } from '../../support/command'
import { issuedNight, moment, nightCase } from '../../support/night'

/** A fire with one site that wants two people, among the same six as the invented flood. */
function fireCase(start = '2026-06-01T20:00', end = '2026-06-02T06:00', schedule = {}) {
  const flood = nightCase()
  const sites = [{ ...flood.scenarios[0].sites[0], id: 'barn', name: 'Barn' }]
  const scenarios = [{ id: 'fire', name: 'Fire', end, restHours: 8, sites, travelHours: { north: { barn: 0.5 } } }]
  return { ...flood, name: 'Invented fire', schedule: { ...flood.schedule, start, ...schedule }, scenarios }
}

async function centre({ fromRoster = true, flood = nightCase() } = {}) {
  const night = await issuedNight(flood, { fromRoster })
  const { app } = night
  function open(theCase = fireCase()) {
    const fire = commanded(theCase, { app, fromRoster: true })
    const sent = async () => (await fire.plan((await fire.solve()).id)).assignments.map(({ rescuer }) => rescuer).sort()
    const asOfNow = () => app.context.store.read((db) => caseAsOfNow(db, fire.incidentId, app.context.tracking))
    return { ...fire, sent, asOfNow }
  }
  return { night, open, app }
}

test('a fire on the night of a flood gets other people, and says why', async () => {
  const { night, open } = await centre()
  night.at('21:20')
  await night.mark('onSite', ['a mill', 'b mill', 'c mill'])
  const fire = open()
  expect(await fire.sent()).toEqual(['f'])
  // From 8 h before Engine 1 left at 20:15, until 8 h after it is home at 07:00.
  const away = [
    { from: '2026-06-01T12:15+02:00', until: '2026-06-02T15:00+02:00', reason: 'Invented night, order 1, and rest' }
  ]
  expect([fire.asOfNow().rescuers[0].away, fire.asOfNow().crews[0].away]).toEqual([away, away])
  expect((await fire.incident()).case.rescuers[0].away).toBeUndefined()
})

test('people rest after an incident that has been closed', async () => {
  const { night, open, app } = await centre()
  const { incidentId } = night
  night.at('09:15')
  await night.mark('released', ['a mill', 'b mill', 'c mill', 'd dyke', 'e dyke'])
  await app.call('tracking.close', {
    incidentId,
    basis: (await app.call('tracking.review', { incidentId })).basis,
    items: []
  })
  night.at('09:45')
  expect(await open(fireCase('2026-06-02T09:45', '2026-06-02T18:00')).sent()).toEqual(['f'])
})

test('exercises and invented people bind nobody, and an incident planned from a named time does', async () => {
  const awayWith = async (options) => (await centre(options)).open().asOfNow().rescuers[0].away?.length
  const scheduled = (more) => ({
    ...nightCase(),
    schedule: { start: '2026-06-01T18:00', timeZone: 'Europe/Berlin', ...more }
  })
  expect(await awayWith({ fromRoster: false })).toBeUndefined()
  expect(await awayWith({ flood: scheduled({}) })).toBeUndefined()
  expect(await awayWith({ flood: scheduled({ now: '2026-06-01T20:00' }) })).toBe(1)
})

test('issuing refuses a clash that arose after the plan was made', async () => {
  const { open } = await centre()
  const [one, other] = [open(), open({ ...fireCase(), name: 'Second fire' })]
  const plans = [await one.solve(), await other.solve()]
  await one.issue(plans[0].id)
  await expect(other.issue(plans[1].id)).rejects.toThrow('Fay has orders, duty or rest in Invented fire')
  expect(await other.sent()).toEqual([])
})

test('people who are taken on purpose are sent, and leave posts open where they were', async () => {
  const { night, open, app } = await centre()
  const { store } = app.context
  night.at('21:20')
  await night.mark('onSite', ['a mill', 'b mill', 'c mill'])
  night.at('23:00')
  const fire = open()
  const request = { incidentId: fire.incidentId, scenario: 'fire' }
  expect((await app.call('tracking.bound', request))[0]).toMatchObject({ rescuer: 'a', site: 'Old mill', state: 'out' })
  await app.call('tracking.takePeople', { ...request, rescuers: ['a', 'b', 'c'] })
  const time = store.read((db) => timeOfIncident(db, night.incidentId))
  const situation = situationOf(problemOf(night.asOfNow()), night.posts(), time)
  expect(reopenedPosts(night.posts(), situation, 0).map(({ rescuer }) => rescuer)).toEqual(['a', 'b'])
  // The flood does not get them back, although the fire has issued nothing yet.
  expect(night.asOfNow().rescuers[0].away).toMatchObject([{ reason: 'taken for Invented fire' }])
  const { id: issueId } = await fire.issue((await fire.solve()).id)
  const { orders } = await app.call('orders.get', { issueId })
  // The mill is an hour from their base, so Fay is there sooner and takes one of the two posts.
  expect(postingsOf(orders).map(({ rescuer, order }) => `${rescuer} ${order.departure.slice(11, 16)}`)).toEqual([
    'f 23:15',
    'a 00:00',
    'b 00:00',
    'c 00:00'
  ])
})

test('working on in one incident makes a replan due in the next, and arriving there ends the first duty', async () => {
  const { night, open, app } = await centre()
  night.at('21:20')
  await night.mark('onSite', ['a mill', 'b mill', 'c mill'])
  await night.mark('droppedOut', ['d dyke', 'e dyke'])
  const theCase = fireCase('2026-06-02T15:00', '2026-06-02T23:00')
  const fire = open({ ...theCase, rescuers: theCase.rescuers.slice(0, 3) })
  await fire.issue((await fire.solve()).id)
  const { incidentId } = fire
  const clashes = async () => (await app.call('tracking.clashes', { incidentId })).map(({ rescuer }) => rescuer)
  expect(await clashes()).toEqual([])
  night.at('09:00')
  expect(await clashes()).toEqual(['a', 'b', 'c'])
  vi.setSystemTime(moment('15:30') + 24 * 3_600_000)
  await app.call('tracking.checkIn', { incidentId, code: 'a', status: 'onSite' })
  expect(night.posts()[0]).toMatchObject({ rescuer: 'a', status: 'released', left: moment('06:00') })
})

test('a check-out that was forgotten weeks ago binds nobody', async () => {
  const { night, open } = await centre()
  night.at('21:20')
  await night.mark('onSite', ['a mill'])
  vi.setSystemTime(Date.parse('2026-06-20T20:00+02:00'))
  expect(open(fireCase('2026-06-20T20:00', '2026-06-21T06:00')).asOfNow().rescuers[0].away).toBeUndefined()
})

test('people who are taken for a later shift serve out their post, and lose only their rest', async () => {
  const { night, open, app } = await centre()
  night.at('21:20')
  await night.mark('onSite', ['a mill', 'b mill', 'c mill'])
  const fire = open(fireCase('2026-06-02T09:00', '2026-06-02T14:00'))
  await app.call('tracking.takePeople', { incidentId: fire.incidentId, scenario: 'fire', rescuers: ['a', 'b', 'c'] })
  expect(night.posts()[0]).toMatchObject({ rescuer: 'a', status: 'onSite' })
  expect(fire.asOfNow().rescuers[0].away).toMatchObject([{ until: '2026-06-02T07:00+02:00' }])
})

test('someone who is injured in one incident is sent by no other until they are reinstated', async () => {
  const { night, open, app } = await centre()
  night.at('22:30')
  await night.mark('droppedOut', ['d dyke'], { reason: 'injured' })
  const fire = open(fireCase('2026-06-03T09:00', '2026-06-03T14:00'))
  const reasons = () => fire.asOfNow().rescuers[3].away.map(({ reason }) => reason)
  expect(reasons()).toContain('injured or ill in Invented night')
  const bound = await app.call('tracking.bound', { incidentId: fire.incidentId, scenario: 'fire' })
  expect(bound.map(({ rescuer }) => rescuer)).not.toContain('d')
  await app.call('tracking.reinstate', { incidentId: night.incidentId, rescuers: ['d'] })
  expect(reasons()).not.toContain('injured or ill in Invented night')
  const record = await app.call('duty.ofPerson', { rescuer: 'd' })
  expect(record.find(({ kind }) => kind === 'droppedOut')).toMatchObject({ reason: 'injured', stands: true })
})

test('a scan in the wrong incident names the right one', async () => {
  const { open, app } = await centre()
  const fire = open()
  await fire.issue((await fire.solve()).id)
  const scan = app.call('tracking.checkIn', { incidentId: fire.incidentId, code: 'a', status: 'onSite' })
  await expect(scan).rejects.toThrow('Ada (a) has no order here, but has one in Invented night')
})

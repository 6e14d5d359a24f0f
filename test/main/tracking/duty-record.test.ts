import { describe, expect, test, vi } from 'vitest'
import { timeOfIncident } from '@main/tracking/record'
import { HOUR } from '@shared/model/time'
import { problemOf } from '@shared/model/problem'
import { translator } from '@shared/text/translate'
import { situationOf } from '@shared/tracking/situation'
import { longDuties, shortRests } from '@shared/tracking/strain'
import { issuedNight, moment, nightCase } from '../../support/night'

const t = translator('en')

/** Engine 1 has order 1, Dee 2, Eli 3, and Dee's second post, at the weir, is order 4. */
async function night(theCase = nightCase()) {
  const desk = await issuedNight(theCase)
  const { app, incidentId, posts } = desk
  const post = (line: string) => posts().find(({ rescuer, site }) => `${rescuer} ${site}` === line)
  async function scan(code: string, status: string, more = {}) {
    const result = await app.call('tracking.checkIn', { incidentId, code, status, ...more })
    return { ...result, text: result.said.map((each) => t(each)).join(' ') }
  }
  const review = () => app.call('tracking.review', { incidentId })
  const served = async (who: string) => (await review()).items.filter((item) => item.rescuer === who && item.served)
  return { ...desk, post, scan, review, served, statuses: (...lines) => lines.map((line) => post(line).status) }
}

describe('a check-in', () => {
  test('changes nothing the second time, and answers with only what it recorded', async () => {
    const { at, scan, app, incidentId } = await night()
    await app.call('log.handOver', { incidentId, name: 'Night desk' })
    at('21:20')
    const first = await scan('ORD1', 'onSite')
    expect(first.events).toMatchObject(
      ['a', 'b', 'c'].map((rescuer) => ({
        rescuer,
        kind: 'arrived',
        at: moment('21:20'),
        order: 1,
        officer: 'Night desk'
      }))
    )
    const log = await app.call('log.entries', { incidentId })
    at('21:21')
    expect(await scan('ORD1', 'onSite')).toMatchObject({ outcome: 'unchanged', events: [] })
    expect(await app.call('log.entries', { incidentId })).toEqual(log)
  })

  test('scanning someone out twice leaves tomorrow’s post alone', async () => {
    const { at, scan, statuses } = await night()
    at('22:15')
    await scan('d', 'onSite')
    at('06:00')
    expect([(await scan('d', 'released')).outcome, (await scan('d', 'released')).outcome]).toEqual([
      'recorded',
      'unchanged'
    ])
    expect(statuses('d dyke', 'd weir')).toEqual(['released', 'ordered'])
  })

  test('asks before it touches an order that is hours away', async () => {
    const { at, scan, statuses } = await night()
    at('22:15')
    await scan('d', 'onSite')
    expect(await scan('4', 'onSite')).toMatchObject({
      outcome: 'question',
      events: [],
      text: expect.stringContaining('15:00')
    })
    expect(statuses('d dyke', 'd weir')).toEqual(['onSite', 'ordered'])
    await scan('4', 'onSite', { confirmed: true })
    expect(statuses('d dyke', 'd weir')).toEqual(['released', 'onSite'])
  })

  test('says what has replaced an old order', async () => {
    const { at, scan, amend, changeSetup, post } = await night()
    at('23:00')
    await changeSetup((setup) => (setup.scenarios[1].travelHours.dyke.weir = 2))
    await amend({ changeCost: 1000 })
    await expect(scan('4', 'onSite')).rejects.toThrow(`Order ${post('d weir').order.number} has replaced it`)
    await expect(scan('77', 'onSite')).rejects.toThrow('is no ID or order number')
  })

  test('of a whole shift checks out those who came, and names those who never did', async () => {
    const { at, app, incidentId, statuses } = await night()
    at('21:20')
    await app.call('tracking.checkInAll', { incidentId, scenario: 'night', site: 'mill', status: 'onSite' })
    at('06:00')
    const { said } = await app.call('tracking.checkInAll', { incidentId, scenario: 'night', status: 'released' })
    expect(statuses('a mill', 'c mill', 'd dyke')).toEqual(['released', 'released', 'travelling'])
    expect(t(said[1])).toContain('Dee (d), Eli (e)')
  })

  test('can be undone once, and the record keeps both events', async () => {
    const { at, scan, app, incidentId, post } = await night()
    at('21:20')
    const arrival = await scan('a', 'onSite')
    const posts = [{ rescuer: 'a', site: 'mill', task: 'pump' }]
    const correction = await app.call('duty.correctTimes', { incidentId, posts, times: { onSite: moment('21:10') } })
    const undo = ({ range }) => app.call('duty.undo', { incidentId, range })
    await expect(undo(arrival)).rejects.toThrow('can no longer be undone')
    await undo(correction)
    expect(post('a mill').times).toEqual({ onSite: moment('21:20') })
    await expect(undo(correction)).rejects.toThrow('can no longer be undone')
    await undo(arrival)
    expect(post('a mill')).toMatchObject({ status: 'travelling', assumed: true })
    const { events } = await app.call('duty.record', { incidentId })
    expect(events.map(({ kind }) => kind)).toEqual(['arrived', 'arrived', 'undone', 'undone'])
  })
})

test('releasing only a later shift leaves them on site, and closing asks for them', async () => {
  const { at, mark, statuses, app, incidentId, review } = await night()
  at('23:00')
  await mark('onSite', ['d dyke'])
  await mark('released', ['d weir'])
  expect(statuses('d dyke', 'd weir')).toEqual(['onSite', 'released'])
  const closing = app.call('tracking.close', { incidentId, basis: (await review()).basis, items: [] })
  await expect(closing).rejects.toThrow('Dee (d)')
})

test('a release six hours late is noticed before and after it is recorded, and the next order waits for the rest', async () => {
  const { at, scan, posts, incident, amend, changeSetup } = await night()
  const setup = (await incident()).case
  const rests = () => shortRests(posts(), setup, Date.now()).map(({ next, rest }) => [next.rescuer, rest / HOUR])
  at('22:15')
  await scan('d', 'onSite')
  at('06:10')
  expect([rests(), longDuties(posts(), Date.now())]).toEqual([[], []])
  at('11:00')
  expect(rests()).toEqual([['d', 3]])
  expect(longDuties(posts(), Date.now()).map(({ rescuer }) => rescuer)).toEqual(['d'])
  vi.setSystemTime(moment('06:00') + 6 * HOUR)
  expect((await scan('d', 'released')).text).toContain('Short rest before order 4: 2 h instead of 8 h for Dee (d)')
  await changeSetup(({ scenarios }) => (scenarios[1].sites[0].demand.pump = 6))
  expect(await amend()).toContainEqual(expect.stringMatching(/^d weir #\d+ 20:00$/))
  expect(rests()).toEqual([])
})

test('a drop-out who is reinstated is free again, with the hours up to the drop-out', async () => {
  const { at, mark, app, incidentId, post, served, asOfNow } = await night()
  at('21:20')
  await mark('onSite', ['a mill'])
  at('23:14')
  await mark('droppedOut', ['a mill'], { reason: 'ill' })
  expect(post('a mill').reason).toBe('ill')
  at('05:00')
  await app.call('tracking.reinstate', { incidentId, rescuers: ['a'] })
  expect(post('a mill')).toMatchObject({ status: 'released', left: moment('23:14'), leaves: false })
  expect(await served('a')).toMatchObject([{ served: { hours: 1.9 } }])
  expect(asOfNow().rescuers[0].unavailableIn ?? []).toEqual([])
})

test('an arrival last month, and a release after the clock was set back, are refused', async () => {
  const { at, mark, app, incidentId, placed, post } = await night()
  at('23:00')
  await mark('onSite', ['a mill'])
  const times = { onSite: moment('23:00') - 31 * 24 * HOUR }
  await expect(app.call('tracking.correctTimes', { incidentId, posts: placed(['a mill']), times })).rejects.toThrow(
    'long before'
  )
  at('22:00')
  await expect(mark('released', ['a mill'])).rejects.toThrow('before “On site” at 2026-06-01 23:00')
  expect(post('a mill').times).toEqual({ onSite: moment('23:00') })
})

test('closing ticks nothing unseen, and flags hours past the shift’s end', async () => {
  const { at, mark, review } = await night()
  at('21:30')
  await mark('onSite', ['a mill', 'b mill', 'c mill'])
  at('06:00')
  await mark('released', ['a mill'])
  at('09:00')
  await mark('released', ['b mill'])
  vi.setSystemTime(moment('06:00') + 48 * HOUR)
  await mark('released', ['c mill', 'e dyke'])
  const lines = (await review()).items.filter(({ rescuer }) => rescuer !== 'd')
  expect(lines.map(({ rescuer, included, doubt, served }) => [rescuer, included, doubt, served?.hours])).toEqual([
    ['a', true, undefined, 8.5],
    ['b', true, 'pastEnd', 11.5],
    ['c', false, 'farPastEnd', 8.5],
    ['e', false, 'notSeen', undefined],
    ['e', false, 'notArrived', 5.8]
  ])
})

test('closing stands down whoever holds a later order, with a notice and a list to call', async () => {
  const { at, mark, review, app, incidentId } = await night()
  at('06:00')
  await mark('released', ['a mill', 'b mill', 'c mill', 'd dyke', 'e dyke'])
  const { basis, standDown } = await review()
  expect(standDown).toMatchObject([{ rescuer: 'd', name: 'Dee', orders: [4], site: 'Lower weir' }])
  await app.call('tracking.close', { incidentId, basis, items: [] })
  const last = (await app.call('orders.issues', { incidentId })).at(-1)
  expect(await app.call('orders.get', { issueId: last.id })).toMatchObject({
    withdrawn: [{ number: 4 }],
    notices: [{ rescuer: 'd', kind: 'stoodDown', before: 4, after: null }]
  })
  expect((await review()).standDown).toEqual(standDown)
})

test('the board keeps a site while people are there, and a relief does the same task', async () => {
  const { at, mark, posts, incident, app, incidentId } = await night()
  at('21:30')
  await mark('onSite', ['a mill'])
  at('06:05')
  const time = app.context.store.read((db) => timeOfIncident(db, incidentId))
  const problem = problemOf((await incident()).case)
  expect(situationOf(problem, posts(), time).sites).toMatchObject([
    { site: { id: 'mill' }, ended: true, onSite: 1 },
    { ended: false }
  ])
  const reliefBy = (task: string) => {
    const atMill = (post) => ({ ...post, task, order: { ...post.order, site: { id: 'weir', name: 'Old mill' } } })
    const duties = posts().map((post) => (post.site === 'weir' ? atMill(post) : post))
    return situationOf(problem, duties, time).onDuty[0].relief?.number
  }
  expect([reliefBy('pump'), reliefBy('boat')]).toEqual([4, undefined])
})

test('releasing someone who was known not to have left gives them no duty', async () => {
  const { at, mark, post, served } = await night()
  at('23:00')
  await mark('ordered', ['d dyke'])
  at('01:00')
  await mark('released', ['d dyke', 'd weir'])
  expect([post('d dyke').wentOut, post('d weir').wentOut, await served('d')]).toEqual([false, false, []])
})

test('someone who comes early for their next post is checked in there, although the last was never closed', async () => {
  const { at, scan, statuses } = await night()
  at('22:15')
  await scan('d', 'onSite')
  vi.setSystemTime(moment('06:00') + 7.5 * HOUR)
  await scan('d', 'onSite')
  expect(statuses('d dyke', 'd weir')).toEqual(['released', 'onSite'])
})

test('being back at base closes the post, and its time can be corrected', async () => {
  const { at, scan, post, app, incidentId, placed } = await night()
  at('21:20')
  await scan('a', 'onSite')
  at('07:10')
  await scan('a', 'back')
  await app.call('duty.correctTimes', { incidentId, posts: placed(['a mill']), times: { back: moment('07:00') } })
  expect(post('a mill')).toMatchObject({ status: 'released', left: moment('06:00'), back: moment('07:00') })
})

test('checking a shift in leaves out those who are due hours later', async () => {
  const { at, app, incidentId, statuses } = await night()
  at('21:20')
  const { outcome, said } = await app.call('tracking.checkInAll', { incidentId, scenario: 'night', status: 'onSite' })
  expect([outcome, t(said[1])]).toEqual(['recorded', 'Not checked in, because they are due later: Eli (e).'])
  expect(statuses('a mill', 'e dyke')).toEqual(['onSite', 'inTraining'])
})

test('an absence that comes up after the orders names the person', async () => {
  const { app, incidentId, incident } = await night()
  const setup = (await incident()).case
  const away = [{ from: '2026-06-02T12:00', until: '2026-06-03T00:00', reason: 'Leave' }]
  await app.call('incidents.saveSetup', { incidentId, setup, changedPeople: [{ ...setup.rescuers[3], away }] })
  expect(await app.call('tracking.clashes', { incidentId })).toMatchObject([
    { name: 'Dee', scenario: 'day', absence: 'Leave' }
  ])
})

test('a wrong time that is on record already does not block the check-out', async () => {
  const { at, scan, app, incidentId, placed } = await night()
  const times = { onSite: moment('23:00') - 31 * 24 * HOUR }
  await app.call('tracking.restore', { incidentId, marks: [{ ...placed(['a mill'])[0], stage: 'onSite', times }] })
  at('06:00')
  expect((await scan('a', 'released')).outcome).toBe('recorded')
})

test('a whole site is not checked out hours early without a question', async () => {
  const { at, app, incidentId, statuses } = await night()
  const all = (status) => app.call('tracking.checkInAll', { incidentId, scenario: 'night', site: 'mill', status })
  at('21:20')
  await all('onSite')
  expect([(await all('released')).outcome, ...statuses('a mill')]).toEqual(['question', 'onSite'])
})

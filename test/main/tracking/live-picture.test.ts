import { describe, expect, test } from 'vitest'
import { timeOfIncident } from '@main/tracking/record'
import { problemOf } from '@shared/model/problem'
import { personCode } from '@shared/orders/codes'
import { translator } from '@shared/text/translate'
import { checkInFor } from '@shared/tracking/check-in'
import { typedJoiners } from '@shared/tracking/joining'
import { reopenedPosts } from '@shared/tracking/past'
import { situationOf } from '@shared/tracking/situation'
import { spareOffers } from '@shared/tracking/spares'
import { logLines } from '@shared/log/entry'
import { issuedNight, moment, nightCase } from '../../support/night'

const ENGINE = ['a mill', 'b mill', 'c mill']
const who = (parties) => parties.map(({ posts, at }) => [posts.map(({ rescuer }) => rescuer).join(''), at])

async function night(theCase?, options?) {
  const desk = await issuedNight(theCase, options)
  const { app, incidentId, posts, asOfNow } = desk
  const problem = () => problemOf(asOfNow())
  const situation = () =>
    situationOf(
      problem(),
      posts(),
      app.context.store.read((db) => timeOfIncident(db, incidentId))
    )
  return {
    ...desk,
    situation,
    offers: () => spareOffers(problem(), posts(), situation()),
    figures: () =>
      situation().sites.map((each) =>
        [each.site.id, each.needed, each.onSite, each.onTheWay, each.toLeave, each.missing].join(' ')
      ),
    log: async (locale = 'en') => logLines(await app.call('log.entries', { incidentId }), translator(locale))
  }
}

describe('the status board', () => {
  test('counts each site, finds the overdue, and knows whose relief is due', async () => {
    const { at, mark, situation, figures } = await night()
    at('21:00')
    expect(figures()).toEqual(['mill 2 0 2 0 0', 'dyke 2 0 1 1 0', 'weir 1 0 0 1 0'])
    expect(situation().overdue).toEqual([])
    at('22:30')
    await mark('onSite', ['a mill', 'c mill'])
    expect(who(situation().overdue)).toEqual([
      ['b', moment('21:15')],
      ['d', moment('22:15')]
    ])
    await mark('droppedOut', ['b mill'])
    expect(figures()[0]).toBe('mill 2 1 0 0 1')
    expect(who(situation().onDuty)).toEqual([['ac', moment('20:15')]])
    expect(situation().reliefDue).toEqual([])
    at('04:00')
    expect(situation().reliefDue).toMatchObject([{ ends: moment('06:00'), relief: undefined }])
    at('06:00')
    expect(figures()).toEqual(['mill 0 1 0 0 0', 'weir 1 0 0 1 0'])
    expect(who(situation().overdue).map(([people]) => people)).toEqual(['d', 'e'])
  })

  test('calls for a replan once a post is open again, and no longer after the amendment', async () => {
    const { at, mark, amend, posts, situation } = await night()
    const reopened = () =>
      reopenedPosts(
        posts().filter(({ inForce }) => inForce),
        situation(),
        0
      ).map(({ rescuer, site }) => `${rescuer} ${site}`)
    at('23:00')
    expect(reopened()).toEqual([])
    await mark('released', ['d dyke'])
    expect(reopened()).toEqual(['d dyke', 'd weir'])
    await amend()
    expect(reopened()).toEqual([])
  })
})

test('a check-in code is an ID, an order number, or the name of a crew, vehicle or person', async () => {
  const { at, posts } = await night()
  at('21:00')
  const named = (code: string) => checkInFor(code, posts())?.posts.map(({ rescuer, site }) => `${rescuer} ${site}`)
  const engine = posts().find(({ order }) => order.crew).order.number
  for (const code of [`${engine}`, `ORD${engine}`, ` #${engine}`, 'engine 1', 'N-44'])
    expect(named(code)?.sort(), code).toEqual(ENGINE)
  for (const code of ['d', 'Ｄ', 'dee']) expect(named(code), code).toEqual(['d dyke'])
  for (const code of ['f', '99', ' ']) expect(named(code), code).toBeUndefined()
})

test('a slip’s barcode checks in someone whose ID is too long for one, or is not ASCII', async () => {
  const [first, second] = (await night()).posts()
  const posts = [
    { ...first, rescuer: '消防-0012' },
    { ...second, rescuer: 'volunteer-of-the-north-depot-7' }
  ]
  for (const post of posts) {
    expect(personCode(post.rescuer)).toMatch(/^PID\d{1,10}$/)
    expect(checkInFor(personCode(post.rescuer), posts)?.posts).toEqual([post])
  }
  expect(personCode('V014')).toBe('V014')
})

describe('a spare', () => {
  test('is offered the post of a drop-out, and holds it through a replan', async () => {
    const { at, mark, offers, app, incidentId, figures, amend, posts } = await night()
    const post = { rescuer: 'c', site: 'mill', task: 'pump' }
    at('21:30')
    await mark('onSite', ENGINE)
    await expect(app.call('tracking.takeOver', { incidentId, post })).rejects.toThrow('cannot take this post')
    await mark('droppedOut', ['b mill'])
    expect(offers()).toMatchObject([{ vacated: { rescuer: 'b' }, spare: { rescuer: 'c' } }])
    await app.call('tracking.takeOver', { incidentId, post })
    expect([offers(), figures()[0]]).toEqual([[], 'mill 2 2 0 0 0'])
    expect((await amend()).filter((line) => line.includes('mill'))).toHaveLength(3)
    expect(posts().filter(({ rescuer }) => rescuer === 'c')).toMatchObject([{ task: 'pump', status: 'onSite' }])
  })

  test('who is not qualified is offered nothing', async () => {
    const theCase = nightCase()
    theCase.rescuers[2].levels.pumping = 0.7
    const { at, mark, offers } = await night(theCase)
    at('21:30')
    await mark('droppedOut', ['b mill'])
    expect(offers()).toEqual([])
  })
})

test('a crew from elsewhere joins the incident, is sent whole, and never enters the roster', async () => {
  const { at, app, incidentId, incident, changeSetup, amend } = await night(nightCase(), { fromRoster: true })
  at('21:00')
  await changeSetup((setup) => (setup.scenarios[0].sites[0].demand.pump = 5))
  const typed = {
    base: 'Next county',
    crew: 'Boat 7',
    vehicle: '',
    names: 'Gus, +49 30 5550100\n\nLee, Hal',
    tasks: ['pump']
  }
  const joiners = typedJoiners((await incident()).case, [], typed)
  expect(joiners.rescuers).toMatchObject([{ name: 'Gus', phone: '+49 30 5550100' }, { name: 'Lee, Hal' }])
  await app.call('tracking.join', { incidentId, ...joiners, travelHours: 2, availableFrom: moment('22:00') })
  await expect(app.call('tracking.join', { incidentId, ...joiners, travelHours: 2 })).rejects.toThrow('AID-')
  const sent = (await amend()).filter((line) => line.startsWith('AID')).map((line) => line.replace(/#\d+ /, ''))
  expect(sent).toEqual(['AID-1 mill 22:00', 'AID-2 mill 22:00'])
  at('23:00')
  const { items } = await app.call('tracking.review', { incidentId })
  expect(items.filter(({ rescuer }) => rescuer.startsWith('AID')).map(({ exclusion }) => exclusion)).toEqual([
    'joined',
    'joined'
  ])
  expect((await app.call('roster.list', { day: '2026-06-02' })).people).toEqual([])
})

test('closing names everyone still out, and then records the hours that they really served', async () => {
  const { at, mark, app, incidentId } = await night()
  const close = async () =>
    app.call('tracking.close', {
      incidentId,
      basis: (await app.call('tracking.review', { incidentId })).basis,
      items: []
    })
  at('21:45')
  await mark('onSite', ENGINE)
  await mark('droppedOut', ['e dyke'])
  at('01:15')
  await mark('droppedOut', ['b mill'])
  at('07:00')
  await expect(close()).rejects.toThrow('3 people are still out: Ada (a), Cem (c), Dee (d)')
  await mark('released', ['a mill', 'c mill'], { at: 'printed' })
  await mark('ordered', ['d dyke'])
  const { items } = await app.call('tracking.review', { incidentId })
  const hours = items.map((item) => [item.rescuer, (item.lesson ?? item.served).hours, item.doubt])
  expect(hours.sort()).toEqual([
    ['a', 8.3, undefined],
    ['b', 3.5, 'leftEarly'],
    ['c', 8.3, undefined],
    ['e', 1.5, 'notSeen']
  ])
  await close()
})

test('the hours at one site end when the journey to the next begins', async () => {
  const { app, incidentId, at, mark } = await night()
  at('22:15')
  await mark('onSite', ['d dyke'])
  at('04:15')
  await mark('travelling', ['d weir'])
  at('09:15')
  await mark('released', ['d dyke', 'd weir'])
  const { items } = await app.call('tracking.review', { incidentId })
  expect(items.filter(({ rescuer }) => rescuer === 'd').map(({ served }) => served.hours)).toEqual([6, 4])
})

test('a crew that is called back on the way earns no practice', async () => {
  const { app, incidentId, at, mark } = await night()
  at('20:45')
  await mark('released', ENGINE)
  const { items } = await app.call('tracking.review', { incidentId })
  expect(items.find(({ rescuer }) => rescuer === 'a')).toMatchObject({ included: false, doubt: 'notArrived' })
})

describe('the log', () => {
  test('keeps every line of a request for help', async () => {
    const { app, incidentId } = await night()
    const lines = [{ site: 'Old mill', task: 'Pump crew', count: 3, by: moment('23:00') }]
    await app.call('log.requestHelp', { incidentId, number: 'R1', requestedBy: 'Night desk', lines })
    expect(logLines(await app.call('log.entries', { incidentId }), translator('en')).at(-1)).toMatchObject({
      kind: 'request',
      text: 'Request for help R1 by Night desk, for 3 people: 3 for Pump crew at Old mill by 2026-06-01 23:00.'
    })
  })

  test('records the set-up, plans, issues, statuses and notes, each with its time and officer', async () => {
    const { at, mark, app, incidentId, changeSetup, log } = await night()
    await app.call('log.handOver', { incidentId, name: 'Night desk' })
    at('21:30')
    await mark('onSite', ['a mill', 'b mill'], { at: moment('21:20') })
    await changeSetup(({ scenarios: [first], settings }) => {
      settings.budget = 50
      first.sites[0].demand.pump = 3
      delete first.travelHours.north.dyke
    })
    await app.call('log.handOver', { incidentId, name: 'Day desk', note: 'Watch the dyke.' })
    await app.call('log.note', { incidentId, text: 'It is the weir.', corrects: 10 })
    expect((await log()).map(({ at, officer, text }) => [at.slice(11, 16), officer, text].join('|'))).toEqual([
      '20:00||Opened the incident “Invented night” with 6 people.',
      '20:00||Edited By hand by hand. It fills 5 of 5 open posts.',
      '20:00||Issued 4 orders from By hand. Prepared by Planning, approved by Command.',
      '20:00|Night desk|Night desk is on duty.',
      expect.stringMatching(
        /^21:30\|Night desk\|On site, 2026-06-01 21:20: Ada \(a\), Ben \(b\) \(order \d, Old mill\)/
      ),
      '21:30|Night desk|Changed the incident: budget – → 50.',
      '21:30|Night desk|Night: Changed site Old mill: posts for Pump crew 2 → 3.',
      '21:30|Night desk|Night: Changed travel times: North depot to East dyke is closed.',
      '21:30|Day desk|Day desk took over from Night desk.',
      '21:30|Day desk|Watch the dyke. [Corrected by entry 11]',
      '21:30|Day desk|Correction of entry 10: It is the weir.'
    ])
    expect((await log('zh'))[7].text).toBe('Night：修改行程时间：North depot 至 East dyke 道路中断。')
    const { records } = await app.call('audit.page', {})
    expect(records[0]).toMatchObject({ subject: 'officer', before: { name: 'Night desk' }, officer: 'Day desk' })
  })

  test('is never edited, exports its text as text, and goes with its incident', async () => {
    const { app, incidentId } = await night()
    await app.call('log.note', { incidentId, text: '=1+1, "quoted"' })
    await expect(app.call('log.note', { incidentId, text: 'No', corrects: 9 })).rejects.toThrow('no entry 9')
    expect(() => app.context.store.write((db) => db.exec(`UPDATE incident_log SET officer = 'x'`))).toThrow()
    await app.call('log.export', { incidentId, format: 'csv' })
    expect(app.savedFiles[0].content.toString()).toContain(`2026-06-01 20:00",UTC+02:00,,Note,"'=1+1, ""quoted"""`)
    await app.call('incidents.delete', { incidentId })
    expect(await app.call('log.entries', { incidentId })).toEqual([])
  })
})

import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { rosterAsOf, rosterForIncident } from '@main/roster/as-of'
import { addEntries, entriesFrom } from '@main/roster/ledger'
import { addPeople, updatePeople } from '@main/roster/people'
import { testApplication } from '../../support/application'
import { at, commanded } from '../../support/command'
import { FLOOD_POSTS, floodCase, post } from '../../support/flood'

const setClock = (berlin: string) => vi.setSystemTime(new Date(`${berlin}+02:00`))
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

/**
 * The flood, from 1 June 08:00, on the roster's skill H3, whose difficulty is 0.5 too. At the weir the task is harder:
 * from 0.75 to 0.9375 takes two halvings, which is 2 / 1.2 h with the one practice gained at the mill.
 */
async function flood({ fromRoster = true, posts = FLOOD_POSTS, skill = 'H3', onRoster = 'abcdef' } = {}) {
  setClock('2026-06-01T07:00')
  const theCase = JSON.parse(JSON.stringify(floodCase()).replaceAll('"pumping"', `"${skill}"`))
  theCase.tasks.push({ id: 'lead', name: 'Crew leader', standards: { [skill]: 0.9375 } })
  theCase.scenarios[1].sites[0].demand.lead = 1
  const app = testApplication()
  const { store } = app.context
  const listed = theCase.rescuers.filter(({ id }) => onRoster.includes(id))
  store.write((db) => {
    db.prepare(`INSERT INTO bases (id, position, name) VALUES ('north', 0, 'North'), ('south', 1, 'South')`).run()
    addPeople(
      db,
      listed.map(({ id, name, base }) => ({ id, name, base }))
    )
    const stated = listed.flatMap(({ id, grade, practices, levels }) => [
      { person: id, day: '2026-01-01', kind: 'standing', grade, practices },
      { person: id, day: '2026-01-01', kind: 'startingLevel', skill: 'H3', level: levels[skill] }
    ])
    addEntries(db, stated)
  })
  const desk = commanded(theCase, { app, fromRoster })
  const { incidentId } = desk
  await desk.issue(await desk.save(posts))
  const review = () => app.call('tracking.review', { incidentId })
  async function request(adjust = (item) => ({ key: item.key })) {
    const { basis, items } = await review()
    return { incidentId, basis, items: items.filter(({ included }) => included).flatMap((item) => adjust(item) ?? []) }
  }
  return {
    ...desk,
    store,
    review,
    request,
    close: async (adjust?) => app.call('tracking.close', await request(adjust)),
    entries: () => store.read((db) => entriesFrom(db, `incident:${incidentId}`)),
    record(id: string, day = '2026-06-30') {
      const { levels, practices } = store.read((db) => rosterAsOf(db, day)).find((person) => person.id === id)
      return { level: levels.H3, practices }
    }
  }
}

const adaLeads = { ...post('a', 'mill', 'weir'), task: 'lead' }

test('closing records each lesson and deployment on its day, and the next incident starts from them', async () => {
  const { mark, close, entries, store } = await flood({ posts: [...FLOOD_POSTS, adaLeads] })
  await mark('released', [adaLeads, ...at('c mill', 'd dyke')])
  setClock('2026-06-10T12:00')
  expect(await close()).toEqual({ people: 3, lessons: 3, deployments: 4 })
  const of = (id) => entries().filter(({ person }) => person === id)
  expect(of('a')).toMatchObject([
    {
      kind: 'training',
      day: '2026-06-01',
      hours: expect.closeTo(2),
      level: 0.75,
      note: 'Invented flood: Pump crew at Old mill'
    },
    { kind: 'deployment', day: '2026-06-01' },
    { kind: 'training', day: '2026-06-04', hours: expect.closeTo(2 / 1.2), level: 0.9375 },
    { kind: 'deployment', day: '2026-06-04' }
  ])
  // Dee's 10 h of travel end on the second working day.
  expect(of('d')).toMatchObject([{ kind: 'deployment', day: '2026-06-02' }])
  const next = store.read((db) => rosterForIncident(db, '2026-06-10')).rescuers
  expect(next.map(({ levels, practices }) => [levels.H3, practices])).toEqual([
    [0.9375, 2],
    [0.9, 4],
    [0.75, 1],
    [0.8, 2],
    [0.8, 2],
    [0.8, 0]
  ])
})

test('an incident that closes before its timetable ends counts in full on that day', async () => {
  const { mark, close, record, entries } = await flood({ posts: [...FLOOD_POSTS, adaLeads] })
  await mark('released', [adaLeads])
  vi.setSystemTime(new Date(2026, 4, 30, 12))
  await close()
  expect(new Set(entries().map(({ day }) => day))).toEqual(new Set(['2026-05-30']))
  expect(record('a', '2026-05-30')).toEqual({ level: 0.9375, practices: 2 })
})

test('someone who drops out in training gets the hours that had passed, and no deployment', async () => {
  const { mark, close, record, review } = await flood()
  await mark('inTraining', at('a mill'))
  setClock('2026-06-01T09:00')
  await mark('droppedOut', at('a mill'))
  setClock('2026-06-10T12:00')
  expect((await review()).items).toMatchObject([{ lesson: { hours: 1 }, doubt: 'unfinished' }])
  await close()
  expect(record('a')).toEqual({ level: 0.5, practices: 0 })
})

test('training done before a replan moved someone counts, and is not counted twice', async () => {
  const { mark, edit, issue, plans, close, entries, record } = await flood()
  await mark('inTraining', at('a mill'))
  setClock('2026-06-01T08:30')
  await issue((await edit((await plans())[0].id, { remove: at('a mill', 'd dyke'), add: at('a dyke', 'd mill') })).id)
  await mark('onSite', at('a dyke'))
  setClock('2026-06-10T12:00')
  await close()
  expect(entries()).toMatchObject([
    { hours: 0.5, level: expect.closeTo(1 - Math.SQRT1_2, 12) },
    { hours: expect.closeTo(1.5), level: 0.75 },
    { kind: 'deployment' }
  ])
  expect(record('a')).toEqual({ level: 0.75, practices: 1 })
})

test('whoever set out had trained, but only whoever arrived was deployed', async () => {
  const { mark, close, record, review } = await flood()
  await mark('travelling', at('a mill'))
  await mark('onSite', at('c mill'))
  await mark('droppedOut', at('a mill', 'c mill'))
  setClock('2026-06-10T12:00')
  expect((await review()).items.filter(({ lesson }) => !lesson)).toMatchObject([
    { rescuer: 'a', included: false, doubt: 'notArrived' },
    { rescuer: 'c', included: true, doubt: 'leftEarly' }
  ])
  await close()
  expect([record('a'), record('c')]).toEqual([
    { level: 0.75, practices: 0 },
    { level: 0.75, practices: 1 }
  ])
})

test('adjusted hours give the level that they reach, and what is left out is not written', async () => {
  const { mark, close, record } = await flood()
  await mark('released', at('a mill', 'c mill'))
  setClock('2026-06-10T12:00')
  await close(({ key, rescuer, lesson }) =>
    rescuer === 'a' && lesson ? { key, hours: 3, day: '2026-06-05' } : undefined
  )
  expect([record('a', '2026-06-04').level, record('a'), record('c')]).toEqual([
    0,
    { level: 0.875, practices: 0 },
    { level: 0.5, practices: 0 }
  ])
})

test('training never lowers a level that was recorded meanwhile', async () => {
  const { mark, close, record, store } = await flood()
  await mark('released', at('a mill'))
  store.write((db) => addEntries(db, [{ person: 'a', day: '2026-05-20', kind: 'assessment', skill: 'H3', level: 0.9 }]))
  setClock('2026-06-10T12:00')
  await close()
  expect(record('a').level).toBe(0.9)
})

test('a second close writes nothing, also through another connection, and the incident is read-only', async () => {
  const { mark, request, app, entries, incident, review, replan } = await flood()
  await mark('released', at('a mill'))
  const approved = await request()
  const other = testApplication(app.folder)
  await app.call('tracking.close', approved)
  for (const each of [app, other]) await expect(each.call('tracking.close', approved)).rejects.toThrow('is closed')
  for (const change of [() => mark('onSite', at('c mill')), replan]) await expect(change()).rejects.toThrow('is closed')
  expect(entries()).toHaveLength(2)
  expect((await incident()).closedAt).not.toBeNull()
  expect((await review()).items).toHaveLength(2)
})

test('a date after today, or a review of statuses that have changed, closes nothing', async () => {
  const { mark, close, request, app, entries, incident } = await flood()
  await mark('released', at('a mill'))
  await expect(close(({ key }) => ({ key, day: '2026-06-03' }))).rejects.toThrow('Ada (a) is dated 2026-06-03')
  const stale = await request()
  await mark('released', at('c mill'))
  await expect(app.call('tracking.close', stale)).rejects.toThrow('Statuses have changed')
  expect([entries(), (await incident()).closedAt]).toEqual([[], null])
})

test('a failure halfway leaves the ledger and the incident as they were', async () => {
  const { mark, close, store, entries, incident } = await flood()
  await mark('released', at('a mill'))
  store.write((db) =>
    db.exec(`CREATE TRIGGER fail BEFORE UPDATE OF closed_at ON incidents BEGIN SELECT RAISE(ABORT, 'no'); END`)
  )
  await expect(close()).rejects.toThrow()
  expect([entries(), (await incident()).closedAt]).toEqual([[], null])
})

test('people of an example or a case file are never credited, even with the same ids and names', async () => {
  const { mark, close, entries, incident } = await flood({ fromRoster: false })
  await mark('released', at('a mill'))
  expect(await close()).toEqual({ people: 0, lessons: 0, deployments: 0 })
  expect(entries()).toEqual([])
  expect((await incident()).closedAt).not.toBeNull()
})

test('a person or a skill that the roster lacks is left out, and an id with another name waits for a tick', async () => {
  const { mark, close, review, store, entries } = await flood({ skill: 'pumping', onRoster: 'ad' })
  store.write((db) => updatePeople(db, [{ id: 'd', name: 'Someone else' }]))
  await mark('released', at('a mill', 'c mill', 'd dyke'))
  expect((await review()).items.map(({ exclusion, doubt }) => exclusion ?? doubt)).toEqual([
    'noSkill',
    undefined,
    'noPerson',
    'noPerson',
    'renamed'
  ])
  await close()
  expect(entries()).toMatchObject([{ person: 'a', kind: 'deployment' }])
})

test('orders of invented people earn nothing after the incident has taken the roster’s people', async () => {
  const { mark, close, entries, app, incidentId, edit, plans } = await flood({ fromRoster: false })
  await mark('released', at('a mill'))
  await app.call('incidents.takeRoster', { incidentId })
  const { id } = await edit((await plans())[0].id, { remove: at('d dyke') })
  await app.call('orders.issue', {
    planId: id,
    preparedBy: 'P',
    approvedBy: 'C',
    acceptVacancies: true,
    acceptOutOfDate: true
  })
  await mark('released', at('c mill'))
  await close()
  expect(entries()).toEqual([])
})

import { expect, test } from 'vitest'
import { savePlan } from '@main/plans/plans'
import { ensureBases, saveItem } from '@main/roster/catalogue-edits'
import { addEntries } from '@main/roster/ledger'
import { addPeople, updatePeople } from '@main/roster/people'
import { newSite, withAdded, withRemoved } from '@renderer/setup/changes/edits'
import { withValue } from '@shared/setup/paths'
import { testApplication } from '../../support/application'
import { addCrew } from '../../support/crew'

const schedule = { start: '2026-04-01T00:30', timeZone: 'Pacific/Auckland' }
const assess = (day: string, level: number) => (db) =>
  addEntries(db, [{ person: '0012', day, kind: 'assessment', skill: 'H1', level, course: '' }])
const skill = (id: string, costPerHour: number) => (db) =>
  saveItem(db, 'skills', { id, name: id, difficulty: 0.5, costPerHour })

async function flood(prepare = addCrew) {
  const { call, context } = testApplication()
  const write = (change) => context.store.write(change)
  write(prepare)
  const { id: incidentId } = await call('incidents.create', { name: 'Flood', schedule })
  const stored = async () => (await call('incidents.get', { incidentId })).case
  async function edit(change) {
    const setup = change(await stored())
    await call('incidents.saveSetup', { incidentId, setup, changedPeople: setup.rescuers })
  }
  async function plan() {
    const nobody = { algorithm: 'manual', fitness: 0, bound: null, shortfall: 0, scenarios: [], assignments: [] }
    const made = { incidentId, name: 'Plan', case: await stored(), ending: 'edited', seconds: 0, plan: nobody }
    write((db) => savePlan(db, made))
  }
  const outOfDate = async () => (await call('plans.list', { incidentId }))[0].outOfDate
  const take = () => call('incidents.takeRoster', { incidentId })
  const state = () => call('incidents.rosterState', { incidentId })
  return { call, incidentId, write, stored, edit, plan, outOfDate, take, state }
}

test('a new incident has the people and levels of its start date, in its own zone', async () => {
  const { stored } = await flood((db) => {
    addCrew(db)
    assess('2026-04-01', 0.7)(db)
    assess('2026-04-02', 0.95)(db)
    updatePeople(db, [{ id: '0015', retiredOn: '2026-04-01' }])
  })
  const { rescuers, tasks } = await stored()
  expect(rescuers.map(({ id, levels }) => [id, levels.H1])).toEqual([
    ['0012', 0.7],
    ['0013', 0.9],
    ['0014', 0.2]
  ])
  expect(tasks.map(({ id }) => id)).toEqual(['W1', 'W2', 'W3', 'W4'])
})

test('an incident made before the roster takes its people later', async () => {
  const { write, state, take, stored } = await flood(() => undefined)
  write(addCrew)
  expect((await state()).stale).toBe('roster')
  expect(await take()).toEqual({ added: 4, removed: 0, changed: 0, pinsDropped: 0 })
  expect((await stored()).bases).toHaveLength(3)
  expect((await state()).stale).toBeNull()
})

test.each([
  ['a level on the start date', assess('2026-03-01', 0.7), 'roster'],
  ['a phone number', (db) => updatePeople(db, [{ id: '0012', phone: '112' }]), 'roster'],
  ['who is available', (db) => updatePeople(db, [{ id: '0012', available: false }]), 'roster'],
  ['a newcomer', (db) => addPeople(db, [{ id: '9', name: 'New', base: 'South Depot' }]), 'roster'],
  ['the cost of a skill that it took', skill('H1', 9), 'roster'],
  ['a level after the start date', assess('2026-04-02', 0.7), null],
  ['an assessment at the same level', assess('2026-03-01', 0.6), null],
  ['a note', (db) => updatePeople(db, [{ id: '0012', notes: 'Has a boat' }]), null],
  ['an absence next year', (db) => updatePeople(db, [{ id: '0012', awayFrom: '2027-01-01' }]), null],
  ['a skill that it did not take', skill('H9', 1), null],
  ['an empty base', (db) => ensureBases(db, ['Annexe']), null]
])('a plan follows real changes of the roster: %s', async (_, change, expected) => {
  const { write, plan, outOfDate } = await flood()
  await plan()
  expect(await outOfDate()).toBeNull()
  write(change)
  expect(await outOfDate()).toBe(expected)
})

test('a plan is up to date again when the change is undone, or the incident is closed', async () => {
  const { write, plan, outOfDate, take } = await flood()
  await plan()
  const seen = []
  for (const [at, level] of [0.7, 0.6, 0.8].entries()) {
    write(assess(`2026-03-0${at + 1}`, level))
    seen.push(await outOfDate())
  }
  write((db) => db.exec(`UPDATE incidents SET closed_at = '2026-04-09T00:00Z'`))
  expect([...seen, await outOfDate()]).toEqual(['roster', null, 'roster', null])
  await expect(take()).rejects.toThrow('closed')
})

test('taking an unchanged roster again, or writing a note, leaves a plan up to date', async () => {
  const { plan, take, edit, outOfDate } = await flood()
  await plan()
  await take()
  await edit((theCase) => ({ ...theCase, note: 'Rain all week' }))
  expect(await outOfDate()).toBeNull()
})

test('a new start date prompts to take the people again, and a copy knows it too', async () => {
  const { call, incidentId, write, edit, state, take, stored } = await flood()
  write(assess('2026-04-02', 0.95))
  await edit((theCase) => withValue(theCase, ['schedule', 'start'], '2026-04-03T08:00'))
  const copy = await call('incidents.duplicate', { incidentId })
  expect(await call('incidents.rosterState', { incidentId: copy.id })).toEqual({
    takenAsOf: '2026-04-01',
    stale: 'start'
  })
  await take()
  expect(await state()).toEqual({ takenAsOf: '2026-04-03', stale: null })
  expect((await stored()).rescuers[0].levels.H1).toBe(0.95)
})

test('taking the people again keeps willingness and pins, and follows the roster in the rest', async () => {
  const { write, edit, take, stored } = await flood()
  const willingness = { declinedSites: ['A1'], unavailableIn: ['S1'], redispatch: false, base: 'South Depot' }
  const pins = ['0013', '0015'].map((rescuer) => ({ rescuer, site: 'A1', task: 'W1' }))
  await edit((theCase) => {
    Object.assign(theCase.rescuers[0], willingness, { tasks: ['W2', 'W3', 'W4'] })
    return { ...withAdded(theCase, ['scenarios', 0, 'sites'], newSite({ id: 'A1', name: 'Weir' }, 7)), pins }
  })
  write((db) =>
    updatePeople(db, [
      { id: '0012', tasks: ['W1', 'W2', 'W3'] },
      { id: '0015', available: false }
    ])
  )
  expect(await take()).toEqual({ added: 0, removed: 1, changed: 1, pinsDropped: 1 })
  const after = await stored()
  expect(after.rescuers[0]).toMatchObject({ ...willingness, tasks: ['W2', 'W3'] })
  expect(after.pins).toEqual([pins[0]])
})

test('taking the people again keeps what the incident changed, added or removed in the catalogue', async () => {
  const { write, edit, take, stored } = await flood()
  await edit((theCase) => {
    theCase.skills[0].difficulty = 0.9
    theCase.tasks.push({ id: 'own-task-1', name: 'Sandbags', standards: {} })
    return withRemoved(withRemoved(theCase, ['tasks', 0]), ['skills', 3])
  })
  write(skill('H1', 9))
  await take()
  const { skills, tasks, rescuers } = await stored()
  expect(skills[0]).toMatchObject({ difficulty: 0.9, costPerHour: 9 })
  expect(tasks.map(({ id }) => id)).toEqual(['W2', 'W3', 'W4', 'own-task-1'])
  expect(Object.keys(rescuers[0].levels)).toEqual(['H1', 'H2', 'H3'])
})

test('someone who has set out stays for that post when the roster no longer offers them', async () => {
  const { call, incidentId, write, edit, take, stored } = await flood()
  await edit((theCase) => {
    const site = (id: string, posts: number) => ({ ...newSite({ id, name: id }, 7), demand: { W1: posts } })
    const fromBases = Object.fromEntries(theCase.bases.map(({ id }) => [id, { A1: 1 }]))
    theCase.scenarios = [
      { id: 'S1', name: 'First', sites: [site('A1', 4)], travelHours: fromBases },
      { id: 'S2', name: 'Second', sites: [site('A2', 4)], travelHours: { A1: { A2: 1 } } }
    ]
    return { ...theCase, pins: ['A1', 'A2'].map((id) => ({ rescuer: '0012', site: id, task: 'W1' })) }
  })
  const { id: planId } = await call('plans.solve', { incidentId })
  await call('orders.issue', { planId, preparedBy: 'Planning', approvedBy: 'Command' })
  const served = { rescuer: '0012', site: 'A1', task: 'W1' }
  await call('tracking.mark', { incidentId, posts: [served], status: 'released' })
  await call('tracking.mark', { incidentId, posts: [{ ...served, rescuer: '0014' }], status: 'inTraining' })
  write((db) =>
    updatePeople(
      db,
      ['0012', '0014'].map((id) => ({ id, available: false }))
    )
  )

  expect(await take()).toMatchObject({ removed: 1, pinsDropped: 1 })
  expect((await stored()).rescuers.at(-1)).toMatchObject({ id: '0012', unavailableIn: ['S2'] })
  const replanned = await call('tracking.replan', { incidentId })
  const { assignments } = await call('plans.get', { planId: replanned.id })
  expect(assignments.filter(({ rescuer }) => ['0012', '0014'].includes(rescuer))).toMatchObject([served])
})

test('an empty roster never empties an incident', async () => {
  const { call } = testApplication()
  const { id: incidentId } = await call('incidents.createFromExample', { example: 'paper' })
  await expect(call('incidents.takeRoster', { incidentId })).rejects.toThrow('keeps its people')
})

import { expect, test } from 'vitest'
import { issueInForce } from '@main/orders/issues'
import { cancelledBy } from '@shared/orders/amendment'
import { postKey } from '@shared/orders/order'
import { testApplication } from '../../support/application'
import { FLOOD_POSTS, floodCase, post, savePosts } from '../../support/flood'

const SIGNED = { preparedBy: 'Planning', approvedBy: 'Command' }
const without = (...people) => FLOOD_POSTS.filter(({ rescuer }) => !people.includes(rescuer))

async function flood() {
  const app = testApplication()
  const { store } = app.context
  const incidentId = await app.openCase(floodCase())
  const incident = () => app.call('incidents.get', { incidentId })
  const plan = async (posts = FLOOD_POSTS) => savePosts(store, await incident(), posts)
  const issue = (planId, more = {}) => app.call('orders.issue', { planId, ...SIGNED, ...more })
  const read = ({ id }) => app.call('orders.get', { issueId: id })
  async function change(edit) {
    const setup = (await incident()).case
    edit(setup)
    await app.call('incidents.saveSetup', { incidentId, setup })
  }
  return { app, store, incidentId, plan, issue, read, change }
}

test('issuing numbers one order for each travelling group, with its people and real times', async () => {
  const { store, incidentId, plan, issue, read } = await flood()
  const planId = await plan()
  const issued = await issue(planId)
  expect(issued).toMatchObject({ number: 1, planId, inForce: true, newOrders: 3, peopleAffected: 0, ...SIGNED })
  const { orders } = await read(issued)
  expect(orders.map((o) => [o.number, o.site.name, o.members.map(({ id }) => id), o.departure, o.arrival])).toEqual([
    [1, 'Old mill', ['a', 'b', 'c'], '2026-06-01T10:00+02:00', '2026-06-01T13:00+02:00'],
    [2, 'East dyke', ['d', 'e'], '2026-06-01T08:00+02:00', '2026-06-02T10:00+02:00'],
    [3, 'Lower weir', ['b'], '2026-06-04T08:00+02:00', '2026-06-04T10:00+02:00']
  ])
  expect(store.read((db) => issueInForce(db, incidentId))).toEqual(issued)
  const members = `SELECT rescuer, scenario, number FROM orders
    JOIN order_members ON order_members.incident_id = orders.incident_id AND order_number = number
    WHERE orders.incident_id = ? AND withdrawn_in IS NULL`
  const rows = store.read((db) => db.prepare(members).all(incidentId))
  const numbers = new Map(rows.map((row) => [postKey(row), row.number]))
  expect(FLOOD_POSTS.map((held) => numbers.get(postKey(held)))).toEqual([1, 1, 1, 2, 2, 3])
})

test('issuing the same plan twice, even at once, makes nothing new', async () => {
  const { app, incidentId, plan, issue } = await flood()
  const planId = await plan()
  const [first, second] = await Promise.all([issue(planId), issue(planId)])
  expect([second, await issue(planId, { approvedBy: 'Another' })]).toEqual([first, first])
  expect(await app.call('orders.issues', { incidentId })).toEqual([first])
  expect(app.events.at(-1)).toEqual({ name: 'shell.progress', data: null })
})

test('issued orders stay the same after a rename, an edit, an amendment and a restart', async () => {
  const { app, incidentId, plan, issue, read, change } = await flood()
  const first = await issue(await plan())
  const before = await read(first)
  await app.call('incidents.rename', { incidentId, name: 'Renamed' })
  await change((setup) => (setup.schedule = { start: '2027-01-01T06:00', timeZone: 'Asia/Shanghai' }))
  await issue(await plan())
  app.close()
  expect(await testApplication(app.folder).call('orders.get', { issueId: first.id })).toEqual(before)
})

test('the most experienced member leads, unless another is chosen, who then stays on through amendments', async () => {
  const { plan, issue, read } = await flood()
  const first = await read(await issue(await plan(), { leaders: [{ rescuer: 'a', scenario: 'first' }] }))
  expect(first.orders.map(({ leader }) => leader)).toEqual(['a', 'e', 'b'])
  const second = await read(await issue(await plan([...without('c'), post('f', 'north', 'mill')])))
  expect(second.orders.find(({ site }) => site.id === 'mill')!.leader).toBe('a')
})

test('a leader with no post, or two leaders for one group, are refused', async () => {
  const { plan, issue } = await flood()
  const leaders = (...people) => ({ leaders: people.map((rescuer) => ({ rescuer, scenario: 'first' })) })
  await expect(issue(await plan(), leaders('f'))).rejects.toThrow('f holds no post in first')
  await expect(issue(await plan(), leaders('a', 'c'))).rejects.toThrow('only one leader')
})

test('an invalid plan cannot be issued, whatever is acknowledged', async () => {
  const { app, incidentId, plan, issue } = await flood()
  const planId = await plan([...FLOOD_POSTS, post('f', 'north', 'mill')])
  await expect(issue(planId, { acceptVacancies: true, acceptOutOfDate: true })).rejects.toThrow(/Rule 4: Old mill/)
  expect(await app.call('orders.issues', { incidentId })).toEqual([])
})

test('posts left vacant by hand, and a plan that is out of date, each need an acknowledgement', async () => {
  const { plan, issue, change } = await flood()
  const planId = await plan(without('c'))
  await change((setup) => (setup.settings.budget = 50))
  await expect(issue(planId, { acceptVacancies: true })).rejects.toThrow('incident has changed')
  await expect(issue(planId, { acceptOutOfDate: true })).rejects.toThrow('leaves posts vacant')
  expect(await issue(planId, { acceptVacancies: true, acceptOutOfDate: true })).toMatchObject({ number: 1 })
})

test('a closed incident, and a first plan that sends nobody, cannot be issued', async () => {
  const { store, plan, issue } = await flood()
  await expect(issue(await plan([]), { acceptVacancies: true })).rejects.toThrow('sends nobody')
  const planId = await plan()
  store.write((db) => db.exec(`UPDATE incidents SET closed_at = '2026-07-01T00:00:00Z'`))
  await expect(issue(planId)).rejects.toThrow('closed')
})

test('an amendment keeps the numbers of unchanged orders, and tells the affected people alone', async () => {
  const { app, incidentId, plan, issue, read } = await flood()
  await issue(await plan())
  const issued = await issue(await plan([...without('c'), post('f', 'north', 'mill')]))
  expect(issued).toMatchObject({ number: 2, newOrders: 1, withdrawnOrders: 1, peopleAffected: 2 })
  const { orders, notices } = await read(issued)
  expect(orders.map(({ number, replaces }) => [number, replaces])).toEqual([
    [2, []],
    [3, []],
    [4, [1]]
  ])
  expect(notices).toEqual([
    { rescuer: 'f', scenario: 'first', kind: 'added', before: null, after: 4 },
    { rescuer: 'c', scenario: 'first', kind: 'stoodDown', before: 1, after: null }
  ])
  expect(await app.call('orders.withdrawals', { incidentId })).toEqual([{ order: 1, issue: 2, replacedBy: [4] }])
})

test('when the slowest learner leaves a group, the others are told their earlier times', async () => {
  const { plan, issue, read } = await flood()
  await issue(await plan())
  const { orders, notices } = await read(await issue(await plan([...without('a'), post('f', 'north', 'mill')])))
  expect(orders.at(-1)!.departure).toBe('2026-06-01T09:00+02:00')
  expect(notices.map(({ rescuer, kind }) => `${rescuer} ${kind}`)).toEqual([
    'b retimed',
    'c retimed',
    'f added',
    'a stoodDown'
  ])
})

test('a new order names every order that its members come from, and one that nothing replaces is cancelled', async () => {
  const { plan, issue, read } = await flood()
  await issue(await plan())
  const posts = [post('a', 'north', 'mill'), post('b', 'north', 'mill'), post('c', 'north', 'dyke')]
  const set = await read(await issue(await plan(posts), { acceptVacancies: true }))
  expect(set.orders.map(({ number, site, replaces }) => [number, site.id, replaces])).toEqual([
    [4, 'mill', [1]],
    [5, 'dyke', [1]]
  ])
  expect(cancelledBy(set).map(({ number }) => number)).toEqual([2, 3])
  expect(set.notices[0]).toEqual({ rescuer: 'c', scenario: 'first', kind: 'moved', before: 1, after: 5 })
})

test('a new reporting place reaches those who report there', async () => {
  const { plan, issue, read, change } = await flood()
  await issue(await plan())
  await change((setup) => (setup.scenarios[0].sites[1].reportingPlace = 'The ferry'))
  const { notices } = await read(await issue(await plan()))
  expect(notices.map(({ rescuer, kind }) => `${rescuer} ${kind}`)).toEqual(['d redirected', 'e redirected'])
})

test('going back to an earlier plan is an amendment too, and uses no number twice', async () => {
  const { plan, issue, read } = await flood()
  const first = await plan()
  await issue(first)
  await issue(await plan([...without('c'), post('f', 'north', 'mill')]))
  const { orders } = await read(await issue(first))
  expect(orders.map(({ number }) => number)).toEqual([2, 3, 5])
})

test('an issued plan cannot be deleted, and deleting its incident deletes the orders', async () => {
  const { app, store, incidentId, plan, issue } = await flood()
  const planId = await plan()
  await issue(planId)
  await issue(await plan([...without('c'), post('f', 'north', 'mill')]))
  await expect(app.call('plans.delete', { planId })).rejects.toThrow(/orders/i)
  expect(() => store.write((db) => db.exec('DELETE FROM plans'))).toThrow('FOREIGN KEY')
  await app.call('incidents.delete', { incidentId })
  for (const table of ['issues', 'orders', 'order_members', 'order_replacements', 'amendment_notices']) {
    expect(store.read((db) => db.prepare(`SELECT * FROM ${table}`).all())).toEqual([])
  }
})

test('editing an issued plan by hand makes a new plan, and leaves the issued one as it was', async () => {
  const { app, plan, issue } = await flood()
  const planId = await plan()
  await issue(planId)
  const edit = { remove: [{ rescuer: 'c', site: 'mill', task: 'pump' }] }
  expect((await app.call('steering.edit', { planId, edit })).id).not.toBe(planId)
  expect((await app.call('plans.get', { planId })).assignments).toHaveLength(FLOOD_POSTS.length)
})

test('a plan that is edited while its orders are drafted is not issued', async () => {
  const { app, incidentId, plan, issue } = await flood()
  const planId = await plan()
  const issuing = expect(issue(planId)).rejects.toThrow('was edited')
  await new Promise(setImmediate)
  await app.call('steering.edit', { planId, edit: { remove: [{ rescuer: 'c', site: 'mill', task: 'pump' }] } })
  await issuing
  expect(await app.call('orders.issues', { incidentId })).toEqual([])
})

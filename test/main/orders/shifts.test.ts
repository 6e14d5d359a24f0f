import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { problemOf } from '@shared/model/problem'
import { commonUntil, postingsOf, untilOf } from '@shared/orders/order'
import { reopenedPosts } from '@shared/tracking/past'
import { situationOf } from '@shared/tracking/situation'
import { isQualified } from '@shared/tracking/spares'
import { incidentTime } from '@shared/tracking/incident-time'
import { testApplication } from '../../support/application'
import { savePosts } from '../../support/flood'
import { at, harbourCase, HARBOUR_POSTS, stamp } from '../../support/harbour'

const SIGNED = { preparedBy: 'Planning', approvedBy: 'Command', acceptVacancies: true }

/** The harbour with its orders issued at 05:00, an hour before anyone leaves. */
async function issued() {
  const app = testApplication()
  const { call, context } = app
  const incidentId = await app.openCase(
    harbourCase((c) => {
      c.schedule.now = at('05:00')
      c.scenarios[0].noticeHours = 0
    })
  )
  const incident = () => call('incidents.get', { incidentId })
  async function issue(planId: number) {
    const { id } = await call('orders.issue', { planId, ...SIGNED })
    return { planId, ...(await call('orders.get', { issueId: id })) }
  }
  const issueByHand = async () => issue(savePosts(context.store, await incident(), HARBOUR_POSTS))
  async function change(now: string, changedPeople = []) {
    const setup = (await incident()).case
    await call('incidents.saveSetup', {
      incidentId,
      setup: { ...setup, schedule: { ...setup.schedule, now: at(now) } },
      changedPeople
    })
  }
  async function situation() {
    const theCase = (await incident()).case
    const posts = context.store.read((db) => context.tracking.postsOf(db, incidentId)).filter(({ inForce }) => inForce)
    return situationOf(problemOf(theCase), posts, incidentTime(theCase, 0))
  }
  return { ...app, incidentId, first: await issueByHand(), issue, issueByHand, change, situation }
}

test('each person’s line says until when, and a crew task’s says the role', async () => {
  const { orders } = (await issued()).first
  const day = postingsOf(orders).filter(({ scenario }) => scenario === 'day')
  expect(Object.fromEntries(day.map((post) => [post.rescuer, [untilOf(post), post.member.role?.id]]))).toEqual({
    Red1: [stamp('18:00'), 'helm'],
    Red2: [stamp('18:00'), 'swim'],
    Red3: [stamp('18:00'), undefined],
    Ida: [stamp('11:00'), undefined],
    Jo: [stamp('14:00'), undefined]
  })
  expect(orders.map(commonUntil)).toEqual([undefined, stamp('18:00'), stamp('+06:00')])
})

test('the exports have the end of each post, and the role', async () => {
  const { call, first, savedFiles } = await issued()
  for (const format of ['csv', 'json'] as const) await call('orders.exportPlan', { planId: first.planId, format })
  const rows = parse(savedFiles[0].content, { columns: true, bom: true })
  expect(rows.find(({ ID }) => ID === 'Ida')).toMatchObject({
    Until: expect.stringContaining('2027-01-10 11:00'),
    Role: ''
  })
  expect(rows.find(({ ID }) => ID === 'Red1')).toMatchObject({
    Until: expect.stringContaining('2027-01-10 18:00'),
    Role: 'helm'
  })
  const { assignments } = JSON.parse(String(savedFiles[1].content))
  expect(assignments.find(({ rescuer }) => rescuer === 'Jo').until).toBe(stamp('14:00'))
})

test('another end is news for that person alone', async () => {
  const { change, issueByHand } = await issued()
  await change('05:00', [{ ...harbourCase().rescuers[9], maxHours: 6 }])
  expect((await issueByHand()).notices).toEqual([
    { rescuer: 'Ida', scenario: 'day', kind: 'retimed', before: 1, after: 4 }
  ])
})

test('the board counts a boat as one post, until it cannot fill its roles', async () => {
  const { call, incidentId, change, situation } = await issued()
  const mark = (status, ...people) =>
    call('tracking.mark', {
      incidentId,
      status,
      posts: HARBOUR_POSTS.filter(({ rescuer }) => people.includes(rescuer))
    })
  const boat = async () => (await situation()).sites[0].tasks.find(({ task }) => task.id === 'boat')
  await change('07:30')
  await mark('onSite', 'Red1', 'Ida', 'Jo')
  expect(await boat()).toMatchObject({ needed: 1, onSite: 0, onTheWay: 1, missing: 0 })
  await mark('onSite', 'Red2', 'Red3')
  await mark('released', 'Red3')
  expect(await boat()).toMatchObject({ onSite: 1, onTheWay: 0, missing: 0 })
  await mark('released', 'Red1')
  expect(await boat()).toMatchObject({ onSite: 0, missing: 1 })
  const ends = (await situation()).onDuty.map(({ ends }) => ends).sort()
  expect(ends).toEqual(['11:00', '14:00', '18:00'].map((time) => Date.parse(stamp(time))))
})

test('no spare can take over a crew task, nor a task whose qualification lapses', () => {
  const problem = problemOf(harbourCase((c) => (c.rescuers[6].qualifiedUntil = { helm: at('12:00') })))
  const may = (task: string) =>
    isQualified(problem, 'Van1', { site: problem.siteList[0], task: problem.tasks.get(task)! })
  expect(['boat', 'helm', 'sand'].map(may)).toEqual([false, false, true])
})

test('a replan fills a post whose end has passed, and leaves the orders under way as they read', async () => {
  const { call, incidentId, change, issue } = await issued()
  await change('12:00')
  const replan = (await call('tracking.replan', { incidentId }))!
  const { case: theCase, assignments } = await call('plans.get', { planId: replan.id })
  expect(theCase.underway!.filter(({ left }) => left)).toMatchObject([{ rescuer: 'Ida', left: stamp('11:00') }])
  expect(replan.held).toBe(2)
  expect(assignments.filter(({ task }) => task === 'sand')).toHaveLength(1)
  const { orders, notices } = await issue(replan.id)
  expect(orders[0].members).toMatchObject([{ id: 'Ida' }, { id: 'Jo', until: stamp('14:00') }])
  expect([orders[0].members[0].left, orders[0].changedIn]).toEqual([undefined, undefined])
  expect([orders[1].members[0].role?.id, orders[1].changedIn]).toEqual(['helm', undefined])
  expect(notices.map(({ rescuer }) => rescuer)).toEqual(['Van1', 'Van2', 'Van3'])
})

test('a post that ends before its shift is open from then, until a replan has seen it', async () => {
  const { context, incidentId, change, situation } = await issued()
  const reopened = async (plannedFrom: string) => {
    const posts = context.store.read((db) => context.tracking.postsOf(db, incidentId)).filter(({ inForce }) => inForce)
    return reopenedPosts(posts, await situation(), Date.parse(stamp(plannedFrom))).map(({ rescuer }) => rescuer)
  }
  await change('10:59')
  expect(await reopened('05:00')).toEqual([])
  await change('11:00')
  expect([await reopened('05:00'), await reopened('11:00')]).toEqual([['Ida'], []])
})

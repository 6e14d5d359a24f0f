import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { draftInSteps } from '@shared/orders/drafting'
import { postingsOf } from '@shared/orders/order'
import { changesBetween, overtakenChanges } from '@shared/tracking/changes'
import { issuedNight } from '../../support/night'

async function afterTakeover() {
  const desk = await issuedNight()
  const { app, incidentId, at, mark, posts } = desk
  const inForce = async () =>
    app.call('orders.get', { issueId: (await app.call('orders.issues', { incidentId })).at(-1).id })
  at('21:30')
  await mark('onSite', ['a mill', 'b mill', 'c mill'])
  await mark('droppedOut', ['b mill'])
  await app.call('tracking.takeOver', { incidentId, post: { rescuer: 'c', site: 'mill', task: 'pump' } })
  /** Replans and issues. Gives whom the replan warns of, and whom at the mill it lists and sends a notice. */
  async function amendment() {
    const plan = await desk.plan((await desk.replan()).id)
    const problem = problemOf(plan.case)
    const drafts = await draftInSteps(
      problem,
      plan.case.schedule,
      checkPlan(problem, plan.assignments).moves,
      async () => {}
    )
    const changes = changesBetween(postingsOf((await inForce()).orders), postingsOf(drafts), posts())
    const warned = overtakenChanges(changes, posts()).map(({ rescuer }) => rescuer)
    await desk.issue(plan.id)
    const atMill = (list) =>
      list
        .filter(({ rescuer, scenario }) => scenario === 'night' && 'ac'.includes(rescuer))
        .map(({ rescuer }) => rescuer)
    return { warned, listed: atMill(changes), told: atMill((await inForce()).notices) }
  }
  return { ...desk, inForce, amendment }
}

test.each([
  ['22:00', ['c']],
  ['07:00', []]
])('a takeover brings no warning at %s, and a notice only while the post lasts', async (time, told) => {
  const { at, amendment, inForce } = await afterTakeover()
  at(time)
  expect(await amendment()).toEqual({ warned: [], listed: told, told })
  expect(postingsOf((await inForce()).orders).find(({ rescuer }) => rescuer === 'c').task).toBe('pump')
})

test.each([
  ['22:00', ['a', 'c']],
  ['07:00', []]
])('a new reporting place at %s is told only while the post lasts', async (time, told) => {
  const { at, amendment, changeSetup } = await afterTakeover()
  at(time)
  await changeSetup((setup) => (setup.scenarios[0].sites[0].reportingPlace = 'Gate 2'))
  expect(await amendment()).toEqual({ warned: [], listed: told, told })
})

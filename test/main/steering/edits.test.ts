import { expect, test } from 'vitest'
import { savePlan } from '@main/plans/plans'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { planOf } from '@shared/model/score'
import { inverseOf } from '@shared/steering/edit'
import { at, commanded, linesOf } from '../../support/command'
import { FLOOD_POSTS, floodCase } from '../../support/flood'

/** Each post adds (9 − penalty) / 8: 1 on the first day and 7 / 8 on the second, as at the dyke from the south. */
const FITNESS = 5.75
const BOUND = 6

async function flood(change = (theCase) => void theCase) {
  const theCase = floodCase()
  change(theCase)
  const desk = commanded(theCase)
  const stored = (await desk.incident()).case
  const plan = planOf(checkPlan(problemOf(stored), FLOOD_POSTS), 'exact', BOUND)
  const made = {
    incidentId: desk.incidentId,
    name: 'Plan 1',
    case: stored,
    plan,
    ending: 'finished' as const,
    seconds: 1
  }
  return { ...desk, solved: desk.app.context.store.write((db) => savePlan(db, made)).id }
}
const fayForDee = { remove: at('d dyke'), add: at('f dyke') }

test('the first edit makes a plan beside the solver’s, and later edits change that one', async () => {
  const { solved, edit, plan, plans } = await flood()
  const before = await plan(solved)
  const first = await edit(solved, fayForDee)
  expect(first).toMatchObject({
    algorithm: 'manual',
    parentId: solved,
    name: 'Plan 1, edited by hand',
    bound: BOUND,
    fitness: FITNESS + 1 / 8
  })
  const second = await edit(first.id, { remove: at('a mill') })
  expect(second).toMatchObject({ id: first.id, fitness: FITNESS + 1 / 8 - 1, totals: { filled: 5 }, outOfDate: null })
  expect(await plans()).toHaveLength(2)
  expect(await plan(solved)).toEqual(before)
})

test('undoing every edit leads back to the solver’s plan and leaves nothing behind', async () => {
  const { solved, edit, plans, app } = await flood()
  const change = { ...fayForDee, pin: at('f dyke') }
  const edited = await edit(solved, change)
  expect(await edit(edited.id, inverseOf(change), true)).toMatchObject({ id: solved, outOfDate: null })
  expect(await plans()).toHaveLength(1)
  expect(app.context.store.read((db) => db.prepare('SELECT count(*) FROM frozen_cases').pluck().get())).toBe(1)
})

test('an issued plan is never changed, even one that was edited by hand', async () => {
  const { solved, edit, plan, issue } = await flood()
  const { id } = await edit(solved, fayForDee)
  await issue(id)
  const before = await plan(id)
  expect(await edit(id, { remove: at('a mill') })).toMatchObject({
    parentId: id,
    name: 'Plan 1, edited by hand, revised'
  })
  expect(await plan(id)).toEqual(before)
})

test.each([
  ['holds two posts in First crest', { remove: at('d dyke'), add: at('a dyke') }],
  ['gets 4 for Pump crew (pump), but its demand is 3', { add: at('f mill') }],
  ['Ben (b) has no route from North depot to Lower weir', { remove: at('b mill') }],
  ['has changed since this edit was offered', { remove: at('f mill') }],
  ['nobody', { add: at('nobody mill') }],
  ['does not hold that post', { pin: at('f mill') }]
])('an edit is refused with its reason, and stores nothing: %s', async (reason, change) => {
  const { solved, edit, plans, incident } = await flood()
  await expect(edit(solved, change)).rejects.toThrow(reason)
  expect(await plans()).toHaveLength(1)
  expect((await incident()).case.pins ?? []).toEqual([])
})

test('posts in consecutive scenarios are no clash, and origins follow an edit', async () => {
  const { solved, edit, plan } = await flood((theCase) => (theCase.scenarios[1].travelHours.dyke = { weir: 5 }))
  const weir = async (id) => (await plan(id)).assignments.find(({ site }) => site === 'weir')
  const { id } = await edit(solved, { remove: at('b weir'), add: at('a weir') })
  expect(await weir(id)).toMatchObject({ rescuer: 'a', origin: 'mill' })
  await edit(id, { remove: at('a mill', 'd dyke'), add: at('a dyke', 'd mill') })
  expect(await weir(id)).toMatchObject({ rescuer: 'a', origin: 'dyke' })
})

test('an edit may not make the shortfall worse, but may leave it as it is', async () => {
  const { edit, save } = await flood((theCase) => (theCase.settings.minimumCoverage = 1))
  const short = await save(FLOOD_POSTS.filter(({ rescuer }) => rescuer !== 'a'))
  await expect(edit(short, { remove: at('c mill') })).rejects.toThrow('Rule 9')
  expect(await edit(short, fayForDee)).toMatchObject({ shortfall: 1 })
})

test('undoing an edit that met a minimum is allowed', async () => {
  const { edit, save, issue } = await flood((theCase) => (theCase.settings.minimumCoverage = 1))
  const short = await save(FLOOD_POSTS.filter(({ rescuer }) => rescuer !== 'a'))
  await issue(short)
  const { id } = await edit(short, { add: at('a mill') })
  await expect(edit(id, { remove: at('a mill') })).rejects.toThrow('Rule 9')
  expect(await edit(id, { remove: at('a mill') }, true)).toMatchObject({ id: short, shortfall: 1 })
})

test('a pin leaves the plan up to date, keeps its bound, and holds in the next solve', async () => {
  const { solved, edit, solve, plan } = await flood()
  // From the south the dyke is a day late, so no solver would send Dee there by itself.
  expect(await edit(solved, { pin: at('d dyke') })).toMatchObject({ outOfDate: null, bound: BOUND, fitness: FITNESS })
  expect(linesOf((await plan((await solve()).id)).assignments)).toContain('d dyke')
})

test('a pinned person cannot be moved, and unpinning gives up the bound', async () => {
  const { solved, edit } = await flood((theCase) => (theCase.pins = at('d dyke')))
  await expect(edit(solved, fayForDee)).rejects.toThrow('Rule 8')
  expect(await edit(solved, { unpin: at('d dyke') })).toMatchObject({ bound: null, outOfDate: null })
})

test('a pin that clashes with one that the plan does not know is refused by name, and that one can be removed', async () => {
  const { solved, edit, changeSetup, app, incidentId, incident } = await flood()
  await changeSetup((setup) => (setup.pins = at('d mill')))
  await expect(edit(solved, { pin: at('d dyke') })).rejects.toThrow(/Dee \(d\).*cannot all hold/)
  await app.call('steering.unpin', { incidentId, pins: at('d mill') })
  expect((await incident()).case.pins).toEqual([])
})

test('someone marked as unavailable stays out of the next solve', async () => {
  const { solved, edit, solve, plan } = await flood()
  const absent = ['first', 'second'].map((scenario) => ({ rescuer: 'a', scenario }))
  expect(await edit(solved, { remove: at('a mill'), absent })).toMatchObject({ outOfDate: null, bound: null })
  expect(
    (await plan((await solve({ algorithm: 'greedy' })).id)).assignments.map(({ rescuer }) => rescuer)
  ).not.toContain('a')
})

test('someone who has set out cannot be moved by hand', async () => {
  const { solved, edit, issue, mark } = await flood()
  await issue(solved)
  await mark('travelling', at('d dyke'))
  await expect(edit(solved, fayForDee)).rejects.toThrow('Dee (d) is already on the way to East dyke')
})

test('a drop-out can be replaced by hand in the issued plan, but not given another post', async () => {
  const { solved, edit, issue, mark } = await flood()
  await issue(solved)
  await mark('droppedOut', at('d dyke'))
  const { id } = await edit(solved, fayForDee)
  await expect(edit(id, { remove: at('a mill'), add: at('d mill') })).rejects.toThrow('Dee (d) has dropped out')
})

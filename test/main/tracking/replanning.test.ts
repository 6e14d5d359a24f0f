import { describe, expect, test } from 'vitest'
import { postsOf } from '@main/tracking/record'
import { assignmentDifferences, peopleAffected } from '@shared/orders/differences'
import { postingsOf } from '@shared/orders/order'
import { withRemoved } from '@renderer/setup/changes/edits'
import { changesBetween, latenessOf, overtakenChanges } from '@shared/tracking/changes'
import { abandonedPosts, lostPosts } from '@shared/tracking/past'
import { paperCase } from '../../support/cases'
import { at, commanded, linesOf } from '../../support/command'
import { FLOOD_POSTS, floodCase } from '../../support/flood'

/** Issued: a, b and c to the mill, d and e to the dyke, and b on to the weir. Fay is idle. */
async function issued(theCase = floodCase()) {
  const desk = commanded(theCase)
  const { app, incidentId } = desk
  const first = await desk.issue(await desk.save())
  const posts = () => app.context.store.read((db) => postsOf(db, incidentId))
  return {
    ...desk,
    first,
    posts,
    statuses: () => Object.fromEntries(posts().map((post) => [`${post.rescuer} ${post.site}`, post.status])),
    replanned: async (request?) => linesOf((await desk.plan((await desk.replan(request)).id)).assignments),
    changed: () => app.call('tracking.changedSinceIssue', { incidentId }),
    postings: async ({ id }) => postingsOf((await app.call('orders.get', { issueId: id })).orders)
  }
}

describe('marking', () => {
  test('needs orders, and a post that is in them', async () => {
    await expect(commanded().mark('onSite', at('a mill'))).rejects.toThrow('No orders have been issued')
    await expect((await issued()).mark('onSite', at('f mill'))).rejects.toThrow('not in the orders in force')
  })

  test('keeps a tour in step, forwards and when corrected', async () => {
    const { mark, statuses } = await issued()
    await mark('inTraining', at('b weir'))
    expect(statuses()).toMatchObject({ 'b mill': 'onSite', 'b weir': 'inTraining' })
    await mark('travelling', at('b weir'))
    expect(statuses()).toMatchObject({ 'b mill': 'released', 'b weir': 'travelling' })
    await mark('travelling', at('b mill'))
    expect(statuses()).toMatchObject({ 'b mill': 'travelling', 'b weir': 'ordered' })
    await mark('onSite', at('b mill', 'b weir'))
    expect(statuses()).toMatchObject({ 'b mill': 'onSite', 'b weir': 'ordered' })
  })

  test('a whole group leaves its drop-outs as they are', async () => {
    const { mark, statuses } = await issued()
    await mark('droppedOut', at('b mill'))
    await mark('onSite', at('a mill', 'b mill', 'c mill'))
    expect(statuses()).toMatchObject({
      'a mill': 'onSite',
      'b mill': 'droppedOut',
      'b weir': 'droppedOut',
      'c mill': 'onSite'
    })
  })

  test('reinstating gives back the status, the pins and the availability from before', async () => {
    const theCase = { ...floodCase(), pins: at('a mill') }
    theCase.rescuers[0].unavailableIn = ['second']
    const { mark, statuses, incident, app, incidentId, plans } = await issued(theCase)
    const before = (await incident()).case
    await mark('travelling', at('a mill'))
    await mark('droppedOut', at('a mill'))
    expect((await incident()).case.pins).toEqual([])
    await app.call('tracking.reinstate', { incidentId, rescuers: ['a'] })
    expect(statuses()['a mill']).toBe('travelling')
    expect((await incident()).case).toEqual(before)
    expect((await plans())[0].outOfDate).toBeNull()
  })
})

test('a replan is due for drop-outs or a changed incident, but not for a pin that the orders hold', async () => {
  const { mark, posts, changed, changeSetup, edit, first } = await issued()
  await edit(first.planId, { pin: at('a mill') })
  expect([await changed(), abandonedPosts(posts(), [])]).toEqual([null, []])
  await mark('droppedOut', at('b mill'))
  expect([await changed(), linesOf(abandonedPosts(posts(), []))]).toEqual([null, ['b mill', 'b weir']])
  await changeSetup((setup) => (setup.scenarios[0].sites[0].demand.pump = 4))
  expect(await changed()).toBe('incident')
})

describe('a replan', () => {
  test('refills the post of someone who drops out on site, and statuses carry over to the amendment', async () => {
    const { mark, replan, plan, issue, statuses, first, posts } = await issued()
    await mark('onSite', at('a mill', 'b mill', 'c mill', 'd dyke', 'e dyke'))
    await mark('droppedOut', at('a mill'))
    const summary = await replan()
    expect(summary).toMatchObject({ name: 'Replan 1', parentId: first.planId, outOfDate: null, fitness: 5.75 })
    expect(linesOf((await plan(summary.id)).assignments)).toEqual([
      'b mill',
      'b weir',
      'c mill',
      'd dyke',
      'e dyke',
      'f mill'
    ])
    // Without Ada the mill's group would leave an hour sooner, which is no news for Ben and Cem, who are there.
    expect(await issue(summary.id)).toMatchObject({ peopleAffected: 2 })
    expect(statuses()).toMatchObject({ 'a mill': 'droppedOut', 'b mill': 'onSite', 'f mill': 'ordered' })
    expect(abandonedPosts(posts(), [])).toEqual([])
  })

  test('keeps the post that someone served before dropping out, and so does a fresh solve', async () => {
    const { mark, replanned, solve, plan } = await issued()
    await mark('released', at('b mill'))
    await mark('droppedOut', at('b weir'))
    for (const lines of [await replanned(), linesOf((await plan((await solve()).id)).assignments)]) {
      expect(lines.filter((line) => line.startsWith('b'))).toEqual(['b mill'])
      expect(lines).toHaveLength(6)
    }
  })

  test('moves people only for more than the change cost, and never those who have begun', async () => {
    // Anyone from the north reaches the dyke a day before Dee or Eli, which is worth 1 / 8 a post.
    const { mark, replanned } = await issued()
    const southerners = async (request) => (await replanned(request)).filter((line) => /^[de] dyke/.test(line))
    expect(await southerners({ changeCost: 0.2 })).toEqual(['d dyke', 'e dyke'])
    expect(await southerners({ changeCost: 0 })).toEqual([])
    await mark('travelling', at('d dyke'))
    await mark('inTraining', at('e dyke'))
    expect(await southerners({ changeCost: 0 })).toEqual(['d dyke', 'e dyke'])
    expect(await southerners({ changeCost: 0, keepTrainees: false })).toEqual(['d dyke'])
  })

  test('sends nobody to a scenario that is over', async () => {
    const { mark, replanned, app, incidentId } = await issued()
    await mark('onSite', at('a mill', 'b mill', 'd dyke'))
    await mark('droppedOut', at('b mill'))
    await app.call('tracking.finishScenario', { incidentId, scenario: 'first', unmarkedServed: false })
    expect(await replanned()).toEqual(['a mill', 'a weir', 'd dyke'])
  })

  test('is refused in plain words when the demand falls below those who are there', async () => {
    const { mark, replan, changeSetup } = await issued()
    await mark('onSite', at('d dyke', 'e dyke'))
    await changeSetup((setup) => (setup.scenarios[0].sites[1].demand.pump = 1))
    await expect(replan()).rejects.toThrow(/no longer fits[^]*East dyke gets 2/)
  })

  test('gives up a post whose site has been removed, and keeps the rest of the past', async () => {
    const { mark, replanned, changeSetup } = await issued()
    await mark('onSite', at('a mill'))
    await mark('inTraining', at('d dyke'))
    await changeSetup((setup) => Object.assign(setup, withRemoved(setup, ['scenarios', 0, 'sites', 1])))
    expect(await replanned()).toEqual(['a mill', 'b mill', 'b weir', 'c mill'])
  })

  test('of the paper’s case after three drop-outs moves at most ten others, within 0.5% of a fresh solve', async () => {
    const { solve, issue, plan, mark, replan } = commanded(paperCase())
    const first = await plan((await solve()).id)
    await issue(first.id)
    const gone = [0, 70, 140].map((index) => first.assignments[index].rescuer)
    await mark(
      'droppedOut',
      first.assignments.filter(({ rescuer }) => gone.includes(rescuer))
    )
    const second = await plan((await replan()).id)
    expect(second.assignments.filter(({ rescuer }) => gone.includes(rescuer))).toEqual([])
    expect(peopleAffected(assignmentDifferences(first.assignments, second.assignments)) - 3).toBeLessThanOrEqual(10)
    expect(second.fitness).toBeGreaterThan(0.995 * (await solve()).bound)
  })
})

test.each([
  ['a site', ['scenarios', 0, 'sites', 0], ['a mill', 'b mill', 'b weir', 'c mill']],
  ['a scenario', ['scenarios', 1], ['b weir']],
  ['a base', ['bases', 1], ['d dyke', 'e dyke']],
  ['a skill', ['skills', 0], []]
])('removing %s loses the posts that depend on it', (_, path, lost) => {
  expect(linesOf(lostPosts(FLOOD_POSTS, withRemoved(floodCase(), path)))).toEqual(lost)
})

test('a drop-out gets no post in a scenario that is added later', async () => {
  const { mark, changeSetup, solve, plan } = await issued()
  await mark('droppedOut', at('a mill'))
  await changeSetup((setup) => {
    const sites = [{ ...setup.scenarios[0].sites[0], id: 'lock', demand: { pump: 9 } }]
    setup.scenarios.push({ id: 'later', name: 'Later', sites, travelHours: { north: { lock: 1 } } })
  })
  const { assignments } = await plan((await solve({ algorithm: 'greedy' })).id)
  expect(assignments.map(({ rescuer }) => rescuer)).not.toContain('a')
})

test('times that are past are found, and a start can be moved only while nobody has begun', async () => {
  const { mark, replan, issue, posts, postings, first } = await issued()
  await mark('droppedOut', at('d dyke'))
  const untouched = posts()
  await mark('onSite', at('a mill'))
  const begun = posts()
  const changes = changesBetween(
    await postings(first),
    await postings(await issue((await replan({ changeCost: 1 })).id)),
    untouched
  )
  // Fay needs no training, and so would leave at the very start.
  const start = Date.parse('2026-06-01T08:00+02:00')
  expect(latenessOf(changes, untouched, start)).toEqual([])
  const late = { scenario: 'first', rescuers: ['f'], earliest: '2026-06-01T08:00+02:00' }
  expect(latenessOf(changes, untouched, start + 60_000)).toEqual([{ ...late, movable: true }])
  expect(latenessOf(changes, begun, start + 60_000)).toEqual([{ ...late, movable: false }])
  expect(overtakenChanges(changes, begun)).toEqual([])
})

test('a fresh solve that moves someone who has set out is noticed', async () => {
  const { mark, solve, issue, posts, postings, first } = await issued()
  await mark('travelling', at('d dyke'))
  const before = posts()
  const changes = changesBetween(await postings(first), await postings(await issue((await solve()).id)), before)
  expect(overtakenChanges(changes, before).map(({ rescuer }) => rescuer)).toEqual(['d'])
})

test('an incident can be deleted with all that was tracked', async () => {
  const { mark, app, incidentId } = await issued()
  await mark('droppedOut', at('a mill'))
  await app.call('incidents.delete', { incidentId })
  expect(await app.call('tracking.progress', { incidentId })).toEqual({
    marks: [],
    dropOuts: [],
    finishedScenarios: []
  })
})

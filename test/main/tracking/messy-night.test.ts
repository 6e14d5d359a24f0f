import { expect, onTestFailed, test, vi } from 'vitest'
import { AMENDMENT_KINDS, printoutOf, STANDING_KINDS } from '@renderer/orders/printouts'
import { consistencyMistakes } from '@shared/model/case-consistency'
import { HOUR, MINUTE } from '@shared/model/time'
import { postingsOf, startOf } from '@shared/orders/order'
import { groupBy, sumOf } from '@shared/records'
import { placementOf } from '@shared/steering/edit'
import { stillOut } from '@shared/tracking/status'
import { messyNight } from './messy-night'

vi.hoisted(() => vi.stubGlobal('navigator', { language: 'en' }))

// MUSTER_NIGHTS=2000 is the full run.
const SEEDS = Array.from({ length: Number(process.env.MUSTER_NIGHTS ?? 20) }, (_, at) => at)
const AMENDMENTS = 5

const line = ({ rescuer, site, order }) =>
  `${rescuer} ${site} #${order.number} ${order.departure.slice(8, 16)} ${order.arrival.slice(8, 16)}`

/** Every time in the body of every printout. A footer dates the issue, and a chart has whole hours. */
function printedTimes(edition) {
  return [...AMENDMENT_KINDS, ...STANDING_KINDS].flatMap((kind) => {
    const blocks = printoutOf(edition, kind, undefined).documents.flatMap((write) => write().blocks)
    const text = JSON.stringify(blocks, (key, value) => (key === 'option' ? undefined : value))
    return [...text.matchAll(/(\d) Jun(?: 2026,)? (\d\d:\d\d)/g)].map(([, day, time]) => ({
      kind,
      time: `2026-06-0${day}T${time}+02:00`
    }))
  })
}

function expectFairAmendment(before, after, issue: number, theCase) {
  const setOut = before.filter(({ wentOut }) => wentOut)
  expect(after.filter(({ wentOut }) => wentOut).map(line)).toEqual(expect.arrayContaining(setOut.map(line)))
  const kept = after.filter(({ inForce, order }) => inForce && order.issue < issue)
  expect(before.filter(({ inForce }) => inForce).map(line)).toEqual(expect.arrayContaining(kept.map(line)))

  const crewsOut = new Set(after.filter(({ wentOut }) => wentOut).map(({ order }) => order.crew && order.number))
  for (const post of after.filter(({ inForce }) => inForce)) {
    const what = line(post)
    if (post.order.issue === issue) {
      expect(Date.parse(startOf(post)), what).toBeGreaterThan(Date.now())
      expect(post, what).toMatchObject({ status: 'ordered', stranded: false, held: false })
    }
    if (post.wentOut || post.left !== undefined || crewsOut.has(post.order.number)) continue
    const roads = theCase.scenarios.find(({ id }) => id === post.scenario)?.travelHours
    expect(roads?.[post.origin]?.[post.site], `the road of ${what}`).toBeDefined()
  }

  for (const tour of groupBy(
    after.filter(({ inForce }) => inForce),
    ({ rescuer }) => rescuer
  ).values()) {
    tour.slice(1).forEach((post, at) => {
      const { left, arrival, site, scenario } = tour[at]
      // A period that was removed has no end to wait for.
      const end = theCase.scenarios.some(({ id }) => id === scenario) ? tour[at].end : arrival
      if (post.order.issue !== issue) return
      expect(post.departure + MINUTE, line(post)).toBeGreaterThan(left ?? Math.max(end, arrival))
      if (post.order.redispatched) expect([post.origin, left], line(post)).toEqual([site, undefined])
    })
  }
}

test.each(SEEDS)('on messy night %i, every replan can be issued and leaves alone whoever has set out', async (seed) => {
  const night = messyNight(seed)
  const { app, incidentId, pick, posts } = night
  onTestFailed(() => console.log(night.story.join('\n')))
  const began = Date.parse('2026-06-01T14:00+02:00')
  await night.begin()
  night.tell('issued', posts().map(line).join('; '))

  for (let round = 0; round < AMENDMENTS; round++) {
    for (let events = pick([1, 3, 5]); events > 0; events--) await night.happen([0, 2, 10, 40, 90, 200])
    const request = { changeCost: pick([0, 0.1, 1000]), keepTrainees: pick([true, true, false]) }
    night.tell('replan', JSON.stringify(request))
    const plan = await pick([night.replan, night.replan, () => night.solve()])(request)
    const theCase = (await night.plan(plan.id)).case
    expect(consistencyMistakes(theCase)).toEqual([])

    const before = posts()
    const issue = await night.issue(plan.id)
    night.tell(
      'issued',
      posts()
        .filter(({ inForce }) => inForce)
        .map((post) => `${line(post)} ${post.status}`)
        .join('; ')
    )
    expectFairAmendment(before, posts(), issue.number, (await night.incident()).case)
    const edition = { ...(await app.call('orders.get', { issueId: issue.id })), draft: false }
    expect(printedTimes(edition).filter(({ time }) => Date.parse(time) + MINUTE <= Date.now())).toEqual([])
    expect(postingsOf(edition.orders).length).toBe(posts().filter(({ inForce }) => inForce).length)
  }

  await night.mark('released', stillOut(posts()).map(placementOf))
  expect(stillOut(posts())).toEqual([])
  const { basis, items } = await app.call('tracking.review', { incidentId })
  const wentOut = new Set(
    posts()
      .filter(({ wentOut }) => wentOut)
      .map(({ rescuer }) => rescuer)
  )
  for (const [rescuer, own] of groupBy(
    items.filter(({ served, included }) => served?.hours && included),
    (item) => item.rescuer
  )) {
    expect(wentOut).toContain(rescuer)
    expect(
      sumOf(own, ({ served }) => served.hours),
      rescuer
    ).toBeLessThan((Date.now() - began) / HOUR)
  }
  await app.call('tracking.close', { incidentId, basis, items: items.map(({ key }) => ({ key })) })
})

import { expect, test } from 'vitest'
import { HOUR, MINUTE } from '@shared/model/time'
import { groupBy } from '@shared/records'
import { fortnight, REST } from './fortnight'

// MUSTER_FORTNIGHTS=20 is the full run.
const SEEDS = Array.from({ length: Number(process.env.MUSTER_FORTNIGHTS ?? 1) }, (_, at) => at + 1)
const DAYS = 14

test.each(SEEDS)(
  'in fortnight %i of two incidents nobody is in two places, no rest is cut short unsaid, and no hour is wrong',
  async (seed) => {
    const { app, desks, stints, missed, slips, posts, run } = fortnight(seed)
    await run(DAYS)
    expect(stints.length).toBeGreaterThan(8 * DAYS)
    expect(Math.min(...Object.values(slips)), JSON.stringify(slips)).toBeGreaterThan(0)

    expect(missed.filter(({ warned }) => !warned)).toEqual([])
    for (const own of groupBy(stints, ({ rescuer }) => rescuer).values()) {
      own.slice(1).forEach((stint, at) => {
        const rest = stint.departure - own[at].finish
        expect(rest, JSON.stringify([own[at], stint])).toBeGreaterThanOrEqual(stint.warned ? 0 : REST - 15 * MINUTE)
      })
    }

    for (const desk of desks) {
      const { incidentId } = desk
      const truth = stints.filter((stint) => stint.incidentId === incidentId)
      const lineOf = (rescuer, site, from, until) =>
        `${rescuer} ${site} ${new Date(from).toISOString()} ${(until - from) / HOUR}`
      const recorded = posts(desk).filter(({ wentOut }) => wentOut)
      expect(recorded.map(({ rescuer, site, arrival, left }) => lineOf(rescuer, site, arrival, left)).sort()).toEqual(
        truth.map(({ rescuer, site, arrival, finish }) => lineOf(rescuer, site, arrival, finish)).sort()
      )
      const { basis, items } = await app.call('tracking.review', { incidentId })
      expect(items).toHaveLength(truth.length)
      for (const { rescuer, siteName, arrival, finish, end, droppedOut } of truth) {
        const item = items.find((each) => each.rescuer === rescuer && each.site === siteName)
        expect(Math.abs(item.served.hours - (finish - arrival) / HOUR)).toBeLessThan(0.051)
        expect([item.included, item.doubt]).toEqual([
          true,
          finish > end + HOUR ? 'pastEnd' : droppedOut ? 'leftEarly' : undefined
        ])
      }
      await app.call('tracking.close', { incidentId, basis, items: [] })
    }
  },
  120_000
)

import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { backTestOf, trialsOf } from '@renderer/forecast/back-test'
import { remarksOn } from '@shared/forecast/remarks'
import { dateOf, dayNumber } from '@shared/model/outbreak/reports'
import { ReportedForecast, siteForecast } from '@shared/model/outbreak/site-forecast'
import { staffingAt } from '@shared/forecast/staffing'
import { fitTrend } from '@shared/model/outbreak/trend'
import { formatOf } from '@shared/model/case-format'
import { forecast } from '@shared/model/outbreak/forecast'
import { siteNeeds } from '@shared/model/needs'
import { parseCase } from '@main/input/read-case'
import { DEFAULT_SPREAD } from '@shared/setup/defaults'
import { translator } from '@shared/text/translate'
import { paperCase } from '../../support/cases'
import { inventedReports } from '../../support/outbreaks'

const date = (day: number) => dateOf(dayNumber('2026-03-01') + day)
const reportsOf = (totals: number[]) => totals.map((confirmed, day) => ({ date: date(day), confirmed }))
const fitted = (reports, more = {}) => new ReportedForecast({ dead: 0, reports, ...more }, DEFAULT_SPREAD, 14)
const told = (reports) => remarksOn(fitted(reports), 'en').map((remark) => translator('en')(remark))
const steady = Array.from({ length: 12 }, (_, day) => 1000 + 100 * day)
const added = (totals: number[], days: number) => fitted(reportsOf(totals)).on(days).infected - totals.at(-1)!

test('a trend is recovered from exact counts when nothing is assumed of it', () => {
  const events = [10, 20, NaN, 80, 160].map((count, day) => count * (1 + (day % 2)))
  const { rate, growth } = fitTrend(events, [1, 2, 1, 2, 1], { halfLife: 3, growth: 0, spread: 1000 })
  expect([rate / 160, growth]).toEqual([expect.closeTo(1, 2), expect.closeTo(Math.LN2, 2)])
})

describe('with 100 cases a day, about 300 more are forecast in three days', () => {
  const changed = (from: number, by: number) => steady.map((total, day) => total + (day >= from ? by : 0))
  test.each([
    ['in clean reports', steady, undefined],
    ['after a jump', changed(10, 5000), 'Cases jumped on 11 Mar 2026'],
    ['when the last report is a jump', changed(11, 5000), 'Cases jumped on 12 Mar 2026'],
    ['after a correction', changed(10, -700), 'A total fell on 11 Mar 2026'],
    ['after a slip', steady.with(9, 190), 'A total fell on 10 Mar 2026'],
    ['after a repeat', steady.with(10, steady[9]), 'was repeated on 11 Mar 2026']
  ])('%s', (_, totals, remark) => {
    expect(added(totals, 3)).toBeGreaterThan(260)
    expect(added(totals, 3)).toBeLessThan(320)
    expect(told(reportsOf(totals))).toEqual(remark ? [expect.stringContaining(remark)] : [])
  })

  test('and missing days change nothing', () => {
    const skipping = reportsOf(steady).filter((_, day) => day !== 7 && day !== 8)
    expect(fitted(skipping).on(3)).toEqual(fitted(reportsOf(steady)).on(3))
    expect(told(skipping)).toEqual([expect.stringContaining('missing before 10 Mar 2026')])
  })
})

test('the cases that a last, repeated report holds back are still expected', () => {
  expect(added([...steady, steady.at(-1)!], 1)).toBeGreaterThan(170)
})

test('growth that has lasted for weeks is expected to last', () => {
  const totalOn = (day: number) => Math.round(1000 * 1.1 ** day)
  const totals = Array.from({ length: 28 }, (_, day) => totalOn(day))
  expect(fitted(reportsOf(totals)).on(7).infected / totalOn(34)).toBeGreaterThan(0.88)
})

test('counts that cannot be totals are pointed out first', () => {
  expect(told(reportsOf([30, 25, 41, 22, 35, 20]))[0]).toContain('each day’s new cases')
  expect(told(reportsOf([...steady, 0]))[0]).toContain('under half')
})

test('a quiet Sunday is not taken for a decline', () => {
  let total = 0
  const totals = Array.from({ length: 35 }, (_, day) => (total += [120, 120, 120, 120, 120, 70, 30][day % 7]))
  expect(added(totals, 1)).toBeGreaterThan(105)
})

test('with too few reports, SEVIR runs from the last one at the rates of the settings', () => {
  const outbreak = { population: 886_547, exposed: 8, dead: 0 }
  const reports = [{ date: date(0), confirmed: 15, recovered: 4, dead: 1 }]
  expect(siteForecast({ ...outbreak, reports }, DEFAULT_SPREAD, 7)).toEqual(
    forecast({ ...outbreak, infected: 10 }, DEFAULT_SPREAD, 7)
  )
  expect(told(reports)).toEqual([expect.stringContaining('Too few')])
})

test('a later start takes the same forecast from that day on', () => {
  const outbreak = { dead: 0, reports: reportsOf(steady) }
  expect(siteForecast({ ...outbreak, from: date(15) }, DEFAULT_SPREAD, 3)).toEqual(
    siteForecast(outbreak, DEFAULT_SPREAD, 7).slice(4)
  )
})

test('any reports give whole numbers in order, within the population', () => {
  const count = fc.oneof(fc.nat(3), fc.nat(500), fc.nat(1_000_000))
  const report = fc.record({ date: fc.nat(70).map(date), confirmed: count, recovered: count, dead: count })
  fc.assert(
    fc.property(fc.array(report, { minLength: 1, maxLength: 40 }), fc.nat(14), (reports, day) => {
      const site = fitted(reports, { population: 1_000_000 })
      const days = (['low', 'likely', 'high'] as const).map((level) => site.on(day, level))
      const ill = [0, ...days.map(({ infected }) => infected), 1_000_000]
      expect(days.flatMap(Object.values).every(Number.isSafeInteger)).toBe(true)
      expect(ill).toEqual(ill.toSorted((a, b) => a - b))
    }),
    { seed: 1, numRuns: 200 }
  )
})

test.each([{}, { weekly: true, messy: true }])('on invented outbreaks %j it beats both rules of thumb', (quirks) => {
  const outbreaks = Array.from({ length: 8 }, (_, seed) => ({
    dead: 0,
    reports: inventedReports(1000 + seed, quirks, 45)
  }))
  const { error, noChange, trend, held } = backTestOf(outbreaks.flatMap((each) => trialsOf(each, DEFAULT_SPREAD, 7)))!
  expect(error).toBeLessThan(Math.min(noChange, trend))
  expect(held).toBeGreaterThan(0.7)
  expect(held).toBeLessThan(0.9)
})

describe('a site with reports', () => {
  const paper = paperCase()
  const withOutbreak = (outbreak, format = 2) => {
    const theCase = structuredClone({ ...paper, format })
    theCase.scenarios[0].sites[0].outbreak = outbreak
    return theCase
  }
  const rising = withOutbreak({ reports: reportsOf([20, 30, 42, 55, 70]) })
  const site = parseCase(rising).scenarios[0].sites[0]

  test('makes a case format 2, and needs no other counts', () => {
    expect([formatOf(paper), formatOf(parseCase(rising))]).toEqual([1, 2])
    expect(() => parseCase({ ...rising, format: 1 })).toThrow('population (A11): a value is required')
    expect(() => parseCase(withOutbreak({ reports: [...reportsOf([1]), ...reportsOf([2])] }))).toThrow(
      'reports[1].date (A11): there is already a report of 2026-03-01'
    )
  })

  test('is not staffed for those who died before the last report', () => {
    const reports = [0, 1, 2, 3].map((day) => ({ date: date(day), confirmed: 1100, recovered: 0, dead: 1000 }))
    // 100 ill, of whom 19.9% need 4 staff and the others 1.
    expect(staffingAt(paper, { ...site, outbreak: { dead: 0, reports } }).likely.posts).toBe(160)
  })

  test('is short under the high forecast and has people over under the low, if staffed for the likely', () => {
    const { low, likely, high } = staffingAt(paper, site, new Map(Object.entries(siteNeeds(paper, site).demand)))
    expect(likely).toMatchObject({ short: 0, notNeeded: 0 })
    expect([low.short, low.notNeeded, high.short, high.notNeeded]).toEqual([
      0,
      likely.posts - low.posts,
      high.posts - likely.posts,
      0
    ])
    expect(Math.min(low.notNeeded, high.short)).toBeGreaterThan(0)
  })

  test('is the only kind that staffing for the high forecast changes', () => {
    const high = { ...paper, epidemic: { ...paper.epidemic!, staffFor: 'high' as const } }
    const other = paper.scenarios[0].sites[1]
    expect(siteNeeds(high, site)).toEqual(siteNeeds(paper, site, 'high'))
    expect(siteNeeds(high, other)).toEqual(siteNeeds(paper, other))
  })
})

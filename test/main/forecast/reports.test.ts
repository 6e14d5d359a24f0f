import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readReports } from '@main/forecast/report-sheet'
import { caseFingerprint } from '@main/incidents/fingerprint'
import { backTestOf, trialsOf } from '@renderer/forecast/back-test'
import { withReports } from '@renderer/forecast/placing'
import { dayNumber } from '@shared/model/outbreak/reports'
import { DEFAULT_SPREAD } from '@shared/setup/defaults'
import { idMaker, idsOf } from '@shared/setup/names'
import { translator } from '@shared/text/translate'
import { hasOutsideData, outsideFile, paperCase } from '../../support/cases'
import { muster } from '../../support/cli'
import { temporaryFolder } from '../../support/folders'
import { inventedReports } from '../../support/outbreaks'

const read = (text: string, options = {}) => readReports(Buffer.from(text), options)

test.each([
  'Place,Date,Confirmed,Recovered,Dead\nElm,2026-03-14,1200,5,1\nElm,2026-03-13,900,2,0',
  'Daily counts\n\nDATE;New cases;Total cases;Deaths;Discharged;Town\n13/03/2026;1;900;0;2;Elm\n14/03/2026;300;1,200;1;5;elm\n;;2100;;;Total',
  '日期\t省份\t城市\t新增确诊\t累计确诊（例）\t累计治愈\t累计死亡\n2026年3月13日\t北省\tElm\t1\t900例\t2\t0\n2026年3月14日\t北省\tElm\t300\t１２００\t5\t1'
])('reports are read in either language, whatever else the sheet holds: %#', async (text) => {
  expect((await read(text)).places).toEqual([
    {
      name: 'Elm',
      reports: [
        { date: '2026-03-13', confirmed: 900, recovered: 2, dead: 0 },
        { date: '2026-03-14', confirmed: 1200, recovered: 5, dead: 1 }
      ]
    }
  ])
})

test.each([
  ['Date,New cases\n2026-03-01,4', 'needs the columns Date and Confirmed'],
  ['Date,Confirmed (new)\n2026-03-01,4', 'needs the columns Date and Confirmed'],
  ['Date,Confirmed\n2026-03-01,-4', 'row 2, column B (Confirmed): “-4” is negative'],
  ['Date,Confirmed\n2026-03-01,4.5', 'not a whole number'],
  ['Date,Confirmed\n2026-03-01,1,200', 'row 2 has more cells'],
  ['Date;Confirmed\n2026-03-01;1.000', 'ambiguous'],
  ['Date,Confirmed\n01/03/2026,4', 'ambiguous'],
  ['Date,Confirmed\nsoon,4', 'is not a date'],
  ['Date,Cases,Confirmed\n2026-03-01,1,4', 'column C (Confirmed) could hold the same'],
  ['Place,Date,Confirmed\n,2026-03-01,4', 'a value is required'],
  ['Wing,Date,Confirmed\nA,2026-03-01,4\nB,2026-03-01,9', 'head their column “Place”'],
  ['Date,Confirmed', 'no reports']
])('%j is refused', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause)
})

test('namesakes stay apart, and what was left out is told', async () => {
  const rows = ['N,Elm,2026-03-01,4', 'N,Elm,2026-03-01,3', 'S,Elm,2026-03-01,7', 'S,,2026-03-01,9', 'S,,2026-03-02,']
  const { places, notes } = await read(['Province,City,Date,Confirmed', ...rows].join('\n'))
  expect(places.map(({ name, reports }) => [name, reports.map(({ confirmed }) => confirmed)])).toEqual([
    ['Elm, N', [4]],
    ['Elm, S', [7]],
    ['S', [9]]
  ])
  expect(notes.map((note) => translator('en')(note)).join('\n')).toMatch(
    /recovered.*\n.*dead.*\nrow 3.*another report.*\nrow 6.*blank/
  )
})

test('a report makes plans out of date only if it changes the needs', () => {
  const reports = inventedReports(5, {}, 60)
  const add = (theCase, ...added) =>
    withReports(theCase, 0, [{ name: 'city a', reports: added }], idMaker(idsOf(theCase)))
  const before = add(paperCase(), ...reports.slice(1, -1))
  expect(before.scenarios[0].sites).toHaveLength(2)
  expect(caseFingerprint(add(before, reports[0]))).toBe(caseFingerprint(before))
  expect(caseFingerprint(add(before, reports.at(-1)))).not.toBe(caseFingerprint(before))
})

test('the command line gives each place the days after --as-of, from earlier rows only', () => {
  const rows = inventedReports(3, {}, 20).map((report) => `Elm,${Object.values(report)}`)
  const forecastOf = (lines: string[], ...flags: string[]) => {
    const file = join(temporaryFolder(), 'reports.csv')
    writeFileSync(file, ['Place,Date,Confirmed,Recovered,Dead', ...lines, 'Oak,2026-01-12,5,0,1'].join('\n'))
    return JSON.parse(muster(['forecast', file, '--json', '--days', '2', ...flags]).stdout).places
  }
  const places = forecastOf(rows, '--as-of', '2026-01-14')
  expect(places).toEqual(forecastOf(rows.slice(0, 10)))
  expect(places.map(({ name, fitted, days }) => [name, fitted, days.map(({ date }) => date)])).toEqual([
    ['Elm', true, ['2026-01-15', '2026-01-16']],
    ['Oak', false, ['2026-01-15', '2026-01-16']]
  ])
  expect(Object.keys(places[1].days[0])).toEqual(['date', 'infected', 'low', 'high', 'dead'])
  expect(places[1].days[0].dead).toBeGreaterThanOrEqual(1)
})

test.skipIf(!hasOutsideData).each([
  [3, 0.192, 0.093],
  [7, 0.449, 0.276]
])('%d days ahead in Hubei, the forecast beats both rules of thumb', async (days, noChange, trend) => {
  const { places } = await readReports(readFileSync(outsideFile('public/hubei-2020.csv')), {})
  const [first, last] = ['2020-01-28', '2020-02-24'].map(dayNumber)
  const record = backTestOf(
    places.flatMap(({ reports }) => trialsOf({ dead: 0, reports }, DEFAULT_SPREAD, days, first, last))
  )!
  expect(record).toMatchObject({ noChange: expect.closeTo(noChange, 2), trend: expect.closeTo(trend, 2) })
  expect(record.error).toBeLessThan(trend)
  expect(Math.abs(record.held - 0.8)).toBeLessThan(0.1)
})

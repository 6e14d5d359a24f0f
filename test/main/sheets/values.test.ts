import { expect, test } from 'vitest'
import { dayOfSerial, dayReadings } from '@main/sheets/days'
import { hoursReading, numberReading } from '@main/sheets/numbers'

const always = (day: string) => ({ dmy: day, mdy: day, ymd: day })

test.each([
  '2026-03-02',
  '2026/3/2',
  '2026.03.02',
  '20260302',
  '2026年3月2日',
  '2026 年 03 月 02 号',
  '２０２６－０３－０２',
  '2 Mar 2026',
  '02-Mar-26',
  '2MAR2026',
  'March 2, 2026',
  'Mon, 2nd of March 2026',
  '2026-Mar-02',
  '2026-03-02 23:59',
  '2026-03-02T00:30:00+08:00',
  '2026-03-02T23:30:00.000Z',
  '2 Mar 2026, 9:05 pm',
  '2026年3月2日 星期一',
  '2026年3月2日14时30分',
  '2026/3/2 下午 3:00:00',
  '46083',
  '46083.99',
  '20260302.0'
])('%s is 2 March 2026', (text) => {
  expect(dayReadings(text)).toEqual(always('2026-03-02'))
})

test.each([
  '2026-02-30',
  '31/31/2026',
  '2026',
  '2026-03',
  'Mar 2026',
  '3/2',
  'soon',
  '2 Mat 2026',
  '2026-03-02 to 2026-03-04',
  '260302',
  '-5'
])('%s is no date', (text) => {
  expect(dayReadings(text)).toEqual({})
})

test('a date in digits keeps every reading that exists', () => {
  expect(dayReadings('03/04/2026')).toEqual({ dmy: '2026-04-03', mdy: '2026-03-04' })
  expect(dayReadings('23.11.99')).toEqual({ dmy: '1999-11-23' })
  expect(dayReadings('14/03/26')).toEqual({ dmy: '2026-03-14', ymd: '2014-03-26' })
})

test('serial numbers count from 1900 or 1904, as in Excel', () => {
  expect([36487, 59, 61].map((serial) => dayOfSerial(serial, false))).toEqual([
    '1999-11-23',
    '1900-02-28',
    '1900-03-01'
  ])
  expect(dayOfSerial(35025, true)).toBe('1999-11-23')
})

test.each([
  ['0,6', 0.6],
  ['.6', 0.6],
  ['60 %', 0.6],
  ['53,15％', 0.5315],
  ['０．６', 0.6],
  ['6E-01', 0.6],
  ['0,125', 0.125],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['\u00a012.0', 12]
])('%s is the number %d under either decimal mark', (text, value) => {
  expect(numberReading(text)).toMatchObject({ point: value, comma: value })
})

test.each(['NaN', 'Infinity', '1e999', '0x10', 'about 2', '1,2,3', '0.5.1', '1 2', '%'])('%s is no number', (text) => {
  expect(numberReading(text)).toBeUndefined()
})

test.each(['1:30', '1,5 h', '1.5小时', { kind: 'duration', value: 0.0625, text: '' } as const])(
  '%j is an hour and a half',
  (cell) => {
    expect(hoursReading(cell)?.point).toBe(1.5)
  }
)

import { expect, test } from 'vitest'
import { hoursReading, numberReading } from '@main/sheets/numbers'
import { readBook } from '@main/sheets/read'
import { finder } from '@shared/setup/names'
import { pastedNumber, pastedRows } from '@renderer/setup/changes/pasted-table'
import { durationText, readHours, typedDuration } from '@shared/text/durations'

test.each([
  ['20 min', 1 / 3],
  ['0:20', 1 / 3],
  ['20分钟', 1 / 3],
  ['1 h 30', 1.5],
  ['1h30m', 1.5],
  ['1 Hour and 30 Minutes', 1.5],
  ['1 hr. 30 min.', 1.5],
  ['１小时３０分', 1.5],
  ['一个半小时', 1.5],
  ['半小时', 0.5],
  ['2个小时', 2],
  ['两小时', 2],
  ['0,07 h', 0.07],
  ['1,234.5', 1234.5],
  ['90 s', 0.025]
])('“%s” is %d hours in a sheet, a pasted table and a field', (text, hours) => {
  expect([hoursReading(text)?.point, pastedNumber(text, 'hours'), typedDuration(text, 'hours')]).toEqual(
    Array(3).fill(hours)
  )
})

test.each(['', 'h', '30 min 1 h', '1 h 75', '1 h -5 min', '1 2', '1:75', '2 km', '2 days', '1,500 h', '5%', '1-2 h'])(
  '“%s” is no duration',
  (text) => expect(typedDuration(text, 'hours')).toBeNaN()
)

test('a bare number is in the unit of its column or field', () => {
  expect(hoursReading('90', 'minutes')?.point).toBe(1.5)
  expect(hoursReading({ kind: 'number', value: 1.125, text: '' }, 'days', 8)).toMatchObject({ point: 9, comma: 9 })
  expect(hoursReading('2 h', 'minutes')?.point).toBe(2)
  expect(readHours('2 days', 'hours', 8)?.point).toBe(16)
  expect(['90', '2 min', '0:20'].map((text) => typedDuration(text, 'seconds'))).toEqual([90, 120, 1200])
})

test('a field shows every whole number of minutes so that it reads back the same', () => {
  expect([1 / 3, 1.5, 0.123].map((hours) => durationText(hours, 'hours'))).toEqual(['0:20', '1.5', '0.123'])
  for (let minutes = 0; minutes < 600; minutes++)
    expect(typedDuration(durationText(minutes / 60, 'hours'), 'hours')).toBe(minutes / 60)
})

test.each(['1,234.5', '1.234,5', '1 234,5', '1 234.5', '1’234.5'])(
  '“%s” is the same in a sheet and a paste',
  (text) => {
    expect([numberReading(text)?.point, pastedNumber(text, 'amount')]).toEqual([1234.5, 1234.5])
  }
)

test('a pasted name is found whatever its apostrophe, dash or spacing', () => {
  const find = finder([
    { id: 'a', name: "St John's-on-Sea" },
    { id: 'b', name: '王家村' }
  ])
  expect(['st john’s–on–sea', '王　家村\u200b'].map((text) => find(text)[0]?.id)).toEqual(['a', 'b'])
})

test.each([',', ';', '|', '，', '\t'])('a wide space after a closing quote is passed over, with “%s”', async (mark) => {
  const text = `Name${mark}Base\n"Li, Na"\u3000${mark}"North"\u3000\n"Wu"\u00a0${mark}"South" \u3000`
  const rows = [
    ['Name', 'Base'],
    ['Li, Na', 'North'],
    ['Wu', 'South']
  ]
  expect(pastedRows(text)).toEqual(rows)
  expect((await readBook(Buffer.from(text))).sheets[0].rows.map(({ cells }) => cells)).toEqual(rows)
})

test('a pasted column of decimal commas stays one column', () => {
  expect(pastedRows('1,5\n-\n2,5 h')).toEqual([['1,5'], ['-'], ['2,5 h']])
})

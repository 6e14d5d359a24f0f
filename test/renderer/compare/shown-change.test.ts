import { expect, test } from 'vitest'
import { shownChange } from '@renderer/compare/shown-change'

test('a change is the difference of the two figures that are shown', () => {
  expect(shownChange(72.04, 72.06, 1)).toBe('+0.1')
  expect(shownChange(71.96, 72.04, 1)).toBeUndefined()
  expect(shownChange(6192.04, 5199.96, 1)).toBe('−992.0')
})

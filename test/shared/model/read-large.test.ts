import { expect, test } from 'vitest'
import { readCase } from '@main/input/read-case'
import { handDocument } from '../../support/hand-case'

/** A case of over 4 MB. Most of it is people, and in the middle of them is `entry`. */
function largeCase(entry: string, change?) {
  const { rescuers, ...rest } = handDocument()
  change?.(rest)
  const people = Array.from({ length: 2_500 }, (_, at) =>
    JSON.stringify({ ...rescuers[0], id: `P${at}`, name: 'x'.repeat(2_000) })
  )
  people[2_000] = entry
  return `{"rescuers":[\n${people.join(',\n')}\n],\n${JSON.stringify(rest).slice(1)}`
}
const read = (text: string) => readCase('flood.json', Buffer.from(text))

test('a demand past the limit is refused before the long lists of a large case are parsed', () => {
  const text = largeCase('oops', (c) => (c.scenarios[0].sites[0].demand.easy = 1e12))
  expect(() => read(text)).toThrow('scenarios[0].sites[0].demand.easy (near): 1000000000000 is too large')
})

test('a fault in or after a long list of a large case is named by its place in the file', () => {
  expect(() => read(largeCase('oops'))).toThrow('line 2002, column 1: this is not valid JSON')
  expect(() => read(largeCase('{"id":7}'))).toThrow('rescuers[2000].id: 7 is not text')
  expect(() => read(largeCase('{}').replace('\n],\n', '\n],\n,'))).toThrow(
    'line 2503, column 1: this is not valid JSON'
  )
  expect(() => read(largeCase('{}').split('\n]')[0])).toThrow(/line 2501, column \d+: .* the file ends too early/)
})

import { expect, test } from 'vitest'
import { paginate, piecesOf, split } from '@renderer/printing/pieces'

const table = (count: number) => ({
  kind: 'table' as const,
  columns: [{ title: 'Name' }],
  rows: Array.from({ length: count }, (_, at) => [String(at)])
})
const text = { kind: 'text' as const, text: 'Text' }

/** Every block and row is 20 high and a table's header 10. Blocks stand 8 apart. */
const pagesOf = (blocks, room: number) =>
  paginate(
    piecesOf(blocks).map((piece) => ({ piece, height: 20, headHeight: piece.row ? 10 : 0 })),
    room
  ).map((page) => page.map((block) => (block.kind === 'table' ? block.rows.flat().join('') : block.kind)))

test('a long table runs on over pages, with room for its header on each', () => {
  expect(pagesOf([text, table(9)], 98)).toEqual([['text', '012'], ['3456'], ['78']])
  expect(pagesOf([text, table(9)], 97)).toEqual([['text', '01'], ['2345'], ['678']])
})

test('a heading never ends a page, and signatures never stand alone on one', () => {
  expect(pagesOf([text, { kind: 'heading', text: 'People' }, table(1)], 60)).toEqual([['text'], ['heading', '0']])
  expect(pagesOf([table(3), { kind: 'signatures', signers: [] }], 75)).toEqual([['01'], ['2', 'signatures']])
})

test('a row taller than a page is split without losing or breaking a character', () => {
  const name = '𠮷田e\u0301'.repeat(41)
  const [piece] = piecesOf([{ ...table(0), rows: [['0012', name]] }])
  const halves = split(piece)!.map(({ row }) => row!.map((cell) => [cell].flat().join('')))
  expect(halves.map(([id]) => id)).toEqual(['0012', ''])
  expect(halves[0][1] + halves[1][1]).toBe(name)
  expect(halves[1][1]).toMatch(/^[𠮷田e]/u)
})

test('what cannot be made smaller is not split for ever', () => {
  expect(piecesOf([text, table(1)]).map(split)).toEqual([undefined, undefined])
})

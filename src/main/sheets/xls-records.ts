import { refusal } from '@shared/refusal'

// Record types of [MS-XLS].
const [BEGIN, END, PASSWORD, IGNORED] = [0x0809, 0x000a, 0x002f, 0x00e2]
const FORMULAS = [0x0006, 0x0206, 0x0406]
const OF_WORKBOOK = {
  sheet: 0x85,
  codePage: 0x42,
  from1904: 0x22,
  format: 0x41e,
  style: 0xe0,
  strings: 0xfc,
  more: 0x3c
}
const OF_SHEET = {
  range: 0x200,
  merges: 0xe5,
  number: 0x203,
  shortNumber: 0x27e,
  shortNumbers: 0xbd,
  truthOrError: 0x205
}
const OF_TEXT = { shared: 0xfd, plain: 0x204, rich: 0xd6, formulaResult: 0x207 }
const KEPT = new Set([
  BEGIN,
  END,
  ...FORMULAS,
  ...[OF_WORKBOOK, OF_SHEET, OF_TEXT].flatMap((types) => Object.values(types))
])

/** In a formula's record, after its cell and its saved result. */
const TOKEN_LENGTH_AT = 20
const NO_TOKENS = 0xffff

/**
 * Blanks, in place, all but the records that hold values. A damaged formula can hang the parser, and it makes a cell
 * for each place that a link covers.
 */
export function valueRecords(stream: Buffer): Buffer {
  if (stream.readUInt16LE(0) !== BEGIN) throw refusal('sheets.damaged')
  let openParts = 0
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const type = stream.readUInt16LE(at)
    if (type === PASSWORD) throw refusal('sheets.encrypted')
    if (type === BEGIN) openParts++
    if (type === END) openParts--
    if (FORMULAS.includes(type)) {
      if (stream.readUInt16LE(at + 2) < TOKEN_LENGTH_AT + 2) throw refusal('sheets.damaged')
      stream.writeUInt16LE(NO_TOKENS, at + 4 + TOKEN_LENGTH_AT)
    } else if (!KEPT.has(type) && type !== 0) stream.writeUInt16LE(IGNORED, at)
  }
  if (openParts !== 0) throw refusal('sheets.damaged')
  return stream
}

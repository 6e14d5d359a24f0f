import { LIMITS } from '@shared/limits'
import { refusal, type Refusal } from '@shared/refusal'
import { cleanText } from '@shared/text/clean'
import { message, someOf, type Message, type MessageKey, type MessageParams } from '@shared/text/message'

/** A workbook's cell that is not text. `text` is how it reads as an id, a phone number or in a message. */
type TypedCell =
  | { kind: 'number' | 'percent' | 'date' | 'duration'; value: number; text: string }
  | { kind: 'error' | 'uncalculated'; text: string }

export type Cell = string | TypedCell

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  number: number
  /** A blank cell is missing or ''. */
  cells: (Cell | undefined)[]
}

export interface Sheet {
  /** Empty for a text file. */
  name: string
  hidden: boolean
  /** Without the empty ones. */
  rows: Row[]
  /** Its serial numbers count days from 1904, as old Macs did. */
  from1904?: boolean
  /** Set for a text file, where a stray separator shifts cells and a cut leaves a short row. */
  delimited?: { endsWithLineBreak: boolean }
}

/** Excel's own limit. */
export const MOST_COLUMNS = 16_384

/** The header is not counted. */
export function hasTooManyRows(filledRows: number): boolean {
  return filledRows > LIMITS.sheetRows + 1
}

export function tooManyRows(): Refusal {
  return refusal('sheets.tooManyRows', { limit: LIMITS.sheetRows })
}

export function rawText(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '')
}

/** A quick test that settles most cells: it starts with an ASCII digit, a letter or a sign between them. */
export function startsPlainly(text: string): boolean {
  const code = text.charCodeAt(0)
  return code >= 0x30 && code <= 0x7a
}

export function isBlank(cell: Cell | undefined): boolean {
  const text = rawText(cell)
  return !startsPlainly(text) && !/[^\s\p{Cc}\p{Cf}]/u.test(text)
}

/** A, B, … Z, AA for 0, 1, … 25, 26. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26))
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last
}

export function headingsOf(row: Row): string[] {
  return Array.from(row.cells, (cell) => cleanText(rawText(cell)))
}

export function noSuchSheet(wanted: string, sheets: readonly Sheet[]): Refusal {
  return refusal('importing.refused.noSuchSheet', { sheet: wanted, sheets: someOf(sheets.map(({ name }) => name)) })
}

export type Wording = (key: MessageKey, params?: MessageParams) => Message

/** Puts the sheet, the row and any column before `cause`. */
export function messageAt(sheet: Sheet, row: number, column: string | undefined, cause: Message): Message {
  const inSheet = column
    ? message('importing.place.cell', { row: String(row), column })
    : message('importing.place.row', { row: String(row) })
  const place = sheet.name ? message('importing.place.sheet', { sheet: sheet.name, place: inSheet }) : inSheet
  return message('input.at', { place, cause })
}

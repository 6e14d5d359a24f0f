import type { SheetOptions } from '@shared/api/forecast'
import type { DateOrder } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import { Refusal, refusal } from '@shared/refusal'
import { cleanText, excerpt } from '@shared/text/clean'
import { message, someOf, type Message, type MessageKey, type MessageParams } from '@shared/text/message'
import { folded } from '@shared/text/search'
import { whichDecimalMark, whichSheet } from './ambiguity'
import { SheetDates } from './date-order'
import { forEachRow } from './each-row'
import { numberReading } from './numbers'
import { readBook } from './read'
import {
  columnLetters,
  headingsOf,
  isBlank,
  messageAt,
  noSuchSheet,
  rawText,
  type Cell,
  type Row,
  type Sheet
} from './sheet'

/** A kind of sheet whose few columns are known beforehand, such as an outbreak's reports. */
export interface Shape<Field extends string> {
  /** For each field, its headings without case, spaces or punctuation. An earlier pattern is a surer one. */
  headings: Record<Field, RegExp[]>
  required: Field[]
  /** Names the columns that are needed. It is given the sheet's `headings`. */
  unrecognised: MessageKey
}

const SEARCHED = { rows: 100, columns: 500, characters: 200 }
const NOTHING = /^\s*([-‐-―－/]{1,3}|n\/?a)\s*$/i

/** A heading is tried whole, without its brackets, and in each of its two languages. */
function spellingsOf(heading: string): string[] {
  const whole = folded(heading.slice(0, SEARCHED.characters))
  const bare = /new|daily|新增|现有|%|per\d/.test(whole) ? whole : whole.replace(/[([【].*?[)\]】]/g, '')
  const languages = /[a-z]/.test(bare) && /\p{sc=Han}/u.test(bare) ? [bare.replace(/\p{sc=Han}/gu, '')] : []
  return [whole, bare, ...languages].map((text) => text.replace(/[^\p{L}\p{N}%]/gu, ''))
}

/** For each field, the columns that match its surest matching pattern. */
function columnsIn<Field extends string>(headings: readonly string[], shape: Shape<Field>): Map<Field, number[]> {
  const spellings = headings.slice(0, SEARCHED.columns).map(spellingsOf)
  const matching = (pattern: RegExp): number[] =>
    spellings.flatMap((texts, at) => (texts.some((text) => pattern.test(text)) ? [at] : []))
  const fields = Object.keys(shape.headings) as Field[]
  return new Map(
    fields.flatMap((field) => {
      const columns = shape.headings[field].map(matching).find(({ length }) => length > 0)
      return columns ? [[field, columns] as const] : []
    })
  )
}

export class FixedTable<Field extends string> {
  private readonly headings: string[]
  private readonly columns: Map<Field, number[]>
  private readonly rows: Row[]
  private readonly dates: SheetDates
  private readonly orders = new Map<Field, DateOrder[]>()

  constructor(
    private readonly sheet: Sheet,
    header: Row,
    shape: Shape<Field>,
    private readonly options: SheetOptions
  ) {
    this.dates = new SheetDates(sheet)
    this.headings = headingsOf(header)
    this.columns = columnsIn(this.headings, shape)
    const repeatsHeader = (row: Row): boolean =>
      shape.required.every((field) => this.text(row, field) === this.text(header, field))
    this.rows = sheet.rows.filter((row) => row.number > header.number && !repeatsHeader(row))
    for (const [field, [first, ...others]] of this.columns) {
      const differs = (column: number): boolean =>
        this.rows.some(({ cells }) => rawText(cells[column]) !== rawText(cells[first]))
      const rival = others.find(differs)
      if (rival !== undefined)
        throw this.mistake(header, field, 'sheets.table.twoColumns', { other: this.labelOf(rival) })
    }
  }

  has(field: Field): boolean {
    return this.columns.has(field)
  }

  private labelOf(column: number): string {
    return `${columnLetters(column)} (${excerpt(this.headings[column])})`
  }

  private cell(row: Row, field: Field): Cell | undefined {
    const cell = row.cells[this.columns.get(field)?.[0] ?? -1]
    return isBlank(cell) || NOTHING.test(rawText(cell)) ? undefined : cell
  }

  text(row: Row, field: Field): string {
    return cleanText(rawText(this.cell(row, field)).slice(0, LIMITS.textLength))
  }

  isTotals(row: Row, field: Field): boolean {
    return /^((grand)?totals?|sum|[合总]计):?$/.test(folded(this.text(row, field)))
  }

  /** A message at a cell, whose text is its `value`. */
  at(row: Row, field: Field, key: MessageKey, params?: MessageParams): Message {
    const column = this.labelOf(this.columns.get(field)?.[0] ?? 0)
    return messageAt(this.sheet, row.number, column, message(key, { value: excerpt(this.text(row, field)), ...params }))
  }

  mistake(row: Row, field: Field, key: MessageKey, params?: MessageParams): Refusal {
    return new Refusal([this.at(row, field, key, params)])
  }

  /** A whole number of people. It cannot have decimals, so "1,500" is read as 1500. */
  count(row: Row, field: Field, most: number = LIMITS.magnitude): number | undefined {
    const cell = this.cell(row, field)
    if (cell === undefined) return undefined
    const reading = numberReading(typeof cell === 'string' ? cell.replace(/\s*[人例名]\s*$/, '') : cell)
    if (!reading || reading.percent) throw this.mistake(row, field, 'importing.mistake.notNumber')
    const { point, comma } = reading
    if (point < comma && Number.isInteger(point) && !this.options.decimal)
      throw whichDecimalMark(this.text(row, field), reading, (key, params) => this.at(row, field, key, params))
    const count = this.options.decimal ? reading[this.options.decimal] : Math.max(point, comma)
    if (count < 0) throw this.mistake(row, field, 'importing.mistake.negative')
    if (!Number.isInteger(count)) throw this.mistake(row, field, 'importing.mistake.notWhole')
    if (count > most) throw this.mistake(row, field, 'importing.mistake.outOfRange', { least: '0', most })
    return count
  }

  day(row: Row, field: Field): string {
    const { dateOrder } = this.options
    const orders = dateOrder
      ? [dateOrder]
      : (this.orders.get(field) ?? this.dates.ordersOf(this.rows.map((each) => this.cell(each, field))))
    this.orders.set(field, orders)
    return this.dates.dayOf(this.cell(row, field), orders, (key, params) => this.at(row, field, key, params))
  }

  forEachRow(read: (row: Row) => void): void {
    forEachRow(this.rows, (row) => {
      // A separator inside a number or a name, as in 1,500, shifts every cell after it.
      if (this.sheet.delimited && !row.cells.slice(this.headings.length).every(isBlank))
        throw refusal('sheets.table.tooManyCells', { row: String(row.number) })
      read(row)
    })
  }
}

/** Finds the table in a file: the sheet, and the row of headings under any titles. */
export async function readFixedTable<Field extends string>(
  bytes: Buffer,
  shape: Shape<Field>,
  options: SheetOptions
): Promise<FixedTable<Field>> {
  const isHeading = (text: string): boolean => columnsIn([text], shape).size > 0
  const { sheets } = await readBook(bytes, { encoding: options.encoding, isHeading })
  const wanted = sheets.filter(({ name, hidden }) =>
    options.sheet && name ? folded(name) === folded(options.sheet) : !hidden
  )
  if (options.sheet && wanted.length === 0) throw noSuchSheet(options.sheet, sheets)
  const found = wanted.flatMap((sheet) => {
    const header = sheet.rows.slice(0, SEARCHED.rows).find((row) => {
      const columns = columnsIn(headingsOf(row), shape)
      return shape.required.every((field) => columns.has(field))
    })
    return header ? [{ sheet, header }] : []
  })
  if (found.length === 1) return new FixedTable(found[0].sheet, found[0].header, shape, options)
  if (found.length > 1) throw whichSheet(found.map(({ sheet }) => sheet))
  const rows = (wanted[0] ?? sheets[0]).rows.slice(0, SEARCHED.rows).map((row) => headingsOf(row).filter(Boolean))
  const fullest = rows.reduce((best, cells) => (cells.length > best.length ? cells : best))
  throw refusal(shape.unrecognised, { headings: someOf(fullest.map(excerpt)) })
}

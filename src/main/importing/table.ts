import { columnLabel, type ColumnUse, type PreviewColumn, type SheetKind } from '@shared/api/importing'
import { refusalFor } from '@shared/input/mistakes'
import { Refusal } from '@shared/refusal'
import { message, type Message, type MessageKey, type MessageParams } from '@shared/text/message'
import { Ambiguity } from '../sheets/ambiguity'
import { isBlank, rawText, type Cell, type Row, type Sheet } from '../sheets/sheet'
import { cleanText, excerpt } from '../sheets/text'
import type { Layout } from './columns'
import type { Header } from './header'

const MOST_MISTAKES = 11
const NOTES_OF_A_KIND = 10
/** People write a dash where they have nothing to say. */
export const DASH = /^\s*[-‐-―－/]{1,3}\s*$/
const FREE_TEXT: ColumnUse[] = ['name', 'notes', 'course']

export function placeOf(sheet: Sheet, row: number, column?: PreviewColumn): Message {
  const place = column
    ? message('importing.place.cell', { row: String(row), column: columnLabel(column) })
    : message('importing.place.row', { row: String(row) })
  return sheet.name ? message('importing.place.sheet', { sheet: sheet.name, place }) : place
}

/** A sheet whose columns are known. It says where things are, and collects what the user should be told. */
export class Table {
  readonly kind: SheetKind
  readonly columns: ReadonlyMap<ColumnUse, PreviewColumn>
  private readonly noted = new Map<MessageKey, { shown: Message[]; count: number }>()

  constructor(
    readonly sheet: Sheet,
    readonly header: Header,
    layout: Layout
  ) {
    this.kind = layout.kind
    this.columns = new Map(layout.columns.flatMap((column) => (column.use ? [[column.use, column]] : [])))
  }

  /** Undefined when it is blank, or the sheet has no such column. */
  cell(row: Row, use: ColumnUse): Cell | undefined {
    const column = this.columns.get(use)
    const cell = column && row.cells[column.index]
    return isBlank(cell) || (DASH.test(rawText(cell)) && !FREE_TEXT.includes(use)) ? undefined : cell
  }

  text(row: Row, use: ColumnUse): string {
    return cleanText(rawText(this.cell(row, use)))
  }

  /** A message at a row or a cell. The cell's text is its `value`. */
  at(row: Row, use: ColumnUse | null, key: MessageKey, params?: MessageParams): Message {
    const column = use ? this.columns.get(use) : undefined
    const value = excerpt(column ? rawText(row.cells[column.index]) : row.cells.map(rawText).filter(Boolean).join(', '))
    return message('input.at', {
      place: placeOf(this.sheet, row.number, column),
      cause: message(key, { value, ...params })
    })
  }

  mistake(row: Row, use: ColumnUse | null, key: MessageKey, params?: MessageParams): Refusal {
    return new Refusal([this.at(row, use, key, params)])
  }

  note(row: Row, use: ColumnUse | null, key: MessageKey, params?: MessageParams): void {
    const kind = this.noted.get(key) ?? { shown: [], count: 0 }
    this.noted.set(key, kind)
    if (++kind.count <= NOTES_OF_A_KIND) kind.shown.push(this.at(row, use, key, params))
  }

  get notes(): Message[] {
    return [...this.noted.values()].flatMap(({ shown, count }) =>
      count > shown.length ? [...shown, message('importing.note.more', { count: count - shown.length })] : shown
    )
  }
}

/** Goes on after a refused row, so that the user learns of several mistakes at once. */
export function forEachRow(rows: readonly Row[], read: (row: Row) => void): void {
  const reasons: Message[] = []
  for (const row of rows) {
    try {
      read(row)
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof Ambiguity) throw error
      if (reasons.push(...error.reasons) >= MOST_MISTAKES) break
    }
  }
  if (reasons.length) throw refusalFor(reasons)
}

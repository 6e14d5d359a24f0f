import { columnLabel, type ColumnUse, type PreviewColumn, type RowTopic, type SheetKind } from '@shared/api/importing'
import { groupBy } from '@shared/records'
import { Refusal } from '@shared/refusal'
import { message, type Message, type MessageKey, type MessageParams } from '@shared/text/message'
import { cleanText, excerpt } from '@shared/text/clean'
import { isBlank, messageAt, rawText, startsPlainly, type Cell, type Row, type Sheet } from '../sheets/sheet'
import type { Answers, Ask } from './answers'
import type { Header } from './columns/header'
import { columnKey, type Layout } from './columns/layout'
import { DASH } from './columns/samples'
import { namesStanding } from './columns/vocabulary'

const NOTES_OF_A_KIND = 10
const FREE_TEXT: (ColumnUse | null)[] = ['name', 'notes', 'course']

/** A column, or its use. Of several columns with one use, the first that is filled in the row is meant. */
export type Where = ColumnUse | PreviewColumn

function filledCell(row: Row, { index, use }: PreviewColumn): Cell | undefined {
  const cell = row.cells[index]
  if (startsPlainly(rawText(cell))) return cell
  return isBlank(cell) || (DASH.test(rawText(cell)) && !FREE_TEXT.includes(use)) ? undefined : cell
}

type Options = Omit<Ask, 'topic' | 'key' | 'reason'> & { params?: MessageParams }

export type WordAsker = (
  row: Row,
  column: PreviewColumn,
  word: string,
  describe: () => Options & { why: MessageKey }
) => string

/** A sheet whose columns are known. It says where things are, asks about them, and collects what to tell the user. */
export class Table {
  readonly kind: SheetKind
  /** The surest column of each use comes first. */
  readonly columns: ReadonlyMap<ColumnUse, PreviewColumn[]>
  /** The team whose heading a row stands under. */
  readonly teams = new Map<Row, string>()
  /** The status that a heading such as "Former members" gives the rows under it. */
  readonly sections = new Map<Row, string>()
  /** A row that names several people stands for a row each. These are numbered from 1. */
  readonly parts = new Map<Row, number>()
  leftOutRows = 0
  private readonly noted = new Map<MessageKey, { shown: Message[]; count: number }>()

  constructor(
    readonly sheet: Sheet,
    readonly header: Header,
    readonly layout: Layout,
    readonly answers: Answers
  ) {
    this.kind = layout.kind
    this.columns = groupBy(layout.ranked, ({ use }) => use as ColumnUse)
  }

  /** Muster wrote it, so that its values are beyond doubt. */
  get isExport(): boolean {
    return this.kind === 'history' || this.columns.has('exportedFor')
  }

  /** It lists people, rather than things that happened to them. */
  get listsPeople(): boolean {
    return this.kind === 'roster' || this.kind === 'skills'
  }

  all(use: ColumnUse): readonly PreviewColumn[] {
    return this.columns.get(use) ?? []
  }

  /** Where a sheet has no column for something, people note it wherever there is room: in these, or under "Status". */
  remarkColumns(...uses: ColumnUse[]): PreviewColumn[] {
    if (this.isExport) return []
    return this.layout.columns.filter(({ use, heading }) => (use ? uses.includes(use) : namesStanding(heading)))
  }

  column(row: Row, where: Where): PreviewColumn | undefined {
    if (typeof where !== 'string') return where
    const columns = this.columns.get(where)
    return columns && ((columns.length > 1 && columns.find((column) => filledCell(row, column))) || columns[0])
  }

  /** Undefined when it is blank, or the sheet has no such column. */
  cell(row: Row, where: Where): Cell | undefined {
    const column = this.column(row, where)
    return column && filledCell(row, column)
  }

  text(row: Row, where: Where): string {
    const cell = this.cell(row, where)
    return cell === undefined ? '' : cleanText(rawText(cell))
  }

  /** Names a column in an answer. */
  keyOf({ index }: PreviewColumn): string {
    return columnKey(this.header.headings, index)
  }

  /** A message at a row or a cell. The cell's text is its `value`. */
  at(row: Row, where: Where | null, key: MessageKey, params?: MessageParams): Message {
    const column = where ? this.column(row, where) : undefined
    const value = excerpt(column ? rawText(row.cells[column.index]) : row.cells.map(rawText).filter(Boolean).join(', '))
    return messageAt(this.sheet, row.number, column && columnLabel(column), message(key, { value, ...params }))
  }

  /** A message about the whole table. */
  atHeader(key: MessageKey, params?: MessageParams): Message {
    return messageAt(this.sheet, this.header.row, undefined, message(key, params))
  }

  mistake(row: Row, where: Where | null, key: MessageKey, params?: MessageParams): Refusal {
    return new Refusal([this.at(row, where, key, params)])
  }

  /** Asks what a word means in a column. `describe` is called once for each word. */
  wordAsker(): WordAsker {
    const asked = new Map<number, Map<string, Ask>>()
    return (row, column, word, describe) => {
      const inColumn = asked.get(column.index) ?? new Map<string, Ask>()
      let ask = inColumn.get(word)
      if (!ask) {
        const { why, params, ...options } = describe()
        const reason = this.at(row, column, why, { value: excerpt(word), ...params })
        ask = {
          ...options,
          topic: 'word',
          key: `${this.keyOf(column)}:${word}`,
          heading: column.heading || column.letters,
          word,
          reason
        }
        asked.set(column.index, inColumn.set(word, ask))
      }
      return this.answers.ask(ask)
    }
  }

  askAbout(row: Row, where: Where | null, topic: RowTopic, why: MessageKey, { params, ...options }: Options): string {
    const reason = this.at(row, where, why, params)
    return this.answers.ask({
      ...options,
      topic,
      key: `${topic}:${row.number}${this.parts.has(row) ? `.${this.parts.get(row)}` : ''}`,
      reason,
      once: true
    })
  }

  note(row: Row, where: Where | null, key: MessageKey, params?: MessageParams): void {
    const kind = this.noted.get(key) ?? { shown: [], count: 0 }
    this.noted.set(key, kind)
    if (++kind.count <= NOTES_OF_A_KIND) kind.shown.push(this.at(row, where, key, params))
  }

  /** Notes a record that is not imported. */
  leaveOut(row: Row, where: Where | null, key: MessageKey, params?: MessageParams): void {
    this.leftOutRows++
    const who = [this.text(row, 'id'), this.text(row, 'name') || this.text(row, 'familyName')].join(' ').trim()
    this.note(row, where, key, { who: excerpt(who || this.text(row, 'email')), ...params })
  }

  get notes(): Message[] {
    return [...this.noted.values()].flatMap(({ shown, count }) =>
      count > shown.length ? [...shown, message('importing.note.more', { count: count - shown.length })] : shown
    )
  }
}

import type { ColumnUse, ImportOptions } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import type { Catalogue } from '@shared/roster/catalogue'
import type { Person } from '@shared/roster/people'
import { halfWidth } from '@shared/text/clean'
import { folded } from '@shared/text/search'
import type { Row } from '../../sheets/sheet'
import { itemFinder } from '../columns/headings'
import { useLabel } from '../columns/layout'
import type { Remembered } from '../remembered'
import type { Table, Where } from '../table'
import { AvailabilityReader } from './availability-reader'
import { dayReader, type DayReader } from './day-reader'
import { hoursReader } from './hours-reader'
import { LevelReader } from './level-reader'
import { NumberReader } from './number-reader'
import { statusReader } from './status-reader'
import { canBeId, isNothing, rowKindNamed, taskWordNamed, type RowKind } from './words'

const SPREADSHEET_ERROR = /^#(?:N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|#{3,})$/
const ROUNDED = /^\d(?:[.,]\d+)?E\+\d+$/i
/** A spreadsheet keeps 15 digits of a number. */
const INEXACT = 1e15
const NAME_PARTS = ['givenName', 'middleName', 'familyName'] as const

/** Turns the cells of one row into values. A blank cell gives undefined, and a bad one is refused with its place. */
export class RowReader {
  readonly day: DayReader
  readonly numbers: NumberReader
  readonly levels: LevelReader
  readonly hours: ReturnType<typeof hoursReader>
  readonly status: ReturnType<typeof statusReader>
  private readonly availability: AvailabilityReader
  private readonly findTask: (text: string) => string | undefined
  private readonly hasNameParts: boolean

  constructor(
    private readonly table: Table,
    rows: readonly Row[],
    private readonly catalogue: Catalogue,
    options: ImportOptions,
    remembered: Remembered
  ) {
    this.day = dayReader(table, rows, { given: options.dateOrder, remembered: remembered.dateOrder })
    this.numbers = new NumberReader(table, rows, { given: options.decimal, remembered: remembered.decimal })
    this.levels = new LevelReader(table, rows, this.numbers, options.levelScale)
    this.hours = hoursReader(table, this.numbers)
    this.availability = new AvailabilityReader(table)
    this.status = statusReader(table, rows, (row) => this.availability.answerIn(row))
    this.findTask = itemFinder(catalogue.tasks)
    this.hasNameParts = NAME_PARTS.some((use) => table.columns.has(use))
  }

  checkCells(row: Row): void {
    for (const column of this.table.layout.ranked) {
      const cell = row.cells[column.index] ?? ''
      const kind =
        typeof cell === 'object' ? cell.kind : column.use !== 'notes' && SPREADSHEET_ERROR.test(cell) && 'error'
      if (kind === 'error' || kind === 'uncalculated')
        throw this.table.mistake(row, column, `importing.mistake.${kind}`)
    }
  }

  required<T>(row: Row, use: ColumnUse, value: T | undefined): T {
    if (value === undefined) throw this.table.mistake(row, use, 'importing.mistake.blank', { field: useLabel(use) })
    return value
  }

  text(row: Row, where: Where, limit: number = LIMITS.textLength): string | undefined {
    const text = this.table.text(row, where)
    if (text.length > limit) throw this.table.mistake(row, where, 'importing.mistake.tooLong', { limit })
    return text || undefined
  }

  /** Text that becomes the id of a person, a base, a crew or a kind of certificate. */
  key(row: Row, use: ColumnUse): string | undefined {
    const text = this.text(row, use, LIMITS.idLength)
    if (text && !canBeId(text)) throw this.table.mistake(row, use, 'importing.mistake.notId')
    return text
  }

  /** An id or a phone number, which a spreadsheet may have taken for a number and spoilt. */
  code(row: Row, use: 'id' | 'phone'): string | undefined {
    const cell = this.table.cell(row, use)
    if (cell === undefined) return undefined
    const text = use === 'id' ? this.key(row, use) : this.text(row, use)
    if (typeof cell === 'object' && cell.kind === 'date')
      throw this.table.mistake(row, use, 'importing.mistake.becameDate')
    const isInexact = typeof cell === 'object' && cell.kind === 'number' && cell.value >= INEXACT
    if (isInexact || ROUNDED.test(text ?? '')) throw this.table.mistake(row, use, 'importing.mistake.digitsLost')
    return text && !(use === 'id' && !this.table.isExport && /^\D/.test(text) && isNothing(text))
      ? halfWidth(text)
      : undefined
  }

  /** From one, two or three columns. Beside "Surname", a column "Name" holds the rest of the name. */
  name(row: Row): string | undefined {
    let name = this.text(row, 'name')
    if (this.hasNameParts) {
      const part = (use: ColumnUse): string => this.text(row, use, Math.floor(LIMITS.textLength / 3) - 1) ?? ''
      let [given, middle, family] = NAME_PARTS.map(part)
      if (!this.table.isExport && middle && isNothing(middle)) middle = ''
      const other = given || family
      const isHan = (text: string): boolean => /^\p{sc=Han}+$/u.test(text)
      const holdsOther = (whole: string): boolean =>
        isHan(whole) ? whole.includes(other) : /\s|,/.test(whole) && folded(whole).includes(folded(other))
      if (name && !(given && family) && other && !holdsOther(name)) {
        ;[given, family] = [given || part('name'), family || part('name')]
        name = undefined
      }
      name ??= isHan(family + middle + given) ? family + middle + given : `${given} ${middle} ${family}`
    }
    return name?.trim().replace(/ {2,}/g, ' ') || undefined
  }

  /** As the sheet spells it: in the row's own cell, or in the heading of its team. */
  base(row: Row): string | undefined {
    return this.key(row, 'base')?.replace(/ {2,}/g, ' ') ?? this.table.teams.get(row)
  }

  email(row: Row): string | undefined {
    const text = this.text(row, 'email')
    return text && (this.table.isExport || !isNothing(text)) ? text : undefined
  }

  /** All but the base, the crew and the status, which depend on more than this row. */
  details(row: Row): Partial<Omit<Person, 'id'>> {
    return {
      name: this.name(row),
      phone: this.code(row, 'phone'),
      email: this.email(row),
      weight: this.numbers.amount(row, 'weight'),
      tasks: this.tasks(row),
      awayFrom: this.day(row, 'awayFrom') ?? undefined,
      awayUntil: this.day(row, 'awayUntil') ?? undefined,
      notes: this.text(row, 'notes'),
      retiredOn: this.day(row, 'retiredOn') ?? undefined,
      ...this.availability.details(row)
    }
  }

  rowKind(row: Row): RowKind | undefined {
    const text = this.text(row, 'entryKind')
    const kind = text && rowKindNamed(text)
    if (text && !kind) throw this.table.mistake(row, 'entryKind', 'importing.mistake.notRowKind')
    return kind || undefined
  }

  private tasks(row: Row): string[] | null | undefined {
    const text = this.text(row, 'tasks')
    if (text === undefined) return undefined
    const word = this.catalogue.tasks.some(({ id }) => id === text) ? undefined : taskWordNamed(text)
    if (word) return word === 'all' ? null : []
    const ids = this.catalogue.tasks.map(({ id }) => id)
    for (const separator of [/[;；\n]/, /[;；\n,，、/|+]/, /[;；,，、/|+\s]/]) {
      const found = text
        .split(separator)
        .filter((part) => part.trim())
        .map((part) => this.findTask(part.trim()))
      if (!found.includes(undefined)) return ids.filter((id) => found.includes(id))
    }
    throw this.table.mistake(row, 'tasks', 'importing.mistake.notTasks', { known: ids })
  }
}

/** The items of a cell such as "Rope; First aid (adult, child)". A separator inside brackets separates nothing. */
export function listIn(text: string): string[] {
  const separators = /[;；\n|]/.test(text) ? ';；\\n|' : ',，、'
  const items = text.match(new RegExp(`(?:[(（][^()（）]*[)）]|[^${separators}])+`, 'g')) ?? []
  return items
    .flatMap((item) => item.split(/\s\/\s|(?<=\p{sc=Han}{2})[/、 ](?=\p{sc=Han})/u))
    .map((item) => item.replace(/^[\s["']+|[\s\]"'。]+$/g, '').replace(/\s+/g, ' '))
    .filter((item) => item && !isNothing(item))
}

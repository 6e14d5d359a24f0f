import { type ColumnUse, type ImportOptions } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import type { Catalogue } from '@shared/roster/catalogue'
import type { Fact } from '@shared/roster/entries'
import type { NewCertificate, Person } from '@shared/roster/people'
import { message, someOf } from '@shared/text/message'
import type { Row } from '../sheets/sheet'
import { halfWidth } from '../sheets/text'
import { useLabel } from './columns'
import { dayReader, type DayReader } from './day-reader'
import { itemFinder } from './headings'
import { NumberReader } from './number-reader'
import type { Table } from './table'
import { answerNamed, rowKindNamed, taskWordNamed, type RowKind } from './vocabulary'

const SPREADSHEET_ERROR = /^#(?:N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|#{3,})$/
const ROUNDED = /^\d(?:[.,]\d+)?E\+\d+$/i
/** A spreadsheet keeps 15 digits of a number. */
const INEXACT = 1e15

/** Turns the cells of one row into values. A blank cell gives undefined, and a bad one is refused with its place. */
export class RowReader {
  readonly day: DayReader
  private readonly numbers: NumberReader
  private readonly levelUses: ColumnUse[]
  private readonly findSkill: (text: string) => string | undefined
  private readonly findTask: (text: string) => string | undefined

  constructor(
    private readonly table: Table,
    rows: readonly Row[],
    private readonly catalogue: Catalogue,
    options: ImportOptions
  ) {
    this.day = dayReader(table, rows, options.dateOrder)
    this.numbers = new NumberReader(table, rows, options)
    this.levelUses = catalogue.skills.map(({ id }) => `level:${id}` as const)
    this.findSkill = itemFinder(catalogue.skills)
    this.findTask = itemFinder(catalogue.tasks)
  }

  checkCells(row: Row): void {
    for (const [use, { index }] of this.table.columns) {
      const cell = row.cells[index] ?? ''
      const kind = typeof cell === 'object' ? cell.kind : use !== 'notes' && SPREADSHEET_ERROR.test(cell) && 'error'
      if (kind === 'error' || kind === 'uncalculated') throw this.table.mistake(row, use, `importing.mistake.${kind}`)
    }
  }

  required<T>(row: Row, use: ColumnUse, value: T | undefined): T {
    if (value === undefined) throw this.table.mistake(row, use, 'importing.mistake.blank', { field: useLabel(use) })
    return value
  }

  text(row: Row, use: ColumnUse, limit: number = LIMITS.textLength): string | undefined {
    const text = this.table.text(row, use)
    if (text.length > limit) throw this.table.mistake(row, use, 'importing.mistake.tooLong', { limit })
    return text || undefined
  }

  /** Text that becomes the id of a person, a base or a kind of certificate. */
  key(row: Row, use: ColumnUse): string | undefined {
    const text = this.text(row, use, LIMITS.idLength)
    if (text === '__proto__' || text?.includes('\n')) throw this.table.mistake(row, use, 'importing.mistake.notId')
    return text
  }

  /** An id or a phone number, which a spreadsheet may have taken for a number and spoilt. */
  code(row: Row, use: 'id' | 'phone'): string | undefined {
    const cell = this.table.cell(row, use)
    const text = use === 'id' ? this.key(row, use) : this.text(row, use)
    if (typeof cell === 'object' && cell.kind === 'date')
      throw this.table.mistake(row, use, 'importing.mistake.becameDate')
    const isInexact = typeof cell === 'object' && cell.kind === 'number' && cell.value >= INEXACT
    if (isInexact || ROUNDED.test(text ?? '')) throw this.table.mistake(row, use, 'importing.mistake.digitsLost')
    return text && halfWidth(text)
  }

  name(row: Row): string | undefined {
    const part = (use: ColumnUse): string => this.text(row, use, LIMITS.textLength / 2 - 1) ?? ''
    const [given, family] = [part('givenName'), part('familyName')]
    const whole =
      this.text(row, 'name') ?? (/^\p{sc=Han}+$/u.test(family + given) ? family + given : `${given} ${family}`)
    return whole.trim().replace(/ {2,}/g, ' ') || undefined
  }

  /** `base` is as the sheet spells it. */
  person(row: Row): Partial<Omit<Person, 'id'>> {
    return {
      name: this.name(row),
      base: this.key(row, 'base')?.replace(/ {2,}/g, ' '),
      phone: this.code(row, 'phone'),
      weight: this.numbers.amount(row, 'weight'),
      tasks: this.tasks(row),
      available: this.available(row),
      awayFrom: this.day(row, 'awayFrom'),
      awayUntil: this.day(row, 'awayUntil'),
      notes: this.text(row, 'notes'),
      retiredOn: this.day(row, 'retiredOn')
    }
  }

  /** The grade, practices and levels that a roster's row gives. */
  statedValues(row: Row): [ColumnUse, number][] {
    const values = [
      ...(['grade', 'practices'] as const).map((use) => [use, this.numbers.amount(row, use)]),
      ...this.levelUses.map((use) => [use, this.numbers.level(row, use)])
    ]
    return values.filter(([, value]) => value !== undefined) as [ColumnUse, number][]
  }

  rowKind(row: Row): RowKind | undefined {
    const text = this.text(row, 'entryKind')
    const kind = text && rowKindNamed(text)
    if (text && !kind) throw this.table.mistake(row, 'entryKind', 'importing.mistake.notRowKind')
    return kind || undefined
  }

  fact(row: Row, kind?: Fact['kind']): Fact {
    const dated = { day: this.required(row, 'date', this.day(row, 'date')), note: this.text(row, 'notes') }
    if (kind === 'deployment') return { ...dated, kind }
    if (kind === 'standing') {
      const [grade, practices] = [this.numbers.amount(row, 'grade'), this.numbers.amount(row, 'practices')]
      this.required(row, 'grade', grade ?? practices)
      return { ...dated, kind, grade, practices }
    }
    const [skill, course] = [this.skill(row), this.text(row, 'course')]
    const [hours, level] = [this.numbers.amount(row, 'hours'), this.numbers.level(row, 'level')]
    if (kind === 'startingLevel') return { ...dated, kind, skill, level: this.required(row, 'level', level) }
    if (hours !== undefined) return { ...dated, kind: 'training', skill, hours, level, course }
    if (level !== undefined) return { ...dated, kind: 'assessment', skill, level, course }
    throw this.table.mistake(row, this.table.columns.has('hours') ? 'hours' : 'level', 'importing.mistake.blank', {
      field: message('importing.hoursOrLevel')
    })
  }

  /** `kind` is as the sheet spells it. */
  certificate(row: Row): Omit<NewCertificate, 'person'> {
    const kind = this.required(row, 'certificate', this.key(row, 'certificate'))
    const [issuedOn, expiresOn] = [
      this.day(row, 'date') ?? null,
      this.required(row, 'expiresOn', this.day(row, 'expiresOn'))
    ]
    if (issuedOn !== null && expiresOn < issuedOn)
      throw this.table.mistake(row, 'expiresOn', 'importing.mistake.endsFirst', { start: issuedOn })
    return { kind, issuedOn, expiresOn, note: this.text(row, 'notes') ?? '' }
  }

  private skill(row: Row): string {
    const skill = this.findSkill(this.required(row, 'skill', this.text(row, 'skill')))
    if (skill !== undefined) return skill
    const known = someOf(this.catalogue.skills.map(({ id, name }) => `${id} (${name})`))
    throw this.table.mistake(row, 'skill', 'importing.mistake.notSkill', { known })
  }

  private available(row: Row): boolean | undefined {
    const text = this.text(row, 'available')
    const answer = text && answerNamed(text)
    if (text && !answer) throw this.table.mistake(row, 'available', 'importing.mistake.notAnswer')
    return answer ? answer === 'yes' : undefined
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

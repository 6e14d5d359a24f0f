import {
  columnLabel,
  FIELDS,
  PERSON_FIELDS,
  skillOfUse,
  type ColumnUse,
  type Field,
  type ImportOptions,
  type PreviewColumn,
  type SheetKind
} from '@shared/api/importing'
import type { Skill } from '@shared/model/case'
import { groupBy } from '@shared/records'
import { refusal } from '@shared/refusal'
import { message, someOf, type Message } from '@shared/text/message'
import { Ambiguity } from '../sheets/ambiguity'
import { dayReadings } from '../sheets/days'
import { hoursReading, numberReading } from '../sheets/numbers'
import { columnLetters, isBlank, rawText, type Cell } from '../sheets/sheet'
import { excerpt, folded } from '../sheets/text'
import type { Header } from './header'
import { headingReader, RANK, type Meaning } from './headings'
import { answerNamed, rowKindNamed } from './vocabulary'

export interface Layout {
  kind: SheetKind
  /** Each column that has a heading or a value. */
  columns: PreviewColumn[]
}

interface Claim extends Meaning {
  index: number
}

const JUDGED_ROWS = 200
const LOG_USES: ColumnUse[] = ['id', 'name', 'date', 'skill', 'hours', 'level', 'course', 'notes']
/** A second column of these does no harm: the first is read, and the other is listed as unused. */
const FIRST_WINS: ColumnUse[] = ['phone', 'notes', 'course']

const isNumber = (cell: Cell): boolean => numberReading(cell) !== undefined
const FITS: Partial<Record<ColumnUse, (cell: Cell) => boolean>> = {
  grade: isNumber,
  practices: isNumber,
  level: isNumber,
  hours: (cell) => (hoursReading(cell)?.point ?? Infinity) < 1000,
  date: (cell) => Object.keys(dayReadings(cell)).length > 0,
  available: (cell) => answerNamed(rawText(cell)) !== undefined,
  entryKind: (cell) => rowKindNamed(rawText(cell)) !== undefined
}

function mostlyFit(header: Header, index: number, fits: (cell: Cell) => boolean): boolean {
  const cells = header.body
    .slice(0, JUDGED_ROWS)
    .flatMap(({ cells }) => (isBlank(cells[index]) ? [] : [cells[index] ?? '']))
  return cells.filter(fits).length > cells.length / 2
}

function columnNamed({ headings }: Header, column: string | number): number {
  if (typeof column === 'number') return column
  const byHeading = headings.findIndex((heading) => folded(heading) === folded(column))
  const index = byHeading >= 0 ? byHeading : headings.findIndex((_, at) => columnLetters(at) === column.toUpperCase())
  if (index >= 0) return index
  throw refusal('importing.refused.noSuchColumn', { column, headings: someOf(headings.filter(Boolean).map(excerpt)) })
}

function claimsOf(header: Header, skills: Skill[], options: ImportOptions): Claim[] {
  const meaningsOf = headingReader(skills)
  const chosen = new Map<number, Meaning[]>()
  for (const { column, use } of options.columns ?? []) {
    const [meaning] = use === 'ignore' ? [] : meaningsOf(use)
    if (!meaning && use !== 'ignore') {
      throw refusal('input.notOneOf', { value: use, choices: [...FIELDS, ...skills.map(({ id }) => id), 'ignore'] })
    }
    chosen.set(columnNamed(header, column), meaning ? [{ use: meaning.use, rank: RANK.chosen }] : [])
  }
  const recognised = header.headings.flatMap((heading, index) =>
    (chosen.has(index) || !heading ? [] : meaningsOf(heading))
      .filter(({ use, rank }) => rank < RANK.loose || mostlyFit(header, index, FITS[use] ?? (() => true)))
      .map((meaning) => ({ ...meaning, index }))
  )
  return [
    ...recognised,
    ...[...chosen].flatMap(([index, meanings]) => meanings.map((meaning) => ({ ...meaning, index })))
  ]
}

function kindOf(claims: Claim[]): SheetKind {
  const has = (use: Field): boolean => claims.some((claim) => claim.use === use)
  const isLog = has('skill') || has('hours') || has('level')
  if (has('date') && has('entryKind')) return 'history'
  if (has('date') && has('skill') && (has('hours') || has('level'))) return 'log'
  const hasLevels = claims.some(({ use }) => skillOfUse(use) !== undefined)
  if (
    has('base') &&
    (hasLevels || (!(has('skill') && (has('hours') || has('level'))) && !(has('date') && has('hours'))))
  )
    return 'roster'
  return isLog && !hasLevels ? 'log' : 'roster'
}

function belongsIn(kind: SheetKind, use: ColumnUse): boolean {
  if (kind === 'log') return LOG_USES.includes(use)
  const ofRosterAlone = use === 'exportedFor' || skillOfUse(use) !== undefined
  return kind === 'history' ? !ofRosterAlone : ofRosterAlone || PERSON_FIELDS.some((field) => field === use)
}

/** A log has no grades, so its "Grade" or "等级" is the assessed level, if it holds fractions. */
function gradesAsLevels(header: Header, claims: Claim[]): Claim[] {
  const isFraction = (cell: Cell): boolean => (numberReading(cell)?.comma ?? 1) < 1
  if (!claims.some(({ use }) => use === 'skill') || !claims.some(({ use }) => use === 'date')) return []
  return claims
    .filter(({ use, index }) => use === 'grade' && mostlyFit(header, index, isFraction))
    .map(({ index }) => ({ index, use: 'level', rank: RANK.loose }))
}

function samplesOf({ body }: Header): Map<number, string> {
  const samples = new Map<number, string>()
  for (const { cells } of body) {
    cells.forEach((cell, index) => {
      if (!samples.has(index) && !isBlank(cell)) samples.set(index, excerpt(rawText(cell)))
    })
  }
  return samples
}

/** Two columns that claim one use equally both keep it, for `checkColumns` to ask about. */
export function layoutOf(header: Header, skills: Skill[], options: ImportOptions): Layout {
  const claims = claimsOf(header, skills, options)
  claims.push(...gradesAsLevels(header, claims))
  const kind = kindOf(claims)
  const uses = new Map<number, ColumnUse>()
  const fitting = claims.filter(({ use }) => belongsIn(kind, use))
  // "Base name" names the base in the column beside it, or else is the base.
  const ordered = fitting.sort((a, b) => Number(a.use === 'baseName') - Number(b.use === 'baseName') || a.rank - b.rank)
  for (const [use, rivals] of groupBy(ordered, (claim) => claim.use)) {
    const free = rivals.filter(({ index }) => !uses.has(index))
    const best = free.filter(({ rank }) => rank === free[0].rank)
    for (const { index } of FIRST_WINS.includes(use) ? best.slice(0, 1) : best) uses.set(index, use)
  }
  const samples = samplesOf(header)
  const indexes = new Set([...header.headings.flatMap((heading, index) => (heading ? [index] : [])), ...samples.keys()])
  const columns = [...indexes]
    .sort((a, b) => a - b)
    .map((index) => ({
      index,
      letters: columnLetters(index),
      heading: excerpt(header.headings[index] ?? ''),
      sample: samples.get(index) ?? '',
      use: uses.get(index) ?? null
    }))
  return { kind, columns }
}

export function useLabel(use: ColumnUse): string | Message {
  return skillOfUse(use) ?? message(`importing.field.${use as Field}`)
}

function missingFields({ kind, columns }: Layout): Message[] {
  const has = (use: Field): boolean => columns.some((column) => column.use === use)
  const required: Record<SheetKind, Field[]> = {
    roster: ['id', 'name', 'base'],
    log: ['id', 'date', 'skill'],
    history: ['id', 'date']
  }
  const missing = required[kind].filter(
    (field) => !has(field) && !(field === 'name' && has('givenName') && has('familyName'))
  )
  const amounts = kind === 'log' && !has('hours') && !has('level') ? [message('importing.hoursOrLevel')] : []
  return [...missing.map((field) => message(`importing.field.${field}`)), ...amounts]
}

/** Asks when a required column is missing, or two columns seem to hold the same thing. */
export function checkColumns(layout: Layout, place: Message): void {
  const ask = (cause: Message): Ambiguity =>
    new Ambiguity({ setting: 'columns', reason: message('input.at', { place, cause }), choices: [] })
  const fields = missingFields(layout)
  if (fields.length) {
    const headings = someOf(layout.columns.map(columnLabel))
    throw ask(
      message(`importing.ask.${layout.kind === 'roster' ? 'rosterColumns' : 'logColumns'}`, { fields, headings })
    )
  }
  for (const [use, rivals] of groupBy(layout.columns, (column) => column.use)) {
    if (use && rivals.length > 1)
      throw ask(message('importing.ask.twoColumns', { field: useLabel(use), columns: someOf(rivals.map(columnLabel)) }))
  }
}

import type { ImportOptions, ImportPreview } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import type { Catalogue } from '@shared/roster/catalogue'
import { refusal } from '@shared/refusal'
import { message, someOf } from '@shared/text/message'
import { readCatalogue } from '../roster/catalogue'
import { listPeople } from '../roster/people'
import { Ambiguity } from '../sheets/ambiguity'
import { readBook, type Book } from '../sheets/read'
import type { Sheet } from '../sheets/sheet'
import { folded } from '../sheets/text'
import type { Database } from '../store/store'
import { checkColumns, layoutOf } from './columns'
import { dataRows } from './data-rows'
import { GrowingList } from './growing-list'
import { findHeader, HEADINGS_OF_A_TABLE } from './header'
import { headingReader, type HeadingReader } from './headings'
import { PeoplePlanner } from './people-planner'
import type { ImportPlan } from './plan'
import { planLog } from './plan-log'
import { planRoster } from './plan-roster'
import { RowReader } from './row-reader'
import { placeOf, Table } from './table'

export function openBook(bytes: Buffer, encoding?: string): Promise<Book> {
  const meaningsOf = headingReader([])
  return readBook(bytes, { encoding, isHeading: (text) => meaningsOf(text).length > 0 })
}

function chooseSheet({ sheets }: Book, meaningsOf: HeadingReader, options: ImportOptions): Sheet {
  const wanted = options.sheet
  if (wanted !== undefined) {
    const sheet =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) => name === '' || folded(name) === folded(wanted))
    if (sheet) return sheet
    throw refusal('importing.refused.noSuchSheet', { sheet: wanted, sheets: someOf(sheets.map(({ name }) => name)) })
  }
  const visible = sheets.some(({ hidden }) => !hidden) ? sheets.filter(({ hidden }) => !hidden) : sheets
  const tables = visible.filter((sheet) => {
    const { understood, body } = findHeader(sheet, meaningsOf, { columns: options.columns })
    return understood >= HEADINGS_OF_A_TABLE && body.length > 0
  })
  const candidates = tables.length ? tables : sheets
  if (candidates.length === 1) return candidates[0]
  const names = candidates.map(({ name }) => name)
  const choices = names.map((name) => ({ value: name, label: name }))
  throw new Ambiguity({ setting: 'sheet', reason: message('importing.ask.sheet', { sheets: someOf(names) }), choices })
}

function planTable(db: Database, table: Table, catalogue: Catalogue, options: ImportOptions): ImportPlan {
  const roster = listPeople(db)
  const ids = new Set(roster.map(({ id }) => id))
  const rows = dataRows(table, headingReader(catalogue.skills), (id) => ids.has(id))
  if (rows.length === 0)
    throw refusal('input.at', {
      place: placeOf(table.sheet, table.header.row),
      cause: message('importing.refused.noRows')
    })
  if (table.kind === 'roster' && rows.length > LIMITS.rescuers) {
    throw refusal('importing.refused.tooManyPeople', { count: rows.length, limit: LIMITS.rescuers })
  }
  const bases = new GrowingList(table, catalogue.bases, LIMITS.bases)
  const kinds = new GrowingList(table, catalogue.certificateKinds, LIMITS.certificateKinds)
  const reader = new RowReader(table, rows, catalogue, options)
  const plan: ImportPlan = {
    changes: [],
    unchangedRows: 0,
    bases: bases.added,
    certificateKinds: kinds.added,
    stated: [],
    buildsOn: new Set()
  }
  const planning = { db, rows, reader, people: new PeoplePlanner(table, reader, roster, bases), plan }
  if (table.kind === 'roster') planRoster(planning, catalogue.skills, options.asOf)
  else planLog(planning, table, kinds)
  return plan
}

export interface Examined {
  plan: ImportPlan
  table: Table
}

/** Works out what a file would change, and writes nothing. `found` is filled on the way, for when it is refused. */
export function examine(
  db: Database,
  book: Book,
  options: ImportOptions,
  found: Partial<ImportPreview> = {}
): Examined {
  const catalogue = readCatalogue(db)
  const meaningsOf = headingReader(catalogue.skills)
  found.skills = catalogue.skills.map(({ id, name }) => ({ id, name }))
  found.sheets = book.sheets.map(({ name }) => name).filter(Boolean)
  found.encoding = book.encoding
  const sheet = chooseSheet(book, meaningsOf, options)
  found.sheet = sheet.name
  const header = findHeader(sheet, meaningsOf, options)
  const layout = layoutOf(header, catalogue.skills, options)
  Object.assign(found, layout, { headerRow: header.row })
  checkColumns(layout, placeOf(sheet, header.row))
  const table = new Table(sheet, header, layout)
  return { plan: planTable(db, table, catalogue, options), table }
}

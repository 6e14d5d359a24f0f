import type { ImportOptions, ImportPreview } from '@shared/api/importing'
import { Refusal } from '@shared/refusal'
import type { Catalogue } from '@shared/roster/catalogue'
import { message } from '@shared/text/message'
import { folded } from '@shared/text/search'
import { readCatalogue } from '../roster/catalogue'
import { countPeople } from '../roster/people'
import { whichSheet } from '../sheets/ambiguity'
import { readBook, type Book } from '../sheets/read'
import { noSuchSheet, type Sheet } from '../sheets/sheet'
import type { Database } from '../store/store'
import { Answers } from './answers'
import { findHeader, HEADINGS_OF_A_TABLE } from './columns/header'
import { headingReader, type HeadingReader } from './columns/headings'
import { checkColumns, layoutOf } from './columns/layout'
import type { ImportPlan } from './plan/plan'
import { planTable } from './plan/plan-table'
import { headingsKey, recallAnswers, withAnswers, type Remembered } from './remembered'
import { Table } from './table'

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
    throw noSuchSheet(wanted, sheets)
  }
  if (sheets.length === 1) return sheets[0]
  const visible = sheets.some(({ hidden }) => !hidden) ? sheets.filter(({ hidden }) => !hidden) : sheets
  const tables = visible.filter((sheet) => {
    const { understood, headings, body } = findHeader(sheet, meaningsOf, { columns: options.columns })
    const hasPeople = headings.some((heading) =>
      meaningsOf(heading).some(({ use }) => ['id', 'name', 'familyName', 'email'].includes(use))
    )
    return understood >= HEADINGS_OF_A_TABLE && body.length > 0 && (hasPeople || options.columns !== undefined)
  })
  const candidates = tables.length ? tables : sheets
  if (candidates.length === 1) return candidates[0]
  throw whichSheet(candidates)
}

export interface Examined {
  plan: ImportPlan
  table: Table
  catalogue: Catalogue
  /** What to remember for the next sheet with these headings, if that has changed. */
  toRemember?: Remembered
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
  found.certificateKinds = catalogue.certificateKinds
  found.sheets = book.sheets.map(({ name }) => name).filter(Boolean)
  found.encoding = book.encoding
  const sheet = chooseSheet(book, meaningsOf, options)
  found.sheet = sheet.name
  const header = findHeader(sheet, meaningsOf, options)
  found.headerRow = header.row
  const remembered = recallAnswers(db, headingsKey(header.headings))
  const layout = layoutOf(header, catalogue, options, remembered, found)
  const answers = new Answers(options, remembered.values)
  for (const proposal of layout.proposals) answers.record(proposal)
  const table = new Table(sheet, header, layout, answers)
  checkColumns(layout, (key, params) => table.atHeader(key, params), countPeople(db) > 0)
  let plan: ImportPlan
  try {
    plan = planTable(db, table, catalogue, options, remembered)
  } catch (error) {
    if (error instanceof Refusal) answers.refuseOpen(error)
    throw error
  } finally {
    found.proposals = answers.proposals
  }
  if (!options.skipUnusedValues) answers.refuseUnused()
  answers.refuseOpen()
  if (table.leftOutRows > 0 && plan.changes.length + plan.unchangedRows === 0)
    throw new Refusal([...table.notes, message('importing.refused.allLeftOut')])
  const { kind, dateOrder, decimal } = options
  const toRemember = withAnswers(remembered, {
    kind,
    dateOrder,
    decimal,
    columns: layout.choices,
    values: answers.worthKeeping
  })
  return { plan, table, catalogue, toRemember }
}

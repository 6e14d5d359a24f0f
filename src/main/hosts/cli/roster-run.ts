import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, extname, join } from 'node:path'
import {
  columnLabel,
  SHEET_FORMATS,
  type ImportChanges,
  type ImportOptions,
  type ImportPreview
} from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import { Refusal, refusal } from '@shared/refusal'
import { today } from '@shared/text/dates'
import { message, someOf } from '@shared/text/message'
import { useLabel } from '../../importing/columns'
import { describe } from '../../importing/describe'
import { examine, openBook } from '../../importing/examine'
import { historySheet, rescuersAsOf, rosterSheet, sheetFile } from '../../importing/export'
import { applyImport } from '../../importing/imports'
import { Ambiguity } from '../../sheets/ambiguity'
import { databaseFile, Store, type Database } from '../../store/store'
import { dataFolder } from '../../system/data-folder'
import { readUserFile, writeWholeFile } from '../../system/files'
import type { ExportFlags, ImportFlags } from './roster'
import { printable, printLines, t } from './terminal'

const PREVIEWED_LINES = 50

function withStore<T>(folder: string, work: (store: Store) => T): T {
  const store = Store.open(folder)
  try {
    return work(store)
  } finally {
    store.close()
  }
}

/** Where there is no database yet, it reads a new one elsewhere, and so leaves nothing behind. */
function readOnly<T>(folder: string, work: (db: Database) => T): T {
  if (existsSync(databaseFile(folder))) return withStore(folder, (store) => store.read(work))
  const scratch = mkdtempSync(join(tmpdir(), 'muster-'))
  try {
    return withStore(scratch, (store) => store.read(work))
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

/** Names the file and, for a question, the flag that answers it. */
function inFileWithFlag(file: string, error: unknown): unknown {
  if (!(error instanceof Refusal)) return error
  const reasons = error.reasons.map((cause) => message('input.at', { place: file, cause }))
  if (!(error instanceof Ambiguity)) return new Refusal(reasons)
  const { setting, choices } = error.question
  return new Refusal([
    ...reasons,
    message(`importing.flag.${setting}`, { choices: someOf(choices.map(({ value }) => String(value))) })
  ])
}

function report(
  file: string,
  found: Partial<ImportPreview>,
  changes: ImportChanges,
  { asOf }: ImportOptions,
  dryRun: boolean
): string[] {
  const { kind = 'roster', sheet, encoding, columns = [] } = found
  const unused = columns.filter(({ use }) => !use).map(columnLabel)
  const renamed = columns.flatMap((column) => {
    const field = column.use && useLabel(column.use)
    const name = typeof field === 'string' ? field : field && t(field)
    return name && name.toLowerCase() !== column.heading.toLowerCase() ? [`${columnLabel(column)} → ${name}`] : []
  })
  const shown = dryRun ? changes.lines.slice(0, PREVIEWED_LINES) : []
  const outcome = changes.changedRows === 0 ? 'nothing' : dryRun ? 'dryRun' : 'imported'
  const { addedPeople, changedPeople, entries, unchangedRows, newBases } = changes
  return [
    t('input.at', { place: sheet ? `${file} (${sheet})` : file, cause: message(`importing.found.${kind}`, { asOf }) }),
    encoding && encoding !== 'utf-8' && t('importing.found.encoding', { encoding }),
    renamed.length > 0 && t('importing.found.columns', { columns: renamed }),
    ...shown.map(
      ({ row, id, name, action, details }) =>
        `  ${t('importing.line', { row: String(row), id, name, action: message(`importing.action.${action}`), details })}`
    ),
    dryRun &&
      changes.changedRows > shown.length &&
      `  ${t('common.more', { count: changes.changedRows - shown.length })}`,
    newBases.length > 0 && t('importing.newBases', { names: someOf(newBases) }),
    unused.length > 0 && t('importing.unused', { columns: unused }),
    ...changes.notes.map((note) => t(note)),
    t('importing.counts', { addedPeople, changedPeople, entries, unchangedRows }),
    t(`importing.outcome.${outcome}`)
  ].filter((line) => typeof line === 'string' && line !== '') as string[]
}

export async function runImport(file: string, { column, dryRun = false, data, ...given }: ImportFlags): Promise<void> {
  const options: ImportOptions = { ...given, asOf: given.asOf ?? today(), columns: column }
  const book = await openBook(readUserFile(file, LIMITS.sheetBytes), options.encoding).catch((error: unknown) => {
    throw inFileWithFlag(file, error)
  })
  const found: Partial<ImportPreview> = {}
  function run(db: Database): ImportChanges {
    try {
      const examined = examine(db, book, options, found)
      if (!dryRun) applyImport(db, basename(file), options.asOf, examined)
      return describe(examined)
    } catch (error) {
      throw inFileWithFlag(file, error)
    }
  }
  const folder = dataFolder(data)
  const changes = dryRun ? readOnly(folder, run) : withStore(folder, (store) => store.write(run))
  printLines(report(file, found, changes, options, dryRun))
}

export async function runExport({ asOf, history, json, out, data }: ExportFlags): Promise<void> {
  const [folder, day] = [dataFolder(data), asOf ?? today()]
  if (!existsSync(databaseFile(folder))) console.error(printable(t('cli.data.none', { folder })))
  if (json)
    return void process.stdout.write(
      `${JSON.stringify(
        readOnly(folder, (db) => rescuersAsOf(db, day)),
        null,
        2
      )}\n`
    )
  const format = out === undefined ? 'csv' : SHEET_FORMATS.find((known) => extname(out).toLowerCase() === `.${known}`)
  if (!format) throw refusal('importing.refused.extension', { file: out ?? '' })
  const sheet = readOnly(folder, (db) => (history ? historySheet(db, asOf, t) : rosterSheet(db, day, t)))
  const content = await sheetFile(sheet, format)
  if (out === undefined) return void process.stdout.write(content)
  writeWholeFile(out, content)
  printLines([t('common.saved', { name: out })])
}

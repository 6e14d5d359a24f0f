import { existsSync } from 'node:fs'
import { basename, extname } from 'node:path'
import { SHEET_FORMATS, type ImportChanges, type ImportOptions, type ImportPreview } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import { refusal } from '@shared/refusal'
import { today } from '@shared/text/dates'
import { describe } from '../../importing/describe'
import { examine, openBook } from '../../importing/examine'
import { historySheet, rescuersAsOf, rosterSheet, sheetFile } from '../../importing/export'
import { applyImport } from '../../importing/imports'
import { databaseFile, type Database } from '../../store/store'
import { dataFolder } from '../../system/data-folder'
import { readUserFile, writeWholeFile } from '../../system/files'
import { readOnly, withStore } from './data'
import { importReport, inFileWithFlags } from './import-report'
import type { ExportFlags, ImportFlags } from './roster-flags'
import { printable, printLines, t } from './terminal'

export async function runImport(
  file: string,
  { column, value, dryRun = false, data, ...given }: ImportFlags
): Promise<void> {
  const options: ImportOptions = {
    accept: false,
    ...given,
    asOf: given.asOf ?? today(),
    columns: column,
    values: value
  }
  const book = await openBook(readUserFile(file, LIMITS.sheetBytes), options.encoding).catch((error: unknown) => {
    throw inFileWithFlags(file, error)
  })
  const found: Partial<ImportPreview> = {}
  function run(db: Database): ImportChanges {
    try {
      const examined = examine(db, book, options, found)
      const changes = describe(db, examined)
      if (!dryRun) applyImport(db, basename(file), options, examined)
      return changes
    } catch (error) {
      throw inFileWithFlags(file, error)
    }
  }
  const folder = dataFolder(data)
  const changes = dryRun ? readOnly(folder, run) : withStore(folder, (store) => store.write(run))
  printLines(importReport(file, found, changes, options.asOf, dryRun))
}

export async function runExport({ asOf, history, json, out, data }: ExportFlags): Promise<void> {
  const [folder, day] = [dataFolder(data), asOf ?? today()]
  if (!existsSync(databaseFile(folder))) console.error(printable(t('cli.data.none', { folder })))
  if (json) {
    const rescuers = readOnly(folder, (db) => rescuersAsOf(db, day))
    return void process.stdout.write(`${JSON.stringify(rescuers, null, 2)}\n`)
  }
  const format = out === undefined ? 'csv' : SHEET_FORMATS.find((known) => extname(out).toLowerCase() === `.${known}`)
  if (!format) throw refusal('importing.refused.extension', { file: out ?? '' })
  const sheet = readOnly(folder, (db) => (history ? historySheet(db, asOf, t) : rosterSheet(db, day, t)))
  const content = await sheetFile(sheet, format)
  if (out === undefined) return void process.stdout.write(content)
  writeWholeFile(out, content)
  printLines([t('common.saved', { name: out })])
}

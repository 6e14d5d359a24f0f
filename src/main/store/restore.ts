import { chmodSync, copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { atPlace } from '../system/failures'
import { PARTIAL_SUFFIX, replaceFile } from '../system/files'
import { copyDatabase, timeStamp } from './backups'
import { inspect } from './inspect'
import { migrate } from './migrate'
import { DamagedDatabase, databaseFile, Store } from './store'

const SIDE_FILES = ['-wal', '-shm', '-journal']
const ALL_PAGES = 0x7fffffff

export interface RestoreSource {
  /** What the user knows the backup as. */
  name: string
  /** Puts the backup at this path. */
  copyTo(path: string): void
}

export function backupAt(file: string): RestoreSource {
  return {
    name: file,
    copyTo(path) {
      atPlace(file, () => copyFileSync(file, path))
      // A copy of a live data folder has its latest writes in this second file.
      if (existsSync(`${file}-wal`)) copyFileSync(`${file}-wal`, `${path}-wal`)
    }
  }
}

function removeDatabase(file: string, suffixes = ['', ...SIDE_FILES]): void {
  for (const suffix of suffixes) rmSync(file + suffix, { force: true })
}

/** A checked and migrated working copy, so that the backup itself is never touched. Without a source it is empty. */
function stage(file: string, source: RestoreSource | undefined): Sqlite.Database {
  removeDatabase(file)
  if (source) {
    source.copyTo(file)
    chmodSync(file, 0o600)
    const condition = inspect(file)
    if (condition !== 'good') {
      throw refusal('input.at', {
        place: source.name,
        cause: message(condition === 'newer' ? 'store.newer' : 'store.notBackup')
      })
    }
  }
  const db = new Sqlite(file)
  migrate(db)
  return db
}

function replaceDamaged(folder: string, staged: Sqlite.Database): void {
  const file = databaseFile(folder)
  const aside = join(folder, 'damaged', timeStamp())
  mkdirSync(aside, { recursive: true })
  for (const suffix of ['', ...SIDE_FILES].filter((end) => existsSync(file + end))) {
    replaceFile(databaseFile(aside) + suffix, (partial) => copyFileSync(file + suffix, partial))
  }
  removeDatabase(file, SIDE_FILES)
  copyDatabase(staged, file)
}

/** False if the current data is too damaged to be copied. */
function saveCurrent(folder: string): boolean {
  let store: Store | undefined
  try {
    store = Store.open(folder)
    store.backUp('restore')
    return true
  } catch (error) {
    if (error instanceof DamagedDatabase) return false
    throw error
  } finally {
    store?.close()
  }
}

/** Replaces all data with a backup's, or with none. The current data is saved first, or kept aside if damaged. */
export async function restore(folder: string, source: RestoreSource | undefined): Promise<void> {
  const stagedFile = join(folder, `.restore.${process.pid}${PARTIAL_SUFFIX}`)
  let staged: Sqlite.Database | undefined
  try {
    atPlace(folder, () => mkdirSync(folder, { recursive: true }))
    staged = atPlace(folder, () => stage(stagedFile, source))
    // SQLite's backup call is one transaction on the live file, so other processes see all of it or none.
    if (saveCurrent(folder)) await staged.backup(databaseFile(folder), { progress: () => ALL_PAGES })
    else replaceDamaged(folder, staged)
  } finally {
    staged?.close()
    if (existsSync(stagedFile)) removeDatabase(stagedFile)
  }
}

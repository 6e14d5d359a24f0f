import Sqlite from 'better-sqlite3'
import { errorCode } from '../system/failures'
import { MIGRATIONS } from './migrations'

/** "MUST" in ASCII, in the header of every Muster database. */
export const APPLICATION_ID = 0x4d555354

/** How long to wait for another process, such as an import on the command line, to finish writing. */
export const BUSY_MILLISECONDS = 30_000

type Condition = 'good' | 'empty' | 'newer' | 'foreign' | 'damaged'

export function isCorruption(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error))
}

export function versionOf(db: Sqlite.Database): number {
  return db.pragma('user_version', { simple: true }) as number
}

function conditionOf(db: Sqlite.Database): Condition {
  const version = versionOf(db)
  if (version > MIGRATIONS.length) return 'newer'
  if (version === 0 && db.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0) return 'empty'
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) return 'foreign'
  return db.pragma('quick_check(1)', { simple: true }) === 'ok' ? 'good' : 'damaged'
}

/** Reads a database file through, and never writes to it. */
export function inspect(file: string): Condition {
  const db = new Sqlite(file, { readonly: true, timeout: BUSY_MILLISECONDS })
  try {
    return db.transaction(conditionOf)(db)
  } catch (error) {
    if (isCorruption(error)) return 'damaged'
    // Only the very first write uses a rollback journal, so one left behind means that nothing was ever stored.
    if (errorCode(error) === 'SQLITE_READONLY_ROLLBACK') return 'empty'
    throw error
  } finally {
    db.close()
  }
}

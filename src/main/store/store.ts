import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { atPlace } from '../system/failures'
import { MIGRATIONS } from './migrations'

export type Database = Sqlite.Database

/** The database of one data folder. All access goes through a transaction. */
export class Store {
  private constructor(
    readonly folder: string,
    private readonly db: Database
  ) {}

  static open(folder: string): Store {
    return atPlace(folder, () => {
      mkdirSync(folder, { recursive: true })
      const db = new Sqlite(join(folder, 'muster.db'))
      db.pragma('journal_mode = WAL')
      db.pragma('foreign_keys = ON')
      const version = db.pragma('user_version', { simple: true }) as number
      MIGRATIONS.slice(version).forEach((sql) => db.exec(sql))
      db.pragma(`user_version = ${MIGRATIONS.length}`)
      return new Store(folder, db)
    })
  }

  /** Sees one consistent state, whatever another process writes meanwhile. */
  read<T>(work: (db: Database) => T): T {
    return atPlace(this.folder, () => this.db.transaction(work).deferred(this.db))
  }

  /** All or nothing, and on disk when it returns. */
  write<T>(work: (db: Database) => T): T {
    return atPlace(this.folder, () => this.db.transaction(work).immediate(this.db))
  }

  close(): void {
    this.db.close()
  }
}

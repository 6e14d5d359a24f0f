import type Sqlite from 'better-sqlite3'
import { APPLICATION_ID, versionOf } from './inspect'
import { MIGRATIONS } from './migrations'

/** Each migration and its version bump are one transaction. */
export function migrate(db: Sqlite.Database, migrations: readonly string[] = MIGRATIONS): void {
  const step = db.transaction(() => {
    // Read under the write lock, since another process may be migrating too.
    const version = versionOf(db)
    if (version >= migrations.length) return
    db.exec(migrations[version])
    db.pragma(`application_id = ${APPLICATION_ID}`)
    db.pragma(`user_version = ${version + 1}`)
  })
  while (versionOf(db) < migrations.length) step.immediate()
}

import type { Change } from '@shared/roster/audit'
import type { Database } from '../store/store'

const json = (side: object | null): string | null => side && JSON.stringify(side)

/**
 * Gives a function that logs changes, all at this moment; make it once for a batch. The functions of this folder log
 * their own changes, so a caller only passes them a `source`, such as `import:7`.
 */
export function auditor(db: Database, source?: string): (change: Change) => void {
  const at = new Date().toISOString()
  const insert = db.prepare('INSERT INTO audit_log VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)')
  return (change) => {
    const [before, after] = [json(change.before), json(change.after)]
    if (before !== after) insert.run(at, change.subject, change.subjectId, change.name, source ?? null, before, after)
  }
}

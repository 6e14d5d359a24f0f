import type { IncidentCase } from '@shared/api/incidents'
import { refusal } from '@shared/refusal'
import { planningMode } from '@shared/setup/planning-time'
import type { Database } from '../store/store'

/** An incident without its people. It is shared between callers, so none may change it. */
export interface Heading {
  id: number
  setup: Omit<IncidentCase, 'rescuers'>
  /** In epoch milliseconds. */
  closedAt?: number
  /** Its people are the roster's, and it is no exercise. Only such an incident binds them. */
  real: boolean
}

/** A large set-up takes longer to parse than a check-in takes to record. */
const parsed = new WeakMap<Database, Map<number, { key: string; setup: Heading['setup'] }>>()

export function forgetHeading(db: Database, id: number): void {
  parsed.get(db)?.delete(id)
}

export function headingOf(db: Database, id: number): Heading {
  const row = db
    .prepare<[number], { key: string; closedAt: string | null; fromRoster: number }>(
      'SELECT fingerprint || updated_at AS key, closed_at AS closedAt, from_roster AS fromRoster FROM incidents WHERE id = ?'
    )
    .get(id)
  if (!row) throw refusal('incidents.gone')
  const cache = parsed.get(db) ?? new Map<number, { key: string; setup: Heading['setup'] }>()
  let entry = cache.get(id)
  if (entry?.key !== row.key) {
    const text = db.prepare('SELECT setup FROM incidents WHERE id = ?').pluck().get(id) as string
    entry = { key: row.key, setup: JSON.parse(text) as Heading['setup'] }
    parsed.set(db, cache.set(id, entry))
  }
  return {
    id,
    setup: entry.setup,
    closedAt: row.closedAt === null ? undefined : Date.parse(row.closedAt),
    real: row.fromRoster === 1 && planningMode(entry.setup.schedule) !== 'exercise'
  }
}

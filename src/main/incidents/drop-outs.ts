import type { Pin, Rescuer, Scenario } from '@shared/model/case'
import type { Database } from '../store/store'

/** What a drop-out has changed in the incident's case. When and why it happened is in the duty record. */
interface StoredDropOut {
  rescuer: string
  /** The scenarios whose posts they served, or are still to serve, before they leave. */
  kept: string[]
  /** The person's pins and absences from before they dropped out, kept so that the drop-out can be undone. */
  replaced: { pins: Pin[]; unavailableIn: string[] }
}

export function listDropOuts(db: Database, incidentId: number): StoredDropOut[] {
  return db
    .prepare<[number], Record<keyof StoredDropOut, string>>(
      'SELECT rescuer, kept, replaced FROM drop_outs WHERE incident_id = ?'
    )
    .all(incidentId)
    .map((row) => ({
      ...row,
      kept: JSON.parse(row.kept) as StoredDropOut['kept'],
      replaced: JSON.parse(row.replaced) as StoredDropOut['replaced']
    }))
}

export function saveDropOuts(db: Database, incidentId: number, dropOuts: readonly StoredDropOut[]): void {
  const save = db.prepare('INSERT INTO drop_outs VALUES (?, ?, ?, ?)')
  for (const { rescuer, kept, replaced } of dropOuts)
    save.run(incidentId, rescuer, JSON.stringify(kept), JSON.stringify(replaced))
}

export function deleteDropOuts(db: Database, incidentId: number, rescuers: readonly string[]): void {
  const remove = db.prepare('DELETE FROM drop_outs WHERE incident_id = ? AND rescuer = ?')
  for (const rescuer of rescuers) remove.run(incidentId, rescuer)
}

/**
 * Makes those who have dropped out unavailable, whatever else changes: a scenario is added, or the people are taken
 * from the roster afresh. Gives `rescuers` itself where that holds already.
 */
export function withDropOutsAway(
  db: Database,
  incidentId: number,
  scenarios: readonly Scenario[],
  rescuers: Rescuer[]
): Rescuer[] {
  const kept = new Map(listDropOuts(db, incidentId).map((dropOut) => [dropOut.rescuer, dropOut.kept]))
  const away = rescuers.map((rescuer) => {
    const theirs = kept.get(rescuer.id)
    if (!theirs) return rescuer
    const { unavailableIn = [] } = rescuer
    const open = scenarios.map(({ id }) => id).filter((id) => !theirs.includes(id) && !unavailableIn.includes(id))
    return open.length ? { ...rescuer, unavailableIn: [...unavailableIn, ...open] } : rescuer
  })
  return away.some((rescuer, at) => rescuer !== rescuers[at]) ? away : rescuers
}

import type { Incident, IncidentCase, IncidentSummary } from '@shared/api/incidents'
import { refusalOf } from '@shared/input/mistakes'
import { setupChanges } from '../log/setup-changes'
import { setupSchema, type Case, type Rescuer, type Setup } from '@shared/model/case'
import { consistencyMistakes } from '@shared/model/case-consistency'
import { scheduleFrom } from '@shared/model/clock'
import { byId, sumOf } from '@shared/records'
import { refusal } from '@shared/refusal'
import { idsOf } from '@shared/setup/names'
import { systemTimeZone } from '@shared/text/dates'
import { message } from '@shared/text/message'
import { logEvent } from '../log/log'
import type { Database } from '../store/store'
import { withDropOutsAway } from './drop-outs'
import { fingerprint, peopleHash } from './fingerprint'
import { forgetHeading } from './heading'

export type StoredSetup = Omit<IncidentCase, 'rescuers'>

interface IncidentRow {
  id: number
  setup: string
  people_hash: string
  fingerprint: string
  from_roster: number
  updated_at: string
  closed_at: string | null
  people: number
  plans: number
}

const SELECT = `
  SELECT *, (SELECT count(*) FROM incident_rescuers WHERE incident_id = incidents.id) AS people,
            (SELECT count(*) FROM plans WHERE incident_id = incidents.id) AS plans
  FROM incidents`

function incidentRow(db: Database, id: number): IncidentRow {
  const row = db.prepare<[number], IncidentRow>(`${SELECT} WHERE id = ?`).get(id)
  if (!row) throw refusal('incidents.gone')
  return row
}

function summaryOf(row: IncidentRow): IncidentSummary {
  const { name, schedule, scenarios } = JSON.parse(row.setup) as StoredSetup
  return {
    id: row.id,
    name,
    schedule,
    fromRoster: row.from_roster === 1,
    people: row.people,
    scenarios: scenarios.length,
    sites: sumOf(scenarios, (scenario) => scenario.sites.length),
    plans: row.plans,
    updatedAt: row.updated_at,
    closedAt: row.closed_at
  }
}

export function listIncidents(db: Database): IncidentSummary[] {
  return db
    .prepare<[], IncidentRow>(`${SELECT} ORDER BY closed_at IS NOT NULL, updated_at DESC, id DESC`)
    .all()
    .map(summaryOf)
}

export function incidentSummary(db: Database, id: number): IncidentSummary {
  return summaryOf(incidentRow(db, id))
}

function peopleOf(db: Database, id: number): Rescuer[] {
  const records = db.prepare<[number], string>(
    'SELECT record FROM incident_rescuers WHERE incident_id = ? ORDER BY position'
  )
  return records
    .pluck()
    .all(id)
    .map((record) => JSON.parse(record) as Rescuer)
}

/** The incident's people, with some of them replaced. */
export function peopleWith(db: Database, id: number, changed: readonly Rescuer[]): Rescuer[] {
  const people = byId(peopleOf(db, id))
  for (const person of changed) {
    if (!people.has(person.id)) throw refusal('incidents.personGone', { id: person.id })
    people.set(person.id, person)
  }
  return [...people.values()]
}

export function usedIds(db: Database, id: number): string[] {
  return db.prepare<[number], string>('SELECT used_id FROM incident_ids WHERE incident_id = ?').pluck().all(id)
}

export function incidentSetup(db: Database, id: number): StoredSetup {
  return JSON.parse(incidentRow(db, id).setup) as StoredSetup
}

export function getIncident(db: Database, id: number): Incident {
  const row = incidentRow(db, id)
  return { ...summaryOf(row), case: { ...(JSON.parse(row.setup) as StoredSetup), rescuers: peopleOf(db, id) } }
}

export function storedFingerprint(db: Database, id: number): string {
  return incidentRow(db, id).fingerprint
}

export function refuseIfClosed(db: Database, id: number): void {
  if (incidentRow(db, id).closed_at !== null) throw refusal('incidents.isClosed')
}

function writePeople(db: Database, id: number, rescuers: readonly Rescuer[]): void {
  db.prepare('DELETE FROM incident_rescuers WHERE incident_id = ?').run(id)
  const insert = db.prepare('INSERT INTO incident_rescuers VALUES (?, ?, ?, ?)')
  rescuers.forEach((rescuer, position) => insert.run(id, position, rescuer.id, JSON.stringify(rescuer)))
}

/** Refuses a case that is not valid. Without `rescuers`, the incident keeps its people. */
export function updateIncident(db: Database, id: number, setup: Setup, rescuers?: Rescuer[]): IncidentSummary {
  refuseIfClosed(db, id)
  const given = rescuers ?? peopleOf(db, id)
  const theCase = { ...setup, rescuers: withDropOutsAway(db, id, setup.scenarios, given) }
  const mistakes = consistencyMistakes(theCase, Date.now())
  if (mistakes.length) throw refusalOf(theCase, mistakes)
  const peopleChange = rescuers !== undefined || theCase.rescuers !== given
  const before = { ...incidentSetup(db, id), rescuers: rescuers ? peopleOf(db, id) : theCase.rescuers }
  if (peopleChange) writePeople(db, id, theCase.rescuers)
  const people = peopleChange ? peopleHash(theCase.rescuers) : incidentRow(db, id).people_hash
  const stored = { ...setupSchema.parse(setup), schedule: setup.schedule ?? scheduleFrom(Date.now(), systemTimeZone()) }
  db.prepare('UPDATE incidents SET setup = ?, people_hash = ?, fingerprint = ?, updated_at = ? WHERE id = ?').run(
    JSON.stringify(stored),
    people,
    fingerprint(stored, people),
    new Date().toISOString(),
    id
  )
  forgetHeading(db, id)
  db.prepare('INSERT OR IGNORE INTO incident_ids SELECT ?, value FROM json_each(?)').run(
    id,
    JSON.stringify(idsOf(stored))
  )
  // A new incident's row has no set-up yet.
  const changes = before.scenarios ? setupChanges(before, { ...stored, rescuers: theCase.rescuers }) : []
  for (const change of changes) logEvent(db, id, 'setup', change)
  return incidentSummary(db, id)
}

export function createIncident(db: Database, theCase: Case, fromRoster: boolean): IncidentSummary {
  const now = new Date().toISOString()
  const { lastInsertRowid } = db
    .prepare(
      `INSERT INTO incidents (setup, people_hash, fingerprint, from_roster, created_at, updated_at) VALUES ('{}', '', '', ?, ?, ?)`
    )
    .run(Number(fromRoster), now, now)
  const incident = updateIncident(db, Number(lastInsertRowid), theCase, theCase.rescuers)
  const people = message('common.people', { count: incident.people })
  logEvent(db, incident.id, 'incident', message('log.opened', { name: incident.name, people }))
  return incident
}

export function renameIncident(db: Database, id: number, name: string): IncidentSummary {
  db.prepare(`UPDATE incidents SET setup = json_set(setup, '$.name', ?) WHERE id = ?`).run(name, id)
  forgetHeading(db, id)
  const renamed = incidentSummary(db, id)
  logEvent(db, id, 'incident', message('log.renamed', { name }))
  return renamed
}

export function deleteIncident(db: Database, id: number): void {
  db.prepare('DELETE FROM incidents WHERE id = ?').run(id)
}

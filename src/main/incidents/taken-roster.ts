import type { RosterState } from '@shared/api/incidents'
import { LIMITS } from '@shared/limits'
import type { Case, Rescuer } from '@shared/model/case'
import type { ScheduledSetup } from '@shared/model/clock'
import { inSkillOrder } from '@shared/model/scales'
import { byId, groupBy } from '@shared/records'
import { without } from '@shared/setup/paths'
import { mayTake } from '@shared/setup/willingness'
import { rosterOf, rosterOnDay } from '../roster/as-of'
import { listCertificates } from '../roster/certificates'
import { revisionOf } from '../roster/revision'
import type { Database } from '../store/store'
import { hashOf } from './fingerprint'
import { horizonOf, type Horizon } from './horizon'
import { incidentSetup } from './incidents'
import { shiftAvailability } from './shift-availability'

/** It has `crews`, even if none, unless it was taken for a case of format 1. */
type Catalogue = Pick<Case, 'skills' | 'tasks' | 'bases' | 'crews'>
export type Roster = Catalogue & Pick<Case, 'rescuers'>

type Shifts = ScheduledSetup & Pick<Case, 'format'>

/** Everyone who can come for some of the shifts, with what limits them in the others. */
function rosterOver(db: Database, setup: Shifts, horizon: Horizon, tasks?: readonly string[]): Roster {
  const { catalogue, people } = rosterOnDay(db, horizon.day)
  const shifts = shiftAvailability(
    setup,
    horizon,
    groupBy(listCertificates(db), ({ person }) => person)
  )
  const pool = people
    .filter(shifts.canCome)
    .map((person) => ({ ...person, certificates: shifts.certificatesOf(person) }))
  const roster = rosterOf(catalogue, pool, catalogue.tasks.length > LIMITS.tasks ? tasks : undefined)
  const taken = byId(roster.tasks)
  const certified = catalogue.tasks.filter(({ id, certificate }) => certificate !== null && taken.has(id))
  const rescuers = roster.rescuers.map((rescuer, at) => ({
    ...rescuer,
    ...shifts.limitsOf(pool[at], rescuer, certified)
  }))
  return { ...roster, rescuers }
}

/** The roster as this case holds it. `tasks` matter only if the catalogue has more than a case can hold. */
export function rosterFor(db: Database, setup: Shifts, horizon: Horizon, tasks?: readonly string[]): Roster {
  const roster = rosterOver(db, setup, horizon, tasks)
  if (setup.format > 1) return { crews: [], ...roster }
  return {
    skills: roster.skills.map((skill) => without(skill, 'teachFrom')),
    tasks: roster.tasks.map((task) => without(task, 'urgency')),
    bases: roster.bases,
    rescuers: roster.rescuers.map((person) => without(person, 'crew'))
  }
}

/** Of what a plan or its orders would use. Skills and tasks that were not taken, and empty bases, are left out. */
function rosterHash(roster: Roster, taken: Catalogue): string {
  const [skills, tasks] = [byId(roster.skills), byId(roster.tasks)]
  const staffed = new Set(roster.rescuers.map(({ base }) => base))
  return hashOf([
    taken.skills.map(({ id }) => skills.get(id)),
    taken.tasks.map(({ id }) => tasks.get(id)),
    roster.bases.filter(({ id }) => staffed.has(id)),
    roster.rescuers.map((person) => ({
      ...person,
      levels: inSkillOrder(person.levels, taken.skills),
      tasks: taken.tasks.map(({ id }) => Number(mayTake(person, id)))
    })),
    ...(roster.crews ? [roster.crews] : [])
  ])
}

/** `lingering` are those whom the incident keeps although the roster no longer offers them. */
export function recordTaken(
  db: Database,
  incidentId: number,
  horizon: Horizon,
  roster: Roster,
  lingering: readonly Rescuer[] = []
): void {
  const { rescuers, ...catalogue } = roster
  const startDay = incidentSetup(db, incidentId).schedule.start.slice(0, 10)
  db.prepare('INSERT OR REPLACE INTO incident_rosters VALUES (?, ?, ?, ?, ?, ?, ?)').run(
    [incidentId, startDay, revisionOf(db).record, rosterHash(roster, catalogue)],
    [JSON.stringify(catalogue), JSON.stringify([...rescuers, ...lingering]), JSON.stringify(horizon)]
  )
  db.prepare('UPDATE incidents SET from_roster = 1 WHERE id = ?').run(incidentId)
}

export function copyTaken(db: Database, from: number, to: number): void {
  db.prepare(
    'INSERT INTO incident_rosters SELECT ?, day, revision, hash, catalogue, people, horizon FROM incident_rosters WHERE incident_id = ?'
  ).run(to, from)
}

export function takenRoster(db: Database, incidentId: number): Roster | undefined {
  const row = db
    .prepare<[number], { catalogue: string; people: string }>(
      'SELECT catalogue, people FROM incident_rosters WHERE incident_id = ?'
    )
    .get(incidentId)
  return row && { ...(JSON.parse(row.catalogue) as Catalogue), rescuers: JSON.parse(row.people) as Roster['rescuers'] }
}

interface TakenRow {
  id: number
  fingerprint: string
  /** Null if it was taken before shifts had their own days. */
  horizon: string | null
  day: string
  revision: number
  hash: string
  catalogue: string
  startDay: string
  closed: number
}

function takenRow(db: Database, incidentId: number): TakenRow | undefined {
  return db
    .prepare<[number], TakenRow>(
      `SELECT id, fingerprint, horizon, day, revision, hash, catalogue,
              substr(setup ->> '$.schedule.start', 1, 10) AS startDay, closed_at IS NOT NULL AS closed
       FROM incident_rosters JOIN incidents ON id = incident_id WHERE id = ?`
    )
    .get(incidentId)
}

const takenHorizon = ({ horizon }: TakenRow): Horizon | undefined =>
  horizon ? (JSON.parse(horizon) as Horizon) : undefined

/** Over the same shifts as before, since one that has ended meanwhile is no change of the roster. */
function presentHash(db: Database, taken: TakenRow): string {
  const catalogue = JSON.parse(taken.catalogue) as Catalogue
  const tasks = catalogue.tasks.map(({ id }) => id)
  const setup = incidentSetup(db, taken.id)
  const before = takenHorizon(taken)
  const now = horizonOf(setup, Date.now(), before?.locale ?? 'en')
  const horizon = before?.shifts === now.shifts ? { ...before, day: now.day } : now
  return rosterHash(rosterFor(db, { ...setup, format: catalogue.crews ? 2 : 1 }, horizon, tasks), catalogue)
}

/** Replaying every ledger is slow, so it is done once for each revision of the roster. */
const verdicts = new WeakMap<Database, { revision: number; differs: Map<string, boolean> }>()

function differs(db: Database, taken: TakenRow): boolean {
  const revision = revisionOf(db).record
  if (revision === taken.revision && taken.day === taken.startDay) return false
  let known = verdicts.get(db)
  if (known?.revision !== revision) verdicts.set(db, (known = { revision, differs: new Map() }))
  const key = `${taken.fingerprint} ${taken.hash}`
  const verdict = known.differs.get(key) ?? presentHash(db, taken) !== taken.hash
  known.differs.set(key, verdict)
  return verdict
}

/** Whether an open incident must take the roster again before it is planned. */
export function rosterIsDue(db: Database, incidentId: number): boolean {
  const taken = takenRow(db, incidentId)
  if (!taken || taken.closed) return false
  const before = takenHorizon(taken)
  if (!before || before.shifts !== horizonOf(incidentSetup(db, incidentId), Date.now(), before.locale).shifts)
    return true
  return differs(db, taken)
}

/** Whether the roster is no longer what an open incident took. */
export function rosterChanged(db: Database, incidentId: number): boolean {
  const taken = takenRow(db, incidentId)
  return taken !== undefined && !taken.closed && differs(db, taken)
}

export function rosterState(db: Database, incidentId: number): RosterState {
  const taken = takenRow(db, incidentId)
  if (!taken || taken.closed) return { takenAsOf: taken?.day ?? null, stale: null }
  if (taken.day !== taken.startDay) return { takenAsOf: taken.day, stale: 'start' }
  return { takenAsOf: taken.day, stale: differs(db, taken) ? 'roster' : null }
}

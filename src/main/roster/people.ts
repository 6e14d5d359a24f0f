import { isDeepStrictEqual } from 'node:util'
import { LIMITS } from '@shared/limits'
import { byId, definedFields } from '@shared/records'
import { refusal } from '@shared/refusal'
import { awayDaysOf, withAwayDays } from '@shared/roster/availability'
import { PERSON_DEFAULTS, type NewPerson, type Person, type PersonChange } from '@shared/roster/people'
import type { Database } from '../store/store'
import { auditor } from './audit'
import { catalogueCheck } from './catalogue'
import { checkCrews, removeLeaders } from './crews'

interface PersonRow extends Omit<Person, 'tasks' | 'available' | 'absences' | 'weekly'> {
  tasks: string | null
  available: number
  absences: string
  weekly: string
}

const SELECT = `
  SELECT id, name, base, crew, phone, email, weight,
         iif(any_task, NULL, (SELECT json_group_array(task ORDER BY position)
                              FROM allowed_tasks JOIN tasks ON tasks.id = task WHERE person = people.id)) AS tasks,
         available, NULL AS awayFrom, NULL AS awayUntil, notes, retired_on AS retiredOn,
         absences, weekly, max_hours AS maxHours
  FROM people`

function personOf(row: PersonRow): Person {
  const absences = JSON.parse(row.absences) as Person['absences']
  return {
    ...row,
    ...awayDaysOf(absences),
    absences,
    weekly: JSON.parse(row.weekly) as Person['weekly'],
    tasks: row.tasks === null ? null : (JSON.parse(row.tasks) as string[]),
    available: row.available === 1
  }
}

/** Everyone, the retired too, sorted by id. */
export function listPeople(db: Database): Person[] {
  return db.prepare<[], PersonRow>(`${SELECT} ORDER BY id`).all().map(personOf)
}

export function listIds(db: Database): string[] {
  return db.prepare<[], string>('SELECT id FROM people ORDER BY id').pluck().all()
}

export function findPerson(db: Database, id: string): Person | null {
  const row = db.prepare<[string], PersonRow>(`${SELECT} WHERE id = ?`).get(id)
  return row ? personOf(row) : null
}

/** Gives a look-up by id that refuses someone who is not on the roster. */
export function personReader(db: Database): (id: string) => Person {
  const select = db.prepare<[string], PersonRow>(`${SELECT} WHERE id = ?`)
  return (id) => {
    const row = select.get(id)
    if (!row) throw refusal('roster.refused.noPerson', { id })
    return personOf(row)
  }
}

export function countPeople(db: Database): number {
  return db.prepare<[], number>('SELECT count(*) FROM people').pluck().get() ?? 0
}

function personWriter(db: Database): (person: Person) => void {
  const [checkBase, checkTask] = [catalogueCheck(db, 'bases'), catalogueCheck(db, 'tasks')]
  const checkCrew = catalogueCheck(db, 'crews')
  const upsert = db.prepare(
    `INSERT INTO people VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
       name = excluded.name, base = excluded.base, phone = excluded.phone, weight = excluded.weight,
       any_task = excluded.any_task, available = excluded.available, notes = excluded.notes, retired_on = excluded.retired_on,
       email = excluded.email, crew = excluded.crew, absences = excluded.absences, weekly = excluded.weekly,
       max_hours = excluded.max_hours`
  )
  const forbidAll = db.prepare('DELETE FROM allowed_tasks WHERE person = ?')
  const allow = db.prepare('INSERT OR IGNORE INTO allowed_tasks VALUES (?, ?)')
  return ({
    id,
    name,
    base,
    crew,
    phone,
    email,
    weight,
    tasks,
    available,
    notes,
    retiredOn,
    absences,
    weekly,
    maxHours
  }) => {
    checkBase(base)
    if (crew !== null) checkCrew(crew)
    tasks?.forEach(checkTask)
    if (absences.some(({ from, until }) => from && until && until < from))
      throw refusal('roster.refused.awayBackwards', { name, id })
    upsert.run(
      [id, name, base, phone, weight, Number(!tasks), Number(available)],
      [notes, retiredOn, email, crew, JSON.stringify(absences), JSON.stringify(weekly), maxHours]
    )
    forbidAll.run(id)
    for (const task of tasks ?? []) allow.run(id, task)
  }
}

/** A change may give the absences as a list, or one of them by its two days. A changed list wins. */
function changed(person: Person, change: PersonChange): Person {
  const after = { ...person, ...definedFields(change) }
  const absences = isDeepStrictEqual(after.absences, person.absences)
    ? withAwayDays(person.absences, after)
    : after.absences
  return { ...after, ...awayDaysOf(absences), absences }
}

/** `base` is a base's id: see `ensureBases`. Grade, practices and levels go into the ledger. Refuses an id that is taken. */
export function addPeople(db: Database, people: readonly NewPerson[], source?: string): void {
  if (countPeople(db) + people.length > LIMITS.rescuers)
    throw refusal('roster.refused.rosterFull', { limit: LIMITS.rescuers })
  const holderOf = db.prepare<[string], string>('SELECT name FROM people WHERE id = ?').pluck()
  const write = personWriter(db)
  const audit = auditor(db, source)
  for (const given of people) {
    const { id, name, base } = given
    const holder = holderOf.get(id)
    if (holder !== undefined) throw refusal('roster.refused.idTaken', { id, name: holder })
    const person = changed({ id, name, base, ...PERSON_DEFAULTS }, given)
    write(person)
    audit({ subject: 'person', subjectId: id, name, before: null, after: person })
  }
  checkCrews(
    db,
    people.map(({ crew }) => crew)
  )
}

/** Someone who moves to another base leaves their crew, unless the change names a crew or all of theirs moves too. */
function leavingCrews(db: Database, changes: readonly PersonChange[]): PersonChange[] {
  const moves = byId(changes.filter(({ base }) => base !== undefined))
  const mates = db.prepare<[string], Pick<Person, 'id' | 'base'>>(
    'SELECT id, base FROM people WHERE crew = (SELECT crew FROM people WHERE id = ?) AND retired_on IS NULL'
  )
  return changes.map((change) => {
    if (change.base === undefined || change.crew !== undefined) return change
    const crew = mates.all(change.id)
    const hasMoved = crew.some(({ id, base }) => id === change.id && base !== change.base)
    const isParted = crew.some(({ id, base }) => (moves.get(id)?.base ?? base) !== change.base)
    return hasMoved && isParted ? { ...change, crew: null } : change
  })
}

/** Returns the earlier records of those who really changed. */
export function updatePeople(db: Database, changes: readonly PersonChange[], source?: string): Person[] {
  const read = personReader(db)
  const write = personWriter(db)
  const audit = auditor(db, source)
  const edits = leavingCrews(db, changes).flatMap((change) => {
    const before = read(change.id)
    write(changed(before, change))
    const after = read(change.id)
    if (JSON.stringify(before) === JSON.stringify(after)) return []
    audit({ subject: 'person', subjectId: after.id, name: after.name, before, after })
    return [{ before, after }]
  })
  checkCrews(
    db,
    edits.map(({ after }) => after.crew)
  )
  removeLeaders(
    db,
    edits.flatMap(({ before, after }) => (before.crew === after.crew ? [] : [after.id])),
    source
  )
  return edits.map(({ before }) => before)
}

/** For people added by mistake. Anyone who still has an entry or a certificate stays, and their ids are returned. */
export function removePeople(db: Database, ids: readonly string[], source?: string): string[] {
  const hasHistory = db.prepare(
    'SELECT 1 FROM ledger WHERE person = @id UNION ALL SELECT 1 FROM certificates WHERE person = @id'
  )
  const kept = new Set(ids.filter((id) => hasHistory.get({ id })))
  const going = ids.filter((id) => !kept.has(id))
  removeLeaders(db, going, source)
  const select = db.prepare<[string], PersonRow>(`${SELECT} WHERE id = ?`)
  const remove = db.prepare('DELETE FROM people WHERE id = ?')
  const audit = auditor(db, source)
  for (const id of going) {
    const row = select.get(id)
    if (!row) continue
    remove.run(id)
    audit({ subject: 'person', subjectId: id, name: row.name, before: personOf(row), after: null })
  }
  return [...kept]
}

/** Gives a look-up of names that refuses someone who is not on the roster. */
export function nameReader(db: Database): (id: string) => string {
  const select = db.prepare<[string], string>('SELECT name FROM people WHERE id = ?').pluck()
  return (id) => {
    const name = select.get(id)
    if (name === undefined) throw refusal('roster.refused.noPerson', { id })
    return name
  }
}

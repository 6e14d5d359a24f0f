import type { Revision, RosterChanges, RosterOnDay } from '@shared/api/roster'
import { LIMITS } from '@shared/limits'
import type { Case } from '@shared/model/case'
import { byId, groupBy, own } from '@shared/records'
import type { Catalogue } from '@shared/roster/catalogue'
import { withChanges } from '@shared/api/roster-changes'
import { crewsAmong } from '@shared/roster/crews'
import { asRescuer, personOn, statusOn, type PersonOnDay } from '@shared/roster/people'
import { abilityOn, newcomer, type Ability, type Skills } from '@shared/roster/replay'
import type { Database } from '../store/store'
import { listSkills, readCatalogue } from './catalogue'
import { certificatesOf, listCertificates } from './certificates'
import { entriesByPerson, entriesOf } from './ledger'
import { findPerson, listIds, listPeople } from './people'
import { anyoneCameOrWent, changedPeople, revisionOf } from './revision'

export function replayEveryone(db: Database, day: string, skills: Skills = byId(listSkills(db))): PersonOnDay[] {
  const abilities = new Map<string, Ability>()
  for (const entries of entriesByPerson(db)) abilities.set(entries[0].person, abilityOn(entries, skills, day))
  const held = groupBy(listCertificates(db), (certificate) => certificate.person)
  return listPeople(db).map((person) =>
    personOn(person, abilities.get(person.id) ?? newcomer(), held.get(person.id) ?? [], day)
  )
}

/** Null when everyone must be read again. */
export function rosterChanges(db: Database, day: string, since: Revision): RosterChanges | null {
  const changed = changedPeople(db, since)
  if (!changed) return null
  const catalogue = readCatalogue(db)
  const skills = byId(catalogue.skills)
  const people = changed.flatMap((id) => {
    const person = findPerson(db, id)
    if (!person) return []
    const held = certificatesOf(db, id).sort((a, b) => a.id - b.id)
    return [personOn(person, abilityOn(entriesOf(db, id), skills, day), held, day)]
  })
  return { revision: revisionOf(db), catalogue, people, ...(anyoneCameOrWent(db, since) && { ids: listIds(db) }) }
}

const lastRead = new WeakMap<Database, RosterOnDay>()

/** Replays only the ledgers that have changed since this day was last asked for. The result is shared: do not change it. */
export function rosterOnDay(db: Database, day: string): RosterOnDay {
  const last = lastRead.get(db)
  const changes = last?.day === day && rosterChanges(db, day, last.revision)
  const roster = changes
    ? withChanges(last, changes)
    : { day, revision: revisionOf(db), catalogue: readCatalogue(db), people: replayEveryone(db, day) }
  lastRead.set(db, roster)
  return roster
}

/**
 * Everyone, the retired and the unavailable too (see `statusOn`), as they were at the end of `day`, sorted by id.
 * `asRescuer` turns one into a rescuer of a case.
 */
export function rosterAsOf(db: Database, day: string): PersonOnDay[] {
  return [...rosterOnDay(db, day).people]
}

export type IncidentRoster = Pick<Case, 'skills' | 'tasks' | 'bases' | 'rescuers' | 'crews'>

/** The catalogue, and those who are available on `day`, with `tasks` narrowed by the certificates valid on it. */
export function rosterForIncident(db: Database, day: string, taskIds?: readonly string[]): IncidentRoster {
  const { catalogue, people } = rosterOnDay(db, day)
  return rosterOf(
    catalogue,
    people.filter((person) => statusOn(person, day) === 'available'),
    taskIds
  )
}

/** A case holds fewer tasks than a catalogue can. It gets those of `taskIds`, or else as many of the first as fit. */
export function rosterOf(
  catalogue: Catalogue,
  available: readonly PersonOnDay[],
  taskIds?: readonly string[]
): IncidentRoster {
  const tasks = catalogue.tasks.filter(({ id }) => taskIds?.includes(id) ?? true).slice(0, LIMITS.tasks)
  const skills = catalogue.skills.filter(
    ({ id }) => tasks.length === catalogue.tasks.length || tasks.some(({ standards }) => own(standards, id))
  )
  const { crews, crewOf } = crewsAmong(available, catalogue.crews)
  return {
    skills: skills.map(({ id, name, difficulty, costPerHour, teachFrom }) => ({
      id,
      name,
      difficulty,
      costPerHour,
      ...(teachFrom && { teachFrom })
    })),
    tasks: tasks.map(({ id, name, standards, urgency }) => ({ id, name, standards, ...(urgency && { urgency }) })),
    bases: catalogue.bases,
    rescuers: available.map((person) => asRescuer(person, skills, tasks, crewOf.get(person.id))),
    ...(crews.length > 0 && { crews })
  }
}

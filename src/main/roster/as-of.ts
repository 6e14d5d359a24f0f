import type { Revision, RosterChanges, RosterOnDay } from '@shared/api/roster'
import type { Case } from '@shared/model/case'
import { byId, groupBy } from '@shared/records'
import { withChanges } from '@shared/roster/changes'
import { asRescuer, personOn, statusOn, type PersonOnDay } from '@shared/roster/people'
import { abilityOn, newcomer, type Ability } from '@shared/roster/replay'
import type { Database } from '../store/store'
import { listSkills, readCatalogue } from './catalogue'
import { certificatesOf, listCertificates } from './certificates'
import { entriesByPerson, entriesOf } from './ledger'
import { findPerson, listIds, listPeople } from './people'
import { anyoneCameOrWent, changedPeople, revisionOf } from './revision'

function replayEveryone(db: Database, day: string): PersonOnDay[] {
  const skills = byId(listSkills(db))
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

/** The catalogue, and those who are available on `day`, with `tasks` narrowed by the certificates valid on it. */
export function rosterForIncident(db: Database, day: string): Pick<Case, 'skills' | 'tasks' | 'bases' | 'rescuers'> {
  const { skills, tasks, bases } = readCatalogue(db)
  const rescuers = rosterAsOf(db, day)
    .filter((person) => statusOn(person, day) === 'available')
    .map((person) => asRescuer(person, skills, tasks))
  return { skills, tasks: tasks.map(({ id, name, standards }) => ({ id, name, standards })), bases, rescuers }
}

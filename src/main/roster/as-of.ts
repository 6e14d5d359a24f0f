import type { Case } from '@shared/model/case'
import { byId, groupBy } from '@shared/records'
import { asRescuer, personOn, statusOn, type PersonOnDay } from '@shared/roster/people'
import { abilityOn, newcomer, type Ability } from '@shared/roster/replay'
import type { Database } from '../store/store'
import { listSkills, readCatalogue } from './catalogue'
import { listCertificates } from './certificates'
import { entriesByPerson } from './ledger'
import { listPeople } from './people'

/**
 * Everyone, the retired and the unavailable too (see `statusOn`), as they were at the end of `day`, sorted by id.
 * `asRescuer` turns one into a rescuer of a case.
 */
export function rosterAsOf(db: Database, day: string): PersonOnDay[] {
  const skills = byId(listSkills(db))
  const abilities = new Map<string, Ability>()
  for (const entries of entriesByPerson(db)) abilities.set(entries[0].person, abilityOn(entries, skills, day))
  const held = groupBy(listCertificates(db), (certificate) => certificate.person)
  return listPeople(db).map((person) =>
    personOn(person, abilities.get(person.id) ?? newcomer(), held.get(person.id) ?? [], day)
  )
}

/** The catalogue, and those who are available on `day`, with `tasks` narrowed by the certificates valid on it. */
export function rosterForIncident(db: Database, day: string): Pick<Case, 'skills' | 'tasks' | 'bases' | 'rescuers'> {
  const { skills, tasks, bases } = readCatalogue(db)
  const rescuers = rosterAsOf(db, day)
    .filter((person) => statusOn(person, day) === 'available')
    .map((person) => asRescuer(person, skills, tasks))
  return { skills, tasks: tasks.map(({ id, name, standards }) => ({ id, name, standards })), bases, rescuers }
}

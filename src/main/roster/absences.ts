import { isDeepStrictEqual } from 'node:util'
import type { RosterAbsence } from '@shared/roster/availability'
import type { Database } from '../store/store'
import { personReader, updatePeople } from './people'

/** Refuses someone who is not on the roster. An absence that they already have is not added twice. */
export function addAbsence(db: Database, person: string, absence: RosterAbsence, source?: string): void {
  const { absences } = personReader(db)(person)
  if (absences.some((known) => isDeepStrictEqual(known, absence))) return
  updatePeople(db, [{ id: person, absences: [...absences, absence] }], source)
}

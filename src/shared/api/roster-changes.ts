import type { RosterChanges, RosterOnDay } from './roster'
import { byId, known } from '../records'

/** Returns the same object if nothing has changed, so that screens do not recompute. */
export function withChanges(roster: RosterOnDay, { revision, catalogue, people, ids }: RosterChanges): RosterOnDay {
  if (revision.record === roster.revision.record) return roster
  const changed = byId(people)
  let updated = roster.people.map((person) => changed.get(person.id) ?? person)
  if (ids) {
    const everyone = byId([...updated, ...people])
    updated = ids.map((id) => known(everyone, id))
  }
  return { day: roster.day, revision, catalogue, people: updated }
}

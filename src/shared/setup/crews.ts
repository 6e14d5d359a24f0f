import type { Case, Crew, Rescuer } from '../model/case'
import { byId, groupBy } from '../records'
import { formatNumber } from '../text/format'
import { message, type Message } from '../text/message'
import { nameOf } from '../text/names'
import { without, withValue } from './paths'

/** From this long, it is worth asking whether a crew should leave without the member whom it waits for. */
export const LONG_WAIT_HOURS = 2

export function crewWait(crew: Crew, member: Rescuer, hours: number): Message {
  return message('warnings.crewWait', {
    crew: nameOf(crew),
    member: nameOf(member),
    hours: formatNumber(hours, 1)
  })
}

/** By crew id, in the order of the case. Those in no crew are under undefined. */
export function membersByCrew({ rescuers }: Pick<Case, 'rescuers'>): Map<string | undefined, Rescuer[]> {
  return groupBy(rescuers, ({ crew }) => crew)
}

function withoutLonePins<C extends Case>(theCase: C): C {
  const crewTasks = byId(theCase.tasks.filter(({ roles }) => roles))
  if (crewTasks.size === 0 || !theCase.pins) return theCase
  const people = byId(theCase.rescuers)
  const pins = theCase.pins.filter(({ rescuer, task }) => !crewTasks.has(task) || people.get(rescuer)?.crew)
  return { ...theCase, pins }
}

/**
 * Restores the rules of crews after people have changed. A crew is at the base of most of its members, and the others
 * leave it. A crew with no members goes, and so does a leader who is no member, and the pin to a crew task of
 * someone who is in no crew.
 */
export function tidyCrews<C extends Case>(theCase: C): C {
  const members = membersByCrew(theCase)
  const baseOf = new Map<string | undefined, string>()
  const crews = (theCase.crews ?? []).flatMap((crew) => {
    const [most] = [...groupBy(members.get(crew.id) ?? [], ({ base }) => base).values()].sort(
      (a, b) => b.length - a.length
    )
    if (!most) return []
    baseOf.set(crew.id, most[0].base)
    return most.some(({ id }) => id === crew.leader) ? crew : without(crew, 'leader')
  })
  const rescuers = theCase.rescuers.map((person) =>
    baseOf.get(person.crew) === person.base ? person : without(person, 'crew')
  )
  return withValue(withoutLonePins({ ...theCase, rescuers }), ['crews'], crews.length ? crews : undefined)
}

/** Someone who is taken out of a crew is still away when it is. */
function takenOutOf({ away }: Crew, member: Rescuer): Rescuer {
  const person = without(member, 'crew')
  return away?.length ? { ...person, away: [...(person.away ?? []), ...away] } : person
}

/** Forms a crew, or changes one. Members who are left out travel as individuals. */
export function withCrew<C extends Case>(theCase: C, crew: Crew, members: ReadonlySet<string>): C {
  const rescuers = theCase.rescuers.map((person) => {
    if (members.has(person.id)) return person.crew === crew.id ? person : { ...person, crew: crew.id }
    return person.crew === crew.id ? takenOutOf(crew, person) : person
  })
  return tidyCrews({ ...theCase, rescuers, crews: [...byId([...(theCase.crews ?? []), crew]).values()] })
}

/** The members of these crews, or else of all crews, travel as individuals. */
export function withCrewsSplit<C extends Case>(theCase: C, ids?: readonly string[]): C {
  const split = byId(theCase.crews?.filter(({ id }) => !ids || ids.includes(id)) ?? [])
  const rescuers = theCase.rescuers.map((person) => {
    const crew = split.get(person.crew ?? '')
    return crew ? takenOutOf(crew, person) : person
  })
  return tidyCrews({ ...theCase, rescuers, crews: theCase.crews?.filter(({ id }) => !split.has(id)) })
}

import type { Joiners } from '@shared/api/tracking'
import type { Case, Rescuer } from '@shared/model/case'
import { byId, groupBy } from '@shared/records'
import { nameById, nameOf } from '@shared/text/names'
import { folded } from '@shared/text/search'

/** A later party's base is named as "Westmere (2)", and is the same place. */
export const placeOf = (baseName: string): string => folded(baseName.replace(/ \(\d+\)$/, ''))

const digitsOf = ({ phone = '' }: Rescuer): string => phone.replace(/\D/g, '')

/**
 * Maps each joiner whom the incident has already to that person. IDs cannot tell, since a sheet gets new ones each time
 * it is read. Namesakes are told apart by their phone numbers, or failing those by where they come from.
 */
export function joinedBefore(theCase: Case, joiners: Pick<Joiners, 'rescuers' | 'bases'>): Map<Rescuer, Rescuer> {
  const bases = byId([...theCase.bases, ...joiners.bases])
  const from = ({ base }: Rescuer): string => placeOf(nameById(bases, base))
  const isSame = (a: Rescuer, b: Rescuer): boolean =>
    digitsOf(a) && digitsOf(b) ? digitsOf(a) === digitsOf(b) : from(a) === from(b)
  const byName = groupBy(theCase.rescuers, (person) => folded(nameOf(person)))
  return new Map(
    joiners.rescuers.flatMap((joiner) => {
      const known = byName.get(folded(nameOf(joiner)))?.find((person) => isSame(person, joiner))
      return known ? [[joiner, known] as const] : []
    })
  )
}

/** Leaves out whoever the incident has already, and the bases and crews that only they needed. */
export function newcomersOf(theCase: Case, joiners: Joiners): Joiners {
  const known = joinedBefore(theCase, joiners)
  const rescuers = joiners.rescuers.filter((person) => !known.has(person))
  const people = byId(rescuers)
  const [bases, crews] = [new Set(rescuers.map(({ base }) => base)), new Set(rescuers.map(({ crew }) => crew))]
  return {
    rescuers,
    bases: joiners.bases.filter(({ id }) => bases.has(id)),
    crews: joiners.crews
      .filter(({ id }) => crews.has(id))
      .map(({ leader, ...crew }) => (leader && people.has(leader) ? { ...crew, leader } : crew))
  }
}

import type { Case, Rescuer } from '../model/case'
import { byClock } from '../model/periods'
import { idMaker } from '../setup/names'
import { folded } from '../text/search'

export interface TypedJoiners {
  base: string
  /** Empty for individuals. */
  crew: string
  vehicle: string
  /** One person on each line, with an optional phone number after a comma or a tab. */
  names: string
  tasks: string[]
}

/** For mutual aid. It keeps their IDs apart from any that the roster has, or gets later. */
export const JOINED_PREFIX = 'AID-'

const PHONE_AT_END = /[,，;；\t]\s*([+(\d][\d\s()./-]{2,})$/

/**
 * People entered by hand. Each just meets the standards of the ticked tasks, and may take no other.
 * With no task ticked they are untrained, and may be taught any.
 */
export function typedJoiners(
  theCase: Case,
  usedIds: readonly string[],
  typed: TypedJoiners
): Required<Pick<Case, 'rescuers' | 'bases' | 'crews'>> {
  const newId = idMaker([
    ...usedIds,
    ...[...theCase.rescuers, ...theCase.bases, ...(theCase.crews ?? [])].map(({ id }) => id)
  ])
  const known = theCase.bases.find(({ name }) => folded(name) === folded(typed.base))
  const base = known ?? { id: newId(`${JOINED_PREFIX}B`), name: typed.base.trim() }
  const crew = typed.crew.trim() && byClock(theCase) ? newId(`${JOINED_PREFIX}C`) : undefined
  const levels = new Map<string, number>()
  for (const { standards } of theCase.tasks.filter(({ id }) => typed.tasks.includes(id))) {
    for (const [skill, level] of Object.entries(standards)) levels.set(skill, Math.max(level, levels.get(skill) ?? 0))
  }
  const lines = typed.names.split('\n').flatMap((line) => line.trim() || [])
  const rescuers = lines.map((line): Rescuer => ({
    id: newId(JOINED_PREFIX),
    name: line.replace(PHONE_AT_END, '').trim(),
    phone: PHONE_AT_END.exec(line)?.[1],
    base: base.id,
    grade: 1,
    practices: 0,
    levels: Object.fromEntries(levels),
    tasks: typed.tasks.length ? [...typed.tasks] : undefined,
    crew
  }))
  const vehicle = typed.vehicle.trim() || undefined
  return {
    rescuers,
    bases: known ? [] : [base],
    crews: crew ? [{ id: crew, name: typed.crew.trim(), leader: rescuers[0].id, vehicle }] : []
  }
}

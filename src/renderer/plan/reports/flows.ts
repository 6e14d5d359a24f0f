import type { Assignment } from '@shared/model/plan'
import { compoundKey, groupBy } from '@shared/records'

export interface Flow {
  /** A base, or a site of the scenario before. */
  origin: string
  site: string
  people: number
}

/** The largest first. */
export function flowsOf(assignments: readonly Assignment[]): Flow[] {
  return [...groupBy(assignments, ({ origin, site }) => compoundKey(origin, site)).values()]
    .map((moves) => ({ origin: moves[0].origin, site: moves[0].site, people: moves.length }))
    .sort((a, b) => b.people - a.people)
}

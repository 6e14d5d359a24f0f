import { compoundKey, groupBy } from '../records'
import type { ScoredAssignment, ScoredMove } from './move'

/** Rule 7: people who go from one origin to one site together. A crew is a group of its own. */
export interface TravelGroup<Member extends ScoredMove = ScoredAssignment> {
  scenario: string
  origin: string
  site: string
  crew: string | undefined
  day: number
  members: Member[]
  /** Hours from the scenario's start: working hours under day timing, where the group waits for its last learner. */
  departureHours: number
  arrivalHours: number
  /** Moments, under clock timing. */
  departure: number | undefined
  arrival: number | undefined
}

/** Earliest arrival first; a stable sort by scenario on top of it gives the order of events. */
export function travelGroups<Member extends ScoredMove>(moves: readonly Member[]): TravelGroup<Member>[] {
  const groups = groupBy(moves, ({ origin, site, day, departure, crew }) =>
    compoundKey(origin, site, departure ?? day, crew ?? null)
  )
  return [...groups.values()]
    .map((members) => {
      const last = members.reduce((latest, member) => (member.delayHours > latest.delayHours ? member : latest))
      const { scenario, origin, site, crew, day, delayHours, departure, arrival } = last
      const departureHours = departure === undefined ? last.trainingHours : delayHours - last.travelHours
      return {
        scenario,
        origin,
        site,
        crew,
        day,
        members,
        departureHours,
        arrivalHours: delayHours,
        departure,
        arrival
      }
    })
    .sort((a, b) => a.arrivalHours - b.arrivalHours)
}

/** Someone who serves on at the same place in the next scenario neither leaves nor arrives. */
export function staysPut({ redispatched, travelHours }: Pick<ScoredMove, 'redispatched' | 'travelHours'>): boolean {
  return redispatched && travelHours === 0
}

import { compoundKey, groupBy } from '../records'
import type { ScoredAssignment } from './tour'

/** Rule 7: people who go from one origin to one site and respond on the same day. */
export interface TravelGroup {
  scenario: string
  origin: string
  site: string
  day: number
  members: ScoredAssignment[]
  /** Working hours from the scenario's start until the last member is trained. */
  departureHours: number
  arrivalHours: number
}

/** Earliest arrival first; a stable sort by scenario on top of it gives the order of events. */
export function travelGroups(assignments: readonly ScoredAssignment[]): TravelGroup[] {
  const groups = groupBy(assignments, ({ origin, site, day }) => compoundKey(origin, site, day))
  return [...groups.values()]
    .map((members) => {
      const { scenario, origin, site, day, travelHours } = members[0]
      const departureHours = members.reduce((latest, member) => Math.max(latest, member.trainingHours), 0)
      return { scenario, origin, site, day, members, departureHours, arrivalHours: departureHours + travelHours }
    })
    .sort((a, b) => a.arrivalHours - b.arrivalHours)
}

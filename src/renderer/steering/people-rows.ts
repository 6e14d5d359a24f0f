import type { Rescuer } from '@shared/model/case'
import type { Clock } from '@shared/model/clock'
import { travelGroups } from '@shared/model/groups'
import { placeName } from '@shared/model/problem'
import type { ScoredAssignment } from '@shared/model/tour'
import { compoundKey } from '@shared/records'
import { takesPart } from '@shared/setup/reach'
import { isPinned, postOf, type Board } from '@shared/steering/board'
import { nameOf } from '@shared/text/names'

/** One assignment, or one person who has none. */
export interface PersonRow {
  key: string
  rescuer: Rescuer
  held?: ScoredAssignment
  /** Has no post, and can take part in no scenario. */
  away?: boolean
  pinned: boolean
  origin: string
  scenario?: string
  site?: string
  task?: string
  /** Of the group that they travel with, in epoch milliseconds. */
  departure?: number
  arrival?: number
}

export function personRows(board: Board, clock: Clock): PersonRow[] {
  const { problem } = board
  const times = new Map<ScoredAssignment, Pick<PersonRow, 'departure' | 'arrival'>>()
  for (const { members, departureHours, arrivalHours } of travelGroups(board.score.assignments)) {
    const { scenarioIndex } = postOf(board, members[0]).site
    const moments = {
      departure: clock.momentOf(scenarioIndex, departureHours),
      arrival: clock.momentOf(scenarioIndex, arrivalHours)
    }
    for (const member of members) times.set(member, moments)
  }
  return problem.case.rescuers.flatMap((rescuer): PersonRow[] => {
    const tour = board.tours.get(rescuer.id)
    if (!tour) {
      const away = !takesPart(rescuer, problem.case.scenarios)
      return [{ key: compoundKey(rescuer.id), rescuer, away, pinned: false, origin: placeName(problem, rescuer.base) }]
    }
    return tour.map((held) => {
      const { site, task } = postOf(board, held)
      return {
        key: compoundKey(rescuer.id, held.scenario),
        rescuer,
        held,
        pinned: isPinned(board, held),
        origin: placeName(problem, held.origin),
        scenario: nameOf(site.scenario),
        site: nameOf(site),
        task: nameOf(task),
        ...times.get(held)
      }
    })
  })
}

import type { Rescuer } from '@shared/model/case'
import type { Clock } from '@shared/model/clock'
import { crewOf } from '@shared/model/crews'
import { placeName } from '@shared/model/problem'
import { isPost, type ScoredAssignment } from '@shared/model/move'
import { compoundKey, groupBy } from '@shared/records'
import { postingsOf, type PlanLine } from '@shared/reports/postings'
import { isEverFree } from '@shared/setup/reach'
import { isPinned, type Board } from '@shared/steering/board'
import { nameById, nameOf } from '@shared/text/names'

/** One person at one site, planned or under way, or one person who goes nowhere. */
export interface PersonRow {
  key: string
  rescuer: Rescuer
  posting?: PlanLine
  /** The post that the plan gives them. A spare has none, and neither has a post that is under way. */
  held?: ScoredAssignment
  /** Goes nowhere, and can take part in no scenario. */
  away?: boolean
  pinned: boolean
  crew?: string
  origin: string
  scenario?: string
  site?: string
  task?: string
  /** Their post is a crew task, and so is changed for the whole crew or not at all. */
  inCrewTask?: boolean
  role?: string
}

/** Those who are sent come first. */
export function personRows(board: Board, clock: Clock): PersonRow[] {
  const { problem } = board
  const postings = groupBy(postingsOf(problem, board.score.moves, clock), ({ rescuer }) => rescuer)
  const people = [...problem.case.rescuers].sort((a, b) => Number(postings.has(b.id)) - Number(postings.has(a.id)))
  return people.flatMap((rescuer): PersonRow[] => {
    const theirCrew = crewOf(problem, rescuer)
    const person = { rescuer, crew: theirCrew && nameOf(theirCrew) }
    const tour = postings.get(rescuer.id)
    if (!tour) {
      const away = !isEverFree(problem, rescuer)
      return [
        { ...person, key: compoundKey(rescuer.id), away, pinned: false, origin: placeName(problem, rescuer.base) }
      ]
    }
    return tour.map((posting) => {
      const { move, scenario, origin, site, task, role, left, departure } = posting
      const held = move && isPost(move) ? move : undefined
      return {
        ...person,
        key: compoundKey(rescuer.id, scenario, left ? departure : null),
        posting,
        held,
        pinned: held !== undefined && isPinned(board, held),
        origin: placeName(problem, origin),
        scenario: nameById(problem.scenarios, scenario),
        site: placeName(problem, site),
        task: task === null ? undefined : nameById(problem.tasks, task),
        inCrewTask: theirCrew !== undefined && task !== null && problem.tasks.get(task)?.roles !== undefined,
        role: role && nameById(problem.tasks, role)
      }
    })
  })
}

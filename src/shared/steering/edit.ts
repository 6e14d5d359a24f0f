import { z } from 'zod'
import { LIMITS } from '../limits'
import { idSchema, pinSchema, type Case, type Rescuer } from '../model/case'
import { moverOf, type Mover } from '../model/crews'
import { assignmentOf, follow } from '../model/follow'
import { bareAssignment, type Assignment } from '../model/plan'
import type { Problem } from '../model/problem'
import { compoundKey, groupBy, known } from '../records'
import { refusal } from '../refusal'
import { message } from '../text/message'

/** One person in one post. The scenario and the origin follow from the site and the rest of their tour. */
export interface Placement<Task extends string | null = string | null> {
  rescuer: string
  site: string
  /** Null for a spare. Edits name only posts, since a crew's spares follow from them. */
  task: Task
}

export const placementsSchema = z.array(pinSchema).max(LIMITS.listLength)
const absenceSchema = z.object({ rescuer: idSchema, scenario: idSchema })
const absencesSchema = z.array(absenceSchema).max(LIMITS.listLength)

/** Every change by hand, in one form that can be turned round: a move or a swap removes some posts and adds others. */
export const editSchema = z.object({
  remove: placementsSchema.optional(),
  add: placementsSchema.optional(),
  pin: placementsSchema.optional(),
  unpin: placementsSchema.optional(),
  absent: absencesSchema.optional(),
  present: absencesSchema.optional()
})
export type Edit = z.output<typeof editSchema>

export function inverseOf({ remove, add, pin, unpin, absent, present }: Edit): Edit {
  return { remove: add, add: remove, pin: unpin, unpin: pin, absent: present, present: absent }
}

export function placementOf<Task extends string | null>({ rescuer, site, task }: Placement<Task>): Placement<Task> {
  return { rescuer, site, task }
}

export function placementKey({ rescuer, site, task }: Placement): string {
  return compoundKey(rescuer, site, task)
}

export function placementsNotIn<T extends Placement>(placements: readonly T[], others: readonly Placement[]): T[] {
  const keys = new Set(others.map(placementKey))
  return placements.filter((placement) => !keys.has(placementKey(placement)))
}

export function changesCase({ pin, unpin, absent, present }: Edit): boolean {
  return [pin, unpin, absent, present].some((list) => list?.length)
}

function withAbsences(rescuers: Rescuer[], { absent = [], present = [] }: Edit): Rescuer[] {
  if (absent.length + present.length === 0) return rescuers
  const [away, back] = [absent, present].map((list) => groupBy(list, ({ rescuer }) => rescuer))
  return rescuers.map((rescuer) => {
    if (!away.has(rescuer.id) && !back.has(rescuer.id)) return rescuer
    const { unavailableIn, ...rest } = rescuer
    const scenarios = new Set(unavailableIn)
    for (const { scenario } of back.get(rescuer.id) ?? []) scenarios.delete(scenario)
    for (const { scenario } of away.get(rescuer.id) ?? []) scenarios.add(scenario)
    return scenarios.size ? { ...rest, unavailableIn: [...scenarios] } : rest
  })
}

/** The case with the edit's pins and absences. Its list of people is the same object unless an absence changes. */
export function editedCase<C extends Case>(theCase: C, edit: Edit): C {
  if (!changesCase(edit)) return theCase
  const pins = [...placementsNotIn(theCase.pins ?? [], edit.unpin ?? []), ...(edit.pin ?? [])]
  const distinct = new Map(pins.map((pin) => [placementKey(pin), placementOf(pin)]))
  return { ...theCase, pins: [...distinct.values()], rescuers: withAbsences(theCase.rescuers, edit) }
}

function refuseUnknownIds(problem: Problem, { add = [], pin = [], absent = [] }: Edit): void {
  const ids = { rescuer: problem.rescuers, site: problem.sites, task: problem.tasks, scenario: problem.scenarios }
  for (const named of [...add, ...pin, ...absent]) {
    for (const [kind, id] of Object.entries(named) as [keyof typeof ids, string][]) {
      if (kind in ids && !ids[kind].has(id))
        throw refusal('model.unknownId', { id, kind: message(`model.kind.${kind}`) })
    }
  }
}

/** What is left of some posts. A crew task is one post, so a crew gives it up as soon as one member does. */
export function postsLeft<T extends Placement>(
  problem: Problem,
  held: readonly T[],
  removed: readonly Placement[]
): T[] {
  const keyOf = (placement: Placement): string => {
    const { rescuer, site, task } = placement
    const crew = task !== null && problem.tasks.get(task)?.roles && problem.rescuers.get(rescuer)?.crew
    return crew ? compoundKey(crew, site) : placementKey(placement)
  }
  const gone = new Set(removed.map(keyOf))
  return held.filter((placement) => !gone.has(keyOf(placement)))
}

/** The plan after the edit, right or wrong. Each post of a changed tour starts where the one before it ends. */
export function editedAssignments(problem: Problem, assignments: readonly Assignment[], edit: Edit): Assignment[] {
  const { remove = [], add = [], absent = [], present = [] } = edit
  refuseUnknownIds(problem, edit)
  if (remove.length && placementsNotIn(remove, assignments).length) throw refusal('steering.stale')
  const moverFor = ({ rescuer }: { rescuer: string }): Mover => moverOf(problem, known(problem.rescuers, rescuer))
  const named = [...remove, ...add, ...absent, ...present].filter(({ rescuer }) => problem.rescuers.has(rescuer))
  const touched = new Set(named.map(moverFor))
  const before = assignments.filter((held) => touched.has(moverFor(held)))
  const stops = [...postsLeft(problem, before, remove), ...add].flatMap(({ rescuer, site, task }) =>
    task === null
      ? []
      : {
          rescuer: known(problem.rescuers, rescuer),
          site: known(problem.sites, site),
          task: known(problem.tasks, task)
        }
  )
  return [
    ...assignments.filter((held) => !touched.has(moverFor(held))).map(bareAssignment),
    ...[...groupBy(stops, ({ rescuer }) => moverOf(problem, rescuer))].flatMap(([mover, own]) =>
      follow(problem, mover, own, true).map(assignmentOf)
    )
  ]
}

import { compoundKey, groupBy } from '../records'
import { placementKey } from '../steering/edit'
import { STAGES, type Stage, type StageTimes } from './status'

export const DROP_REASONS = ['injured', 'ill', 'noShow', 'other'] as const
export type DropReason = (typeof DROP_REASONS)[number]

/** `held` says that someone has not begun, although their order is due. */
export const EVENT_OF_STAGE = {
  ordered: 'held',
  inTraining: 'beganTraining',
  travelling: 'setOut',
  onSite: 'arrived',
  released: 'left'
} as const satisfies Record<Stage, string>

export type EventKind =
  (typeof EVENT_OF_STAGE)[Stage] | 'called' | 'back' | 'droppedOut' | 'tookPost' | 'reinstated' | 'retracted' | 'undone'

/** One line of the duty record. It is never changed: a later event corrects or undoes it. */
export interface DutyEvent {
  /** Counts up through the whole centre. */
  id: number
  rescuer: string
  kind: EventKind
  /** Epoch milliseconds. Null if it follows from another event, and nobody saw when it happened. */
  at: number | null
  /** Null for what an earlier release stored. */
  recordedAt: number | null
  officer: string
  /** The issue that was in force. */
  issueId: number | null
  /** This and the post are null for an event that belongs to no order. */
  order: number | null
  scenario: string | null
  origin: string | null
  site: string | null
  task: string | null
  reason: DropReason | null
  supersedes: number | null
}

/** Leaves out each undo and what it undid, as if neither had been recorded. `events` are in the order of their ids. */
export function notUndone<Event extends DutyEvent>(events: readonly Event[]): Event[] {
  const undone = new Set(events.flatMap(({ kind, supersedes }) => (kind === 'undone' ? [supersedes] : [])))
  return events.filter(({ id, kind }) => kind !== 'undone' && !undone.has(id))
}

const SAYS_NO_PLACE: readonly EventKind[] = ['called', 'retracted', 'reinstated']

/** The events that tell where people are: those that nothing has corrected, retracted or undone. */
export function standingOf<Event extends DutyEvent>(events: readonly Event[]): Event[] {
  const effective = notUndone(events)
  const superseded = new Set(effective.map(({ supersedes }) => supersedes))
  return effective.filter(({ id, kind }) => !superseded.has(id) && !SAYS_NO_PLACE.includes(kind))
}

const SHOWS_TASK: readonly EventKind[] = ['tookPost', 'setOut', 'arrived', 'left']

/** Standing events by the key of their post. A spare who has taken over a post holds it before any order says so. */
export class EventsByPost {
  private readonly tasks = new Map<string, string>()
  readonly lists: Map<string, DutyEvent[]>

  constructor(standing: readonly DutyEvent[]) {
    for (const { rescuer, site, task, kind } of standing) {
      if (task !== null && SHOWS_TASK.includes(kind)) this.tasks.set(compoundKey(rescuer, site), task)
    }
    this.lists = groupBy(
      standing.filter(({ site }) => site !== null),
      (event) => this.keyOf(event)
    )
  }

  taskOf({ rescuer, site, task }: Pick<DutyEvent, 'rescuer' | 'site' | 'task'>): string | null {
    return task ?? this.tasks.get(compoundKey(rescuer, site)) ?? null
  }

  keyOf(post: Pick<DutyEvent, 'rescuer' | 'site' | 'task'>): string {
    return placementKey({ rescuer: post.rescuer, site: post.site ?? '', task: this.taskOf(post) })
  }
}

export function lastOfKind(events: readonly DutyEvent[], kind: EventKind): DutyEvent | undefined {
  return events.findLast((event) => event.kind === kind)
}

/** The furthest stage that the standing events of one post show, and the times that they give. */
export function stagesIn(events: readonly DutyEvent[]): { stage: Stage; times: StageTimes } {
  const times: StageTimes = {}
  let furthest: Stage = 'ordered'
  for (const stage of STAGES) {
    const event = lastOfKind(events, EVENT_OF_STAGE[stage])
    if (!event) continue
    furthest = stage
    if (event.at !== null) times[stage] = event.at
  }
  return { stage: furthest, times }
}

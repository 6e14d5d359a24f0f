import { z } from 'zod'
import { LIMITS } from '../limits'
import { baseSchema, crewSchema, idSchema, pinSchema, rescuerSchema } from '../model/case'
import type { Assignment } from '../model/plan'
import { previousPlanSchema } from '../model/solve-options'
import { daySchema } from '../text/day'
import type { Past } from '../steering/board'
import type { Message } from '../text/message'
import { DROP_REASONS } from '../tracking/events'
import type { Recorded, Proposal } from '../tracking/review'
import { STAGES, STATUSES, type Stage, type StageTimes } from '../tracking/status'
import { nameSchema } from '../input/name'
import { fileSchema, rowId, takes } from './command'
import type { PlanSummary } from './plans'

/** The duty record as the `tracking` commands give it. The window reads the events themselves, through `duty.record`. */
export interface Progress {
  marks: (Assignment & { stage: Stage; times?: StageTimes })[]
  /** `kept` are the scenarios whose posts they served, or are still to serve, before they leave. */
  dropOuts: { rescuer: string; kept: string[]; at?: number }[]
  finishedScenarios: string[]
}

/** Someone who holds orders that closing cancels. */
export interface StandDown {
  rescuer: string
  name: string
  phone: string
  crew?: string
  orders: number[]
  /** Of the first of those orders. */
  site: string
  departure: string
}

export interface Review extends Proposal {
  /** Names the statuses that it was proposed from. */
  basis: string
  /** The latest day that an item may have. */
  today: string
  /** Assignments in force that were never marked, and so earn nothing. */
  unmarked: number
  /** The people to call. Absent if there are none. */
  standDown?: StandDown[]
}

/** No response lasts longer. */
export const MOST_LESSON_HOURS = LIMITS.responseDays * 24

const post = pinSchema.extend({ task: idSchema.nullable() })
const posts = z.array(post).max(LIMITS.listLength)
const incident = z.object({ incidentId: rowId })
/** In epoch milliseconds, up to the year 9999. */
export const momentSchema = z
  .number()
  .int()
  .positive()
  .max(Date.UTC(9999, 11, 31))

const markRequestSchema = incident.extend({
  posts,
  status: z.enum(STATUSES),
  /**
   * Absent means the present. `printed` is the time that each order gives for that status, but never later than now.
   */
  at: z.union([momentSchema, z.literal('printed')]).optional(),
  /** For the log. */
  remark: nameSchema.optional(),
  /** Why they dropped out. */
  reason: z.enum(DROP_REASONS).optional()
})
export type MarkRequest = z.output<typeof markRequestSchema>

const restoredMarkSchema = post.extend({
  stage: z.enum(STAGES),
  times: z.partialRecord(z.enum(STAGES), momentSchema).optional()
})
export type RestoredMark = z.output<typeof restoredMarkSchema>

/** People from elsewhere, with those of their bases and crews that the incident does not have yet. */
const joinersSchema = z.object({
  rescuers: z.array(rescuerSchema).min(1).max(LIMITS.rescuers),
  bases: z.array(baseSchema).max(LIMITS.bases).default([]),
  crews: z.array(crewSchema).max(LIMITS.rescuers).default([])
})
export type Joiners = z.output<typeof joinersSchema>

const joinRequestSchema = incident.extend({
  ...joinersSchema.shape,
  /** From each of their bases to every site. Without it, they take the roads that their bases have. */
  travelHours: z.number().min(0).max(LIMITS.hours).optional(),
  availableFrom: momentSchema.optional()
})
export type JoinRequest = z.output<typeof joinRequestSchema>

const closeRequestSchema = incident.extend({
  basis: z.string().max(100),
  /** Those that took place. Absent hours or days are as proposed. */
  items: z.array(
    z.object({
      key: z.string().max(LIMITS.textLength),
      day: daySchema.optional(),
      hours: z.number().min(0).max(MOST_LESSON_HOURS).optional()
    })
  )
})
export type CloseRequest = z.output<typeof closeRequestSchema>

const replanRequestSchema = incident.extend({
  changeCost: previousPlanSchema.shape.changeCost,
  keepTrainees: z.boolean().default(true)
})
export type ReplanRequest = z.output<typeof replanRequestSchema>

export const changeSchemas = {
  mark: markRequestSchema,
  correctTimes: incident.extend({ posts, times: z.partialRecord(z.enum([...STATUSES, 'back']), momentSchema) }),
  takeOver: incident.extend({ post: pinSchema }),
  reinstate: incident.extend({ rescuers: z.array(idSchema).max(LIMITS.rescuers) }),
  finishScenario: incident.extend({ scenario: idSchema, unmarkedServed: z.boolean() })
}
export type Change<Name extends keyof typeof changeSchemas> = z.output<(typeof changeSchemas)[Name]>

export const trackingCommands = {
  'tracking.progress': takes(incident).returns<Progress>(),
  /** What an edit by hand may no longer change. */
  'tracking.past': takes(incident).returns<Past>(),
  /** Apart from drop-outs, and from pins that the issued plan holds. */
  'tracking.changedSinceIssue': takes(incident).returns<PlanSummary['outOfDate']>(),
  /** The rest of each tour follows. Someone who has dropped out stays so until they are reinstated. */
  'tracking.mark': takes(changeSchemas.mark).returns<Progress>(),
  /** Changes when the posts reached their statuses. A status that a post has not reached is passed over. */
  'tracking.correctTimes': takes(changeSchemas.correctTimes).returns<Progress>(),
  /** Sets each stage and its times as given, to undo a marking. */
  'tracking.restore': takes(
    incident.extend({ marks: z.array(restoredMarkSchema).max(LIMITS.listLength) })
  ).returns<Progress>(),
  /** Gives an open post to a qualified spare who is at that site, or on the way to it. */
  'tracking.takeOver': takes(changeSchemas.takeOver).returns<Progress>(),
  /** Adds people to this incident, and not to the roster. */
  'tracking.join': takes(joinRequestSchema).returns<void>(),
  /** Reads such people from a sheet, and stores nothing. `base` is for rows that name none. */
  'tracking.readJoiners': takes(incident.extend({ file: fileSchema, base: nameSchema.optional() })).returns<
    Joiners & { notes: Message[] }
  >(),
  'tracking.reinstate': takes(changeSchemas.reinstate).returns<Progress>(),
  /** Releases those who set out and, with `unmarkedServed`, also those who were never marked as having done so. */
  'tracking.finishScenario': takes(changeSchemas.finishScenario).returns<Progress>(),
  'tracking.reopenScenario': takes(incident.extend({ scenario: idSchema })).returns<Progress>(),
  /** Answers as `plans.solve` does. */
  'tracking.replan': takes(replanRequestSchema).returns<PlanSummary | null>(),
  /** For a closed incident, the review as it was approved. */
  'tracking.review': takes(incident).returns<Review>(),
  /** Under clock timing it is refused while anyone is still out. */
  'tracking.close': takes(closeRequestSchema).returns<Recorded>()
}

import { z } from 'zod'
import { LIMITS } from '../limits'
import { idSchema } from '../model/case'
import { solveOptionsSchema } from '../model/solve-options'
import type { Variation } from '../setup/variation'
import type { Message } from '../text/message'
import { rowId, takes } from './command'

const people = z.number().min(1).max(LIMITS.rescuers).int()

const questionSchema = z.discriminatedUnion('kind', [
  z.object({
    /** Each of these is tried by itself, beside the case as it is. */
    kind: z.literal('more'),
    budget: z.number().gt(0).max(LIMITS.magnitude).optional(),
    people: z.object({ base: idSchema, count: people }).optional(),
    redispatch: z.object({ site: idSchema.nullable(), extra: people }).optional()
  }),
  z.object({ kind: z.literal('budget') }),
  z.object({ kind: z.literal('weights') }),
  z.object({ kind: z.literal('teaching') }),
  z.object({ kind: z.literal('crews') })
])
export type Question = z.output<typeof questionSchema>

export interface Figures {
  /** Both count the posts that people under way hold. */
  filled: number
  posts: number
  /** The mean, in hours from a scenario's start (working hours, under day timing). Null when no one is sent. */
  arrivalHours: number | null
  cost: number
  /** Response and vacancy penalties together. */
  penalty: number
  utility: number
  fitness: number
  gap: number | null
  shortfall: number
}

export interface StudyPoint {
  variation: Variation
  /** The variation is what the incident already has. */
  isCurrent: boolean
  /** Null where the case has no plan at all, for `reasons`. */
  figures: Figures | null
  reasons: Message[]
}

export interface Study {
  incidentId: number
  kind: Question['kind']
  /** The incident's `updatedAt` when the study began. */
  basedOn: string
  points: StudyPoint[]
  /** False while it runs, and after it was stopped. */
  complete: boolean
}

export interface WhatIfEvents {
  /** Sent again with each new point. */
  'whatIfs.study': Study
}

export const whatIfCommands = {
  /** Real solves by `exact`, of which no plan is saved. `plans.stop` ends them. */
  'whatIfs.run': takes(
    z.object({
      incidentId: rowId,
      question: questionSchema,
      options: solveOptionsSchema.pick({ gap: true, timeLimitSeconds: true }).prefault({})
    })
  ).returns<Study>(),
  /** The latest study of each kind since the app started. */
  'whatIfs.list': takes(z.object({ incidentId: rowId })).returns<Study[]>()
}

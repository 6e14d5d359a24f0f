import { z } from 'zod'
import { LIMITS } from '../limits'
import { idSchema } from './case'

export const PLAN_FORMAT = 1

export const ALGORITHMS = ['exact', 'greedy', 'pso'] as const
export type Algorithm = (typeof ALGORITHMS)[number]

export const assignmentSchema = z.object({
  rescuer: idSchema,
  scenario: idSchema,
  origin: idSchema,
  site: idSchema,
  /** Null for a spare: a crew member who goes along without a post. */
  task: idSchema.nullable()
})
export const assignmentsSchema = z.array(assignmentSchema).max(LIMITS.listLength)
export type Assignment = z.output<typeof assignmentSchema>

/** Under clock timing, with ISO times that have their offset. */
export interface TimedAssignment extends Assignment {
  departure?: string
  arrival?: string
  /** From format 3 on. */
  until?: string
}

/** Of the plan alone: posts that people under way hold are not counted. */
export interface Totals {
  responsePenalty: number
  vacancyPenalty: number
  utility: number
  cost: number
  trainingHours: number
  posts: number
  filled: number
}

export interface ScenarioTotals extends Totals {
  id: string
}

/** A plan file. Every figure in it but the bound comes from the checker. */
export interface Plan {
  format: typeof PLAN_FORMAT
  algorithm: Algorithm | 'manual'
  fitness: number
  bound: number | null
  gap: number | null
  /** People missing from the minimums of sites and tasks. */
  shortfall: number
  scenarios: ScenarioTotals[]
  assignments: TimedAssignment[]
}

export function gapOf(fitness: number, bound: number): number {
  return bound > 0 ? Math.max(0, (bound - fitness) / bound) : 0
}

export function bareAssignment({ rescuer, scenario, origin, site, task }: Assignment): Assignment {
  return { rescuer, scenario, origin, site, task }
}

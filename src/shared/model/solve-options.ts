import { z } from 'zod'
import { LIMITS } from '../limits'
import { idSchema } from './case'
import { ALGORITHMS, assignmentsSchema, type Plan } from './plan'

export const DEFAULT_GAP = 0.0001

/** The fitness that a replan gives up rather than change one issued assignment. */
export const DEFAULT_CHANGE_COST = 0.1

export const previousPlanSchema = z.object({
  /** As issued. They may name people, sites or tasks that the case no longer has. */
  assignments: assignmentsSchema,
  /** Fitness given up for each changed assignment. Absent: the solver's default. */
  changeCost: z.number().min(0).max(LIMITS.magnitude).optional(),
  /** Already under way or done: each stays exactly as it is, origin included. */
  settled: assignmentsSchema.optional(),
  /** Scenarios that are over: they hold their settled assignments and no others. */
  finishedScenarios: z.array(idSchema).max(LIMITS.scenarios).optional()
})

export const solveOptionsSchema = z.object({
  algorithm: z.enum(ALGORITHMS).default('exact'),
  gap: z.number().min(0).max(1).default(DEFAULT_GAP),
  timeLimitSeconds: z.number().gt(0).max(LIMITS.magnitude).optional(),
  seed: z.number().int().min(0).default(1),
  particles: z.number().min(1).max(LIMITS.particles).int().optional(),
  iterations: z.number().min(1).max(LIMITS.iterations).int().optional(),
  previous: previousPlanSchema.optional()
})

export type PreviousPlan = z.output<typeof previousPlanSchema>
export type SolveOptions = z.output<typeof solveOptionsSchema>
export type SolveRequest = z.input<typeof solveOptionsSchema>

/** What one more unit of each shared resource is worth, in fitness. */
export interface Prices {
  budget: number
  /** By site, then by task. */
  posts: Record<string, Record<string, number>>
  /** By site. */
  redispatch: Record<string, number>
}

export interface Solution {
  plan: Plan
  /** From `exact` alone. */
  prices?: Prices
  /** The time limit, not the algorithm, ended the search. */
  timedOut: boolean
}

export interface SolveProgress {
  /** The best valid plan so far, given only when it has improved since the last report. */
  plan?: Plan
  /** The best bound so far. */
  bound: number | null
  /** How much of the work is done, from 0 to 1, where the algorithm knows. */
  done?: number
}

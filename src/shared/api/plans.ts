import { z } from 'zod'
import type { Algorithm, Assignment, Plan, Totals } from '../model/plan'
import { solveOptionsSchema, type Prices, type SolveOptions } from '../model/solve-options'
import type { Message } from '../text/message'
import { nameSchema } from '../input/name'
import { nothing, rowId, takes } from './command'
import type { IncidentCase } from './incidents'

/** How the search for a plan came to an end. It is `settled` where Muster ended it for having ceased to improve. */
export type Ending = 'finished' | 'settled' | 'timedOut' | 'stopped' | 'solverDied' | 'edited'

export interface PlanSummary extends Omit<Plan, 'assignments' | 'format'> {
  id: number
  incidentId: number
  name: string
  totals: Totals
  /** Posts that people under way held when the plan was made. `totals` leave them out. */
  held: number
  settings: IncidentCase['settings']
  /** The same for plans that were made for one and the same case. */
  caseKey: string
  ending: Ending
  seconds: number
  /** The plan that this one was edited or replanned from. */
  parentId: number | null
  createdAt: string
  /** What has changed since the plan was made. */
  outOfDate: 'incident' | 'roster' | null
}

export interface SavedPlan extends PlanSummary {
  /** Frozen when the plan was made. */
  case: IncidentCase
  assignments: Assignment[]
  options: Omit<SolveOptions, 'previous'> | null
  prices: Prices | null
}

export interface SolveStatus {
  incidentId: number
  purpose: 'plan' | 'whatIf'
  algorithm: Algorithm
  /** Which solve of a series this is, from 1. */
  step: number
  steps: number
  stage: 'searching' | 'checking' | 'saving'
  /** Epoch milliseconds. */
  startedAt: number
  best: { fitness: number; filled: number; posts: number } | null
  bound: number | null
  gap: number | null
  /** From 0 to 1, where the algorithm knows. */
  done: number | null
}

export interface PlanEvents {
  /** Null when the solver is free again. */
  'plans.solving': SolveStatus | null
  'plans.saved': PlanSummary
  /** For a window that has reloaded, and so no longer waits for the command's own answer. */
  'plans.solveFailed': Message[]
}

const solveRequest = z.object({
  incidentId: rowId,
  options: solveOptionsSchema.omit({ previous: true }).prefault({})
})

export const planCommands = {
  /** Newest first. */
  'plans.list': takes(z.object({ incidentId: rowId })).returns<PlanSummary[]>(),
  'plans.get': takes(z.object({ planId: rowId })).returns<SavedPlan>(),
  'plans.rename': takes(z.object({ planId: rowId, name: nameSchema })).returns<PlanSummary>(),
  'plans.delete': takes(z.object({ planId: rowId })).returns<void>(),
  /** Answers when the solve is over: with null if it was stopped before there was a plan. */
  'plans.solve': takes(solveRequest).returns<PlanSummary | null>(),
  /** Solves a settled plan's own case again, to the end. The plan that it saves is never worse than that one. */
  'plans.searchOn': takes(z.object({ planId: rowId })).returns<PlanSummary | null>(),
  /** Every algorithm in turn, on one frozen case. */
  'plans.solveAll': takes(solveRequest).returns<PlanSummary[]>(),
  'plans.stop': takes(nothing).returns<void>(),
  'plans.status': takes(nothing).returns<SolveStatus | null>()
}

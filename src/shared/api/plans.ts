import { z } from 'zod'
import type { Assignment, Plan, Totals } from '../model/plan'
import type { Prices, SolveOptions } from '../model/solve-options'
import { rowId, takes } from './command'
import type { IncidentCase } from './incidents'

/** How the search for a plan came to an end. */
export type Ending = 'finished' | 'timedOut' | 'stopped' | 'edited'

export interface PlanSummary extends Omit<Plan, 'assignments' | 'format'> {
  id: number
  incidentId: number
  name: string
  totals: Totals
  settings: IncidentCase['settings']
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

export const planCommands = {
  /** Newest first. */
  'plans.list': takes(z.object({ incidentId: rowId })).returns<PlanSummary[]>(),
  'plans.get': takes(z.object({ planId: rowId })).returns<SavedPlan>()
}

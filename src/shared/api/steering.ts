import { z } from 'zod'
import { editSchema, placementsSchema } from '../steering/edit'
import { rowId, takes } from './command'
import type { PlanSummary } from './plans'

export const steeringCommands = {
  /** Returns the plan that now holds the result. An undo may bring back a shortfall that an edit had made smaller. */
  'steering.edit': takes(
    z.object({ planId: rowId, edit: editSchema, undo: z.boolean().default(false) })
  ).returns<PlanSummary>(),
  /** For pins that no plan holds. */
  'steering.unpin': takes(z.object({ incidentId: rowId, pins: placementsSchema })).returns<void>()
}

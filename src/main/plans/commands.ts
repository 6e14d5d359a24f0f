import type { planCommands } from '@shared/api/plans'
import { reading, writing, type Handlers } from '../context'
import { deletePlan, getPlan, listPlans, renamePlan } from './plans'
import { solveStatus, stopSolve } from './session'
import { searchOn, solvePlan, solveWithEveryAlgorithm } from './solving'

export const planHandlers: Handlers<typeof planCommands> = {
  'plans.list': reading((db, { incidentId }) => listPlans(db, incidentId)),
  'plans.get': reading((db, { planId }) => getPlan(db, planId)),
  'plans.rename': writing((db, { planId, name }) => renamePlan(db, planId, name)),
  'plans.delete': writing((db, { planId }) => deletePlan(db, planId)),
  'plans.solve': (request, context) => solvePlan(context, request),
  'plans.searchOn': ({ planId }, context) => searchOn(context, planId),
  'plans.solveAll': (request, context) => solveWithEveryAlgorithm(context, request),
  'plans.stop': (_, context) => stopSolve(context),
  'plans.status': (_, context) => solveStatus(context)
}

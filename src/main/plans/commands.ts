import type { planCommands } from '@shared/api/plans'
import { reading, type Handlers } from '../context'
import { getPlan, listPlans } from './plans'

export const planHandlers: Handlers<typeof planCommands> = {
  'plans.list': reading((db, { incidentId }) => listPlans(db, incidentId)),
  'plans.get': reading((db, { planId }) => getPlan(db, planId))
}

import type { orderCommands } from '@shared/api/orders'
import { reading, type Handlers } from '../context'
import { exportPlan } from './exporting'
import { listIssues } from './issues'
import { issuePlan } from './issuing'
import { getOrderSet, listWithdrawals } from './orders'

export const orderHandlers: Handlers<typeof orderCommands> = {
  'orders.issue': issuePlan,
  'orders.exportPlan': exportPlan,
  'orders.issues': reading((db, { incidentId }) => listIssues(db, incidentId)),
  'orders.get': reading((db, { issueId }) => getOrderSet(db, issueId)),
  'orders.withdrawals': reading((db, { incidentId }) => listWithdrawals(db, incidentId))
}

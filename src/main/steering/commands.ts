import type { steeringCommands } from '@shared/api/steering'
import { writing, type Handlers } from '../context'
import { editIncident, editPlan } from './edits'

export const steeringHandlers: Handlers<typeof steeringCommands> = {
  'steering.edit': writing((db, request, { locale }) => editPlan(db, request, locale)),
  'steering.unpin': writing((db, { incidentId, pins }) => editIncident(db, incidentId, { unpin: pins }))
}

import { z } from 'zod'
import { setupSchema, type Case, type Schedule } from '../model/case'
import { fileSchema, nameSchema, nothing, rowId, takes, type SavedAs } from './command'

export const EXAMPLES = ['paper', 'earthquake', 'wildfire'] as const
export type ExampleName = (typeof EXAMPLES)[number]

export interface IncidentSummary {
  id: number
  name: string
  schedule: Schedule
  /** Its people were taken from the roster, not from a case file or an example. */
  fromRoster: boolean
  people: number
  scenarios: number
  sites: number
  plans: number
  updatedAt: string
  closedAt: string | null
}

/** A stored case is always valid, and always has a schedule. */
export type IncidentCase = Case & { schedule: Schedule }

export interface Incident extends IncidentSummary {
  case: IncidentCase
}

const incident = z.object({ incidentId: rowId })

export const incidentCommands = {
  'incidents.list': takes(nothing).returns<IncidentSummary[]>(),
  'incidents.get': takes(incident).returns<Incident>(),
  'incidents.createFromExample': takes(z.object({ example: z.enum(EXAMPLES) })).returns<IncidentSummary>(),
  'incidents.openFile': takes(fileSchema).returns<IncidentSummary>(),
  'incidents.saveFile': takes(incident).returns<SavedAs>(),
  'incidents.rename': takes(incident.extend({ name: nameSchema })).returns<IncidentSummary>(),
  'incidents.duplicate': takes(incident).returns<IncidentSummary>(),
  'incidents.delete': takes(incident).returns<void>(),
  'incidents.saveSetup': takes(incident.extend({ setup: setupSchema })).returns<IncidentSummary>()
}

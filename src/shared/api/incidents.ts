import { z } from 'zod'
import { LIMITS } from '../limits'
import {
  idSchema,
  rescuerSchema,
  scenarioSchema,
  scheduleSchema,
  setupSchema,
  type Case,
  type Schedule
} from '../model/case'
import type { Message } from '../text/message'
import type { Named } from '../text/names'
import { nameSchema } from '../input/name'
import { fileSchema, nothing, rowId, takes, type SavedAs } from './command'

export const EXAMPLES = ['flood', 'earthquake', 'wildfire', 'paper'] as const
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

export interface RosterState {
  /** The day as of which the people were taken; null if they never came from the roster. */
  takenAsOf: string | null
  /** Why they should be taken again. */
  stale: 'start' | 'roster' | null
}

/** What taking the people from the roster did, in numbers of people. */
export interface Retaken {
  added: number
  removed: number
  changed: number
  pinsDropped: number
}

/** What a new incident would take from the roster. */
export interface RosterOffer {
  people: number
  bases: number
  crews?: number
  /** The catalogue's tasks, if it has more than an incident can hold. */
  tasksToChoose?: Named[]
}

const newIncidentSchema = z.object({
  name: nameSchema,
  schedule: scheduleSchema,
  /** Clock timing, relief alone, minimums, rest, crews and the roster's rules on teaching. Absent: the paper's model. */
  safeDefaults: z.boolean().optional(),
  /** When the first scenario ends, with `safeDefaults`. */
  firstEnd: scenarioSchema.shape.end,
  /** Chosen from `tasksToChoose`. */
  tasks: z.array(idSchema).max(LIMITS.tasks).optional()
})
export type NewIncident = z.output<typeof newIncidentSchema>

const incident = z.object({ incidentId: rowId })

export const incidentCommands = {
  'incidents.list': takes(nothing).returns<IncidentSummary[]>(),
  'incidents.get': takes(incident).returns<Incident>(),
  'incidents.rosterOn': takes(z.object({ day: z.iso.date() })).returns<RosterOffer>(),
  'incidents.create': takes(newIncidentSchema).returns<IncidentSummary>(),
  'incidents.rosterState': takes(incident).returns<RosterState>(),
  'incidents.takeRoster': takes(incident).returns<Retaken>(),
  /** What every solve does first. Says whether the incident changed. */
  'incidents.followRoster': takes(incident).returns<boolean>(),
  'incidents.switchToClock': takes(incident).returns<IncidentSummary>(),
  'incidents.usedIds': takes(incident).returns<string[]>(),
  'incidents.createFromExample': takes(z.object({ example: z.enum(EXAMPLES) })).returns<IncidentSummary>(),
  'incidents.openFile': takes(fileSchema).returns<IncidentSummary & { warnings?: Message[] }>(),
  'incidents.saveFile': takes(incident).returns<SavedAs>(),
  'incidents.rename': takes(incident.extend({ name: nameSchema })).returns<IncidentSummary>(),
  'incidents.duplicate': takes(incident).returns<IncidentSummary>(),
  'incidents.delete': takes(incident).returns<void>(),
  /** `changedPeople` replace those of the same id. */
  'incidents.saveSetup': takes(
    incident.extend({ setup: setupSchema, changedPeople: z.array(rescuerSchema).max(LIMITS.rescuers).optional() })
  ).returns<IncidentSummary>()
}

export interface IncidentEvents {
  /** The incident took changes from the roster, so a copy that a window holds is old. */
  'incidents.followedRoster': { incidentId: number }
}

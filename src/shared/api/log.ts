import { z } from 'zod'
import { LIMITS } from '../limits'
import type { LogEntry, OfficerOnDuty } from '../log/entry'
import { helpRequestSchema, type HelpRequest } from '../log/help-request'
import { nameSchema } from '../input/name'
import { nothing, rowId, takes, type SavedAs } from './command'
import { SHEET_FORMATS } from './importing'

export const OFFICER_NAME_LENGTH = 100

const incident = z.object({ incidentId: rowId })

const sentRequestSchema = incident.extend({
  number: z.string().max(LIMITS.textLength),
  requestedBy: nameSchema,
  lines: z
    .array(
      z.object({ site: nameSchema, task: nameSchema, count: z.int().positive(), by: z.int().positive().max(8e15) })
    )
    .min(1),
  /** Kept with the entry, so that the request can be printed again. */
  form: helpRequestSchema.optional()
})

export const logCommands = {
  /** Oldest first. */
  'log.entries': takes(incident).returns<LogEntry[]>(),
  /** `corrects` is the number of an earlier entry, which stays as it is. */
  'log.note': takes(incident.extend({ text: nameSchema, corrects: rowId.optional() })).returns<void>(),
  /** Records a request for help that has been printed. `by` is in epoch milliseconds. */
  'log.requestHelp': takes(sentRequestSchema).returns<void>(),
  /** The requests that were recorded with their `form`, oldest first. */
  'log.helpRequests': takes(incident).returns<HelpRequest[]>(),
  'log.export': takes(incident.extend({ format: z.enum(SHEET_FORMATS) })).returns<SavedAs>(),
  /** One officer is on duty for the whole centre. Null until someone has taken over. */
  'log.officer': takes(nothing).returns<OfficerOnDuty | null>(),
  /** Every open incident logs the handover. The note goes to the incident that is named. */
  'log.handOver': takes(
    incident.extend({
      name: nameSchema.max(OFFICER_NAME_LENGTH),
      note: z.string().trim().max(LIMITS.textLength).default('')
    })
  ).returns<OfficerOnDuty>()
}

import { z } from 'zod'
import { LIMITS } from '../limits'
import { idSchema } from '../model/case'
import { targetSchema, termsSchema, type Programme, type Target } from '../programme/programme'
import { daySchema } from '../text/day'
import { fileSchema, nothing, takes, type SavedAs } from './command'
import { sheetOptionsSchema } from './forecast'
import type { Question } from './importing'

export interface SavedProgramme {
  targets: Target[]
  /** The last one made. */
  programme: Programme | null
  /** The targets, or the roster apart from the programme's own classes, have changed since. */
  outOfDate: boolean
}

export const heldClassSchema = z.object({
  base: idSchema,
  skill: idSchema,
  day: daySchema,
  people: z.array(idSchema).min(1).max(LIMITS.rescuers),
  /** For everyone. Absent, each has the hours of their own lesson. */
  hours: z.number().gt(0).max(LIMITS.hours).optional()
})
export type HeldClass = z.output<typeof heldClassSchema>

export const programmeCommands = {
  'programme.get': takes(nothing).returns<SavedProgramme>(),
  /** Changes only the targets that it names. A target of 0 is removed. */
  'programme.setTargets': takes(z.array(targetSchema).max(LIMITS.bases * LIMITS.catalogueTasks)).returns<void>(),
  /** Reads a sheet, and sets the targets in it. */
  'programme.importTargets': takes(z.object({ file: fileSchema, options: sheetOptionsSchema })).returns<
    { targets: Target[] } | { question: Question }
  >(),
  'programme.exportTargets': takes(nothing).returns<SavedAs>(),
  'programme.make': takes(termsSchema).returns<void>(),
  'programme.recordClass': takes(heldClassSchema).returns<void>()
}

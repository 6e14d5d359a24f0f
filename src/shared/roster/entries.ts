import { z } from 'zod'
import { LIMITS } from '../limits'
import { idSchema, rescuerSchema } from '../model/case'
import { message } from '../text/message'
import { daySchema } from '../text/day'

const text = z.string().max(LIMITS.textLength).optional()
const level = z.number().min(0).max(1)
const hours = z.number().min(0).max(LIMITS.magnitude)
const dated = { day: daySchema, note: text }

/** `level` is the assessed level that the training ended at. */
export const trainingSchema = z.object({
  ...dated,
  kind: z.literal('training'),
  skill: idSchema,
  hours,
  level: level.optional(),
  course: text
})

/** What happened, and on which day. */
export const factSchema = z.discriminatedUnion('kind', [
  /** Sets the grade, the number of practices or both, as a roster states them at the start of the day. */
  z
    .object({
      ...dated,
      kind: z.literal('standing'),
      grade: rescuerSchema.shape.grade.optional(),
      practices: rescuerSchema.shape.practices.optional()
    })
    .refine(({ grade, practices }) => (grade ?? practices) !== undefined, {
      params: { cause: message('roster.refused.emptyStanding') }
    }),
  /** A level as a roster states it: an assessment at the start of the day, before that day's training. */
  z.object({ ...dated, kind: z.literal('startingLevel'), skill: idSchema, level }),
  trainingSchema,
  z.object({ ...dated, kind: z.literal('assessment'), skill: idSchema, level, course: text }),
  /** `hours` are those served, and `skills` those that the task used. A spare who held no post gains 0 `practices`. */
  z.object({
    ...dated,
    kind: z.literal('deployment'),
    hours: hours.optional(),
    practices: z.literal(0).optional(),
    skills: z.array(idSchema).max(LIMITS.skills).optional()
  })
])

export type Fact = z.output<typeof factSchema>
export type EntryKind = Fact['kind']

/** `source` says what made the entry, as `import:7` or `incident:3`. One made by hand has none. */
export type NewEntry = Fact & { person: string; source?: string }
export type Entry = NewEntry & { id: number }

/** Any fact, for code that treats all kinds alike. */
export interface FactFields {
  kind: EntryKind
  day: string
  skill?: string
  skills?: string[]
  hours?: number
  level?: number
  grade?: number
  practices?: number
  course?: string
  note?: string
}

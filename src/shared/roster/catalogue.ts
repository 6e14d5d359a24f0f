import { z } from 'zod'
import { nameSchema } from '../input/name'
import { LIMITS } from '../limits'
import { baseSchema, idSchema, skillSchema, taskSchema, type Base } from '../model/case'
import type { Named } from '../text/names'
import { DEFAULT_KEPT_SHARE } from './fading'

const named = { name: nameSchema }
const fraction = z.number().min(0).max(1)

/** A hundred years. */
export const LONGEST_HALF_LIFE_DAYS = 36_500

export const catalogueSkillSchema = skillSchema.extend({
  ...named,
  /** Without one, the skill never fades. */
  halfLifeDays: z.number().gt(0).max(LONGEST_HALF_LIFE_DAYS).nullish(),
  /** The share of a person's peak level that never fades. */
  keptShare: fraction.nullish()
})
export const catalogueBaseSchema = baseSchema.extend(named)
export const certificateKindSchema = z.object({ id: idSchema, ...named })
export const catalogueTaskSchema = taskSchema.extend({
  ...named,
  /** The kind of certificate that the task requires. */
  certificate: idSchema.nullable().default(null)
})
/** People name their crew in `Person.crew`. `vehicle` may also be a call sign. */
export const catalogueCrewSchema = z.object({
  id: idSchema,
  ...named,
  leader: idSchema.nullable().default(null),
  vehicle: z.string().trim().max(LIMITS.textLength).default('')
})

export type CatalogueSkill = z.output<typeof catalogueSkillSchema>
export type CertificateKind = z.output<typeof certificateKindSchema>
export type CatalogueTask = z.output<typeof catalogueTaskSchema>
export type CatalogueCrew = z.output<typeof catalogueCrewSchema>

export interface Catalogue {
  skills: CatalogueSkill[]
  tasks: CatalogueTask[]
  bases: Base[]
  certificateKinds: CertificateKind[]
  crews: CatalogueCrew[]
}

export const CATALOGUE_LISTS = ['skills', 'tasks', 'bases', 'certificateKinds', 'crews'] as const
export type CatalogueList = keyof Catalogue

export const catalogueItemSchema = z.discriminatedUnion('list', [
  /** With `taskStandard`, a new skill brings a task of the same name. */
  z.object({ list: z.literal('skills'), item: catalogueSkillSchema, taskStandard: z.number().gt(0).lt(1).optional() }),
  z.object({ list: z.literal('tasks'), item: catalogueTaskSchema }),
  z.object({ list: z.literal('bases'), item: catalogueBaseSchema }),
  z.object({ list: z.literal('certificateKinds'), item: certificateKindSchema }),
  z.object({ list: z.literal('crews'), item: catalogueCrewSchema })
])

/** Whether people's levels are worked out differently under the two versions of a skill. */
export function changesLevels(before: CatalogueSkill, after: CatalogueSkill): boolean {
  const curve = ({ difficulty, halfLifeDays, keptShare }: CatalogueSkill): string =>
    String([difficulty, halfLifeDays, halfLifeDays && (keptShare ?? DEFAULT_KEPT_SHARE)])
  return curve(before) !== curve(after)
}

/** The id stands in for something that has since been deleted. */
export function nameIn(items: readonly Named[], id: string): string {
  return items.find((item) => item.id === id)?.name ?? id
}

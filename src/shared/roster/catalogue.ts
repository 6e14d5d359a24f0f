import { z } from 'zod'
import { baseSchema, idSchema, skillSchema, taskSchema, type Base, type Skill } from '../model/case'
import { nameSchema } from '../api/command'
import type { Named } from '../text/names'

const named = { name: nameSchema }

export const catalogueSkillSchema = skillSchema.extend(named)
export const catalogueBaseSchema = baseSchema.extend(named)
export const certificateKindSchema = z.object({ id: idSchema, ...named })
/** `certificate` is the kind of certificate that the task requires. */
export const catalogueTaskSchema = taskSchema.extend({ ...named, certificate: idSchema.nullable().default(null) })

export type CertificateKind = z.output<typeof certificateKindSchema>
export type CatalogueTask = z.output<typeof catalogueTaskSchema>

export interface Catalogue {
  skills: Skill[]
  tasks: CatalogueTask[]
  bases: Base[]
  certificateKinds: CertificateKind[]
}

export const CATALOGUE_LISTS = ['skills', 'tasks', 'bases', 'certificateKinds'] as const
export type CatalogueList = keyof Catalogue

export const catalogueItemSchema = z.discriminatedUnion('list', [
  z.object({ list: z.literal('skills'), item: catalogueSkillSchema }),
  z.object({ list: z.literal('tasks'), item: catalogueTaskSchema }),
  z.object({ list: z.literal('bases'), item: catalogueBaseSchema }),
  z.object({ list: z.literal('certificateKinds'), item: certificateKindSchema })
])

/** The id stands in for something that has since been deleted. */
export function nameIn(items: readonly Named[], id: string): string {
  return items.find((item) => item.id === id)?.name ?? id
}

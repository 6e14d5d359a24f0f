import { z } from 'zod'
import { refusalOf, type Mistake } from '@shared/input/mistakes'
import { readDocument } from '../input/read-document'
import { parseOrRefuse } from '@shared/input/validate'
import { LIMITS } from '@shared/limits'
import { CASE_FORMAT, idSchema } from '@shared/model/case'
import { byId } from '@shared/records'
import { refusal } from '@shared/refusal'
import {
  catalogueBaseSchema,
  catalogueSkillSchema,
  catalogueTaskSchema,
  certificateKindSchema,
  type Catalogue
} from '@shared/roster/catalogue'
import { TEACH_FROM } from '@shared/roster/levels'
import { message } from '@shared/text/message'
import type { Database } from '../store/store'
import { readCatalogue } from './catalogue'
import { saveItems } from './catalogue-edits'

/** In the order in which they are saved, since a task names skills and a kind of certificate. */
const FILE_LISTS = ['skills', 'certificateKinds', 'tasks', 'bases'] as const
type FileList = (typeof FILE_LISTS)[number]
export type CatalogueLists = Pick<Catalogue, FileList>

/** Defaults are written out, because an import takes a missing field to mean "leave it as it is". */
export function exportedCatalogue({ skills, tasks, bases, certificateKinds }: Catalogue): CatalogueLists {
  return {
    skills: skills.map((skill) => ({ ...skill, teachFrom: skill.teachFrom ?? TEACH_FROM.anyone })),
    tasks: tasks.map((task) => ({ ...task, urgency: task.urgency ?? 1 })),
    bases,
    certificateKinds
  }
}

const listsSchema = z.object({
  skills: z.array(catalogueSkillSchema),
  tasks: z.array(catalogueTaskSchema),
  bases: z.array(catalogueBaseSchema),
  certificateKinds: z.array(certificateKindSchema)
})

// A case may leave a name empty.
const identity = { id: idSchema, name: z.string().max(LIMITS.textLength).optional() }
const { standards, certificate } = catalogueTaskSchema.shape
const withoutDefaults = { standards: standards.unwrap().optional(), certificate: certificate.unwrap().optional() }
const fileSchema = z.object({
  format: z.number().optional(),
  skills: z.array(catalogueSkillSchema.partial().extend(identity)).max(LIMITS.skills).optional(),
  tasks: z
    .array(catalogueTaskSchema.partial().extend({ ...identity, ...withoutDefaults, roles: z.unknown().optional() }))
    .max(LIMITS.catalogueTasks)
    .optional(),
  bases: z.array(catalogueBaseSchema.extend(identity)).max(LIMITS.bases).optional(),
  certificateKinds: z.array(z.object(identity)).max(LIMITS.certificateKinds).optional()
})
export type CatalogueFile = z.output<typeof fileSchema>

const isCrewTask = (item: object): boolean => 'roles' in item

export function readCatalogueFile(bytes: Uint8Array): CatalogueFile {
  const file = readDocument(bytes, () => fileSchema, CASE_FORMAT).value
  if (FILE_LISTS.every((list) => !file[list])) throw refusal('catalogue.file.noLists')
  return file
}

/** The names of a case's crew tasks. In the catalogue each would be a task that anyone is ready for, so they are left out. */
export function crewTasksIn({ tasks = [] }: CatalogueFile): string[] {
  return tasks.filter(isCrewTask).map(({ id, name }) => name || id)
}

function referenceMistakes(items: CatalogueLists, stored: Catalogue): Mistake[] {
  const unknown = (list: FileList, id: string, ...path: Mistake['path']): Mistake[] =>
    [...items[list], ...stored[list]].some((item) => item.id === id)
      ? []
      : [{ path, cause: message('roster.refused.notInCatalogue', { what: message(`roster.item.${list}`), id }) }]
  const repeats = FILE_LISTS.flatMap((list) => {
    const ids = items[list].map(({ id }) => id)
    return ids.flatMap((id, at) =>
      ids.indexOf(id) < at ? [{ path: [list, at], cause: message('catalogue.file.repeated') }] : []
    )
  })
  const references = items.tasks.flatMap((task, at) => [
    ...Object.keys(task.standards).flatMap((skill) => unknown('skills', skill, 'tasks', at, 'standards')),
    ...(task.certificate === null ? [] : unknown('certificateKinds', task.certificate, 'tasks', at, 'certificate'))
  ])
  return [...repeats, ...references]
}

/** The file's items as they would be stored: each field that the file leaves out keeps its stored value. */
export function completedItems(file: CatalogueFile, stored: Catalogue): CatalogueLists {
  // From format 2 on, a case's skill without `teachFrom` is taught to anyone. Other files say nothing about it.
  const teachFrom = (file.format ?? 1) > 1 ? TEACH_FROM.anyone : TEACH_FROM.noOne
  const merged = FILE_LISTS.map((list) => {
    const before = byId<Catalogue[FileList][number]>(stored[list])
    const items = (file[list] ?? []).flatMap((item) => {
      if (isCrewTask(item)) return []
      const base = before.get(item.id) ?? { name: item.id, ...(list === 'skills' && { teachFrom }) }
      return { ...base, ...item, name: item.name?.trim() || base.name }
    })
    return [list, items]
  })
  const items = parseOrRefuse(listsSchema, Object.fromEntries(merged))
  const mistakes = referenceMistakes(items, stored)
  if (mistakes.length) throw refusalOf(items, mistakes)
  return items
}

export interface ListChanges {
  list: FileList
  added: string[]
  changed: string[]
}

/** Gives the names of what was added or really changed. */
export function importItems(db: Database, items: CatalogueLists, source: string): ListChanges[] {
  const before = readCatalogue(db)
  for (const list of FILE_LISTS) saveItems(db, list, items[list], source)
  const after = readCatalogue(db)
  return FILE_LISTS.map((list) => {
    const old = new Map(before[list].map((item) => [item.id, JSON.stringify(item)]))
    const touched = after[list].filter((item) => old.get(item.id) !== JSON.stringify(item))
    const names = (existed: boolean): string[] =>
      touched.filter(({ id }) => old.has(id) === existed).map(({ name }) => name)
    return { list, added: names(false), changed: names(true) }
  })
}

import { z } from 'zod'
import { LIMITS } from '../limits'
import { idSchema } from '../model/case'
import { AUDIT_SUBJECTS, type AuditRecord } from '../roster/audit'
import { absenceSchema } from '../roster/availability'
import {
  CATALOGUE_LISTS,
  catalogueCrewSchema,
  catalogueItemSchema,
  catalogueSkillSchema,
  type Catalogue
} from '../roster/catalogue'
import { daySchema } from '../text/day'
import { factSchema, type Entry } from '../roster/entries'
import type { SkillEstimates } from '../roster/estimates'
import { certificateSchema, personSchema, type Certificate, type Person, type PersonOnDay } from '../roster/people'
import { STARTER_SET_NAMES } from '../roster/starter-sets'
import type { Message } from '../text/message'
import { nothing, rowId, takes } from './command'

/** The id of the audit log's last record, and its hash. After a restore, the same id can belong to another record. */
const revisionSchema = z.object({ record: z.number().int().min(0), mark: z.string().max(LIMITS.idLength) })
export type Revision = z.output<typeof revisionSchema>

export interface RosterChanges {
  revision: Revision
  catalogue: Catalogue
  /** Those who were added or may have changed. */
  people: PersonOnDay[]
  /** Everyone's id in order. It is only given if someone was added or removed. */
  ids?: string[]
}

export interface RosterOnDay {
  day: string
  revision: Revision
  catalogue: Catalogue
  people: PersonOnDay[]
}

export interface PersonRecord {
  catalogue: Catalogue
  person: Person
  entries: Entry[]
  certificates: Certificate[]
}

/** What a change to skills would do to one task, among those who are available. */
export interface TaskEffect {
  task: string
  /** Before the change. */
  ready: number
  /** The hours of training that would make everyone ready who may take the task. */
  hours: { before: number; after: number }
  gaining: number
  losing: Pick<Person, 'id' | 'name' | 'base'>[]
}

export const AUDIT_PAGE = 50

export interface AuditPage {
  records: AuditRecord[]
  /** There are older records that match. */
  more: boolean
}

const auditQuerySchema = z.object({
  search: z.string().max(LIMITS.textLength).default(''),
  subject: z.enum(AUDIT_SUBJECTS).nullable().default(null),
  /** The id of the last record on the page before. */
  olderThan: rowId.optional()
})
export type AuditQuery = z.output<typeof auditQuerySchema>

const people = z.array(idSchema).min(1).max(LIMITS.rescuers)
const person = z.object({ person: idSchema })
const item = z.object({ list: z.enum(CATALOGUE_LISTS), id: idSchema })

/** In these commands a person's `base` is an id or a name, and an unknown one is added. */
export const rosterCommands = {
  'roster.list': takes(z.object({ day: daySchema })).returns<RosterOnDay>(),
  /** Null when the whole list must be read again. */
  'roster.changes': takes(z.object({ day: daySchema, since: revisionSchema })).returns<RosterChanges | null>(),
  'roster.record': takes(person).returns<PersonRecord | null>(),
  'roster.addPerson': takes(personSchema.partial().required({ id: true, name: true, base: true })).returns<void>(),
  /** Says how many really changed. */
  'roster.updatePeople': takes(
    z.object({ people, change: personSchema.omit({ id: true }).partial() })
  ).returns<number>(),
  'roster.addAbsence': takes(person.extend({ absence: absenceSchema })).returns<void>(),
  'roster.deletePerson': takes(person).returns<void>(),
  'roster.addEntries': takes(
    z
      .array(z.object({ people, fact: factSchema }))
      .min(1)
      .max(LIMITS.rescuers)
  ).returns<void>(),
  'roster.correctEntry': takes(z.object({ entryId: rowId, fact: factSchema })).returns<void>(),
  'roster.deleteEntry': takes(z.object({ entryId: rowId })).returns<void>(),
  'roster.certificates': takes(nothing).returns<Certificate[]>(),
  'roster.addCertificates': takes(z.object({ people, certificate: certificateSchema })).returns<void>(),
  'roster.correctCertificate': takes(
    z.object({ certificateId: rowId, certificate: certificateSchema })
  ).returns<void>(),
  'roster.deleteCertificate': takes(z.object({ certificateId: rowId })).returns<void>(),
  'roster.saveCrew': takes(
    z.object({ crew: catalogueCrewSchema, members: z.array(idSchema).max(LIMITS.rescuers) })
  ).returns<void>(),
  'roster.disbandCrew': takes(z.object({ crew: idSchema })).returns<void>(),
  'catalogue.get': takes(nothing).returns<Catalogue>(),
  /** A skill without `teachFrom` is not taught during an incident. */
  'catalogue.add': takes(catalogueItemSchema).returns<void>(),
  /** A skill's or task's optional fields stay as they are when left out. */
  'catalogue.change': takes(catalogueItemSchema).returns<void>(),
  'catalogue.uses': takes(item).returns<Message[]>(),
  'catalogue.delete': takes(item).returns<void>(),
  'catalogue.unusedBuiltIns': takes(nothing).returns<Pick<Catalogue, 'skills' | 'tasks'>>(),
  'catalogue.addStarterSets': takes(
    z.object({ sets: z.array(z.enum(STARTER_SET_NAMES)).max(STARTER_SET_NAMES.length), dropBuiltIns: z.boolean() })
  ).returns<void>(),
  /** Changes nothing. */
  'catalogue.effect': takes(z.object({ skill: catalogueSkillSchema, day: daySchema })).returns<TaskEffect[]>(),
  /** From the entries up to `day`. Changes nothing. */
  'catalogue.estimates': takes(z.object({ day: daySchema })).returns<SkillEstimates[]>(),
  'audit.page': takes(auditQuerySchema).returns<AuditPage>()
}

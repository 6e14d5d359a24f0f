import { z } from 'zod'
import { nameSchema } from '../input/name'
import { LIMITS } from '../limits'
import { idSchema, type Rescuer, type Skill } from '../model/case'
import { availabilitySchema, isAbsentOn } from './availability'
import type { CatalogueTask } from './catalogue'
import { daySchema } from '../text/day'
import { levelOf, type Ability } from './replay'

const text = z.string().max(LIMITS.textLength)

export const personSchema = z.object({
  id: idSchema,
  name: nameSchema,
  base: idSchema,
  /** The id of their crew. */
  crew: idSchema.nullable(),
  phone: text,
  email: text,
  weight: z.number().min(0).max(LIMITS.magnitude),
  /** The tasks that they may take; null for all. */
  tasks: z.array(idSchema).max(LIMITS.catalogueTasks).nullable(),
  /** False: unavailable until further notice. */
  available: z.boolean(),
  /** Another name for the days of one of `absences`: see `awayDaysOf`. */
  awayFrom: daySchema.nullable(),
  awayUntil: daySchema.nullable(),
  notes: text,
  /** The first day on which they are no longer on the roster. */
  retiredOn: daySchema.nullable(),
  ...availabilitySchema.shape
})

/** What is kept of a person outside the ledger. Grade, practices and levels are dated, so they are entries. */
export type Person = z.output<typeof personSchema>
export type NewPerson = Pick<Person, 'id' | 'name' | 'base'> & Partial<Person>
/** A field that is left out, or undefined, stays as it is. */
export type PersonChange = Pick<Person, 'id'> & Partial<Person>

export const PERSON_DEFAULTS: Omit<Person, 'id' | 'name' | 'base'> = {
  crew: null,
  phone: '',
  email: '',
  weight: 1,
  tasks: null,
  available: true,
  awayFrom: null,
  awayUntil: null,
  notes: '',
  retiredOn: null,
  absences: [],
  weekly: [],
  maxHours: null
}

/** Valid from `issuedOn` (null: from any day) to the end of `expiresOn` (null: for good). */
export const certificateSchema = z.object({
  kind: idSchema,
  issuedOn: daySchema.nullable(),
  expiresOn: daySchema.nullable(),
  note: text
})
export type NewCertificate = z.output<typeof certificateSchema> & { person: string }
export type Certificate = NewCertificate & { id: number }

export interface PersonOnDay extends Person, Ability {
  /** The kinds of certificate that are valid on the day. */
  certificates: string[]
}

export function personOn(
  person: Person,
  ability: Ability,
  certificates: readonly NewCertificate[],
  day: string
): PersonOnDay {
  const kinds = certificates.filter((certificate) => isValidOn(certificate, day)).map(({ kind }) => kind)
  return Object.assign({ certificates: kinds }, person, ability)
}

export function isValidOn({ issuedOn, expiresOn }: NewCertificate, day: string): boolean {
  return (issuedOn ?? day) <= day && day <= (expiresOn ?? day)
}

export const STATUSES = ['available', 'unavailable', 'retired'] as const
export type Status = (typeof STATUSES)[number]

export function statusOn({ available, absences, retiredOn }: Person, day: string): Status {
  if (retiredOn !== null && retiredOn <= day) return 'retired'
  const away = absences.some((absence) => isAbsentOn(absence, day))
  return available && !away ? 'available' : 'unavailable'
}

export type Bar = 'notAllowed' | 'noCertificate'

/** Says why someone may not take a task whatever their levels, or null if they may. */
export function barFrom(person: PersonOnDay, task: CatalogueTask): Bar | null {
  if (person.tasks && !person.tasks.includes(task.id)) return 'notAllowed'
  if (task.certificate !== null && !person.certificates.includes(task.certificate)) return 'noCertificate'
  return null
}

/** As in a case: a level for every skill, and `tasks` narrowed to those that their certificates allow. */
export function asRescuer(
  person: PersonOnDay,
  skills: readonly Skill[],
  tasks: readonly CatalogueTask[],
  crew?: string
): Rescuer {
  const { id, name, base, phone, grade, practices, weight } = person
  const levels = Object.fromEntries(skills.map((skill) => [skill.id, levelOf(person, skill.id)]))
  const rescuer: Rescuer = { id, name, base, phone, grade, practices, levels, weight, ...(crew && { crew }) }
  const open = tasks.filter((task) => !barFrom(person, task))
  if (person.tasks || open.length < tasks.length) rescuer.tasks = open.map((task) => task.id)
  return rescuer
}

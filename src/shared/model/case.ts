import { z } from 'zod'
import { LIMITS } from '../limits'
import { message } from '../text/message'

export const CASE_FORMAT = 1

export const idSchema = z
  .string()
  .min(1)
  .max(LIMITS.idLength)
  // Ids are used as object keys, and this one cannot be.
  .refine((id) => id !== '__proto__')

const text = z.string().max(LIMITS.textLength)
const amount = z.number().min(0).max(LIMITS.magnitude)
const fraction = z.number().min(0).max(1)
const whole = (most: number): z.ZodNumber => z.number().min(0).max(most).int()
const positive = (most: number = LIMITS.magnitude): z.ZodNumber => z.number().gt(0).max(most)
const named = { id: idSchema, name: text }

function isLocalTime(value: string): boolean {
  const date = new Date(`${value}Z`)
  return !Number.isNaN(date.getTime()) && date.toISOString().slice(0, 16) === value
}

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone })
    return true
  } catch {
    return false
  }
}

/** A date and clock time in the incident's own zone, as 2026-03-28T08:00. */
export const localTimeSchema = z.string().refine(isLocalTime, { params: { cause: message('model.notLocalTime') } })

export const scheduleSchema = z.object({
  start: localTimeSchema,
  timeZone: z.string().refine(isTimeZone, { params: { cause: message('model.notTimeZone') } })
})

export const locationSchema = z.object({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180)
})

export const settingsSchema = z.object({
  hoursPerDay: positive(24),
  maxResponseDays: whole(LIMITS.responseDays).min(1),
  optimalPractices: positive(),
  budget: amount.nullable().default(null),
  weights: z.object({ penalty: amount, utility: amount }),
  minimumCoverage: fraction.optional(),
  /** Kilometres an hour, for estimating travel times from coordinates. */
  travelSpeed: positive().optional()
})

export const epidemicSchema = z.object({
  infectedTransmission: fraction,
  exposedTransmission: fraction,
  infectedContacts: amount,
  exposedContacts: amount,
  incubationRate: fraction,
  vaccinationRate: fraction,
  recoveryRate: fraction,
  deathRate: fraction,
  demandDay: whole(LIMITS.responseDays),
  severeShare: fraction,
  staffPerSevere: amount,
  staffPerMild: amount,
  quarantinedPerManager: positive(),
  nursesPerDoctor: amount,
  doctorsPerExpert: amount,
  roles: z.object({ manager: idSchema, nurse: idSchema, doctor: idSchema, expert: idSchema }),
  penaltyWeights: z.object({ infected: amount, dead: amount, exposed: amount }),
  penaltyDays: whole(LIMITS.responseDays)
})

export const skillSchema = z.object({ ...named, difficulty: z.number().gt(0).lt(1), costPerHour: amount })

export const taskSchema = z.object({ ...named, standards: z.record(z.string(), z.number().min(0).lt(1)).default({}) })

export const baseSchema = z.object({ ...named, location: locationSchema.optional() })

export const outbreakSchema = z.object({
  population: positive(),
  infected: amount,
  exposed: amount,
  dead: amount.default(0)
})

export const penaltySchema = z.object({ byDay: z.array(amount).max(LIMITS.responseDays + 1), vacancy: amount })

export const siteSchema = z.object({
  ...named,
  outbreak: outbreakSchema.optional(),
  demand: z.record(z.string(), whole(LIMITS.demand)).optional(),
  penalty: penaltySchema.optional(),
  redispatchLimit: whole(LIMITS.magnitude).nullish(),
  /** From 1 (minor) to 5 (catastrophic). It only suggests a penalty curve; plans are scored on `penalty`. */
  severity: whole(5).min(1).optional(),
  location: locationSchema.optional(),
  reportingPlace: text.optional(),
  contact: text.optional(),
  instructions: text.optional()
})

export const scenarioSchema = z.object({
  ...named,
  start: localTimeSchema.optional(),
  sites: z.array(siteSchema).max(LIMITS.sitesPerScenario),
  travelHours: z.record(z.string(), z.record(z.string(), amount))
})

export const rescuerSchema = z.object({
  ...named,
  base: idSchema,
  phone: text.optional(),
  grade: z.number().min(0.001).max(1_000),
  practices: whole(LIMITS.magnitude),
  levels: z.record(z.string(), fraction).default({}),
  weight: amount.optional(),
  tasks: z.array(idSchema).optional(),
  declinedSites: z.array(idSchema).optional(),
  unavailableIn: z.array(idSchema).optional(),
  redispatch: z.boolean().optional()
})

export const pinSchema = z.object({ rescuer: idSchema, site: idSchema, task: idSchema })

/** All of a case but its people. */
export const setupSchema = z.object({
  format: z.literal(CASE_FORMAT),
  name: text,
  note: text.optional(),
  schedule: scheduleSchema.optional(),
  settings: settingsSchema,
  epidemic: epidemicSchema.optional(),
  skills: z.array(skillSchema).max(LIMITS.skills),
  tasks: z.array(taskSchema).max(LIMITS.tasks),
  bases: z.array(baseSchema).max(LIMITS.bases),
  scenarios: z.array(scenarioSchema).max(LIMITS.scenarios),
  pins: z.array(pinSchema).max(LIMITS.listLength).optional()
})

export const caseSchema = setupSchema.extend({ rescuers: z.array(rescuerSchema).max(LIMITS.rescuers) })

export type Schedule = z.output<typeof scheduleSchema>
export type Location = z.output<typeof locationSchema>
export type Settings = z.output<typeof settingsSchema>
export type Epidemic = z.output<typeof epidemicSchema>
export type Skill = z.output<typeof skillSchema>
export type Task = z.output<typeof taskSchema>
export type Base = z.output<typeof baseSchema>
export type Outbreak = z.output<typeof outbreakSchema>
export type Penalty = z.output<typeof penaltySchema>
export type Site = z.output<typeof siteSchema>
export type Scenario = z.output<typeof scenarioSchema>
export type Rescuer = z.output<typeof rescuerSchema>
export type Pin = z.output<typeof pinSchema>
export type Setup = z.output<typeof setupSchema>
export type Case = z.output<typeof caseSchema>

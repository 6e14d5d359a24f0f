import { z } from 'zod'
import { LIMITS } from '../limits'
import { daySchema } from '../text/day'
import { message } from '../text/message'

/** The newest format. `formatOf` gives the oldest that can hold a case. */
export const CASE_FORMAT = 3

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
const hours = z.number().min(0).max(LIMITS.hours)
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

const TIME = /^(.{16})(:[0-5]\d(\.\d{1,9})?)?(Z|[+-](0\d|1[0-4]):?[0-5]\d)?$/

/** A local time that may also have seconds and an offset, as 2026-10-25T02:30+01:00. */
export const timeSchema = z
  .string()
  .refine((value) => isLocalTime(TIME.exec(value)?.[1] ?? ''), { params: { cause: message('model.notLocalTime') } })

export const scheduleSchema = z.object({
  start: timeSchema,
  timeZone: z.string().refine(isTimeZone, { params: { cause: message('model.notTimeZone') } }),
  /** No new order starts before this. */
  now: timeSchema.optional(),
  /** In the app, each solve sets `now` to the present plus this. The model and the command line ignore it. */
  leadMinutes: whole(24 * 60).optional()
})

export const locationSchema = z.object({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180)
})

const TIMINGS = ['days', 'clock'] as const

export const settingsSchema = z.object({
  timing: z.enum(TIMINGS).optional(),
  hoursPerDay: positive(24),
  maxResponseDays: whole(LIMITS.responseDays).min(1),
  optimalPractices: positive(),
  budget: amount.nullable().default(null),
  weights: z.object({ penalty: amount, utility: amount }),
  minimumCoverage: fraction.optional(),
  minimumPerTask: fraction.optional(),
  /** Learners leave together at intervals of this length. */
  waveHours: positive(LIMITS.hours).optional(),
  minimumStayHours: hours.optional(),
  /** Kilometres an hour, for estimating travel times from coordinates. */
  travelSpeed: positive().optional()
})

export const FORECAST_LEVELS = ['low', 'likely', 'high'] as const
export const STAFFED_LEVELS = ['likely', 'high'] as const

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
  penaltyDays: whole(LIMITS.responseDays),
  /** The forecast that sizes the posts of sites with reports; absent, the likely one. */
  staffFor: z.enum(STAFFED_LEVELS).optional()
})

export const skillSchema = z.object({
  ...named,
  difficulty: z.number().gt(0).lt(1),
  costPerHour: amount,
  /** The least level from which the skill is taught during an incident; 1 for never. */
  teachFrom: fraction.optional()
})

export const taskSchema = z.object({
  ...named,
  standards: z.record(z.string(), z.number().min(0).lt(1)).default({}),
  /** Multiplies the penalties of the task's posts. */
  urgency: amount.optional()
})

/** With `roles` it is a crew task: by ordinary task, how many members of one crew it takes to fill one post. */
const caseTaskSchema = taskSchema.extend({
  roles: z.record(z.string(), whole(LIMITS.crewSize).min(1)).optional(),
  equipment: idSchema.optional()
})

export const baseSchema = z.object({ ...named, location: locationSchema.optional() })

/** Totals since the outbreak began. A count that is left out stays as in the report before. */
export const reportSchema = z.object({
  date: daySchema,
  confirmed: whole(LIMITS.magnitude),
  recovered: whole(LIMITS.magnitude).optional(),
  dead: whole(LIMITS.magnitude).optional()
})

/** It needs either `reports`, or `population`, `infected` and `exposed`. */
export const outbreakSchema = z.object({
  population: positive().optional(),
  infected: amount.optional(),
  exposed: amount.optional(),
  dead: amount.default(0),
  reports: z.array(reportSchema).max(LIMITS.reports).optional(),
  /** The site's day 0, where that is later than its last report. */
  from: daySchema.optional()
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
  start: timeSchema.optional(),
  end: timeSchema.optional(),
  /** How long before the start people may begin to train and travel. */
  noticeHours: hours.optional(),
  /** The rest between someone's last post and their training or journey for this scenario. */
  restHours: hours.optional(),
  /** Below 1 for a need that is less sure. */
  weight: amount.optional(),
  /** Fresh people take over, and everyone comes from their base. */
  shiftChange: z.boolean().optional(),
  sites: z.array(siteSchema).max(LIMITS.sitesPerScenario),
  travelHours: z.record(z.string(), z.record(z.string(), amount))
})

const absenceSchema = z.object({ from: timeSchema, until: timeSchema, reason: text.optional() })
const absencesSchema = z.array(absenceSchema).max(LIMITS.absences)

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
  redispatch: z.boolean().optional(),
  availableFrom: timeSchema.optional(),
  crew: idSchema.optional(),
  away: absencesSchema.optional(),
  /** The most hours on site in one post. */
  maxHours: positive(LIMITS.hours).optional(),
  /** By task: they may not take it in a scenario that ends after this. */
  qualifiedUntil: z.record(z.string(), timeSchema).optional()
})

export const crewSchema = z.object({
  ...named,
  leader: idSchema.optional(),
  vehicle: text.optional(),
  equipment: z.array(idSchema).optional(),
  away: absencesSchema.optional()
})

/** A post that someone has begun. The task is null for a spare. */
const underwaySchema = z.object({
  rescuer: idSchema,
  origin: idSchema,
  site: idSchema,
  task: idSchema.nullable(),
  departure: timeSchema,
  arrival: timeSchema,
  /** When they were released or dropped out, if that was not at the scenario's end. */
  left: timeSchema.optional()
})

export const pinSchema = z.object({ rescuer: idSchema, site: idSchema, task: idSchema })

/** All of a case but its people. */
export const setupSchema = z.object({
  format: z.literal([1, 2, CASE_FORMAT]),
  name: text,
  note: text.optional(),
  schedule: scheduleSchema.optional(),
  settings: settingsSchema,
  epidemic: epidemicSchema.optional(),
  skills: z.array(skillSchema).max(LIMITS.skills),
  tasks: z.array(caseTaskSchema).max(LIMITS.tasks),
  bases: z.array(baseSchema).max(LIMITS.bases),
  scenarios: z.array(scenarioSchema).max(LIMITS.scenarios),
  pins: z.array(pinSchema).max(LIMITS.listLength).optional(),
  crews: z.array(crewSchema).max(LIMITS.rescuers).optional(),
  underway: z.array(underwaySchema).max(LIMITS.listLength).optional()
})

export const caseSchema = setupSchema.extend({ rescuers: z.array(rescuerSchema).max(LIMITS.rescuers) })

export type Schedule = z.output<typeof scheduleSchema>
export type Location = z.output<typeof locationSchema>
export type Settings = z.output<typeof settingsSchema>
export type Epidemic = z.output<typeof epidemicSchema>
export type Skill = z.output<typeof skillSchema>
export type Task = z.output<typeof caseTaskSchema>
export type Base = z.output<typeof baseSchema>
export type Outbreak = z.output<typeof outbreakSchema>
export type Report = z.output<typeof reportSchema>
export type ForecastLevel = (typeof FORECAST_LEVELS)[number]
export type Penalty = z.output<typeof penaltySchema>
export type Site = z.output<typeof siteSchema>
export type Scenario = z.output<typeof scenarioSchema>
export type Absence = z.output<typeof absenceSchema>
export type Rescuer = z.output<typeof rescuerSchema>
export type Crew = z.output<typeof crewSchema>
export type Underway = z.output<typeof underwaySchema>
export type Pin = z.output<typeof pinSchema>
export type Setup = z.output<typeof setupSchema>

/** What someone's posts in the folded scenarios have left them with. */
export interface Served {
  rescuer: string
  levels: Record<string, number>
  /** Those that count as a practice. */
  posts: number
  /** The moment at which the last of them ended. */
  endsAt: number
}

/** All that a plan depends on in the scenarios that `withEarlierFolded` took out of a case. No file has it. */
export interface Earlier {
  /** Their ids, and those of their sites. */
  scenarios: string[]
  sites: string[]
  /** The scale of relief spans the whole incident. */
  greatestRelief: number
  cost: number
  trainingHours: number
  served: Served[]
}

export type Case = z.output<typeof caseSchema> & { earlier?: Earlier }

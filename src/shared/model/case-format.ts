import { z } from 'zod'
import { valueAt, type Path } from '../input/mistakes'
import { LIMITS } from '../limits'
import {
  caseSchema,
  crewSchema,
  epidemicSchema,
  localTimeSchema,
  outbreakSchema,
  scenarioSchema,
  scheduleSchema,
  siteSchema,
  type Case,
  type Setup
} from './case'

/** What each format adds, by the part of the case that holds it. 'any' fields hold under day timing too. */
const ADDED = {
  2: {
    case: { crews: 'clock', underway: 'clock' },
    schedule: { now: 'clock', leadMinutes: 'any' },
    settings: { timing: 'any', minimumPerTask: 'any', waveHours: 'clock', minimumStayHours: 'clock' },
    epidemic: { staffFor: 'any' },
    outbreak: { reports: 'any', from: 'any' },
    skills: { teachFrom: 'any' },
    tasks: { urgency: 'any' },
    scenarios: { end: 'clock', noticeHours: 'clock', restHours: 'clock', weight: 'clock' },
    rescuers: { availableFrom: 'clock', crew: 'clock' }
  },
  3: {
    tasks: { roles: 'clock', equipment: 'clock' },
    scenarios: { shiftChange: 'clock' },
    rescuers: { away: 'clock', maxHours: 'clock', qualifiedUntil: 'clock' },
    crews: { equipment: 'clock', away: 'clock' }
  }
} as const

const LATER_FORMATS = [2, 3] as const

type Part = keyof (typeof ADDED)[2] | keyof (typeof ADDED)[3]
type Added = Partial<Record<Part, Record<string, 'any' | 'clock'>>>
type SetupOrCase = Setup & Partial<Pick<Case, 'rescuers'>>

/** The schema of a part, without what came after a format. */
function asOf(format: number, schema: z.ZodObject, part: Part): z.ZodObject {
  const isLater = (name: string): boolean =>
    LATER_FORMATS.some((later) => later > format && (ADDED[later] as Added)[part]?.[name])
  return z.object(Object.fromEntries(Object.entries(schema.shape).filter(([name]) => !isLater(name))))
}

const { shape } = caseSchema

function formatOneSchema(): z.ZodObject {
  const sites = z
    .array(siteSchema.extend({ outbreak: asOf(1, outbreakSchema, 'outbreak').optional() }))
    .max(LIMITS.sitesPerScenario)
  return asOf(1, caseSchema, 'case').extend({
    schedule: asOf(1, scheduleSchema, 'schedule').extend({ start: localTimeSchema }).optional(),
    settings: asOf(1, shape.settings, 'settings'),
    epidemic: asOf(1, epidemicSchema, 'epidemic').optional(),
    skills: z.array(asOf(1, shape.skills.element, 'skills')).max(LIMITS.skills),
    tasks: z.array(asOf(1, shape.tasks.element, 'tasks')).max(LIMITS.tasks),
    scenarios: z
      .array(asOf(1, scenarioSchema, 'scenarios').extend({ start: localTimeSchema.optional(), sites }))
      .max(LIMITS.scenarios),
    rescuers: z.array(asOf(1, shape.rescuers.element, 'rescuers')).max(LIMITS.rescuers)
  })
}

function formatTwoSchema(): z.ZodObject {
  return caseSchema.extend({
    tasks: z.array(asOf(2, shape.tasks.element, 'tasks')).max(LIMITS.tasks),
    scenarios: z.array(asOf(2, scenarioSchema, 'scenarios')).max(LIMITS.scenarios),
    crews: z
      .array(asOf(2, crewSchema, 'crews'))
      .max(LIMITS.rescuers)
      .optional(),
    rescuers: z.array(asOf(2, shape.rescuers.element, 'rescuers')).max(LIMITS.rescuers)
  })
}

const olderSchemas: (z.ZodObject | undefined)[] = []

/** A case ignores the fields of later formats, whatever they hold. */
export function caseSchemaFor(document: unknown): typeof caseSchema {
  const format = valueAt(document, ['format'])
  if (format === 3) return caseSchema
  const older = format === 2 ? (olderSchemas[2] ??= formatTwoSchema()) : (olderSchemas[1] ??= formatOneSchema())
  // Every field left out is optional, so the result is still a `Case`.
  return older as unknown as typeof caseSchema
}

/** The names of the fields in a document that came after its format. */
export function ignoredFieldsIn(document: unknown, format: number): string[] {
  const names = LATER_FORMATS.filter((later) => later > format).flatMap((later) =>
    Object.entries(ADDED[later]).flatMap(([part, fields]) => {
      const holders = [part === 'case' ? document : valueAt(document, [part])].flat()
      return Object.keys(fields).filter((name) => holders.some((holder) => valueAt(holder, [name]) !== undefined))
    })
  )
  return [...new Set(names)]
}

/** The first use of each field that came after format 1. */
export function* addedFieldsIn(theCase: SetupOrCase): Generator<{ path: Path; format: 2 | 3; needsClock: boolean }> {
  const holdersOf = (part: Part): Path[] => {
    if (part === 'case') return [[]]
    if (part === 'outbreak')
      return theCase.scenarios.flatMap(({ sites }, index) =>
        sites.map((_, at) => ['scenarios', index, 'sites', at, part])
      )
    const holder = theCase[part]
    return Array.isArray(holder) ? holder.map((_, at) => [part, at]) : [[part]]
  }
  for (const format of LATER_FORMATS) {
    for (const [part, fields] of Object.entries(ADDED[format])) {
      const holders = holdersOf(part as Part)
      for (const [name, timing] of Object.entries(fields)) {
        const user = holders.find((path) => valueAt(valueAt(theCase, path), [name]) !== undefined)
        if (user) yield { path: [...user, name], format, needsClock: timing === 'clock' }
      }
    }
  }
}

/** The oldest format that holds all of the case, so that an older Muster can open it where that is safe. */
export function formatOf(theCase: SetupOrCase): Case['format'] {
  const starts = [theCase.schedule?.start, ...theCase.scenarios.map(({ start }) => start)]
  const plainTimes = starts.every((start) => localTimeSchema.optional().safeParse(start).success)
  return [...addedFieldsIn(theCase)].at(-1)?.format ?? (plainTimes ? 1 : 2)
}

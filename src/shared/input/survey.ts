import { z } from 'zod'
import { message } from '../text/message'
import { MOST_MISTAKES, type Mistake, type Path } from './mistakes'
import { intendedName } from './spelling'
import { validate, type Validated } from './validate'

/** From this many entries on, compiling a schema pays for itself. */
const LONG_LIST = 2_000

const compiledSchemas = new WeakMap<z.ZodType, z.ZodType>()

export function compiled<T>(schema: z.ZodType<T>): z.ZodType<T> {
  // The window's content security policy forbids generated code.
  if (!compiledSchemas.has(schema)) compiledSchemas.set(schema, z.config().jitless ? schema : z.compile(schema))
  return compiledSchemas.get(schema) as z.ZodType<T>
}

class Survey {
  readonly path: Path = []
  /** What the schema will find too. */
  readonly wrongValues: Mistake[] = []
  /** What the schema would pass over in silence. */
  readonly wrongNames: Mistake[] = []
  /** Inside an entry whose values are known to be right. */
  namesOnly = false
  sawLongList = false

  get full(): boolean {
    return this.wrongValues.length + this.wrongNames.length >= MOST_MISTAKES
  }

  visit(step: string | number, value: unknown, visitor: Visitor): void {
    if (this.full || (this.namesOnly && typeof value !== 'object')) return
    this.path.push(step)
    visitor(value, this)
    this.path.pop()
  }
}

type Visitor = (value: unknown, survey: Survey) => void

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function wholeVisitor(schema: z.ZodType): Visitor {
  return (value, survey) => {
    if (survey.namesOnly || z.validate(schema, value)) return
    survey.wrongValues.push(...(validate(schema, value, survey.path).mistakes ?? []))
  }
}

function objectVisitor(shape: Record<string, z.ZodType>, otherwise: Visitor): Visitor {
  const fields = Object.entries(shape).map(([name, schema]) => ({
    name,
    visitor: visitorOf(schema),
    optional: z.validate(schema, undefined)
  }))
  return (value, survey) => {
    if (!isRecord(value)) return otherwise(value, survey)
    for (const name in value) {
      if (Object.hasOwn(shape, name) || survey.full) continue
      const candidates = fields.filter((field) => field.optional || value[field.name] === undefined)
      const meant = intendedName(
        name,
        candidates.map((field) => field.name)
      )
      if (meant) survey.wrongNames.push({ path: [...survey.path, name], cause: message('input.misspelt', { meant }) })
    }
    for (const { name, visitor, optional } of fields) {
      if (!optional || value[name] !== undefined) survey.visit(name, value[name], visitor)
    }
  }
}

function listVisitor(entrySchema: z.ZodType, otherwise: Visitor): Visitor {
  const entry = visitorOf(entrySchema)
  return (value, survey) => {
    if (!Array.isArray(value)) return otherwise(value, survey)
    const { namesOnly } = survey
    const quick = value.length >= LONG_LIST ? compiled(entrySchema) : undefined
    if (quick) survey.sawLongList = true
    for (let at = 0; at < value.length && !survey.full; at++) {
      survey.namesOnly = namesOnly || (quick !== undefined && z.validate(quick, value[at]))
      survey.visit(at, value[at], entry)
    }
    survey.namesOnly = namesOnly
  }
}

function recordVisitor(entrySchema: z.ZodType, otherwise: Visitor): Visitor {
  const entry = visitorOf(entrySchema)
  return (value, survey) => {
    if (!isRecord(value)) return otherwise(value, survey)
    for (const key in value) survey.visit(key, value[key], entry)
    if (!Object.hasOwn(value, '__proto__')) return
    const cause = message('input.valueIs', { value: '"__proto__"', cause: message('input.notAllowed') })
    survey.wrongNames.push({ path: [...survey.path], cause })
  }
}

export function unwrapped(schema: unknown): unknown {
  return schema instanceof z.ZodOptional || schema instanceof z.ZodDefault ? unwrapped(schema.unwrap()) : schema
}

function newVisitor(schema: z.ZodType): Visitor {
  const whole = wholeVisitor(schema)
  const inner = unwrapped(schema)
  if (inner instanceof z.ZodObject) return objectVisitor(inner.shape, whole)
  if (inner instanceof z.ZodArray) return listVisitor(inner.element as z.ZodType, whole)
  if (inner instanceof z.ZodRecord) return recordVisitor(inner.valueType as z.ZodType, whole)
  return whole
}

const visitors = new WeakMap<z.ZodType, Visitor>()

function visitorOf(schema: z.ZodType): Visitor {
  const visitor = visitors.get(schema) ?? newVisitor(schema)
  visitors.set(schema, visitor)
  return visitor
}

/** Validates a batch from the long list `name`, in which it starts at `first`. */
export function validateEntries<T>(
  schema: z.ZodType<T>,
  batch: unknown[],
  name: string,
  first: number
): Validated<T[]> {
  const [quick, visitor, survey] = [compiled(schema), visitorOf(schema), new Survey()]
  const value: T[] = []
  const mistakes: Mistake[] = []
  survey.path.push(name)
  for (let at = 0; at < batch.length && mistakes.length < MOST_MISTAKES; at++) {
    // Only the entry that ends a batch can be large enough for its mistakes to be too many to collect.
    survey.namesOnly = at < batch.length - 1 || z.validate(quick, batch[at])
    survey.visit(first + at, batch[at], visitor)
    if (survey.full) return { mistakes: [...survey.wrongNames, ...survey.wrongValues] }
    const result = validate(quick, batch[at], [name, first + at])
    if (result.mistakes) mistakes.push(...result.mistakes)
    else value.push(result.value)
  }
  return survey.wrongNames.length + mistakes.length ? { mistakes: [...survey.wrongNames, ...mistakes] } : { value }
}

/**
 * Validates a document that a person may have written. A first walk refuses misspelt fields, and stops early in a file
 * full of mistakes, every one of which the schema alone would collect.
 */
export function validateDocument<T>(schema: z.ZodType<T>, document: unknown): Validated<T> {
  const survey = new Survey()
  visitorOf(schema)(document, survey)
  const result = survey.full
    ? { mistakes: survey.wrongValues }
    : validate(survey.sawLongList ? compiled(schema) : schema, document)
  return survey.wrongNames.length ? { mistakes: [...survey.wrongNames, ...(result.mistakes ?? [])] } : result
}

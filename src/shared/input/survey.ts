import { z } from 'zod'
import { message } from '../text/message'
import { MOST_MISTAKES, type Mistake, type Path } from './mistakes'
import { intendedName } from './spelling'
import { validate, type Validated } from './validate'

class Survey {
  readonly path: Path = []
  /** What the schema will find too. */
  readonly wrongValues: Mistake[] = []
  /** What the schema would pass over in silence. */
  readonly wrongNames: Mistake[] = []

  get full(): boolean {
    return this.wrongValues.length + this.wrongNames.length >= MOST_MISTAKES
  }

  visit(step: string | number, value: unknown, visitor: Visitor): void {
    if (this.full) return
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
    if (!z.validate(schema, value)) survey.wrongValues.push(...(validate(schema, value, survey.path).mistakes ?? []))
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

function visitorOf(schema: z.ZodType): Visitor {
  const whole = wholeVisitor(schema)
  let inner: unknown = schema
  while (inner instanceof z.ZodOptional || inner instanceof z.ZodDefault) inner = inner.unwrap()
  if (inner instanceof z.ZodObject) return objectVisitor(inner.shape, whole)
  if (inner instanceof z.ZodArray) {
    const entry = visitorOf(inner.element as z.ZodType)
    return (value, survey) => {
      if (!Array.isArray(value)) return whole(value, survey)
      for (let at = 0; at < value.length; at++) survey.visit(at, value[at], entry)
    }
  }
  if (inner instanceof z.ZodRecord) {
    const entry = visitorOf(inner.valueType as z.ZodType)
    return (value, survey) => {
      if (!isRecord(value)) return whole(value, survey)
      for (const key in value) survey.visit(key, value[key], entry)
      if (!Object.hasOwn(value, '__proto__')) return
      const cause = message('input.valueIs', { value: '"__proto__"', cause: message('input.notAllowed') })
      survey.wrongNames.push({ path: [...survey.path], cause })
    }
  }
  return whole
}

const visitors = new WeakMap<z.ZodType, Visitor>()

/**
 * Validates a document that a person may have written. A first walk refuses misspelt fields, and stops early in a file
 * full of mistakes, every one of which the schema alone would collect.
 */
export function validateDocument<T>(schema: z.ZodType<T>, document: unknown): Validated<T> {
  const visitor = visitors.get(schema) ?? visitorOf(schema)
  visitors.set(schema, visitor)
  const survey = new Survey()
  visitor(document, survey)
  const result = survey.full ? { mistakes: survey.wrongValues } : validate(schema, document)
  return survey.wrongNames.length ? { mistakes: [...survey.wrongNames, ...(result.mistakes ?? [])] } : result
}

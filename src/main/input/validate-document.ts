import { z } from 'zod'
import { message } from '@shared/text/message'
import { MOST_MISTAKES, type Mistake, type Path } from '@shared/input/mistakes'
import { intendedName } from './spelling'
import { validate, type Validated } from '@shared/input/validate'

/** From this many entries in a list on, compiling a schema pays for itself. */
const LONG_LIST = 500

const compiledSchemas = new WeakMap<z.ZodType, z.ZodType>()

export function compiled<T>(schema: z.ZodType<T>): z.ZodType<T> {
  // The window's content security policy forbids generated code.
  if (!compiledSchemas.has(schema)) compiledSchemas.set(schema, z.config().jitless ? schema : z.compile(schema))
  return compiledSchemas.get(schema) as z.ZodType<T>
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isLongList = (value: unknown): boolean => Array.isArray(value) && value.length >= LONG_LIST

/** `instanceof` is too slow on zod's classes to ask of every value. */
function definitionOf(schema: z.core.$ZodType): z.core.$ZodTypes['_zod']['def'] {
  const { def } = (schema as z.core.$ZodTypes)._zod
  return def.type === 'optional' || def.type === 'default' ? definitionOf(def.innerType) : def
}

/**
 * Walks a document beside its schema, and stops once it has found enough mistakes. `wrongNames` are those that the
 * schema would pass over in silence. `wrongValues` are those that it would find too.
 */
function findMistakes(
  root: z.ZodType,
  document: unknown,
  isValid: boolean
): { wrongNames: Mistake[]; wrongValues: Mistake[] } {
  const wrongNames: Mistake[] = []
  const wrongValues: Mistake[] = []
  const path: Path = []
  const isFull = (): boolean => wrongNames.length + wrongValues.length >= MOST_MISTAKES
  /** For each kind of object, the unknown names that resemble none of its fields. They repeat in every entry of a list. */
  const harmless = new Map<z.ZodRawShape, Set<string>>()

  function checkName(name: string, shape: z.ZodRawShape, value: Record<string, unknown>): void {
    if (Object.hasOwn(shape, name) || harmless.get(shape)?.has(name) || isFull()) return
    const fields = Object.keys(shape)
    if (!intendedName(name, fields)) return void harmless.set(shape, (harmless.get(shape) ?? new Set()).add(name))
    const meant = intendedName(
      name,
      fields.filter((field) => value[field] === undefined || z.validate(shape[field], undefined))
    )
    if (meant) wrongNames.push({ path: [...path, name], cause: message('input.misspelt', { meant }) })
  }

  function enter(step: string | number, schema: z.core.$ZodType, value: unknown, isValid: boolean): void {
    if (isFull() || (isValid && typeof value !== 'object')) return
    path.push(step)
    walk(schema as z.ZodType, value, isValid)
    path.pop()
  }

  /** Where the values are known to be valid, only the names are checked. */
  function walk(schema: z.ZodType, value: unknown, isValid: boolean): void {
    const def = definitionOf(schema)
    if (def.type === 'array' && Array.isArray(value)) {
      const quick = !isValid && isLongList(value) && compiled(def.element as z.ZodType)
      for (let at = 0; at < value.length && !isFull(); at++) {
        enter(at, def.element, value[at], quick ? z.validate(quick, value[at]) : isValid)
      }
    } else if (def.type === 'object' && isRecord(value)) {
      const { shape } = def
      for (const name in value) checkName(name, shape, value)
      for (const name in shape) enter(name, shape[name], value[name], isValid)
    } else if (def.type === 'record' && isRecord(value)) {
      for (const name in value) enter(name, def.valueType, value[name], isValid)
      if (!Object.hasOwn(value, '__proto__')) return
      const cause = message('input.valueIs', { value: '"__proto__"', cause: message('input.notAllowed') })
      wrongNames.push({ path: [...path], cause })
    } else if (!isValid && !z.validate(schema, value)) {
      wrongValues.push(...(validate(schema, value, path).mistakes ?? []))
    }
  }

  walk(root, document, isValid)
  return { wrongNames, wrongValues }
}

/** Validates a document that a person may have written, and so also refuses fields that look misspelt. */
export function validateDocument<T>(schema: z.ZodType<T>, document: unknown): Validated<T> {
  const isLarge = isRecord(document) && Object.values(document).some(isLongList)
  const whole = isLarge ? compiled(schema) : schema
  const { wrongNames, wrongValues } = findMistakes(schema, document, z.validate(whole, document))
  const found = [...wrongNames, ...wrongValues]
  // The schema would collect every mistake, which is slow in a large document. A file of junk has millions.
  if (found.length >= (isLarge ? 1 : MOST_MISTAKES)) return { mistakes: found }
  const result = validate(whole, document)
  return wrongNames.length ? { mistakes: [...wrongNames, ...(result.mistakes ?? [])] } : result
}

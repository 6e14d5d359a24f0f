import type { z } from 'zod'
import { formatNumber } from '../text/format'
import { message, type Message } from '../text/message'
import { MOST_MISTAKES, refusalOf, valueAt, type Mistake, type Path } from './mistakes'

export function shownValue(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? '')
  return text.length > 60 ? `${text.slice(0, 60)}…` : text
}

const KINDS = ['string', 'number', 'int', 'boolean', 'array'] as const

function causeOf(issue: z.core.$ZodIssue, found: unknown): Message {
  const value = shownValue(found)
  switch (issue.code) {
    case 'invalid_type': {
      if (found === undefined) return message('input.missing')
      const kind = KINDS.find((candidate) => candidate === issue.expected) ?? 'object'
      return message('input.wrongType', { value, expected: message(`input.kind.${kind}`) })
    }
    case 'too_small': {
      if (typeof found !== 'number') return message('input.empty')
      if (found < 0 && issue.minimum === 0 && issue.inclusive) return message('input.negative', { value })
      const limit = formatNumber(Number(issue.minimum), 9)
      return message(issue.inclusive ? 'input.atLeast' : 'input.above', { value, limit })
    }
    case 'too_big': {
      const limit = formatNumber(Number(issue.maximum), 9)
      if (Array.isArray(found)) return message('input.tooMany', { count: found.length, limit })
      if (typeof found === 'string') return message('input.tooLong', { limit })
      return message(issue.inclusive ? 'input.atMost' : 'input.below', { value, limit })
    }
    case 'invalid_value':
      if (found === undefined) return message('input.missing')
      return message('input.notOneOf', { value, choices: issue.values.map(String) })
    case 'custom':
      return message('input.valueIs', { value, cause: (issue.params?.cause as Message) ?? message('input.notAllowed') })
    default:
      return message('input.valueIs', { value, cause: message('input.notAllowed') })
  }
}

export type Validated<T> = { value: T; mistakes?: undefined } | { mistakes: Mistake[] }

export function validate<T>(schema: z.ZodType<T>, document: unknown, under: Path = []): Validated<T> {
  const result = schema.safeParse(document)
  if (result.success) return { value: result.data }
  const mistakes = result.error.issues.slice(0, MOST_MISTAKES).map((issue) => {
    const path = issue.path.map((step) => (typeof step === 'number' ? step : String(step)))
    return { path: [...under, ...path], cause: causeOf(issue, valueAt(document, path)) }
  })
  return { mistakes }
}

export function parseOrRefuse<T>(schema: z.ZodType<T>, document: unknown): T {
  const result = validate(schema, document)
  if (result.mistakes) throw refusalOf(document, result.mistakes)
  return result.value
}

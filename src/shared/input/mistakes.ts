import { Refusal } from '../refusal'
import { message, type Message } from '../text/message'

export type Path = (string | number)[]

/** Something wrong at one place in a document. An editor marks the field; a reader names it. */
export interface Mistake {
  path: Path
  cause: Message
}

/** A search for mistakes stops here. */
export const MOST_MISTAKES = 200
const REPORTED = 10

export function pathText(path: Path): string {
  return path
    .map((step, at) => (typeof step === 'number' ? `[${step}]` : (at ? '.' : '') + step.slice(0, 200)))
    .join('')
}

export function valueAt(document: unknown, path: Path): unknown {
  let value = document
  for (const step of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step)) return undefined
    value = (value as Record<string | number, unknown>)[step]
  }
  return value
}

/** The path, and the id of the innermost list entry on it, which is easier to find than its position. */
function placeOf(document: unknown, path: Path): string {
  const ids = path.map((step, at) =>
    typeof step === 'number' ? valueAt(document, [...path.slice(0, at + 1), 'id']) : undefined
  )
  const id = ids.findLast((candidate) => typeof candidate === 'string' && candidate !== '')
  return typeof id === 'string' ? `${pathText(path)} (${id.slice(0, 60)})` : pathText(path)
}

/** The first few reasons, and a word that there are more. */
export function refusalFor(reasons: Message[]): Refusal {
  return new Refusal(
    reasons.length > REPORTED ? [...reasons.slice(0, REPORTED), message('input.moreMistakes')] : reasons
  )
}

export function refusalOf(document: unknown, mistakes: Mistake[]): Refusal {
  return refusalFor(
    mistakes.map(({ path, cause }) =>
      path.length ? message('input.at', { place: placeOf(document, path), cause }) : cause
    )
  )
}

import { LIMITS } from '../limits'
import { refusal, type Refusal } from '../refusal'
import { message, type Message } from '../text/message'

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\,:[]{}'].map(
  (character) => character.charCodeAt(0)
)

/** The most entries in each list at the top of a case or a plan. */
const TOP_LISTS = new Map<string, number>([
  ['rescuers', LIMITS.rescuers],
  ['bases', LIMITS.bases],
  ['tasks', LIMITS.tasks],
  ['skills', LIMITS.skills],
  ['scenarios', LIMITS.scenarios],
  ['pins', LIMITS.listLength],
  ['assignments', LIMITS.listLength]
])

export function refusalAt(text: string, offset: number, cause: Message): Refusal {
  let line = 1
  let lineStart = 0
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++
    lineStart = at + 1
  }
  const place = message('input.line', { line: String(line), column: String(offset - lineStart + 1) })
  return refusal('input.at', { place, cause })
}

export interface Outline {
  /** Names in all objects together. */
  fields: number
  /** Where the last comma is, or −1. */
  lastComma: number
  /** The brackets that are open at the end, innermost first. */
  closers: string
}

function endOfString(text: string, start: number): number {
  let at = start
  while (++at < text.length && text.charCodeAt(at) !== QUOTE) if (text.charCodeAt(at) === BACKSLASH) at++
  return at
}

/** One quick pass over the punctuation, which refuses what would exhaust the parser before it runs. */
export function outlineOf(text: string): Outline {
  const open: { closer: string; field: string; entries: number; limit: number }[] = []
  let [fields, values, containers, stringStart, stringEnd, lastComma] = [0, 0, 0, 0, 0, -1]
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) {
      stringStart = at + 1
      stringEnd = at = endOfString(text, at)
    } else if (code === COLON) {
      fields++
    } else if (code === COMMA && open.length > 0) {
      const inner = open[open.length - 1]
      lastComma = at
      if (++values > LIMITS.jsonValues) throw refusal('input.tooManyValues', { limit: LIMITS.jsonValues })
      if (++inner.entries <= inner.limit) continue
      const cause = message('input.listTooLong', { limit: inner.limit })
      throw inner.field ? refusal('input.at', { place: inner.field, cause }) : refusalAt(text, at, cause)
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      const isList = code === OPEN_LIST
      const field = isList && open.length === 1 ? text.slice(stringStart, Math.min(stringEnd, stringStart + 60)) : ''
      const limit = (field && TOP_LISTS.get(field)) || LIMITS.rescuers
      if (++containers > LIMITS.jsonContainers) throw refusal('input.tooManyObjects', { limit: LIMITS.jsonContainers })
      if (open.push({ closer: isList ? ']' : '}', field, entries: 1, limit }) > LIMITS.jsonNesting) {
        throw refusalAt(text, at, message('input.tooDeep', { limit: LIMITS.jsonNesting }))
      }
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      open.pop()
    }
  }
  return { fields, lastComma, closers: open.reduceRight((closers, { closer }) => closers + closer, '') }
}

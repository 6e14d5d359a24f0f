import { LIMITS } from '../limits'
import { refusal } from '../refusal'
import { message } from '../text/message'
import { refusalAt } from './json-text'

const QUOTE = 0x22
const COMMA = 0x2c
const COLON = 0x3a
const OPEN_LIST = 0x5b
const BACKSLASH = 0x5c
const CLOSE_LIST = 0x5d
const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d

/** So small that the parser's objects are dropped while they are still cheap to collect. */
const BATCH_BYTES = 128 * 1024
const LONG_LIST_BYTES = 64 * 1024
const LARGE_TABLE_BYTES = 256 * 1024
/** That of a scenario's travel hours. */
const TABLE_DEPTH = 4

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

/** A place in a list at the top of the document: a comma between two entries, or the closing bracket. */
export interface Cut {
  offset: number
  /** The list's entries before it. */
  entries: number
  /** The document's names before it. */
  fields: number
}

/** Bytes that can be left out, and the names in them. */
export interface Gap {
  start: number
  end: number
  fields: number
}

export interface Outline {
  /** Names in all objects together. */
  fields: number
  /** Where the last comma is, or −1. */
  lastComma: number
  /** The brackets that are open at that comma, innermost first. */
  closers: string
  /** Where each long list can be cut into batches, by its name, in the order of the file. */
  longLists: Map<string, Cut[]>
  /** The insides of large objects within the entries of those lists. */
  tables: Gap[]
}

interface Container {
  outer?: Container
  depth: number
  start: number
  fieldsBefore: number
  isList: boolean
  /** The name of a list at the top. */
  field: string
  entries: number
  limit: number
  cuts?: Cut[]
  /** The next comma from here on is a cut. */
  cutFrom: number
}

function endOfString(bytes: Uint8Array, start: number): number {
  let at = start
  while (++at < bytes.length && bytes[at] !== QUOTE) if (bytes[at] === BACKSLASH) at++
  return at
}

function closersOf(container?: Container): string {
  return container ? (container.isList ? ']' : '}') + closersOf(container.outer) : ''
}

/** One quick pass over the punctuation of UTF-8, which refuses what would exhaust the parser before it runs. */
export function outlineOf(bytes: Uint8Array): Outline {
  const longLists = new Map<string, Cut[]>()
  const tables: Gap[] = []
  let inner: Container | undefined
  let atLastComma: Container | undefined
  let lastComma = -1
  let fields = 0
  let values = 0
  let containers = 0
  let stringStart = 0
  let stringEnd = 0
  for (let at = 0; at < bytes.length; at++) {
    const code = bytes[at]
    if (code === QUOTE) {
      stringStart = at + 1
      stringEnd = at = endOfString(bytes, at)
    } else if (code === COLON) {
      fields++
    } else if (code === COMMA && inner) {
      lastComma = at
      atLastComma = inner
      if (inner.cuts && at >= inner.cutFrom) {
        inner.cuts.push({ offset: at, entries: inner.entries, fields })
        inner.cutFrom = at + BATCH_BYTES
      }
      if (++values > LIMITS.jsonValues) throw refusal('input.tooManyValues', { limit: LIMITS.jsonValues })
      if (++inner.entries <= inner.limit) continue
      const cause = message('input.listTooLong', { limit: inner.limit })
      throw inner.field ? refusal('input.at', { place: inner.field, cause }) : refusalAt(bytes, at, cause)
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      const isList = code === OPEN_LIST
      const depth: number = (inner?.depth ?? 0) + 1
      if (++containers > LIMITS.jsonContainers) throw refusal('input.tooManyObjects', { limit: LIMITS.jsonContainers })
      if (depth > LIMITS.jsonNesting)
        throw refusalAt(bytes, at, message('input.tooDeep', { limit: LIMITS.jsonNesting }))
      const name = isList && depth === 2 && bytes.subarray(stringStart, Math.min(stringEnd, stringStart + 60))
      const field = name ? new TextDecoder().decode(name) : ''
      const most = field && !inner?.isList ? TOP_LISTS.get(field) : undefined
      const [limit, cuts] = [most ?? LIMITS.rescuers, most ? [] : undefined]
      inner = {
        outer: inner,
        depth,
        start: at + 1,
        fieldsBefore: fields,
        isList,
        field,
        entries: 1,
        limit,
        cuts,
        cutFrom: at
      }
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      // The wrong bracket: the parser will stop here or before, and later cuts would hide the fault from it.
      if (inner && inner.isList !== (code === CLOSE_LIST)) break
      if (inner?.cuts?.length && at - inner.cuts[0].offset > LONG_LIST_BYTES && !longLists.has(inner.field)) {
        longLists.set(inner.field, [...inner.cuts, { offset: at, entries: inner.entries, fields }])
      }
      if (inner?.depth === TABLE_DEPTH && !inner.isList && at - inner.start > LARGE_TABLE_BYTES) {
        tables.push({ start: inner.start, end: at, fields: fields - inner.fieldsBefore })
      }
      inner = inner?.outer
    }
  }
  // A list that is still open has a fault after its last cut, so its bulk need not be parsed.
  for (let open = inner; open; open = open.outer) {
    if (open.cuts && open.cuts.length > 1 && !longLists.has(open.field)) longLists.set(open.field, open.cuts)
  }
  return { fields, lastComma, closers: closersOf(atLastComma), longLists, tables }
}

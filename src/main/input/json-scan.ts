import { LIMITS } from '@shared/limits'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { refusalAt } from './json-text'

const QUOTE = 0x22
const COMMA = 0x2c
const COLON = 0x3a
const OPEN_LIST = 0x5b
const BACKSLASH = 0x5c
const CLOSE_LIST = 0x5d
const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d

/** The most entries in each list at the top of a case or a plan. Any other list or object may have one for each rescuer. */
const TOP_LISTS = new Map<string, number>([
  ['bases', LIMITS.bases],
  ['tasks', LIMITS.tasks],
  ['skills', LIMITS.skills],
  ['scenarios', LIMITS.scenarios],
  ['pins', LIMITS.listLength],
  ['underway', LIMITS.listLength],
  ['assignments', LIMITS.listLength]
])

/** A scenario's travel hours are an object at this depth. */
const TABLE_DEPTH = 4
const LARGE_TABLE_BYTES = 256 * 1024

/** The entries of a long list or table after its first few: the bytes from one of its commas up to another. */
export interface Bulk {
  start: number
  end: number
}

export interface Scan {
  /** How many names all objects have together. */
  names: number
  /** In the order of the file. None lies inside another. */
  bulks: Bulk[]
  /** The name of the list at the top that is never closed, if it has a bulk. That bulk is the last. */
  unclosedList?: string
}

interface Container {
  isList: boolean
  /** The name of a list at the top. */
  field: string
  entries: number
  limit: number
  /** The number of entries that come before its bulk. */
  kept: number
  bulk: Bulk | undefined
}

function endOfString(bytes: Uint8Array, start: number): number {
  let at = start
  while (++at < bytes.length && bytes[at] !== QUOTE) if (bytes[at] === BACKSLASH) at++
  return at
}

function addBulk(bulks: Bulk[], bulk: Bulk): void {
  while (bulks.length && bulks[bulks.length - 1].start > bulk.start) bulks.pop()
  bulks.push(bulk)
}

/** Counts brackets and commas without parsing, so that a file past a limit is refused before it can fill the memory. */
export function scanJson(bytes: Uint8Array): Scan {
  const open: Container[] = []
  const bulks: Bulk[] = []
  let inner: Container | undefined
  let [names, values, containers, stringStart, stringEnd] = [0, 0, 0, 0, 0]
  for (let at = 0; at < bytes.length; at++) {
    const code = bytes[at]
    if (code === QUOTE) {
      stringStart = at + 1
      stringEnd = at = endOfString(bytes, at)
    } else if (code === COLON) {
      names++
    } else if (code === COMMA && inner) {
      if (++values > LIMITS.jsonValues) throw refusal('input.tooManyValues', { limit: LIMITS.jsonValues })
      if (inner.entries >= inner.kept) (inner.bulk ??= { start: at, end: at }).end = at
      if (++inner.entries <= inner.limit) continue
      const cause = message('input.listTooLong', { limit: inner.limit })
      throw inner.field ? refusal('input.at', { place: inner.field, cause }) : refusalAt(bytes, at, cause)
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++containers > LIMITS.jsonContainers) throw refusal('input.tooManyObjects', { limit: LIMITS.jsonContainers })
      if (open.length === LIMITS.jsonNesting) {
        throw refusalAt(bytes, at, message('input.tooDeep', { limit: LIMITS.jsonNesting }))
      }
      const isList = code === OPEN_LIST
      const atTop = isList && open.length === 1 && !open[0].isList
      const field = atTop ? new TextDecoder().decode(bytes.subarray(stringStart, stringEnd).subarray(0, 60)) : ''
      // No list of bases, tasks, skills or scenarios is long enough to have a bulk.
      const kept = atTop ? LIMITS.bases : !isList && open.length + 1 === TABLE_DEPTH ? 1 : LIMITS.listLength
      inner = { isList, field, entries: 1, limit: TOP_LISTS.get(field) ?? LIMITS.rescuers, kept, bulk: undefined }
      open.push(inner)
    } else if (inner && (code === CLOSE_LIST || code === CLOSE_OBJECT)) {
      // After a wrong bracket the counts mean nothing. The parser will stop here or before.
      if (inner.isList !== (code === CLOSE_LIST)) break
      const { bulk, isList } = inner
      if (bulk && (isList || at - bulk.start > LARGE_TABLE_BYTES)) addBulk(bulks, { start: bulk.start, end: at })
      open.pop()
      inner = open.at(-1)
    }
  }
  const unclosed = open.at(1)
  if (unclosed?.bulk) addBulk(bulks, unclosed.bulk)
  return { names, bulks, unclosedList: unclosed?.bulk && unclosed.field }
}

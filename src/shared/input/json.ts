import { printParseErrorCode, visit } from 'jsonc-parser'
import { LIMITS, megabytes } from '../limits'
import { refusal } from '../refusal'
import { message, type Message } from '../text/message'
import { pathText } from './mistakes'

/** JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away even without a mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes)
    throw refusal('input.at', { place: lineOf(lossy, lossy.indexOf('\ufffd')), cause: message('input.encoding') })
  }
}

function lineOf(text: string, offset: number): Message {
  let line = 1
  let lineStart = 0
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++
    lineStart = at + 1
  }
  return message('input.line', { line: String(line), column: String(offset - lineStart + 1) })
}

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\,:[]{}'].map(
  (character) => character.charCodeAt(0)
)

/** Refuses what would exhaust the parser before it runs, and returns the number of fields in the text. */
function scan(text: string, longestList: (field: string) => number): number {
  const open: { field: string; entries: number; limit: number }[] = []
  let fields = 0
  let stringStart = 0
  let stringEnd = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) {
      stringStart = at + 1
      while (++at < text.length && text.charCodeAt(at) !== QUOTE) if (text.charCodeAt(at) === BACKSLASH) at++
      stringEnd = at
    } else if (code === COLON) {
      fields++
    } else if (code === COMMA) {
      const inner = open[open.length - 1]
      if (inner && ++inner.entries > inner.limit) {
        const cause = message('input.listTooLong', { limit: inner.limit })
        throw refusal('input.at', { place: inner.field || lineOf(text, at), cause })
      }
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      const field = code === OPEN_LIST && open.length === 1 ? text.slice(stringStart, stringEnd).slice(0, 60) : ''
      if (open.push({ field, entries: 1, limit: longestList(field) }) > LIMITS.jsonNesting) {
        const cause = message('input.tooDeep', { limit: LIMITS.jsonNesting })
        throw refusal('input.at', { place: lineOf(text, at), cause })
      }
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      open.pop()
    }
  }
  return fields
}

/** The slow, careful read: it runs only once something is known to be wrong, to say where. */
function refuseFirstFault(text: string): never {
  const seen: Set<string>[] = []
  visit(
    text,
    {
      onObjectBegin: () => void seen.push(new Set()),
      onObjectEnd: () => void seen.pop(),
      onObjectProperty: (name, _offset, _length, _line, _column, path) => {
        const names = seen[seen.length - 1]
        if (names.has(name)) {
          throw refusal('input.at', { place: pathText([...path(), name]), cause: message('input.repeatedField') })
        }
        names.add(name)
      },
      onError: (code, offset) => {
        const name = printParseErrorCode(code)
        const fault = offset >= text.trimEnd().length ? 'cutShort' : (SYNTAX_FAULTS[name] ?? 'unexpected')
        const cause = message(`input.syntax.${fault}`, { text: text.slice(offset, offset + 20).split(/[\r\n]/)[0] })
        throw refusal('input.at', { place: lineOf(text, offset), cause: message('input.brokenJson', { cause }) })
      }
    },
    { disallowComments: true }
  )
  throw refusal('input.brokenJson', { cause: message('input.syntax.unexpected', { text: text.slice(0, 20) }) })
}

const SYNTAX_FAULTS: Partial<Record<string, 'comma' | 'colon' | 'value' | 'name' | 'quote'>> = {
  CommaExpected: 'comma',
  ColonExpected: 'colon',
  ValueExpected: 'value',
  PropertyNameExpected: 'name',
  UnexpectedEndOfString: 'quote'
}

function countFields(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0
  const children = Array.isArray(value) ? (value as unknown[]) : Object.values(value)
  let fields = Array.isArray(value) ? 0 : children.length
  for (const child of children) fields += countFields(child)
  return fields
}

export function refuseOversizedJson(bytes: number): void {
  if (bytes > LIMITS.jsonBytes) throw refusal('input.fileTooBig', { limit: megabytes(LIMITS.jsonBytes) })
}

export function readJson(bytes: Uint8Array): unknown {
  refuseOversizedJson(bytes.length)
  const text = decode(bytes)
  if (text.trim() === '') throw refusal('input.emptyFile')
  const fields = scan(text, (field) =>
    field === 'pins' || field === 'assignments' ? LIMITS.listLength : LIMITS.rescuers
  )
  let document: unknown
  try {
    document = JSON.parse(text)
  } catch {
    refuseFirstFault(text)
  }
  // JSON.parse keeps the last of two fields with one name, which would be a silent guess.
  if (countFields(document) !== fields) refuseFirstFault(text)
  return document
}

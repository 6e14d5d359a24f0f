import { printParseErrorCode, visit } from 'jsonc-parser'
import { LIMITS, megabytes } from '../limits'
import type { input } from '../locales/en/input'
import { refusal } from '../refusal'
import { message } from '../text/message'
import { outlineOf, refusalAt } from './json-outline'
import { pathText } from './mistakes'

/** JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away even without a mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

/** `stream` holds back a character that the end of the bytes cuts through. */
function decode(bytes: Uint8Array, stream = false): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, stream ? { stream } : undefined)
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes)
    throw refusalAt(lossy, lossy.indexOf('\ufffd'), message('input.encoding'))
  }
}

type Fault = keyof (typeof input)['syntax']

const SYNTAX_FAULTS: Partial<Record<string, Fault>> = {
  CommaExpected: 'comma',
  ColonExpected: 'colon',
  ValueExpected: 'value',
  PropertyNameExpected: 'name',
  UnexpectedEndOfString: 'quote'
}

function faultAt(text: string, offset: number, parseError: string): Fault {
  if (offset >= text.trimEnd().length) return 'cutShort'
  if ('}]'.includes(text[offset]) && text.slice(0, offset).trimEnd().endsWith(',')) return 'lastComma'
  return SYNTAX_FAULTS[parseError] ?? 'unexpected'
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
        const fault = faultAt(text, offset, printParseErrorCode(code))
        const cause = message(`input.syntax.${fault}`, { text: text.slice(offset, offset + 20).split(/[\r\n]/)[0] })
        throw refusalAt(text, offset, message('input.brokenJson', { cause }))
      }
    },
    { disallowComments: true }
  )
  throw refusal('input.brokenJson', { cause: message('input.syntax.unexpected', { text: text.slice(0, 20) }) })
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

function parse(text: string): unknown {
  const { fields } = outlineOf(text)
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

export function readJson(bytes: Uint8Array): unknown {
  refuseOversizedJson(bytes.length)
  const text = decode(bytes)
  if (text.trim() === '') throw refusal('input.emptyFile')
  return parse(text)
}

/** The document as far as the first bytes of a file give it. Undefined if they hold no whole entry. */
export function readJsonStart(bytes: Uint8Array): unknown {
  const text = decode(bytes, true)
  const { lastComma } = outlineOf(text)
  if (lastComma < 0) return undefined
  const start = text.slice(0, lastComma)
  return parse(start + outlineOf(start).closers)
}

import { printParseErrorCode, visit } from 'jsonc-parser'
import { LIMITS, megabytes } from '../limits'
import type { input } from '../locales/en/input'
import { refusal } from '../refusal'
import { message } from '../text/message'
import { outlineOf, type Cut, type Gap, type Outline } from './json-outline'
import { encoded, refusalAt, textOf } from './json-text'
import { pathText, type Path } from './mistakes'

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

/** Some of a file as a JSON text of its own. */
interface Excerpt {
  text: string
  /** How many names it should have. */
  fields: number
  /** From a number of the text's bytes to a place in the file. */
  offsetOf: (bytes: number) => number
  pathOf?: (path: Path) => Path
}

/** The slow, careful read: it runs only once something is known to be wrong, to say where. */
function refuseFirstFault(bytes: Uint8Array, { text, offsetOf, pathOf = (path) => path }: Excerpt): never {
  const seen: Set<string>[] = []
  visit(
    text,
    {
      onObjectBegin: () => void seen.push(new Set()),
      onObjectEnd: () => void seen.pop(),
      onObjectProperty: (name, _offset, _length, _line, _column, path) => {
        const names = seen[seen.length - 1]
        if (names.has(name)) {
          const place = pathText(pathOf([...path(), name]))
          throw refusal('input.at', { place, cause: message('input.repeatedField') })
        }
        names.add(name)
      },
      onError: (code, offset) => {
        const fault = faultAt(text, offset, printParseErrorCode(code))
        const cause = message(`input.syntax.${fault}`, { text: text.slice(offset, offset + 20).split(/[\r\n]/)[0] })
        throw refusalAt(bytes, offsetOf(encoded(text.slice(0, offset)).length), message('input.brokenJson', { cause }))
      }
    },
    { disallowComments: true }
  )
  throw refusal('input.brokenJson', { cause: message('input.syntax.unexpected', { text: text.slice(0, 20) }) })
}

function countFields(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0
  let fields = 0
  if (Array.isArray(value)) for (const entry of value) fields += countFields(entry)
  else for (const name in value) fields += 1 + countFields((value as Record<string, unknown>)[name])
  return fields
}

export function refuseOversizedJson(bytes: number): void {
  if (bytes > LIMITS.jsonBytes) throw refusal('input.fileTooBig', { limit: megabytes(LIMITS.jsonBytes) })
}

function parse(bytes: Uint8Array, excerpt: Excerpt): unknown {
  let document: unknown
  try {
    document = JSON.parse(excerpt.text)
  } catch {
    refuseFirstFault(bytes, excerpt)
  }
  // JSON.parse keeps the last of two fields with one name, which would be a silent guess.
  if (countFields(document) !== excerpt.fields) refuseFirstFault(bytes, excerpt)
  return document
}

/** All of a long list after its first entry. */
export function restOf(cuts: Cut[]): Gap {
  const [first, last] = [cuts[0], cuts[cuts.length - 1]]
  return { start: first.offset, end: last.offset, fields: last.fields - first.fields }
}

/** The document without these gaps, which are in order and do not overlap. */
export function readWithout(bytes: Uint8Array, outline: Outline, gaps: Gap[]): unknown {
  let [text, fields, start] = ['', outline.fields, 0]
  for (const gap of gaps) {
    text += textOf(bytes, start, gap.start)
    fields -= gap.fields
    start = gap.end
  }
  text += textOf(bytes, start, bytes.length)
  if (text.trim() === '') throw refusal('input.emptyFile')
  const offsetOf = (offset: number): number =>
    gaps.reduce((at, gap) => (at < gap.start ? at : at + gap.end - gap.start), offset)
  return parse(bytes, { text, fields, offsetOf })
}

/** The entries of a long list between two cuts. */
export function readBatch(bytes: Uint8Array, list: string, from: Cut, to: Cut): unknown[] {
  // A 0 stands for the entries on either side, so that the commas are judged as in the whole list.
  const batch = parse(bytes, {
    text: `[0${textOf(bytes, from.offset, to.offset + 1)}${bytes[to.offset] === 0x2c ? '0]' : ''}`,
    fields: to.fields - from.fields,
    offsetOf: (offset) => from.offset + offset - 2,
    pathOf: ([entry, ...rest]) => [list, from.entries + Number(entry) - 1, ...rest]
  }) as unknown[]
  return batch.slice(1, 1 + to.entries - from.entries)
}

/** The document as far as the first bytes of a file give it. Undefined if they hold no whole entry. */
export function readJsonStart(bytes: Uint8Array): unknown {
  const { lastComma, closers } = outlineOf(bytes)
  if (lastComma < 0) return undefined
  const { fields } = outlineOf(bytes.subarray(0, lastComma))
  return parse(bytes, { text: textOf(bytes, 0, lastComma) + closers, fields, offsetOf: (offset) => offset })
}

import { printParseErrorCode, visit } from 'jsonc-parser'
import type { input } from '@shared/locales/en/input'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import type { Bulk } from './json-scan'
import { encoded, refusalAt, textOf } from './json-text'
import { pathText } from '@shared/input/mistakes'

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

/**
 * A slow parser that can say where the fault is. It runs only once something is known to be wrong.
 * `text` is the file without the bulks in `leftOut`.
 */
function refuseFirstFault(bytes: Uint8Array, text: string, leftOut: Bulk[]): never {
  const seen: Set<string>[] = []
  visit(
    text,
    {
      onObjectBegin: () => void seen.push(new Set()),
      onObjectEnd: () => void seen.pop(),
      onObjectProperty: (name, _offset, _length, _line, _column, path) => {
        const names = seen[seen.length - 1]
        if (names.has(name))
          throw refusal('input.at', { place: pathText([...path(), name]), cause: message('input.repeatedField') })
        names.add(name)
      },
      onError: (code, offset) => {
        const fault = faultAt(text, offset, printParseErrorCode(code))
        const cause = message(`input.syntax.${fault}`, { text: text.slice(offset, offset + 20).split(/[\r\n]/)[0] })
        let place = encoded(text.slice(0, offset)).length
        for (const { start, end } of leftOut) if (place >= start) place += end - start
        throw refusalAt(bytes, place, message('input.brokenJson', { cause }))
      }
    },
    { disallowComments: true }
  )
  throw refusal('input.brokenJson', { cause: message('input.syntax.unexpected', { text: text.slice(0, 20) }) })
}

function countNames(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0
  let names = 0
  if (Array.isArray(value)) for (const entry of value) names += countNames(entry)
  else for (const name in value) names += 1 + countNames((value as Record<string, unknown>)[name])
  return names
}

/** Parses a file without some of its bulks. `ending` closes what a bulk at the very end leaves open. */
export function parseWithout(bytes: Uint8Array, leftOut: Bulk[], ending = ''): unknown {
  const starts = [0, ...leftOut.map(({ end }) => end)]
  const text = starts.map((start, at) => textOf(bytes, start, leftOut[at]?.start ?? bytes.length)).join('') + ending
  if (text.trim() === '') throw refusal('input.emptyFile')
  try {
    return JSON.parse(text)
  } catch {
    refuseFirstFault(bytes, text, leftOut)
  }
}

/** Parses a whole file, in which the scan has counted this many names. */
export function parseJson(bytes: Uint8Array, names: number): unknown {
  const document = parseWithout(bytes, [])
  // JSON.parse keeps the last of two fields with one name, which would be a silent guess.
  if (countNames(document) !== names) refuseFirstFault(bytes, textOf(bytes, 0, bytes.length), [])
  return document
}

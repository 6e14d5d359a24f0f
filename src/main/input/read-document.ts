import type { z } from 'zod'
import { LIMITS, megabytes } from '@shared/limits'
import { refusal } from '@shared/refusal'
import { parseJson, parseWithout } from './json'
import { scanJson } from './json-scan'
import { asUtf8 } from './json-text'
import { refusalOf, valueAt } from '@shared/input/mistakes'
import { validateDocument } from './validate-document'

/** Anything smaller is parsed in a moment. */
const LARGE_FILE_BYTES = 4 * 1024 * 1024

export function refuseNewerFormat(document: unknown, newest: number): void {
  const format = valueAt(document, ['format'])
  if (typeof format === 'number' && format > newest) {
    throw refusal('model.newerFormat', { format: String(format), newest })
  }
}

/**
 * Reads and validates a JSON file. `written` is the document as it was written, unknown fields included.
 * Parsing 100 MB takes seconds, so a large file is first tried with its long lists and tables shortened.
 */
export function readDocument<S extends z.ZodObject>(
  file: Uint8Array,
  schemaFor: (document: unknown) => S,
  newestFormat: number
): { value: z.output<S>; written: unknown } {
  function validated(written: unknown): z.output<S> {
    refuseNewerFormat(written, newestFormat)
    const result = validateDocument(schemaFor(written), written)
    if (result.mistakes) throw refusalOf(written, result.mistakes)
    return result.value as z.output<S>
  }

  if (file.length > LIMITS.jsonBytes) throw refusal('input.fileTooBig', { limit: megabytes(LIMITS.jsonBytes) })
  const bytes = asUtf8(file)
  const { names, bulks, unclosedList } = scanJson(bytes)
  const isLarge = bytes.length > LARGE_FILE_BYTES
  if (isLarge && unclosedList) {
    // The list is never closed, but mistakes in its first entries tell the user more than that does.
    const start = parseWithout(bytes, [...bulks.slice(0, -1), { ...bulks[bulks.length - 1], end: bytes.length }], ']}')
    const { mistakes = [] } = validateDocument(schemaFor(start), start)
    const inList = mistakes.filter(({ path }) => path[0] === unclosedList)
    if (inList.length) throw refusalOf(start, inList)
  }
  if (unclosedList || (isLarge && bulks.length)) validated(parseWithout(bytes, bulks))
  const written = parseJson(bytes, names)
  return { value: validated(written), written }
}

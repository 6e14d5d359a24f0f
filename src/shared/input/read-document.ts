import type { z } from 'zod'
import { refusal } from '../refusal'
import { readJson, readJsonStart, refuseOversizedJson } from './json'
import { refusalOf, valueAt, type Path } from './mistakes'
import { validateDocument } from './survey'

const PREVIEW_BYTES = 512 * 1024

export function refuseNewerFormat(document: unknown, newest: number): void {
  const format = valueAt(document, ['format'])
  if (typeof format === 'number' && format > newest) {
    throw refusal('model.newerFormat', { format: String(format), newest })
  }
}

/** Whether the cut went through the object that this path ends in, so that the field may yet come. */
function isCutOff(start: unknown, path: Path): boolean {
  return path.slice(0, -1).every((step, at) => {
    const steps = Object.keys(valueAt(start, path.slice(0, at)) as object)
    // Names that are whole numbers lose their order in an object, so there any of them may have been the last.
    return (
      String(step) === steps[steps.length - 1] || (typeof step === 'string' && steps.some((key) => /^\d+$/.test(key)))
    )
  })
}

/** Reads a JSON file. A large one is first judged by its start, so that junk is refused without being read whole. */
export function readDocument(bytes: Uint8Array, schema: z.ZodType, newestFormat: number): unknown {
  refuseOversizedJson(bytes.length)
  const start = bytes.length > 8 * PREVIEW_BYTES ? readJsonStart(bytes.subarray(0, PREVIEW_BYTES)) : undefined
  if (start !== undefined) {
    refuseNewerFormat(start, newestFormat)
    const { mistakes = [] } = validateDocument(schema, start)
    const certain = mistakes.filter(({ path }) => valueAt(start, path) !== undefined || !isCutOff(start, path))
    if (certain.length) throw refusalOf(start, certain)
  }
  return readJson(bytes)
}

import { readJson } from '../input/json'
import { refusalOf, valueAt } from '../input/mistakes'
import { validate, type Validated } from '../input/validate'
import { inFile, refusal } from '../refusal'
import { CASE_FORMAT, caseSchema, type Case } from './case'
import { consistencyMistakes } from './case-consistency'

export function refuseNewerFormat(document: unknown, newest: number): void {
  const format = valueAt(document, ['format'])
  if (typeof format === 'number' && format > newest)
    throw refusal('model.newerFormat', { format: String(format), newest })
}

export function validateCase(document: unknown): Validated<Case> {
  const shaped = validate(caseSchema, document)
  if (shaped.mistakes) return shaped
  const mistakes = consistencyMistakes(shaped.value)
  return mistakes.length ? { mistakes } : shaped
}

export function parseCase(document: unknown): Case {
  refuseNewerFormat(document, CASE_FORMAT)
  const result = validateCase(document)
  if (result.mistakes) throw refusalOf(document, result.mistakes)
  return result.value
}

export function readCase(file: string, bytes: Uint8Array): Case {
  return inFile(file, () => parseCase(readJson(bytes)))
}

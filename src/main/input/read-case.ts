import { refusalOf, valueAt, type Mistake, type Path } from '@shared/input/mistakes'
import { readDocument, refuseNewerFormat } from './read-document'
import { validateDocument } from './validate-document'
import type { Validated } from '@shared/input/validate'
import { inFile } from '@shared/refusal'
import { message, type Message } from '@shared/text/message'
import { CASE_FORMAT, type Case } from '@shared/model/case'
import { consistencyMistakes } from '@shared/model/case-consistency'
import { caseSchemaFor, ignoredFieldsIn } from '@shared/model/case-format'

/** Limits on a plan that are easily written one level off, where they would have no effect; and where each belongs. */
const MISPLACED: { path: Path; place: string }[] = [
  { path: ['budget'], place: 'settings.budget' },
  { path: ['minimumCoverage'], place: 'settings.minimumCoverage' },
  { path: ['settings', 'pins'], place: 'pins' }
]

/** The same for the fields of format 3. A case of an older format keeps opening with them. */
function misplacedInFormatThree({ crews = [], rescuers }: Case): typeof MISPLACED {
  const places = { shiftChange: 'scenarios[].shiftChange', maxHours: 'rescuers[].maxHours' }
  return [
    ...Object.entries(places).map(([name, place]) => ({ path: ['settings', name], place })),
    ...crews.flatMap((_, at) => [
      { path: ['crews', at, 'maxHours'], place: places.maxHours },
      { path: ['crews', at, 'absences'], place: 'crews[].away' }
    ]),
    ...rescuers.map((_, at) => ({ path: ['rescuers', at, 'absences'], place: 'rescuers[].away' }))
  ]
}

function misplacedFields(theCase: Case, document: unknown): Mistake[] {
  return [...MISPLACED, ...(theCase.format === 3 ? misplacedInFormatThree(theCase) : [])]
    .filter(({ path }) => valueAt(document, path) !== undefined)
    .map(({ path, place }) => ({ path, cause: message('input.misplaced', { place }) }))
}

function crossMistakes(theCase: Case, document: unknown, present?: number): Mistake[] {
  return [...misplacedFields(theCase, document), ...consistencyMistakes(theCase, present)]
}

/** Unlike a file, the case of a live incident may have no `now`, or an old one. */
export function validateCase(document: unknown): Validated<Case> {
  const shaped = validateDocument(caseSchemaFor(document), document)
  if (shaped.mistakes) return shaped
  const mistakes = crossMistakes(shaped.value, document, Date.now())
  return mistakes.length ? { mistakes } : shaped
}

export function parseCase(document: unknown): Case {
  refuseNewerFormat(document, CASE_FORMAT)
  const result = validateCase(document)
  if (result.mistakes) throw refusalOf(document, result.mistakes)
  return result.value
}

/** Tells `warn` if the file has fields that its format ignores. */
export function readCase(file: string, bytes: Uint8Array, warn?: (warning: Message) => void): Case {
  return inFile(file, () => {
    const { value, written } = readDocument(bytes, caseSchemaFor, CASE_FORMAT)
    const mistakes = crossMistakes(value, written)
    if (mistakes.length) throw refusalOf(value, mistakes)
    const ignored = ignoredFieldsIn(written, value.format)
    if (ignored.length)
      warn?.(message('input.ignoredFields', { file, format: value.format, fields: ignored.join(', ') }))
    return value
  })
}

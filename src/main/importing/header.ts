import type { ImportOptions } from '@shared/api/importing'
import { refusal } from '@shared/refusal'
import { isBlank, rawText, type Row, type Sheet } from '../sheets/sheet'
import { cleanText, folded } from '../sheets/text'
import type { HeadingReader } from './headings'

export interface Header {
  row: number
  headings: string[]
  /** How many different things its headings name. */
  understood: number
  above: Row[]
  body: Row[]
}

/** An id and two more: fewer known headings can be a cover sheet or a legend. */
export const HEADINGS_OF_A_TABLE = 3
const SEARCHED_ROWS = 100
const SEARCHED_COLUMNS = 500

function headingsOf(row: Row): string[] {
  return Array.from(row.cells, (cell) => cleanText(rawText(cell)))
}

type Counter = (headings: string[]) => number

function counter(meaningsOf: HeadingReader, { columns = [] }: Partial<ImportOptions>): Counter {
  const named = new Set(columns.map(({ column }) => folded(String(column))))
  const meaningOf = (heading: string): string | undefined =>
    heading && (meaningsOf(heading)[0]?.use ?? (named.has(folded(heading)) ? heading : undefined))
  return (headings) => new Set(headings.slice(0, SEARCHED_COLUMNS).map(meaningOf).filter(Boolean)).size
}

/** With no known heading to go by, the first of the fullest rows. */
function likeliestRow(rows: Row[], count: Counter, meaningsOf: HeadingReader): number {
  const counts = rows.map((row) => count(headingsOf(row)))
  const scores = Math.max(...counts) > 1 ? counts : rows.map((row) => row.cells.filter((cell) => !isBlank(cell)).length)
  // Of two tables on one sheet the first is taken, so that its rows cannot pass for titles.
  const best = scores.indexOf(Math.max(...scores))
  const hasId = (row: Row): boolean => headingsOf(row).some((heading) => meaningsOf(heading)[0]?.use === 'id')
  const first = rows.findIndex((row, at) => counts[at] >= HEADINGS_OF_A_TABLE && hasId(row))
  return first >= 0 && first < best - 1 ? first : best
}

/** A header may fill two rows, with the skills' names under a heading that they share. */
function joined(upper: string[], lower: string[], count: Counter): string[] | undefined {
  const pick = (column: number): string => {
    const [above = '', below = ''] = [upper[column], lower[column]]
    return count([below]) > 0 || above === '' ? below : above
  }
  const headings = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => pick(column))
  const overlaps = upper.filter(
    (above, column) => above && lower[column] && above !== lower[column] && count([above]) && !count([lower[column]])
  )
  return overlaps.length === 0 && count(headings) > Math.max(count(upper), count(lower)) ? headings : undefined
}

export function findHeader({ rows }: Sheet, meaningsOf: HeadingReader, options: Partial<ImportOptions>): Header {
  const count = counter(meaningsOf, options)
  const header = (first: number, last: number, headings: string[]): Header => {
    const [above, body] = [rows.slice(0, first), rows.slice(last + 1)]
    return { row: rows[first].number, headings, understood: count(headings), above, body }
  }
  const chosen = options.headerRow
  const at = chosen
    ? rows.findIndex((row) => row.number === chosen)
    : likeliestRow(rows.slice(0, SEARCHED_ROWS), count, meaningsOf)
  if (at < 0) throw refusal('importing.refused.emptyHeaderRow', { row: String(chosen) })
  for (const first of chosen ? [at] : [at, at - 1]) {
    const both = rows[first] && rows[first + 1] && joined(headingsOf(rows[first]), headingsOf(rows[first + 1]), count)
    if (both) return header(first, first + 1, both)
  }
  return header(at, at, headingsOf(rows[at]))
}

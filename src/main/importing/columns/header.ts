import type { ImportOptions } from '@shared/api/importing'
import { refusal } from '@shared/refusal'
import { folded } from '@shared/text/search'
import { headingsOf, isBlank, type Row, type Sheet } from '../../sheets/sheet'
import { levelNamed } from '../cells/words'
import { RANK, type HeadingReader } from './headings'
import { namesRelative } from './vocabulary'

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

type Counter = (headings: string[]) => number

function counter(meaningsOf: HeadingReader, { columns = [] }: Partial<ImportOptions>): Counter {
  const named = new Set(columns.map(({ column }) => folded(String(column))))
  const meaningOf = (heading: string): string | undefined =>
    heading && (meaningsOf(heading)[0]?.use ?? (named.has(folded(heading)) ? heading : undefined))
  return (headings) => new Set(headings.slice(0, SEARCHED_COLUMNS).map(meaningOf).filter(Boolean)).size
}

function namesPerson(heading: string, meaningsOf: HeadingReader): boolean {
  return meaningsOf(heading).some(({ use, rank }) => rank < RANK.loose && ['id', 'name', 'familyName'].includes(use))
}

/** With no known heading to go by, the first of the fullest rows. */
function likeliestRow(rows: Row[], count: Counter, meaningsOf: HeadingReader): number {
  const counts = rows.map((row) => count(headingsOf(row)))
  const widths = rows.map((row) => row.cells.filter((cell) => !isBlank(cell)).length)
  // A column of names is the surest sign of a header, whose other headings may all be the centre's own skills.
  const hasPerson = (row: Row): boolean =>
    headingsOf(row)
      .slice(0, SEARCHED_COLUMNS)
      .some((heading) => namesPerson(heading, meaningsOf))
  const weighed = rows.map((row, at) => counts[at] + (counts[at] > 0 && widths[at] > 1 && hasPerson(row) ? 1.5 : 0))
  const scores = Math.max(...weighed) > 1 ? weighed : widths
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

/** The lower row names no one, and holds only the names of skills under a heading that spans them. */
function withSubheadings(upper: string[], lower: string[], meaningsOf: HeadingReader): string[] | undefined {
  const people = upper.flatMap((heading, column) => (namesPerson(heading, meaningsOf) ? [column] : []))
  const own = lower.flatMap((below, column) => (below && below !== upper[column] ? [column] : []))
  const isSpanned = (column: number): boolean => !upper[column] || upper[column] === upper[column - 1]
  const isValue = (text: string): boolean => !/\p{L}/u.test(text) || levelNamed(text) !== undefined
  if (people.length === 0 || own.length < 2 || !own.some(isSpanned)) return undefined
  if (own.some((column) => people.includes(column) || isValue(lower[column]))) return undefined
  return Array.from(
    { length: Math.max(upper.length, lower.length) },
    (_, column) => lower[column] || upper[column] || ''
  )
}

/** "Phone" under "Next of kin" keeps both, so that it is not taken for the person's own. */
function keepingRelatives(upper: string[], lower: string[], headings: string[]): string[] {
  let spanning = ''
  return headings.map((heading, column) => {
    spanning = upper[column] || spanning
    return namesRelative(spanning) && lower[column] && heading !== spanning ? `${spanning} ${heading}` : heading
  })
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
    if (!rows[first] || !rows[first + 1]) continue
    const [upper, lower] = [headingsOf(rows[first]), headingsOf(rows[first + 1])]
    // A record can hold a word such as "Leader" that is also a heading.
    const isRecord = upper.some(
      (above, column) => namesPerson(above, meaningsOf) && lower[column] && meaningsOf(lower[column]).length === 0
    )
    const both = isRecord ? undefined : (withSubheadings(upper, lower, meaningsOf) ?? joined(upper, lower, count))
    if (both) return header(first, first + 1, keepingRelatives(upper, lower, both))
  }
  return header(at, at, headingsOf(rows[at]))
}

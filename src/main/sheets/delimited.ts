import { CsvError, parse } from 'csv-parse/sync'
import { groupBy } from '@shared/records'
import { refusal } from '@shared/refusal'
import { hasTooManyRows, isBlank, MOST_COLUMNS, tooManyRows, type Row, type Sheet } from './sheet'
import { isBareFormula, unguardText } from './text-guard'

/** Tells a column's name from other text. */
export type IsHeading = (text: string) => boolean

const SEPARATORS = ['\t', ';', ',', '|', '，', '；']
const SEPARATOR_LINE = /^\s{0,9}"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n?|\n)/i
const SAMPLE = { characters: 65_536, lines: 100 }
/** Excel pads a sheet with rows of bare separators, up to its own last row. */
const MOST_LINES = 4_000_000

/** The separator that reveals the most column names, or else splits the most lines alike. */
function separatorOf(text: string, isHeading: IsHeading): string {
  const sample = text.slice(0, SAMPLE.characters)
  const linesOf = (part: string): string[] => part.split(/[\r\n]+/, SAMPLE.lines)
  const [lines, unquoted] = [linesOf(sample), linesOf(sample.replace(/"[^"]*"/g, ''))]
  const scored = SEPARATORS.map((separator) => {
    const headings = Math.max(...lines.map((line) => line.split(separator).filter(isHeading).length))
    const widths = unquoted.map((line) => line.split(separator).length).filter((width) => width > 1)
    const alike = Math.max(0, ...[...groupBy(widths, (width) => width).values()].map((group) => group.length))
    return { separator, headings: headings > 1 ? headings : 0, alike }
  })
  return scored.sort((a, b) => b.headings - a.headings || b.alike - a.alike)[0].separator
}

/** One quick pass, so that a file past the limits is refused before it is parsed. */
function checkSize(text: string, separator: string): void {
  const [quote, lineFeed, carriageReturn, space, between] = [...`"\n\r ${separator}`].map((mark) => mark.charCodeAt(0))
  let [lines, rows, columns, filled, quoted] = [0, 0, 1, false, false]
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : lineFeed
    if (code === quote) quoted = !quoted
    else if (code === between) columns++
    else if (code === lineFeed || code === carriageReturn) {
      if (columns > MOST_COLUMNS) throw refusal('sheets.tooManyColumns', { limit: MOST_COLUMNS })
      if (++lines > MOST_LINES || (filled && !quoted && hasTooManyRows(++rows))) throw tooManyRows()
      columns = 1
      filled &&= quoted
    } else if (code !== space) filled = true
  }
}

function records(text: string, delimiter: string, strayQuotes: boolean): string[][] {
  const lineEnds = ['\r\n', '\n', '\r']
  return parse(text, {
    delimiter,
    record_delimiter: lineEnds,
    relax_column_count: true,
    relax_quotes: strayQuotes,
    trim: true
  })
}

/** A quote inside a cell, as in `5" hose`, is text. One that was never closed would swallow the rows below it. */
function forgivingRecords(text: string, separator: string, rowsAbove: number): string[][] {
  const brokenQuote = (index: number): Error => refusal('sheets.brokenQuote', { row: String(rowsAbove + index + 1) })
  try {
    return records(text, separator, false)
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
  }
  try {
    const all = records(text, separator, true)
    const swallowing = all.findIndex((cells) => cells.some((cell) => cell.includes('"') && /[\r\n]/.test(cell)))
    if (swallowing >= 0) throw brokenQuote(swallowing)
    return all
  } catch (error) {
    throw error instanceof CsvError ? brokenQuote(Number(error.records)) : error
  }
}

export function readDelimited(whole: string, isHeading: IsHeading): Sheet {
  const declared = SEPARATOR_LINE.exec(whole)
  const text = declared ? whole.slice(declared[0].length) : whole
  const separator = declared?.[1] ?? separatorOf(text, isHeading)
  const rowsAbove = declared ? 1 : 0
  checkSize(text, separator)
  const rows: Row[] = []
  const all = forgivingRecords(text, separator, rowsAbove)
  const isGuarded = !all.some((cells) => cells.some(isBareFormula))
  const textOf = (cell: string): string => (isGuarded || cell[0] !== "'" ? unguardText(cell) : cell)
  all.forEach((cells, index) => {
    if (!cells.every(isBlank)) rows.push({ number: rowsAbove + index + 1, cells: cells.map(textOf) })
  })
  if (hasTooManyRows(rows.length)) throw tooManyRows()
  return { name: '', hidden: false, rows, delimited: { endsWithLineBreak: /[\r\n]/.test(text.slice(-1)) } }
}

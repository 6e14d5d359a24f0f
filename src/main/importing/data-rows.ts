import type { ColumnUse } from '@shared/api/importing'
import { sumOf } from '@shared/records'
import { cleanText, halfWidth } from '@shared/text/clean'
import { folded } from '@shared/text/search'
import { forEachRow } from '../sheets/each-row'
import { numberReading } from '../sheets/numbers'
import { isBlank, rawText, type Cell, type Row } from '../sheets/sheet'
import { rowKindNamed, saysVacant } from './cells/words'
import { RANK, type HeadingReader } from './columns/headings'
import { dittoFiller } from './dittos'
import type { Table } from './table'
import { sectionStatus, teamFinder, teamInTitle } from './team-headings'

// A row is left out only when it cannot be a record, and the user is told of each. A doubtful row is read as a record,
// and so is refused for what it lacks.

const TOTAL =
  /^(?:(?:grand |sub-? ?)?totals?|sum|summe|gesamt|average|avg|mean|count)(?![\p{L}\p{N}_-])|^(?:[合总小共累]\s*计|总人?数|总和|汇总|平均|共\s*\d)|\btotal:?$/iu
/** A whole cell that is nobody's name, as "Sum" can be. */
const TOTAL_LABEL =
  /^(?:(?:grand |sub-? ?)?totals?|summe|gesamt|average|[合总小共累]\s*计|总人?数|总和|汇总|平均值?):?$/iu
/** What a totals row has in place of a name or a base: "6", "共6人", "3 stations", "All bases". */
const TALLY =
  /^(?:共计?\s*)?\d[\d.,]*(?:\s*[人名个位条次项]\p{sc=Han}*|\s+(?:people|staff|\p{L}+s))?$|^all(?: staff| \p{L}+s)?$|^全[部体队]/iu
const REMARK = /^(?:#\s|\*|`{3}|注)|^\D{1,40}:/
const ROUNDING = 0.051

const plainText = (cell: Cell | undefined): string => halfWidth(cleanText(rawText(cell)))

export const isTotalLabel = (text: string): boolean =>
  TOTAL.test(text) && (!/\s\p{L}/u.test(text) || /\d/.test(text) || TOTAL_LABEL.test(text))

function filledTexts(row: Row): string[] {
  return row.cells.filter((cell) => !isBlank(cell)).map(plainText)
}

/** A row that starts with a totals label, in whichever column, and only counts where a record would say who or what. */
function isTally(table: Table, row: Row): boolean {
  const first = plainText(row.cells.find((cell) => !isBlank(cell)))
  const isId = (): boolean => first === halfWidth(table.text(row, 'id'))
  if (!TOTAL_LABEL.test(first) && !(TOTAL.test(first) && isId())) return false
  const identity = ['id', 'name', 'givenName', 'familyName', 'base', 'date', 'skill', 'entryKind'] as const
  return identity.every((use) => {
    const text = halfWidth(table.text(row, use))
    return text === '' || (use === 'id' && text === first) || TOTAL_LABEL.test(text) || TALLY.test(text)
  })
}

function isRecord(table: Table, row: Row): boolean {
  const has = (use: ColumnUse): boolean => table.cell(row, use) !== undefined
  if (!table.listsPeople)
    return (
      (has('date') && (has('skill') || has('course'))) ||
      (has('certificate') && (has('id') || has('name'))) ||
      rowKindNamed(table.text(row, 'entryKind')) !== undefined
    )
  const isCount = (use: ColumnUse): boolean => /^[\d.,]+\s*(?:人|个|people|persons|bases)?$/.test(table.text(row, use))
  const id = table.text(row, 'id')
  if (REMARK.test(halfWidth(id)) && filledTexts(row).every((text) => REMARK.test(text))) return false
  const name = halfWidth(table.text(row, 'name'))
  if (id === '' && REMARK.test(name) && filledTexts(row).every((text) => REMARK.test(text))) return false
  if (!has('base'))
    return (
      has('name') &&
      !TOTAL.test(id) &&
      !isTotalLabel(name) &&
      !isCount('name') &&
      filledTexts(row).length > 1 &&
      (id !== '' || !table.columns.has('id'))
    )
  if (id === '' && isTotalLabel(name) && isCount('base')) return false
  return !(TOTAL.test(id) && (!has('name') || isCount('name') || isCount('base')))
}

/** A last row with no label whose figures are the sums of their columns. */
function addsUp(table: Table, row: Row): boolean {
  const { body } = table.header
  if (row !== body.at(-1) || body.length < 3) return false
  return [...table.columns.keys()].every((use) => {
    const amount = (other: Row): number | undefined => numberReading(table.cell(other, use) ?? '0')?.point
    const sum = (): number => sumOf(body.slice(0, -1), (other) => amount(other) ?? 0)
    return table.cell(row, use) === undefined || Math.abs((amount(row) ?? NaN) - sum()) < ROUNDING
  })
}

function whyLeftOut(table: Table, row: Row, titles: Set<string>): 'total' | 'remark' | undefined {
  const texts = filledTexts(row)
  const id = halfWidth(table.text(row, 'id'))
  if (
    TOTAL.test(id) ||
    (id === '' &&
      texts.some((text) => (text === halfWidth(table.text(row, 'name')) ? isTotalLabel(text) : TOTAL.test(text))))
  )
    return 'total'
  if (titles.has(texts.join()) || texts.every((text) => REMARK.test(text))) return 'remark'
  if (texts.length === 1 && /^\D*\s\D*$|^\p{sc=Han}{5,}$|(?:\s\S+){3}/u.test(id.slice(0, 300))) return 'remark'
  if (texts.length === 1 && id === '' && /(?:\s\S+){5}|\p{sc=Han}{9}|[。，]/u.test(texts[0].slice(0, 300)))
    return 'remark'
  const identity = ['id', 'name', 'givenName', 'familyName', 'base', 'email', 'skill', 'course'] as const
  if (identity.some((use) => table.cell(row, use) !== undefined)) return undefined
  // Units under the header, or text in unused columns alone.
  if ([...table.columns.keys()].every((use) => !/\d/.test(table.text(row, use).replace(/^\(?0\s*[-–~]\s*10*\)?$/, ''))))
    return 'remark'
  return addsUp(table, row) ? 'total' : undefined
}

/** True for the header again, as at the top of each printed page, or in another language. */
function repeatsHeader(table: Table, row: Row, meaningsOf: HeadingReader): boolean {
  const usesOf = (text: string): ColumnUse[] => (/^\d/.test(text) ? [] : meaningsOf(text).map(({ use }) => use))
  const columns = [...table.columns]
  const same = columns.filter(([use, [{ index }]]) => {
    const text = table.text(row, use)
    return text === '' || folded(text) === folded(table.header.headings[index] ?? '') || usesOf(text).includes(use)
  })
  if (same.length === columns.length) return true
  const named = new Set(
    filledTexts(row).flatMap((text) => meaningsOf(text).flatMap(({ use, rank }) => (rank < RANK.loose ? [use] : [])))
  )
  if (table.columns.has('id') && named.has('id') && named.size >= 3)
    throw table.mistake(row, null, 'importing.mistake.secondTable')
  return false
}

/** In a text file, an unquoted separator shifts the rest of its row, and a cut leaves the last row short. */
function checkWidth(table: Table, row: Row, isEven: boolean): void {
  const { delimited } = table.sheet
  const { headings, body } = table.header
  if (!delimited || row.cells.length === headings.length) return
  const lastHeading = headings.findLastIndex(Boolean)
  if (row.cells.length > headings.length && !row.cells.slice(lastHeading + 1).every(isBlank)) {
    throw table.mistake(row, null, 'importing.mistake.tooWide', { cells: row.cells.length, columns: headings.length })
  }
  // The extra cells are blank: either a stray separator at the end, or a shift into a last column that was blank.
  if (row.cells.length > headings.length && isEven && !isBlank(row.cells[lastHeading]))
    table.note(row, null, 'importing.note.wide')
  const isCut = row === body.at(-1) && !delimited.endsWithLineBreak && row.cells.length <= lastHeading
  if (isCut && body.length > 1 && body.every((other) => other === row || other.cells.length > lastHeading)) {
    throw table.mistake(row, null, 'importing.mistake.cutShort')
  }
}

/** A log may name a whole class in one cell. "Lee, Ann" is one name, and "Ann Lee, Bo Ek" two. */
function rowPerPerson(table: Table, row: Row): Row[] {
  const [column] = table.all('name')
  if (table.kind !== 'log' || !column || table.cell(row, 'id') !== undefined) return [row]
  const text = table.text(row, column)
  const hasWholeNames =
    !/name/i.test(column.heading) && text.split(',').every((name) => /\S\s+\S|\p{sc=Han}{2}/u.test(name))
  const names = text.split(hasWholeNames ? /[;；、，,\n]/ : /[;；、，\n]/).filter((name) => name.trim())
  if (names.length < 2) return [row]
  return names.map((name, at) => {
    const part = { ...row, cells: Object.assign([...row.cells], { [column.index]: name }) }
    table.parts.set(part, at + 1)
    return part
  })
}

/** The rows under the header, less totals, remarks, repeated headers and the headings of teams. Ditto marks are filled in. */
export function dataRows(table: Table, meaningsOf: HeadingReader, isOnRoster: (id: string) => boolean): Row[] {
  const { above, body } = table.header
  for (const row of above) table.note(row, null, 'importing.note.title')
  const titles = new Set(above.map((row) => filledTexts(row).join()))
  const isEven = body.some((row) => row.cells.length === table.header.headings.length)
  const rows: Row[] = []
  const [teamOf, withDittos] = [teamFinder(table, isOnRoster), dittoFiller(table)]
  const who = (['id', 'name', 'familyName', 'email'] as const).find((use) => table.columns.has(use)) ?? 'id'
  let team: string | undefined
  let section: string | undefined
  let at = 0
  forEachRow(body, (row) => {
    const id = table.text(row, 'id')
    const isKnown = isOnRoster(id)
    const next = body[++at]
    const status = next && sectionStatus(table, row)
    if (status) return void (section = status)
    const heading = teamOf(row, next)
    if (heading !== undefined && !TOTAL.test(heading) && !titles.has(filledTexts(row).join())) {
      // The first team's heading may stand above the header.
      const first = team === undefined && teamInTitle(table)
      if (first) for (const earlier of rows) table.teams.set(earlier, first)
      team = heading
      section = undefined
      return table.note(row, null, 'importing.note.team')
    }
    const named = table.text(row, who)
    const mayBeHeader =
      !isKnown &&
      named !== '' &&
      (who === 'id' ? !/\d\d/.test(id) : folded(named) === folded(table.all(who)[0].heading))
    if (mayBeHeader && table.columns.size > 1 && filledTexts(row).length > 1 && repeatsHeader(table, row, meaningsOf)) {
      return table.note(row, null, 'importing.note.header')
    }
    // A count in the column of ids can be someone's id by chance.
    if (!(isKnown && TOTAL.test(id)) && isTally(table, row)) return table.note(row, null, 'importing.note.total')
    const reason = isKnown || isRecord(table, row) ? undefined : whyLeftOut(table, row, titles)
    if (reason) return table.note(row, null, `importing.note.${reason}`)
    if (!isKnown && saysVacant(table.text(row, 'name'))) return table.note(row, null, 'importing.note.remark')
    checkWidth(table, row, isEven)
    const filled = withDittos(row)
    if (!filled) return table.leaveOut(row, null, 'importing.note.remark')
    if (section) table.sections.set(filled, section)
    if (team !== undefined) table.teams.set(filled, team)
    rows.push(...rowPerPerson(table, filled))
  })
  return rows
}

import { scenarioSchema, type Case } from '@shared/model/case'
import { message } from '@shared/text/message'
import { finder } from '@shared/setup/names'
import { isBlank, pastedNumber, pastedRows, PasteReport, unplaced, type Pasted } from './pasted-table'
import { originsOf, withMoves, type Move, type Place } from './travel'

const hoursSchema = scenarioSchema.shape.travelHours.valueType.valueType
const NO_ROUTE = /^[-–—x×]$/i

const isHours = (cell: string): boolean => NO_ROUTE.test(cell) || !Number.isNaN(pastedNumber(cell, 'hours'))
const isWord = (cell: string | undefined): boolean => !!cell && !isHours(cell)

/** A cell of the travel table, by position among the origins and the sites. */
export interface Corner {
  origin: number
  site: number
}

class TravelReader extends PasteReport {
  readonly moves: Move[] = []
  readonly find: Record<'origin' | 'site', (text: string) => Place[]>

  constructor(
    readonly rows: string[][],
    readonly origins: Place[],
    readonly sites: Place[]
  ) {
    super()
    this.find = { origin: finder(origins), site: finder(sites) }
  }

  private put(origin: Place | undefined, site: Place | undefined, row: number, column: number): void {
    const cell = this.rows[row][column]
    if (!origin || !site || !cell) return
    const closed = NO_ROUTE.test(cell)
    const hours = closed ? undefined : this.read(cell, row, column, hoursSchema, 'hours')
    if (closed) this.placed++
    if (closed || hours !== undefined) this.moves.push({ origin: origin.id, site: site.id, hours })
  }

  private place(kind: 'origin' | 'site', row: number, column: number): Place | undefined {
    const cell = this.rows[row][column] ?? ''
    return this.one(this.find[kind](cell), cell, row, column, `paste.unknown.${kind}`)
  }

  matches(kind: 'origin' | 'site', cells: string[]): number {
    return cells.filter((cell) => this.find[kind](cell ?? '').length).length
  }

  readBlock(corner: Corner): void {
    this.rows.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        const [origin, site] = [this.origins.at(corner.origin + row), this.sites.at(corner.site + column)]
        if (cell && !(origin && site)) this.at(row, column, message('paste.outside'))
        this.put(origin, site, row, column)
      })
    )
  }

  readList(top: number): void {
    const isHeader = isWord(this.rows[top][2]) && !this.matches('origin', [this.rows[top][0]])
    this.rows.forEach((cells, row) => {
      if (isBlank(cells) || (row === top && isHeader)) return
      this.put(this.place('origin', row, 0), this.place('site', row, 1), row, 2)
    })
  }

  readMatrix(top: number): void {
    const header = this.rows[top]
    const body = this.rows.slice(top + 1)
    const width = body.reduce((widest, cells) => Math.max(widest, cells.length), header.length)
    // The empty corner cell is often left out of a header that was typed.
    const shift = header.length === width - 1 && this.matches('site', [header[0]]) ? 1 : 0
    const [across, down] = [header.slice(1 - shift), body.map((cells) => cells[0])]
    const turned =
      this.matches('origin', across) + this.matches('site', down) >
      this.matches('site', across) + this.matches('origin', down)
    const heads = Array.from({ length: width }, (_, column) =>
      column > 0 && body.some((cells) => cells[column])
        ? this.place(turned ? 'origin' : 'site', top, column - shift)
        : undefined
    )
    this.rows.forEach((cells, row) => {
      if (row <= top || isBlank(cells)) return
      const side = this.place(turned ? 'site' : 'origin', row, 0)
      heads.forEach((head, column) => this.put(turned ? head : side, turned ? side : head, row, column))
    })
  }
}

/**
 * Reads a table with names along its top and side (either way round), a list of origin, site and hours, or bare hours.
 * Bare hours go in at `corner`; without one they must have the size of the whole table.
 */
export function pasteTravel<C extends Case>(theCase: C, at: number, text: string, corner?: Corner): Pasted<C> {
  const rows = pastedRows(text)
  if (!rows) return unplaced(theCase, message('paste.openQuote'))
  const reader = new TravelReader(rows, originsOf(theCase, at), theCase.scenarios[at].sites)
  const filled = rows.filter((cells) => !isBlank(cells))
  if (filled.length === 0) return reader.of(theCase)
  const top = rows.indexOf(filled[0])
  const body = filled.length > 1 ? filled.slice(1) : filled
  // Places may be named by numbers, so an empty corner above such a name also marks a table with names.
  const named =
    body.some(([first]) => isWord(first)) ||
    (filled.length > 1 && !isHours(filled[0][0]) && reader.matches('site', filled[0].slice(1)) > 0)
  const seconds = body.map((cells) => cells[1])
  const namesSites = seconds.some((cell) => isWord(cell) && reader.find.site(cell).length)
  const headsSites = filled.length > 1 && reader.matches('site', filled[0].slice(1)) > 0

  if (!named) {
    const size = { rows: reader.origins.length, columns: reader.sites.length }
    const whole = rows.length === size.rows && filled.every((cells) => cells.length === size.columns)
    if (!corner && !whole) return unplaced(theCase, message('paste.wrongSize', size))
    reader.readBlock(corner ?? { origin: 0, site: 0 })
  } else if (namesSites || (!headsSites && seconds.every(isWord))) reader.readList(top)
  else if (filled.length === 1) return unplaced(theCase, message('paste.noNames'))
  else reader.readMatrix(top)
  return reader.of(withMoves(theCase, at, reader.moves))
}

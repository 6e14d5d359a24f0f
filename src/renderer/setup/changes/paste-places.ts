import type { Path } from '@shared/input/mistakes'
import { LIMITS } from '@shared/limits'
import type { Base, Case, Site } from '@shared/model/case'
import { message } from '@shared/text/message'
import type { Named } from '@shared/text/names'
import { folded } from '@shared/text/search'
import { bareSite, newSite, responseDays, withEpidemic, withSeverity } from './edits'
import { finder, type NewId } from '@shared/setup/names'
import { locationColumns, nameHeaders, siteColumns, type Column } from './paste-columns'
import { isBlank, pastedRows, PasteReport, unplaced, type Pasted } from './pasted-table'
import { withValue } from '@shared/setup/paths'
import { hasOutbreak } from '@shared/setup/tidy'

interface Cell {
  path: Path
  value: unknown
}

interface Reading<Place> {
  kind: 'site' | 'base'
  places: readonly Place[]
  columns: Column[]
  limit: number
  create(name: string): Place
  /** Undefined if the cells contradict each other or the place. */
  fill(place: Place, cells: Cell[], isNew: boolean): Place | undefined
}

const withCells = <T>(place: T, cells: Cell[]): T =>
  cells.reduce((changed, { path, value }) => withValue(changed, path, value), place)

/** Each row changes the place that it names, or adds one. A blank cell changes nothing. */
function pastePlaces<Place extends Named>(text: string, reading: Reading<Place>): Pasted<readonly Place[]> {
  const rows = pastedRows(text)
  if (!rows) return unplaced(reading.places, message('paste.openQuote'))
  const report = new PasteReport()
  if (rows.every(isBlank)) return report.of(reading.places)
  const names = nameHeaders(reading.kind)
  const columnsFor = (cell: string): Column[] =>
    cell ? reading.columns.filter(({ headers }) => headers.includes(folded(cell))) : []
  const isName = (cell: string): boolean => names.includes(folded(cell))
  const top = rows.findIndex((cells) => cells.some((cell) => isName(cell) || columnsFor(cell).length))
  if (top < 0) return unplaced(reading.places, message('paste.noHeader'))

  const nameAt = Math.max(0, rows[top].findIndex(isName))
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0)
  const used = new Set<Column>()
  const columns = Array.from({ length: width }, (_, at) => {
    if (at === nameAt || !rows.some((cells, row) => row > top && cells[at])) return undefined
    const header = rows[top][at] ?? ''
    const column = report.one(columnsFor(header), header, top, at, 'paste.unknown.column')
    if (!column) return undefined
    if (used.has(column)) return void report.at(top, at, message('paste.repeated', { text: header }))
    used.add(column)
    return column
  })

  const places = [...reading.places]
  const find = finder(reading.places)
  const seen = new Set<string>()
  rows.forEach((texts, row) => {
    if (row <= top || isBlank(texts)) return
    const name = (texts[nameAt] ?? '').slice(0, LIMITS.textLength)
    const found = find(name)
    const skip = (key: 'noName' | 'repeated' | 'namesakes' | 'tooMany' | 'twoKinds' | 'totals'): void =>
      report.at(row, nameAt, message(`paste.${key}`, { text: name.slice(0, 60), limit: reading.limit }))
    if (!name) return skip('noName')
    if (seen.has(folded(name))) return skip('repeated')
    if (found.length > 1) return skip('namesakes')
    if (!found.length && /^(totals?|sum|合计|总计)$/.test(folded(name))) return skip('totals')
    if (!found.length && places.length >= reading.limit) return skip('tooMany')
    seen.add(folded(name))
    const placedBefore = report.placed
    const cells = columns.flatMap((column, at) => {
      const value = column && texts[at] ? report.read(texts[at], row, at, column.schema, column.quantity) : undefined
      return column && value !== undefined ? [{ path: column.path, value }] : []
    })
    const place = reading.fill(found[0] ?? reading.create(name), cells, !found.length)
    if (!place) {
      report.placed = placedBefore
      skip('twoKinds')
    } else if (found.length) places[reading.places.indexOf(found[0])] = place
    else {
      report.placed++
      places.push(place)
    }
  })
  return report.of(places)
}

export function pasteSites<C extends Case>(theCase: C, at: number, text: string, newId: NewId): Pasted<C> {
  const days = responseDays(theCase)
  const pasted = pastePlaces<Site>(text, {
    kind: 'site',
    places: theCase.scenarios[at].sites,
    columns: siteColumns(theCase.tasks, days),
    limit: LIMITS.sitesPerScenario,
    create: (name) => newSite({ id: newId('A'), name }, days),
    fill(site, cells, isNew) {
      const has = (...fields: Path): boolean => cells.some(({ path }) => fields.includes(path[0]))
      const direct = has('demand', 'penalty', 'severity')
      if (has('outbreak')) {
        if (direct || !(isNew || site.outbreak)) return undefined
        return withCells(isNew ? withValue(bareSite(site), ['outbreak'], { exposed: 0, dead: 0 }) : site, cells)
      }
      if (direct && site.outbreak) return undefined
      const severity = cells.find(({ path }) => path[0] === 'severity')?.value
      const graded = typeof severity === 'number' && severity !== site.severity
      const start = graded ? withSeverity(site, severity, days) : site
      // A new site's own days are not to be mixed with those of the suggested curve.
      const ownCurve = isNew && cells.some(({ path }) => path[1] === 'byDay' && path[0] === 'penalty')
      return withCells(ownCurve ? withValue({ ...bareSite(site), demand: {} }, ['penalty', 'byDay'], []) : start, cells)
    }
  })
  const changed = withValue(theCase, ['scenarios', at, 'sites'], pasted.changed)
  return { ...pasted, changed: hasOutbreak(changed) ? withEpidemic(changed) : changed }
}

export function pasteBases<C extends Case>(theCase: C, text: string, newId: NewId): Pasted<C> {
  const pasted = pastePlaces<Base>(text, {
    kind: 'base',
    places: theCase.bases,
    columns: locationColumns(),
    limit: LIMITS.bases,
    create: (name) => ({ id: newId('own-base-'), name }),
    fill: withCells
  })
  return { ...pasted, changed: { ...theCase, bases: pasted.changed } }
}

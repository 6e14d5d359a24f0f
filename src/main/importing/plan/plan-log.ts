import { byId, groupBy } from '@shared/records'
import type { Fact } from '@shared/roster/entries'
import { abilityOn, levelOf } from '@shared/roster/replay'
import { entriesOf } from '../../roster/ledger'
import { forEachRow } from '../../sheets/each-row'
import type { Row } from '../../sheets/sheet'
import { rowKindNamed } from '../cells/words'
import { FactReader } from './fact-reader'
import type { Planning, RowChange } from './plan'
import { matchRecorded, repeatFinder } from './recorded-entries'
import { valuesOf } from './stated-values'

interface LogRow {
  row: Row
  change: RowChange
  entry: Fact & { person: string }
  atLeast?: boolean
}

function planEntries({ db, table, skills, plan }: Planning, logRows: LogRow[]): void {
  const skillsById = byId(skills.all)
  // A pass never lowers a level. It is compared with the level before that day, so a second import gives the same.
  const counted = logRows.filter(({ entry, atLeast }) => {
    if (!atLeast || (entry.kind !== 'training' && entry.kind !== 'assessment')) return true
    const earlier = entriesOf(db, entry.person).filter(({ day, kind }) => day < entry.day || kind === 'startingLevel')
    if (levelOf(abilityOn(earlier, skillsById, entry.day), entry.skill) <= (entry.level ?? 0)) return true
    if (entry.kind === 'training') entry.level = undefined
    return entry.kind === 'training'
  })
  const { twins, hasRival, mayCorrect } = matchRecorded(
    db,
    counted.map(({ entry }) => entry)
  )
  const firstRowOf = repeatFinder()
  for (const { row, change, entry } of counted) {
    const twin = twins.get(entry)
    if (twin?.source) plan.buildsOn.add(twin.source)
    if (twin) continue
    const first = firstRowOf(entry, row.number)
    if (first) table.note(row, null, 'importing.note.twice', { first: String(first) })
    const corrected = mayCorrect(entry)
    if (hasRival(entry)) table.note(row, null, 'importing.note.rival')
    else if (corrected)
      table.note(row, 'date', 'importing.note.corrects', {
        id: entry.person,
        name: change.person.name,
        day: corrected.day
      })
    change.facts.push(entry)
    for (const [field, value] of valuesOf(entry))
      plan.stated.push({ person: entry.person, field, day: entry.day, value })
  }
}

/** Plans a log, a list of certificates, or a history, whose rows can be people, entries and certificates. */
export function planLog(planning: Planning): void {
  const { table, rows, reader, people, certificates, plan } = planning
  const facts = new FactReader(planning)
  const logRows: LogRow[] = []

  function planRow(row: Row): void {
    reader.checkCells(row)
    const kind = table.kind === 'certificates' ? 'certificate' : reader.rowKind(row)
    if (kind === 'person') {
      const change = people.plan(row)
      if (!change) return
      plan.changes.push(change)
      planning.personRows.set(row, change)
      return
    }
    const outcome = facts.outcome(row)
    const change = outcome && people.named(row)
    if (!change) return
    const leftOut = table.leftOutRows
    if (kind === 'certificate') change.certificates = certificates.newIn(row, change.person.id)
    else {
      const read = facts.fact(row, outcome, kind)
      if (read)
        logRows.push({
          row,
          change,
          entry: Object.assign(read.fact, { person: change.person.id }),
          atLeast: read.atLeast
        })
    }
    if (change.isNew || table.leftOutRows === leftOut) plan.changes.push(change)
  }

  // People first, as someone may have sorted the sheet by date.
  const isPerson = groupBy(
    rows,
    (row) => table.kind === 'history' && rowKindNamed(table.text(row, 'entryKind')) === 'person'
  )
  forEachRow(isPerson.get(true) ?? [], planRow)
  forEachRow(isPerson.get(false) ?? [], planRow)
  planEntries(planning, logRows)
}

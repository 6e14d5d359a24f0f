import { isDeepStrictEqual } from 'node:util'
import { LIMITS } from '@shared/limits'
import { byId } from '@shared/records'
import { PERSON_DEFAULTS, type Person } from '@shared/roster/people'
import type { Row } from '../sheets/sheet'
import { cleanText, folded } from '../sheets/text'
import type { GrowingList } from './growing-list'
import type { RowChange } from './plan'
import type { RowReader } from './row-reader'
import { DASH, type Table } from './table'

type Details = Partial<Omit<Person, 'id'>>

const withoutZeros = (id: string): string => id.replace(/^0+/, '').toLowerCase()

function saysNothingNew(stored: unknown, given: unknown): boolean {
  const tidy = (text: string): string => cleanText(text).replace(/ {2,}/g, ' ').normalize('NFKC')
  if (stored === given || (typeof given === 'string' && DASH.test(given))) return true
  return typeof stored === 'string' && typeof given === 'string'
    ? tidy(stored) === tidy(given)
    : isDeepStrictEqual(stored, given)
}

/** Matches rows to people by id, and works out who is new and what changes. A blank cell changes nothing. */
export class PeoplePlanner {
  /** The roster as it will be. */
  private readonly people: Map<string, Person>
  private readonly lookalikes: Map<string, Person>
  private readonly firstRows = new Map<string, Row>()

  constructor(
    private readonly table: Table,
    private readonly reader: RowReader,
    roster: readonly Person[],
    private readonly bases: GrowingList
  ) {
    this.people = byId(roster)
    this.lookalikes = new Map(roster.map((person) => [withoutZeros(person.id), person]))
  }

  /** The person that a row of a log is about. */
  named(row: Row): Person {
    const { table } = this
    const id = this.idIn(row)
    const person = this.people.get(id)
    if (!person) {
      const alike = this.lookalikes.get(withoutZeros(id))
      if (alike) throw table.mistake(row, 'id', 'importing.mistake.nearlyKnown', { id: alike.id, name: alike.name })
      throw table.mistake(row, 'id', 'importing.mistake.unknownPerson')
    }
    const name = table.text(row, 'name')
    if (name && name !== person.name && folded(name) !== folded(person.name)) {
      table.note(row, 'name', 'importing.note.otherName', { id, name: person.name })
    }
    return person
  }

  /** Undefined for a row that only repeats an earlier one. */
  plan(row: Row): RowChange | undefined {
    const id = this.idIn(row)
    if (this.repeats(row, id)) return undefined
    const details = this.detailsIn(row)
    const before = this.people.get(id)
    const change = before ? this.edited(row, before, details) : this.added(row, id, details)
    const { awayFrom, awayUntil } = change.person
    if (awayFrom && awayUntil && awayUntil < awayFrom) {
      throw this.table.mistake(row, details.awayUntil ? 'awayUntil' : 'awayFrom', 'importing.mistake.awayBackwards', {
        awayFrom,
        awayUntil
      })
    }
    this.people.set(id, change.person)
    return change
  }

  private idIn(row: Row): string {
    const written = this.table.text(row, 'id')
    return this.people.has(written) ? written : this.reader.required(row, 'id', this.reader.code(row, 'id'))
  }

  private repeats(row: Row, id: string): boolean {
    const { table } = this
    const first = this.firstRows.get(id)
    if (!first) {
      this.firstRows.set(id, row)
      return false
    }
    const params = { first: String(first.number) }
    const differs = [...table.columns.keys()].some((use) => table.text(row, use) !== table.text(first, use))
    if (differs) throw table.mistake(row, 'id', 'importing.mistake.repeatedId', params)
    table.note(row, 'id', 'importing.note.repeatedRow', params)
    return true
  }

  private detailsIn(row: Row): Details {
    const details = this.reader.person(row)
    details.base &&= this.bases.idOf(row, 'base', details.base, this.reader.text(row, 'baseName'))
    return Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined))
  }

  private added(row: Row, id: string, details: Details): RowChange {
    const [name, base] = [
      this.reader.required(row, 'name', details.name),
      this.reader.required(row, 'base', details.base)
    ]
    if (this.people.size >= LIMITS.rescuers)
      throw this.table.mistake(row, 'id', 'importing.mistake.rosterFull', { limit: LIMITS.rescuers })
    const alike = this.lookalikes.get(withoutZeros(id))
    if (alike) this.table.note(row, 'id', 'importing.note.nearlyKnown', { id: alike.id, name: alike.name })
    return { row: row.number, person: { id, name, base, ...PERSON_DEFAULTS, ...details }, isNew: true, facts: [] }
  }

  private edited(row: Row, before: Person, details: Details): RowChange {
    const changed = Object.entries(details).filter(([field, value]) =>
      field === 'base' ? before.base !== value : !saysNothingNew(before[field as keyof Person], value)
    )
    if (changed.length === 0) return { row: row.number, person: before, facts: [] }
    const change = { id: before.id, ...(Object.fromEntries(changed) as Details) }
    if (change.name) this.table.note(row, 'name', 'importing.note.renamed', { id: before.id, name: before.name })
    return { row: row.number, person: { ...before, ...change }, edit: { before, change }, facts: [] }
  }
}

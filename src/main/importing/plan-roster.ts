import type { Skill } from '@shared/model/case'
import { byId } from '@shared/records'
import { abilityOn, type Ability } from '@shared/roster/replay'
import { entriesByPerson } from '../roster/ledger'
import type { Row } from '../sheets/sheet'
import type { Database } from '../store/store'
import type { PeoplePlanner } from './people-planner'
import { sourceOf, type ImportPlan } from './plan'
import type { RowReader } from './row-reader'
import { factsOf, isSame, lastStatement, valueIn } from './stated-values'
import { forEachRow } from './table'

export interface Planning {
  db: Database
  rows: readonly Row[]
  reader: RowReader
  people: PeoplePlanner
  plan: ImportPlan
}

/** A stated value is a new entry unless the person's last import, or the ledger, already says the same. */
export function planRoster({ db, rows, reader, people, plan }: Planning, skillList: Skill[], day: string): void {
  const skills = byId(skillList)
  const ledger = new Map(Array.from(entriesByPerson(db), (entries) => [entries[0].person, entries]))
  const abilityOf = (person: string, on: string): Ability => abilityOn(ledger.get(person) ?? [], skills, on)
  const statedBy = lastStatement(db, day)

  forEachRow(rows, (row) => {
    reader.checkCells(row)
    const change = people.plan(row)
    if (!change) return
    const person = change.person.id
    const exportedFor = reader.day(row, 'exportedFor')
    const [now, exported] = [day, exportedFor].map((on) => (on && !change.isNew ? abilityOf(person, on) : undefined))
    const fresh = reader.statedValues(row).filter(([field, value]) => {
      // What Muster itself exported, and nobody has edited, says nothing new however old the file is.
      if (exported && isSame(value, valueIn(exported, field))) return false
      const earlier = now && statedBy(person, field, value)
      if (earlier) {
        plan.buildsOn.add(sourceOf(earlier))
        return false
      }
      plan.stated.push({ person, field, day, value })
      const current = now && valueIn(now, field)
      if (isSame(value, current)) return false
      if (current !== undefined) (change.replaced ??= new Map()).set(field, current)
      return true
    })
    change.facts = factsOf(fresh, day)
    if (change.isNew || change.edit || fresh.length) plan.changes.push(change)
    else plan.unchangedRows++
  })
}

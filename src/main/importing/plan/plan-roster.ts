import { skillOfUse, type ColumnUse, type PreviewColumn } from '@shared/api/importing'
import { byId, compoundKey } from '@shared/records'
import { abilityOn, type Ability } from '@shared/roster/replay'
import { entriesByPerson } from '../../roster/ledger'
import { forEachRow } from '../../sheets/each-row'
import type { Row } from '../../sheets/sheet'
import type { Level } from '../cells/level-reader'
import { listIn } from '../cells/row-reader'
import { levelNamed } from '../cells/words'
import { sourceOf, type Planning } from './plan'
import { factsOf, isSame, lastStatement, valueIn } from './stated-values'

type Stated = Map<ColumnUse, Level>

/** Gives a reader of the grade, the practices and the levels that a row states. */
function statedReader({ table, reader, skills }: Planning): (row: Row) => Stated {
  const levelColumns = skillsInOrder()

  function skillsInOrder(): [ColumnUse, PreviewColumn][] {
    const named = table.layout.columns.flatMap((column) => {
      const name = skillOfUse(column.use ?? '')
      return name === undefined ? [] : [[skills.ensure(name), column] as const]
    })
    return skills.all.flatMap(({ id }) =>
      named.flatMap(([skill, column]): [ColumnUse, PreviewColumn][] => (skill === id ? [[`level:${id}`, column]] : []))
    )
  }

  const listedLevels = new Map<PreviewColumn, Level | undefined>()
  function listedLevel(row: Row, column: PreviewColumn): Level | undefined {
    if (listedLevels.has(column)) return listedLevels.get(column)
    const reason = table.at(row, column, 'importQuestions.setting.listed')
    listedLevels.set(column, reader.levels.assumed({ key: table.keyOf(column), word: 'listed', reason }))
    return listedLevels.get(column)
  }

  /** An item is "Rope", "Rope (advanced)" or "Rope: 0.6". */
  function addListed(stated: Stated, row: Row, column: PreviewColumn, item: string): void {
    const [, name, word] = /^(.+?)\s*(?:[(（:：=]|\s[-–]\s)\s*([^()（）]+?)[)）]?$/.exec(item) ?? []
    const hasLevel =
      word !== undefined &&
      skills.find(item) === undefined &&
      (levelNamed(word) !== undefined || (/^[\d.]{1,4}%?$/.test(word) && !/^\d{4}$/.test(word)))
    const skill = skills.named(row, column, hasLevel ? name : item)
    if (skill === undefined) return
    const level = hasLevel ? reader.levels.word(row, column, word) : listedLevel(row, column)
    if (level) stated.set(`level:${skill}`, level)
  }

  return (row) => {
    const stated: Stated = new Map()
    for (const use of ['grade', 'practices'] as const) {
      const level = reader.numbers.amount(row, use)
      if (level !== undefined) stated.set(use, { level })
    }
    const isUnfinished = table.all('attendance').some((column) => reader.levels.result(row, column) === 'absent')
    if (isUnfinished) table.leaveOut(row, 'attendance', 'importing.note.absent')
    for (const column of isUnfinished ? [] : [...table.all('skills'), ...table.all('skill')]) {
      const text = reader.text(row, column)
      const levels = table.all('level').find(({ index }) => table.kind !== 'roster' || index === column.index + 1)
      for (const item of text === undefined ? [] : skills.find(text) ? [text] : listIn(text)) {
        if (!levels) addListed(stated, row, column, item)
        else {
          const [skill, level] = [skills.named(row, column, item), reader.levels.level(row, levels)]
          if (skill !== undefined && level) stated.set(`level:${skill}`, level)
        }
      }
    }
    for (const [use, column] of levelColumns) {
      const level = reader.levels.level(row, column)
      if (level) stated.set(use, level)
    }
    return stated
  }
}

/** Plans a roster. A stated value is a new entry unless the person's last import, or the ledger, already says the same. */
export function planRoster(planning: Planning): void {
  const { db, table, rows, reader, people, certificates, asOf: day, plan } = planning
  const skills = byId(planning.skills.all)
  const ledger = new Map(Array.from(entriesByPerson(db), (entries) => [entries[0].person, entries]))
  const abilityOf = (person: string, on: string): Ability => abilityOn(ledger.get(person) ?? [], skills, on)
  const statedBy = lastStatement(db, day)
  const statedIn = statedReader(planning)
  const said = new Map<string, { value: number; row: number }>()

  /** With a row for each skill, several rows can state one value. They must agree. */
  function isSaidAbove(row: Row, person: string, field: ColumnUse, value: number): boolean {
    if (table.kind !== 'skills') return false
    const above = said.get(compoundKey(person, field))
    if (!above) said.set(compoundKey(person, field), { value, row: row.number })
    else if (!isSame(value, above.value))
      throw table.mistake(row, null, 'importing.mistake.twoLevels', { first: String(above.row) })
    return above !== undefined
  }

  forEachRow(rows, (row) => {
    reader.checkCells(row)
    const change = people.plan(row)
    if (!change) return
    const person = change.person.id
    const exportedFor = reader.day(row, 'exportedFor')
    const [now, exported] = [day, exportedFor].map((on) => (on && !change.isNew ? abilityOf(person, on) : undefined))
    const fresh = [...statedIn(row)].filter(([field, { level: value, atLeast }]) => {
      if (isSaidAbove(row, person, field, value)) return false
      // What Muster itself exported, and nobody has edited, says nothing new however old the file is.
      if (exported && isSame(value, valueIn(exported, field))) return false
      const earlier = now && statedBy(person, field, value)
      if (earlier) {
        plan.buildsOn.add(sourceOf(earlier))
        return false
      }
      plan.stated.push({ person, field, day, value })
      const current = now && valueIn(now, field)
      if (isSame(value, current) || (atLeast && (current ?? 0) > value)) return false
      if (current !== undefined) (change.replaced ??= new Map()).set(field, current)
      return true
    })
    change.facts = factsOf(
      fresh.map(([field, { level }]) => [field, level]),
      day
    )
    change.certificates = certificates.newIn(row, person)
    plan.changes.push(change)
    planning.personRows.set(row, change)
  })
}

import { LIMITS } from '@shared/limits'
import { groupBy } from '@shared/records'
import { nameIn, type Catalogue, type CatalogueCrew } from '@shared/roster/catalogue'
import type { Person } from '@shared/roster/people'
import { folded } from '@shared/text/search'
import { forEachRow } from '../../sheets/each-row'
import type { Row } from '../../sheets/sheet'
import { answerNamed, isNothing, saysLeader } from '../cells/words'
import { nameKey } from './names'
import type { Planning, RowChange } from './plan'

interface Member {
  row: Row
  change: RowChange
  /** The crew as the sheet spells it. */
  text: string
}

const isServing = ({ retiredOn }: Person): boolean => retiredOn === null

/** Rows that name one crew at one base. Those who have retired stay with their crew, whatever their base. */
function crewsIn(members: Member[]): { members: Member[]; isNameShared: boolean }[] {
  return [...groupBy(members, ({ text }) => folded(text)).values()].flatMap((alike) => {
    const bases = new Set(
      alike.filter(({ change }) => isServing(change.person)).map(({ change }) => change.person.base)
    )
    const [first = alike[0].change.person.base] = bases
    const byBase = groupBy(alike, ({ change: { person } }) => (bases.has(person.base) ? person.base : first))
    return [...byBase.values()].map((atBase) => ({ members: atBase, isNameShared: byBase.size > 1 }))
  })
}

function join(change: RowChange, crew: string): void {
  const before = change.edit?.before ?? change.person
  // Someone who moves with their crew must name it, or the move would take them out of it.
  if (change.person.crew === crew && before.base === change.person.base) return
  change.person = { ...change.person, crew }
  if (!change.isNew) change.edit = { before, change: { id: before.id, ...change.edit?.change, crew } }
}

/** Puts people into the crews that their rows name, and sets each crew's leader and vehicle. */
export function planCrews(
  { table, reader, personRows, plan }: Planning,
  catalogue: Catalogue,
  roster: Iterable<Person>
): void {
  if (!table.columns.has('crew')) return
  const members = new Map<string, Member>()
  forEachRow([...personRows.keys()], (row) => {
    const [change, text] = [personRows.get(row), reader.key(row, 'crew')]
    if (change && text && (table.isExport || !isNothing(text)) && !members.has(change.person.id))
      members.set(change.person.id, { row, change, text })
  })
  const staying = groupBy(
    [...roster].filter((person) => isServing(person) && !members.has(person.id)),
    ({ crew }) => crew
  )
  const spellings = catalogue.crews.flatMap((crew) =>
    [...new Set([crew.id, crew.name].map(folded))].map((key) => ({ key, crew }))
  )
  const known = groupBy(spellings, ({ key }) => key)
  const ids = new Set(catalogue.crews.map(({ id }) => id))
  const taken = new Set<string>()

  function crewOf(atBase: Member[], isNameShared: boolean): CatalogueCrew {
    const { row, text, change } = atBase.find((member) => isServing(member.change.person)) ?? atBase[0]
    const { base } = change.person
    const longName = `${nameIn([...catalogue.bases, ...plan.added.bases], base)} ${text}`
    const candidates = [longName, text]
      .flatMap((name) => known.get(folded(name)) ?? [])
      .map(({ crew }) => crew)
      .filter(({ id }) => !taken.has(id) && (staying.get(id) ?? []).every((person) => person.base === base))
    const isTheirs = ({ id }: CatalogueCrew): boolean => atBase.some((member) => member.change.person.crew === id)
    const existing = candidates.find(isTheirs) ?? candidates.find(({ name }) => !isNameShared || name === longName)
    if (existing) return existing
    const name = isNameShared || ids.has(text) || (/^\d+$/.test(text) && !table.isExport) ? longName : text
    let id = name.slice(0, LIMITS.idLength - 10)
    for (let copy = 2; ids.has(id); copy++) id = `${name.slice(0, LIMITS.idLength - 10)} (${copy})`
    const crew = { id, name: reader.text(row, 'crewName') ?? name, leader: null, vehicle: '' }
    ids.add(id)
    plan.added.crews.push(crew)
    return crew
  }

  /** The cell may hold a role, a yes, or the leader's name. */
  function leads({ row, change: { person } }: Member, mates: Member[]): boolean {
    const isNamed = (text: string): boolean =>
      text !== '' && (text === person.id || nameKey(text) === nameKey(person.name))
    return table.all('leader').some((column) => {
      const text = table.text(row, column)
      return (
        saysLeader(text) || answerNamed(text) === 'yes' || mates.some((mate) => isNamed(table.text(mate.row, column)))
      )
    })
  }

  for (const { members: atBase, isNameShared } of crewsIn([...members.values()])) {
    const before = crewOf(atBase, isNameShared)
    taken.add(before.id)
    const size = atBase.filter(({ change }) => isServing(change.person)).length + (staying.get(before.id)?.length ?? 0)
    if (size > LIMITS.crewSize)
      throw table.mistake(atBase[0].row, 'crew', 'importing.mistake.crewTooLarge', {
        count: size,
        limit: LIMITS.crewSize
      })
    for (const { change } of atBase) join(change, before.id)

    const leaders = atBase
      .filter((member) => leads(member, atBase))
      .sort((a, b) => Number(isServing(b.change.person)) - Number(isServing(a.change.person)))
    for (const { row } of leaders.slice(1))
      table.note(row, 'leader', 'importing.note.secondLeader', {
        crew: before.name,
        name: leaders[0].change.person.name
      })
    const former = members.get(before.leader ?? '')
    const stepsDown = former && (!atBase.includes(former) || table.cell(former.row, 'leader') !== undefined)
    const leader = leaders[0]?.change.person.id ?? (stepsDown ? null : before.leader)
    const vehicleIn = ({ row }: Member): string => reader.text(row, 'vehicle') ?? ''
    const carried = [...leaders, ...atBase].filter(
      (member) => vehicleIn(member) && (table.isExport || !isNothing(vehicleIn(member)))
    )
    const vehicle = carried.length ? vehicleIn(carried[0]) : before.vehicle
    const other = carried.find((member) => folded(vehicleIn(member)) !== folded(vehicle))
    if (other) table.note(other.row, 'vehicle', 'importing.note.secondVehicle', { crew: before.name, vehicle })

    const { change } = leaders[0] ?? (former && atBase.includes(former) ? former : atBase[0])
    if (leader !== before.leader) change.crew = { leader }
    if (vehicle !== before.vehicle) change.crew = { ...change.crew, vehicle }
    if (change.crew) plan.crews.push({ ...before, leader, vehicle })
  }
}

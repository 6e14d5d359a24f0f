import type { FileData } from '@shared/api/command'
import type { Joiners, JoinRequest } from '@shared/api/tracking'
import { LIMITS } from '@shared/limits'
import type { Base, Case, Rescuer } from '@shared/model/case'
import { byClock } from '@shared/model/periods'
import { labelOf } from '@shared/model/problem'
import { timesIn } from '@shared/model/time'
import { byId, own } from '@shared/records'
import { refusal } from '@shared/refusal'
import { idMaker } from '@shared/setup/names'
import { message, someOf } from '@shared/text/message'
import { nameById, nameOf } from '@shared/text/names'
import { joinedBefore, newcomersOf, placeOf } from './joined-before'
import { JOINED_PREFIX } from '@shared/tracking/joining'
import { readPeopleForIncident, type PeopleForIncident } from '../importing/people-for-incident'
import { getIncident, updateIncident, usedIds } from '../incidents/incidents'
import { logEvent } from '../log/log'
import type { Database } from '../store/store'
import { bytesOf } from '../system/files'

function namesOf(people: Iterable<Rescuer>): { count: number; names: ReturnType<typeof someOf> } {
  const names = [...people].map((person) => `${nameOf(person)} (${person.id})`)
  return { count: names.length, names: someOf(names) }
}

/** Reads a sheet of helpers, and writes nothing. A list that has grown since it was last added gives only its new people. */
export async function readJoiners(theCase: Case, file: FileData, base?: string): Promise<PeopleForIncident> {
  const sheet = { name: file.name, bytes: bytesOf(file, LIMITS.sheetBytes) }
  const read = await readPeopleForIncident(sheet, theCase, { base }, JOINED_PREFIX)
  const known = joinedBefore(theCase, read)
  if (known.size === 0) return read
  const names = namesOf(known.values())
  if (known.size === read.rescuers.length) throw refusal('tracking.board.join.alreadyHere', names)
  return { ...newcomersOf(theCase, read), notes: [message('tracking.board.join.leftOut', names), ...read.notes] }
}

const hoursFrom = ({ scenarios }: Case, base: string): number[] =>
  scenarios.flatMap(({ travelHours }) => Object.values(own(travelHours, base) ?? {}))

/** Roads belong to a base. So a party whose base has other travel times starts from one of its own, as "Westmere (2)". */
function withOwnBases(theCase: Case, joiners: Joiners, hours: number, newId: (prefix: string) => string): Joiners {
  const bases = [...theCase.bases, ...joiners.bases]
  const fits = ({ id }: Base): boolean => hoursFrom(theCase, id).every((each) => each === hours)
  const origins = new Set(joiners.rescuers.map(({ base }) => base))
  const instead = new Map<string, string>()
  for (const base of theCase.bases.filter((each) => origins.has(each.id) && !fits(each))) {
    const namesakes = bases.filter((each) => placeOf(nameOf(each)) === placeOf(nameOf(base)))
    const name = `${nameOf(namesakes[0])} (${namesakes.length + 1})`
    const start = namesakes.find(fits) ?? { id: newId(`${JOINED_PREFIX}B`), name }
    if (!bases.includes(start)) bases.push(start)
    instead.set(base.id, start.id)
  }
  return {
    ...joiners,
    rescuers: joiners.rescuers.map((person) => ({ ...person, base: instead.get(person.base) ?? person.base })),
    bases: bases.slice(theCase.bases.length)
  }
}

function refuseIfUnfit(theCase: Case, request: JoinRequest): void {
  const known = joinedBefore(theCase, request)
  if (known.size) throw refusal('tracking.board.join.alreadyHere', namesOf(known.values()))
  if (request.travelHours !== undefined) return
  const origins = new Set(request.rescuers.map(({ base }) => base))
  if ([...origins].some((base) => hoursFrom(theCase, base).length === 0))
    throw refusal('tracking.board.join.mistake.travel')
}

/** Adds people from elsewhere to the incident. A base of theirs that has no roads yet gets one to every site. */
export function join(db: Database, request: JoinRequest): void {
  const { incidentId, travelHours } = request
  const before = getIncident(db, incidentId).case
  refuseIfUnfit(before, request)
  const newId = idMaker([...usedIds(db, incidentId), ...[...before.bases, ...request.bases].map(({ id }) => id)])
  const joiners = travelHours === undefined ? request : withOwnBases(before, request, travelHours, newId)
  const timed = byClock(before)
  const availableFrom =
    timed && request.availableFrom ? timesIn(before.schedule.timeZone).timeOf(request.availableFrom) : undefined
  const people = joiners.rescuers.map((person) => ({ ...person, crew: timed ? person.crew : undefined, availableFrom }))
  const origins = [...new Set(people.map(({ base }) => base))]
  const scenarios = before.scenarios.map((scenario) => {
    if (travelHours === undefined) return scenario
    const roads = Object.fromEntries(scenario.sites.map(({ id }) => [id, travelHours]))
    const unlinked = origins.filter((base) => Object.keys(own(scenario.travelHours, base) ?? {}).length === 0)
    const added = Object.fromEntries(unlinked.map((base) => [base, roads]))
    return { ...scenario, travelHours: { ...scenario.travelHours, ...added } }
  })
  const bases = [...before.bases, ...joiners.bases]
  const crews = timed && request.crews.length ? [...(before.crews ?? []), ...request.crews] : before.crews
  updateIncident(db, incidentId, { ...before, bases, crews, scenarios }, [...before.rescuers, ...people])
  const note = db.prepare('INSERT OR IGNORE INTO joined_people VALUES (?, ?)')
  for (const { id } of people) note.run(incidentId, id)
  const from = origins.map((base) => nameById(byId(bases), base))
  logEvent(db, incidentId, 'setup', message('log.joined', { bases: from, people: people.map(labelOf) }))
}

export function joinedPeople(db: Database, incidentId: number): Set<string> {
  const ids = db.prepare<[number], string>('SELECT rescuer FROM joined_people WHERE incident_id = ?').pluck()
  return new Set(ids.all(incidentId))
}

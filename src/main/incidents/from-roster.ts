import type { IncidentCase, IncidentSummary, NewIncident, Retaken, RosterOffer } from '@shared/api/incidents'
import { LIMITS } from '@shared/limits'
import type { Case, Rescuer, Schedule } from '@shared/model/case'
import { byClock } from '@shared/model/periods'
import { parseCase } from '../input/read-case'
import { inSkillOrder } from '@shared/model/scales'
import { byId } from '@shared/records'
import { refusal } from '@shared/refusal'
import { CLOCK_DEFAULTS, DEFAULT_SETTINGS, SAFE_SETTINGS } from '@shared/setup/defaults'
import { without } from '@shared/setup/paths'
import { withClockTiming, withDayTiming, withNeededFormat } from '@shared/setup/timing'
import { mayTake } from '@shared/setup/willingness'
import type { Locale } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import type { Context } from '../context'
import { rosterForIncident } from '../roster/as-of'
import { listTasks } from '../roster/catalogue'
import { listIds } from '../roster/people'
import type { Database } from '../store/store'
import { caseFingerprint } from './fingerprint'
import { horizonOf } from './horizon'
import {
  createIncident,
  getIncident,
  incidentSummary,
  refuseIfClosed,
  storedFingerprint,
  updateIncident
} from './incidents'
import { noteInventedPlans } from './invented'
import { mergeRoster } from './merge-roster'
import { caseAsOfNow } from './present'
import { recordTaken, rosterFor, rosterIsDue, takenRoster, type Roster } from './taken-roster'

/** In the incident's own zone, whatever the computer's. */
const startDay = ({ start }: Schedule): string => start.slice(0, 10)

export function rosterOn(db: Database, day: string): RosterOffer {
  const { rescuers, crews } = rosterForIncident(db, day)
  const tasks = listTasks(db).map(({ id, name }) => ({ id, name }))
  return {
    people: rescuers.length,
    bases: new Set(rescuers.map(({ base }) => base)).size,
    crews: crews?.length,
    tasksToChoose: tasks.length > LIMITS.tasks ? tasks : undefined
  }
}

export function createFromRoster(db: Database, request: NewIncident, locale: Locale): IncidentSummary {
  const { name, schedule, safeDefaults, firstEnd, tasks } = request
  const first = { id: 'S1', name: translator(locale)('incidents.firstScenario'), sites: [], travelHours: {} }
  const scenarios = [safeDefaults ? { ...first, end: firstEnd, restHours: CLOCK_DEFAULTS.restHours } : first]
  const settings = safeDefaults ? SAFE_SETTINGS : DEFAULT_SETTINGS
  const setup = { format: safeDefaults ? 2 : 1, name, schedule, settings, scenarios } as const
  const horizon = horizonOf(setup, Date.now(), locale)
  const roster = rosterFor(db, setup, horizon, tasks)
  const incident = createIncident(db, parseCase(withNeededFormat({ ...setup, ...roster })), true)
  recordTaken(db, incident.id, horizon, roster)
  return incident
}

function differences(before: Case, after: Case): Retaken {
  const old = byId(before.rescuers)
  const essence = (person: Rescuer): string =>
    JSON.stringify([
      [person.name, person.base, person.phone, person.grade, person.practices, person.weight ?? 1, person.crew],
      [person.away, person.maxHours, person.qualifiedUntil, person.unavailableIn],
      inSkillOrder(person.levels, before.skills),
      before.tasks.map(({ id }) => mayTake(person, id))
    ])
  const stayed = after.rescuers.flatMap((person) => {
    const was = old.get(person.id)
    return was ? [essence(was) !== essence(person)] : []
  })
  return {
    added: after.rescuers.length - stayed.length,
    removed: before.rescuers.length - stayed.length,
    changed: stayed.filter(Boolean).length,
    pinsDropped: (before.pins?.length ?? 0) - (after.pins?.length ?? 0)
  }
}

type Taker = Pick<Context, 'tracking' | 'locale'>

/** Gives the case as it is afterwards. */
function takeRoster(
  db: Database,
  incidentId: number,
  { tracking, locale }: Taker,
  before: IncidentCase,
  taken?: Roster
): Case {
  const horizon = horizonOf(before, Date.now(), locale)
  const fresh = rosterFor(
    db,
    before,
    horizon,
    taken?.tasks.map(({ id }) => id)
  )
  if (!taken && fresh.rescuers.length === 0 && before.rescuers.length > 0)
    throw refusal('incidents.roster.nobody', { day: horizon.day })
  const begun = [...tracking.pastOf(db, incidentId).settled, ...(caseAsOfNow(db, incidentId, tracking).underway ?? [])]
  const fromRoster = new Set([...listIds(db), ...(taken ?? before).rescuers.map(({ id }) => id)])
  const outsiders = before.rescuers.filter(({ id }) => !fromRoster.has(id))
  const merged = mergeRoster(before, taken, fresh, begun, outsiders)
  const after = parseCase(byClock(merged) ? withNeededFormat(merged) : withDayTiming(merged))
  if (caseFingerprint(after) !== storedFingerprint(db, incidentId))
    updateIncident(db, incidentId, after, after.rescuers)
  noteInventedPlans(db, incidentId)
  // The roster is why those who linger are unavailable, so that ends when it offers them again.
  const [offered, earlier] = [byId(fresh.rescuers), byId(taken?.rescuers ?? [])]
  const lingering = after.rescuers.flatMap(({ id, unavailableIn }) => {
    const person = earlier.get(id)
    return person && !offered.has(id) ? [{ ...person, unavailableIn }] : []
  })
  recordTaken(db, incidentId, horizon, fresh, lingering)
  return after
}

export function takeRosterAgain(db: Database, incidentId: number, taker: Taker): Retaken {
  refuseIfClosed(db, incidentId)
  const before = getIncident(db, incidentId).case
  return differences(before, takeRoster(db, incidentId, taker, before, takenRoster(db, incidentId)))
}

/** Says whether the incident changed. */
export function takeRosterIfDue(db: Database, incidentId: number, taker: Taker): boolean {
  if (!rosterIsDue(db, incidentId)) return false
  const fingerprint = storedFingerprint(db, incidentId)
  takeRoster(db, incidentId, taker, getIncident(db, incidentId).case, takenRoster(db, incidentId))
  return storedFingerprint(db, incidentId) !== fingerprint
}

/** An incident that came from the roster takes the roster again, because day timing left out the crews. */
export function switchToClock(db: Database, incidentId: number, taker: Taker): IncidentSummary {
  const before = getIncident(db, incidentId).case
  if (byClock(before)) return incidentSummary(db, incidentId)
  const switched = withClockTiming(before)
  const taken = takenRoster(db, incidentId)
  if (!taken || rosterOn(db, startDay(before.schedule)).people === 0) return updateIncident(db, incidentId, switched)
  // Day timing has no crews and no hours, which must not be read as the officer's having removed them.
  const crewless = {
    ...taken,
    crews: [],
    rescuers: taken.rescuers.map((person) => without(person, 'crew', 'maxHours', 'qualifiedUntil'))
  }
  takeRoster(db, incidentId, taker, switched, crewless)
  return incidentSummary(db, incidentId)
}

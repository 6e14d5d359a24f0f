import type { Path } from '../input/mistakes'
import { LIMITS } from '../limits'
import { compoundKey, groupBy } from '../records'
import type { Case, Schedule } from './case'
import { addedFieldsIn } from './case-format'
import type { Findings } from './findings'
import { byClock, spansOf } from './periods'
import { checkShiftFields } from './shift-consistency'
import { timesIn, type ZoneTimes } from './time'

type TimeCheck = (time: string | undefined, ...path: Path) => void

function checkSkippedHours(theCase: Case, schedule: Schedule, check: TimeCheck): void {
  for (const name of ['start', 'now'] as const) check(schedule[name], 'schedule', name)
  theCase.scenarios.forEach((scenario, at) => {
    for (const name of ['start', 'end'] as const) check(scenario[name], 'scenarios', at, name)
  })
  theCase.rescuers.forEach(({ availableFrom }, at) => check(availableFrom, 'rescuers', at, 'availableFrom'))
  theCase.underway?.forEach((entry, at) => {
    for (const name of ['departure', 'arrival', 'left'] as const) check(entry[name], 'underway', at, name)
  })
}

function checkPeriods(found: Findings, theCase: Case, schedule: Schedule, { timeOf }: ZoneTimes): void {
  const { scenarios } = theCase
  const spans = spansOf({ ...theCase, schedule })
  spans.forEach(({ startsAt, endsAt }, at) => {
    const next = spans[at + 1]?.startsAt ?? Infinity
    const { id, end } = scenarios[at]
    if (end && endsAt <= startsAt) {
      found.add(['scenarios', at, 'end'], 'model.endBeforeStart', { end, start: timeOf(startsAt) })
    } else if (next <= startsAt) {
      found.add(['scenarios', at + 1, 'start'], 'model.outOfOrder', {
        start: timeOf(next),
        id,
        other: timeOf(startsAt)
      })
    } else if (next < endsAt) {
      found.add(['scenarios', at + 1, 'start'], 'model.overlap', { start: timeOf(next), id, end: timeOf(endsAt) })
    }
  })
}

function checkCrews(found: Findings, { crews = [], rescuers }: Case): void {
  found.declare('crew', crews, ['crews'])
  rescuers.forEach(({ crew }, at) => crew !== undefined && found.refer('crew', crew, 'rescuers', at, 'crew'))
  const membersOf = groupBy(crews.length ? rescuers : [], ({ crew }) => crew)
  crews.forEach(({ id, leader }, at) => {
    const members = membersOf.get(id) ?? []
    const stranger = members.find(({ base }) => base !== members[0].base)
    if (stranger) found.add(['crews', at], 'model.crewBases', { one: members[0].id, other: stranger.id })
    if (members.length > LIMITS.crewSize) {
      found.add(['crews', at], 'model.crewTooLarge', { count: members.length, limit: LIMITS.crewSize })
    }
    if (leader !== undefined && !members.some((member) => member.id === leader)) {
      found.add(['crews', at, 'leader'], 'model.leaderNotMember', { id: leader })
    }
  })
}

/** No rule of a plan judges a fact, but it must name things that exist and be possible. */
function checkUnderway(found: Findings, { underway = [], scenarios }: Case, { momentOf }: ZoneTimes): void {
  const scenarioOf = new Map(scenarios.flatMap(({ id, sites }) => sites.map((site) => [site.id, id] as const)))
  const holding = new Set<string>()
  underway.forEach(({ rescuer, origin, site, task, departure, arrival, left }, at) => {
    found.refer('rescuer', rescuer, 'underway', at, 'rescuer')
    found.refer('site', site, 'underway', at, 'site')
    if (task !== null) found.refer('task', task, 'underway', at, 'task')
    if (!found.has('base', origin) && !found.has('site', origin)) {
      found.add(['underway', at, 'origin'], 'model.unknownPlace', { id: origin })
    }
    for (const [name, time] of Object.entries({ arrival, left })) {
      if (time && momentOf(time) < momentOf(departure)) {
        found.add(['underway', at, name], 'model.beforeDeparture', { time, departure })
      }
    }
    const scenario = scenarioOf.get(site)
    if (left || scenario === undefined) return
    const key = compoundKey(rescuer, scenario)
    if (holding.has(key)) found.add(['underway', at], 'model.twoUnderway', { rescuer, scenario })
    holding.add(key)
  })
}

/** The fields that only clock timing has: periods, crews and what is under way. */
export function checkClockFields(found: Findings, theCase: Case): void {
  const { format, schedule } = theCase
  if (format === 1) return
  if (!byClock(theCase)) {
    for (const { path, needsClock } of addedFieldsIn(theCase)) if (needsClock) found.add(path, 'model.needsClock')
    return
  }
  if (!schedule) return found.add(['schedule'], 'model.needsSchedule')
  const times = timesIn(schedule.timeZone)
  const checkTime: TimeCheck = (time, ...path) => {
    if (time && times.isSkipped(time)) found.add(path, 'model.skippedTime', { time, zone: schedule.timeZone })
  }
  checkSkippedHours(theCase, schedule, checkTime)
  checkPeriods(found, theCase, schedule, times)
  checkCrews(found, theCase)
  checkUnderway(found, theCase, times)
  if (format > 2) checkShiftFields(found, theCase, times, checkTime)
}

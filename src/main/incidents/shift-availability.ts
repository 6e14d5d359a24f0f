import type { Absence, Rescuer } from '@shared/model/case'
import type { ScheduledSetup } from '@shared/model/clock'
import { byClock, spansOf } from '@shared/model/periods'
import { timesIn } from '@shared/model/time'
import { weekdayOf, type WeeklyTime } from '@shared/roster/availability'
import { weeklyText } from '@shared/roster/availability-text'
import type { CatalogueTask } from '@shared/roster/catalogue'
import { daysAfter, daysBetween } from '@shared/text/day'
import { isValidOn, statusOn, type NewCertificate, type Person, type PersonOnDay } from '@shared/roster/people'
import { mayTake } from '@shared/setup/willingness'
import { translator } from '@shared/text/translate'
import type { Horizon } from './horizon'

/** Turns what the roster says of someone's days into what a case says of its scenarios. */
export interface ShiftAvailability {
  /** Whether they can come for any part of the incident that is still to be planned. */
  canCome(person: Person): boolean
  /** The kinds of certificate that count for some of it. */
  certificatesOf(person: PersonOnDay): string[]
  limitsOf(person: Person, rescuer: Rescuer, tasks: readonly CatalogueTask[]): Partial<Rescuer>
}

type Held = ReadonlyMap<string, readonly NewCertificate[]>

function daysFrom(first: string, last: string): string[] {
  return Array.from({ length: daysBetween(first, last) + 1 }, (_, at) => daysAfter(first, at))
}

/** The first day after `day` that none of the certificates covers, so a renewal in time is no lapse. Null for never. */
function lapseAfter(day: string, certificates: readonly NewCertificate[]): string | null {
  const valid = certificates.find((certificate) => isValidOn(certificate, day))
  if (!valid) return day
  return valid.expiresOn && lapseAfter(daysAfter(valid.expiresOn, 1), certificates)
}

/** Day timing has no hours, and cannot bar a task in one scenario alone. Each scenario goes by the day on which it starts. */
function byScenario(setup: ScheduledSetup): ShiftAvailability {
  const { timeOf } = timesIn(setup.schedule.timeZone)
  const days = spansOf(setup).map(({ startsAt }) => timeOf(startsAt).slice(0, 10))
  const isFree = (person: Person, day: string): boolean => statusOn(person, day) === 'available'
  return {
    canCome: (person) => [setup.schedule.start.slice(0, 10), ...days].some((day) => isFree(person, day)),
    certificatesOf: ({ certificates }) => certificates,
    limitsOf(person) {
      const unavailableIn = setup.scenarios.filter((_, at) => !isFree(person, days[at])).map(({ id }) => id)
      return unavailableIn.length ? { unavailableIn } : {}
    }
  }
}

function byHour({ schedule }: ScheduledSetup, horizon: Horizon, held: Held): ShiftAvailability {
  const t = translator(horizon.locale)
  const { momentOf, timeOf } = timesIn(schedule.timeZone)
  const shiftDays = daysFrom(horizon.firstDay, horizon.lastDay)
  // A night that begins on the day before reaches into the first.
  const days = daysFrom(daysAfter(timeOf(horizon.from).slice(0, 10), -1), timeOf(horizon.until).slice(0, 10))
  /** Where the start of summer time skips the time, it is the one that clocks show in its place. */
  const at = (day: string, time = '00:00'): string => timeOf(momentOf(`${day}T${time}`)).slice(0, 16)
  const matters = ({ from, until }: Absence): boolean =>
    from < until && momentOf(from) < horizon.until && momentOf(until) > horizon.from

  function wholeDays(first: string | null, last: string | null, reason: string): Absence {
    return { from: at(first ?? days[0]), until: at(daysAfter(last ?? days[days.length - 1], 1)), reason }
  }

  // Thousands of people share a few patterns.
  const expanded = new Map<string, Absence[]>()
  function occurrences(time: WeeklyTime): Absence[] {
    const key = JSON.stringify(time)
    const found =
      expanded.get(key) ??
      days
        .filter((day) => time.days.includes(weekdayOf(day)))
        .map((day) => ({
          from: at(day, time.from),
          until: at(time.until > time.from ? day : daysAfter(day, 1), time.until),
          reason: t(weeklyText(time))
        }))
    expanded.set(key, found)
    return found
  }

  function awayOf({ absences, weekly, retiredOn }: Person): Absence[] {
    return [
      ...absences.map(({ from, until, reason }) => wholeDays(from, until, reason || t('availability.absent'))),
      ...(retiredOn ? [wholeDays(retiredOn, null, t('availability.retired'))] : []),
      ...weekly.flatMap(occurrences)
    ].filter(matters)
  }

  function lapseOf({ id }: Person, kind: string | null): string | undefined {
    const certificates = held.get(id)?.filter((certificate) => certificate.kind === kind)
    if (!certificates?.length) return undefined
    const isValidNow = certificates.some((certificate) => isValidOn(certificate, horizon.day))
    const lapse = lapseAfter(isValidNow ? horizon.day : horizon.firstDay, certificates)
    return lapse && lapse <= horizon.lastDay ? at(lapse) : undefined
  }

  return {
    canCome: (person) => shiftDays.some((day) => statusOn(person, day) === 'available'),
    certificatesOf: ({ id, certificates }) => [
      ...certificates,
      ...(held.get(id) ?? []).filter((certificate) => isValidOn(certificate, horizon.firstDay)).map(({ kind }) => kind)
    ],
    limitsOf(person, rescuer, tasks) {
      const away = awayOf(person)
      const lapses = tasks.flatMap(({ id, certificate }): [string, string][] => {
        const lapse = mayTake(rescuer, id) && lapseOf(person, certificate)
        return lapse ? [[id, lapse]] : []
      })
      return {
        ...(away.length > 0 && { away }),
        ...(person.maxHours !== null && { maxHours: person.maxHours }),
        ...(lapses.length > 0 && { qualifiedUntil: Object.fromEntries(lapses) })
      }
    }
  }
}

/** `held` has each person's certificates. */
export function shiftAvailability(setup: ScheduledSetup, horizon: Horizon, held: Held): ShiftAvailability {
  return byClock(setup) ? byHour(setup, horizon, held) : byScenario(setup)
}

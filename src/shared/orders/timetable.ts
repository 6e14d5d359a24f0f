import type { Schedule } from '../model/case'
import { clockOf } from '../model/clock'
import type { TravelGroup } from '../model/groups'
import { responseDay, ROUNDING } from '../model/needs'
import type { Problem, ProblemSite } from '../model/problem'
import { HOUR, upToMinute } from '../model/time'
import { elapsedHours } from '../model/timing'
import type { ScoredMove } from '../model/move'
import { known } from '../records'
import type { OrderContent, Span } from './order'
import type { Stamp } from './stamp'

export type GroupTimes = Pick<OrderContent, 'timing' | 'day' | 'period' | 'departure' | 'arrival' | 'halts'>

/** Turns the times of a scored plan into those that its orders print. */
export interface Timetable {
  ofGroup(group: TravelGroup<ScoredMove>): GroupTimes
  /** The lesson that fills a person's training from hour `from` to hour `to`. */
  ofLesson(move: ScoredMove, from: number, to: number): Span
}

function dayTimetable(problem: Problem, schedule: Schedule): Timetable {
  const { settings, scenarios } = problem.case
  const { hoursPerDay, maxResponseDays } = settings
  const { momentOf } = clockOf({ schedule, settings, scenarios })
  const { timeOf } = problem.times
  const stampAt = (scenarioIndex: number, workingHours: number): Stamp => timeOf(momentOf(scenarioIndex, workingHours))

  /** A period ends when the next scenario begins, or else when the response days are over. */
  function periodEnd(index: number, arrivalHours: number): Stamp {
    return index + 1 < scenarios.length && momentOf(index + 1, 0) > momentOf(index, arrivalHours)
      ? stampAt(index + 1, 0)
      : stampAt(index, maxResponseDays * hoursPerDay)
  }

  function haltsOf(index: number, { departureHours, arrivalHours }: TravelGroup<ScoredMove>): Span[] {
    const halts: Span[] = []
    for (let day = responseDay(departureHours, hoursPerDay); day < responseDay(arrivalHours, hoursPerDay); day++) {
      const start = upToMinute(momentOf(index, day * hoursPerDay) + hoursPerDay * HOUR)
      const end = momentOf(index, (day + 1) * hoursPerDay)
      if (end > start) halts.push({ start: timeOf(start), end: timeOf(end) })
    }
    return halts
  }

  return {
    ofGroup(group) {
      const index = known(problem.sites, group.site).scenarioIndex
      const halts = haltsOf(index, group)
      return {
        day: group.day,
        period: { start: stampAt(index, 0), end: periodEnd(index, group.arrivalHours) },
        departure: stampAt(index, group.departureHours),
        arrival: stampAt(index, group.arrivalHours),
        ...(halts.length > 0 && { halts })
      }
    },
    ofLesson({ site }, from, to) {
      const index = known(problem.sites, site).scenarioIndex
      return { start: stampAt(index, from), end: stampAt(index, to) }
    }
  }
}

/** `departure` and `arrival` are moments, as the checker or a fact gives them. */
export function clockTimes(problem: Problem, { period }: ProblemSite, departure: number, arrival: number): GroupTimes {
  const { timeOf } = problem.times
  return {
    timing: 'clock',
    day: 0,
    period: { start: timeOf(period.startsAt), end: timeOf(period.endsAt) },
    departure: timeOf(departure),
    arrival: timeOf(arrival)
  }
}

function clockTimetable(problem: Problem): Timetable {
  const { hoursPerDay } = problem.case.settings
  return {
    ofGroup: ({ site, departure = NaN, arrival = NaN }) =>
      clockTimes(problem, known(problem.sites, site), departure, arrival),
    ofLesson({ earliest = NaN, departure = NaN }, from, to) {
      // `earliest` is rounded up already, so rounding again could end a lesson a minute after the departure.
      const after = (hours: number): Stamp =>
        problem.times.timeOf(Math.min(upToMinute(earliest + hours * HOUR), departure))
      // A lesson that follows a full day of teaching starts on the next morning.
      const nightsBefore = Math.floor(from / hoursPerDay + ROUNDING)
      return { start: after(from + (24 - hoursPerDay) * nightsBefore), end: after(elapsedHours(to, hoursPerDay)) }
    }
  }
}

export function timetableOf(problem: Problem, schedule: Schedule): Timetable {
  return problem.byClock ? clockTimetable(problem) : dayTimetable(problem, schedule)
}

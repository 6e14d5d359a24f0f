import type { Absence, Rescuer } from './case'
import { ROUNDING } from './needs'
import type { Period } from './periods'
import type { Problem } from './problem'
import { HOUR } from './time'

/** A stretch of time, in hours from the schedule's start. */
export interface Window {
  opens: number
  closes: number
}

/** When someone can serve. Everybody in a unit has one if any of them has an absence or most hours, and they all go home. */
export interface Availability {
  /** By scenario: their unit's window, narrowed by their own absences. Undefined where they cannot go. */
  windows: readonly (Window | undefined)[]
  maxHours: number
}

function inHours({ times, zero }: Problem, away: readonly Absence[] = []): Window[] {
  const hoursAt = (time: string): number => (times.momentOf(time) - zero) / HOUR
  return away
    .map(({ from, until }) => ({ opens: hoursAt(from), closes: hoursAt(until) }))
    .sort((a, b) => a.opens - b.opens)
}

function overlap(one: Window, from: number, until: number): number {
  return Math.min(one.closes, until) - Math.max(one.opens, from)
}

/** Of the pieces that the absences leave, the one with the most hours inside the scenario, and the first of equals. */
function windowIn({ opens, start, end }: Period, absences: readonly Window[]): Window | undefined {
  let best: Window | undefined
  let most = 0
  let free = opens
  for (const absence of [...absences, { opens: Infinity, closes: Infinity }]) {
    const piece = { opens: free, closes: absence.opens }
    const hours = overlap(piece, start, end)
    if (hours > most + ROUNDING) [best, most] = [piece, hours]
    free = Math.max(free, absence.closes)
  }
  return best
}

/** A crew never waits for a member: one who is away for any of its hours inside the scenario stays behind. */
function narrowed(window: Window, { start, end }: Period, absences: readonly Window[]): Window | undefined {
  const [from, until] = [Math.max(window.opens, start), Math.min(window.closes, end)]
  let { opens, closes } = window
  for (const absence of absences) {
    if (overlap(absence, from, until) > ROUNDING) return undefined
    if (absence.opens < from - ROUNDING) opens = Math.max(opens, absence.closes)
    else closes = Math.min(closes, absence.opens)
  }
  return { opens, closes }
}

/** The window of a crew, or of a person in none, in each scenario. */
export function windowsOf(problem: Problem, unit: { away?: Absence[] }): Availability['windows'] {
  const absences = inHours(problem, unit.away)
  return problem.periods.map((period) => windowIn(period, absences))
}

const isLimited = ({ away, maxHours }: Pick<Rescuer, 'away' | 'maxHours'>): boolean =>
  Boolean(away?.length) || maxHours !== undefined

/** Completes a new problem with the availability of those who have one. */
export function applyAbsences(problem: Problem): void {
  const { availability, periods } = problem
  const set = (rescuer: Rescuer, windows: Availability['windows']): void =>
    void availability.set(rescuer, { windows, maxHours: rescuer.maxHours ?? Infinity })
  for (const rescuer of problem.case.rescuers) {
    if (rescuer.crew === undefined && isLimited(rescuer)) set(rescuer, windowsOf(problem, rescuer))
  }
  for (const crew of problem.crews.values()) {
    if (!isLimited(crew) && !crew.members.some(isLimited)) continue
    const windows = windowsOf(problem, crew)
    for (const member of crew.members) {
      const absences = inHours(problem, member.away)
      set(
        member,
        windows.map((window, at) => window && narrowed(window, periods[at], absences))
      )
    }
  }
}

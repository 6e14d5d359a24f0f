// Absences, lapsing qualifications and the roles of crew tasks, for the brute force. It shares no arithmetic with src.
import type { Case, Rescuer, Task } from '@shared/model/case'
import { sum, TIE } from './oracle'
import { hoursOf } from './utc'

/** In hours. */
interface Span {
  start: number
  end: number
}

const absencesOf = (who): Span[] =>
  (who?.away ?? []).map(({ from, until }) => ({ start: hoursOf(from), end: hoursOf(until) }))
const common = (a: Span, b: Span) => ({ start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) })
const overlap = (a: Span, b: Span) => common(a, b).end - common(a, b).start

export const alwaysGoesHome = (crew, members: Rescuer[]) =>
  [crew, ...members].some((who) => absencesOf(who).length > 0 || who?.maxHours !== undefined)

/** Of a crew, or of a person who is in none. Undefined when it has no hours in the period. */
export function windowOf(unit, from: number, period: Span): Span | undefined {
  let pieces = [{ start: from, end: Infinity }]
  for (const away of absencesOf(unit))
    pieces = pieces
      .flatMap(({ start, end }) => [
        { start, end: Math.min(end, away.start) },
        { start: Math.max(start, away.end), end }
      ])
      .filter(({ start, end }) => end > start)
  const most = Math.max(...pieces.map((piece) => overlap(piece, period)))
  return most > TIE ? pieces.find((piece) => overlap(piece, period) >= most - TIE) : undefined
}

export const isAwayDuring = (member: Rescuer, window: Span, period: Span) =>
  absencesOf(member).some((away) => overlap(away, common(window, period)) > TIE)

/** The absences of those who go lie wholly before or after the window's part of the period. */
export function narrowed(window: Span, period: Span, going: Rescuer[]): Span {
  const inside = common(window, period)
  const absences = going.flatMap(absencesOf)
  return {
    start: Math.max(window.start, ...absences.filter(({ end }) => end <= inside.start + TIE).map(({ end }) => end)),
    end: Math.min(window.end, ...absences.filter(({ start }) => start >= inside.end - TIE).map(({ start }) => start))
  }
}

export const isQualified = ({ qualifiedUntil = {} }: Rescuer, task: string, period: Span) =>
  !(task in qualifiedUntil) || period.end <= hoursOf(qualifiedUntil[task]) + TIE

/** What the task's penalties are multiplied by, beside its urgency. */
export const roleCount = ({ roles }: Task) => (roles ? sum(Object.values(roles)) : 1)

/** Tries every way to give each role to a different member. */
export function fillsRoles({ tasks }: Case, members: Rescuer[], task: Task, period: Span): boolean {
  const fits = (member: Rescuer, role: string) =>
    Object.entries(tasks.find(({ id }) => id === role)!.standards).every(
      ([skill, standard]) => (member.levels[skill] ?? 0) >= standard
    ) &&
    (!member.tasks || member.tasks.includes(role)) &&
    isQualified(member, role, period) &&
    isQualified(member, task.id, period)
  const fill = ([role, ...rest]: string[], free: Rescuer[]) =>
    role === undefined ||
    free.some(
      (member) =>
        fits(member, role) &&
        fill(
          rest,
          free.filter((other) => other !== member)
        )
    )
  return fill(
    Object.entries(task.roles!).flatMap(([role, count]) => Array(count).fill(role)),
    members
  )
}

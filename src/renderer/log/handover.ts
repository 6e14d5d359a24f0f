import { HOUR } from '@shared/model/time'
import type { LogEntry, OfficerOnDuty } from '@shared/log/entry'

/** For this long after a takeover, a report is about that handover and not about the next one. */
const JUST_TAKEN_OVER = HOUR

/** Who signs a handover report that is printed at `present`. A name that is not known yet is empty. */
export function handoverParties(
  entries: readonly LogEntry[],
  officer: OfficerOnDuty | null,
  present: number
): { givenBy: string; takenBy: string } {
  if (!officer) return { givenBy: '', takenBy: '' }
  const last = entries.findLast(({ kind, text }) => kind === 'handover' && typeof text !== 'string')?.text
  const before = typeof last === 'object' && last.params?.name === officer.name ? last.params.before : undefined
  return typeof before === 'string' && present - Date.parse(officer.since) < JUST_TAKEN_OVER
    ? { givenBy: before, takenBy: officer.name }
    : { givenBy: officer.name, takenBy: '' }
}

/** The last `most` notes, handovers and requests. The latest handover note is added however many have followed it. */
export function notesToHandOver(entries: readonly LogEntry[], most: number): LogEntry[] {
  const notes = entries.filter(({ kind }) => kind === 'note' || kind === 'handover' || kind === 'request')
  const handoverNote = notes.findLast(({ kind, text }) => kind === 'handover' && typeof text === 'string')
  return notes.filter((note, at) => note === handoverNote || at >= notes.length - most)
}

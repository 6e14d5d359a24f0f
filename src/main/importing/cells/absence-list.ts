import { absenceSchema, type RosterAbsence } from '@shared/roster/availability'

const DAY = '\\d{4}-\\d\\d-\\d\\d'
/** A reason may hold a semicolon too, so only one before the next days separates. */
const SEPARATOR = new RegExp(`[;；\\n]\\s*(?=${DAY}\\s*\\.\\.|\\.\\.\\s*${DAY})`)
const ABSENCE = new RegExp(`^(${DAY})?\\s*\\.\\.(?:\\s*(${DAY}))?(?:\\s+(\\D.*|\\d(?!\\d*[-/.]\\d).*))?$`, 's')

/** As "2026-03-01..2026-03-14 Leave; 2026-05-02.. Injured". */
export function absenceList(absences: readonly RosterAbsence[]): string {
  return absences.map(({ from, until, reason }) => `${from ?? ''}..${until ?? ''} ${reason}`.trim()).join('; ')
}

/** Undefined unless all of the text is such a list. */
export function absencesIn(text: string): RosterAbsence[] | undefined {
  const items = text.split(SEPARATOR).map((item) => {
    const [, from = null, until = null, reason = ''] = ABSENCE.exec(item.trim()) ?? []
    return { from, until, reason }
  })
  return absenceSchema.array().safeParse(items).data
}

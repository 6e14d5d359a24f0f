import { compoundKey, groupBy } from '@shared/records'
import { daysBetween } from '@shared/text/day'
import type { FactFields } from '@shared/roster/entries'
import { folded } from '@shared/text/search'
import { entriesByPerson } from '../../roster/ledger'
import type { Database } from '../../store/store'

type Recorded = FactFields & { person: string; source?: string }

const DIGITS = 8
/** A class this near to a recorded one of the same course is more likely a mended date than a second class. */
const NEAR_DAYS = 3

function rounded(value: number | undefined): string {
  return value?.toFixed(DIGITS) ?? ''
}

const isClass = ({ kind }: Recorded): boolean => kind === 'training' || kind === 'assessment'

function occasionOf({ person, day, skill }: Recorded): string {
  return compoundKey(person, day, skill ?? '')
}

function contentOf(entry: Recorded): string {
  return [
    occasionOf(entry),
    entry.kind,
    ...[entry.hours, entry.level, entry.grade, entry.practices].map(rounded)
  ].join()
}

function* recordedEntries(db: Database, people: Set<string>): Generator<Recorded> {
  for (const entries of entriesByPerson(db)) if (people.has(entries[0].person)) yield* entries
  // SQL's null stands in for a missing field here; every use below treats the two alike.
  yield* db
    .prepare<[], Recorded>('SELECT amended_entries.*, source FROM amended_entries JOIN imports ON imports.id = import')
    .iterate()
}

interface Matching {
  /** For each given entry that is already recorded, the record. */
  twins: Map<Recorded, Recorded>
  /** A record of the same person, day and skill that no given entry matches: the row may be meant to correct it. */
  hasRival: (entry: Recorded) => boolean
  /** A record that no given entry matches, and that differs from this one only in its day. */
  mayCorrect: (entry: Recorded) => Recorded | undefined
}

/**
 * Pairs the rows of a log with recorded entries, one to one. So a log that is imported again adds nothing, while two
 * identical rows in one log stay two. A missing course matches any course.
 */
export function matchRecorded(db: Database, given: readonly Recorded[]): Matching {
  const kinds = new Set(given.map(({ kind }) => kind))
  const recorded = [...recordedEntries(db, new Set(given.map(({ person }) => person)))]
  const unmatched = new Set(recorded.filter((record) => kinds.has(record.kind) || isClass(record)))
  const twins = new Map<Recorded, Recorded>()
  const pair = (entries: readonly Recorded[], records: Recorded[], keyOf: (entry: Recorded) => string): void => {
    const waiting = groupBy(records, keyOf)
    for (const entry of waiting.size ? entries : []) {
      const twin = twins.has(entry) ? undefined : waiting.get(keyOf(entry))?.pop()
      if (!twin) continue
      twins.set(entry, twin)
      unmatched.delete(twin)
    }
  }
  const withoutCourse = (entries: Iterable<Recorded>): Recorded[] => [...entries].filter((entry) => !entry.course)
  pair(given, [...unmatched], (entry) => `${contentOf(entry)},${folded(entry.course ?? '')}`)
  pair(given, withoutCourse(unmatched), contentOf)
  pair(withoutCourse(given), [...unmatched], contentOf)
  const classes = [...unmatched].filter(isClass)
  const rivals = new Set(classes.map(occasionOf))
  const undated = (entry: Recorded): string => `${contentOf({ ...entry, day: '' })},${folded(entry.course ?? '')}`
  const alike = groupBy(classes, undated)
  // The sheet repeats rows of these earlier imports, so a row of theirs that it lacks has probably been corrected.
  const repeated = new Set(Array.from(twins.values(), ({ source }) => source))
  const mayCorrect = (entry: Recorded): Recorded | undefined => {
    const distance = ({ day }: Recorded): number => Math.abs(daysBetween(day, entry.day))
    const isSwapped = ({ day }: Recorded): boolean => day.replace(/-(..)-(..)/, '-$2-$1') === entry.day
    const isLikely = (record: Recorded): boolean =>
      record.source !== undefined && (repeated.has(record.source) || isSwapped(record) || distance(record) <= NEAR_DAYS)
    return alike.size
      ? alike
          .get(undated(entry))
          ?.filter(isLikely)
          .sort((a, b) => distance(a) - distance(b))[0]
      : undefined
  }
  return { twins, hasRival: (entry) => rivals.size > 0 && rivals.has(occasionOf(entry)), mayCorrect }
}

/** Gives a check that says which earlier row, if any, held exactly this entry. */
export function repeatFinder(): (entry: Recorded, row: number) => number | undefined {
  const firstRows = new Map<string, number>()
  return (entry, row) => {
    const key = `${contentOf(entry)},${entry.course ?? ''}`
    const first = firstRows.get(key)
    if (first === undefined) firstRows.set(key, row)
    return first
  }
}

import { compoundKey, groupBy } from '@shared/records'
import type { FactFields } from '@shared/roster/entries'
import { entriesByPerson } from '../roster/ledger'
import { folded } from '../sheets/text'
import type { Database } from '../store/store'

type Recorded = FactFields & { person: string; source?: string }

const DIGITS = 8

function rounded(value: number | undefined): string {
  return value?.toFixed(DIGITS) ?? ''
}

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
}

/**
 * Pairs the rows of a log with recorded entries, one to one. So a log that is imported again adds nothing, while two
 * identical rows in one log stay two. A missing course matches any course.
 */
export function matchRecorded(db: Database, given: readonly Recorded[]): Matching {
  const unmatched = new Set(recordedEntries(db, new Set(given.map((entry) => entry.person))))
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
  const rivals = new Set(
    [...unmatched].filter(({ kind }) => kind === 'training' || kind === 'assessment').map(occasionOf)
  )
  return { twins, hasRival: (entry) => rivals.size > 0 && rivals.has(occasionOf(entry)) }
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

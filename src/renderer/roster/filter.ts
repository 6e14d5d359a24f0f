import { searchable, wordsOf } from '@shared/text/search'
import type { Catalogue } from '@shared/roster/catalogue'
import { statusOn, type Person, type PersonOnDay, type Status } from '@shared/roster/people'
import { gapFor, type Readiness } from '@shared/roster/readiness'

export interface RosterFilter {
  search: string
  base: string | null
  crew: string | null
  /** `current` is all but the retired. */
  status: Status | 'current' | 'everyone'
  task: string | null
  /** Applies only when a task is chosen. */
  readiness: Readiness | null
  unassessed: boolean
}

export const NO_FILTER: RosterFilter = {
  search: '',
  base: null,
  crew: null,
  status: 'current',
  task: null,
  readiness: null,
  unassessed: false
}

const searchTexts = new WeakMap<Person, string>()

function searchTextOf(person: Person): string {
  let text = searchTexts.get(person)
  if (text === undefined) {
    text = searchable([person.id, person.name, person.phone, person.email, person.notes].join('\n'))
    searchTexts.set(person, text)
  }
  return text
}

/** Every word of the search must be found, in any order. */
export function filterPeople(
  people: readonly PersonOnDay[],
  filter: RosterFilter,
  { skills, tasks }: Catalogue,
  day: string
): PersonOnDay[] {
  const { base, crew, status, readiness, unassessed } = filter
  const words = wordsOf(filter.search)
  const task = tasks.find(({ id }) => id === filter.task)
  const hasStatus = (found: Status): boolean =>
    status === 'everyone' || (status === 'current' ? found !== 'retired' : found === status)
  return people.filter(
    (person) =>
      (base === null || person.base === base) &&
      (crew === null || person.crew === crew) &&
      !(unassessed && person.assessed) &&
      hasStatus(statusOn(person, day)) &&
      words.every((word) => searchTextOf(person).includes(word)) &&
      (!task || readiness === null || gapFor(person, task, skills).readiness === readiness)
  )
}

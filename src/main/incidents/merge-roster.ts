import { isDeepStrictEqual } from 'node:util'
import type { Absence, Case, Rescuer, Task } from '@shared/model/case'
import { byId, compoundKey, groupBy, own } from '@shared/records'
import { tidy } from '@shared/setup/tidy'
import { mayTake, taskList } from '@shared/setup/willingness'
import { placementKey, type Placement } from '@shared/steering/edit'
import type { Roster } from './taken-roster'

/** Field by field: what was changed in the incident stays, and the rest follows the roster. */
function mergeEntry<T extends object>(ours: T, taken: T, fresh: T): T {
  const fields = Object.keys({ ...fresh, ...ours }) as (keyof T)[]
  const merged = fields.map((field) => [
    field,
    isDeepStrictEqual(ours[field], taken[field]) ? fresh[field] : ours[field]
  ])
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined)) as T
}

/** Nothing leaves the incident, since its sites may rely on it. What was removed from it returns only if `needed`. */
function mergeList<T extends { id: string }>(ours: T[], taken: T[], fresh: T[], needed: (id: string) => boolean): T[] {
  const [here, before, now] = [ours, taken, fresh].map(byId)
  const kept = ours.map((entry) => {
    const [old, latest] = [before.get(entry.id), now.get(entry.id)]
    return old && latest ? mergeEntry(entry, old, latest) : entry
  })
  return [...kept, ...fresh.filter(({ id }) => !here.has(id) && (!before.has(id) || needed(id)))]
}

/** What was added or removed in the incident stays so, and the rest follows the roster. */
function mergeIds(ours: string[] = [], taken: string[] = [], fresh: string[] = []): string[] | undefined {
  const kept = ours.filter((id) => !taken.includes(id) || fresh.includes(id))
  const ids = [...kept, ...fresh.filter((id) => !taken.includes(id) && !ours.includes(id))]
  return ids.length ? ids : undefined
}

/** The incident's own absences, and all of the roster's: those are changed in the roster alone. */
function mergeAway(ours: Absence[] = [], taken: Absence[] = [], fresh: Absence[] = []): Absence[] | undefined {
  const keyOf = ({ from, until, reason = '' }: Absence): string => compoundKey(from, until, reason)
  const rosters = new Set([...taken, ...fresh].map(keyOf))
  const away = [...ours.filter((absence) => !rosters.has(keyOf(absence))), ...fresh]
  return away.length ? away : undefined
}

function mergePerson(ours: Rescuer, taken: Rescuer | undefined, fresh: Rescuer, catalogue: Catalogues): Rescuer {
  const { declinedSites, redispatch, availableFrom } = ours
  const lapses = mergeEntry(ours.qualifiedUntil ?? {}, taken?.qualifiedUntil ?? {}, fresh.qualifiedUntil ?? {})
  const overruled = (task: string): boolean =>
    catalogue.oldTasks.has(task) && mayTake(ours, task) !== mayTake(taken, task)
  const ownLevels = Object.entries(ours.levels).filter(([skill]) => !catalogue.rosterSkills.has(skill))
  return {
    ...fresh,
    base: taken && ours.base !== taken.base ? ours.base : fresh.base,
    crew: taken && ours.crew !== taken.crew ? ours.crew : fresh.crew,
    levels: { ...Object.fromEntries(ownLevels), ...fresh.levels },
    tasks: taskList(catalogue.tasks, (task) => mayTake(overruled(task) ? ours : fresh, task)),
    declinedSites,
    unavailableIn: mergeIds(ours.unavailableIn, taken?.unavailableIn, fresh.unavailableIn),
    redispatch,
    availableFrom,
    away: mergeAway(ours.away, taken?.away, fresh.away),
    maxHours: ours.maxHours === taken?.maxHours ? fresh.maxHours : ours.maxHours,
    qualifiedUntil: Object.keys(lapses).length ? lapses : undefined
  }
}

interface Catalogues {
  tasks: Task[]
  oldTasks: Set<string>
  rosterSkills: Set<string>
}

function scenariosOf({ scenarios }: Case, posts: readonly Placement[]): string[] {
  const served = new Set(posts.map(({ site }) => site))
  return scenarios.filter(({ sites }) => sites.some(({ id }) => served.has(id))).map(({ id }) => id)
}

/** Those whom the roster no longer offers but who have set out. They keep those posts, and are free for no other. */
function stillServing(theCase: Case, fresh: Roster, begun: readonly Placement[]): Rescuer[] {
  const offered = byId(fresh.rescuers)
  const tours = groupBy(begun, ({ rescuer }) => rescuer)
  return theCase.rescuers.flatMap((person) => {
    const posts = tours.get(person.id)
    if (!posts || offered.has(person.id)) return []
    const served = scenariosOf(theCase, posts)
    const away = theCase.scenarios.map(({ id }) => id).filter((id) => !served.includes(id))
    return [away.length ? { ...person, unavailableIn: away } : person]
  })
}

/**
 * The case with the people of `fresh`. `taken` is the roster that it began from, which tells what was changed here.
 * `outsiders` joined the incident from elsewhere, and stay as they are.
 */
export function mergeRoster<C extends Case>(
  theCase: C,
  taken: Roster | undefined,
  fresh: Roster,
  begun: readonly Placement[],
  outsiders: readonly Rescuer[] = []
): C {
  // The catalogue has no crew tasks, so a task of the same id there is another thing.
  const crewTasks = byId(theCase.tasks.filter(({ roles }) => roles))
  const offered = fresh.tasks.filter(({ id }) => !crewTasks.has(id))
  const tasks = mergeList(theCase.tasks, taken?.tasks ?? [], offered, () => false)
  const catalogues = {
    tasks,
    oldTasks: new Set(theCase.tasks.map(({ id }) => id)),
    rosterSkills: new Set(fresh.skills.map(({ id }) => id))
  }
  const [here, before] = [byId(theCase.rescuers), byId(taken?.rescuers ?? [])]
  const tours = groupBy(begun, ({ rescuer }) => rescuer)
  // An absence that is entered later does not undo a post that has been begun.
  const freeWhereBegun = (person: Rescuer): Rescuer => {
    const served = person.unavailableIn && scenariosOf(theCase, tours.get(person.id) ?? [])
    return served ? { ...person, unavailableIn: person.unavailableIn?.filter((id) => !served.includes(id)) } : person
  }
  const rescuers = fresh.rescuers.map((person) => {
    const ours = here.get(person.id)
    return ours ? mergePerson(ours, before.get(person.id), freeWhereBegun(person), catalogues) : person
  })
  // The people of an example or a case file are replaced whatever they have done.
  const serving = byId(taken ? stillServing(theCase, fresh, begun) : [])
  for (const { id } of outsiders) serving.delete(id)
  const kept = new Set(begun.map(placementKey))
  const staffed = new Set(rescuers.map(({ base }) => base))
  const newTasks = tasks.filter(({ id }) => !catalogues.oldTasks.has(id))
  return tidy({
    ...theCase,
    skills: mergeList(theCase.skills, taken?.skills ?? [], fresh.skills, (skill) =>
      newTasks.some(({ standards }) => own(standards, skill))
    ),
    tasks,
    bases: mergeList(theCase.bases, taken?.bases ?? [], fresh.bases, (base) => staffed.has(base)),
    rescuers: [...rescuers, ...serving.values(), ...outsiders],
    crews: mergeList(theCase.crews ?? [], taken?.crews ?? [], fresh.crews ?? [], () => false),
    pins: theCase.pins?.filter((pin) => !serving.has(pin.rescuer) || kept.has(placementKey(pin)))
  })
}

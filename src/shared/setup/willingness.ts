import type { Rescuer, Task } from '../model/case'
import { withValue } from './paths'
import { ordinaryTasks } from './tasks'

/** Yes or no by id. What is not listed stays as each person has it. */
export type Answers = ReadonlyMap<string, boolean>

export interface WillingnessChange {
  scenarios?: Answers
  tasks?: Answers
  sites?: Answers
  redispatch?: boolean
  base?: string
  /** Null means at once. */
  availableFrom?: string | null
}

export function mayTake(person: Pick<Rescuer, 'tasks'> | undefined, task: string): boolean {
  return person?.tasks?.includes(task) ?? true
}

/** Undefined stands for all tasks, those added later too. */
export function taskList(tasks: readonly Task[], allows: (task: string) => boolean): string[] | undefined {
  const ids = ordinaryTasks(tasks).map(({ id }) => id)
  const allowed = ids.filter(allows)
  return allowed.length === ids.length ? undefined : allowed
}

function refusals(before: string[] | undefined, answers: Answers): string[] | undefined {
  const refused = new Set(before)
  for (const [id, willing] of answers) {
    if (willing) refused.delete(id)
    else refused.add(id)
  }
  return refused.size ? [...refused] : undefined
}

export function withWillingness(person: Rescuer, change: WillingnessChange, allTasks: readonly Task[]): Rescuer {
  const { scenarios, tasks, sites, redispatch, base, availableFrom } = change
  let changed = base === undefined ? person : { ...person, base }
  const put = (field: keyof Rescuer, value: unknown): void => {
    changed = withValue(changed, [field], value)
  }
  if (scenarios?.size) put('unavailableIn', refusals(person.unavailableIn, scenarios))
  if (sites?.size) put('declinedSites', refusals(person.declinedSites, sites))
  if (tasks?.size)
    put(
      'tasks',
      taskList(allTasks, (task) => tasks.get(task) ?? mayTake(person, task))
    )
  if (redispatch !== undefined) put('redispatch', redispatch ? undefined : false)
  if (availableFrom !== undefined) put('availableFrom', availableFrom ?? undefined)
  return changed
}

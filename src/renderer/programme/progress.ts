import type { RosterOnDay } from '@shared/api/roster'
import { matched } from '@shared/matching'
import { byId, groupBy, known } from '@shared/records'
import { statusOn } from '@shared/roster/people'
import { isReady } from '@shared/roster/readiness'
import type { Target } from '@shared/programme/programme'

export interface TargetProgress extends Target {
  /** Those who count for this target. Each person counts for one. */
  ready: number
}

/** How near each target is on the roster's day, with people counted so that the fewest are missing. */
export function progressOf(targets: readonly Target[], { people, catalogue, day }: RosterOnDay): TargetProgress[] {
  const tasks = byId(catalogue.tasks)
  const available = people.filter((person) => statusOn(person, day) === 'available')
  const atBase = groupBy(available, ({ base }) => base)
  return [...groupBy(targets, ({ base }) => base)].flatMap(([base, wanted]) => {
    const readyFor = (atBase.get(base) ?? []).map((person) =>
      wanted.flatMap(({ task }, at) => (isReady(person, known(tasks, task)) ? [at] : []))
    )
    const members = matched(
      readyFor,
      wanted.map(({ people }) => people)
    )
    return wanted.map((target, at) => ({ ...target, ready: members[at].length }))
  })
}

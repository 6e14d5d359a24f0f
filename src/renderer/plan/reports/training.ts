import type { Problem } from '@shared/model/problem'
import type { ScoredAssignment } from '@shared/model/move'
import { groupBy, sumOf } from '@shared/records'
import { nameOf } from '@shared/text/names'

export const TRAINING_MEASURES = ['cost', 'hours', 'utility'] as const
export type TrainingMeasure = (typeof TRAINING_MEASURES)[number]

export interface TrainingTotals extends Record<TrainingMeasure, number> {
  id: string
  name: string
  /** Different people who are trained. */
  people: number
}

/** One row for each scenario, task or skill of the case, in its order. */
export function trainingBy(
  kind: 'scenario' | 'task' | 'skill',
  problem: Problem,
  assignments: readonly ScoredAssignment[]
): TrainingTotals[] {
  const lessons = assignments.flatMap(({ rescuer, scenario, task, lessons }) =>
    lessons.map((lesson) => ({ rescuer, scenario, task, skill: lesson.skill, lesson }))
  )
  const groups = groupBy(lessons, (taken) => taken[kind])
  return problem.case[`${kind}s`].map(({ id, name }) => {
    const taken = groups.get(id) ?? []
    return {
      id,
      name: nameOf({ id, name }),
      people: new Set(taken.map(({ rescuer }) => rescuer)).size,
      cost: sumOf(taken, ({ lesson }) => lesson.cost),
      hours: sumOf(taken, ({ lesson }) => lesson.hours),
      utility: sumOf(taken, ({ lesson }) => lesson.utility)
    }
  })
}

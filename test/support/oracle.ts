// What the brute force needs under both timings.
import type { Case } from '@shared/model/case'
import type { Assignment } from '@shared/model/plan'

export const TIE = 1e-9
export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)

export interface Tour {
  assignments: Assignment[]
  /** Fitness over leaving its posts vacant. */
  gain: number
  cost: number
  /** Under clock timing, for each assignment, in hours since 1970. */
  times?: { arrival: number; until: number }[]
}

export function train(theCase: Case, rescuer, levels, earlierPosts: number, task) {
  const most = theCase.settings.optimalPractices
  const index = rescuer.grade * (1 + Math.min(most, rescuer.practices + earlierPosts) / most)
  const result = { hours: 0, cost: 0, utility: 0, levels: { ...levels } }
  for (const { id, difficulty, costPerHour } of theCase.skills) {
    const [level, standard] = [levels[id] ?? 0, task.standards[id] ?? 0]
    if (level >= standard) continue
    const hours = Math.log((1 - standard) / (1 - level)) / (index * Math.log(difficulty))
    result.hours += hours
    result.cost += hours * costPerHour
    result.utility += (rescuer.weight ?? 1) * (standard - level) * difficulty
    result.levels[id] = standard
  }
  return result
}

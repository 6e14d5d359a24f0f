import { gapOf, type Assignment, type Plan } from '@shared/model/plan'
import { DEFAULT_CHANGE_COST, type PreviousPlan } from '@shared/model/solve-options'
import { compoundKey } from '@shared/records'

/** Differences this small are the rounding of sums. */
const ROUNDING = 1e-9

/** What the solver raises: the fitness, less the cost of each issued assignment that a replan does not keep. */
function worthOf({ fitness, assignments }: Plan, previous?: PreviousPlan): number {
  if (!previous) return fitness
  const keyOf = ({ rescuer, origin, site, task }: Assignment): string => compoundKey(rescuer, origin, site, task)
  const planned = new Set(assignments.map(keyOf))
  const changes = previous.assignments.filter((issued) => !planned.has(keyOf(issued))).length
  return fitness - (previous.changeCost ?? DEFAULT_CHANGE_COST) * changes
}

/** Of two plans of one case: the one with less shortfall, then more worth, then the first. It gets the tighter bound. */
export function betterOf(first: Plan, second: Plan, previous?: PreviousPlan): Plan {
  const lead = second.shortfall - first.shortfall || worthOf(first, previous) - worthOf(second, previous)
  const best = lead > -ROUNDING ? first : second
  // A bound holds among the plans with no more shortfall than its own.
  const bounds = [first, second].flatMap(({ bound, shortfall }) => (shortfall === best.shortfall ? (bound ?? []) : []))
  if (bounds.length === 0) return best
  const bound = Math.max(best.fitness, Math.min(...bounds))
  return { ...best, bound, gap: gapOf(best.fitness, bound) }
}

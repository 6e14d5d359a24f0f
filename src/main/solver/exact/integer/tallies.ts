import { siteOfPost } from '@shared/model/posts'
import type { Instance } from '../model/instance'
import { tourOf } from '../model/tour'
import type { Master, MasterSolution } from '../search/master'

/** A count this near to a whole number is not worth a branch. */
const NEARLY_WHOLE = 0.01
/** In place of a limit of 0, which would close the row and leave it without a price. */
const NOBODY = 1e-9

/** A count over the whole plan: of the people sent, of the courses in one task, or of the posts filled in one scenario. */
interface Tally {
  sent?: true
  task?: number
  scenario?: number
}

/** The instance with one more row for each tally. */
export function withTallies(instance: Instance, tallies: Tally[], limit: number, isMinimum: number): Instance {
  const { problem, rows } = instance
  const adding = (own: number[], counts: (tally: Tally) => unknown): number[] =>
    own.concat(tallies.flatMap((tally, at) => (counts(tally) ? [rows.count + at] : [])))
  return {
    ...instance,
    limit: Float64Array.from([...instance.limit, ...tallies.map(() => limit)]),
    rows: {
      ...rows,
      count: rows.count + tallies.length,
      isMinimum: Uint8Array.from([...rows.isMinimum, ...tallies.map(() => isMinimum)]),
      ofSending: adding(rows.ofSending, ({ sent }) => sent),
      ofCourse: rows.ofCourse.map((own, at) => adding(own, ({ task }) => task === at)),
      ofPost: rows.ofPost.map((own, at) => adding(own, (one) => one.scenario === siteOfPost(problem, at).scenarioIndex))
    }
  }
}

/**
 * The two sides of the first tally that is not whole in the solution, or none. A tight budget buys part of one more person,
 * and a branch on that person alone would only move the fraction to the next.
 */
export function splitOnTally(instance: Instance, master: Master, solution: MasterSolution): Instance[] {
  const { periods, taskList } = instance.problem
  const tallies: Tally[] = [
    { sent: true },
    ...periods.map((_, scenario) => ({ scenario })),
    ...taskList.map((_, task) => ({ task }))
  ]
  const counting = withTallies(instance, tallies, Infinity, 0)
  const load = new Float64Array(counting.rows.count)
  for (const block of instance.blocks) {
    for (const [{ moves }, share] of master.sharesOf(block, solution)) {
      for (const row of tourOf(counting, block, moves)?.rows ?? []) load[row] += share
    }
  }
  const counts = load.subarray(instance.rows.count)
  const at = counts.findIndex((count) => Math.abs(count - Math.round(count)) > NEARLY_WHOLE)
  if (at < 0) return []
  return [0, 1].map((more) => withTallies(instance, [tallies[at]], Math.floor(counts[at]) + more || NOBODY, more))
}

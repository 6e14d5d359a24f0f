import { known } from '../records'
import { message, type Message } from '../text/message'
import { overspending, spendingLimit } from './needs'
import { NONE, postIndex, siteOfPost, taskOfPost } from './posts'
import { labelOf, type Problem, type ProblemSite } from './problem'
import type { ScoredMove } from './move'

/** Limits of one sort that people share, each a numbered row. They are all that ties one tour to another. */
export interface LimitFamily {
  name: 'demand' | 'redispatchLimit' | 'coverage' | 'taskMinimum' | 'budget'
  /** Its number in docs/model.md. */
  rule: number
  /** A row may not exceed a cap. What it lacks of a minimum adds to the shortfall. */
  sense: 'cap' | 'minimum'
  /** What a move adds to its row: one person, or its training cost. */
  counts: 'people' | 'cost'
  /** One for each row, after what is under way. */
  limits(problem: Problem): ArrayLike<number>
  /** The row of a move, or NONE. `post` is NONE for a move that fills none, and `from` for someone who leaves their base. */
  rowOf(site: number, post: number, from: number): number
  siteOf(problem: Problem, row: number): ProblemSite | undefined
  /** Says that a row is past its limit. */
  describe(problem: Problem, row: number, count: number, limit: number): Message
}

const siteAt = (problem: Problem, row: number): ProblemSite => problem.siteList[row]
const postNames = (problem: Problem, post: number): { site: string; task: string } => ({
  site: labelOf(siteOfPost(problem, post)),
  task: labelOf(taskOfPost(problem, post))
})

/** The posts come first, so that a post's row is its `postIndex`. */
export const LIMIT_FAMILIES: readonly LimitFamily[] = [
  {
    name: 'demand',
    rule: 4,
    sense: 'cap',
    counts: 'people',
    limits: (problem) => problem.open,
    rowOf: (_site, post) => post,
    siteOf: siteOfPost,
    describe: (problem, row, count, limit) =>
      message(siteOfPost(problem, row).held ? 'rules.overOpenPosts' : 'rules.overDemand', {
        ...postNames(problem, row),
        count,
        limit
      })
  },
  {
    name: 'redispatchLimit',
    rule: 4,
    sense: 'cap',
    counts: 'people',
    limits: (problem) => problem.siteList.map((site) => site.mayLeave),
    rowOf: (_site, _post, from) => from,
    siteOf: siteAt,
    describe: (problem, row, count, limit) => {
      const site = siteAt(problem, row)
      const key = limit === site.redispatchLimit ? 'rules.overRedispatch' : 'rules.overRedispatchLeft'
      return message(key, { site: labelOf(site), count, limit })
    }
  },
  {
    name: 'budget',
    rule: 5,
    sense: 'cap',
    counts: 'cost',
    limits: (problem) => [problem.budget],
    rowOf: () => 0,
    siteOf: () => undefined,
    describe: (problem, _row, cost, limit) =>
      message(
        limit === problem.case.settings.budget ? 'rules.overBudget' : 'rules.overBudgetLeft',
        overspending(cost, limit)
      )
  },
  {
    name: 'coverage',
    rule: 9,
    sense: 'minimum',
    counts: 'people',
    limits: (problem) => problem.siteList.map((site) => site.minimum),
    rowOf: (site, post) => (post === NONE ? NONE : site),
    siteOf: siteAt,
    describe: (problem, row, count, minimum) =>
      message('rules.belowMinimum', { site: labelOf(siteAt(problem, row)), count, minimum })
  },
  {
    name: 'taskMinimum',
    rule: 9,
    sense: 'minimum',
    counts: 'people',
    limits: (problem) => problem.taskMinimum,
    rowOf: (_site, post) => post,
    siteOf: siteOfPost,
    describe: (problem, row, count, minimum) =>
      message('rules.belowTaskMinimum', { ...postNames(problem, row), count, minimum })
  }
]

/** A row that is past its limit. `row` counts within its family. */
export interface Breach {
  family: LimitFamily
  row: number
  count: number
  limit: number
}

/** The rows of all families in one numbering. */
export class SharedLimits {
  /** By family, with one more at the end. */
  readonly firstRow = [0]
  readonly limit: Float64Array
  /** By row: the position of its family. */
  readonly familyOf: Uint8Array

  constructor(readonly problem: Problem) {
    const limits = LIMIT_FAMILIES.map((family) => family.limits(problem))
    for (const [at, { length }] of limits.entries()) this.firstRow.push(this.firstRow[at] + length)
    this.limit = new Float64Array(this.firstRow[limits.length])
    this.familyOf = new Uint8Array(this.limit.length)
    limits.forEach((rows, at) => {
      this.limit.set(rows, this.firstRow[at])
      this.familyOf.fill(at, this.firstRow[at], this.firstRow[at + 1])
    })
  }

  family(row: number): LimitFamily {
    return LIMIT_FAMILIES[this.familyOf[row]]
  }

  /** The rows that a move counts in, without those that can never bind: caps that are infinite and minimums of 0. */
  rowsOf(site: number, post: number, from: number): number[] {
    const rows: number[] = []
    for (let at = 0; at < LIMIT_FAMILIES.length; at++) {
      const family = LIMIT_FAMILIES[at]
      const own = family.rowOf(site, post, from)
      const row = this.firstRow[at] + own
      if (own !== NONE && this.limit[row] !== (family.sense === 'cap' ? Infinity : 0)) rows.push(row)
    }
    return rows
  }

  /** Adds what these moves use to `add`, a row at a time. */
  count(moves: Iterable<ScoredMove>, add: (row: number, amount: number) => void): void {
    const { problem } = this
    for (const { origin, site: id, task, fillsPost, cost } of moves) {
      const site = known(problem.sites, id)
      const post = task === null || !fillsPost ? NONE : postIndex(problem, site, known(problem.tasks, task))
      for (const row of this.rowsOf(site.index, post, problem.sites.get(origin)?.index ?? NONE)) {
        add(row, this.family(row).counts === 'cost' ? cost : 1)
      }
    }
  }

  /** By row. */
  usedBy(moves: Iterable<ScoredMove>): Float64Array {
    const used = new Float64Array(this.limit.length)
    this.count(moves, (row, amount) => (used[row] += amount))
    return used
  }

  /** How far a row with this count is over its cap or under its minimum; 0 if it is not. */
  excess(row: number, count: number): number {
    const limit = this.limit[row]
    if (this.family(row).sense === 'minimum') return Math.max(0, limit - count)
    return count > spendingLimit(limit) ? count - limit : 0
  }

  breaches(used: Float64Array): Breach[] {
    const breaches: Breach[] = []
    used.forEach((count, row) => {
      if (this.excess(row, count) === 0) return
      const family = this.family(row)
      breaches.push({ family, row: row - this.firstRow[this.familyOf[row]], count, limit: this.limit[row] })
    })
    return breaches
  }
}

const compiled = new WeakMap<Problem, SharedLimits>()

export function limitsOf(problem: Problem): SharedLimits {
  if (!compiled.has(problem)) compiled.set(problem, new SharedLimits(problem))
  return compiled.get(problem) as SharedLimits
}

export function withinBudget(problem: Problem, cost: number): boolean {
  return cost <= spendingLimit(problem.budget)
}

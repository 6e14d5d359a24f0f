import { spendingLimit } from '@shared/model/needs'
import { NONE, siteOfPost } from '@shared/model/posts'
import type { Problem } from '@shared/model/problem'
import { limitsOf } from '@shared/model/shared-limits'
import type { ScoredMove } from '@shared/model/move'
import { sumOf } from '@shared/records'

/** What the shared limits still allow, and still ask for, as a plan grows. */
export class Room {
  /** By row: what a cap still allows, or a minimum still lacks. A post's row is its number. */
  readonly left: Float64Array
  /** By scenario. */
  readonly vacancies: Float64Array
  shortfall = 0
  /** By post, and by site. */
  readonly siteOf: Int32Array
  private readonly scenarioOf: Uint8Array
  /** Nobody goes home between two scenarios that they serve in. */
  private readonly allGoOn: boolean
  private readonly isMinimum: Uint8Array
  private readonly countsCost: Uint8Array
  /** The rows of each post and of each site that is left, after an entry for NONE. A move counts in those of both. */
  private readonly postRows: number[][]
  private readonly leavingRows: number[][]

  constructor(problem: Problem, moves: readonly ScoredMove[]) {
    const limits = limitsOf(problem)
    const used = limits.usedBy(moves)
    const posts = [...problem.open.keys()]
    this.allGoOn = problem.availability.size === 0 && !problem.periods.some(({ shiftChange }) => shiftChange)
    this.isMinimum = Uint8Array.from(used, (_, row) => Number(limits.family(row).sense === 'minimum'))
    this.countsCost = Uint8Array.from(used, (_, row) => Number(limits.family(row).counts === 'cost'))
    this.left = limits.limit.map((limit, row) => (this.isMinimum[row] ? limit : spendingLimit(limit)) - used[row])
    this.shortfall = sumOf(this.left.keys(), (row) => (this.isMinimum[row] ? Math.max(0, this.left[row]) : 0))
    this.siteOf = Int32Array.from(posts, (post) => siteOfPost(problem, post).index)
    this.scenarioOf = Uint8Array.from(problem.siteList, ({ scenarioIndex }) => scenarioIndex)
    this.vacancies = new Float64Array(problem.periods.length)
    for (const post of posts) this.vacancies[this.scenarioOf[this.siteOf[post]]] += problem.open[post] - used[post]
    this.postRows = [[], ...posts.map((post) => limits.rowsOf(this.siteOf[post], post, NONE))]
    const leaving = problem.siteList.map(({ index }) => limits.rowsOf(NONE, NONE, index))
    this.leavingRows = [[], ...leaving.map((rows) => rows.filter((row) => !this.countsCost[row]))]
  }

  resetTo(other: Room): void {
    this.left.set(other.left)
    this.vacancies.set(other.vacancies)
    this.shortfall = other.shortfall
  }

  /** Whether so many more may go on from a site. Anyone may leave their base, which is NONE. */
  mayLeave(from: number, people: number): boolean {
    const rows = this.leavingRows[from + 1]
    for (let at = 0; at < rows.length; at++) if (this.left[rows[at]] < people) return false
    return true
  }

  /** Whether someone who last served at this site is kept out of the scenario, whatever the post. */
  holdsBack(site: number, scenario: number): boolean {
    const ahead = scenario - this.scenarioOf[site]
    return ahead < 1 || (ahead === 1 && this.allGoOn && !this.mayLeave(site, 1))
  }

  /** `pending` has, by row, what the rest of the same move takes. */
  mayFill(post: number, cost: number, pending?: Map<number, number>): boolean {
    const rows = this.postRows[post + 1]
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at]
      const amount = (this.countsCost[row] ? cost : 1) + (pending?.get(row) ?? 0)
      if (amount > this.left[row] && !this.isMinimum[row]) return false
    }
    return true
  }

  addPending(post: number, cost: number, pending: Map<number, number>): void {
    for (const row of this.postRows[post + 1])
      pending.set(row, (pending.get(row) ?? 0) + (this.countsCost[row] ? cost : 1))
  }

  /** How much filling this post would take off the shortfall. */
  shortfallCut(post: number): number {
    return (
      this.shortfall && sumOf(this.postRows[post + 1], (row) => Number(this.isMinimum[row] === 1 && this.left[row] > 0))
    )
  }

  /** The post is NONE for a spare. */
  take(post: number, from: number, cost: number): void {
    const { left } = this
    const rows = this.postRows[post + 1]
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at]
      if (this.isMinimum[row] && left[row] > 0) this.shortfall--
      left[row] -= this.countsCost[row] ? cost : 1
    }
    const leaving = this.leavingRows[from + 1]
    for (let at = 0; at < leaving.length; at++) left[leaving[at]]--
    if (post !== NONE) this.vacancies[this.scenarioOf[this.siteOf[post]]]--
  }
}

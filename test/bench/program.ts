import { NONE, postIndex } from '@shared/model/posts'
import type { Problem } from '@shared/model/problem'
import { limitsOf } from '@shared/model/shared-limits'
import type { Move } from '@shared/model/move'
import { siteLeftFor } from '@shared/model/tour'

export type Entry = [row: number, value: number]

/** An integer program under construction. It starts with the shared limits, and a column for each minimum's shortfall. */
export class Program {
  cost: number[] = []
  upper: number[] = []
  starts = [0]
  indices: number[] = []
  values: number[] = []
  rowLower: number[] = []
  rowUpper: number[] = []
  shortfallRow: number
  shortfalls: number

  constructor(readonly problem: Problem) {
    const limits = limitsOf(problem)
    const isMinimum = (row: number) => limits.family(row).sense === 'minimum'
    limits.limit.forEach((limit, row) =>
      isMinimum(row) ? this.addRow(limit, Infinity) : this.addRow(-Infinity, limit)
    )
    this.shortfallRow = this.addRow(-Infinity, Infinity)
    limits.limit.forEach((limit, row) => {
      if (isMinimum(row) && limit > 0) this.addColumn(0, ones(row, this.shortfallRow), limit)
    })
    this.shortfalls = this.cost.length
  }

  addRow(lower: number, upper: number): number {
    this.rowLower.push(lower)
    return this.rowUpper.push(upper) - 1
  }

  addColumn(gain: number, entries: Entry[], upper = 1): void {
    const sums = new Map<number, number>()
    for (const [row, value] of entries) sums.set(row, (sums.get(row) ?? 0) + value)
    for (const [row, value] of sums) {
      if (value === 0) continue
      this.indices.push(row)
      this.values.push(value)
    }
    this.starts.push(this.indices.length)
    this.upper.push(upper)
    this.cost.push(gain)
  }

  /** What a move adds to the shared limits. */
  usedBy({ state, site, task, joinsIn }: Move, cost: number): Entry[] {
    const limits = limitsOf(this.problem)
    const post = task && !joinsIn ? postIndex(this.problem, site, task) : NONE
    const rows = limits.rowsOf(site.index, post, siteLeftFor(state, site.scenarioIndex)?.index ?? NONE)
    return rows.map((row) => [row, limits.family(row).counts === 'cost' ? cost : 1])
  }
}

export const ones = (...rows: number[]) => rows.map((row): Entry => [row, 1])

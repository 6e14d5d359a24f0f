import type { Block } from '../model/blocks'
import type { Usage } from '../model/usage'

/** Profits closer than this are equal. */
export const TIE = 1e-12

/** One search for a block's tours, with its results. */
export interface Query {
  block: Block
  /** Only tours with more profit than this count. */
  need: number
  /** No course may cost more than this, in the case's own money. */
  costCap: number
  /** What the other movers use, or nothing. */
  usage: Usage
  /** What the search may spend: steps, and for a crew the routes to look at after its first descent. */
  effort: number
  routes: number
  /** The moves of each tour found. */
  found: number[][]
  /** A bound on the tours that were not looked at because the effort ran out. */
  unexplored: number
}

export interface Subproblem {
  /**
   * Leaves the best tour last in `found`, and raises `need` to its profit. With `most` it lists the tours above `need`
   * instead, and may stop once it has more than that.
   */
  search(query: Query, most?: number): void
}

import { sumOf } from '@shared/records'
import type { RowPrices } from '../tours/goal'
import type { Bids } from './auction'
import type { Contest } from './contest'
import type { Master, Relaxed } from './master'
import { mostProfitable, priceEveryone, type Pricing } from './pricing'
import { mixed } from './stride'

const FIRST_BOX = 0.0005
const WIDEST_BOX = 1e4
/** Less than this is not worth a column, and is near HiGHS's own tolerance. */
const LEAST_REGRET = 2e-10
/** Rounds that only move the boxes. So many mean that rounding keeps the master from meeting its limits. */
const MOST_IDLE_ROUNDS = 200
const STRAINED = 1e-7

/** Column generation: solves the master, prices everybody, and brings in those who would rather make another tour. */
export class Relaxation {
  /** No tour would improve the master, so its value is the best bound that prices can give. */
  converged = false
  private idleRounds = 0
  private readonly width: Float64Array
  /** People brought in at a time. */
  private readonly intake: number

  constructor(
    private readonly contest: Contest,
    readonly master: Master,
    bids: Bids,
    pricing: Pricing
  ) {
    const { active, instance } = contest.goal
    this.width = new Float64Array(active.length).fill(FIRST_BOX)
    this.intake = 500 + 2 * active.length
    for (const person of mixed(bids.undecided).slice(0, 2 * this.intake)) {
      for (const tour of bids.repertoire[person]) master.offer(instance.kindOf[person], tour)
    }
    this.bringIn(pricing, bids.prices)
    this.centre(bids.prices)
  }

  /** Goes on until the master's solution is within `gap` of the bound, and strains its limits by at most `strain`. */
  solve(gap: () => number, strain: number): Relaxed | undefined {
    const { contest, master } = this
    const { goal, search } = contest
    while (!contest.over) {
      master.update()
      const relaxed = master.solve()
      if (!relaxed) return undefined
      const strained = [...goal.active.keys()].filter((at) => master.strain(relaxed, at) > STRAINED)
      const calm = sumOf(strained, (at) => master.strain(relaxed, at)) <= strain
      const near = (): boolean => calm && contest.pricedBound - relaxed.value <= gap()
      if (near()) return relaxed
      const { prices } = relaxed
      const pricing = priceEveryone(contest, prices, (kind) => mostProfitable(goal, master.toursOf(kind), prices))
      if (!pricing) return undefined
      if (near()) return relaxed
      const added = this.bringIn(pricing, prices)
      if (added === 0 && strained.length === 0) {
        this.converged = !(search.cutShort && search.raiseEffort())
        if (this.converged) return relaxed
      }
      if (added === 0 && strained.length > 0 && ++this.idleRounds > MOST_IDLE_ROUNDS) return undefined
      this.widen(strained)
      this.centre(added === 0 ? prices : contest.prices)
    }
    return undefined
  }

  /** Prices that are far off have to move together, so one strained row widens every box. */
  private widen(strained: number[]): void {
    const { width } = this
    if (strained.length === 0) return
    for (const at of strained) width[at] *= 2
    width.forEach((old, at) => (width[at] = Math.min(WIDEST_BOX, 1.6 * old)))
  }

  private centre(prices: RowPrices): void {
    const { master, width } = this
    this.contest.goal.active.forEach((row, at) => master.setBox(at, prices[row] - width[at], prices[row] + width[at]))
  }

  /** Adds the best tours of those who would gain most by them. Returns how many. */
  private bringIn({ best }: Pricing, prices: RowPrices): number {
    const { master } = this
    const { goal } = this.contest
    const wanting = goal.instance.kinds.flatMap((kind) => {
      const profit = goal.profit(best[kind.index], prices)
      const tours = master.toursOf(kind)
      const held = master.menus.has(kind) ? [mostProfitable(goal, tours, prices)] : tours
      const regret = sumOf(held, (tour) => profit - goal.profit(tour, prices))
      return regret > LEAST_REGRET ? [{ kind, regret }] : []
    })
    let added = 0
    for (const { kind } of wanting.sort((a, b) => b.regret - a.regret)) {
      if (master.offer(kind, best[kind.index]) && ++added >= this.intake) break
    }
    return added
  }
}

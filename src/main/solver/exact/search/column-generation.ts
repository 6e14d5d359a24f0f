import { sumOf } from '@shared/records'
import type { RowPrices } from '../model/objective'
import type { Estimate } from './lagrangian'
import type { Search } from './search'
import type { Master, MasterSolution } from './master'
import { mostProfitable, priceEveryone, type Pricing } from './bound'
import { shuffled } from '../../random'

const FIRST_BOX = 0.003
const WIDEST_BOX = 1e4
/** A smaller gain is not worth a column, and is near HiGHS's own tolerance. */
const LEAST_REDUCED_COST = 2e-10
/** After this many rounds that only move the boxes, rounding errors must be what keeps the master infeasible. */
const MOST_IDLE_ROUNDS = 200
const VIOLATED = 1e-7

/** Solves the master, prices every block, adds the tours that would improve it, and repeats. */
export class ColumnGeneration {
  /** No tour would improve the master, so its value is the best bound that prices can give. */
  converged = false
  private idleRounds = 0
  private readonly width: Float64Array
  /** The most columns added in one round. */
  private readonly intake: number

  constructor(
    private readonly search: Search,
    readonly master: Master,
    estimate: Estimate,
    pricing: Pricing,
    firstBox = FIRST_BOX
  ) {
    const { active, instance } = search.objective
    this.width = new Float64Array(active.length).fill(firstBox)
    this.intake = 500 + 2 * active.length
    for (const mover of shuffled(estimate.undecided).slice(0, 2 * this.intake)) {
      for (const tour of estimate.recent[mover]) master.offer(instance.blockOf[mover], tour)
    }
    this.bringIn(pricing, estimate.prices)
    this.centre(estimate.prices)
  }

  /**
   * Goes on until the master's solution is within `gap` of the bound and misses its limits by at most `violation`, or the
   * master has done `mostWork`.
   */
  solve(gap: () => number, violation: number, mostWork = Infinity): MasterSolution | undefined {
    const { search, master } = this
    const { objective, pricer } = search
    // Local search can move people between posts, but it cannot make up for a wrong price of the budget or a minimum.
    const weightOf = (at: number): number => (objective.capsPeople(objective.active[at]) ? 1 : violation + 1)
    while (!search.over) {
      master.update()
      const solution = master.solve()
      if (!solution) return undefined
      const violated = [...objective.active.keys()].filter((at) => master.violation(solution, at) > VIOLATED)
      const calm = sumOf(violated, (at) => master.violation(solution, at) * weightOf(at)) <= violation
      const near = (): boolean => calm && search.pricedBound - solution.value <= gap()
      if (near() || master.work > mostWork) return solution
      const { prices } = solution
      const pricing = priceEveryone(search, prices, (block) => mostProfitable(objective, master.toursOf(block), prices))
      if (!pricing) return undefined
      if (near()) return solution
      const added = this.bringIn(pricing, prices)
      if (added === 0 && violated.length === 0) {
        this.converged = !(pricer.cutShort && pricer.raiseEffort())
        if (this.converged) return solution
      }
      if (added === 0 && violated.length > 0 && ++this.idleRounds > MOST_IDLE_ROUNDS) return undefined
      this.widen(violated)
      this.centre(added === 0 ? prices : search.prices)
    }
    return undefined
  }

  /** Prices that are far off have to move together, so one violated row widens every box. */
  private widen(violated: number[]): void {
    const { width } = this
    if (violated.length === 0) return
    for (const at of violated) width[at] *= 2
    width.forEach((old, at) => (width[at] = Math.min(WIDEST_BOX, 1.6 * old)))
  }

  private centre(prices: RowPrices): void {
    const { master, width } = this
    this.search.objective.active.forEach((row, at) =>
      master.setBox(at, prices[row] - width[at], prices[row] + width[at])
    )
  }

  /** Adds the best tours of those who would gain most by them. Returns how many. */
  private bringIn({ best }: Pricing, prices: RowPrices): number {
    const { master } = this
    const { objective } = this.search
    const wanting = objective.instance.blocks.flatMap((block) => {
      const profit = objective.profit(best[block.index], prices)
      const tours = master.toursOf(block)
      const held = master.byBlock.has(block) ? [mostProfitable(objective, tours, prices)] : tours
      const reducedCost = sumOf(held, (tour) => profit - objective.profit(tour, prices))
      return reducedCost > LEAST_REDUCED_COST ? [{ block, reducedCost }] : []
    })
    let added = 0
    for (const { block } of wanting.sort((a, b) => b.reducedCost - a.reducedCost)) {
      if (master.offer(block, best[block.index]) && ++added >= this.intake) break
    }
    return added
  }
}

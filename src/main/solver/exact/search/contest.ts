import type { Clock } from '../clock'
import type { Goal, RowPrices } from '../tours/goal'
import { Ledger } from '../tours/ledger'
import type { Tours } from '../tours/tour'
import type { TourSearch } from '../tours/tour-search'

/** Below this share of the value, a difference is rounding. */
const PRECISION = 3e-10

export interface Terms {
  /** How far below a bound a plan may be and end the search. */
  tolerance(value: number, bound: number): number
  /** A bound that is known beforehand. */
  bound?: number
  /** Changes each plan in place before it is judged. */
  complete?(tours: Tours, ledger: Ledger): void
}

/** The best plan and the best bound so far for one goal. */
export class Contest {
  tours: Tours
  value = -Infinity
  /** No plan has more value. */
  bound: number
  /** The best bound that prices alone have given, and those prices. */
  pricedBound = Infinity
  prices: RowPrices
  /** While this is set, the tolerance is 0 whatever the terms say. */
  exacting = false
  /** Called after each better plan or bound. */
  onProgress?: (contest: Contest) => void

  /** `start` must be feasible. */
  constructor(
    readonly goal: Goal,
    readonly search: TourSearch,
    readonly clock: Clock,
    start: Tours,
    private readonly terms: Terms
  ) {
    this.tours = start
    this.bound = terms.bound ?? Infinity
    this.prices = goal.freePrices()
    this.offer(start)
  }

  get rounding(): number {
    return PRECISION * (10 + Math.abs(this.value))
  }

  get tolerance(): number {
    return this.exacting ? this.rounding : Math.max(this.rounding, this.terms.tolerance(this.value, this.bound))
  }

  /** A bound of this would prove the best plan so far, with a little to spare. */
  get sufficientBound(): number {
    return this.value + 0.98 * this.tolerance
  }

  get proven(): boolean {
    return this.bound < Infinity && this.bound - this.value <= this.tolerance
  }

  get over(): boolean {
    return this.proven || this.clock.expired()
  }

  /** Keeps the plan if it is feasible and better. Returns whether it is feasible. */
  offer(plan: Tours | undefined): boolean {
    if (!plan) return false
    const tours = [...plan]
    const ledger = new Ledger(this.goal, tours)
    if (!ledger.feasible) return false
    this.terms.complete?.(tours, ledger)
    if (ledger.value > this.value + 1e-12) {
      this.tours = tours
      this.value = ledger.value
      this.onProgress?.(this)
    }
    return true
  }

  tighten(bound: number, prices?: RowPrices): void {
    if (prices && bound < this.pricedBound) {
      this.pricedBound = bound
      this.prices = prices.slice()
    }
    if (!(bound < this.bound)) return
    this.bound = bound
    this.onProgress?.(this)
  }
}

import type { Deadline } from '../../deadline'
import type { Block } from '../model/blocks'
import type { Instance } from '../model/instance'
import type { Objective, RowPrices } from '../model/objective'
import { IDLE, tourOf, undominated, type Tour, type TourBuilder } from '../model/tour'
import { Usage } from '../model/usage'
import { CrewPricer } from './crew-pricer'
import { MovePrices } from './move-prices'
import type { Listing } from './next-moves'
import { personPricer } from './person-pricer'
import { TIE, type Query, type Subproblem } from './query'
import { siteBoundsOf } from './site-bounds'
import { MOST_NODES } from './task-graph'

/** What one search may spend. It matters only with many scenarios, and many tasks or crews who learn. */
const EFFORTS = [
  { effort: 1024, routes: 0 },
  { effort: 4096, routes: 32 },
  { effort: 16_384, routes: 512 },
  { effort: MOST_NODES / 4, routes: 32_768 }
]

/** Solves the pricing problem: the most profitable tours of one block at given prices. */
export class Pricer {
  /** After `best`: no tour of that block has more profit. */
  ceiling = 0
  /** The last search ran out of effort, so that its tour may not be the best. */
  ranOut = false
  /** Some search has, since this was last cleared. */
  cutShort = false

  private level = 0
  private readonly prices: MovePrices
  private readonly people: Subproblem
  private readonly crews: CrewPricer
  private unused: Usage | undefined = undefined
  private usage!: Usage

  constructor(
    private readonly instance: Instance,
    deadline: Deadline
  ) {
    this.prices = new MovePrices(instance)
    const bounds = siteBoundsOf(instance.problem, this.prices)
    this.people = personPricer(instance.problem, this.prices, bounds, deadline)
    this.crews = new CrewPricer(instance.problem, this.prices, bounds, deadline)
  }

  /** Must be called again whenever a price changes. With `usage`, tours should fit in the room that it leaves. */
  setPrices(objective: Objective, prices: RowPrices, usage?: Usage): void {
    if (this.unused?.objective !== objective) this.unused = new Usage(objective)
    this.usage = usage ?? this.unused
    this.prices.set(objective, prices)
  }

  /** False when it is already at its most. */
  raiseEffort(): boolean {
    if (this.level === EFFORTS.length - 1) return false
    this.level++
    return true
  }

  /** The best tour, if its profit is above `toBeat`. */
  best(block: Block, toBeat: number, money = this.usage.money): Tour | undefined {
    const mayIdle = this.usage.objective.mayIdle(block)
    const query = this.search(block, mayIdle ? Math.max(0, toBeat) : toBeat, undefined, money)
    this.ceiling = Math.max(query.need, query.unexplored) + this.reward(block)
    const moves = query.found.at(-1)
    return moves ? tourOf(this.usage.objective.instance, block, moves) : mayIdle && toBeat < -TIE ? IDLE : undefined
  }

  /**
   * Every tour whose profit is above `floor`, but for those that another one dominates. Undefined when there are more than
   * `most`, or too many to search.
   */
  above(block: Block, floor: number, most: number): Tour[] | undefined {
    const query = this.search(block, floor, most)
    return query.found.length > most || this.ranOut ? undefined : this.toursOf(query, floor)
  }

  /** About `most` of the tours whose profit is above `floor`, or all of them if there are fewer. */
  someAbove(block: Block, floor: number, most: number): Tour[] {
    return this.toursOf(this.search(block, floor, most), floor)
  }

  /** Under clock timing: the moves that could follow those of `builder` in one scenario. */
  nextMoves(block: Block, builder: TourBuilder, listing: Listing): ReturnType<CrewPricer['nextMoves']> {
    return this.crews.nextMoves(this.queryFor(block, -Infinity, this.usage.money), builder, listing)
  }

  private queryFor(block: Block, need: number, money: number): Query {
    const { effort, routes } = EFFORTS[this.level]
    const costCap = money * this.instance.costUnit
    return { block, need, costCap, usage: this.usage, effort, routes, found: [], unexplored: -Infinity }
  }

  private search(block: Block, floor: number, most?: number, money = this.usage.money): Query {
    const query = this.queryFor(block, floor - this.reward(block), money)
    if (this.takesPart(block)) (block.crew ? this.crews : this.people).search(query, most)
    this.ranOut = query.unexplored > query.need + TIE
    this.cutShort ||= this.ranOut
    return query
  }

  private toursOf({ block, found, usage }: Query, floor: number): Tour[] {
    const tours = found.flatMap((moves) => tourOf(this.usage.objective.instance, block, moves) ?? [])
    const fitting = (block.crew ? undominated(usage.objective, tours) : tours).filter((tour) => usage.fits(tour))
    return usage.objective.mayIdle(block) && floor < 0 ? [IDLE, ...fitting] : fitting
  }

  /** What any tour but the idle one earns, besides the profit of its moves. */
  private reward({ crew }: Block): number {
    return this.usage.objective.terms.requiredOnly ? 1 : crew ? 0 : -this.prices.sending
  }

  private takesPart(block: Block): boolean {
    const requiresThePast = block.requiredIn % (1 << (block.start.scenarioIndex + 1)) !== 0
    return block.required > 0 ? !requiresThePast : !this.usage.objective.terms.requiredOnly
  }
}

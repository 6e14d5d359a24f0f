import { groupBy, sumOf } from '@shared/records'
import { BranchAndBound } from '../integer/branch-and-bound'
import { IntegerProgram, type Choices } from '../integer/integer-program'
import type { Block } from '../model/blocks'
import type { Instance } from '../model/instance'
import { Objective, type RowPrices } from '../model/objective'
import { IDLE, type Tour, type Tours } from '../model/tour'
import { Search } from '../search/search'
import { bid } from './bidding'
import { optionsOf, type Option, type Options, type Window } from './options'

/** The work that branch and bound may do for each column. */
const BRANCHING_WORK = 1e4
/** In a larger program that work would not even solve the first node. */
const MOST_ROWS = 400
/** The work of following one option and bidding for it, and of looking at one mover. */
const WORK_PER_OPTION = 10_000
const WORK_PER_MOVER = 2000
/** All windows of a plan together may lose this share of the tolerance. */
const TOLERANCE_SHARE = 0.25

export interface Replanned {
  tours: Tours
  work: number
  /** No better choice among these options was missed. */
  exhausted: boolean
}

/** By row: 1 if it counts the window's moves. Those are its posts, and the people who go on into it or out of it. */
function rowsWithin({ problem, rows }: Instance, { first, last, sites }: Window): Uint8Array {
  const within = new Uint8Array(rows.count)
  const tasks = problem.taskList.length
  for (const { index, scenarioIndex } of problem.siteList) {
    if (scenarioIndex >= first - 1 && scenarioIndex <= last) for (const row of rows.ofLeaving[index]) within[row] = 1
    if (!sites[index]) continue
    for (const own of rows.ofPost.slice(index * tasks, (index + 1) * tasks)) for (const row of own) within[row] = 1
  }
  return within
}

/** A window as a problem of its own. Its tours are columns: what an option adds to the mover's tour without the window. */
class Part {
  readonly choices: Choices = new Map()
  readonly held: Tours = []
  /** By the part's mover: the mover of the whole plan, and the whole tour of each of its columns. */
  readonly movers: { mover: number; tourOf: Map<Tour, Tour> }[] = []
  readonly instance: Instance
  readonly within: Uint8Array

  constructor(
    private readonly objective: Objective,
    window: Window
  ) {
    const { instance, rows } = objective
    const within = (this.within = rowsWithin(instance, window))
    const limit = instance.limit.map((most, row) => {
      if (within[row] || row >= rows.floor || row === rows.budget) return most
      return rows.isMinimum[row] ? 0 : Infinity
    })
    this.instance = { ...instance, limit, blocks: [], blockOf: [] }
  }

  /** For movers who keep their tour. */
  fix(tour: Tour, count: number): void {
    const { limit, rows } = this.instance
    limit[rows.budget] -= count * tour.cost
    for (const row of tour.rows) if (this.within[row]) limit[row] = Math.max(0, limit[row] - count)
  }

  free(block: Block, movers: number[], { options, without }: Options): void {
    const { instance, objective, within } = this
    const base = without ?? { tour: IDLE, outlook: 0 }
    const columnOf = ({ moves, outlook, tour }: Option): Tour => ({
      moves,
      rows: tour.rows.filter((row) => within[row]),
      gain: objective.worth(tour) + outlook - objective.worth(base.tour) - base.outlook,
      cost: tour.cost - base.tour.cost,
      spares: tour.spares - base.tour.spares,
      kept: 0,
      required: 0
    })
    const columns = options.map((option) => (option === without ? IDLE : columnOf(option)))
    const tourOf = new Map(columns.map((column, at) => [column, options[at].tour]))
    const own: Block = { ...block, index: instance.blocks.length, movers: [], requiredIn: without ? 0 : 1 }
    instance.blocks.push(own)
    instance.limit[instance.rows.budget] -= movers.length * base.tour.cost
    this.choices.set(own, columns)
    for (const mover of movers) {
      own.movers.push(instance.blockOf.push(own) - 1)
      this.held.push(columns[0])
      this.movers.push({ mover, tourOf })
    }
  }
}

/** Plans a window anew, as an integer program over each mover's options there. */
export function replan(outer: Search, tours: Tours, prices: RowPrices, window: Window): Replanned {
  const { deadline, objective, pricer } = outer
  const { instance, rows } = objective
  const part = new Part(objective, window)
  pricer.setPrices(objective, prices)
  for (const block of instance.blocks) {
    for (const movers of groupBy(
      block.movers,
      (mover) => block.movers.length > 1 && tours[mover].moves.join()
    ).values()) {
      if (deadline.missed) return { tours, work: 0, exhausted: false }
      const found = optionsOf(outer, block, tours[movers[0]], window)
      if (found && found.options.length > 1) part.free(block, movers, found)
      else part.fix(tours[movers[0]], movers.length)
    }
  }
  const { cost, shortfall, spare } = objective.terms
  // Money that a rolling window spends is not there for later ones, which its price stands for.
  const keepsMoney = window.rolls && window.last + 1 < instance.problem.periods.length
  const terms = { gain: 1, shortfall, spare, cost: cost + (keepsMoney ? prices[rows.budget] : 0) }
  const share = window.sites.reduce((sum, isIn) => sum + isIn) / window.sites.length
  const tolerance = TOLERANCE_SHARE * share * outer.tolerance
  const search = new Search(new Objective(part.instance, terms), pricer, deadline, part.held, {
    tolerance: () => tolerance
  })
  const own = prices.map((price, row) => (part.within[row] && price < Infinity ? price : 0))
  const columns = sumOf(part.choices.values(), ({ length }) => length - 1)
  let work = WORK_PER_OPTION * columns + WORK_PER_MOVER * tours.length
  bid(search, part.choices, own)
  if (search.objective.active.length + part.choices.size <= MOST_ROWS) {
    const tree = new BranchAndBound(new IntegerProgram(search, part.choices, search.tours, own))
    search.tighten(tree.run(BRANCHING_WORK * columns, -Infinity))
    work += tree.work
  }

  const replanned = [...tours]
  part.movers.forEach(({ mover, tourOf }, at) => (replanned[mover] = tourOf.get(search.tours[at]) ?? tours[mover]))
  return { tours: replanned, work, exhausted: search.proven }
}

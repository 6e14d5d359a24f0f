import type { Highs } from 'highs'
import type { RowPrices } from '../model/objective'
import type { Tour } from '../model/tour'
import { mostProfitable, priceEveryone, type Pricing } from '../search/bound'
import { withTours } from '../search/columns'
import type { Search } from '../search/search'
import type { ShiftSearch } from '../shifts/shift-search'
import { BranchAndBound, LEAST_STEP, MOST_ROWS } from './branch-and-bound'
import { solveWithHighs } from './highs-mip'
import { IntegerProgram, type Choices } from './integer-program'
import { LocalSearch } from './local-search'
import { Neighbourhoods } from './neighbourhoods'

/** Each round may use this many times the columns and the work of the one before. */
const GROWTH = 3
const FIRST_COLUMNS = 1000
const FIRST_WORK = 1e8
/** HiGHS has 2 GB. */
const MOST_COLUMNS = 400_000

/** Ties are many where more than so many tours have no more than this reduced cost. */
const TIES = { most: 5000, reducedCost: 0.001 }
const MOST_HALVINGS = 12
const PROOF_WORK = 1e10
/** The shares of a round's work that go to local search and to neighbourhood search. */
const LOCAL_SHARE = 0.05
const NEIGHBOURHOOD_SHARE = 0.1
/** Polishing lists this many tours for each person, with at most this much less profit than their own. */
const POLISH_TOURS = 16
const POLISH_REDUCED_COST = 0.01
const POLISH_WORK = 2e7

/** All tours within `reducedCost` of their block's best; undefined if there are more than `most` besides the best. */
function toursWithin(search: Search, pricing: Pricing, reducedCost: number, most: number): Choices | undefined {
  const { deadline, objective, prices, pricer } = search
  const choices: Choices = new Map()
  pricer.setPrices(objective, prices)
  for (const block of objective.instance.blocks) {
    const floor = pricing.ceiling[block.index] - reducedCost
    let tours = pricer.above(block, floor, most + 1)
    while (!tours && pricer.ranOut && pricer.raiseEffort()) tours = pricer.above(block, floor, most + 1)
    if (!tours || deadline.missed) return undefined
    most -= Math.max(0, tours.length - 1)
    choices.set(block, tours.length > 0 ? tours : [pricing.best[block.index]])
  }
  return choices
}

/** Whether even the tours that lose next to nothing are too many to list. */
export function hasManyTies(search: Search, known: Tour[][]): boolean {
  const { objective, prices } = search
  const pricing = priceEveryone(search, prices, (block) => mostProfitable(objective, known[block.index], prices))
  return pricing !== undefined && !toursWithin(search, pricing, TIES.reducedCost, TIES.most)
}

/**
 * Closes the gap that prices leave. A plan falls short of the Lagrangian bound by at least the reduced cost of each of its
 * tours, so a better plan uses only tours whose reduced cost is within the gap, and an integer program over those is a proof.
 * While they are too many, programs over fewer lower the bound part of the way, and look for better plans.
 * `effort` is the most rounds, or 'brief' for one round that is tried only if it would be a proof.
 */
export function proveByEnumeration(
  highs: Highs,
  search: Search,
  known: Tour[][],
  effort: number | 'brief',
  shifts?: ShiftSearch
): void {
  const { objective, prices } = search
  const { blocks, problem } = objective.instance
  const pricing = priceEveryone(search, prices, (block) => mostProfitable(objective, known[block.index], prices))
  if (!pricing) return
  const neighbourhoods = new Neighbourhoods(search)
  const hasCrews = problem.crews.size > 0
  const brief = effort === 'brief'
  const rounds = brief ? 1 : effort
  // Past two scenarios a part of the tours holds no better plan, and restarts of the shift search are the better use of a round.
  const onlyProofs = shifts && problem.periods.length > 2
  let reducedCost = Infinity
  for (let round = 0; round < rounds && FIRST_COLUMNS * GROWTH ** round <= MOST_COLUMNS && !search.over; round++) {
    const [most, work] = [(hasCrews ? 2 : 1) * FIRST_COLUMNS * GROWTH ** round, FIRST_WORK * GROWTH ** round]
    const needed = pricing.bound - search.sufficientBound
    reducedCost = Math.min(GROWTH * reducedCost, pricing.bound - search.value - LEAST_STEP * search.tolerance)
    let choices = toursWithin(search, pricing, reducedCost, most)
    for (
      let tries = 0;
      !choices && tries < MOST_HALVINGS && (!onlyProofs || reducedCost > needed) && !search.over;
      tries++
    ) {
      reducedCost = reducedCost > needed ? Math.max(needed, onlyProofs ? 0 : reducedCost / 2) : reducedCost / 2
      choices = toursWithin(search, pricing, reducedCost, most)
    }
    const complete = choices !== undefined && reducedCost >= needed
    if (search.over || (brief && !complete)) return
    if (!complete && onlyProofs) {
      shifts.restart(prices, work)
      continue
    }
    const boundOfRest = choices ? pricing.bound - reducedCost : Infinity
    const wanted = choices && search.tolerance > search.rounding ? boundOfRest - search.tolerance : -Infinity
    choices ??= new Map()
    for (const block of complete ? [] : blocks) {
      const held = block.movers.map((mover) => search.tours[mover])
      choices.set(block, withTours(choices.get(block) ?? [], [...known[block.index], ...held]))
    }
    const program = new IntegerProgram(search, choices, search.tours, prices)
    if (search.over) return
    if (!complete) new LocalSearch(program, program.amountsOf(search.tours)).run(LOCAL_SHARE * work)
    if (hasCrews ? !complete || round > 0 : round > 1) neighbourhoods.run(choices, prices, NEIGHBOURHOOD_SHARE * work)
    const prove = (bound: number): void => search.tighten(Math.max(bound, boundOfRest))
    const tree = program.rowLower.length <= MOST_ROWS && !search.over ? new BranchAndBound(program, wanted) : undefined
    if (tree) prove(tree.run(work, boundOfRest))
    if (search.over || brief) return
    if (tree && complete && program.overstepped) {
      program.keepClearOfBudget()
      new BranchAndBound(program).run(PROOF_WORK)
      return
    }
    if (tree ? !(complete && (tree.exhausted || work >= PROOF_WORK)) : hasCrews) continue
    prove(solveWithHighs(highs, program))
    if (complete) return
  }
}

/** A short neighbourhood search among each block's best few tours at these prices. It proves nothing. */
export function polish(search: Search, prices: RowPrices): void {
  const { deadline, objective, pricer, tours } = search
  const pool: Choices = new Map()
  pricer.setPrices(objective, prices)
  for (const block of objective.instance.blocks) {
    if (deadline.missed) return
    const floor = objective.profit(tours[block.movers[0]], prices) - POLISH_REDUCED_COST
    pool.set(block, pricer.someAbove(block, floor, POLISH_TOURS * block.members.length))
  }
  new Neighbourhoods(search).run(pool, prices, POLISH_WORK)
}

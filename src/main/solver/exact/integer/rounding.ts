import type { Estimate } from '../search/lagrangian'
import { withTours, type BlockColumns } from '../search/columns'
import type { Search } from '../search/search'
import type { Master, MasterSolution } from '../search/master'
import { mostProfitable, type Pricing } from '../search/bound'
import { improved, repaired } from '../search/repair'
import { shuffled } from '../../random'
import type { Objective, RowPrices } from '../model/objective'
import type { Tours } from '../model/tour'
import { LocalSearch } from './local-search'
import { BranchAndBound, MOST_ROWS } from './branch-and-bound'
import { IntegerProgram, type Choices } from './integer-program'

const FEWEST_BLOCKS = 150
const ESTIMATE_BLOCKS = 2000
const BLOCKS_PER_ROW = 15
const ESTIMATE_TOURS = 4
/** The work of the local search for each column. */
const ESTIMATE_WORK = 1.5e4
export const LOCAL_SEARCH_WORK = 1e4
const ROUNDING_WORK = 5e7
const WORK_PER_ROW = 3e5

/** The blocks with a fractional solution, then by turns those that lose least by another route and by another cost. */
function mostUndecided(
  objective: Objective,
  byBlock: BlockColumns[],
  { amounts, prices }: MasterSolution,
  count: number
): Choices {
  const ranked = (changesCost: boolean): BlockColumns[] => {
    const reducedCostOf = ({ columns, tours }: BlockColumns): number => {
      if (columns.some((column) => Math.abs(amounts[column] - Math.round(amounts[column])) > 1e-6)) return -1
      const best = mostProfitable(objective, tours, prices)
      const others = tours.filter((tour) => tour !== best && Math.abs(tour.cost - best.cost) > 1e-9 === changesCost)
      return others.length
        ? objective.profit(best, prices) - objective.profit(mostProfitable(objective, others, prices), prices)
        : 1e9
    }
    const reducedCosts = byBlock.map((own) => ({ own, reducedCost: reducedCostOf(own) }))
    return reducedCosts.sort((a, b) => a.reducedCost - b.reducedCost).map(({ own }) => own)
  }
  const [byRoute, byCost] = [ranked(false), ranked(true)]
  const choices: Choices = new Map()
  for (let at = 0; at < byBlock.length && choices.size < count - 1; at++) {
    for (const { block, tours } of [byRoute[at], byCost[at]]) choices.set(block, tours)
  }
  return choices
}

function searchLocally(search: Search, choices: Choices, tours: Tours, prices: RowPrices, workPerColumn: number): void {
  const program = new IntegerProgram(search, choices, tours, prices, false)
  new LocalSearch(program, program.amountsOf(tours)).run(workPerColumn * program.cost.length)
}

/** Makes a plan straight from the augmented Lagrangian, among the tours that movers held in it. That is often enough. */
export function roundEstimate(search: Search, { prices, recent, tours }: Estimate, { best }: Pricing): void {
  const { active, instance } = search.objective
  const choices: Choices = new Map()
  for (const block of shuffled(instance.blocks).slice(0, ESTIMATE_BLOCKS + BLOCKS_PER_ROW * active.length)) {
    const known = block.movers.flatMap((mover) => recent[mover].slice(0, ESTIMATE_TOURS))
    choices.set(block, withTours([best[block.index]], known))
  }
  searchLocally(search, choices, tours, prices, ESTIMATE_WORK)
}

/**
 * Makes a plan of the master's solution, which is whole for nearly everybody. Those for whom it is not are branched
 * on, together with those who lose least by making way.
 */
export function round(search: Search, master: Master, solution: MasterSolution, attempt: number): void {
  const { deadline, objective, pricer } = search
  const { prices } = solution
  const tours = master.toursAt(solution)
  const all = new Map([...master.byBlock.values()].map(({ block, tours }) => [block, tours]))
  searchLocally(search, all, tours, prices, LOCAL_SEARCH_WORK)
  if (search.over) return
  const count = Math.min((FEWEST_BLOCKS + 2 * objective.active.length) << attempt, MOST_ROWS - objective.active.length)
  if (count > 0 && objective.instance.problem.crews.size === 0) {
    // At first only a plan that would end the search is looked for, which rules out most tours and most nodes.
    const mostLoss = search.exact || attempt > 1 ? Infinity : search.tolerance
    const choices = mostUndecided(objective, [...master.byBlock.values()], solution, count)
    for (const [block, own] of choices) {
      const least = objective.profit(mostProfitable(objective, own, prices), prices) - mostLoss
      choices.set(
        block,
        own.filter((tour) => objective.profit(tour, prices) >= least)
      )
    }
    const work = (ROUNDING_WORK + WORK_PER_ROW * objective.active.length) * 2 ** attempt
    new BranchAndBound(new IntegerProgram(search, choices, tours, prices), search.bound - mostLoss).run(work)
  }
  if (search.over) return
  const fitted = repaired(objective, pricer, tours)
  search.offer(fitted && improved(objective, pricer, deadline, fitted))
}

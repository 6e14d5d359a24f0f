import type { Highs } from 'highs'
import type { Block } from '../model/blocks'
import type { Instance } from '../model/instance'
import { Objective, type RowPrices } from '../model/objective'
import { IDLE, tourOf, type Tour } from '../model/tour'
import { mostProfitable, priceEveryone } from '../search/bound'
import { ColumnGeneration } from '../search/column-generation'
import { Master, type MasterSolution } from '../search/master'
import { Search } from '../search/search'
import { auction } from './auction'
import { BranchAndBound, MOST_ROWS } from './branch-and-bound'
import { placesOf, splitPlaces } from './branches'
import { IntegerProgram } from './integer-program'
import { LocalSearch } from './local-search'
import { LOCAL_SEARCH_WORK, round } from './rounding'
import { splitOnTally } from './tallies'

/** The nodes that may be solved, times the number of people. */
const EFFORT = 40_000
/** Without crews, a plan is sought at every leaf and at one in so many other nodes. */
const NODES_PER_PLAN = 3
/** The work of branch and bound on a node's tours. */
const WORK = { withCrews: 2e7, without: 1e8 }
/** A node's linear program is solved to within this share of the tolerance. */
const NODE_GAP = 0.1
/** A tour whose reduced cost is above this is not handed down to the nodes below. */
const FAR_OFF = 0.3
/** Without crews, a node has so many of its tours already that its prices need no narrow box. */
const WIDE_BOX = 1

/** The instance with the limits of its branches, and what the parent node found. */
interface Node {
  instance: Instance
  /** By block. */
  known: Tour[][]
  prices: RowPrices
  bound: number
}

interface Outcome {
  bound: number
  children: Node[]
}

/**
 * For cases with too many equally good tours to list. It branches on where crews go, or without crews on tallies, and
 * generates columns at each node. Once there is nothing left to branch on, a node's bound is left as it is.
 */
export function branchAndPrice(highs: Highs, search: Search, known: Tour[][]): void {
  const { instance } = search.objective
  const { crews, rescuers } = instance.problem
  const open: Node[] = []
  let closed = -Infinity
  let node: Node | undefined = { instance, known, prices: search.prices, bound: search.bound }
  for (let solved = 0; node && solved * rescuers.size < EFFORT && !search.over; solved++) {
    const { bound, children }: Outcome = solveNode(
      highs,
      search,
      node,
      crews.size === 0 && solved % NODES_PER_PLAN === 0
    )
    if (children.length === 0) closed = Math.max(closed, bound)
    open.push(...children)
    search.tighten(Math.max(closed, search.value, ...open.map((one) => one.bound)))
    // With crews it dives while there are children. Otherwise it goes on from the best open node.
    if (children.length === 0 || crews.size === 0) open.sort((a, b) => a.bound - b.bound)
    node = open.pop()
    if (node && node.bound <= search.sufficientBound) return
  }
}

function solveNode(
  highs: Highs,
  parent: Search,
  { instance, bound, prices, ...node }: Node,
  seeksPlan: boolean
): Outcome {
  const { deadline, pricer } = parent
  const { blockOf, blocks, problem } = instance
  const hasCrews = problem.crews.size > 0
  const objective = new Objective(instance, parent.objective.terms)
  const search = new Search(objective, pricer, deadline, parent.tours, { bound, tolerance: () => parent.tolerance })
  pricer.setPrices(objective, prices)
  const known: Tour[][] = []
  for (const block of blocks) {
    const tours = node.known[block.index].map((tour) =>
      hasCrews ? tour : (tourOf(instance, block, tour.moves) ?? IDLE)
    )
    const first = tours.length > 0 ? mostProfitable(objective, tours, prices) : pricer.best(block, -Infinity)
    if (!first) return { bound: pricer.ranOut ? bound : -Infinity, children: [] }
    const least = objective.profit(first, prices) - FAR_OFF
    known.push([first, ...tours.filter((tour) => tour !== first && objective.profit(tour, prices) > least)])
  }
  const pricing = priceEveryone(search, prices, ({ index }) => known[index][0])
  if (!pricing || search.over) return { bound: search.bound, children: [] }

  const recent = blockOf.map(({ index }) => known[index])
  const tours = recent.map(([first]) => first)
  const master = new Master(highs, objective, deadline, tours, prices)
  try {
    const estimate = { prices, tours, recent, undecided: [...tours.keys()] }
    const generation = new ColumnGeneration(search, master, estimate, pricing, hasCrews ? undefined : WIDE_BOX)
    const solution = generation.solve(() => NODE_GAP * search.tolerance, 0)
    if (!solution || search.over) return { bound: search.bound, children: [] }
    const children = (hasCrews ? onPlace : onTally)(search, master, solution)
    if (children.length === 0 || seeksPlan) {
      findPlan(search, master, solution)
      const { instance: root } = parent.objective
      parent.offer(search.tours.map(({ moves }, mover) => tourOf(root, blockOf[mover], moves) ?? IDLE))
    }
    return { bound: search.bound, children }
  } finally {
    master.model.dispose()
  }
}

function findPlan(search: Search, master: Master, solution: MasterSolution): void {
  const { blocks, problem } = search.objective.instance
  const { prices } = solution
  const tours = master.toursAt(solution)
  const choices = new Map(master.knownTours().map((own, at) => [blocks[at], own]))
  const hasCrews = problem.crews.size > 0
  if (hasCrews) round(search, master, solution, 0)
  else auction(search, tours, prices, choices)
  if (search.over) return
  const program = new IntegerProgram(search, choices, tours, prices)
  if (!hasCrews) new LocalSearch(program, program.amountsOf(tours)).run(LOCAL_SEARCH_WORK * program.cost.length)
  if (search.over || program.rowLower.length > MOST_ROWS) return
  new BranchAndBound(program).run(hasCrews ? WORK.withCrews : WORK.without)
}

function childOf(search: Search, master: Master, instance: Instance): Node {
  const prices = new Float64Array(instance.rows.count)
  prices.set(search.prices)
  return { instance, known: master.knownTours(), prices, bound: search.bound }
}

function onTally(search: Search, master: Master, solution: MasterSolution): Node[] {
  return splitOnTally(search.objective.instance, master, solution).map((side) => childOf(search, master, side))
}

/** Splits on the place that most crew members are half at. The child that goes there comes last, and so is solved first. */
function onPlace(search: Search, master: Master, solution: MasterSolution): Node[] {
  const { instance } = search.objective
  const { blockOf, blocks, problem } = instance
  const { siteList } = problem
  const splits = [...master.byBlock.keys()].flatMap((block) => {
    const size = block.members.length
    const places = size > 1 ? splitPlaces(problem, block, master.sharesOf(block, solution)) : []
    return places.map(([place, share]) => ({ block, place, weight: size * share * (1.2 - share) }))
  })
  const split = splits.sort((a, b) => b.weight - a.weight).at(0)
  if (!split) return []
  const { block, place } = split
  const isSite = place < siteList.length
  const scenario = isSite ? siteList[place].scenarioIndex : place - siteList.length
  return [false, true].map((goes) => {
    const closes = siteList.filter(
      (site) => site.scenarioIndex === scenario && (!isSite || site.index === place) !== goes
    )
    const limited = {
      ...block,
      requiredIn: block.requiredIn | (goes ? 1 << scenario : 0),
      closed: [...(block.closed ?? []), ...closes.map(({ index }) => index)]
    }
    const swap = (one: Block): Block => (one === block ? limited : one)
    const child = childOf(search, master, { ...instance, blocks: blocks.map(swap), blockOf: blockOf.map(swap) })
    const { known } = child
    known[block.index] = known[block.index].filter((tour) => placesOf(problem, block, tour).includes(place) === goes)
    return child
  })
}

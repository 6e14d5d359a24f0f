import { moversOf, type Mover } from '@shared/model/crews'
import { reliefGain, utilityGain } from '@shared/model/gain'
import { NONE, openAt, siteOfPost } from '@shared/model/posts'
import type { Problem, ProblemSite, ProblemTask } from '@shared/model/problem'
import { LIMIT_FAMILIES, limitsOf } from '@shared/model/shared-limits'
import type { PreviousPlan } from '@shared/model/solve-options'
import { trainingTotals } from '@shared/model/tour'
import { sumOf } from '@shared/records'
import { blocksOf, type Block } from './blocks'

/** The rows of the master problem: those of the shared limits, then two of the solver's own, then any that branches add. */
export interface Rows {
  budget: number
  /** The least worth that a plan must keep while ties are broken. */
  floor: number
  /** The total shortfall. */
  shortfall: number
  count: number
  /** By row: 1 for a minimum. */
  isMinimum: Uint8Array
  /** The rows that one person counts in: by the post that they take, and by the site that they go on from. */
  ofPost: number[][]
  ofLeaving: number[][]
  /** Rows that a branch adds for those who travel alone: for being sent at all, and by task for taking a course. */
  ofSending: number[]
  ofCourse: number[][]
}

/** A problem as the solver sees it: blocks that only the rows tie together. */
export interface Instance {
  problem: Problem
  rows: Rows
  /** By row. */
  limit: Float64Array
  movers: readonly Mover[]
  blocks: Block[]
  /** By mover. */
  blockOf: Block[]
  /** Gains and costs are counted in these units, so that they are near 1 whatever the weights and the currency. */
  fitnessUnit: number
  costUnit: number
}

/** Half of what the checker allows for rounding, so that a plan that spends the budget exactly passes both. */
const BUDGET_ROUNDING = 1 + 5e-13
const COST_SAMPLE = 64

function rowsOf(problem: Problem): Rows {
  const limits = limitsOf(problem)
  const floor = limits.limit.length
  const budget = limits.firstRow[LIMIT_FAMILIES.findIndex(({ counts }) => counts === 'cost')]
  const counted = (site: number, post: number, from: number): number[] =>
    limits.rowsOf(site, post, from).filter((row) => row !== budget)
  const isMinimum = (row: number): boolean => (row < floor ? limits.family(row).sense === 'minimum' : row === floor)
  return {
    budget,
    floor,
    shortfall: floor + 1,
    count: floor + 2,
    isMinimum: new Uint8Array(floor + 2).map((_, row) => Number(isMinimum(row))),
    ofPost: Array.from(problem.open, (_, post) => counted(siteOfPost(problem, post).index, post, NONE)),
    ofLeaving: problem.siteList.map(({ index }) => counted(NONE, NONE, index)),
    ofSending: [],
    ofCourse: problem.taskList.map(() => [])
  }
}

/** A power of two near the cost of a usual course, so that dividing by it rounds nothing. */
function costUnitOf(problem: Problem, blocks: Block[]): number {
  const costs = blocks
    .filter((_, at) => at % Math.ceil(blocks.length / COST_SAMPLE) === 0)
    .flatMap(({ members }) => problem.taskList.map((task) => trainingTotals(problem, members[0].start, task).cost))
    .filter((cost) => cost > 1e-100)
    .sort((a, b) => a - b)
  return 2 ** Math.round(Math.log2(costs[costs.length >> 1] ?? 1))
}

/** The gain if every open post were filled at once by the person who learns most. */
export function plainBound({ fitnessUnit, problem }: Instance): number {
  const gainAt = (site: ProblemSite, task: ProblemTask): number =>
    reliefGain(problem, site, task, 0) +
    utilityGain(problem, site.scenarioIndex, problem.scales[site.scenarioIndex].utility.high)
  const filled = (site: ProblemSite, task: ProblemTask): number =>
    Math.min(openAt(problem, site, task), problem.rescuers.size)
  return (
    sumOf(problem.siteList, (site) => sumOf(problem.taskList, (task) => filled(site, task) * gainAt(site, task))) /
    fitnessUnit
  )
}

export function instanceOf(problem: Problem, previous?: PreviousPlan): Instance {
  const movers = moversOf(problem)
  const blocks = blocksOf(problem, movers, previous)
  const blockOf = new Array<Block>(movers.length)
  for (const block of blocks) for (const mover of block.movers) blockOf[mover] = block
  const rows = rowsOf(problem)
  const costUnit = costUnitOf(problem, blocks)
  const limit = new Float64Array(rows.count)
  limit.set(limitsOf(problem).limit)
  limit[rows.budget] *= BUDGET_ROUNDING / costUnit
  const { penalty, utility } = problem.case.settings.weights
  return { problem, rows, limit, movers, blocks, blockOf, fitnessUnit: penalty + utility || 1, costUnit }
}

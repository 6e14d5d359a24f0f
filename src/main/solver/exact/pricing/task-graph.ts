import { utilityGain } from '@shared/model/gain'
import { NONE } from '@shared/model/posts'
import type { Problem } from '@shared/model/problem'
import { readyAt } from '@shared/model/timing'
import { isRested } from '@shared/model/objections'
import { opensFor, restedAt, siteLeftFor } from '@shared/model/tour'
import { tasksIn, type Block, type Member } from '../model/blocks'
import type { MovePrices } from './move-prices'
import type { Query } from './query'
import { FROM_SITES, GO, STOP, type SiteBounds } from './site-bounds'
import { trainingTableOf, type Trained } from './training-table'

export const MOST_NODES = 1 << 18

/** With this many tasks or fewer, building every node costs less than working out which to leave out. */
const FEW_TASKS = 4
/** In place of the scenario of the last post: none yet, or one so long ago that the rest is over. */
const NO_POST = -1
const RESTED = -2

/**
 * One person's sequences of tasks, with the sites left open. A node is a scenario with the training, practice and rest that
 * the person brings to it. Its edges, at node × tasks + task, are the tasks. Every node and edge has a true bound on the
 * profit from there on, which lets the search over sites skip nearly everything.
 */
export interface TaskGraph {
  /** By node. `skip` is the node that sitting out its scenario leads to, or NONE. */
  scenarioOf: Uint8Array
  ceiling: Float64Array
  skip: Int32Array
  /** By node: when training can begin, if the way home takes no time. */
  earliestAt: Float64Array
  /** By edge: when the person is ready to leave, their line of the site bounds, and the profit of the training. */
  ready: Float64Array
  lines: Int32Array
  profits: Float64Array
  /** By edge, bounds on the profit: through the edge, of going on from the site, and of going again from the base. */
  edgeCeiling: Float64Array
  onward: Float64Array
  again: Float64Array
  /** By edge: the node of going on from the site, or NONE while that is not built. */
  target: Int32Array
  size(): number
  /** Whether the person goes home before a scenario. */
  goesHome(scenario: number): boolean
  /** Returns the first node, or NONE. Past as many nodes as the query's effort, bounds get coarser. */
  build(query: Query): number
  /** The node after a task: of the next scenario from the site, or of the one after that from the base. */
  child(node: number, task: number, fromBase: boolean): number
}

export function taskGraphOf(problem: Problem, prices: MovePrices, bounds: SiteBounds): TaskGraph {
  const { byClock, periods } = problem
  const { course } = prices
  const { cells, lineOf, mostProfit, payoffs } = bounds
  const { after, setLearner, slowness, totals } = trainingTableOf(problem)
  const [tasks, scenarios] = [problem.tasks.size, periods.length]
  const most = Math.min(MOST_NODES, 2 ** (tasks + Math.ceil(3 * Math.log2(scenarios + 1))))
  const [scenarioOf, heldAt] = [new Uint8Array(most), new Uint8Array(most)]
  const [ceiling, earliestAt, skip] = [new Float64Array(most), new Float64Array(most), new Int32Array(most)]
  const shiftChange = Uint8Array.from([...periods.map((period) => Number(period.shiftChange)), 0])
  const trainedAt: Trained[] = []
  /** A hash table from a node's key to the node, which is never cleared: an entry counts if its node points back. */
  const [table, keys, entries] = [new Int32Array(2 * most), new Int32Array(most), new Int32Array(most)]
  const byEdge = (): Float64Array => new Float64Array(most * tasks)
  const [ready, profits, edgeCeiling, onward, again] = [byEdge(), byEdge(), byEdge(), byEdge(), byEdge()]
  /** By edge: bounds on its own profit, with and without the price of going on from the site. */
  const [goCeiling, stopCeiling] = [byEdge(), byEdge()]
  const [lines, target] = [new Int32Array(most * tasks), new Int32Array(most * tasks)]
  /** By the scenario of a post: the first scenario from which on the rest after it delays nobody. */
  const restedFrom = periods.map(({ end }) => 1 + periods.findLastIndex((one) => end + one.restHours > one.opens))
  let query: Query
  let block: Block
  let member: Member
  let baseGroup = 0
  let nodes = 0
  let coarseAgain = 0

  function child(node: number, task: number, fromBase: boolean): number {
    const edge = node * tasks + task
    if (!fromBase && target[edge] >= 0) return target[edge]
    const trained = after(trainedAt[node], task)
    const before = heldAt[node]
    // Practice is counted only while it makes some later training faster.
    const held = member.tasks & ~trained.tasks ? before + (slowness[before + 1] < slowness[before] ? 1 : 0) : 0
    const last = scenarioOf[node]
    return fromBase ? nodeAt(last + 2, held, trained, last) : (target[edge] = nodeAt(last + 1, held, trained, last))
  }

  function nodeAt(scenario: number, held: number, trained: Trained, last: number): number {
    if (last >= 0 && scenario > last + 1 && scenario >= restedFrom[last]) last = RESTED
    const key = ((trained.id * scenarios + scenario) * scenarios + held) * (scenarios + 1) + last - RESTED
    let entry = key & (table.length - 1)
    for (let seen = table[entry]; seen < nodes && entries[seen] === entry; seen = table[entry]) {
      if (keys[seen] === key) return seen
      entry = (entry + 7919) & (table.length - 1)
    }
    const node = (table[entry] = nodes++)
    entries[node] = entry
    keys[node] = key
    scenarioOf[node] = scenario
    heldAt[node] = held
    trainedAt[node] = trained
    addEdges(node, scenario, last)
    const hasNext = scenario + 1 < scenarios
    if (hasNext && member.goesAgain && member.scenarios & (1 << scenario)) lookAhead(node, scenario)
    const maySkip = hasNext && (last < 0 || last < scenario - 1) && !(block.requiredIn & (1 << scenario))
    skip[node] = maySkip ? nodeAt(scenario + 1, held, trained, last) : NONE
    if (maySkip && ceiling[skip[node]] > ceiling[node]) ceiling[node] = ceiling[skip[node]]
    return node
  }

  const goesHome = (scenario: number): boolean => member.start.availability !== undefined || shiftChange[scenario] === 1

  /** Without the way home, which depends on the site. Infinite if the rest is not over for a change of shift. */
  function earliestAfter(last: number, scenario: number): number {
    const { start } = member
    if (last === RESTED) return opensFor(problem, start, scenario)
    const rested =
      last === NO_POST ? restedAt(problem, start, scenario) : periods[last].end + periods[scenario].restHours
    return isRested(periods[scenario], rested) ? Math.max(opensFor(problem, start, scenario), rested) : Infinity
  }

  /** Sets the ceilings for a tour that ends in this scenario. */
  function addEdges(node: number, scenario: number, last: number): void {
    const underWayAt = last === NO_POST ? siteLeftFor(member.start, scenario) : undefined
    const group = underWayAt || (last >= 0 && last === scenario - 1 && !goesHome(scenario)) ? FROM_SITES : baseGroup
    const leavingPrice = underWayAt ? prices.leaving[underWayAt.index] : 0
    const earliest = (earliestAt[node] = byClock ? earliestAfter(last, scenario) : 0)
    const required = block.required > 0 ? member.required[scenario] : undefined
    const issued = prices.perKept > 0 ? member.issued[scenario] : undefined
    const allowed = earliest < Infinity ? tasksIn(member, scenario) : 0
    const goCell = goesHome(scenario + 1) ? STOP : GO
    const mayStop = block.requiredIn >> (scenario + 1) === 0
    const training = totals(trainedAt[node])
    const slow = slowness[heldAt[node]]
    const noUtility = prices.perFitness * utilityGain(problem, scenario, 0) - leavingPrice
    const perUtility = prices.perFitness * problem.rates[scenario].utilityRate
    const { costCap } = query
    let best = -Infinity
    for (let task = 0, edge = node * tasks; task < tasks; task++, edge++) {
      edgeCeiling[edge] = stopCeiling[edge] = onward[edge] = again[edge] = -Infinity
      target[edge] = NONE
      const cost = training[3 * task + 1] * slow
      if (!(allowed & (1 << task)) || cost > costCap || (required && required.task !== task)) continue
      ready[edge] = readyAt(problem, earliest, training[3 * task] * slow)
      const line = (lines[edge] = lineOf(group, scenario, ready[edge]))
      const charge = prices.perCost * cost + (training[3 * task] > 0 ? course[task] : 0)
      const profit = (profits[edge] = noUtility + perUtility * training[3 * task + 2] - charge)
      const at = payoffs(line, scenario, task)
      let stop = cells[at + STOP]
      let go = cells[at + goCell]
      if (required) {
        const there = mostProfit(line, required.site, task)
        stop = there > -Infinity ? there : -Infinity
        go = Math.min(go, stop)
      }
      if (issued?.task === task) {
        const there = mostProfit(line, issued.site, task)
        if (there + prices.perKept > stop) stop = there + prices.perKept
        if (there > -Infinity) go = Math.max(go, Math.min(go, there) + prices.perKept)
      }
      goCeiling[edge] = profit + go
      stopCeiling[edge] = profit + stop
      if (!mayStop) continue
      edgeCeiling[edge] = profit + stop
      if (profit + stop > best) best = profit + stop
    }
    ceiling[node] = best
  }

  /** Raises the ceilings by what later scenarios can add. A child is built only if its coarse bound could raise them. */
  function lookAhead(node: number, scenario: number): void {
    const first = node * tasks
    const mayGoOn = (member.scenarios & (2 << scenario)) !== 0
    const maySitOut = byClock && scenario + 2 < scenarios && !(block.requiredIn & (2 << scenario))
    const coarse = tasks > FEW_TASKS ? coarseCeiling(node, scenario + 1) : Infinity
    const coarseFromBase = tasks > FEW_TASKS ? coarseAgain : Infinity
    let likeliest = 0
    for (let task = 1; task < tasks; task++)
      if (stopCeiling[first + task] > stopCeiling[first + likeliest]) likeliest = task
    for (let turn = 0; turn < tasks; turn++) {
      const task = turn === 0 ? likeliest : turn === likeliest ? 0 : turn
      const edge = first + task
      const stop = stopCeiling[edge]
      const go = goCeiling[edge]
      if (stop === -Infinity) continue
      if (mayGoOn && go > -Infinity) {
        onward[edge] = boundAfter(node, task, false, coarse, ceiling[node] - go)
        if (go + onward[edge] > edgeCeiling[edge]) edgeCeiling[edge] = go + onward[edge]
      }
      if (maySitOut) {
        again[edge] = boundAfter(node, task, true, coarseFromBase, ceiling[node] - stop)
        if (stop + again[edge] > edgeCeiling[edge]) edgeCeiling[edge] = stop + again[edge]
      }
      if (edgeCeiling[edge] > ceiling[node]) ceiling[node] = edgeCeiling[edge]
    }
  }

  function boundAfter(node: number, task: number, fromBase: boolean, coarse: number, need: number): number {
    if (coarse < Infinity && !(coarse > need && nodes < query.effort)) return coarse
    const fine = ceiling[child(node, task, fromBase)]
    return fine < coarse ? fine : coarse
  }

  /**
   * Bounds going on into scenario `from`, and sets `coarseAgain` to a bound on sitting it out. Both suppose that later
   * training takes no time, costs nothing and teaches as much as it would at this node.
   */
  function coarseCeiling(node: number, from: number): number {
    let goingOn = -Infinity
    let fromNext = -Infinity
    let fromAfterNext = -Infinity
    for (let scenario = scenarios - 1; scenario >= from; scenario--) {
      const atBase = byClock ? coarsePost(node, scenario, RESTED, goingOn, fromAfterNext) : -Infinity
      goingOn = coarsePost(node, scenario, scenario - 1, goingOn, fromAfterNext)
      fromAfterNext = fromNext
      fromNext = Math.max(fromNext, atBase)
    }
    coarseAgain = fromAfterNext
    return goingOn
  }

  function coarsePost(node: number, scenario: number, last: number, goingOn: number, goingAgain: number): number {
    const earliest = earliestAfter(last, scenario)
    if (earliest === Infinity) return -Infinity
    const line = lineOf(last === RESTED || goesHome(scenario) ? baseGroup : FROM_SITES, scenario, earliest)
    const allowed = tasksIn(member, scenario)
    const goCell = goesHome(scenario + 1) ? STOP : GO
    const training = totals(trainedAt[node])
    let best = -Infinity
    for (let task = 0; task < tasks; task++) {
      if (!(allowed & (1 << task))) continue
      const at = payoffs(line, scenario, task)
      const fromHere = Math.max(cells[at + STOP] + Math.max(0, goingAgain), cells[at + goCell] + goingOn)
      const learning = prices.perFitness * utilityGain(problem, scenario, training[3 * task + 2])
      best = Math.max(best, learning + Math.max(0, -course[task]) + fromHere)
    }
    return best + (prices.perKept > 0 && member.issued[scenario] ? prices.perKept : 0)
  }

  function build(asked: Query): number {
    query = asked
    block = asked.block
    member = block.members[0]
    nodes = 0
    baseGroup = bounds.groupOf(block.base)
    const first = member.start.scenarioIndex + 1
    return first < scenarios ? nodeAt(first, 0, setLearner(member.start), NO_POST) : NONE
  }

  const size = (): number => nodes
  return {
    scenarioOf,
    ceiling,
    skip,
    earliestAt,
    goesHome,
    ready,
    lines,
    profits,
    edgeCeiling,
    onward,
    again,
    target,
    size,
    build,
    child
  }
}

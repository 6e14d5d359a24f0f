import { NONE } from '@shared/model/posts'
import type { Problem } from '@shared/model/problem'
import { routesFrom, type Routes } from '@shared/model/routes'
import { isRested, objectionToMove } from '@shared/model/objections'
import { stayAt, wayHome } from '@shared/model/tour'
import type { Deadline } from '../../deadline'
import { ANY, matches } from '../model/blocks'
import type { MovePrices } from './move-prices'
import { TIE, type Query, type Subproblem } from './query'
import type { SiteBounds } from './site-bounds'
import { taskGraphOf } from './task-graph'

/** A step is post × 4 + what follows the post. SKIP has no post: it sits the scenario out. */
const [END, GO_ON, GO_AGAIN, SKIP] = [0, 1, 2, 3]
/** In place of a label's step: not visited, or visited with nothing found above the profit that the label holds. */
const UNVISITED = -1
const BELOW = -2
const MOST_LABELS = 1 << 24
const VISITS_PER_LOOK = 4096

/**
 * Prices someone who travels alone: dynamic programming over the task graph and the sites, pruned by the graph's bounds.
 * It and its tables are closures and not classes, because the compiler then treats their arrays as constants.
 */
export function personPricer(problem: Problem, prices: MovePrices, bounds: SiteBounds, deadline: Deadline): Subproblem {
  const { byClock, siteList, taskList } = problem
  const { scenarios } = problem.case
  const { post: postPrices } = prices
  const { mostRelief, relief, reliefOfStay } = bounds
  const freeToLeave = new Float64Array(siteList.length)
  const graph = taskGraphOf(problem, prices, bounds)
  const { again, ceiling, edgeCeiling, lines, onward, profits, ready, scenarioOf, skip, target } = graph
  const tasks = taskList.length
  /** The most sites of one scenario, and by site its position within its scenario. */
  const widest = Math.max(1, ...scenarios.map(({ sites }) => sites.length))
  const position = Int32Array.from(scenarios.flatMap(({ sites }) => [...sites.keys()]))
  const routesFromSite = siteList.map((): Routes | undefined => undefined)
  /** A label holds what is known of one node after a post at one site: the best profit and its first step. */
  const firstLabel = new Int32Array(scenarioOf.length)
  const labelProfit = new Float64Array(Math.min(MOST_LABELS, firstLabel.length * widest))
  const labelStep = new Int32Array(labelProfit.length)
  /** A stack of the steps that are still to be tried. */
  const optionStep = new Int32Array(3 * tasks * siteList.length + scenarios.length)
  const optionProfit = new Float64Array(optionStep.length)
  const optionCeiling = new Float64Array(optionStep.length)
  let [labels, nodesWithLabels, options, visits, bestEnd] = [0, 0, 0, 0, 0]
  let ranOut = false
  let query: Query

  const siteOf = (step: number): number => ((step >> 2) / tasks) | 0
  const taskOf = (step: number): number => (step >> 2) % tasks
  const originAfter = (step: number): number => ((step & 3) === GO_ON ? siteOf(step) : NONE)

  function nodeAfter(node: number, step: number): number {
    if (step === SKIP) return skip[node]
    return (step & 3) === END ? NONE : graph.child(node, taskOf(step), (step & 3) === GO_AGAIN)
  }

  function labelOf(node: number, from: number): number {
    while (nodesWithLabels <= node) firstLabel[nodesWithLabels++] = NONE
    if (firstLabel[node] === NONE) {
      firstLabel[node] = labels
      const end = labels + (from === NONE ? 1 : widest)
      while (labels < end) labelStep[labels++] = UNVISITED
    }
    return firstLabel[node] + (from === NONE ? 0 : position[from])
  }

  function spent(): boolean {
    const tooLarge = graph.size() > 2 * query.effort || labels > MOST_LABELS / 2
    return (ranOut ||= tooLarge || visits > 4 * query.effort * widest || deadline.missed)
  }

  /** The best profit from this node on, with at least one more post; −∞ unless that is above `need`. */
  function visit(node: number, from: number, need: number): number {
    if (ceiling[node] <= need + TIE) return -Infinity
    const label = labelOf(node, from)
    const seen = labelStep[label]
    if (seen >= 0) return labelProfit[label] > need + TIE ? labelProfit[label] : -Infinity
    if (seen === BELOW && labelProfit[label] <= need) return -Infinity
    if (++visits % VISITS_PER_LOOK === 0) deadline.passed()
    // A second visit settles the label, so that ever lower needs cannot bring a third and a fourth.
    const floor = seen === BELOW ? Math.min(need, query.block.required ? -Infinity : 0) : need
    const first = options
    let best = scan(node, from, floor, false)
    let chosen = best > floor ? bestEnd : BELOW
    for (let tried = 0; ; tried++) {
      let top = -1
      let most = best + TIE
      for (let at = first, end = options; at < end; at++) if (optionCeiling[at] > most) most = optionCeiling[(top = at)]
      if (top < 0 || (tried > 0 && spent())) break
      const step = optionStep[top]
      const here = optionProfit[top]
      optionStep[top] = optionStep[--options]
      optionProfit[top] = optionProfit[options]
      optionCeiling[top] = optionCeiling[options]
      const profit = here + visit(nodeAfter(node, step), originAfter(step), best - here)
      if (profit <= best) continue
      best = profit
      chosen = step
    }
    options = first
    labelProfit[label] = best
    labelStep[label] = chosen
    return chosen >= 0 && best > need + TIE ? best : -Infinity
  }

  /** How much later than the graph supposes the person is rested. Infinite if that is too late for a change of shift. */
  function lateFromWayHome(node: number, last: number): number {
    const period = problem.periods[scenarioOf[node]]
    const rested = siteList[last].period.end + wayHome(query.block.base, siteList[last]) + period.restHours
    return isRested(period, rested) ? Math.max(0, rested - graph.earliestAt[node]) : Infinity
  }

  /**
   * Stacks each step after which the tour might still beat `need`, and returns the best profit of ending here, or `need`.
   * With `keepAll`, each end above `need` is stacked too.
   */
  function scan(node: number, last: number, need: number, keepAll: boolean): number {
    const { block } = query
    const member = block.members[0]
    const scenario = scenarioOf[node]
    if (skip[node] !== NONE) stack(SKIP, 0, ceiling[skip[node]])
    const from = last === NONE || graph.goesHome(scenario) ? NONE : last
    const late = from === last ? 0 : lateFromWayHome(node, last)
    if (late === Infinity) return need
    const leaving = graph.goesHome(scenario + 1) ? freeToLeave : prices.leaving
    const required = block.required > 0 ? member.required[scenario] : undefined
    if (required && required.origin !== ANY && required.origin !== from) return need
    const issued = prices.perKept > 0 ? member.issued[scenario] : undefined
    const mayStop = block.requiredIn >> (scenario + 1) === 0
    const { hours, sites } =
      from === NONE
        ? routesFrom(problem, block.base, scenario)
        : (routesFromSite[from] ??= routesFrom(problem, siteList[from].id, scenario))
    let best = need
    for (let task = 0, edge = node * tasks; task < tasks; task++, edge++) {
      if (edgeCeiling[edge] <= best + TIE) continue
      const weight = prices.perFitness * taskList[task].urgency
      const afterwards = mayStop && again[edge] < 0 ? 0 : again[edge]
      const child = target[edge]
      const known = child >= 0 && child < nodesWithLabels ? firstLabel[child] : NONE
      let bestToGoAgain = -Infinity
      for (let route = 0; route < sites.length; route++) {
        const site = sites[route]
        const post = site * tasks + task
        const label = known + position[site]
        const later = known >= 0 && labelStep[label] !== UNVISITED ? labelProfit[label] : onward[edge]
        let profit = profits[edge] - postPrices[post]
        if (issued && matches(issued, site, task, from)) profit += prices.perKept
        const goingOn = later - leaving[site]
        const rest = goingOn > afterwards ? goingOn : afterwards
        // Under clock timing the exact relief costs enough to try a bound on it first.
        if (byClock && !(profit + weight * mostRelief(lines[edge], site) + rest > best + TIE)) continue
        const stay = member.start.availability && stayAt(member.start, siteList[site])
        const leaves = ready[edge] + late
        profit += weight * (stay ? reliefOfStay(site, leaves, hours[route], stay) : relief(site, leaves, hours[route]))
        if (!(profit + rest > best + TIE) || (required && site !== required.site)) continue
        if (objectionToMove(problem, member.start, siteList[site])) continue
        if (mayStop && profit > best + TIE) {
          if (keepAll) stack(post * 4 + END, profit, profit)
          else {
            best = profit
            bestEnd = post * 4 + END
          }
        }
        if (profit + again[edge] > best + TIE && (keepAll || profit > bestToGoAgain)) {
          stack(post * 4 + GO_AGAIN, (bestToGoAgain = profit), profit + again[edge])
        }
        profit -= leaving[site]
        if (profit + later > best + TIE && profit + onward[edge] > best + TIE)
          stack(post * 4 + GO_ON, profit, profit + later)
      }
    }
    return best
  }

  function stack(step: number, profit: number, most: number): void {
    optionStep[options] = step
    optionProfit[options] = profit
    optionCeiling[options++] = most
  }

  function collect(node: number, from: number, need: number, before: number[], most: number): void {
    if (visit(node, from, need) === -Infinity) return
    const first = options
    scan(node, from, need, true)
    for (let at = first, end = options; at < end && query.found.length <= most && !spent(); at++) {
      const step = optionStep[at]
      const moves = step === SKIP ? before : [...before, siteOf(step), taskOf(step)]
      const next = nodeAfter(node, step)
      if (next === NONE) query.found.push(moves)
      else collect(next, originAfter(step), need - optionProfit[at], moves, most)
    }
    options = first
  }

  function findBest(root: number, from: number): void {
    const profit = visit(root, from, query.need)
    if (!(profit > query.need)) return
    const moves: number[] = []
    for (let node = root; node !== NONE;) {
      const step = labelStep[labelOf(node, from)]
      if (step !== SKIP) moves.push(siteOf(step), taskOf(step))
      node = nodeAfter(node, step)
      from = originAfter(step)
    }
    query.found.push(moves)
    query.need = profit
  }

  return {
    search(asked, most) {
      query = asked
      labels = nodesWithLabels = visits = 0
      ranOut = false
      const root = graph.build(query)
      if (root === NONE) return
      const from = query.block.start.site?.index ?? NONE
      if (most === undefined) findBest(root, from)
      else collect(root, from, query.need, [], most)
      if (ranOut) query.unexplored = ceiling[root]
      deadline.spend(1 + ((graph.size() + visits) * (widest + 32)) / 1024)
    }
  }
}

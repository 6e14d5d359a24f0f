import type { Clock } from '../clock'
import type { Instance } from '../instance/instance'
import { ANY, FROM_BASE, type Kind } from '../instance/kinds'
import type { Goal, RowPrices } from './goal'
import { MOST_NODES, TaskGraph } from './task-graph'
import { IDLE, tourOf, type Tour } from './tour'

/** Profits closer than this are equal. */
const TIE = 1e-12
const UNVISITED = -1
/** Visited, with nothing found above the profit that the slot holds. */
const BELOW = -2
const MOST_SLOTS = 1 << 24
const FIRST_EFFORT = 1024
const VISITS_PER_LOOK = 4096

/** Finds the most profitable tours of one kind at given prices: a dynamic programme, pruned by the task graph. */
export class TourSearch {
  /** After `best`: no tour of that kind has more profit. */
  ceiling = 0
  /** Some search since this was last cleared ran out of effort, so that its tour may not be the best. */
  cutShort = false
  /** Nodes that one search may spend. It matters only with many tasks and many scenarios. */
  private effort = FIRST_EFFORT
  private readonly mostEffort: number
  private visits = 0
  /** The last search did. */
  ranOut = false

  private readonly graph: TaskGraph
  private readonly widest: number
  private readonly declined: Uint8Array
  /** A slot holds what is known of one node from one origin: the best profit, and post × 2 + whether to go on. */
  private readonly slotProfit: Float64Array
  private readonly slotChoice: Int32Array
  private readonly firstSlot: Int32Array
  private slots = 0
  private nodesWithSlots = 0
  /** A stack of the posts from which a tour might go on. */
  private readonly optionPost: Int32Array
  private readonly optionProfit: Float64Array
  private readonly optionCeiling: Float64Array
  private options = 0
  private stopPost = 0
  private kind: Kind
  private prices: RowPrices = new Float64Array()
  private dutiesOnly = false

  constructor(
    private readonly instance: Instance,
    private readonly clock: Clock
  ) {
    const { sites, stages, tasks } = instance.network
    this.graph = new TaskGraph(instance)
    this.kind = instance.kinds[0]
    this.widest = Math.max(1, ...instance.problem.case.scenarios.map((scenario) => scenario.sites.length))
    this.declined = new Uint8Array(sites.length)
    const slots = Math.min(MOST_SLOTS, ((stages * stages) << tasks) * this.widest)
    this.mostEffort = Math.min(MOST_NODES / 4, MOST_SLOTS / this.widest / 8)
    this.firstSlot = new Int32Array(this.graph.stage.length)
    this.slotProfit = new Float64Array(slots)
    this.slotChoice = new Int32Array(slots)
    this.optionPost = new Int32Array(2 * tasks * sites.length)
    this.optionProfit = new Float64Array(this.optionPost.length)
    this.optionCeiling = new Float64Array(this.optionPost.length)
  }

  /** Must be called again whenever a price changes. */
  setPrices(goal: Goal, prices: RowPrices): void {
    this.prices = prices
    this.dutiesOnly = goal.dutiesOnly
    this.graph.setPrices(goal, prices)
  }

  /** False when it is already at its most. */
  raiseEffort(): boolean {
    if (this.effort >= this.mostEffort) return false
    this.effort = Math.min(this.mostEffort, this.effort * 4)
    return true
  }

  /** The best tour, if its profit is above `toBeat`. */
  best(kind: Kind, toBeat: number, costCap = this.instance.budget): Tour | undefined {
    const mayIdle = !kind.duty || this.dutiesOnly
    const reward = this.dutiesOnly ? 1 : 0
    let best = (mayIdle ? Math.max(0, toBeat) : toBeat) - reward
    let bestStart = -1
    let ceiling = best
    this.begin(kind, costCap)
    for (let stage = 0; stage < this.instance.network.stages; stage++) {
      if (!this.startsIn(stage)) continue
      const start = this.graph.start(stage)
      ceiling = Math.max(ceiling, this.graph.ceiling[start])
      const profit = this.visit(start, FROM_BASE, best)
      if (profit <= best) continue
      best = profit
      bestStart = start
    }
    this.ceiling = (this.ranOut ? ceiling : best) + reward
    const tour = bestStart >= 0 ? this.trace(bestStart) : mayIdle && toBeat < -TIE ? IDLE : undefined
    this.end()
    return tour
  }

  /** Every tour whose profit is above `floor`; undefined when there are more than `most`, or too many to search. */
  above(kind: Kind, floor: number, most: number): Tour[] | undefined {
    const found: Tour[] = (!kind.duty || this.dutiesOnly) && floor < 0 ? [IDLE] : []
    const need = this.dutiesOnly ? floor - 1 : floor
    this.begin(kind, this.instance.budget)
    for (let stage = 0; stage < this.instance.network.stages; stage++) {
      if (this.startsIn(stage)) this.collect(this.graph.start(stage), FROM_BASE, need, [], found, most)
    }
    this.end()
    return found.length > most || this.ranOut ? undefined : found
  }

  private begin(kind: Kind, costCap: number): void {
    this.kind = kind
    this.graph.reset(kind, costCap, this.effort)
    this.slots = this.nodesWithSlots = this.visits = 0
    this.ranOut = false
    for (let at = 0; at < kind.declined.length; at++) this.declined[kind.declined[at]] = 1
  }

  private end(): void {
    const { declined } = this.kind
    for (let at = 0; at < declined.length; at++) this.declined[declined[at]] = 0
    this.cutShort ||= this.ranOut
    this.clock.spend(1 + ((this.graph.nodes + this.visits) * (this.widest + 32)) / 1024)
  }

  private startsIn(stage: number): boolean {
    const { base, duty, stages } = this.kind
    const { network } = this.instance
    if (duty ? stage < duty.earliest || stage > duty.latest : this.dutiesOnly) return false
    const origin = network.baseOrigin(base, stage)
    return (stages & (1 << stage)) !== 0 && network.firstMove[origin] < network.firstMove[origin + 1]
  }

  private slotOf(node: number, from: number): number {
    const { firstSite } = this.instance.network
    while (this.nodesWithSlots <= node) this.firstSlot[this.nodesWithSlots++] = -1
    if (this.firstSlot[node] < 0) {
      this.firstSlot[node] = this.slots
      const end = this.slots + (from === FROM_BASE ? 1 : this.widest)
      while (this.slots < end) this.slotChoice[this.slots++] = UNVISITED
    }
    return this.firstSlot[node] + (from === FROM_BASE ? 0 : from - firstSite[this.graph.stage[node] - 1])
  }

  private spent(): boolean {
    const { effort } = this
    return this.graph.nodes > 2 * effort || this.visits > 4 * effort * this.widest || this.clock.late
  }

  /** The best profit of taking a post at this node and perhaps more, or −∞ unless that is above `need`. */
  private visit(node: number, from: number, need: number): number {
    const { graph, optionCeiling, optionPost, optionProfit } = this
    const { network } = this.instance
    if (graph.ceiling[node] <= need + TIE) return -Infinity
    const slot = this.slotOf(node, from)
    const seen = this.slotChoice[slot]
    if (seen >= 0) return this.slotProfit[slot] > need + TIE ? this.slotProfit[slot] : -Infinity
    if (seen === BELOW && this.slotProfit[slot] <= need) return -Infinity
    if (++this.visits % VISITS_PER_LOOK === 0) this.clock.expired()
    // A second visit settles the slot, so that ever lower needs cannot bring a third and a fourth.
    const floor = seen === BELOW ? Math.min(need, this.kind.duty ? -Infinity : 0) : need
    const first = this.options
    let best = this.scan(node, from, floor, false)
    let choice = best > floor ? this.stopPost * 2 : BELOW
    for (let tried = 0; ; tried++) {
      let top = -1
      let kept = first
      for (let at = first; at < this.options; at++) {
        if (optionCeiling[at] <= best + TIE) continue
        optionPost[kept] = optionPost[at]
        optionProfit[kept] = optionProfit[at]
        optionCeiling[kept] = optionCeiling[at]
        if (top < 0 || optionCeiling[kept] > optionCeiling[top]) top = kept
        kept++
      }
      this.options = kept
      if (top < 0) break
      if (tried > 0 && this.spent()) {
        this.ranOut = true
        break
      }
      const post = optionPost[top]
      const here = optionProfit[top]
      optionCeiling[top] = -Infinity
      const profit = here + this.visit(graph.child(node, network.taskOf(post)), network.siteOf(post), best - here)
      if (profit <= best) continue
      best = profit
      choice = post * 2 + 1
    }
    this.options = first
    this.slotProfit[slot] = best
    this.slotChoice[slot] = choice
    return choice >= 0 && best > need + TIE ? best : -Infinity
  }

  /**
   * Stacks each post from which going on might beat `need`, and returns the best profit of ending here, or `need`.
   * With `keepAll`, each end above `need` is stacked too, as the complement of its post.
   */
  private scan(node: number, from: number, need: number, keepAll: boolean): number {
    const { declined, graph, kind, prices, slotChoice, slotProfit } = this
    const { network } = this.instance
    const { days, moveDays, moveSite, relief, tasks } = network
    const { cover, leave } = network.rows
    const { gainWeight } = graph
    const stage = graph.stage[node]
    const origin = from === FROM_BASE ? network.baseOrigin(kind.base, stage) : from
    const onlySite = kind.duty ? kind.duty.site[stage] : ANY
    const mayStop = !kind.duty || stage >= kind.duty.last
    const issued = kind.issued?.[stage]
    const keptPost = issued?.origin === from ? issued.post : ANY
    const firstSite = network.firstSite[stage]
    const lastMove = network.firstMove[origin + 1]
    let best = need
    for (let task = 0, edge = node * tasks; task < tasks; task++, edge++) {
      if (graph.edgeCeiling[edge] <= best + TIE) continue
      const training = graph.days[edge]
      const trainingProfit = graph.profit[edge]
      const onward = graph.onward[edge]
      const posts = task * network.sites.length
      const child = graph.target[edge]
      const slots = child >= 0 && child < this.nodesWithSlots ? this.firstSlot[child] : -1
      for (let move = network.firstMove[origin]; move < lastMove; move++) {
        const site = moveSite[move]
        const response = training + moveDays[move]
        if (response >= days || declined[site] !== 0 || (onlySite !== ANY && site !== onlySite)) continue
        const post = posts + site
        let profit = trainingProfit + gainWeight * relief[site * days + (response | 0)]
        profit -= prices[post] + prices[cover + site]
        if (post === keptPost) profit += graph.keepWeight
        if (mayStop && profit > best + TIE) {
          if (keepAll) this.stack(~post, profit, profit)
          else {
            best = profit
            this.stopPost = post
          }
        }
        profit -= prices[leave + site]
        if (!(profit + onward > best + TIE)) continue
        const slot = slots + site - firstSite
        const ceiling = profit + (slots >= 0 && slotChoice[slot] !== UNVISITED ? slotProfit[slot] : onward)
        if (ceiling > best + TIE) this.stack(post, profit, ceiling)
      }
    }
    return best
  }

  private stack(post: number, profit: number, ceiling: number): void {
    const at = this.options++
    this.optionPost[at] = post
    this.optionProfit[at] = profit
    this.optionCeiling[at] = ceiling
  }

  private trace(start: number): Tour | undefined {
    const { network } = this.instance
    const posts: number[] = []
    for (let node = start, from = FROM_BASE; ;) {
      const choice = this.slotChoice[this.slotOf(node, from)]
      const post = choice >> 1
      posts.push(post)
      if (!(choice & 1)) return tourOf(this.instance, this.kind, posts)
      node = this.graph.child(node, network.taskOf(post))
      from = network.siteOf(post)
    }
  }

  private collect(node: number, from: number, need: number, posts: number[], found: Tour[], most: number): void {
    const { network } = this.instance
    if (this.visit(node, from, need) === -Infinity) return
    const first = this.options
    this.scan(node, from, need, true)
    for (let at = first, end = this.options; at < end && found.length <= most; at++) {
      const post = this.optionPost[at]
      this.ranOut ||= this.spent()
      if (this.ranOut) break
      if (post < 0) {
        const tour = tourOf(this.instance, this.kind, [...posts, ~post])
        if (tour && tour.cost <= this.instance.budget) found.push(tour)
      } else {
        const child = this.graph.child(node, network.taskOf(post))
        this.collect(child, network.siteOf(post), need - this.optionProfit[at], [...posts, post], found, most)
      }
    }
    this.options = first
  }
}

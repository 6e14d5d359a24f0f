import type { Instance } from '../instance/instance'
import { ANY, type Kind } from '../instance/kinds'
import { UNSCHOOLED, type Schooling } from '../instance/trainer'
import type { Goal, RowPrices } from './goal'
import { SiteBounds } from './site-bounds'

export const MOST_NODES = 1 << 18

/** Up to here, building every node costs less than working out which to leave out. */
const FEW_TASKS = 4

/**
 * One kind's sequences of tasks, with the sites left open. A node is a stage, the posts held before it and the
 * schooling; its edges, at node × tasks + task, are the tasks. Every node and edge has a true bound on the profit
 * from there on, which lets the search over sites skip nearly everything.
 */
export class TaskGraph {
  /** By node. */
  readonly stage: Uint8Array
  readonly ceiling: Float64Array
  /** By edge: the training time, its profit, the bound through the edge, and the bound on what follows it. */
  readonly days: Float64Array
  readonly profit: Float64Array
  readonly edgeCeiling: Float64Array
  readonly onward: Float64Array
  /** By edge: the node that it leads to, or −1 while that is not built. */
  readonly target: Int32Array
  gainWeight = 0
  keepWeight = 0
  nodes = 0

  private readonly held: Uint8Array
  private readonly schooling: Int32Array
  private readonly key: Int32Array
  private readonly nodeAt: Int32Array
  private readonly goCeiling: Float64Array
  private readonly utility: Float64Array
  private readonly sites: SiteBounds
  private costWeight = 0
  private costCap = 0
  private nodeCap = 0
  private postsThatTeach = 0
  private kind: Kind

  constructor(private readonly instance: Instance) {
    const { stages, tasks } = instance.network
    const keys = (stages * stages) << tasks
    const nodes = Math.min(MOST_NODES, keys)
    this.stage = new Uint8Array(nodes)
    this.ceiling = new Float64Array(nodes)
    this.held = new Uint8Array(nodes)
    this.schooling = new Int32Array(nodes)
    this.key = new Int32Array(nodes)
    const byEdge = (): Float64Array => new Float64Array(nodes * tasks)
    this.days = byEdge()
    this.profit = byEdge()
    this.edgeCeiling = byEdge()
    this.onward = byEdge()
    this.goCeiling = byEdge()
    this.utility = byEdge()
    this.target = new Int32Array(this.days.length)
    this.nodeAt = new Int32Array(keys)
    this.sites = new SiteBounds(instance.network)
    this.kind = instance.kinds[0]
  }

  setPrices(goal: Goal, prices: RowPrices): void {
    const worthWeight = 1 - prices[goal.rows.floor]
    this.gainWeight = worthWeight * goal.gain
    this.keepWeight = worthWeight * goal.keep
    this.costWeight = goal.cost + prices[goal.rows.budget]
    this.sites.setPrices(prices, this.gainWeight)
  }

  /** Past `nodeCap` nodes, bounds get coarser instead. No single course may cost more than `costCap`. */
  reset(kind: Kind, costCap: number, nodeCap: number): void {
    this.kind = kind
    this.costCap = costCap
    this.nodeCap = nodeCap
    this.postsThatTeach = this.instance.trainer.postsThatTeach(kind)
    this.nodes = 0
  }

  start(stage: number): number {
    return this.node(stage, 0, UNSCHOOLED)
  }

  child(node: number, task: number): number {
    const edge = node * this.instance.network.tasks + task
    if (this.target[edge] >= 0) return this.target[edge]
    const schooling = this.instance.trainer.after(this.schooling[node], task)
    const learnsMore = (this.kind.tasks & ~schooling) !== 0
    const held = learnsMore ? Math.min(this.held[node] + 1, this.postsThatTeach) : 1
    return (this.target[edge] = this.node(this.stage[node] + 1, held, schooling))
  }

  private node(stage: number, held: number, schooling: Schooling): number {
    const { stages, tasks } = this.instance.network
    const key = ((stage * stages + held) << tasks) | schooling
    const seen = this.nodeAt[key]
    if (seen < this.nodes && this.key[seen] === key) return seen
    const node = this.nodes++
    this.nodeAt[key] = node
    this.key[node] = key
    this.stage[node] = stage
    this.held[node] = held
    this.schooling[node] = schooling
    const best = this.addEdges(node, stage, held, schooling)
    const goesOn = this.kind.redispatch && (this.kind.stages & (2 << stage)) !== 0
    this.ceiling[node] = goesOn ? this.lookAhead(node, stage, best) : best
    return node
  }

  /** Returns the bound for a tour that ends in this stage. */
  private addEdges(node: number, stage: number, held: number, schooling: Schooling): number {
    const { kind, sites } = this
    const { network, trainer } = this.instance
    const { duty } = kind
    const slowness = trainer.slowness(kind, held)
    const allowed = duty && duty.task[stage] !== ANY ? kind.tasks & (1 << duty.task[stage]) : kind.tasks
    const mayStop = !duty || stage >= duty.last
    const issued = this.keepWeight > 0 ? kind.issued?.[stage] : undefined
    let best = -Infinity
    for (let task = 0, edge = node * network.tasks; task < network.tasks; task++, edge++) {
      this.edgeCeiling[edge] = this.goCeiling[edge] = this.onward[edge] = -Infinity
      this.target[edge] = -1
      if (!(kind.tasks & (1 << task))) continue
      trainer.train(kind, schooling, task)
      this.utility[edge] = trainer.utility
      const days = trainer.days * slowness
      const cost = trainer.cost * slowness
      if (!(allowed & (1 << task)) || days >= network.days || cost > this.costCap) continue
      const gain = trainer.utility * network.utilityRate[stage] - network.utilityOffset[stage]
      const profit = this.gainWeight * gain - this.costWeight * cost
      const line = sites.lineFor(held > 0, days)
      const entry = sites.entry(line, stage, task)
      let stop = sites.stop[entry]
      let go = sites.go[entry]
      if (duty && duty.site[stage] !== ANY) {
        const there = sites.atSite(line, duty.site[stage], task)
        stop = there > -Infinity ? there : -Infinity
        go = Math.min(go, stop)
      }
      if (issued && network.taskOf(issued.post) === task) {
        const there = sites.atSite(line, network.siteOf(issued.post), task)
        if (there + this.keepWeight > stop) stop = there + this.keepWeight
        if (there > -Infinity) go = Math.max(go, Math.min(go, there) + this.keepWeight)
      }
      this.days[edge] = days
      this.profit[edge] = profit
      this.goCeiling[edge] = profit + go
      if (!mayStop) continue
      this.edgeCeiling[edge] = profit + stop
      if (profit + stop > best) best = profit + stop
    }
    return best
  }

  private lookAhead(node: number, stage: number, best: number): number {
    const { tasks } = this.instance.network
    const first = node * tasks
    const coarse = tasks > FEW_TASKS ? this.coarseCeiling(node, stage + 1) : Infinity
    let likeliest = 0
    for (let task = 1; task < tasks; task++) {
      if (this.goCeiling[first + task] > this.goCeiling[first + likeliest]) likeliest = task
    }
    for (let turn = 0; turn < tasks; turn++) {
      const task = turn === 0 ? likeliest : turn === likeliest ? 0 : turn
      const go = this.goCeiling[first + task]
      if (go === -Infinity) continue
      const explore = coarse === Infinity || (go + coarse > best && this.nodes < this.nodeCap)
      const onward = explore ? Math.min(coarse, this.ceiling[this.child(node, task)]) : coarse
      this.onward[first + task] = onward
      if (go + onward > this.edgeCeiling[first + task]) this.edgeCeiling[first + task] = go + onward
      if (go + onward > best) best = go + onward
    }
    return best
  }

  /** Holds for all that can follow the node: later training takes no time, costs nothing and teaches no more. */
  private coarseCeiling(node: number, from: number): number {
    const { kind, sites } = this
    const { network } = this.instance
    const line = sites.lineFor(true, 0)
    let onward = -Infinity
    for (let stage = network.stages - 1; stage >= from; stage--) {
      let best = -Infinity
      for (let task = 0; task < network.tasks && kind.stages & (1 << stage); task++) {
        if (!(kind.tasks & (1 << task))) continue
        const gain = this.utility[node * network.tasks + task] * network.utilityRate[stage]
        const entry = sites.entry(line, stage, task)
        const profit = this.gainWeight * gain + Math.max(sites.stop[entry], sites.go[entry] + onward)
        if (profit > best) best = profit
      }
      onward = best + (kind.issued?.[stage] ? this.keepWeight : 0)
    }
    return onward
  }
}

import { DualSimplex, type Mark, type Status } from './dual-simplex'
import type { Programme } from './programme'
import { follow, Splitter, type Split, type Way } from './splits'
import { StandardForm } from './standard-form'

/** The inverse of the basis takes 8 bytes for each pair of rows. */
export const MOST_ROWS = 5000
/** Of the tolerance. A plan that is only this much better may still be the one that meets the bound. */
export const LEAST_STEP = 0.1
/** Dead ends after which the search goes back to the most promising node. */
const PLUNGE_LEAVES = 20
const PLUNGES_PER_REFRESH = 20
/** Splits are tried both ways until their cost has been seen so often. */
const RELIABLE = 1
const MOST_TRIALS = 4

interface Node {
  parent: Node | undefined
  split: Split
  way: Way
  bound: number
}

/** What each split has cost the bound so far, for each unit of distance. */
class Experience {
  private readonly loss: Float64Array
  private readonly seen: Int32Array

  constructor(keys: number) {
    this.loss = new Float64Array(2 * keys)
    this.seen = new Int32Array(2 * keys)
  }

  record({ distance, key }: Split, way: Way, loss: number): void {
    this.loss[2 * key + way] += Math.max(0, loss) / Math.max(0.01, way ? 1 - distance : distance)
    this.seen[2 * key + way]++
  }

  knows({ key }: Split): boolean {
    return Math.min(this.seen[2 * key], this.seen[2 * key + 1]) >= RELIABLE
  }

  expected({ distance, key }: Split, way: Way): number {
    return ((way ? 1 - distance : distance) * this.loss[2 * key + way]) / Math.max(1, this.seen[2 * key + way])
  }
}

const promise = ({ distance, spread }: Split): number => (spread + 1e-3) * Math.min(distance, 1 - distance)

/** Branch and bound: depth first from the most promising open node, a few dead ends at a time. */
export class Branching {
  private readonly simplex: DualSimplex
  private readonly splitter: Splitter
  private readonly experience: Experience
  private readonly marks: Mark[] = []
  private open: Node[] = []
  /** The best bound of the nodes that are closed. */
  private closed = -Infinity
  private plunges = 0
  private leaves = 0
  private mostWork = 0
  private proving = false

  constructor(private readonly programme: Programme) {
    this.simplex = new DualSimplex(new StandardForm(programme), programme.contest.clock)
    this.splitter = new Splitter(programme, this.simplex)
    this.experience = new Experience(this.simplex.form.variables)
  }

  /** After `run`: more work would prove no more. */
  get exhausted(): boolean {
    return !this.stopped
  }

  private get cutoff(): number {
    const { contest } = this.programme
    return contest.value + LEAST_STEP * contest.tolerance
  }

  /** Nodes with no more than this need not be opened, provided that the programme holds every plan that matters. */
  private get enough(): number {
    return this.proving ? this.programme.contest.sufficientBound : this.cutoff
  }

  /** The first way down is taken without trials, to have a plan soon. */
  private get diving(): boolean {
    return this.leaves === 0 && this.plunges === 0
  }

  private get stopped(): boolean {
    return this.simplex.work > this.mostWork || this.programme.contest.over
  }

  /** Offers the plans that it finds to the contest, and returns a bound on all plans of the programme. */
  run(mostWork: number, proving = false): number {
    const { simplex } = this
    this.proving = proving
    this.mostWork = mostWork
    let status: Status = 'stuck'
    for (let tries = 0; status === 'stuck' && tries < simplex.form.rows && !this.stopped; tries++) {
      status = simplex.solve(this.cutoff, 100)
    }
    if (status !== 'optimal') return Math.max(simplex.bound, this.cutoff)
    simplex.refresh()
    let root = simplex.mark()
    this.explore(undefined, 0)
    while (this.open.length > 0 && !this.stopped) {
      const node = this.takeBest()
      if (node.bound <= this.enough) {
        this.open.push(node)
        break
      }
      simplex.undo(root)
      if (++this.plunges % PLUNGES_PER_REFRESH === 0) simplex.refresh()
      simplex.fixByReducedCost(this.cutoff)
      root = simplex.mark(root)
      this.leaves = 0
      let possible = true
      for (let step: Node | undefined = node; step && possible; step = step.parent) {
        possible = follow(simplex, step.split, step.way)
      }
      if (possible && this.settle(node.bound)) this.explore(node, 0)
    }
    return this.open.reduce((most, { bound }) => Math.max(most, bound), Math.max(this.closed, this.cutoff))
  }

  private takeBest(): Node {
    const { open } = this
    let best = 0
    for (let at = 1; at < open.length; at++) if (open[at].bound > open[best].bound) best = at
    this.simplex.work += open.length
    const node = open[best]
    open[best] = open[open.length - 1]
    open.pop()
    return node
  }

  /** Solves a node. Returns whether it may still hold a better plan. */
  private settle(inherited: number): boolean {
    const { simplex } = this
    const status = simplex.solve(this.cutoff, 1000 + simplex.form.rows)
    if (status === 'stuck') this.closed = Math.max(this.closed, Math.min(inherited, simplex.bound))
    if (status !== 'optimal') this.leaves++
    return status === 'optimal'
  }

  /** The simplex holds the node's solution. */
  private explore(parent: Node | undefined, depth: number): void {
    const { simplex } = this
    const { bound } = simplex
    const splits = this.splitter.splits()
    if (splits.length === 0) {
      this.programme.offer(this.programme.cost.map((_, column) => simplex.valueOf(column)))
      this.closed = Math.max(this.closed, bound)
      this.leaves++
      return
    }
    simplex.fixByReducedCost(this.cutoff)
    const mark = (this.marks[depth] = simplex.mark(this.marks[depth]))
    const split = this.choose(splits, mark, bound)
    const ways: Way[] = split.distance < 0.5 ? [0, 1] : [1, 0]
    for (const way of ways) {
      if (bound <= this.cutoff) return
      const node: Node = { parent, split, way, bound }
      const needless = way !== ways[0] && bound <= this.enough
      if (needless || this.leaves >= PLUNGE_LEAVES || this.stopped || depth > 2000) {
        this.open.push(node)
        continue
      }
      if (way !== ways[0]) simplex.undo(mark)
      if (!follow(simplex, split, way)) continue
      const promising = this.settle(bound)
      this.experience.record(split, way, bound - Math.max(this.cutoff, simplex.bound))
      if (promising) this.explore(node, depth + 1)
    }
  }

  private choose(splits: Split[], mark: Mark, bound: number): Split {
    const { experience, simplex } = this
    splits.sort((a, b) => promise(b) - promise(a))
    let trials = 0
    if (this.diving) return splits[0]
    let [best, most] = [splits[0], 0]
    for (const split of splits) {
      if (!experience.knows(split) && trials++ < MOST_TRIALS) {
        for (const way of [0, 1] as const) {
          if (follow(simplex, split, way)) simplex.solve(this.cutoff, 20)
          experience.record(split, way, bound - Math.max(this.cutoff, simplex.bound))
          simplex.undo(mark)
        }
      }
      const least = 1e-4 * (bound - this.cutoff)
      const score = (least + experience.expected(split, 0)) * (least + experience.expected(split, 1))
      if (score > most) [best, most] = [split, score]
    }
    return best
  }
}

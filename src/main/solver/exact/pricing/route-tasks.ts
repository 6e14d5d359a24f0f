import type { Learner } from './courses'
import { TIE, type Query } from './query'
import { COLUMNS, Transport } from './transport'

/** Steps that one route may take, for each unit of effort. */
const STEPS_PER_EFFORT = 16
/** Puts the transportation problem's choice first among equals. */
const PREFERENCE = 1e-9

const transport = new Transport()

/** A member at one point of the crew's route. */
export interface Label {
  learner: Learner
  /** The best profit before this point and after it. `tolledAfter` has the tolls taken off. */
  before: number
  after: number
  tolledAfter: number
  /** What they may do in the next move. */
  choices: Choice[]
}

export interface Choice {
  /** NONE for a spare, and for a member who stays behind. */
  task: number
  profit: number
  /** The part of the profit that comes from fitness and kept assignments. */
  worth: number
  cost: number
  /** Each leg needs one such choice: a post, and where the leg says so, one whose course takes the whole wait. */
  justifies: boolean
  to: Label
  rank: number
}

/** One move of the route, at a fixed departure. */
export interface Leg {
  site: number
  /** By task: how many of the crew the site can take. */
  room: number[]
  /** By member: their labels before the move. */
  labels: Label[][]
  needsSlowest: boolean
}

interface Reached {
  worth: number
  cost: number
}

/**
 * Gives the members their tasks along a fixed route. Only the room at each site ties them together, and a toll on each full
 * post takes that into the bound. A depth-first search, member by member, then finds the best tasks or lists all good ones.
 */
export class RouteTasks {
  /** No tasks on this route have more profit. */
  readonly bound: number
  steps = 0

  private readonly members: number
  /** By leg, then by task. */
  private readonly tolls: number[][] = []
  private readonly left: number[][]
  /** By leg, then by task: what one more person adds to the number that stands for the counts of all posts. */
  private digits: number[][] | undefined
  private readonly filled: number[]
  /** By member: the best profit of all from this one on, without and with tolls. */
  private readonly rest: number[]
  private readonly tolledRest: number[]
  private readonly reached = new Map<number, Reached[]>()
  private readonly moves: number[]
  private most = 0
  private listing = false

  constructor(
    private readonly query: Query,
    private readonly legs: readonly Leg[]
  ) {
    const members = (this.members = legs[0].labels.length)
    this.left = legs.map(({ room }) => [...room])
    this.filled = legs.map(() => 0)
    this.moves = new Array<number>(legs.length * (members + 1)).fill(0)
    let tollsOnRoom = 0
    for (let leg = legs.length - 1; leg >= 0; leg--) tollsOnRoom += this.setTolls(leg)
    this.rest = new Array<number>(members + 1).fill(0)
    this.tolledRest = new Array<number>(members + 1).fill(tollsOnRoom)
    for (let member = members - 1; member >= 0; member--) {
      const [start] = legs[0].labels[member]
      this.rest[member] = this.rest[member + 1] + start.after
      this.tolledRest[member] = this.tolledRest[member + 1] + start.tolledAfter
    }
    this.bound = Math.min(this.rest[0], this.tolledRest[0])
  }

  /** With `most`, lists the tours above the need until there are more than that. Otherwise finds the best. */
  search(most?: number): void {
    const { legs, members, query } = this
    if (!(this.bound > query.need + TIE)) return
    this.listing = most !== undefined
    this.most = most ?? Infinity
    let digit = members + 1
    const digits = legs.map(({ room }) => room.map((people) => (digit *= people + 1) / (people + 1)))
    if (digit <= Number.MAX_SAFE_INTEGER && !legs.some((leg) => leg.needsSlowest)) this.digits = digits
    legs.forEach(({ labels, site }, leg) => {
      this.moves[leg * (members + 1)] = site
      for (const own of labels) for (const { choices } of own) choices.sort((a, b) => b.rank - a.rank)
    })
    this.next(0, 0, 0, 0, 0, 0)
    if (this.steps > STEPS_PER_EFFORT * query.effort) query.unexplored = Math.max(query.unexplored, this.bound)
  }

  /** Sets the leg's tolls and its labels' profits afterwards. Returns the tolls on all its room. */
  private setTolls(leg: number): number {
    const { labels, room } = this.legs[leg]
    const spare = room.length
    const isSolved = room.some((people) => people > 0 && people < labels.length) && this.transport(leg)
    const tolls = (this.tolls[leg] = Array.from({ length: spare + 1 }, (_, at) => (isSolved ? transport.price[at] : 0)))
    labels.forEach((own, member) => {
      for (const label of own) {
        label.after = label.tolledAfter = -Infinity
        for (const choice of label.choices) {
          const column = choice.task < 0 ? spare : choice.task
          const tolled = choice.profit - tolls[column] + choice.to.tolledAfter
          choice.rank = tolled + (isSolved && transport.taken[member] === column ? PREFERENCE : 0)
          label.after = Math.max(label.after, choice.profit + choice.to.after)
          label.tolledAfter = Math.max(label.tolledAfter, tolled)
        }
      }
    })
    return room.reduce((sum, people, task) => sum + people * tolls[task], 0)
  }

  /** Solves the leg's own transportation problem, if every member finds room in it. */
  private transport(leg: number): boolean {
    const { labels, room } = this.legs[leg]
    const { value } = transport
    transport.room.set(room)
    transport.room[room.length] = labels.length + 1
    value.fill(-Infinity, 0, labels.length * COLUMNS)
    labels.forEach((own, member) => {
      for (const { before, choices } of own) {
        for (const { profit, task, to } of choices) {
          const at = member * COLUMNS + (task < 0 ? room.length : task)
          value[at] = Math.max(value[at], before + profit + to.tolledAfter)
        }
      }
    })
    return transport.solve(labels.length, room.length + 1) > -Infinity
  }

  private next(member: number, profit: number, tolled: number, worth: number, cost: number, counts: number): void {
    const { query } = this
    const isLast = member === this.members
    if (isLast && this.filled.includes(0)) return
    // Members who have filled the same posts leave the same choices to the rest, so only undominated ways go on.
    const now: Reached = this.listing
      ? { worth, cost: query.usage.objective.weighsCost ? cost : 0 }
      : { worth: profit, cost: 0 }
    const earlier = this.digits ? this.reached.get(counts + member) : undefined
    if (earlier?.some((other) => other.worth >= now.worth - TIE && other.cost <= now.cost + TIE)) return
    if (earlier) earlier.push(now)
    else if (this.digits) this.reached.set(counts + member, [now])
    if (!isLast) return this.choose(member, 0, this.legs[0].labels[member][0], profit, tolled, worth, cost, counts)
    if (!this.listing) query.need = profit
    query.found.push([...this.moves])
  }

  private choose(
    member: number,
    leg: number,
    { choices }: Label,
    profit: number,
    tolled: number,
    worth: number,
    cost: number,
    counts: number
  ): void {
    const { query } = this
    const left = this.left[leg]
    for (const choice of choices) {
      if (this.steps > STEPS_PER_EFFORT * query.effort || query.found.length > this.most) return
      const { task, to } = choice
      const withIt = profit + choice.profit
      const tolledWithIt = tolled + choice.profit - (task < 0 ? 0 : this.tolls[leg][task])
      const most = Math.min(
        withIt + to.after + this.rest[member + 1],
        tolledWithIt + to.tolledAfter + this.tolledRest[member + 1]
      )
      if (!(most > query.need + TIE) || (task >= 0 && left[task] === 0) || cost + choice.cost > query.costCap) continue
      this.steps++
      this.moves[leg * (this.members + 1) + 1 + member] = task
      const more = task < 0 ? counts : counts + (this.digits?.[leg][task] ?? 0)
      this.take(leg, choice, 1)
      if (leg + 1 === this.legs.length)
        this.next(member + 1, withIt, tolledWithIt, worth + choice.worth, cost + choice.cost, more)
      else this.choose(member, leg + 1, to, withIt, tolledWithIt, worth + choice.worth, cost + choice.cost, more)
      this.take(leg, choice, -1)
    }
  }

  private take(leg: number, { justifies, task }: Choice, count: number): void {
    if (task < 0) return
    this.left[leg][task] -= count
    if (justifies) this.filled[leg] += count
  }
}

import { afterCrewMove, isCrew, moverOf, moversOf, startOfCrew, type CrewState, type Mover } from '@shared/model/crews'
import { assignmentOf, follow, type Stop } from '@shared/model/follow'
import { bareAssignment, type Assignment } from '@shared/model/plan'
import { NONE, siteOfPost, taskOfPost } from '@shared/model/posts'
import type { Problem } from '@shared/model/problem'
import type { Move, ScoredMove } from '@shared/model/move'
import { afterPost, originFor, siteAfter, startOfTour, type TourState } from '@shared/model/tour'
import { groupBy, known, sumOf } from '@shared/records'
import { Room } from './room'
import type { TourTree } from './tour-tree'

export interface Standing {
  shortfall: number
  gain: number
  cost: number
}

/** Rule 9 comes before fitness, and of equally fit plans the cheaper is better. */
export function isBetter(one: Standing, other: Standing): boolean {
  if (one.shortfall !== other.shortfall) return one.shortfall < other.shortfall
  return Math.abs(one.gain - other.gain) > 1e-12 * one.gain ? one.gain > other.gain : one.cost < other.cost
}

/** One member's part in a crew's move. */
export interface MemberMove extends Move {
  post: number
  gain: number
  cost: number
}

type State = TourState | CrewState

function stateAfter(problem: Problem, mover: Mover, moves: readonly ScoredMove[]): State {
  const stops = moves.map(({ rescuer, site, task }): Stop => ({
    rescuer: known(problem.rescuers, rescuer),
    site: known(problem.sites, site),
    task: task === null ? null : known(problem.tasks, task)
  }))
  const last = stops.length ? follow(problem, mover, stops).at(-1) : undefined
  if (!isCrew(mover)) return last ? afterPost(last.state, last.site, last.task) : startOfTour(problem, mover)
  return last?.crew ? afterCrewMove(last.crew.state, last.crew.legs) : startOfCrew(problem, mover)
}

/** What all plans that grow from one start have in common. */
interface Start {
  moves: readonly ScoredMove[]
  /** For each person or crew. */
  states: readonly State[]
  nodes: Int32Array
}

/** A plan that grows one move at a time, each the start of a tour or its next stop. */
export class PartialPlan implements Standing {
  readonly problem: Problem
  readonly room: Room
  gain = 0
  cost = 0
  /** For each person or crew: the node at which their tour ends so far. A crew has NONE, as do people past a full tree. */
  readonly nodes: Int32Array
  /** For each person who travels alone: the site of the last post that they have taken since the start, or NONE. */
  readonly lastSite: Int32Array
  /** For those with no node, once they have moved. */
  private states = new Map<number, State>()
  /** A person and their post, for each move of someone who travels alone. */
  private readonly log: Int32Array
  private logged = 0
  private crewMoves: Move[] = []

  private constructor(
    readonly tree: TourTree,
    private readonly start: Start,
    room: Room
  ) {
    this.problem = tree.problem
    this.room = room
    this.nodes = start.nodes.slice()
    this.lastSite = new Int32Array(start.nodes.length).fill(NONE)
    this.log = new Int32Array(2 * start.nodes.length * tree.problem.periods.length)
    this.gain = sumOf(start.moves, ({ gain }) => gain)
    this.cost = sumOf(start.moves, ({ cost }) => cost)
  }

  /** `moves` keep every rule but 8, 9 and 10. */
  static of(tree: TourTree, moves: readonly ScoredMove[] = []): PartialPlan {
    const { problem } = tree
    const begun = groupBy(moves, ({ rescuer }) => moverOf(problem, known(problem.rescuers, rescuer)))
    const states = moversOf(problem).map((mover) => stateAfter(problem, mover, begun.get(mover) ?? []))
    const nodes = Int32Array.from(states, (state) => ('crew' in state ? NONE : tree.add(state)))
    return new PartialPlan(tree, { moves, states, nodes }, new Room(problem, moves))
  }

  get shortfall(): number {
    return this.room.shortfall
  }

  /** Another plan at the same start. */
  sibling(): PartialPlan {
    return new PartialPlan(this.tree, this.start, new Room(this.problem, this.start.moves))
  }

  /** Copies a sibling. */
  resetTo(other: PartialPlan): void {
    this.room.resetTo(other.room)
    this.nodes.set(other.nodes)
    this.lastSite.set(other.lastSite)
    if (other.logged > 0) this.log.set(other.log.subarray(0, other.logged))
    if (this.states.size + other.states.size > 0) this.states = new Map(other.states)
    this.crewMoves = other.crewMoves.slice()
    this.logged = other.logged
    this.gain = other.gain
    this.cost = other.cost
  }

  stateOf(mover: number): State {
    if (this.nodes[mover] !== NONE) return this.tree.stateOf(this.nodes[mover])
    return this.states.get(mover) ?? this.start.states[mover]
  }

  /** Takes one of the choices that the tree last listed. */
  takeChoice(person: number, choice: number): void {
    const { tree } = this
    const post = tree.posts[choice]
    this.nodes[person] = tree.next[choice] === NONE ? this.grow(person, choice) : tree.next[choice]
    this.lastSite[person] = this.room.siteOf[post]
    this.room.take(post, tree.from, tree.costs[choice])
    this.gain += tree.gains[choice]
    this.cost += tree.costs[choice]
    this.log[this.logged++] = person
    this.log[this.logged++] = post
  }

  private grow(person: number, choice: number): number {
    const { problem, tree } = this
    const post = tree.posts[choice]
    const state = afterPost(this.stateOf(person) as TourState, siteOfPost(problem, post), taskOfPost(problem, post))
    tree.next[choice] = tree.add(state)
    if (tree.next[choice] === NONE) this.states.set(person, state)
    return tree.next[choice]
  }

  takeCrewMove(mover: number, crew: CrewState, from: number, moves: readonly MemberMove[]): void {
    for (const { post, gain, cost } of moves) {
      this.room.take(post, from, cost)
      this.gain += gain
      this.cost += cost
    }
    this.crewMoves.push(...moves)
    this.states.set(mover, afterCrewMove(crew, moves))
  }

  assignments(): Assignment[] {
    const { log, problem, start } = this
    const states = [...start.states] as TourState[]
    const assignments = [...start.moves.map(bareAssignment), ...this.crewMoves.map(assignmentOf)]
    for (let at = 0; at < this.logged; at += 2) {
      const state = states[log[at]]
      const [site, task] = [siteOfPost(problem, log[at + 1]), taskOfPost(problem, log[at + 1])]
      assignments.push(assignmentOf({ state, origin: originFor(state, site.scenarioIndex), site, task }))
      states[log[at]] = { ...state, scenarioIndex: site.scenarioIndex, site: siteAfter(state, site) }
    }
    return assignments
  }
}

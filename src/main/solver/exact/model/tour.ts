import { membersOf, restingAsOne } from '@shared/model/crews'
import { reliefGain, utilityGain } from '@shared/model/gain'
import type { Assignment } from '@shared/model/plan'
import { NONE, postIndex } from '@shared/model/posts'
import { travelHours, type ProblemSite } from '@shared/model/problem'
import { delayOf, inTime, readyAt } from '@shared/model/timing'
import { afterPost, mayServeIn, siteAfter, siteLeftFor, trainingTotals } from '@shared/model/tour'
import type { TourState, Whereabouts } from '@shared/model/tour'
import { groupBy, known } from '@shared/records'
import { matches, tasksIn, type Block } from './blocks'
import type { Instance } from './instance'
import type { Objective } from './objective'
import { crewTasksOf, firstOf, outsetOf } from './outset'

/** The task of a crew member who does not make a move. That of a spare is NONE. */
const STAYS = -2

/** A column: all that one mover does in a plan. */
export interface Tour {
  /** For each move in turn: its site, and then the task of each member. */
  moves: readonly number[]
  /** A row appears once for each person that the tour adds to it. */
  rows: readonly number[]
  gain: number
  cost: number
  spares: number
  /** How many assignments it holds of the previous plan's, and of the pinned and settled ones. */
  kept: number
  required: number
}

/** One tour for each mover. */
export type Tours = Tour[]

export const IDLE: Tour = { moves: [], rows: [], gain: 0, cost: 0, spares: 0, kept: 0, required: 0 }

/** Builds a tour move by move with the model's evaluator, and knows where everybody then is. */
export class TourBuilder implements Whereabouts {
  scenarioIndex: number
  site: ProblemSite | undefined
  /** By member. */
  states: TourState[]
  tour = IDLE

  constructor(
    private readonly instance: Instance,
    private readonly block: Block
  ) {
    this.scenarioIndex = block.start.scenarioIndex
    this.site = block.start.site
    this.states = block.members.map(({ start }) => start)
  }

  /** Another builder at the same point. */
  fork(): TourBuilder {
    const fork = new TourBuilder(this.instance, this.block)
    fork.scenarioIndex = this.scenarioIndex
    fork.site = this.site
    fork.states = [...this.states]
    fork.tour = this.tour
    return fork
  }

  /** Makes the moves of a tour. Returns false at the first that breaks a rule. */
  follow(moves: readonly number[]): boolean {
    const stride = this.states.length + 1
    for (let at = 0; at < moves.length; at += stride) if (!this.add(moves.slice(at, at + stride))) return false
    return true
  }

  /** Makes one move, or returns false if it breaks a rule. A member who may not take their task goes as a spare. */
  add(move: number[]): boolean {
    const { block, instance, states } = this
    const { problem } = instance
    const site = problem.siteList[move[0]]
    const scenario = site.scenarioIndex
    const from = siteLeftFor(this, scenario)
    const travel = travelHours(from?.id ?? block.base, site)
    if (travel === undefined || !mayServeIn(problem, this, scenario)) return false

    const outset = outsetOf(problem, block, states, from, site)
    if (!outset) return false

    let { gain, cost, spares, kept, required } = this.tour
    const crewTasks = crewTasksOf(problem, block, scenario, outset.going)
    const together = crewTasks ? move.find((task, at) => at > 0 && task >= 0 && crewTasks & (1 << task)) : undefined
    let longest = together === undefined ? -1 : 0
    for (let at = 0; at < states.length; at++) {
      if (!(outset.going & (1 << at))) move[at + 1] = STAYS
      else if (together !== undefined) move[at + 1] = together
      else if (move[at + 1] < 0 || !(tasksIn(block.members[at], scenario) & (1 << move[at + 1]))) move[at + 1] = NONE
      if (move[at + 1] < 0 || together !== undefined) continue
      const training = trainingTotals(problem, states[at], problem.taskList[move[at + 1]])
      longest = Math.max(longest, training.trainingHours)
      gain += utilityGain(problem, scenario, training.utility) / instance.fitnessUnit
      cost += training.cost / instance.costUnit
    }
    const delay = delayOf(site, readyAt(problem, outset.earliest, longest), travel)
    if (longest < 0 || !inTime(problem, site, delay, outset.stay)) return false

    const rows: number[] = []
    if (!block.crew && this.tour === IDLE) rows.push(...instance.rows.ofSending)
    if (!block.crew && longest > 0) rows.push(...instance.rows.ofCourse[move[1]])
    for (let at = 0; at < states.length; at++) {
      if (move[at + 1] === STAYS) continue
      const task = move[at + 1] === NONE ? null : problem.taskList[move[at + 1]]
      if (!task) spares++
      else if (together === undefined || at === firstOf(outset.going)) {
        gain += reliefGain(problem, site, task, delay, outset.stay) / instance.fitnessUnit
        for (const row of instance.rows.ofPost[postIndex(problem, site, task)]) rows.push(row)
      }
      if (from) for (const row of instance.rows.ofLeaving[from.index]) rows.push(row)
      const member = block.members[at]
      if (matches(member.issued[scenario], site.index, move[at + 1], from?.index ?? NONE)) kept++
      if (matches(member.required[scenario], site.index, move[at + 1], from?.index ?? NONE)) required++
      states[at] = afterPost(states[at], site, task)
    }
    this.scenarioIndex = scenario
    this.site = siteAfter(states[0], site)
    if (block.crew) this.states = restingAsOne(states)
    this.tour = {
      moves: [...this.tour.moves, ...move],
      rows: [...this.tour.rows, ...rows],
      gain,
      cost,
      spares,
      kept,
      required
    }
    return true
  }
}

/** Undefined where the block cannot make this tour, whatever the others do. Its pins are counted, not checked. */
export function tourOf(instance: Instance, block: Block, moves: readonly number[]): Tour | undefined {
  const builder = new TourBuilder(instance, block)
  return builder.follow(moves) ? builder.tour : undefined
}

export function sameTour(a: Tour, b: Tour): boolean {
  return a.moves.length === b.moves.length && a.moves.every((value, at) => value === b.moves[at])
}

/** Leaves out each tour that uses the same rows as another, for no more worth and no less cost. */
export function undominated(objective: Objective, tours: Tour[]): Tour[] {
  const costOf = (tour: Tour): number => (objective.weighsCost ? tour.cost : 0)
  const best = tours.sort((a, b) => objective.worth(b) - objective.worth(a) || a.cost - b.cost)
  const leastCost = new Map<string, number>()
  return best.filter((tour) => {
    const key = `${tour.spares} ${Int32Array.from(tour.rows).sort().join()}`
    return costOf(tour) < (leastCost.get(key) ?? Infinity) && leastCost.set(key, costOf(tour))
  })
}

/** As much of the block's previous tour as the case still allows. */
export function issuedTour(instance: Instance, block: Block): Tour {
  const builder = new TourBuilder(instance, block)
  instance.problem.periods.forEach((_, scenario) => {
    const issued = block.members.map((member) => member.issued[scenario])
    const site = issued.find(Boolean)?.site
    if (site !== undefined) builder.add([site, ...issued.map((one) => (one?.site === site ? one.task : NONE))])
  })
  return builder.tour
}

/** Of a plan that breaks no rule. */
export function toursOf(instance: Instance, assignments: readonly Assignment[]): Tours {
  const { blockOf, movers, problem } = instance
  const byRescuer = groupBy(assignments, ({ rescuer }) => rescuer)
  return movers.map((mover, at) => {
    const members = membersOf(mover)
    const moves: number[][] = []
    members.forEach(({ id }, member) => {
      for (const { site, task } of byRescuer.get(id) ?? []) {
        const { index, scenarioIndex } = known(problem.sites, site)
        moves[scenarioIndex] ??= [index, ...members.map(() => NONE)]
        if (task !== null) moves[scenarioIndex][member + 1] = known(problem.tasks, task).index
      }
    })
    return tourOf(instance, blockOf[at], moves.flat()) ?? IDLE
  })
}

export function assignmentsOf({ blockOf, movers, problem }: Instance, tours: Tours): Assignment[] {
  const assignments: Assignment[] = []
  tours.forEach(({ moves }, mover) => {
    const members = membersOf(movers[mover])
    let last = blockOf[mover].start
    for (let at = 0; at < moves.length; at += members.length + 1) {
      const site = problem.siteList[moves[at]]
      const origin = siteLeftFor(last, site.scenarioIndex)?.id ?? blockOf[mover].base
      members.forEach(({ id }, member) => {
        const index = moves[at + 1 + member]
        const task = index < 0 ? null : problem.taskList[index].id
        if (index !== STAYS) assignments.push({ rescuer: id, scenario: site.scenario.id, origin, site: site.id, task })
      })
      last = { scenarioIndex: site.scenarioIndex, site: siteAfter(blockOf[mover].members[0].start, site) }
    }
  })
  return assignments
}

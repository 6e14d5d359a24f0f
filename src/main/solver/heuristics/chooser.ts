import { NONE, siteOfPost } from '@shared/model/posts'
import type { ProblemSite } from '@shared/model/problem'
import { bestCrewMove, TIE, type Charges, type CrewMove } from './crew-chooser'
import type { PartialPlan } from './partial-plan'

/** Finds the best next move for one person or crew in a partial plan, among those that break no rule. */
export interface Chooser {
  plan: PartialPlan
  charges: Charges
  /** Whether there is a move worth more than `floor`. Of equal posts it finds the first in the case's order. */
  find(mover: number, scenario: number, floor: number): boolean
  /** The move that was last found. A crew's value is for each member who goes. */
  found(): { value: number; gain: number; cost: number; site: ProblemSite }
  take(mover: number): void
}

/** Closures and not a class, because the compiler then treats the arrays as constants in the swarm's innermost loop. */
export function chooserFor(plan: PartialPlan): Chooser {
  const { lastSite, nodes, problem, room, tree } = plan
  const { posts, gains, costs } = tree
  const postCharges = new Float64Array(problem.open.length)
  const charges = { posts: postCharges, perCost: 0 }
  const valueOf = (at: number): number => gains[at] - charges.perCost * costs[at] - postCharges[posts[at]]
  let choice = NONE
  let crewMove: CrewMove | undefined

  function bestChoice(floor: number, askLimits: boolean): number {
    const { end } = tree
    let least = floor
    let best = NONE
    for (let at = tree.first; at < end; at++) {
      const value = valueOf(at)
      if (value <= least) continue
      if (value <= least + 2 * TIE && best !== NONE && posts[at] > posts[best]) continue
      if (askLimits && !room.mayFill(posts[at], costs[at])) continue
      least = value - TIE
      best = at
    }
    return best
  }

  function scan(floor: number): boolean {
    if (tree.first === tree.end || !room.mayLeave(tree.from, 1)) return false
    // The best post nearly always fits the shared limits, so only a second scan asks that of every post.
    choice = bestChoice(floor, false)
    if (choice !== NONE && !room.mayFill(posts[choice], costs[choice])) choice = bestChoice(floor, true)
    return choice !== NONE
  }

  function findOutsideTree(mover: number, scenario: number, floor: number): boolean {
    const state = plan.stateOf(mover)
    if (!('crew' in state)) {
      tree.list(state, scenario, room.left)
      return scan(floor)
    }
    choice = NONE
    crewMove = bestCrewMove(plan, state, scenario, charges)
    return crewMove !== undefined && crewMove.value > floor
  }

  return {
    plan,
    charges,
    find(mover, scenario, floor) {
      if (lastSite[mover] !== NONE && room.holdsBack(lastSite[mover], scenario)) return false
      if (nodes[mover] === NONE) return findOutsideTree(mover, scenario, floor)
      tree.listFor(nodes[mover], scenario, room.left)
      return scan(floor)
    },
    found() {
      if (choice === NONE && crewMove) return crewMove
      return {
        value: valueOf(choice),
        gain: gains[choice],
        cost: costs[choice],
        site: siteOfPost(problem, posts[choice])
      }
    },
    take(mover) {
      if (choice === NONE) return crewMove && plan.takeCrewMove(mover, crewMove.crew, crewMove.from, crewMove.moves)
      plan.takeChoice(mover, choice)
      // Later scans then pass over a full post without asking for its room.
      if (room.left[posts[choice]] < 1) postCharges[posts[choice]] = Infinity
    }
  }
}

import type { Highs } from 'highs'
import { withTours } from '../search/columns'
import type { Contest } from '../search/contest'
import { mostProfitable, priceEveryone, type Pricing } from '../search/pricing'
import type { Tour } from '../tours/tour'
import { Balancing } from './balancing'
import { Branching, LEAST_STEP, MOST_ROWS } from './branching'
import { solveWithHighs } from './highs-mip'
import { Programme, type Choices } from './programme'

const FIRST_COLUMNS = 1000
/** HiGHS has 2 GB. */
const MOST_COLUMNS = 400_000
const MOST_HALVINGS = 12
const FIRST_WORK = 1e8
const PROOF_WORK = 1e10

/** All tours within `regret` of their kind's best; undefined if there are more than `most` besides the best. */
function toursWithin(contest: Contest, pricing: Pricing, regret: number, most: number): Choices | undefined {
  const { clock, goal, prices, search } = contest
  const choices: Choices = new Map()
  search.setPrices(goal, prices)
  for (const kind of goal.instance.kinds) {
    const floor = pricing.ceiling[kind.index] - regret
    let tours = search.above(kind, floor, most + 1)
    while (!tours && search.ranOut && search.raiseEffort()) tours = search.above(kind, floor, most + 1)
    if (!tours || clock.late) return undefined
    most -= Math.max(0, tours.length - 1)
    choices.set(kind, tours.length > 0 ? tours : [pricing.best[kind.index]])
  }
  return choices
}

/**
 * Closes the gap that prices leave. A plan falls short of the priced bound by at least the regret of each of its
 * tours, so a better plan uses only tours whose regret is within the gap, and an integer programme over those is a proof.
 * While they are too many, programmes over fewer look for better plans, which narrow the gap.
 */
export function closeGap(highs: Highs, contest: Contest, known: Tour[][], brief: boolean): void {
  const { goal, prices } = contest
  const pricing = priceEveryone(contest, prices, (kind) => mostProfitable(goal, known[kind.index], prices))
  if (!pricing) return
  for (let most = FIRST_COLUMNS, work = FIRST_WORK; most <= MOST_COLUMNS && !contest.over; most *= 3, work *= 3) {
    const needed = pricing.bound - contest.sufficientBound
    const wanted = pricing.bound - contest.value - LEAST_STEP * contest.tolerance
    let regret = wanted
    let choices = toursWithin(contest, pricing, regret, most)
    for (let tries = 0; !choices && tries < MOST_HALVINGS && !contest.over; tries++) {
      regret = regret > needed ? Math.max(needed, regret / 2) : regret / 2
      choices = toursWithin(contest, pricing, regret, most)
    }
    const complete = choices !== undefined && regret >= needed
    if (brief && !complete) return
    if (contest.over) return
    const boundOfRest = choices ? pricing.bound - regret : Infinity
    choices ??= new Map()
    for (const kind of complete ? [] : goal.instance.kinds) {
      const held = kind.members.map((person) => contest.tours[person])
      choices.set(kind, withTours(choices.get(kind) ?? [], [...known[kind.index], ...held]))
    }
    const programme = new Programme(contest, choices, contest.tours, prices)
    if (contest.over) return
    const prove = (bound: number): void => contest.tighten(Math.max(bound, boundOfRest))
    if (!complete) new Balancing(programme, programme.amountsOf(contest.tours)).run(work / 10)
    const branching = programme.rowLower.length <= MOST_ROWS && !contest.over ? new Branching(programme) : undefined
    if (branching) prove(branching.run(work, complete))
    if (contest.over || brief) return
    if (branching && complete && programme.overstepped) {
      programme.keepClearOfBudget()
      new Branching(programme).run(PROOF_WORK)
      return
    }
    if (branching && !(complete && (branching.exhausted || work >= PROOF_WORK))) continue
    prove(solveWithHighs(highs, programme))
    if (complete) return
  }
}

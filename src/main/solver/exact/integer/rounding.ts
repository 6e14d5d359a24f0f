import type { Bids } from '../search/auction'
import { withTours, type Menu } from '../search/columns'
import type { Contest } from '../search/contest'
import type { Master, Relaxed } from '../search/master'
import { mostProfitable, type Pricing } from '../search/pricing'
import { improved, repaired } from '../search/repair'
import { mixed } from '../search/stride'
import type { Goal } from '../tours/goal'
import { Balancing } from './balancing'
import { Branching, MOST_ROWS } from './branching'
import { Programme, type Choices } from './programme'

const FEWEST_KINDS = 150
const BID_KINDS = 2000
const KINDS_PER_ROW = 15
const BID_TOURS = 4
/** For each column. */
const BID_WORK = 5e3
const BALANCING_WORK = 1e4
const ROUNDING_WORK = 5e7
const WORK_PER_ROW = 3e5

/** Those with a fraction, then by turns those who lose least by a change of route and by a change of cost. */
function keenest(goal: Goal, menus: Menu[], { amounts, prices }: Relaxed, count: number): Choices {
  const ranked = (changesCost: boolean): Menu[] => {
    const regretOf = ({ columns, tours }: Menu): number => {
      if (columns.some((column) => Math.abs(amounts[column] - Math.round(amounts[column])) > 1e-6)) return -1
      const best = mostProfitable(goal, tours, prices)
      const others = tours.filter((tour) => tour !== best && Math.abs(tour.cost - best.cost) > 1e-9 === changesCost)
      return others.length ? goal.profit(best, prices) - goal.profit(mostProfitable(goal, others, prices), prices) : 1e9
    }
    const regrets = menus.map((menu) => ({ menu, regret: regretOf(menu) }))
    return regrets.sort((a, b) => a.regret - b.regret).map(({ menu }) => menu)
  }
  const [byRoute, byCost] = [ranked(false), ranked(true)]
  const choices: Choices = new Map()
  for (let at = 0; at < menus.length && choices.size < count - 1; at++) {
    for (const { kind, tours } of [byRoute[at], byCost[at]]) choices.set(kind, tours)
  }
  return choices
}

/** Makes a plan straight from the auction, among the tours that people held in it. That is often enough. */
export function roundBids(contest: Contest, { prices, repertoire, tours }: Bids, { best }: Pricing): void {
  const { active, instance } = contest.goal
  const choices: Choices = new Map()
  for (const kind of mixed(instance.kinds).slice(0, BID_KINDS + KINDS_PER_ROW * active.length)) {
    const known = kind.members.flatMap((person) => repertoire[person].slice(0, BID_TOURS))
    choices.set(kind, withTours([best[kind.index]], known))
  }
  const programme = new Programme(contest, choices, tours, prices)
  new Balancing(programme, programme.amountsOf(tours)).run(BID_WORK * programme.cost.length)
}

/**
 * Makes a plan of the master's solution, which is whole for nearly everybody. Those for whom it is not are branched
 * on, together with those who lose least by making way.
 */
export function round(contest: Contest, master: Master, relaxed: Relaxed, attempt: number): void {
  const { clock, goal, search } = contest
  const { prices } = relaxed
  const tours = master.toursAt(relaxed)
  const all = new Map([...master.menus.values()].map(({ kind, tours }) => [kind, tours]))
  const programme = new Programme(contest, all, tours, prices)
  new Balancing(programme, programme.amountsOf(tours)).run(BALANCING_WORK * programme.cost.length * 2 ** attempt)
  if (contest.over) return
  const count = Math.min((FEWEST_KINDS + 2 * goal.active.length) << attempt, MOST_ROWS - goal.active.length)
  if (count > 0) {
    const choices = keenest(goal, [...master.menus.values()], relaxed, count)
    const work = (ROUNDING_WORK + WORK_PER_ROW * goal.active.length) * 2 ** attempt
    new Branching(new Programme(contest, choices, tours, prices)).run(work)
  }
  if (contest.over) return
  const fitted = repaired(goal, search, tours)
  contest.offer(fitted && improved(goal, search, clock, fitted))
}

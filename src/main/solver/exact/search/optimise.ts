import { highsRuntime } from '../highs'
import { closeGap } from '../integer/closing'
import { round, roundBids } from '../integer/rounding'
import type { RowPrices } from '../tours/goal'
import { auction, type Bids } from './auction'
import { withTours } from './columns'
import type { Contest } from './contest'
import { Master } from './master'
import { mostProfitable, priceEveryone, type Pricing } from './pricing'
import { Relaxation } from './relaxation'
import { repaired } from './repair'

/** Shares of the tolerance that the linear programme may leave before each try at rounding. */
const RELAXATION_GAPS = [0.6, 0.15, 0]
/** People over or under each limit, on average, that the first try can balance out. */
const FIRST_STRAIN = 0.25

export interface Effort {
  /** Prices that are already near the best. */
  prices?: RowPrices
  /** Without those: prices that are only nearer to the best than free ones. */
  guess?: RowPrices
  /** Stop at the best bound that prices can give, and look for no plan. */
  boundOnly?: boolean
  /** Make one try at the very best plan and prices, even where the tolerance would allow less. */
  exacting?: boolean
  /** Give up after that try and one small integer programme. */
  brief?: boolean
}

/** Improves the contest's plan and bound until they meet within its tolerance, or time runs out. */
export async function optimise(contest: Contest, effort: Effort = {}): Promise<void> {
  const { goal, search } = contest
  contest.exacting = effort.exacting ?? false
  try {
    if (contest.over) return
    const bids = auction(contest, effort.prices ?? effort.guess, effort.prices !== undefined)
    contest.offer(repaired(goal, search, bids.tours))
    if (contest.over) return
    const pricing = priceEveryone(contest, bids.prices, (kind) => {
      const held = kind.members.map((person) => bids.tours[person])
      return mostProfitable(goal, held, bids.prices)
    })
    contest.exacting &&= !search.cutShort
    if (!pricing || contest.over) return
    if (!contest.exacting) roundBids(contest, bids, pricing)
    if (!contest.over) await refine(contest, bids, pricing, effort)
  } finally {
    contest.exacting = false
  }
}

async function refine(contest: Contest, bids: Bids, pricing: Pricing, effort: Effort): Promise<void> {
  const { clock, goal } = contest
  const highs = await highsRuntime()
  const master = new Master(highs, goal, clock, bids.tours, bids.prices)
  try {
    const relaxation = new Relaxation(contest, master, bids, pricing)
    for (const [attempt, share] of RELAXATION_GAPS.entries()) {
      const strain = attempt === 0 && !contest.exacting ? goal.active.length * FIRST_STRAIN : 0
      const relaxed = relaxation.solve(() => share * contest.tolerance, strain)
      if (effort.boundOnly) return
      if (!relaxed || contest.proven) break
      const last = relaxation.converged || contest.exacting
      round(contest, master, relaxed, attempt)
      if (contest.over || last) break
    }
  } finally {
    master.model.dispose()
  }
  contest.exacting = false
  if (contest.over) return
  const known = goal.instance.kinds.map((kind) => withTours([], master.toursOf(kind)))
  closeGap(highs, contest, known, effort.brief ?? false)
}

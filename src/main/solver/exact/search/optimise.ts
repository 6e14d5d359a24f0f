import { highsRuntime } from '../highs'
import { closeGap, MOST_COLUMNS } from '../integer/closing'
import { round, roundBids } from '../integer/rounding'
import type { RowPrices } from '../tours/goal'
import { auction } from './auction'
import { withTours } from './columns'
import type { Contest } from './contest'
import { Master } from './master'
import { mostProfitable, priceEveryone } from './pricing'
import { Relaxation } from './relaxation'
import { repaired } from './repair'

/** Shares of the tolerance that the linear programme may leave before each try at rounding. */
const RELAXATION_GAPS = [0.6, 0.15, 0]

export interface Effort {
  /** Prices that are already near the best. */
  prices?: RowPrices
  /** The largest integer programme to try. */
  mostColumns?: number
  /** Stop at the best bound that prices can give, and look for no plan. */
  boundOnly?: boolean
}

/** Improves the contest's plan and bound until they meet within its tolerance, or time runs out. */
export async function optimise(contest: Contest, effort: Effort = {}): Promise<void> {
  const { clock, goal, search } = contest
  const { kinds } = goal.instance
  if (contest.over) return
  const bids = auction(contest, effort.prices)
  contest.offer(repaired(goal, search, bids.tours))
  if (contest.over) return
  const pricing = priceEveryone(contest, bids.prices, (kind) => {
    const held = kind.members.map((person) => bids.tours[person])
    return mostProfitable(goal, held, bids.prices)
  })
  if (!pricing || contest.over) return
  roundBids(contest, bids, pricing)
  if (contest.over) return

  const highs = await highsRuntime()
  const master = new Master(highs, goal, clock, bids.tours, bids.prices)
  try {
    const relaxation = new Relaxation(contest, master, bids, pricing)
    for (const [attempt, share] of RELAXATION_GAPS.entries()) {
      const relaxed = relaxation.solve(() => share * contest.tolerance, attempt === 0 ? goal.active.length / 4 : 0)
      if (effort.boundOnly) return
      if (!relaxed || contest.proven) break
      round(contest, master, relaxed, attempt)
      if (contest.over || relaxation.converged) break
    }
  } finally {
    master.model.dispose()
  }
  if (contest.over) return
  const known = kinds.map((kind) => withTours([], master.toursOf(kind)))
  closeGap(highs, contest, known, effort.mostColumns ?? MOST_COLUMNS)
}

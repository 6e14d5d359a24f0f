import type { SavedPlan } from '@shared/api/plans'
import type { Verdict } from '@shared/model/check'
import type { Clock } from '@shared/model/clock'
import type { Problem } from '@shared/model/problem'

/** The plan on the screen, with all that has been worked out from it. */
export interface ShownPlan {
  plan: SavedPlan
  problem: Problem
  verdict: Verdict
  clock: Clock
}

import { solveExact } from '@main/solver/exact'
import type { Case } from '@shared/model/case'
import { problemOf } from '@shared/model/problem'
import { solveOptionsSchema, type SolveProgress, type SolveRequest } from '@shared/model/solve-options'

/** More seeds for a longer run: MUSTER_SEEDS=20 multiplies them by 20. */
export const SEED_FACTOR = Number(process.env.MUSTER_SEEDS ?? 1)

export const solved = (theCase: Case, request: SolveRequest = {}, report?: (progress: SolveProgress) => void) =>
  solveExact(problemOf(theCase), solveOptionsSchema.parse(request), report)

export const withSettings = (theCase: Case, settings: Partial<Case['settings']>): Case => ({
  ...theCase,
  settings: { ...theCase.settings, ...settings }
})

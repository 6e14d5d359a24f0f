import type { Case } from '@shared/model/case'
import type { Solution, SolveOptions, SolveProgress } from '@shared/model/solve-options'
import type { Message } from '@shared/text/message'

export interface SolverJob {
  case: Case
  options: SolveOptions
}

export type SolverReport =
  | { kind: 'ready' }
  | { kind: 'progress'; progress: SolveProgress }
  | { kind: 'solved'; solution: Solution }
  | { kind: 'refused'; reasons: Message[] }

import type { Problem } from '@shared/model/problem'
import type { PreviousPlan } from '@shared/model/solve-options'
import { kindsOf, type Kind } from './kinds'
import { Network } from './network'
import { Trainer } from './trainer'

/** A problem in the form that the solver computes with. */
export interface Instance {
  problem: Problem
  network: Network
  trainer: Trainer
  kinds: Kind[]
  /** By person, in the case's order. */
  kindOf: Kind[]
  /** In the trainer's cost unit. */
  budget: number
}

/** Half of what the checker allows for rounding, so that a plan that spends the budget exactly passes both. */
const BUDGET_ROUNDING = 1 + 5e-13

export function instanceOf(problem: Problem, previous?: PreviousPlan): Instance {
  const network = new Network(problem)
  const kinds = kindsOf(problem, network, previous)
  const trainer = new Trainer(problem, kinds)
  const kindOf = new Array<Kind>(problem.rescuers.size)
  for (const kind of kinds) for (const person of kind.members) kindOf[person] = kind
  const budget = ((problem.case.settings.budget ?? Infinity) * BUDGET_ROUNDING) / trainer.costUnit
  return { problem, network, trainer, kinds, kindOf, budget }
}

import { z } from 'zod'
import { LIMITS } from '../limits'
import { idSchema } from '../model/case'
import { compoundKey, groupBy } from '../records'
import { daySchema } from '../text/day'

/** How many people a base should have ready for a task. */
export const targetSchema = z.object({
  base: idSchema,
  task: idSchema,
  people: z.number().int().min(0).max(LIMITS.rescuers)
})
export type Target = z.output<typeof targetSchema>

export const termsSchema = z.object({
  /** The day on which the targets are to be met. */
  by: daySchema,
  /** The first day on which a class may be held. It matters only where skills fade. */
  classesFrom: daySchema,
  budget: z.number().min(0).max(LIMITS.magnitude).nullable()
})
export type Terms = z.output<typeof termsSchema>

export interface ProgrammeLesson {
  person: string
  name: string
  base: string
  /** The task that the person is to count for. */
  task: string
  skill: string
  hours: number
  cost: number
  /** The levels before and after the class. */
  from: number
  to: number
  /** The day on which it was held. */
  heldOn?: string
}

export interface TargetOutcome extends Target {
  /** Ready on the date with no lesson. */
  ready: number
  trained: number
  missing: number
}

export interface Programme extends Terms {
  cost: number
  hours: number
  missing: number
  /** No programme with so few missing costs less. Null if the search ended before its proof. */
  leastCost: number | null
  /** What it would take to leave no one missing for want of money. Null unless the budget is what holds it back. */
  withoutBudget: { cost: number; missing: number } | null
  targets: TargetOutcome[]
  lessons: ProgrammeLesson[]
}

/** One skill, taught at one base. */
export interface TrainingClass {
  base: string
  skill: string
  lessons: ProgrammeLesson[]
}

export function classesOf({ lessons }: Programme): TrainingClass[] {
  const classes = groupBy(lessons, ({ base, skill }) => compoundKey(base, skill))
  return [...classes.values()].map((held) => ({ base: held[0].base, skill: held[0].skill, lessons: held }))
}

/** Rounds hours up to whole minutes. The tiny margin keeps rounding errors from leaving someone below the standard. */
export function wholeMinutes(hours: number): number {
  return Math.ceil(hours * 60 + 1e-7) / 60
}

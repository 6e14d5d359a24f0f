import { z } from 'zod'
import { valueAt } from '@shared/input/mistakes'
import { readDocument } from './read-document'
import { inFile } from '@shared/refusal'
import { assignmentsSchema, PLAN_FORMAT, type Assignment } from '@shared/model/plan'
import type { Score } from '@shared/model/score'

const planFileSchema = z.object({ assignments: assignmentsSchema })

export interface PlanFile {
  assignments: Assignment[]
  /** The rest of the file, which is never trusted. */
  claims: unknown
}

export function readPlan(file: string, bytes: Uint8Array): PlanFile {
  return inFile(file, () => {
    const { value, written } = readDocument(bytes, () => planFileSchema, PLAN_FORMAT)
    return { assignments: value.assignments, claims: { ...(written as object), assignments: undefined } }
  })
}

export interface Discrepancy {
  /** As "fitness" or "S1.cost". */
  figure: string
  claimed: number
  actual: number
}

/** The figures in a plan file that the checker does not confirm. One that is only rounded is confirmed. */
export function discrepanciesOf({ claims }: PlanFile, { fitness, shortfall, scenarios }: Score): Discrepancy[] {
  const compare = (claim: unknown, figures: Record<string, number>, prefix = ''): Discrepancy[] =>
    Object.entries(figures).flatMap(([name, actual]) => {
      const claimed = valueAt(claim, [name])
      if (typeof claimed !== 'number') return []
      const decimals = String(claimed).split('.')[1]?.length ?? 0
      const slack = Math.max(0.5 * 10 ** -Math.max(2, decimals), 1e-9 * actual, 1e-9)
      return Math.abs(claimed - actual) > slack ? [{ figure: prefix + name, claimed, actual }] : []
    })
  const listed = valueAt(claims, ['scenarios'])
  const claimOn = (id: string): unknown => Array.isArray(listed) && listed.find((one) => valueAt(one, ['id']) === id)
  return [
    ...compare(claims, { fitness, shortfall }),
    ...scenarios.flatMap(({ id, ...totals }) => compare(claimOn(id), totals, `${id}.`))
  ]
}

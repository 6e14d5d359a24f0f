import type { SavedAs } from '@shared/api/command'
import type { ExportFormat } from '@shared/api/orders'
import type { SavedPlan } from '@shared/api/plans'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { planOf } from '@shared/model/score'
import { draftInSteps } from '@shared/orders/drafting'
import { withLeaders } from '@shared/orders/leaders'
import { overviewOf } from '@shared/orders/overview'
import { message } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import type { Context } from '../context'
import { withProgress, type Report } from '../long-command'
import { getPlan } from '../plans/plans'
import { writeCsv } from '../sheets/write-csv'
import { fileNameFor } from '../system/files'
import { listIssues } from './issues'
import { getOrderSet, ordersInForce } from './orders'
import { assignmentsSheet, groupsSheet, sitesSheet } from './plan-sheets'

async function contentOf(
  plan: SavedPlan,
  format: ExportFormat,
  context: Context,
  report: Report
): Promise<Uint8Array | string> {
  const { store, locale } = context
  const problem = problemOf(plan.case)
  const verdict = checkPlan(problem, plan.assignments)
  if (format === 'json') {
    const scored = planOf(verdict, plan.algorithm, plan.bound)
    // The checker adds the times, but leaves out a move that cannot be followed.
    const isTimed = problem.byClock && scored.assignments.length === plan.assignments.length
    return JSON.stringify(isTimed ? scored : { ...scored, assignments: plan.assignments }, null, 1)
  }
  const issue = store.read((db) => listIssues(db, plan.incidentId)).findLast(({ planId }) => planId === plan.id)
  const orders = issue
    ? store.read((db) => getOrderSet(db, issue.id)).orders
    : withLeaders(
        await draftInSteps(problem, plan.case.schedule, verdict.moves, report),
        store.read((db) => ordersInForce(db, plan.incidentId)),
        []
      )
  await report(1, 1)
  const t = translator(locale)
  const assignments = assignmentsSheet(t, orders)
  if (format === 'csv') return writeCsv(assignments.rows)
  const { writeXlsx } = await import('../sheets/write')
  return writeXlsx([assignments, groupsSheet(t, orders), sitesSheet(t, overviewOf(problem, verdict))])
}

/** An issued plan is written as its orders say, with their numbers. */
export async function exportPlan(
  { planId, format }: { planId: number; format: ExportFormat },
  context: Context
): Promise<SavedAs> {
  const plan = context.store.read((db) => getPlan(db, planId))
  const content = await withProgress(context, message('orders.export.doing'), (report) =>
    contentOf(plan, format, context, report)
  )
  return context.host.saveFile(fileNameFor(`${plan.name} – ${plan.case.name}`, format), content)
}

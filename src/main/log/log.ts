import type { PlanSummary } from '@shared/api/plans'
import type { LogEntry, LogKind, OfficerOnDuty } from '@shared/log/entry'
import type { HelpRequest } from '@shared/log/help-request'
import { stampOf } from '@shared/orders/stamp'
import { message, type Message } from '@shared/text/message'
import { headingOf } from '../incidents/heading'
import type { Database } from '../store/store'

export function officerOnDuty(db: Database): OfficerOnDuty | null {
  return db.prepare<[], OfficerOnDuty>('SELECT name, since FROM officer_on_duty').get() ?? null
}

/** Call it in the transaction that makes the change, so that neither is kept without the other. */
export function logEvent(
  db: Database,
  incidentId: number,
  kind: LogKind,
  text: LogEntry['text'],
  corrects?: number
): void {
  db.prepare(
    `INSERT INTO incident_log
     SELECT :incidentId, coalesce(max(number), 0) + 1, :at, :officer, :kind, :text, :corrects
     FROM incident_log WHERE incident_id = :incidentId`
  ).run({
    incidentId,
    at: stampOf(Date.now(), headingOf(db, incidentId).setup.schedule.timeZone),
    officer: officerOnDuty(db)?.name ?? '',
    kind,
    text: JSON.stringify(text),
    corrects: corrects ?? null
  })
}

/** Oldest first. */
export function logEntries(db: Database, incidentId: number): LogEntry[] {
  return db
    .prepare<[number], LogEntry & { text: string }>(
      `SELECT number, at, officer, kind, iif(kind = 'request', json_remove(text, '$.form'), text) AS text, corrects
       FROM incident_log WHERE incident_id = ? ORDER BY number`
    )
    .all(incidentId)
    .map((row) => ({ ...row, text: JSON.parse(row.text) as LogEntry['text'] }))
}

/** The form is stored beside the entry's message, and only `helpRequests` reads it. */
export function logRequest(db: Database, incidentId: number, text: Message, form?: HelpRequest): void {
  const withForm: Message & { form?: HelpRequest } = { ...text, form }
  logEvent(db, incidentId, 'request', withForm)
}

export function helpRequests(db: Database, incidentId: number): HelpRequest[] {
  return db
    .prepare<[number], string | null>(
      `SELECT text -> '$.form' FROM incident_log WHERE incident_id = ? AND kind = 'request' ORDER BY number`
    )
    .pluck()
    .all(incidentId)
    .flatMap((form) => (form ? [JSON.parse(form) as HelpRequest] : []))
}

/** Logs a plan that has been made or edited, and hands it back. */
export function logPlan(db: Database, plan: PlanSummary): PlanSummary {
  const { name, algorithm, totals } = plan
  const key = algorithm === 'manual' ? 'log.plan.edited' : 'log.plan.saved'
  logEvent(db, plan.incidentId, 'plan', message(key, { name, filled: totals.filled, posts: totals.posts }))
  return plan
}

import type { IncidentCase } from '@shared/api/incidents'
import type { PlanSummary, SavedPlan } from '@shared/api/plans'
import { gapOf, type Assignment, type Plan, type ScenarioTotals, type Totals } from '@shared/model/plan'
import type { SolveOptions } from '@shared/model/solve-options'
import { sumOf } from '@shared/records'
import { refusal } from '@shared/refusal'
import { without } from '@shared/setup/paths'
import { message, type Locale } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import { refuseIfClosed } from '../incidents/incidents'
import { rosterChanged } from '../incidents/taken-roster'
import { logEvent, logPlan } from '../log/log'
import type { Database } from '../store/store'
import { errorCode } from '../system/failures'
import { dropUnusedCases, freezeCase } from './frozen-cases'

type PlanRow = Omit<PlanSummary, 'gap' | 'scenarios' | 'totals' | 'settings' | 'outOfDate'> & {
  scenarios: string
  settings: string
  incidentChanged: number
}

const SELECT = `
  SELECT plans.id, plans.incident_id AS incidentId, parent_id AS parentId, plans.name, algorithm, ending, fitness, bound,
    shortfall, seconds, scenarios, held, settings, frozen_cases.fingerprint AS caseKey, plans.created_at AS createdAt,
    instr(frozen_cases.fingerprint, incidents.fingerprint) <> 1 AS incidentChanged
  FROM plans JOIN frozen_cases ON frozen_cases.id = frozen_case_id JOIN incidents ON incidents.id = plans.incident_id`

function summaryOf(db: Database, { incidentChanged, ...row }: PlanRow): PlanSummary {
  const scenarios = JSON.parse(row.scenarios) as ScenarioTotals[]
  const total = (measure: keyof Totals): number => sumOf(scenarios, (scenario) => scenario[measure])
  return {
    ...row,
    gap: row.bound === null ? null : gapOf(row.fitness, row.bound),
    scenarios,
    totals: {
      responsePenalty: total('responsePenalty'),
      vacancyPenalty: total('vacancyPenalty'),
      utility: total('utility'),
      cost: total('cost'),
      trainingHours: total('trainingHours'),
      posts: total('posts'),
      filled: total('filled')
    },
    settings: JSON.parse(row.settings) as PlanSummary['settings'],
    outOfDate: incidentChanged ? 'incident' : rosterChanged(db, row.incidentId) ? 'roster' : null
  }
}

function planRow(db: Database, id: number): PlanRow {
  const row = db.prepare<[number], PlanRow>(`${SELECT} WHERE plans.id = ?`).get(id)
  if (!row) throw refusal('plans.gone')
  return row
}

export function listPlans(db: Database, incidentId: number): PlanSummary[] {
  return db
    .prepare<[number], PlanRow>(`${SELECT} WHERE plans.incident_id = ? ORDER BY plans.id DESC`)
    .all(incidentId)
    .map((row) => summaryOf(db, row))
}

export function planSummary(db: Database, id: number): PlanSummary {
  return summaryOf(db, planRow(db, id))
}

export function getPlan(db: Database, id: number): SavedPlan {
  const summary = planSummary(db, id)
  const sql =
    'SELECT document, options, prices FROM plans JOIN frozen_cases ON frozen_cases.id = frozen_case_id WHERE plans.id = ?'
  const row = db.prepare(sql).get(id) as { document: string; options: string | null; prices: string | null }
  const options = JSON.parse(row.options ?? 'null') as SolveOptions | null
  return {
    ...summary,
    case: JSON.parse(row.document) as IncidentCase,
    assignments: db
      .prepare<[number], Assignment>('SELECT rescuer, scenario, origin, site, task FROM assignments WHERE plan_id = ?')
      .all(id),
    options: options && without(options, 'previous'),
    prices: JSON.parse(row.prices ?? 'null') as SavedPlan['prices']
  }
}

/** What a replan was to keep to. It is stored only for one that can be searched on. */
export function previousOf(db: Database, id: number): SolveOptions['previous'] {
  const stored = db
    .prepare<[number], string | null>(`SELECT options ->> '$.previous' FROM plans WHERE id = ?`)
    .pluck()
    .get(id)
  return stored ? (JSON.parse(stored) as SolveOptions['previous']) : undefined
}

export function insertAssignments(db: Database, planId: number, assignments: readonly Assignment[]): void {
  const insert = db.prepare('INSERT INTO assignments VALUES (?, ?, ?, ?, ?, ?)')
  for (const { rescuer, scenario, origin, site, task } of assignments) {
    insert.run(planId, rescuer, scenario, origin, site, task)
  }
}

interface NewPlan extends Pick<SavedPlan, 'incidentId' | 'name' | 'case' | 'ending' | 'seconds'> {
  /** As the checker scored it on `case`. */
  plan: Plan
  options?: SolveOptions
  prices?: SavedPlan['prices']
  parentId?: number
  /** The stored incident's fingerprint when `case` was read from it. By default, that of `case`. */
  madeFrom?: string
}

export function savePlan(db: Database, made: NewPlan): PlanSummary {
  const { incidentId, plan } = made
  refuseIfClosed(db, incidentId)
  const { lastInsertRowid } = db
    .prepare(
      `INSERT INTO plans (incident_id, frozen_case_id, parent_id, name, algorithm, ending, fitness, bound, shortfall, seconds,
                          scenarios, options, prices, created_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`
    )
    .run(
      [
        incidentId,
        freezeCase(db, incidentId, made.case, made.madeFrom),
        made.parentId ?? null,
        made.name,
        plan.algorithm,
        made.ending
      ],
      [plan.fitness, plan.bound, plan.shortfall, made.seconds, JSON.stringify(plan.scenarios)],
      [made.options, made.prices].map((value) => (value ? JSON.stringify(value) : null)),
      new Date().toISOString()
    )
  insertAssignments(db, Number(lastInsertRowid), plan.assignments)
  return logPlan(db, planSummary(db, Number(lastInsertRowid)))
}

export function renamePlan(db: Database, id: number, name: string): PlanSummary {
  const row = planRow(db, id)
  refuseIfClosed(db, row.incidentId)
  logEvent(db, row.incidentId, 'plan', message('log.plan.renamed', { before: row.name, name }))
  db.prepare('UPDATE plans SET name = ? WHERE id = ?').run(name, id)
  return planSummary(db, id)
}

export function deletePlan(db: Database, id: number): void {
  const row = planRow(db, id)
  refuseIfClosed(db, row.incidentId)
  try {
    db.prepare('DELETE FROM plans WHERE id = ?').run(id)
  } catch (error) {
    // SQLite reports ON DELETE RESTRICT as a trigger.
    if (/^SQLITE_CONSTRAINT_(FOREIGNKEY|TRIGGER)$/.test(errorCode(error)))
      throw refusal('plans.hasOrders', { name: row.name })
    throw error
  }
  dropUnusedCases(db, row.incidentId)
  logEvent(db, row.incidentId, 'plan', message('log.plan.deleted', { name: row.name }))
}

/** The first of "Plan 1", "Plan 2" and so on that comes after the incident's plans and is not taken. */
export function nextPlanName(db: Database, incidentId: number, locale: Locale): string {
  const names = db.prepare<[number], string>('SELECT name FROM plans WHERE incident_id = ?').pluck().all(incidentId)
  for (let number = names.length + 1; ; number++) {
    const name = translator(locale)('plans.numbered', { number })
    if (!names.includes(name)) return name
  }
}

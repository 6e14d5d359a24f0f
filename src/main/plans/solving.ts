import type { IncidentCase } from '@shared/api/incidents'
import type { PlanSummary, SavedPlan } from '@shared/api/plans'
import { LIMITS } from '@shared/limits'
import { checkPlan, describeViolation, solverFaults, type Verdict } from '@shared/model/check'
import type { Algorithm, Plan } from '@shared/model/plan'
import { problemOf, type Problem } from '@shared/model/problem'
import { planOf } from '@shared/model/score'
import type { PreviousPlan, SolveOptions } from '@shared/model/solve-options'
import { Refusal, refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import type { Context } from '../context'
import { followRoster } from '../incidents/follow-roster'
import { refuseIfClosed, storedFingerprint } from '../incidents/incidents'
import { forPlanning } from '../incidents/planning-case'
import { caseAsOfNow } from '../incidents/present'
import { betterOf } from './better-plan'
import { getPlan, nextPlanName, previousOf, savePlan } from './plans'
import { withSolver, type SolveSession } from './session'
import { maySettle } from './settling'

const REASONS_SHOWN = 5
/** The exact plan comes last, so that it is the newest and the one shown. */
const EVERY_ALGORITHM: Algorithm[] = ['greedy', 'pso', 'exact']

interface PlanRequest {
  incidentId: number
  options: SolveOptions
  /** Absent: the incident's case as it is now. */
  case?: IncidentCase
  /** Absent: the next of "Plan 1", "Plan 2" and so on. */
  name?: string
  parentId?: number
  /** The settled plan of the same case that this solve searches on from. */
  toBeat?: SavedPlan
}

/** The main process believes no figure from the solver but the bound. */
export function judge(problem: Problem, plan: Plan, previous?: PreviousPlan): Verdict {
  const verdict = checkPlan(problem, plan.assignments)
  const broken = solverFaults(verdict, previous)
  if (broken.length === 0) return verdict
  throw new Refusal([message('plans.invalid'), ...broken.slice(0, REASONS_SHOWN).map(describeViolation)])
}

interface Snapshot {
  theCase: IncidentCase
  madeFrom: string | undefined
}

function snapshotFor(context: Context, { incidentId, case: given, toBeat }: PlanRequest): Snapshot {
  const { store, tracking, locale } = context
  if (!given) followRoster(context, incidentId)
  return store.read((db) => {
    refuseIfClosed(db, incidentId)
    const madeFrom = toBeat?.outOfDate === 'incident' ? undefined : storedFingerprint(db, incidentId)
    return { theCase: given ?? forPlanning(caseAsOfNow(db, incidentId, tracking, locale)), madeFrom }
  })
}

async function solveAndSave(
  context: Context,
  session: SolveSession,
  request: PlanRequest,
  { theCase, madeFrom }: Snapshot
): Promise<PlanSummary | null> {
  const { incidentId, parentId, toBeat } = request
  const { previous, ...asked } = request.options
  const { store } = context
  // The solver starts afresh, so it is given back the time that it needs to get as far as before.
  const patience = toBeat ? { settles: false, extraSeconds: toBeat.seconds } : { settles: maySettle(theCase, asked) }
  const solved = await session.run({ case: theCase, options: request.options }, patience)
  if (!solved || !(await session.enter('checking'))) return null
  const problem = problemOf(theCase)
  const found = planOf(judge(problem, solved.plan, previous), asked.algorithm, solved.plan.bound)
  const plan = toBeat
    ? betterOf(found, planOf(checkPlan(problem, toBeat.assignments), 'exact', toBeat.bound), previous)
    : found
  if (!(await session.enter('saving'))) return null
  const { ending, seconds, prices } = solved
  const options = ending === 'settled' ? request.options : asked
  // After a restore, the incident's number may belong to another incident.
  if (!store.isOpen) throw refusal('plans.dataReplaced')
  const summary = store.write((db) => {
    const name = request.name ?? nextPlanName(db, incidentId, context.locale)
    return savePlan(db, { incidentId, parentId, name, case: theCase, madeFrom, plan, ending, seconds, options, prices })
  })
  context.emit('plans.saved', summary)
  return summary
}

/** Solves in the solver process, checks and saves. Null when stopped before there was a plan. */
export function solvePlan(context: Context, request: PlanRequest): Promise<PlanSummary | null> {
  const snapshot = snapshotFor(context, request)
  return withSolver(context, { incidentId: request.incidentId, purpose: 'plan', steps: 1 }, (session) =>
    solveAndSave(context, session, request, snapshot)
  )
}

export function searchOn(context: Context, planId: number): Promise<PlanSummary | null> {
  const [toBeat, previous] = context.store.read((db) => [getPlan(db, planId), previousOf(db, planId)] as const)
  const { incidentId, parentId, ending, options } = toBeat
  if (ending !== 'settled' || !options) throw refusal('plans.notSettled', { name: toBeat.name })
  return solvePlan(context, {
    incidentId,
    case: toBeat.case,
    name: translator(context.locale)('plans.searchedOn', { name: toBeat.name }).slice(0, LIMITS.textLength),
    parentId: parentId ?? undefined,
    options: { ...options, previous },
    toBeat
  })
}

export function solveWithEveryAlgorithm(context: Context, request: PlanRequest): Promise<PlanSummary[]> {
  const snapshot = snapshotFor(context, request)
  const series = { incidentId: request.incidentId, purpose: 'plan', steps: EVERY_ALGORITHM.length } as const
  return withSolver(context, series, async (session) => {
    const saved: PlanSummary[] = []
    for (const algorithm of EVERY_ALGORITHM) {
      const summary = await solveAndSave(
        context,
        session,
        { ...request, options: { ...request.options, algorithm } },
        snapshot
      )
      if (summary) saved.push(summary)
    }
    return saved
  })
}

import type { PlanSummary, SavedPlan } from '@shared/api/plans'
import { refusalFor } from '@shared/input/mistakes'
import { LIMITS } from '@shared/limits'
import type { Case } from '@shared/model/case'
import { checkPlan } from '@shared/model/check'
import { withoutEndedPins } from '@shared/model/earlier'
import { pinClashes } from '@shared/model/pins'
import { problemOf } from '@shared/model/problem'
import { planOf } from '@shared/model/score'
import { boardOf } from '@shared/steering/board'
import { changesCase, editedCase, placementsNotIn, type Edit } from '@shared/steering/edit'
import { judgeEdit, type Judgement } from '@shared/steering/judge'
import { translator } from '@shared/text/translate'
import type { Context } from '../context'
import { getIncident, refuseIfClosed, storedFingerprint, updateIncident } from '../incidents/incidents'
import { getPlan, planSummary, savePlan } from '../plans/plans'
import type { Database } from '../store/store'
import { discardWorkingCopy, isWorkingCopy, rewriteWorkingCopy } from './working-copies'

/** Pins and absences belong to the incident, so that the next solve keeps them. */
export function editIncident(db: Database, incidentId: number, edit: Edit): void {
  if (!changesCase(edit)) return
  const before = getIncident(db, incidentId).case
  const after = editedCase(before, edit)
  updateIncident(db, incidentId, after, after.rescuers === before.rescuers ? undefined : after.rescuers)
  const clashes = edit.pin?.length ? pinClashes(problemOf(withoutEndedPins(after, Date.now()))) : []
  if (clashes.length) throw refusalFor(clashes)
}

const absencesOf = ({ rescuers }: Case): string =>
  JSON.stringify(rescuers.map(({ unavailableIn = [] }) => unavailableIn))

/** Edits change nothing of a case but its pins and absences. */
function hasOnlyMorePins(theCase: Case, original: Case): boolean {
  return (
    placementsNotIn(original.pins ?? [], theCase.pins ?? []).length === 0 &&
    absencesOf(theCase) === absencesOf(original)
  )
}

function inheritedBound(original: SavedPlan | undefined, { problem, verdict }: Judgement): number | null {
  if (!original || original.bound === null || !hasOnlyMorePins(problem.case, original.case)) return null
  // A replan's bound holds only for plans that keep what was settled then.
  return verdict.fitness <= original.bound + 1e-9 ? original.bound : null
}

function isBackAt(original: SavedPlan, { problem, verdict }: Judgement): boolean {
  return (
    verdict.moves.length === original.assignments.length &&
    placementsNotIn(verdict.moves, original.assignments).length === 0 &&
    hasOnlyMorePins(problem.case, original.case) &&
    JSON.stringify(problem.case.pins ?? []) === JSON.stringify(original.case.pins ?? [])
  )
}

/** The first edit of a plan makes a working copy beside it; later ones change that working copy, until it is issued. */
export function editPlan(
  db: Database,
  { planId, edit, undo }: { planId: number; edit: Edit; undo: boolean },
  { locale, tracking }: Context
): PlanSummary {
  const saved = getPlan(db, planId)
  const { incidentId, parentId } = saved
  refuseIfClosed(db, incidentId)
  const copy = isWorkingCopy(db, saved)
  const original = !copy ? saved : parentId === null ? undefined : getPlan(db, parentId)

  const problem = problemOf(saved.case)
  const board = boardOf(problem, checkPlan(problem, saved.assignments), tracking.pastOf(db, incidentId))
  const judgement = judgeEdit(board, edit, Math.max(saved.shortfall, undo ? (original?.shortfall ?? 0) : 0))
  if (judgement.reasons.length) throw refusalFor(judgement.reasons)
  editIncident(db, incidentId, edit)

  if (original && isBackAt(original, judgement)) {
    if (copy) discardWorkingCopy(db, saved)
    return planSummary(db, original.id)
  }
  const theCase = { ...judgement.problem.case, schedule: saved.case.schedule }
  const plan = planOf(judgement.verdict, 'manual', inheritedBound(original, judgement))
  // The edit went into the incident too, so a plan that was up to date stays so.
  const madeFrom = saved.outOfDate === 'incident' ? undefined : storedFingerprint(db, incidentId)
  if (copy) return rewriteWorkingCopy(db, saved, theCase, plan, madeFrom)
  const key = saved.algorithm === 'manual' ? 'steering.editedAgainName' : 'steering.editedName'
  const name = translator(locale)(key, { name: saved.name }).slice(0, LIMITS.textLength)
  return savePlan(db, {
    incidentId,
    name,
    case: theCase,
    madeFrom,
    plan,
    ending: 'edited',
    seconds: 0,
    parentId: planId
  })
}

import type { Figures, Question, Study, StudyPoint, whatIfCommands } from '@shared/api/what-ifs'
import type { Case } from '@shared/model/case'
import { gapOf } from '@shared/model/plan'
import { problemOf } from '@shared/model/problem'
import { solveOptionsSchema, type SolveOptions } from '@shared/model/solve-options'
import { variedCase, type Variation } from '@shared/setup/variation'
import { sumOf } from '@shared/records'
import { Refusal } from '@shared/refusal'
import { meanArrivalHours } from '@shared/reports/headline'
import type { Context, Handlers } from '../context'
import { followRoster } from '../incidents/follow-roster'
import { incidentSummary } from '../incidents/incidents'
import { forPlanning } from '../incidents/planning-case'
import { caseAsOfNow } from '../incidents/present'
import { SolverDied } from '../solver/process/run'
import { withSolver, type Patience, type SolveSession } from './session'
import { maySettle } from './settling'
import { judge } from './solving'
import { additions, BUDGET_POINTS, budgetSteps, crewSteps, isCurrent, teachingSteps, weightSteps } from './variations'

const NO_LIMIT: Variation = { kind: 'budget', budget: null }
/** A tight budget is slow to prove more closely, and its curve would look no different. */
const BUDGET_CURVE_GAP = 0.001

/** Kept in memory alone, for a window that reloads. */
const studies = new WeakMap<Context, Study[]>()

function publish(context: Context, study: Study): Study {
  const others = studies
    .get(context)
    ?.filter(({ incidentId, kind }) => incidentId !== study.incidentId || kind !== study.kind)
  studies.set(context, [...(others ?? []), study])
  context.emit('whatIfs.study', study)
  return study
}

interface Search extends Patience {
  options: SolveOptions
}

/** Null when stopped: a half-finished search would mislead beside finished ones. */
async function figuresOf(session: SolveSession, theCase: Case, { options, settles }: Search): Promise<Figures | null> {
  const solved = await session.run({ case: theCase, options }, { settles })
  if (solved?.ending === 'solverDied') throw new SolverDied(null)
  if (!solved || solved.ending === 'stopped') return null
  const verdict = judge(problemOf(theCase), solved.plan)
  const { totals, fitness, shortfall } = verdict
  const { filled, posts, cost, utility } = totals
  const held = sumOf(verdict.problem.siteList, (site) => site.held)
  const { bound } = solved.plan
  return {
    ...{ filled: filled + held, posts: posts + held, cost, utility, fitness, shortfall },
    arrivalHours: meanArrivalHours(verdict),
    penalty: totals.responsePenalty + totals.vacancyPenalty,
    gap: bound === null ? null : gapOf(fitness, bound)
  }
}

async function pointOf(
  session: SolveSession,
  theCase: Case,
  variation: Variation,
  search: Search
): Promise<StudyPoint | null> {
  const point = { variation, isCurrent: isCurrent(theCase.settings, variation) }
  try {
    const figures = await figuresOf(session, variedCase(theCase, variation), search)
    return figures && { ...point, figures, reasons: [] }
  } catch (error) {
    // Pins that a small budget cannot pay for rule out that point alone.
    if (error instanceof Refusal && !(error instanceof SolverDied))
      return { ...point, figures: null, reasons: error.reasons }
    throw error
  }
}

function firstVariations(theCase: Case, question: Question): Variation[] {
  switch (question.kind) {
    case 'more':
      return additions(theCase, question)
    case 'budget':
      return [NO_LIMIT]
    case 'weights':
      return weightSteps(theCase.settings)
    case 'teaching':
      return teachingSteps(theCase)
    case 'crews':
      return crewSteps(theCase)
  }
}

function runStudy(context: Context, incidentId: number, question: Question, asked: SolveOptions): Promise<Study> {
  followRoster(context, incidentId)
  const { theCase, updatedAt } = context.store.read((db) => ({
    ...incidentSummary(db, incidentId),
    theCase: forPlanning(caseAsOfNow(db, incidentId, context.tracking, context.locale))
  }))
  const { kind } = question
  const options = kind === 'budget' ? { ...asked, gap: Math.max(asked.gap, BUDGET_CURVE_GAP) } : asked
  const queue = firstVariations(theCase, question)
  const steps = kind === 'budget' ? BUDGET_POINTS : queue.length

  return withSolver(context, { incidentId, purpose: 'whatIf', steps }, async (session) => {
    let study = publish(context, { incidentId, kind, basedOn: updatedAt, points: [], complete: false })
    for (const variation of queue) {
      const point = await pointOf(session, theCase, variation, { options, settles: maySettle(theCase, asked) })
      if (!point) return study
      // What the plan spends with no limit tells how far the curve must reach.
      if (variation === NO_LIMIT && point.figures)
        session.expect(queue.push(...budgetSteps(theCase.settings, point.figures.cost)))
      const points = [...study.points, point]
      study = publish(context, { ...study, points, complete: points.length === queue.length })
    }
    return study
  })
}

export const whatIfHandlers: Handlers<typeof whatIfCommands> = {
  'whatIfs.run': ({ incidentId, question, options }, context) =>
    runStudy(context, incidentId, question, solveOptionsSchema.parse(options)),
  'whatIfs.list': ({ incidentId }, context) =>
    studies.get(context)?.filter((study) => study.incidentId === incidentId) ?? []
}

import { afterEach, expect, test, vi } from 'vitest'
import { betterOf } from '@main/plans/better-plan'
import { maySettle, SettlingWatch } from '@main/plans/settling'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { planOf } from '@shared/model/score'
import { solveOptionsSchema } from '@shared/model/solve-options'
import { paperCase } from '../../support/cases'
import { aboard, harbourCase, HARBOUR_POSTS, sent } from '../../support/harbour'
import { appWith } from './support'

afterEach(() => vi.useRealTimers())

const problem = problemOf(harbourCase())
const planWith = (posts, bound: number | null = null) => planOf(checkPlan(problem, posts), 'exact', bound)

/** Each step is a report, as whether it has a better plan and the gap, and then a wait. Gives whether it had settled. */
function settledAfter(isReplan: boolean, ...steps: [improved: boolean, gap: number, seconds: number][]) {
  vi.useFakeTimers()
  let settled = false
  const watch = new SettlingWatch(isReplan, () => (settled = true))
  return steps.map(([improved, gap, seconds]) => {
    watch.follow(improved, gap)
    vi.advanceTimersByTime(seconds * 1000)
    return settled
  })
}

test('a search settles within 1%, two seconds after its last better plan', () => {
  expect(settledAfter(false, [true, 0.009, 1.9], [true, 0.008, 1.9], [false, 0.007, 0.2])).toEqual([false, false, true])
  expect(settledAfter(false, [true, 0.3, 1], [true, 0.011, 60], [false, 0.01, 0.001])).toEqual([false, false, true])
})

test('a replan with a wide gap settles ten seconds after it has improved on the orders in force', () => {
  expect(settledAfter(true, [true, 0.1, 30], [true, 0.05, 9], [false, 0.05, 1.1])).toEqual([false, false, true])
})

test('a gap or a time limit that the officer chose is kept, and so is day timing', () => {
  const settles = (options, theCase = harbourCase()) => maySettle(theCase, solveOptionsSchema.parse(options))
  expect(settles({})).toBe(true)
  expect([{ gap: 0 }, { gap: 0.001 }, { timeLimitSeconds: 30 }].some((options) => settles(options))).toBe(false)
  expect(settles({}, paperCase())).toBe(false)
})

test('between replans, a fitter plan is not better if it changes too many orders', () => {
  const [kept, fitter] = [aboard('Red', 'quay'), [...aboard('Blue', 'quay'), sent('Ida', 'quay', 'sand')]].map(
    (posts) => planWith(posts)
  )
  expect(betterOf(fitter, kept)).toBe(fitter)
  expect(betterOf(fitter, kept, { assignments: kept.assignments, changeCost: 1 })).toBe(kept)
})

test('a settled plan is saved, and searching on from it never gives a worse one', async () => {
  const { call, context, incidentId } = await appWith(harbourCase())
  const good = planWith(HARBOUR_POSTS)
  // One of Van stays all day, where Ida would leave after four hours.
  const van = [sent('Van1', 'quay', 'sand'), sent('Van2', 'quay', null), sent('Van3', 'quay', null)]
  const better = planWith([...HARBOUR_POSTS.filter(({ rescuer }) => rescuer !== 'Ida'), ...van])
  const reports = [
    { kind: 'progress', progress: { plan: better, bound: better.fitness * 1.005 } },
    { kind: 'solved', solution: { plan: { ...good, bound: better.fitness * 1.001 }, timedOut: true } }
  ]
  context.host.startSolver = (onReport) => {
    setTimeout(onReport, 0, reports.shift())
    return { send() {}, kill() {} }
  }
  const settled = (await call('plans.solve', { incidentId }))!
  expect(settled).toMatchObject({ ending: 'settled', fitness: better.fitness })
  const further = (await call('plans.searchOn', { planId: settled.id }))!
  expect(further).toMatchObject({
    ending: 'timedOut',
    fitness: better.fitness,
    caseKey: settled.caseKey,
    outOfDate: null
  })
  expect(further.gap).toBeCloseTo(0.001, 5)
  await expect(call('plans.searchOn', { planId: further.id })).rejects.toThrow('Plan again')
})

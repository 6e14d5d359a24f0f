import { expect, test } from 'vitest'
import { solve } from '@main/solver/solve'
import type { Case } from '@shared/model/case'
import { checkPlan } from '@shared/model/check'
import { withEarlierFolded } from '@shared/model/earlier'
import { ALGORITHMS } from '@shared/model/plan'
import { problemOf } from '@shared/model/problem'
import { parseCase } from '@main/input/read-case'
import { solveOptionsSchema } from '@shared/model/solve-options'
import { Refusal } from '@shared/refusal'
import { bruteForce } from '../../support/brute-force'
import { dice, seeds, tinyCase } from '../../support/tiny-cases'
import { hoursOf, timeAt } from '../../support/utc'
import { SEED_FACTOR } from './exact/support'

/** A tiny case after `count` shifts of 12 hours, in which its people have learnt, practised and spent money. */
function afterShifts(seed: number, count: number): Case {
  const tiny = tinyCase(seed, { clock: true, shifts: seed % 2 === 0, crews: seed % 3 === 0, pins: false })
  const { between, chance, pick } = dice(seed)
  const { schedule, scenarios, rescuers, settings, tasks } = tiny
  const start = scenarios[0].start ?? schedule!.start
  const now = schedule!.now ?? schedule!.start
  const from = Math.min(hoursOf(start), hoursOf(now)) - hoursOf(timeAt(0)) - 12 * count
  const old = seeds(count, 0).map((at) => ({
    ...{ id: `old${at}`, name: '', start: timeAt(from + 12 * at), end: timeAt(from + 12 * at + 12), travelHours: {} },
    sites: [{ ...scenarios[0].sites[0], id: `was${at}` }],
    weight: at === 1 && chance(0.3) ? 9 : 1
  }))
  const served = old.flatMap(({ start, sites }, at) =>
    rescuers
      .filter(() => chance(1.5 / count))
      .map(({ id, base }) => ({
        ...{ rescuer: id, origin: base, site: sites[0].id, departure: start, arrival: start },
        task: pick([null, ...tasks.filter(({ roles }) => !roles).map(({ id }) => id)]),
        ...(chance(0.3) && { left: timeAt(from + 12 * at + between(1, 11)) })
      }))
  )
  return parseCase({
    ...tiny,
    schedule: { ...schedule, start: old[0].start, now },
    settings: { ...settings, budget: settings.budget && 2 * settings.budget },
    scenarios: [...old, { ...scenarios[0], start, restHours: pick([0, 8, 40]) }, ...scenarios.slice(1)],
    underway: [...served, ...(tiny.underway ?? [])]
  })
}

const solved = (theCase: Case, request = {}) =>
  solve(problemOf(theCase), solveOptionsSchema.parse({ gap: 0, particles: 5, iterations: 3, ...request }))

test('after many ended shifts, exact finds the optimum of brute force and every algorithm a valid plan', async () => {
  let planned = 0
  for (const seed of seeds(120 * SEED_FACTOR)) {
    const theCase = afterShifts(seed, seed % 4 === 0 ? 40 : 3 + (seed % 3))
    const best = bruteForce(theCase)!
    planned += Number(best.fitness > 0)
    for (const algorithm of ALGORITHMS) {
      const label = `${algorithm}, seed ${seed}`
      const { plan } = await solved(theCase, { algorithm })
      const verdict = checkPlan(problemOf(theCase), plan.assignments, { leastShortfall: best.shortfall })
      expect(verdict.violations, label).toEqual([])
      expect(plan.fitness, label).toBeCloseTo(verdict.fitness, 9)
      expect(plan.scenarios, label).toEqual(verdict.scenarios)
      if (algorithm !== 'exact') continue
      expect(plan.fitness, label).toBeCloseTo(best.fitness, 6)
      expect(plan.bound, label).toBeGreaterThanOrEqual(best.fitness - 1e-9)
    }
  }
  expect(planned / SEED_FACTOR).toBeGreaterThan(50)
}, 120_000)

test('a case that is folded in two steps is valid, and scores the best plan of brute force alike', () => {
  for (const seed of seeds(60)) {
    const theCase = afterShifts(seed, 6)
    const folded = withEarlierFolded(withEarlierFolded(theCase, hoursOf(theCase.scenarios[2].end!) * 3_600_000))
    expect(folded.earlier!.scenarios.slice(0, 5)).toEqual(['old0', 'old1', 'old2', 'old3', 'old4'])
    parseCase(folded)
    const best = bruteForce(theCase)!
    const verdict = checkPlan(problemOf(folded), best.assignments)
    expect(verdict.violations).toEqual([])
    expect(verdict.fitness).toBeCloseTo(best.fitness, 9)
    expect(verdict.totals.cost).toBeCloseTo(best.cost, 9)
  }
})

test('a pin in an ended shift holds only if a fact satisfies it, also for a member of a crew', async () => {
  const theCase = afterShifts(3, 5)
  const pin = { rescuer: theCase.rescuers.find(({ crew }) => crew)!.id, site: 'was0', task: theCase.tasks[0].id }
  await expect(solved({ ...theCase, pins: [pin], underway: [] })).rejects.toThrow(Refusal)
  const { start } = theCase.scenarios[0]
  const fact = { ...pin, origin: theCase.bases[0].id, departure: start!, arrival: start! }
  await expect(solved({ ...theCase, pins: [pin], underway: [fact] })).resolves.toBeDefined()
})

test('a solve from a time at which more than 12 shifts have not ended is refused', async () => {
  const theCase = afterShifts(1, 40)
  const early = { ...theCase, schedule: { ...theCase.schedule!, now: theCase.schedule!.start } }
  await expect(solved(early)).rejects.toThrow(`${theCase.scenarios.length} scenarios have not ended; the limit is 12`)
})

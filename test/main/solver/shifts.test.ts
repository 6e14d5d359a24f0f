import { describe, expect, test } from 'vitest'
import { solve } from '@main/solver/solve'
import type { Case } from '@shared/model/case'
import { checkPlan } from '@shared/model/check'
import { bareAssignment, type Assignment } from '@shared/model/plan'
import { problemOf } from '@shared/model/problem'
import { solveOptionsSchema, type SolveRequest } from '@shared/model/solve-options'
import { Refusal } from '@shared/refusal'
import { solveBaseline } from '../../bench/baseline'
import { countyCase } from '../../bench/counties'
import { bruteForce } from '../../support/brute-force'
import { countyFile, floodFile, loadCase } from '../../support/cases'
import { dice, seeds, tinyCase, type TinyShape } from '../../support/tiny-cases'
import { SEED_FACTOR, withSettings } from './exact/support'

const COUNT = 70 * SEED_FACTOR
const TIMEOUT = { timeout: 120_000 * SEED_FACTOR }

const SHAPES: [string, TinyShape][] = [
  ['any shape', {}],
  ['no crews', { crews: false, pins: false }],
  ['crews in three scenarios', { crews: true, pins: false, scenarios: 3, underway: false }],
  ['crews and pins', { crews: true, pins: true }],
  ['crews under way', { crews: true, underway: true }],
  ['crews, minimums and a budget', { crews: true, pins: false, coverage: true, budget: true }]
]
/** Each shape has seeds of its own. */
const casesOf = (shape: TinyShape) =>
  seeds(COUNT, 1 + 10_000 * SHAPES.findIndex(([, one]) => one === shape)).map((seed) =>
    tinyCase(seed, { ...shape, shifts: true })
  )

const run = (theCase: Case, request: SolveRequest, report?) =>
  solve(problemOf(theCase), solveOptionsSchema.parse(request), report)
const planFor = async (theCase: Case, request: SolveRequest) => (await run(theCase, request)).plan
const faultsOf = (theCase: Case, assignments, leastShortfall: number) =>
  checkPlan(problemOf(theCase), assignments, { leastShortfall }).violations
const keyOf = ({ rescuer, origin, site, task }: Assignment) => [rescuer, origin, site, task].join()
const missingFrom = (plan: Assignment[], wanted: Assignment[]) =>
  wanted.map(keyOf).filter((key) => !plan.some((assignment) => keyOf(assignment) === key))

describe.each(SHAPES)('against brute force, with %s', TIMEOUT, (_, shape) => {
  test('exact finds the best plan, and every bound is true', async () => {
    for (const theCase of casesOf(shape)) {
      const best = bruteForce(theCase)
      const reports = []
      const solving = run(theCase, { gap: 0 }, (progress) => reports.push(progress))
      if (!best) {
        await expect(solving, theCase.name).rejects.toThrow(Refusal)
        continue
      }
      const { plan, timedOut } = await solving
      expect({ timedOut, gap: plan.gap }, theCase.name).toEqual({ timedOut: false, gap: 0 })
      expect(plan.fitness, theCase.name).toBeCloseTo(best.fitness, 7)
      for (const { bound } of reports) expect(bound ?? Infinity, theCase.name).toBeGreaterThan(best.fitness - 1e-8)
      for (const { assignments } of [...reports.flatMap((report) => report.plan ?? []), plan])
        expect(faultsOf(theCase, assignments, best.shortfall), theCase.name).toEqual([])
    }
  })

  test.each<SolveRequest>([{ algorithm: 'greedy' }, { algorithm: 'pso', particles: 8, iterations: 8 }])(
    '$algorithm keeps every rule, has the least shortfall, and never beats the best plan',
    async (request) => {
      for (const theCase of casesOf(shape)) {
        const best = bruteForce(theCase)
        if (!best) {
          await expect(run(theCase, request), theCase.name).rejects.toThrow(/pins? of R\d.* cannot/)
          continue
        }
        const { assignments, fitness } = await planFor(theCase, request)
        expect(faultsOf(theCase, assignments, best.shortfall), theCase.name).toEqual([])
        expect(fitness, theCase.name).toBeLessThanOrEqual(best.fitness + 1e-9)
      }
    }
  )

  test("the benchmark's baseline has the same optimum", async () => {
    for (const theCase of casesOf(shape).slice(0, COUNT / 2)) {
      const best = bruteForce(theCase)
      if (!best?.assignments.length) continue
      const { fitness, shortfall } = await solveBaseline(problemOf(theCase), 0)
      expect({ fitness, shortfall }, theCase.name).toEqual({
        fitness: expect.closeTo(best.fitness, 5),
        shortfall: best.shortfall
      })
    }
  })
})

test('a pin of one member to a crew task sends the crew, under every algorithm', TIMEOUT, async () => {
  let pinned = 0
  for (const seed of seeds(3 * COUNT, 100_000)) {
    const free = tinyCase(seed, { shifts: true, crews: true, pins: false, underway: false })
    const isCrewTask = (task) => free.tasks.some(({ id, roles }) => id === task && roles)
    const post = bruteForce(free)!.assignments.findLast(({ task }) => isCrewTask(task))
    if (!post) continue
    pinned++
    // With no weight on relief a crew task earns nothing, so that only the pin asks for it.
    const theCase = {
      ...withSettings(free, { weights: { penalty: 0, utility: 1 } }),
      pins: [{ rescuer: post.rescuer, site: post.site, task: post.task! }]
    }
    const best = bruteForce(theCase)!
    for (const algorithm of ['exact', 'greedy', 'pso'] as const) {
      const plan = await planFor(theCase, { algorithm, gap: 0, particles: 8, iterations: 8 })
      expect(plan.assignments, theCase.name).toContainEqual(expect.objectContaining(theCase.pins[0]))
      expect(faultsOf(theCase, plan.assignments, best.shortfall), theCase.name).toEqual([])
      if (algorithm === 'exact') expect(plan.fitness, theCase.name).toBeCloseTo(best.fitness, 7)
    }
  }
  expect(pinned).toBeGreaterThan(20)
})

describe('a replan', TIMEOUT, () => {
  test('keeps whole a plan that is still the best', async () => {
    for (const seed of seeds(COUNT, 110_000)) {
      const theCase = tinyCase(seed, { shifts: true, pins: false })
      const { assignments, fitness } = bruteForce(theCase)!
      const plan = await planFor(theCase, { gap: 0, previous: { assignments } })
      expect(missingFrom(plan.assignments, assignments), theCase.name).toEqual([])
      expect(plan.fitness, theCase.name).toBeCloseTo(fitness, 7)
    }
  })

  test('with free changes finds the best plan after a drop-out, and with dear ones a valid plan under a true bound', async () => {
    for (const seed of seeds(COUNT, 120_000)) {
      const before = tinyCase(seed, { shifts: true, pins: false })
      const { assignments } = bruteForce(before)!
      if (assignments.length === 0) continue
      const gone = dice(seed).pick(assignments).rescuer
      const away = [{ from: '2027-01-01T00:00', until: '2027-03-01T00:00' }]
      const theCase = { ...before, rescuers: before.rescuers.map((one) => (one.id === gone ? { ...one, away } : one)) }
      const best = bruteForce(theCase)!
      for (const changeCost of [0, 0.3]) {
        const plan = await planFor(theCase, { gap: 0, previous: { assignments, changeCost } })
        expect(faultsOf(theCase, plan.assignments, best.shortfall), theCase.name).toEqual([])
        expect(plan.bound, theCase.name).toBeGreaterThan(best.fitness - 1e-8)
        if (changeCost === 0) expect(plan.fitness, theCase.name).toBeCloseTo(best.fitness, 7)
      }
    }
  })

  test('during the first shift of a county keeps every later order', async () => {
    const theCase = loadCase(countyFile('county-short'))
    const { assignments } = await planFor(theCase, { gap: 0 })
    const underway = assignments.filter(({ scenario }) => scenario === 'S1')
    const later = { ...theCase, schedule: { ...theCase.schedule!, now: '2027-03-09T12:00' }, underway }
    const plan = await planFor(later, { previous: { assignments: assignments.map(bareAssignment) } })
    expect(missingFrom(plan.assignments, assignments)).toEqual(underway.map(keyOf))
  })
})

test('small counties have the optimum of the flow of moves', TIMEOUT, async () => {
  for (const seed of seeds(3 * SEED_FACTOR)) {
    const theCase = countyCase({ seed, rescuers: 20, shifts: 3, sites: 3, bases: 2 })
    const { fitness, shortfall } = await solveBaseline(problemOf(theCase), 0)
    const plan = await planFor(theCase, { gap: 0 })
    expect({ seed, ...plan }).toMatchObject({ seed, gap: 0, shortfall, fitness: expect.closeTo(fitness!, 5) })
  }
})

// These optima were computed by a separate implementation of the model, with native HiGHS.
test.each([
  ['county', 32.710558, 0],
  ['county-short', 17.660744, 9]
])('%s is planned to its optimum of %d, with a shortfall of %d', async (name, optimum, shortfall) => {
  const theCase = loadCase(countyFile(name))
  const plan = await planFor(theCase, { gap: 0 })
  expect(plan).toMatchObject({ fitness: expect.closeTo(optimum, 5), gap: 0, shortfall })
  expect(faultsOf(theCase, plan.assignments, shortfall)).toEqual([])
})

test.each([
  ['county-plain', countyFile],
  ['flood-long', floodFile]
])('with a limit of one second, exact is no worse than greedy on %s', async (name, fileOf) => {
  const theCase = loadCase(fileOf(name))
  const greedy = await planFor(theCase, { algorithm: 'greedy' })
  const plan = await planFor(theCase, { timeLimitSeconds: 1 })
  expect(faultsOf(theCase, plan.assignments, greedy.shortfall)).toEqual([])
  expect(plan.fitness).toBeGreaterThanOrEqual(greedy.fitness - 1e-9)
  expect(plan.bound).toBeGreaterThanOrEqual(plan.fitness)
})

test.each([
  ['county-long', 93.552183],
  ['county-plain', 305.921576]
])('%s is proven within a hundredth, under a bound that holds the best known plan of %d', async (name, known) => {
  const theCase = loadCase(countyFile(name))
  const plan = await planFor(theCase, { gap: 0.01 })
  expect(plan.gap).toBeLessThanOrEqual(0.01)
  expect(plan.bound).toBeGreaterThan(known)
  expect(faultsOf(theCase, plan.assignments, 0)).toEqual([])
})

test('five shifts with pins, a budget and redispatch limits keep every rule, under a true bound', TIMEOUT, async () => {
  for (const seed of seeds(3 * SEED_FACTOR)) {
    const { chance, pick } = dice(seed)
    const settings = {
      budget: pick([null, 0, 40]),
      minimumPerTask: 0,
      weights: { penalty: 1, utility: pick([0, 0, 0.3]) }
    }
    const theCase = countyCase({ seed, rescuers: 40, shifts: 5, sites: 3, bases: 2, plain: seed % 2 === 0, settings })
    for (const site of theCase.scenarios.flatMap(({ sites }) => sites)) if (chance(0.5)) site.redispatchLimit = 3
    const greedy = await planFor(theCase, { algorithm: 'greedy' })
    const pinned = greedy.assignments.filter(({ task }) => task && chance(0.04))
    theCase.pins = pinned.map(({ rescuer, site, task }) => ({ rescuer, site, task }))
    const plan = await planFor(theCase, { gap: 0.06 })
    expect(faultsOf(theCase, plan.assignments, greedy.shortfall), `seed ${seed}`).toEqual([])
    expect(plan.bound, `seed ${seed}`).toBeGreaterThanOrEqual(greedy.fitness - 1e-9)
  }
})

import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { planOf } from '@shared/model/score'
import { SEED_FACTOR } from '../../main/solver/exact/support'
import { bruteForce } from '../../support/brute-force'
import { clockTours } from '../../support/clock-oracle'
import { dice, seeds, tinyCase } from '../../support/tiny-cases'

const MINUTES_ROUNDING = 1e-6
const SHIFTS = { shifts: true, budget: false, pins: false }

const keyOf = (assignments) =>
  assignments
    .map(({ rescuer, origin, site, task }) => [rescuer, origin, site, task].join())
    .sort()
    .join(' ')
/** The oracle's tours know nothing of the limits that people share, or of who else is idle. */
const ownFaults = ({ violations }) => violations.filter(({ rule }) => rule !== 4 && rule !== 10)

test('the checker accepts the best plan of brute force, and gives it the same figures', () => {
  let solved = 0
  for (const seed of seeds(600 * SEED_FACTOR)) {
    const theCase = tinyCase(seed, { shifts: true })
    const best = bruteForce(theCase)
    if (!best) continue
    solved++
    const verdict = checkPlan(problemOf(theCase), best.assignments, { leastShortfall: best.shortfall })
    expect(verdict.violations, theCase.name).toEqual([])
    expect(verdict.fitness, theCase.name).toBeCloseTo(best.fitness, 9)
    expect(verdict.totals.cost, theCase.name).toBeCloseTo(best.cost, 9)
    expect(verdict.shortfall, theCase.name).toBe(best.shortfall)
  }
  expect(solved).toBeGreaterThan(400)
})

test('the checker accepts every tour of the oracle, with the same gain, cost and times', () => {
  const minutesOf = (time: string) => Date.parse(time) / 60_000
  const counts = { tours: 0, crewTasks: 0 }
  for (const seed of seeds(250 * SEED_FACTOR)) {
    const theCase = tinyCase(seed, SHIFTS)
    const problem = problemOf(theCase)
    for (const { assignments, cost, gain, times } of clockTours(theCase).flatMap(({ tours }) => tours)) {
      const verdict = checkPlan(problem, assignments)
      const label = `${theCase.name}: ${keyOf(assignments)}`
      expect(ownFaults(verdict), label).toEqual([])
      expect(verdict.fitness, label).toBeCloseTo(gain, 9)
      expect(verdict.totals.cost, label).toBeCloseTo(cost, 9)
      const written = planOf(verdict, 'manual', null).assignments
      expect(
        assignments
          .map(({ rescuer, site }) => written.find((one) => one.rescuer === rescuer && one.site === site)!)
          .map(({ arrival, until }) => [minutesOf(arrival!), minutesOf(until!)]),
        label
      ).toEqual(
        times!.map(({ arrival, until }) => [
          Math.ceil(60 * arrival - MINUTES_ROUNDING),
          Math.floor(60 * until + MINUTES_ROUNDING)
        ])
      )
      counts.tours++
      counts.crewTasks += Number(assignments.some(({ task }) => problem.tasks.get(task!)?.roles))
    }
  }
  expect(counts.tours).toBeGreaterThan(2000)
  expect(counts.crewTasks).toBeGreaterThan(200)
})

test('the checker refuses every tour that the oracle does not list', () => {
  const FIELDS = ['away', 'maxHours', 'qualifiedUntil', 'shiftChange']
  const counts = { allowed: 0, refused: 0 }
  for (const seed of seeds(400 * SEED_FACTOR)) {
    const theCase = tinyCase(seed, { ...SHIFTS, rescuers: 3 })
    const problem = problemOf(theCase)
    const { between, chance, pick } = dice(seed)
    // Near misses: the tours that would be allowed if one of the fields were not there.
    const looser = FIELDS.map((field) =>
      clockTours(JSON.parse(JSON.stringify(theCase, (key, value) => (key === field ? undefined : value))))
    )
    clockTours(theCase).forEach(({ members, tours }, unit) => {
      const listed = new Set(tours.map((tour) => keyOf(tour.assignments)))
      const { base } = problem.rescuers.get(members[0])!
      function anyMove() {
        const site = pick(problem.siteList)
        const origin = chance(0.7) ? base : pick(problem.siteList).id
        const task = pick([null, ...theCase.tasks.map(({ id }) => id)])
        const goers = chance(0.5) ? members : [pick(members)]
        return goers.map((rescuer) => ({ rescuer, scenario: site.scenario.id, origin, site: site.id, task }))
      }
      for (let attempt = 0; attempt < 12; attempt++) {
        const assignments = [...pick(pick(looser)[unit].tours).assignments]
        if (attempt % 2)
          assignments.splice(between(0, assignments.length), between(0, 1), ...(chance(0.7) ? anyMove() : []))
        if (assignments.some(({ site, task }) => task !== null && !problem.sites.get(site)!.demand[task])) continue
        const allowed = listed.has(keyOf(assignments))
        const faults = ownFaults(checkPlan(problem, assignments))
        expect(faults.length === 0, `${theCase.name}: ${keyOf(assignments)}`).toBe(allowed)
        counts[allowed ? 'allowed' : 'refused']++
      }
    })
  }
  expect(Math.min(counts.allowed, counts.refused)).toBeGreaterThan(1500)
})

test('a plan breaks rule 10 exactly when an idle person or crew can make one move with one open post', () => {
  let fillable = 0
  for (const seed of seeds(600 * SEED_FACTOR)) {
    const theCase = tinyCase(seed, { shifts: true, pins: false, rescuers: 2 + (seed % 2) })
    const problem = problemOf(theCase)
    const keepsCaps = ({ assignments }) => checkPlan(problem, assignments).violations.every(({ rule }) => rule === 10)
    const hasOnePost = ({ assignments }) => {
      const [first, ...rest] = assignments.filter(({ task }) => task)
      return first && rest.every(({ site, task }) => site === first.site && problem.tasks.get(task)!.roles)
    }
    const expected = clockTours(theCase)
      .filter(({ members }) => !theCase.underway?.some(({ rescuer }) => members.includes(rescuer)))
      .some(({ tours }) => tours.filter(hasOnePost).some(keepsCaps))
    expect(checkPlan(problem, []).violations.length > 0, theCase.name).toBe(expected)
    fillable += Number(expected)
  }
  expect(fillable / SEED_FACTOR).toBeGreaterThan(200)
  expect(fillable / SEED_FACTOR).toBeLessThan(550)
})

import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { allTours, allVacantFitness, bruteForce } from '../../support/brute-force'
import { dice, seeds, tinyCase } from '../../support/tiny-cases'

test('the checker accepts the best plan of brute force, and gives it the same figures', () => {
  let solved = 0
  for (const seed of seeds(500)) {
    const theCase = tinyCase(seed)
    const best = bruteForce(theCase)
    if (!best) continue
    solved++
    const verdict = checkPlan(problemOf(theCase), best.assignments, { leastShortfall: best.shortfall })
    expect(verdict.violations, theCase.name).toEqual([])
    expect(verdict.fitness, theCase.name).toBeCloseTo(best.fitness, 9)
    expect(verdict.totals.cost, theCase.name).toBeCloseTo(best.cost, 9)
    expect(verdict.shortfall, theCase.name).toBe(best.shortfall)
  }
  expect(solved).toBeGreaterThan(350)
})

test('the checker allows exactly the tours that the oracle lists, at the same gain and cost', () => {
  let allowed = 0
  for (const seed of seeds(300)) {
    const theCase = tinyCase(seed, { budget: false, pins: false, rescuers: 2 })
    for (const site of theCase.scenarios.flatMap((scenario) => scenario.sites)) delete site.redispatchLimit
    const problem = problemOf(theCase)
    const [tours] = allTours(theCase)
    const { between, pick } = dice(seed)
    for (let attempt = 0; attempt < 10; attempt++) {
      const first = between(0, theCase.scenarios.length - 1)
      let origin = theCase.rescuers[0].base
      const assignments = theCase.scenarios.slice(first, first + between(1, 3)).map(({ id, sites }) => {
        const post = { rescuer: 'R1', scenario: id, origin, site: pick(sites).id, task: pick(theCase.tasks).id }
        origin = post.site
        return post
      })
      const tour = tours.find((one) => JSON.stringify(one.assignments) === JSON.stringify(assignments))
      const { violations, fitness, totals } = checkPlan(problem, assignments)
      expect(
        violations.every(({ rule }) => rule === 10),
        theCase.name
      ).toBe(tour !== undefined)
      if (!tour) continue
      allowed++
      expect(fitness).toBeCloseTo(allVacantFitness(theCase) + tour.gain, 9)
      expect(totals.cost).toBeCloseTo(tour.cost, 9)
    }
  }
  expect(allowed).toBeGreaterThan(500)
})

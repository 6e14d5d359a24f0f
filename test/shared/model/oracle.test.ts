import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { bruteForce } from '../../support/brute-force'
import { seeds, tinyCase } from '../../support/tiny-cases'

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

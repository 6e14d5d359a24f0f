import { expect, test } from 'vitest'
import { fitnessObstacle, measureRows } from '@renderer/compare/measures'

const plan = (fitness: number, cost: number, more = {}) => ({
  fitness,
  gap: null,
  shortfall: 0,
  seconds: 1,
  caseKey: 'one',
  settings: { weights: { penalty: 0.6, utility: 0.4 } },
  totals: { filled: 5, responsePenalty: 1, vacancyPenalty: 1, trainingHours: 1, utility: 1, cost },
  ...more
})
const marks = (plans, measure: string) =>
  measureRows(plans)
    .find(({ label }) => label === `plan.measure.${measure}`)!
    .cells.map(({ best }) => best)

test('the best of a row is marked, shared by equals, and absent when all are equal', () => {
  const plans = [plan(3, 20), plan(2, 10), plan(3.00000001, 30)]
  expect(marks(plans, 'fitness')).toEqual([true, false, true])
  expect(marks(plans, 'cost')).toEqual([false, true, false])
  expect(marks(plans, 'filled')).toEqual([false, false, false])
})

test.each([
  ['otherCases', { caseKey: 'two' }],
  ['otherWeights', { caseKey: 'two', settings: { weights: { penalty: 1, utility: 0 } } }]
])('fitness is not ranked for %s', (obstacle, difference) => {
  const plans = [plan(3, 20), plan(2, 10, difference)]
  expect(fitnessObstacle(plans)).toBe(obstacle)
  expect(marks(plans, 'fitness')).toEqual([false, false])
  expect(marks(plans, 'cost')).toEqual([false, true])
})

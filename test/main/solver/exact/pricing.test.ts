import { describe, expect, test } from 'vitest'
import { Deadline } from '@main/solver/deadline'
import { instanceOf } from '@main/solver/exact/model/instance'
import { Objective } from '@main/solver/exact/model/objective'
import { tourOf } from '@main/solver/exact/model/tour'
import { withTallies } from '@main/solver/exact/integer/tallies'
import { Pricer } from '@main/solver/exact/pricing/pricer'
import { trainingTableOf } from '@main/solver/exact/pricing/training-table'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { afterPost, startOfTour, trainingTotals } from '@shared/model/tour'
import { syntheticCase } from '../../../bench/cases'
import { allTours } from '../../../support/brute-force'
import { dice, seeds } from '../../../support/tiny-cases'

function pricerOf(seed: number) {
  const catalogue = seed % 2 ? { tasks: 7, skills: 6 } : undefined
  const shape = { seed, rescuers: 5, sites: 2, postsPerRescuer: 10, budgetPerRescuer: 1000, longestTravelHours: 40 }
  const theCase = syntheticCase({ ...shape, scenarios: catalogue ? 3 : 4, catalogue })
  const problem = problemOf(theCase)
  const tallies = seed > 10 ? [{ sent: true as const }, { scenario: 1 }, { task: 0 }, { task: 1 }, { task: 2 }] : []
  const instance = withTallies(instanceOf(problem), tallies, 3, 0)
  const objective = new Objective(instance, { gain: 1 })
  const prices = objective.freePrices()
  const { next } = dice(seed)
  for (const row of objective.active) prices[row] = 0.3 * next()
  // A tally's price is negative under a branch that asks for more.
  for (let row = prices.length - tallies.length; row < prices.length; row++) prices[row] = 0.6 * next() - 0.3
  const pricer = new Pricer(instance, new Deadline())
  pricer.setPrices(objective, prices)
  const people = allTours(theCase).map((tours, person) => {
    const block = instance.blockOf[person]
    const moveOf = ({ site, task }) => [problem.sites.get(site)!.index, problem.tasks.get(task)!.index]
    const own = tours.map(({ assignments }) => ({
      assignments,
      tour: tourOf(instance, block, assignments.flatMap(moveOf))!
    }))
    return { block, own, profits: own.map(({ tour }) => objective.profit(tour, prices)).sort((a, b) => b - a) }
  })
  return { instance, people, pricer, profitOf: (tour) => objective.profit(tour, prices) }
}

describe.each(seeds(16))('at random prices, seed %i', (seed) => {
  const { instance, people, profitOf, pricer } = pricerOf(seed)
  const { problem } = instance
  const { pick } = dice(seed)

  test("a tour's gain and cost agree with the checker", () => {
    for (const { assignments, tour } of people.flatMap(({ own }) => seeds(10).map(() => pick(own)))) {
      const { fitness, totals } = checkPlan(problem, assignments)
      expect(problem.allVacantFitness + tour.gain * instance.fitnessUnit).toBeCloseTo(fitness, 10)
      expect(tour.cost * instance.costUnit).toBeCloseTo(totals.cost, 10)
    }
  })

  test("the training table agrees with the model's evaluator along any tour", () => {
    const table = trainingTableOf(problem)
    for (const rescuer of seeds(3).flatMap(() => problem.case.rescuers)) {
      let state = startOfTour(problem, rescuer)
      let trained = table.setLearner(state)
      for (const held of seeds(problem.periods.length, 0)) {
        const task = pick(problem.taskList)
        const { cost, trainingHours, utility } = trainingTotals(problem, state, task)
        const totals = table.totals(trained).slice(3 * task.index)
        expect([totals[0] * table.slowness[held], totals[1] * table.slowness[held], totals[2]]).toEqual(
          [trainingHours, cost, utility].map((one) => expect.closeTo(one, 10))
        )
        state = afterPost(state, problem.siteList[0], task)
        trained = table.after(trained, task.index)
      }
    }
  })

  test('the search finds the best of all tours, and every tour near it', () => {
    for (const { block, profits } of people) {
      expect(profitOf(pricer.best(block, -Infinity))).toBeCloseTo(profits[0], 10)
      const floor = profits[0] - 0.2
      expect(pricer.above(block, floor, Infinity)).toHaveLength(profits.filter((profit) => profit > floor).length)
    }
  })
})

import { describe, expect, test } from 'vitest'
import { Clock } from '@main/solver/exact/clock'
import { instanceOf } from '@main/solver/exact/instance/instance'
import { Goal } from '@main/solver/exact/tours/goal'
import { tourOf } from '@main/solver/exact/tours/tour'
import { TourSearch } from '@main/solver/exact/tours/tour-search'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { syntheticCase } from '../../../bench/cases'
import { allTours } from '../../../support/brute-force'
import { dice, seeds } from '../../../support/tiny-cases'

function searchOf(seed: number) {
  const catalogue = seed % 2 ? { tasks: 7, skills: 6 } : undefined
  const shape = { seed, rescuers: 5, sites: 2, postsPerRescuer: 10, budgetPerRescuer: 1000, longestTravelHours: 40 }
  const theCase = syntheticCase({ ...shape, scenarios: catalogue ? 3 : 4, catalogue })
  const instance = instanceOf(problemOf(theCase))
  const { network } = instance
  const goal = new Goal(instance, { gain: 1 })
  const prices = goal.freePrices()
  const { next } = dice(seed)
  for (const row of goal.active) prices[row] = 0.3 * next()
  const search = new TourSearch(instance, new Clock())
  search.setPrices(goal, prices)
  const people = allTours(theCase).map((tours, person) => {
    const kind = instance.kindOf[person]
    const postOf = ({ site, task }) => network.post(network.siteAt.get(site)!, network.taskAt.get(task)!)
    const own = tours.map(({ assignments }) => ({
      assignments,
      tour: tourOf(instance, kind, assignments.map(postOf))!
    }))
    return { kind, own, profits: own.map(({ tour }) => goal.profit(tour, prices)).sort((a, b) => b - a) }
  })
  return { instance, people, search, profitOf: (tour) => goal.profit(tour, prices) }
}

describe.each(seeds(10))('at random prices, seed %i', (seed) => {
  const { instance, people, profitOf, search } = searchOf(seed)

  test('the fast arithmetic agrees with the checker', () => {
    const { network, problem, trainer } = instance
    const { pick } = dice(seed)
    for (const { assignments, tour } of people.flatMap(({ own }) => seeds(10).map(() => pick(own)))) {
      const { fitness, totals } = checkPlan(problem, assignments)
      expect(problem.allVacantFitness + tour.gain * network.fitnessUnit).toBeCloseTo(fitness, 10)
      expect(tour.cost * trainer.costUnit).toBeCloseTo(totals.cost, 10)
    }
  })

  test('the search finds the best of all tours, and every tour near it', () => {
    for (const { kind, profits } of people) {
      expect(profitOf(search.best(kind, -Infinity))).toBeCloseTo(profits[0], 10)
      const floor = profits[0] - 0.2
      expect(search.above(kind, floor, Infinity)).toHaveLength(profits.filter((profit) => profit > floor).length)
    }
  })
})

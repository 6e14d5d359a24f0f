import { expect, test } from 'vitest'
import { Clock } from '@main/solver/exact/clock'
import { highsRuntime } from '@main/solver/exact/highs'
import { instanceOf } from '@main/solver/exact/instance/instance'
import { Branching } from '@main/solver/exact/integer/branching'
import { solveWithHighs } from '@main/solver/exact/integer/highs-mip'
import { Programme } from '@main/solver/exact/integer/programme'
import { Contest } from '@main/solver/exact/search/contest'
import { Goal } from '@main/solver/exact/tours/goal'
import { IDLE } from '@main/solver/exact/tours/tour'
import { TourSearch } from '@main/solver/exact/tours/tour-search'
import { problemOf } from '@shared/model/problem'
import { bruteForce } from '../../../support/brute-force'
import { seeds, tinyCase } from '../../../support/tiny-cases'
import { SEED_FACTOR } from './support'

const highs = await highsRuntime()

test.each([
  ['branch and bound', (programme) => new Branching(programme).run(Infinity, true)],
  ['HiGHS', (programme) => solveWithHighs(highs, programme)]
])('%s alone, over all tours, finds and proves the optimum of brute force', (_, solve) => {
  for (const seed of seeds(40 * SEED_FACTOR, 40_000)) {
    const theCase = tinyCase(seed, { budget: true, pins: false, coverage: false })
    const instance = instanceOf(problemOf(theCase))
    const clock = new Clock()
    const search = new TourSearch(instance, clock)
    const goal = new Goal(instance, { gain: 1 })
    const idle = instance.kindOf.map(() => IDLE)
    const contest = new Contest(goal, search, clock, idle, { tolerance: () => 0 })
    search.setPrices(goal, contest.prices)
    const choices = new Map(instance.kinds.map((kind) => [kind, search.above(kind, -1, Infinity)!]))
    const best = (bruteForce(theCase)!.fitness - instance.problem.allVacantFitness) / instance.network.fitnessUnit
    // The second run starts from the optimum, and so has to show that nothing is better.
    for (const run of ['first', 'second']) {
      const bound = solve(new Programme(contest, choices, contest.tours, contest.prices))
      expect(contest.value, `seed ${seed}, ${run} run`).toBeCloseTo(best, 7)
      expect(bound, `seed ${seed}, ${run} run`).toBeCloseTo(best, 7)
    }
  }
})

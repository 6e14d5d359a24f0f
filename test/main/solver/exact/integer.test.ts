import { expect, test } from 'vitest'
import { Deadline } from '@main/solver/deadline'
import { highsRuntime } from '@main/solver/exact/highs'
import { instanceOf } from '@main/solver/exact/model/instance'
import { BranchAndBound } from '@main/solver/exact/integer/branch-and-bound'
import { branchAndPrice } from '@main/solver/exact/integer/branch-and-price'
import { solveWithHighs } from '@main/solver/exact/integer/highs-mip'
import { IntegerProgram } from '@main/solver/exact/integer/integer-program'
import { Search } from '@main/solver/exact/search/search'
import { Objective } from '@main/solver/exact/model/objective'
import { IDLE } from '@main/solver/exact/model/tour'
import { Pricer } from '@main/solver/exact/pricing/pricer'
import { problemOf } from '@shared/model/problem'
import { syntheticCase } from '../../../bench/cases'
import { bruteForce } from '../../../support/brute-force'
import { seeds, tinyCase } from '../../../support/tiny-cases'
import { SEED_FACTOR, withSettings } from './support'

const highs = await highsRuntime()

test.each([
  ['branch and bound', (program) => new BranchAndBound(program).run(Infinity, -Infinity)],
  ['HiGHS', (program) => solveWithHighs(highs, program)]
])('%s alone, over all tours, finds and proves the optimum of brute force', (_, solve) => {
  for (const seed of seeds(40 * SEED_FACTOR, 40_000)) {
    const theCase = tinyCase(seed, { budget: true, pins: false, coverage: false })
    const instance = instanceOf(problemOf(theCase))
    const deadline = new Deadline()
    const pricer = new Pricer(instance, deadline)
    const objective = new Objective(instance, { gain: 1 })
    const idle = instance.blockOf.map(() => IDLE)
    const search = new Search(objective, pricer, deadline, idle, { tolerance: () => 0 })
    pricer.setPrices(objective, search.prices)
    const choices = new Map(instance.blocks.map((block) => [block, pricer.above(block, -1, Infinity)!]))
    const best = (bruteForce(theCase)!.fitness - instance.problem.allVacantFitness) / instance.fitnessUnit
    // The second run starts from the optimum, and so has to show that nothing is better.
    for (const run of ['first', 'second']) {
      const bound = solve(new IntegerProgram(search, choices, search.tours, search.prices))
      expect(search.value, `seed ${seed}, ${run} run`).toBeCloseTo(best, 7)
      expect(bound, `seed ${seed}, ${run} run`).toBeCloseTo(best, 7)
    }
  }
})

test('branching on tallies keeps every bound true, and closes gaps that prices leave', () => {
  let closed = 0
  for (const seed of seeds(30 * SEED_FACTOR, 41_000)) {
    const shape = { seed, rescuers: 4, sites: 2, postsPerRescuer: 3, budgetPerRescuer: 3 }
    const theCase = withSettings(syntheticCase(shape), { weights: { penalty: 1, utility: 0 } })
    const instance = instanceOf(problemOf(theCase))
    const best = bruteForce(theCase)!.fitness - instance.problem.allVacantFitness
    const deadline = new Deadline()
    const idle = instance.blockOf.map(() => IDLE)
    const objective = new Objective(instance, { gain: 1 })
    const search = new Search(objective, new Pricer(instance, deadline), deadline, idle, { tolerance: () => 0 })
    const bounds: number[] = []
    search.onProgress = ({ bound }) => bounds.push(bound)
    branchAndPrice(
      highs,
      search,
      instance.blocks.map(() => [IDLE])
    )
    expect(search.bound, `seed ${seed}`).toBeGreaterThan(best - 1e-7)
    expect(search.value, `seed ${seed}`).toBeLessThan(best + 1e-7)
    if (bounds.find(Number.isFinite)! > best + 1e-3 && search.bound < best + 1e-6) closed++
  }
  expect(closed).toBeGreaterThan(3)
})

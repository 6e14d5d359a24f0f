import { expect, test } from 'vitest'
import { problemOf } from '@shared/model/problem'
import { solveBaseline } from '../../../bench/baseline'
import { syntheticCase } from '../../../bench/cases'
import { dice, seeds } from '../../../support/tiny-cases'
import { SEED_FACTOR, solved } from './support'

function modestCase(seed: number) {
  const { between, chance, pick } = dice(seed)
  const scenarios = between(1, 4)
  return syntheticCase({
    seed,
    scenarios,
    rescuers: between(8, scenarios > 2 ? 12 : 24),
    sites: scenarios > 2 ? 2 : 3,
    bases: 2,
    routes: pick([0.6, 0.9]),
    postsPerRescuer: pick([0.7, 1.5, 2]),
    budgetPerRescuer: pick([null, 4, 7]),
    weights: { penalty: 0.6, utility: pick([0, 0.4, 0.4]) },
    identical: chance(0.2),
    pinned: pick([0, 0, 0.12]),
    minimumCoverage: pick([0, 0, 0.4, 0.9]),
    ...(chance(0.3) && { catalogue: { tasks: 6, skills: 5 } })
  })
}

test(
  'cases beyond brute force have the optimum of one variable for each tour, and every bound is true',
  async () => {
    for (const seed of seeds(10 * SEED_FACTOR)) {
      const theCase = modestCase(seed)
      const baseline = await solveBaseline(problemOf(theCase), 0)
      const bounds = []
      const solving = solved(theCase, { gap: 0 }, ({ bound }) => bounds.push(bound))
      if (baseline.fitness === null) {
        await expect(solving, `seed ${seed}`).rejects.toThrow('cannot')
        continue
      }
      const { plan } = await solving
      expect({ seed, gap: plan.gap, shortfall: plan.shortfall }).toEqual({
        seed,
        gap: 0,
        shortfall: baseline.shortfall
      })
      expect(plan.fitness, `seed ${seed}`).toBeCloseTo(baseline.fitness, 5)
      expect(Math.min(...bounds), `seed ${seed}`).toBeGreaterThan(baseline.fitness - 1e-6)
    }
  },
  120_000 * SEED_FACTOR
)

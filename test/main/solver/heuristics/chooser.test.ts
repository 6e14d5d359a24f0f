import { expect, test } from 'vitest'
import { Chooser, noCharges } from '@main/solver/heuristics/chooser'
import { Draft } from '@main/solver/heuristics/draft'
import { Tables } from '@main/solver/heuristics/tables'
import { seededRandom } from '@main/solver/random'
import { problemOf } from '@shared/model/problem'
import { syntheticCase } from '../../../bench/cases'

function choices(tables: Tables, manyRoutes: number, charge: number) {
  const draft = new Draft(tables)
  const charges = noCharges(draft)
  const random = seededRandom(1)
  charges.posts.forEach((_, post) => (charges.posts[post] = charge * random()))
  const chooser = new Chooser(draft, charges, manyRoutes)
  for (let scenario = 0; scenario < tables.scenarioCount; scenario++) {
    for (const onlyBelowMinimum of [true, false]) {
      chooser.onlyBelowMinimum = onlyBelowMinimum
      chooser.restart()
      for (let person = 0; person < tables.people; person++) if (chooser.find(person, scenario)) chooser.take(person)
    }
  }
  return draft.assignments()
}

test.each([
  {},
  { minimumCoverage: 0.3 },
  { routes: 0.3, longestTravelHours: 50 },
  { identical: true, weights: { penalty: 0, utility: 1 } },
  { catalogue: { tasks: 16, skills: 32 }, budgetPerRescuer: 2 }
])('ranked posts give the choices of a look at every route: %j', (shape) => {
  const tables = new Tables(problemOf(syntheticCase({ rescuers: 400, scenarios: 3, sites: 60, ...shape })))
  for (const charge of [0, 0.2]) {
    const expected = choices(tables, Infinity, charge)
    expect(expected.length).toBeGreaterThan(50)
    expect(choices(tables, 0, charge)).toEqual(expected)
  }
})

import { expect, test } from 'vitest'
import { checkPlan } from '@shared/model/check'
import { discrepanciesOf, readPlan } from '@main/input/read-plan'
import { handProblem, posts } from '../../support/hand-case'

const read = (document) => readPlan('plan.json', Buffer.from(JSON.stringify(document)))
const assignments = posts('Ann B near easy')

test('a plan needs only its assignments', () => {
  expect(read({ assignments }).assignments).toEqual(assignments)
  expect(read({ assignments, algorithm: 7, fitness: 'high', scenarios: null }).assignments).toEqual(assignments)
})

test.each([
  [{ fitness: 1 }, 'plan.json: assignments: a value is required here'],
  [{ Assignments: [] }, 'plan.json: Assignments: there is no such field. Did you mean “assignments”?'],
  [{ assignments: [{ ...assignments[0], site: 3 }] }, 'plan.json: assignments[0].site: 3 is not text'],
  [{ format: 2, assignments }, 'plan.json: format 2 comes from a newer Muster']
])('%j is refused', (document, expected) => {
  expect(() => read(document)).toThrow(expected)
})

test('a claimed figure is reported when it is wrong, but not when it is only rounded', () => {
  // 0.6 for the post on day 0, 0.3 for the vacant one beside it, and 0.4 × 0.25 / 0.4375 for the training.
  const score = checkPlan(handProblem(), assignments)
  const differing = (claims) => discrepanciesOf(read({ ...claims, assignments }), score).map(({ figure }) => figure)
  expect(differing({ fitness: 1.13, scenarios: [{ id: 'S1', cost: 10 }] })).toEqual([])
  expect(differing({ fitness: 1.1299, scenarios: [null, { id: 'S1', cost: 9 }] })).toEqual(['fitness', 'S1.cost'])
})

import { expect, test } from 'vitest'
import { flowGraph } from '@renderer/plan/views/flow-graph'
import { problemOf } from '@shared/model/problem'
import { translator } from '@shared/text/translate'
import { workedCase } from '../../shared/reports/worked-plan'

const theCase = workedCase()
const numbers = Array.from({ length: 15 }, (_, at) => at + 1)
theCase.bases = numbers.map((number) => ({ id: `B${number}`, name: '' }))
theCase.scenarios[0].sites = numbers.map((number) => ({ ...theCase.scenarios[0].sites[0], id: `A${number}`, name: '' }))
const problem = problemOf(theCase)
const flows = numbers.flatMap((base) => numbers.map((site) => ({ origin: `B${base}`, site: `A${site}`, people: base })))

const sizes = ({ nodes }) =>
  Object.fromEntries(nodes.map(({ label, people }) => [label.key ? translator('en')(label) : label, people]))

test('a tangle is merged by scenario, with the smallest bases together, and loses no one', () => {
  const graph = flowGraph(problem, flows, null)
  expect(graph.nodes).toHaveLength(13)
  expect(sizes(graph)).toMatchObject({
    B15: 15 * 15,
    '4 other bases': 15 * (1 + 2 + 3 + 4),
    'Crest: 15 sites': 15 * 120
  })
})

test('a chosen place shows its own flows alone', () => {
  expect(sizes(flowGraph(problem, flows, 'A3'))).toMatchObject({ B15: 15, '4 other bases': 10, A3: 120 })
})

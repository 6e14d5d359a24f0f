import { placeName, type Problem } from '@shared/model/problem'
import { compoundKey, groupBy, known, sumOf } from '@shared/records'
import type { Flow } from '../reports/flows'
import { message, type Message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'

export interface FlowNode {
  key: string
  label: string | Message
  /** 0 for bases, then one for each scenario that has a node. */
  column: number
  isBase: boolean
  people: number
}

interface FlowGraph {
  nodes: FlowNode[]
  links: { source: string; target: string; people: number }[]
  /** Some node stands for several places. */
  merged: boolean
}

const MOST_IN_COLUMN = 12
/** With more roads than this between single places, the bands cannot be told apart. */
const MOST_LINKS = 60

/** The flows to draw: all of them, or those that touch `focus`. Crowded columns are merged, and no one is left out. */
export function flowGraph(problem: Problem, allFlows: readonly Flow[], focus: string | null): FlowGraph {
  const flows = allFlows.filter(({ origin, site }) => focus === null || origin === focus || site === focus)
  const traffic = new Map<string, number>()
  for (const { origin, site, people } of flows) {
    for (const place of [origin, site]) traffic.set(place, (traffic.get(place) ?? 0) + people)
  }
  const scenarioOf = (place: string): number => problem.sites.get(place)?.scenarioIndex ?? -1
  const busiestFirst = [...traffic].sort((a, b) => b[1] - a[1]).map(([place]) => place)
  const columns = [...groupBy(busiestFirst, scenarioOf)].sort(([a], [b]) => a - b)
  const tangled = focus === null && flows.length > MOST_LINKS

  const nodeOf = new Map<string, Omit<FlowNode, 'people'>>()
  columns.forEach(([scenario, places], column) => {
    const isBase = scenario < 0
    let kept = places.length > MOST_IN_COLUMN ? MOST_IN_COLUMN - 1 : places.length
    if (tangled && !isBase && places.length > 1) kept = 0
    const count = places.length - kept
    const label = isBase
      ? message('plan.flows.otherBases', { count })
      : message(kept ? 'plan.flows.otherSites' : 'plan.flows.wholeScenario', {
          scenario: nameOf(problem.case.scenarios[scenario]),
          count
        })
    const rest = { key: compoundKey(scenario), label, column, isBase }
    places.forEach((place, at) =>
      nodeOf.set(
        place,
        at < kept ? { key: compoundKey(place), label: placeName(problem, place), column, isBase } : rest
      )
    )
  })

  const roads = flows.map(({ origin, site, people }) => ({
    source: known(nodeOf, origin).key,
    target: known(nodeOf, site).key,
    people
  }))
  const links = [...groupBy(roads, ({ source, target }) => compoundKey(source, target)).values()].map((same) => ({
    ...same[0],
    people: sumOf(same, (road) => road.people)
  }))
  const through = (end: 'source' | 'target', key: string): number =>
    sumOf(links, (link) => (link[end] === key ? link.people : 0))
  const nodes = [...new Set(nodeOf.values())].map((node) => ({
    ...node,
    people: Math.max(through('source', node.key), through('target', node.key))
  }))
  return { nodes, links, merged: nodes.length < nodeOf.size }
}

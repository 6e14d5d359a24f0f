import type { Solution } from '@shared/model/solve-options'
import type { ScoredAssignment } from '@shared/model/tour'
import { Chooser } from './chooser'
import { Draft, isBetter } from './draft'
import { coveringStart, pinnedStart } from './foundation'
import { Queue } from './queue'
import type { Run } from './run'

/** Reading the clock costs about as much as one small choice. */
const CHOICES_BETWEEN_CLOCKS = 64

/**
 * Takes a scenario's assignments in falling order of value, without listing them all. Each person waits with their best
 * post. Posts only close, so someone who is first in the queue and whose post is still open has the best of all.
 */
function takeBestFirst(chooser: Chooser, scenario: number, run: Run): void {
  const { openSites, tables } = chooser.draft
  const queue = new Queue(tables.people)
  let choices = 0
  const inTime = (): boolean => choices++ % CHOICES_BETWEEN_CLOCKS !== 0 || !run.deadline.passed()
  for (let person = 0; person < tables.people && !chooser.hasty; person++) {
    chooser.hasty = !inTime()
    if (chooser.find(person, scenario)) queue.add(person, chooser.value)
  }
  while (queue.size > 0 && openSites[scenario] > 0 && !chooser.hasty) {
    const { first, firstValue } = queue
    queue.removeFirst()
    if (chooser.find(first, scenario)) {
      if (chooser.value >= firstValue) chooser.take(first)
      else queue.add(first, chooser.value)
    }
    chooser.hasty = !inTime()
  }
  // Rule 10 holds even when time is up.
  for (let person = 0; person < tables.people && chooser.hasty && openSites[scenario] > 0; person++) {
    if (chooser.find(person, scenario)) chooser.take(person)
  }
}

/** Ways to meet the minimums, from the kindest to fitness to the most frugal. */
const STRATEGIES = ['eachScenario', 'minimumsFirst', 'cheapMinimumsFirst'] as const

function build(run: Run, start: readonly ScoredAssignment[], strategy: (typeof STRATEGIES)[number]): Draft {
  const { scenarioCount, problem } = run.tables
  const { budget, weights } = problem.case.settings
  const draft = run.draftOf(start)
  const chooser = new Chooser(draft)
  const take = (scenario: number, onlyBelowMinimum: boolean): void => {
    if (onlyBelowMinimum && draft.shortfall === 0) return
    chooser.onlyBelowMinimum = onlyBelowMinimum
    chooser.restart()
    takeBestFirst(chooser, scenario, run)
  }
  if (strategy !== 'eachScenario') {
    // So dear that the score only breaks ties.
    if (strategy === 'cheapMinimumsFirst')
      chooser.charges.perCost = (1e9 * (weights.penalty + weights.utility + 1)) / (budget || 1)
    for (let scenario = 0; scenario < scenarioCount; scenario++) take(scenario, true)
    chooser.charges.perCost = 0
  }
  for (let scenario = 0; scenario < scenarioCount; scenario++) {
    take(scenario, true)
    take(scenario, false)
    run.progress((scenario + 1) / scenarioCount)
  }
  return draft
}

/** A greedy plan with the least shortfall that any plan has. */
export async function greedyDraft(run: Run): Promise<Draft> {
  const pinned = await pinnedStart(run)
  let best = build(run, pinned, 'eachScenario')
  for (const strategy of STRATEGIES.slice(1)) {
    if (best.shortfall === 0 || run.deadline.passed()) break
    const draft = build(run, pinned, strategy)
    if (isBetter(draft, best)) best = draft
  }
  if (best.shortfall === 0 || run.deadline.passed()) return best
  const covering = build(run, await coveringStart(run), 'eachScenario')
  return covering.shortfall < best.shortfall ? covering : best
}

export async function solveGreedy(run: Run): Promise<Solution> {
  return run.solutionOf(await greedyDraft(run))
}

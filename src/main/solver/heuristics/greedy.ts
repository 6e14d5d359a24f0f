import TinyQueue from 'tinyqueue'
import { vacantFitness } from '@shared/model/gain'
import { postIndex } from '@shared/model/posts'
import type { ProblemSite } from '@shared/model/problem'
import type { Solution } from '@shared/model/solve-options'
import type { ScoredMove } from '@shared/model/move'
import { chooserFor, type Chooser } from './chooser'
import { TIE } from './crew-chooser'
import { isBetter, PartialPlan } from './partial-plan'
import type { Run } from './run'
import { coreOf, pinnedStart } from './starts'
import { TourTree } from './tour-tree'

/** Reading the clock costs about as much as one small choice. */
const CHOICES_BETWEEN_CLOCKS = 64

/** Makes a post's value its own score, which under day timing includes what it scores while vacant. */
function charge({ charges, plan }: Chooser, site: ProblemSite, onlyBelowMinimum: boolean): void {
  const { problem } = plan
  for (const task of problem.taskList) {
    const post = postIndex(problem, site, task)
    charges.posts[post] =
      onlyBelowMinimum && !plan.room.shortfallCut(post) ? Infinity : -vacantFitness(problem, site, task)
  }
}

/**
 * Takes a scenario's moves in falling order of value, without listing them all. Each person or crew waits with their best
 * move. Posts only close, so whoever is first in the queue and can still make that move has the best of all.
 */
function takeBestFirst(chooser: Chooser, scenario: number, onlyBelowMinimum: boolean, run: Run): void {
  const { plan } = chooser
  const { nodes, problem } = plan
  const { vacancies } = plan.room
  if (onlyBelowMinimum && plan.shortfall === 0) return
  for (const site of problem.siteList) if (site.scenarioIndex === scenario) charge(chooser, site, onlyBelowMinimum)
  const queue = new TinyQueue<{ mover: number; value: number }>([], (a, b) =>
    Math.abs(b.value - a.value) > TIE ? b.value - a.value : a.mover - b.mover
  )
  let choices = 0
  let late = false
  /** Takes the move if it is worth `promised`, and otherwise queues it. Rule 10 holds even when time is up. */
  function offer(mover: number, promised: number): void {
    late ||= choices++ % CHOICES_BETWEEN_CLOCKS === 0 && run.deadline.passed()
    if (!chooser.find(mover, scenario, -Infinity)) return
    const { site, value } = chooser.found()
    if (value < promised - TIE && !late) return queue.push({ mover, value })
    chooser.take(mover)
    if (onlyBelowMinimum) charge(chooser, site, true)
  }
  for (let mover = 0; mover < nodes.length && vacancies[scenario] > 0; mover++) offer(mover, Infinity)
  for (let first = queue.pop(); first && vacancies[scenario] > 0; first = queue.pop()) offer(first.mover, first.value)
}

/** Ways to meet the minimums, from the kindest to fitness to the most frugal. */
const STRATEGIES = ['eachScenario', 'minimumsFirst', 'cheapMinimumsFirst'] as const

function build(run: Run, start: readonly ScoredMove[], strategy: (typeof STRATEGIES)[number]): PartialPlan {
  const { problem } = run
  const { budget, weights } = problem.case.settings
  const scenarios = problem.periods.length
  const chooser = chooserFor(PartialPlan.of(new TourTree(problem), start))
  if (strategy !== 'eachScenario') {
    // So dear that the score only breaks ties.
    if (strategy === 'cheapMinimumsFirst')
      chooser.charges.perCost = (1e9 * (weights.penalty + weights.utility + 1)) / (budget || 1)
    for (let scenario = 0; scenario < scenarios; scenario++) takeBestFirst(chooser, scenario, true, run)
    chooser.charges.perCost = 0
  }
  for (let scenario = 0; scenario < scenarios; scenario++) {
    takeBestFirst(chooser, scenario, true, run)
    takeBestFirst(chooser, scenario, false, run)
    run.progress((scenario + 1) / scenarios)
  }
  return chooser.plan
}

/** A greedy plan with the least shortfall that any plan has. */
export async function greedyPlan(run: Run): Promise<PartialPlan> {
  const pinned = await pinnedStart(run)
  let best = build(run, pinned, 'eachScenario')
  for (const strategy of STRATEGIES.slice(1)) {
    if (best.shortfall === 0 || run.deadline.passed()) break
    const plan = build(run, pinned, strategy)
    if (isBetter(plan, best)) best = plan
  }
  if (best.shortfall === 0 || run.deadline.passed()) return best
  const covering = build(run, coreOf(run.problem, await run.leastShortfallPlan(), true), 'eachScenario')
  return covering.shortfall < best.shortfall ? covering : best
}

export async function solveGreedy(run: Run): Promise<Solution> {
  return run.solutionOf(await greedyPlan(run))
}

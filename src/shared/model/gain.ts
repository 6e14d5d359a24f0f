import type { Problem, ProblemSite, ProblemTask } from './problem'
import { penaltyAfter, type Stay } from './timing'

// A filled post adds `reliefGain` + `utilityGain` to the fitness, compared with leaving it vacant.

export function reliefGain(problem: Problem, site: ProblemSite, task: ProblemTask, delay: number, stay?: Stay): number {
  const { reliefRate } = problem.rates[site.scenarioIndex]
  return (site.vacancy - penaltyAfter(problem, site, delay, stay)) * task.urgency * reliefRate
}

export function utilityGain(problem: Problem, scenarioIndex: number, utility: number): number {
  const { utilityLow, utilityRate } = problem.rates[scenarioIndex]
  return (utility - utilityLow) * utilityRate
}

/** What a post adds to the fitness even while it is vacant. Only day timing counts vacant posts. */
export function vacantFitness(problem: Problem, site: ProblemSite, task: ProblemTask): number {
  if (problem.byClock) return 0
  const { scenarioIndex, vacancy } = site
  return (problem.scales[scenarioIndex].penalty.high - vacancy * task.urgency) * problem.rates[scenarioIndex].reliefRate
}

/** What the site's penalties are multiplied by for this task. */
export function penaltyFactor(site: ProblemSite, task: ProblemTask): number {
  return task.urgency * site.period.weight
}

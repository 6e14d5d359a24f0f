import { reliefGain } from '@shared/model/gain'
import { responseDay } from '@shared/model/needs'
import type { Problem, ProblemSite } from '@shared/model/problem'
import { routesFrom } from '@shared/model/routes'
import { delayOf, inTime, type Stay } from '@shared/model/timing'
import { known } from '@shared/records'
import type { MovePrices } from './move-prices'

const MOST_STEPS = 128
const STEPS_PER_DAY = 8
/** Past this many numbers for each step, all bases share one group of origins, to save memory. */
const MOST_CELLS = 20_000
/** The group of origins for those who go on from a site. The bases have the numbers after it. */
export const FROM_SITES = 0
/** Each task has three cells in a line. The last holds the version of the prices that the others are for. */
export const [STOP, GO, VERSION] = [0, 1, 2]

/**
 * The most that the sites of a scenario can pay. A line holds this for the shortest journey from a group of origins, with the
 * time of leaving rounded down to a step. It is the same for many movers, and so is worked out once.
 */
export interface SiteBounds {
  cells: Float64Array
  groupOf(base: string): number
  lineOf(group: number, scenario: number, ready: number): number
  /** Where `cells` has the best profit of any site: plus STOP for a tour that ends there, plus GO for one that goes on. */
  payoffs(line: number, scenario: number, task: number): number
  /** The gain from relief at an urgency of 1. These four are NaN, which is never better, for someone who is too late. */
  relief(site: number, ready: number, travelHours: number): number
  reliefOfStay(site: number, ready: number, travelHours: number, stay: Stay | undefined): number
  mostRelief(line: number, site: number): number
  mostProfit(line: number, site: number, task: number): number
}

function reliefEvaluator(problem: Problem): (site: number, ready: number, travelHours: number, stay?: Stay) => number {
  const { siteList } = problem
  const task = { ...problem.taskList[0], urgency: 1 }
  return (site, ready, travelHours, stay) => {
    const delay = delayOf(siteList[site], ready, travelHours)
    return inTime(problem, siteList[site], delay, stay) ? reliefGain(problem, siteList[site], task, delay, stay) : NaN
  }
}

/** Under day timing a site has one value a day, so the inner loop looks it up. */
function reliefTable(problem: Problem): SiteBounds['relief'] {
  const { byClock, siteList } = problem
  const { hoursPerDay, maxResponseDays: days } = problem.case.settings
  const evaluate = reliefEvaluator(problem)
  if (byClock) return evaluate
  const byDay = new Float64Array(siteList.length * days).map((_, at) =>
    evaluate((at / days) | 0, 0, ((at % days) + 0.5) * hoursPerDay)
  )
  return (site, ready, travelHours) => {
    const day = responseDay(ready + travelHours, hoursPerDay)
    return day < days ? byDay[site * days + day] : NaN
  }
}

export function siteBoundsOf(problem: Problem, prices: MovePrices): SiteBounds {
  const { periods, siteList, taskList } = problem
  const { hoursPerDay, maxResponseDays, waveHours = 1 } = problem.case.settings
  const { leaving, post } = prices
  const [sites, tasks] = [siteList.length, taskList.length]
  const relief = reliefTable(problem)
  const urgency = Float64Array.from(taskList, (task) => task.urgency)
  const opens = Float64Array.from(periods, (period) => period.opens)
  const stepsPerHour = Float64Array.from(periods, ({ end, opens }) =>
    problem.byClock
      ? Math.min(MOST_STEPS / Math.max(0, end - opens), Math.max(1, 1 / waveHours))
      : Math.min(MOST_STEPS / maxResponseDays, STEPS_PER_DAY) / hoursPerDay
  )
  const firstSite = new Int32Array(periods.length + 1)
  problem.case.scenarios.forEach((scenario, at) => (firstSite[at + 1] = firstSite[at] + scenario.sites.length))
  const sitesOf = (scenario: number): ProblemSite[] => siteList.slice(firstSite[scenario] ?? 0, firstSite[scenario + 1])

  // A line has the relief at each site, and then for each scenario the cells of its tasks and one that says it is filled in.
  const perScenario = 3 * tasks + 1
  const width = sites + periods.length * perScenario
  const bases = [...problem.bases.keys()]
  const groups = [[], ...(bases.length * width > MOST_CELLS ? [bases] : bases.map((id) => [id]))]
  const groupOfBase = new Map(bases.map((id, at) => [id, Math.min(at + 1, groups.length - 1)]))
  const cells = new Float64Array(groups.length * (MOST_STEPS + 1) * width)
  const shortest = new Float64Array(groups.length * sites).fill(Infinity)
  groups.forEach((origins, group) => {
    for (const scenario of periods.keys()) {
      for (const origin of group === FROM_SITES ? sitesOf(scenario - 1).map(({ id }) => id) : origins) {
        const { hours, sites: reached } = routesFrom(problem, origin, scenario)
        reached.forEach(
          (site, at) => (shortest[group * sites + site] = Math.min(shortest[group * sites + site], hours[at]))
        )
      }
    }
  })

  function fillIn(line: number, group: number, scenario: number, step: number): void {
    const ready = opens[scenario] + Math.max(0, step - 2e-9) / stepsPerHour[scenario]
    for (const { index } of sitesOf(scenario))
      cells[line + index] = relief(index, ready, shortest[group * sites + index])
    cells[line + sites + scenario * perScenario + 3 * tasks] = 1
  }

  function update(at: number, line: number, scenario: number, task: number): void {
    const weight = prices.perFitness * urgency[task]
    let stop = -Infinity
    let go = -Infinity
    for (let site = firstSite[scenario], end = firstSite[scenario + 1]; site < end; site++) {
      const profit = weight * cells[line + site] - post[site * tasks + task]
      if (profit > stop) stop = profit
      if (profit - leaving[site] > go) go = profit - leaving[site]
    }
    cells[at + STOP] = stop
    cells[at + GO] = go
    cells[at + VERSION] = prices.version
  }

  return {
    cells,
    relief,
    reliefOfStay: reliefEvaluator(problem),
    groupOf: (base) => known(groupOfBase, base),
    lineOf(group, scenario, ready) {
      const step = Math.min(MOST_STEPS, (ready - opens[scenario]) * stepsPerHour[scenario] + 1e-9) | 0
      const line = (group * (MOST_STEPS + 1) + step) * width
      if (cells[line + sites + scenario * perScenario + 3 * tasks] === 0) fillIn(line, group, scenario, step)
      return line
    },
    payoffs(line, scenario, task) {
      const at = line + sites + scenario * perScenario + 3 * task
      if (cells[at + VERSION] !== prices.version) update(at, line, scenario, task)
      return at
    },
    mostRelief: (line, site) => cells[line + site],
    mostProfit: (line, site, task) => prices.perFitness * urgency[task] * cells[line + site] - post[site * tasks + task]
  }
}

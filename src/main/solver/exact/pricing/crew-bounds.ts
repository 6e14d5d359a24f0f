import { utilityGain } from '@shared/model/gain'
import type { Problem } from '@shared/model/problem'
import { earliestFor } from '@shared/model/tour'
import type { Block } from '../model/blocks'
import type { Learner } from './courses'
import type { MovePrices } from './move-prices'
import { FROM_SITES, type SiteBounds } from './site-bounds'

/**
 * Bounds on the profit of a crew's later moves. They suppose the shortest journey, and training that takes no time, costs
 * nothing and teaches as much as it would at the start. They are −∞ where there can be no such move.
 */
export class CrewBounds {
  /** By scenario: from its start on, for a crew at a site and for one at its base. */
  private readonly atSite: number[]
  private readonly atBase: number[]

  constructor(
    private readonly problem: Problem,
    private readonly prices: MovePrices,
    private readonly siteBounds: SiteBounds,
    private readonly block: Block,
    private readonly learners: Learner[]
  ) {
    const scenarios = problem.periods.length
    this.atSite = new Array<number>(scenarios + 2).fill(-Infinity)
    this.atBase = [...this.atSite]
    for (let scenario = scenarios - 1; scenario > block.start.scenarioIndex + 1; scenario--) {
      const later = Math.max(0, this.after(scenario))
      this.atSite[scenario] = this.move(scenario, true) + later
      if (scenario > block.start.scenarioIndex + 2) {
        this.atBase[scenario] = Math.max(this.move(scenario, false) + later, this.atBase[scenario + 1])
      }
    }
  }

  /** Of the moves that follow one in this scenario. */
  after(scenario: number): number {
    return Math.max(this.atSite[scenario + 1], this.atBase[scenario + 2])
  }

  /** Of the moves from this scenario on, none of which is the first. */
  from(scenario: number, fromSite: boolean): number {
    return (fromSite ? this.atSite : this.atBase)[scenario]
  }

  private move(scenario: number, fromSite: boolean): number {
    const { block, prices, problem, siteBounds } = this
    const freeAt = fromSite ? problem.periods[scenario - 1].end : -Infinity
    const earliest = earliestFor(problem, { availableFrom: -Infinity, freeAt }, scenario)
    const line = siteBounds.lineOf(fromSite ? FROM_SITES : siteBounds.groupOf(block.base), scenario, earliest)
    const learners = this.learners.filter((_, at) => {
      const { goesAgain, scenarios, start } = block.members[at]
      const mayHaveStayed =
        block.start.scenarioIndex >= 0 || start.rescuer.declinedSites || (scenarios + 1) % (1 << scenario) !== 0
      return scenarios & (1 << scenario) && (goesAgain || (!fromSite && mayHaveStayed))
    })
    const kept = block.members.filter(({ issued }) => issued[scenario]).length * prices.perKept
    let best = -Infinity
    for (const { index, scenarioIndex } of problem.siteList) {
      if (scenarioIndex !== scenario || Number.isNaN(siteBounds.mostRelief(line, index))) continue
      const pay = problem.taskList.map((_, task) => siteBounds.mostProfit(line, index, task))
      let sum = kept
      for (const { courses } of learners) {
        let own = -prices.perSpare
        for (const { task, utility } of courses) {
          own = Math.max(own, pay[task] + prices.perFitness * utilityGain(problem, scenario, utility))
        }
        sum += Math.max(0, own)
      }
      if (learners.length > 0) best = Math.max(best, sum)
    }
    return best
  }
}

import { penaltyOn, ROUNDING } from '@shared/model/needs'
import type { Problem, ProblemSite } from '@shared/model/problem'
import { perUnit } from '@shared/model/scales'
import { known } from '@shared/records'

/** Where each family of shared limits starts. Posts come first, at task × sites + site. */
export interface RowLayout {
  /** By site: people who go on from it. */
  leave: number
  /** By site: its minimum coverage. */
  cover: number
  /** The least worth that a plan must keep. */
  floor: number
  budget: number
  /** The total shortfall. */
  shortfall: number
  count: number
}

const positions = (ids: Iterable<string>): Map<string, number> => new Map([...ids].map((id, at) => [id, at]))

/** Sites and moves in flat arrays. A stage is a scenario's position. Times are in days, and gains in `fitnessUnit`. */
export class Network {
  readonly sites: ProblemSite[]
  readonly siteAt: Map<string, number>
  readonly taskAt: Map<string, number>
  readonly baseAt: Map<string, number>
  readonly stageAt: Map<string, number>
  readonly stages: number
  readonly tasks: number
  readonly days: number
  readonly rows: RowLayout
  /** Makes gains about 1, whatever the size of the weights. */
  readonly fitnessUnit: number
  /** By stage, with one more at the end. */
  readonly firstSite: Int32Array
  readonly stageOf: Int32Array
  /** At site × days + day: the gain from the penalty of responding on that day. */
  readonly relief: Float64Array
  /** By stage: a post's gain from training is utility × rate − offset. */
  readonly utilityRate: Float64Array
  readonly utilityOffset: Float64Array
  /** By origin, with one more at the end. An origin is a site, or what `baseOrigin` gives. */
  readonly firstMove: Int32Array
  readonly moveSite: Int32Array
  readonly moveDays: Float64Array

  constructor(problem: Problem) {
    const { scenarios, settings } = problem.case
    const { weights } = settings
    this.sites = [...problem.sites.values()]
    this.siteAt = positions(problem.sites.keys())
    this.taskAt = positions(problem.tasks.keys())
    this.baseAt = positions(problem.bases.keys())
    this.stageAt = positions(problem.scenarios.keys())
    this.stages = scenarios.length
    this.tasks = problem.tasks.size
    this.days = settings.maxResponseDays
    this.fitnessUnit = weights.penalty + weights.utility || 1

    const sites = this.sites.length
    const leave = this.tasks * sites
    const floor = leave + 2 * sites
    this.rows = { leave, cover: leave + sites, floor, budget: floor + 1, shortfall: floor + 2, count: floor + 3 }

    this.firstSite = new Int32Array(this.stages + 1)
    scenarios.forEach((scenario, stage) => (this.firstSite[stage + 1] = this.firstSite[stage] + scenario.sites.length))
    this.stageOf = Int32Array.from(this.sites, (site) => site.scenarioIndex)
    this.relief = new Float64Array(sites * this.days)
    this.sites.forEach(({ penalty, scenarioIndex }, site) => {
      const rate = (weights.penalty / this.fitnessUnit) * perUnit(problem.scales[scenarioIndex].penalty)
      for (let day = 0; day < this.days; day++) {
        this.relief[site * this.days + day] = rate * (penalty.vacancy - penaltyOn(day, penalty))
      }
    })
    const utilityWeight = weights.utility / this.fitnessUnit
    this.utilityRate = Float64Array.from(problem.scales, ({ utility }) => utilityWeight * perUnit(utility))
    this.utilityOffset = this.utilityRate.map((rate, stage) => rate * problem.scales[stage].utility.low)

    const routes = new Array<Record<string, number> | undefined>(this.baseOrigin(0, this.stages))
    scenarios.forEach(({ travelHours }, stage) => {
      for (const [id, row] of Object.entries(travelHours)) {
        routes[this.siteAt.get(id) ?? this.baseOrigin(known(this.baseAt, id), stage)] = row
      }
    })
    const moveSite: number[] = []
    const moveDays: number[] = []
    this.firstMove = new Int32Array(routes.length + 1)
    for (let origin = 0; origin < routes.length; origin++) {
      for (const [id, hours] of Object.entries(routes[origin] ?? {})) {
        const days = hours / settings.hoursPerDay + ROUNDING
        if (days >= this.days) continue
        moveSite.push(known(this.siteAt, id))
        moveDays.push(days)
      }
      this.firstMove[origin + 1] = moveSite.length
    }
    this.moveSite = Int32Array.from(moveSite)
    this.moveDays = Float64Array.from(moveDays)
  }

  baseOrigin(base: number, stage: number): number {
    return this.sites.length + stage * this.baseAt.size + base
  }

  post(site: number, task: number): number {
    return task * this.sites.length + site
  }

  siteOf(post: number): number {
    return post % this.sites.length
  }

  taskOf(post: number): number {
    return (post / this.sites.length) | 0
  }

  /** Infinite where there is no such move. */
  travelDays(origin: number, site: number): number {
    for (let move = this.firstMove[origin]; move < this.firstMove[origin + 1]; move++) {
      if (this.moveSite[move] === site) return this.moveDays[move]
    }
    return Infinity
  }
}

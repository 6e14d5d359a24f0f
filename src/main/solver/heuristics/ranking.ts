import type { Draft } from './draft'

/** The open posts of one task in one scenario, the best first, as a chain from which posts drop out when they close. */
export interface Chain {
  /** From 1; link 0 only leads to the first, and a `next` of 0 ends the chain. */
  next: Int32Array
  site: Int32Array
  /** The penalty term less the charge, which no later response exceeds. */
  ceiling: Float64Array
}

/** Finds good posts among hundreds of sites without a look at each. Charges may only rise until `forget`. */
export class Ranking {
  private chains: (Chain | undefined)[] = []
  private readonly travel: (Float64Array | undefined)[]
  /** By scenario, and one past the last. */
  readonly firstSite: Int32Array

  constructor(
    private readonly draft: Draft,
    private readonly charges: Float64Array
  ) {
    const { problem, routes, scenarioCount } = draft.tables
    this.travel = new Array<undefined>(routes.start.length).fill(undefined)
    this.firstSite = new Int32Array(scenarioCount + 1)
    problem.case.scenarios.forEach(({ sites }, at) => (this.firstSite[at + 1] = this.firstSite[at] + sites.length))
    this.forget()
  }

  forget(): void {
    const { days, scenarioCount, taskCount } = this.draft.tables
    this.chains = new Array<undefined>(scenarioCount * taskCount * days).fill(undefined)
  }

  /** For those who respond on `day` or later. */
  chainOf(scenario: number, task: number, day: number): Chain {
    const { days, taskCount } = this.draft.tables
    return (this.chains[(scenario * taskCount + task) * days + day] ??= this.rank(scenario, task, day))
  }

  /** Hours to each site of the scenario, counted from its first; infinite where there is no route. */
  travelFrom(origin: number, scenario: number): Float64Array {
    const listed = this.travel[origin]
    if (listed) return listed
    const { hours, site, start } = this.draft.tables.routes
    const first = this.firstSite[scenario]
    const travel = new Float64Array(this.firstSite[scenario + 1] - first).fill(Infinity)
    for (let route = start[origin]; route < start[origin + 1]; route++) travel[site[route] - first] = hours[route]
    return (this.travel[origin] = travel)
  }

  private rank(scenario: number, task: number, day: number): Chain {
    const { days, penaltyTerm, taskCount } = this.draft.tables
    const open = [{ site: -1, ceiling: Infinity }]
    for (let site = this.firstSite[scenario]; site < this.firstSite[scenario + 1]; site++) {
      const post = site * taskCount + task
      if (this.draft.room[post] > 0) open.push({ site, ceiling: penaltyTerm[site * days + day] - this.charges[post] })
    }
    open.sort((a, b) => b.ceiling - a.ceiling)
    return {
      next: new Int32Array(open.map((_, at) => (at + 1) % open.length)),
      site: new Int32Array(open.map(({ site }) => site)),
      ceiling: new Float64Array(open.map(({ ceiling }) => ceiling))
    }
  }
}

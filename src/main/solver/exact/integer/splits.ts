import type { Tour } from '../tours/tour'
import type { DualSimplex } from './dual-simplex'
import type { Programme } from './programme'

const WHOLE = 1e-7
/** In usual courses. A split on a tally rules out the same swap for everybody at once. */
const TALLY_SPREAD = 2

/** Two ways to go on that between them lose no whole-numbered solution. */
export interface Split {
  /** Names it, for learning what it costs. */
  key: number
  /** One person takes a tour before position `at` of these variables, or from there on. */
  variables?: Int32Array
  /** Without `variables`: this variable is below `at`, or not. */
  variable: number
  at: number
  /** How far the solution has to move for the first way; for the second it is the rest of 1. */
  distance: number
  /** The training cost that lies between the ways. */
  spread: number
}

export type Way = 0 | 1

export function follow(simplex: DualSimplex, { at, variable, variables }: Split, way: Way): boolean {
  if (!variables)
    return way === 0 ? simplex.restrict(variable, -Infinity, at - 1) : simplex.restrict(variable, at, Infinity)
  for (let n = way === 0 ? at : 0; n < (way === 0 ? variables.length : at); n++) {
    if (!simplex.restrict(variables[n], 0, 0)) return false
  }
  return true
}

function byCostThenPosts(a: Tour, b: Tour): number {
  if (Math.abs(a.cost - b.cost) > 1e-12) return a.cost - b.cost
  const at = a.posts.findIndex((post, n) => post !== b.posts[n])
  return at < 0 ? -1 : a.posts[at] - (b.posts[at] ?? -1)
}

/**
 * Finds what is not whole in a solution. It is mostly the budget that makes fractions, and a person has many tours of
 * one cost, so a person is split between their cheaper and their dearer tours rather than on a single tour.
 */
export class Splitter {
  /** By menu, in order of cost. */
  private readonly variables: Int32Array[] = []
  private readonly costs: Float64Array[] = []
  private readonly menuOf: Int32Array

  constructor(
    private readonly programme: Programme,
    private readonly simplex: DualSimplex
  ) {
    this.menuOf = new Int32Array(simplex.form.variables).fill(-1)
    programme.menus.forEach(({ columns, row, tours }, menu) => {
      const order = [...tours.keys()].sort((a, b) => byCostThenPosts(tours[a], tours[b]))
      this.variables.push(Int32Array.from(order, (at) => (at === 0 ? simplex.form.slackOf(row) : columns[at - 1])))
      this.costs.push(Float64Array.from(order, (at) => tours[at].cost))
      for (const variable of this.variables[menu]) this.menuOf[variable] = menu
    })
  }

  /** Empty for a whole-numbered solution. */
  splits(): Split[] {
    const { basic, basicValue, form } = this.simplex
    const splits: Split[] = []
    const seen: number[] = []
    for (let row = 0; row < basic.length; row++) {
      const variable = basic[row]
      const value = basicValue[row]
      if (!form.whole[variable] || Math.abs(value - Math.round(value)) <= WHOLE) continue
      const menu = this.menuOf[variable]
      if (menu < 0 || this.programme.menus[menu].kind.members.length > 1) {
        const isTally = menu < 0 && variable >= form.slackOf(this.programme.contest.goal.active.length)
        const spread = isTally ? TALLY_SPREAD : 0
        splits.push({ key: variable, variable, at: Math.ceil(value), distance: value - Math.floor(value), spread })
      } else if (!seen.includes(menu)) {
        seen.push(menu)
        const split = this.splitPerson(menu)
        if (split) splits.push(split)
      }
    }
    return splits
  }

  private splitPerson(menu: number): Split | undefined {
    const variables = this.variables[menu]
    const costs = this.costs[menu]
    let best: Split | undefined
    let most = 0
    for (let at = 0, last = -1, before = 0; at < variables.length; at++) {
      const amount = this.simplex.valueOf(variables[at])
      if (amount <= WHOLE / 100) continue
      const spread = last < 0 ? 0 : costs[at] - costs[last]
      const score = (spread + 1e-6) * Math.min(before, 1 - before)
      if (score > most) {
        let cut = last + 1
        while (cut < at && costs[cut] - costs[last] < spread / 2) cut++
        best = { key: variables[cut], variables, variable: -1, at: cut, distance: 1 - before, spread }
        most = score
      }
      before += amount
      last = at
    }
    return best
  }
}

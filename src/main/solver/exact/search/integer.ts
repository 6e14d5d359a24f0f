import type { Highs } from 'highs'
import { limitTime, OBJECTIVE_SCALE } from '../highs'
import { Ledger } from '../tours/ledger'
import { sameTour, type Tour } from '../tours/tour'
import { Columns, toursFrom, type Menu } from './columns'
import type { Contest } from './contest'

const FEASIBILITY = 1e-9

export interface IntegerOptions {
  /** Branch-and-bound nodes; without it the programme is solved to the contest's tolerance. */
  nodes?: number
  /** A bound on the plans that use a tour which is not offered. */
  boundOfRest: number
  /** Kept clear of the budget and the floor. */
  margin?: number
}

/** The integer programme over some tours of each kind, started from the best plan so far, whose tours are added. */
export function solveInteger(highs: Highs, contest: Contest, offered: Tour[][], options: IntegerOptions): void {
  const { clock, goal, prices } = contest
  const { active, instance, rows } = goal
  const base = [...contest.tours]
  const columns = new Columns(goal)
  const menus: Menu[] = []
  const start: number[] = []
  const incumbent = new Ledger(goal, base)
  for (const row of goal.elastic) {
    columns.addSimple(-OBJECTIVE_SCALE * goal.shortfall, goal.limit[row], 1, row, rows.shortfall)
    start.push(Math.max(0, incumbent.room(row)))
  }
  for (const kind of instance.kinds) {
    const first = base[kind.members[0]]
    const menu: Menu = { kind, tours: [first], columns: [], row: active.length + menus.length }
    const add = (tour: Tour): void => {
      columns.addChange(menu, tour, OBJECTIVE_SCALE * (goal.value(tour) - goal.value(first)))
      start.push(0)
    }
    for (const person of kind.members) {
      if (!menu.tours.some((tour) => sameTour(tour, base[person]))) add(base[person])
      const at = menu.tours.findIndex((tour) => sameTour(tour, base[person]))
      if (at > 0) start[menu.columns[at - 1]]++
      base[person] = first
    }
    const held = [...menu.tours]
    for (const tour of offered[kind.index]) if (!held.some((other) => sameTour(other, tour))) add(tour)
    if (menu.columns.length > 0) menus.push(menu)
  }
  const { boundOfRest, margin = 0, nodes } = options
  if (menus.length === 0) return contest.tighten(Math.max(contest.value, boundOfRest))

  const ledger = new Ledger(goal, base)
  const offset = ledger.value + goal.shortfall * ledger.shortfall
  const rowLower: number[] = []
  const rowUpper: number[] = []
  for (const row of active) {
    // Each unit left unused loses the row's price, and a better plan cannot lose more than the gap.
    const unused = (contest.pricedBound - contest.value + contest.rounding) / Math.abs(prices[row])
    const knapsack = row === rows.floor || row === rows.budget
    const [near, far] = knapsack ? [margin, unused] : [0, Math.floor(unused)]
    const room = ledger.room(row)
    rowLower.push(goal.isMinimum(row) ? room + near : far < 1e9 ? room - far : -Infinity)
    rowUpper.push(goal.isMinimum(row) ? (far < 1e9 ? room + far : Infinity) : room - near)
  }
  for (const { kind } of menus) {
    rowLower.push(-Infinity)
    rowUpper.push(kind.members.length)
  }
  const { cost, lower, upper, matrix } = columns.take(rowLower.length)
  const { callbackType, modelStatus, objectiveSense, variableType } = highs.constants
  const model = highs.createModel()
  try {
    model.options.set({
      output_flag: false,
      small_matrix_value: 1e-12,
      mip_rel_gap: 0,
      mip_abs_gap: 0.98 * OBJECTIVE_SCALE * contest.tolerance,
      mip_feasibility_tolerance: FEASIBILITY,
      ...(nodes !== undefined && { mip_max_nodes: nodes })
    })
    model.passModel({
      numCols: cost.length,
      numRows: rowLower.length,
      sense: objectiveSense.maximize,
      colCost: cost,
      colLower: lower,
      colUpper: upper,
      rowLower,
      rowUpper,
      matrix,
      integrality: new Int32Array(cost.length).fill(variableType.integer)
    })
    model.setSolution({ colValue: start })
    limitTime(model, clock)
    const prove = (scaled: number): void => {
      if (margin > 0 || !Number.isFinite(scaled)) return
      contest.tighten(Math.max(offset + scaled / OBJECTIVE_SCALE, boundOfRest, contest.value))
    }
    let overstepped = false
    const consider = (amounts: Float64Array): void => {
      overstepped = !contest.offer(toursFrom(base, menus, amounts))
    }
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => void (data.mip_solution && consider(data.mip_solution)),
      [callbackType.mipInterrupt]: (event) => void (contest.over && event.interrupt())
    })
    if (Number(model.info.get('primal_solution_status')) === highs.constants.solutionStatus.feasible) {
      consider(model.getSolution().colValue)
    }
    const { optimal, timeLimit, solutionLimit, interrupted } = modelStatus
    if ([optimal, timeLimit, solutionLimit, interrupted].some((sound) => sound === status)) {
      prove(Number(model.info.get('mip_dual_bound')))
    }
    if (!overstepped || margin > 0 || contest.over) return
  } finally {
    model.dispose()
  }
  // HiGHS's tolerance let its plan pass the budget by a hair, which the checker would not.
  solveInteger(highs, contest, offered, { ...options, margin: 100 * FEASIBILITY })
}

import type { Highs } from 'highs'
import { limitTime, OBJECTIVE_SCALE } from '../highs'
import type { Programme } from './programme'

const FEASIBILITY = 1e-9
/** HiGHS seldom looks at its clock while it prepares a programme, so one too large for the time left is not begun. */
const COLUMNS_PER_SECOND = 1000

/**
 * Hands a programme to HiGHS, whose cuts close gaps that branching alone does not. Offers the plans that it finds to the
 * contest, and returns a bound on all plans of the programme.
 */
export function solveWithHighs(highs: Highs, programme: Programme): number {
  const { contest, cost, matrix, offset, rowLower, rowUpper, upper } = programme
  const { callbackType, modelStatus, objectiveSense, solutionStatus, variableType } = highs.constants
  const cutoff = contest.sufficientBound
  if (cost.length === 0) return Math.max(cutoff, offset)
  if (cost.length > COLUMNS_PER_SECOND * contest.clock.secondsLeft) {
    contest.clock.late = true
    return Infinity
  }
  return highs.withModel((model) => {
    model.options.set({
      output_flag: false,
      small_matrix_value: 1e-12,
      mip_rel_gap: 0,
      mip_abs_gap: OBJECTIVE_SCALE * (cutoff - contest.value),
      mip_feasibility_tolerance: FEASIBILITY,
      objective_bound: OBJECTIVE_SCALE * (offset - cutoff)
    })
    // HiGHS takes a cutoff only as the upper bound of a minimum.
    model.passModel({
      numCols: cost.length,
      numRows: rowLower.length,
      sense: objectiveSense.minimize,
      colCost: cost.map((value) => -OBJECTIVE_SCALE * value),
      colLower: new Float64Array(cost.length),
      colUpper: upper,
      rowLower,
      rowUpper,
      matrix,
      integrality: new Int32Array(cost.length).fill(variableType.integer)
    })
    limitTime(model, contest.clock)
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => void (data.mip_solution && programme.offer(data.mip_solution)),
      [callbackType.mipInterrupt]: (event) => void (contest.over && event.interrupt())
    })
    if (Number(model.info.get('primal_solution_status')) === solutionStatus.feasible) {
      programme.offer(model.getSolution().colValue)
    }
    if (status === modelStatus.infeasible) return cutoff
    const { optimal, timeLimit, interrupted } = modelStatus
    if (status !== optimal && status !== timeLimit && status !== interrupted) return Infinity
    return Math.max(cutoff, offset - Number(model.info.get('mip_dual_bound')) / OBJECTIVE_SCALE)
  })
}

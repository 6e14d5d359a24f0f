// What an operations researcher would write first: HiGHS, at its own settings, with one binary variable for each tour.
import loadHighs from 'highs'
import { demandAt, type Problem } from '@shared/model/problem'
import { afterPost, objectionTo, scorePost, startOfTour, type TourState } from '@shared/model/tour'

export interface Baseline {
  variables: number
  /** Null when the time cap came before any plan. */
  fitness: number | null
  bound: number
  shortfall: number
  finished: boolean
}

function formulate(problem: Problem) {
  const { pins = [], rescuers, scenarios, settings } = problem.case
  const lp = { cost: [], upper: [], starts: [0], indices: [], values: [], rowLower: [], rowUpper: [] }
  const addRow = (lower: number, upper: number) => (lp.rowLower.push(lower), lp.rowUpper.push(upper) - 1)
  const addColumn = (cost: number, upper: number, entries: [number, number][]) => {
    for (const [row, value] of entries) {
      if (value === 0) continue
      lp.indices.push(row)
      lp.values.push(value)
    }
    lp.starts.push(lp.indices.length)
    lp.upper.push(upper)
    return lp.cost.push(cost) - 1
  }

  const budgetRow = addRow(-Infinity, settings.budget ?? Infinity)
  const shortfallRow = addRow(-Infinity, Infinity)
  const places = [...problem.sites.values()].map((site) => ({
    site,
    posts: [...problem.tasks.values()]
      .filter((task) => demandAt(site, task.id) > 0)
      .map((task) => ({ task, row: addRow(-Infinity, demandAt(site, task.id)) })),
    leave: addRow(-Infinity, site.redispatchLimit ?? Infinity),
    cover: site.minimum > 0 ? [addRow(site.minimum, Infinity)] : []
  }))
  const ones = (rows: number[]) => rows.map((row): [number, number] => [row, 1])
  for (const { site, cover } of places) if (cover.length) addColumn(0, site.minimum, ones([...cover, shortfallRow]))
  const shortfalls = lp.cost.length

  for (const rescuer of rescuers) {
    const own = pins.filter((pin) => pin.rescuer === rescuer.id)
    const extend = (state: TourState, stage: number, rows: number[], gain: number, cost: number, held: number) => {
      for (const { site, posts, leave, cover } of places.filter((place) => place.site.scenarioIndex === stage)) {
        for (const { task, row } of posts) {
          const post = objectionTo(state, site, task.id) ? undefined : scorePost(problem, state, site, task)
          if (!post || post.day >= settings.maxResponseDays) continue
          const used = [...rows, row, ...cover]
          const pinned = held + own.filter((pin) => pin.site === site.id && pin.task === task.id).length
          if (pinned === own.length) addColumn(gain + post.gain, 1, [...ones(used), [budgetRow, cost + post.cost]])
          extend(afterPost(state, site, task), stage + 1, [...used, leave], gain + post.gain, cost + post.cost, pinned)
        }
      }
    }
    const oneTour = addRow(own.length > 0 ? 1 : -Infinity, 1)
    scenarios.forEach((_, stage) => extend(startOfTour(problem, rescuer), stage, [oneTour], 0, 0, 0))
  }
  return { ...lp, shortfalls, shortfallRow }
}

export async function solveBaseline(problem: Problem, gap: number, capSeconds = Infinity): Promise<Baseline> {
  const start = performance.now()
  const highs = await loadHighs()
  const { modelStatus, objectiveSense, solutionStatus, variableType } = highs.constants
  const { cost, indices, rowLower, rowUpper, shortfallRow, shortfalls, starts, upper, values } = formulate(problem)
  const [numCols, numRows] = [cost.length, rowLower.length]
  return highs.withModel((model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0 })
    model.passModel({
      numCols,
      numRows,
      sense: objectiveSense.maximize,
      colCost: cost.map((_, column) => (column < shortfalls ? -1 : 0)),
      colLower: new Float64Array(numCols),
      colUpper: upper,
      rowLower,
      rowUpper,
      matrix: { format: 'csc', numRows, numCols, starts, indices, values },
      integrality: new Int32Array(numCols).fill(variableType.integer)
    })
    let shortfall = 0
    if (shortfalls > 0) {
      model.run()
      shortfall = Math.abs(Math.round(model.getObjectiveValue()))
      model.changeRowBounds(shortfallRow, 0, shortfall)
    }
    model.changeColsCost({ kind: 'range', from: 0, to: numCols - 1 }, cost)
    model.changeObjectiveOffset(problem.allVacantFitness)
    model.options.set('mip_rel_gap', gap)
    if (capSeconds < Infinity) {
      model.options.set('time_limit', Math.max(0.01, capSeconds - (performance.now() - start) / 1000))
    }
    const finished = model.run().modelStatus === modelStatus.optimal
    const found = Number(model.info.get('primal_solution_status')) === solutionStatus.feasible
    const bound = Number(model.info.get('mip_dual_bound'))
    return { variables: numCols, fitness: found ? model.getObjectiveValue() : null, bound, shortfall, finished }
  })
}

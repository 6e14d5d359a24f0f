import { NONE } from '@shared/model/posts'
import type { Deadline } from '../../deadline'
import type { Block } from '../model/blocks'
import type { Objective, RowPrices } from '../model/objective'
import { IDLE, TourBuilder, type Tour, type Tours } from '../model/tour'
import { Usage } from '../model/usage'
import type { Pricer } from '../pricing/pricer'

/** As much of the tour as there is room for. A member whose post is full goes as a spare, and a move that still does not fit is left out. */
function cutBack(usage: Usage, block: Block, { moves }: Tour): Tour {
  const { instance } = usage.objective
  const { taskList } = instance.problem
  const stride = block.members.length + 1
  let builder = new TourBuilder(instance, block)
  for (let at = 0; at < moves.length; at += stride) {
    const [site, ...tasks] = moves.slice(at, at + stride)
    const hasRoom = (task: number, member: number): boolean => {
      const before = taskList[task].roles ? 0 : tasks.slice(0, member).filter((other) => other === task).length
      return before < usage.roomIn(instance.rows.ofPost[site * taskList.length + task])
    }
    const fork = builder.fork()
    const move = [site, ...tasks.map((task, member) => (task >= 0 && hasRoom(task, member) ? task : NONE))]
    if (fork.add(move) && usage.fits(fork.tour)) builder = fork
    else if (!instance.problem.byClock) break
  }
  return builder.tour
}

/** Undefined where what fits of the tour drops a pin or a settled assignment. */
function trimmed(usage: Usage, block: Block, wanted: Tour | undefined): Tour | undefined {
  const { objective } = usage
  const tour = wanted && wanted !== IDLE && !usage.fits(wanted) ? cutBack(usage, block, wanted) : wanted
  if (tour?.required === block.required) return tour
  return objective.mayIdle(block) ? IDLE : undefined
}

/** The room that some tours leave, as prices: a full row is closed, and each missing person is worth `urgency`. */
class Residual {
  readonly usage: Usage
  readonly prices: RowPrices

  constructor(
    private readonly objective: Objective,
    private readonly pricer: Pricer,
    private readonly urgency = 0
  ) {
    this.usage = new Usage(objective)
    this.prices = objective.freePrices()
    for (const row of objective.active) if (objective.countsPeople(row)) this.reprice(row)
  }

  add(tour: Tour, count: number): void {
    this.usage.add(tour, count)
    for (const row of tour.rows) this.reprice(row)
  }

  /** The most profitable tour that there is room for, if it beats `toBeat`. */
  bestFor(block: Block, toBeat: number): Tour | undefined {
    const { objective, usage, prices, pricer } = this
    pricer.setPrices(objective, prices, usage)
    const tour = trimmed(usage, block, pricer.best(block, toBeat))
    return tour && objective.profit(tour, prices) > toBeat ? tour : undefined
  }

  private reprice(row: number): void {
    const hasRoom = this.usage.room(row) > 0
    if (this.objective.isMinimum(row)) this.prices[row] = hasRoom ? -this.urgency : 0
    else this.prices[row] = hasRoom ? 0 : Infinity
  }
}

/** Cuts tours back until they fit together. Undefined if some pin or settled assignment then finds no room. */
export function repaired(objective: Objective, pricer: Pricer, wanted: Tours): Tours | undefined {
  const { blockOf } = objective.instance
  const residual = new Residual(objective, pricer)
  const tours = [...wanted]
  for (const isRequired of [true, false]) {
    for (let mover = 0; mover < tours.length; mover++) {
      const block = blockOf[mover]
      if (block.required > 0 !== isRequired) continue
      const tour = trimmed(residual.usage, block, wanted[mover]) ?? residual.bestFor(block, -Infinity)
      if (!tour) return undefined
      residual.add((tours[mover] = tour), 1)
    }
  }
  return tours
}

/** Takes these movers' tours out of the plan, and finds for one after another the best that there is room for. */
export function reinserted(objective: Objective, pricer: Pricer, tours: Tours, movers: number[]): Tour[] {
  const residual = new Residual(objective, pricer, 1)
  for (const tour of tours) residual.add(tour, 1)
  for (const mover of movers) residual.add(tours[mover], -1)
  return movers.map((mover) => {
    const tour = residual.bestFor(objective.instance.blockOf[mover], -Infinity) ?? tours[mover]
    residual.add(tour, 1)
    return tour
  })
}

/** Gives one mover after another the best tour that the others leave room for. */
export function improved(objective: Objective, pricer: Pricer, deadline: Deadline, start: Tours): Tours {
  const { blockOf } = objective.instance
  const residual = new Residual(objective, pricer, objective.terms.shortfall)
  const { usage } = residual
  const tours = [...start]
  for (const tour of tours) residual.add(tour, 1)
  for (let mover = 0; mover < tours.length && !deadline.missed; mover++) {
    const held = tours[mover]
    const before = usage.value
    residual.add(held, -1)
    const better = residual.bestFor(blockOf[mover], objective.profit(held, residual.prices)) ?? held
    residual.add(better, 1)
    if (usage.acceptable && usage.value >= before) tours[mover] = better
    else {
      residual.add(better, -1)
      residual.add(held, 1)
    }
  }
  return tours
}

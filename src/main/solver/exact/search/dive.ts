import type { Contest } from './contest'
import type { Master, Relaxed } from './master'
import { improved, repaired } from './repair'

const WHOLE = 1e-6
/** The price of breaking a limit, far above any that a row has. */
const FORBIDDING = 1000
const MOST_STEPS = 400

/** The column of a tour that is nearest to a whole number without being one; −1 if there is none. */
function nearlyWhole(master: Master, { amounts }: Relaxed): number {
  let [best, nearest] = [-1, 1]
  for (const { columns } of master.menus.values()) {
    for (const column of columns) {
      const distance = Math.abs(amounts[column] - Math.round(amounts[column]))
      if (distance > WHOLE && distance < nearest) [best, nearest] = [column, distance]
    }
  }
  return best
}

/** Rounds the master's solution one column at a time, letting the others make up for each. */
export function dive(contest: Contest, master: Master, start: Relaxed): void {
  const { clock, goal, search } = contest
  const { model } = master
  goal.active.forEach((row, at) => master.setBox(at, start.prices[row] - FORBIDDING, start.prices[row] + FORBIDDING))
  master.update()
  const bounds = new Map<number, [number, number]>()
  const solveWithin = (column: number, range: [number, number]): Relaxed | undefined => {
    bounds.set(column, range)
    model.changeColBounds(column, ...range)
    return master.solve()
  }
  let relaxed = start
  for (let step = 0; step < MOST_STEPS; step++) {
    const column = nearlyWhole(master, relaxed)
    if (column < 0) break
    const amount = relaxed.amounts[column]
    const [lower, upper] = bounds.get(column) ?? [0, goal.instance.kindOf.length]
    const ways: [number, number][] = [
      [lower, Math.floor(amount)],
      [Math.ceil(amount), upper]
    ]
    if (amount % 1 > 0.5) ways.reverse()
    let next = solveWithin(column, ways[0])
    if (!next || relaxed.value - next.value > contest.tolerance / 20) {
      const other = solveWithin(column, ways[1])
      if (next && (!other || other.value < next.value)) solveWithin(column, ways[0])
      else next = other
    }
    if (!next) break
    relaxed = next
  }
  for (const column of bounds.keys()) model.changeColBounds(column, 0, goal.instance.kindOf.length)
  const tours = repaired(goal, search, master.toursAt(relaxed))
  if (contest.offer(tours) && tours && !contest.over) contest.offer(improved(goal, search, clock, tours))
}

import type { ColumnData } from 'highs'
import type { Kind } from '../instance/kinds'
import type { Goal } from '../tours/goal'
import { sameTour, type Tour, type Tours } from '../tours/tour'

/** The tours that a programme may give to one kind. Those who get none of the others make the first. */
export interface Menu {
  kind: Kind
  tours: Tour[]
  /** The programme's column for each tour but the first. */
  columns: number[]
  /** Its row, which lets no more people change than the kind has. */
  row: number
}

/** The distinct tours, with those of `more` that they do not have. */
export function withTours(distinct: Tour[], more: readonly Tour[]): Tour[] {
  for (const tour of more) if (!distinct.some((other) => sameTour(other, tour))) distinct.push(tour)
  return distinct
}

/** A plan from amounts, each rounded to the nearest whole number. People without a menu keep their tour. */
export function toursFrom(base: Tours, menus: Iterable<Menu>, amounts: Float64Array): Tours {
  const tours = [...base]
  for (const { kind, tours: offered, columns } of menus) {
    let next = 0
    columns.forEach((column, at) => {
      const end = Math.min(kind.members.length, next + Math.round(amounts[column]))
      while (next < end) tours[kind.members[next++]] = offered[at + 1]
    })
    while (next < kind.members.length) tours[kind.members[next++]] = offered[0]
  }
  return tours
}

/** Collects columns for HiGHS, whose first rows are the goal's active ones. */
export class Columns {
  private readonly rowAt: Int32Array
  private cost: number[] = []
  private upper: number[] = []
  private starts = [0]
  private indices: number[] = []
  private values: number[] = []
  /** All that were ever added. */
  count = 0

  constructor(private readonly goal: Goal) {
    this.rowAt = new Int32Array(goal.rows.count).fill(-1)
    goal.active.forEach((row, at) => (this.rowAt[row] = at))
  }

  /** A column with one coefficient in each of some rows of the goal. */
  addSimple(cost: number, upper: number, coefficient: number, ...rows: number[]): number {
    for (const row of rows) this.enter(row, coefficient)
    return this.close(cost, upper)
  }

  /** One person making this tour instead of the menu's first. With all such columns at 0, everybody has a tour. */
  addChange(menu: Menu, tour: Tour, cost: number, more: [row: number, value: number][] = []): void {
    const { goal } = this
    const [first] = menu.tours
    for (const row of tour.rows) if (!first.rows.includes(row)) this.enter(row, 1)
    for (const row of first.rows) if (!tour.rows.includes(row)) this.enter(row, -1)
    this.enter(goal.rows.floor, goal.worth(tour) - goal.worth(first))
    this.enter(goal.rows.budget, tour.cost - first.cost)
    for (const [row, value] of more) {
      this.indices.push(row)
      this.values.push(value)
    }
    this.indices.push(menu.row)
    this.values.push(1)
    menu.tours.push(tour)
    menu.columns.push(this.close(cost, menu.kind.members.length))
  }

  /** Hands over those added since the last call. */
  take(numRows: number): Omit<ColumnData, 'count'> {
    const numCols = this.cost.length
    const data = {
      cost: Float64Array.from(this.cost),
      lower: new Float64Array(numCols),
      upper: Float64Array.from(this.upper),
      matrix: {
        format: 'csc' as const,
        numRows,
        numCols,
        starts: Int32Array.from(this.starts),
        indices: Int32Array.from(this.indices),
        values: Float64Array.from(this.values)
      }
    }
    ;[this.cost, this.upper, this.starts, this.indices, this.values] = [[], [], [0], [], []]
    return data
  }

  private enter(row: number, value: number): void {
    if (this.rowAt[row] < 0 || Math.abs(value) < 1e-11) return
    this.indices.push(this.rowAt[row])
    this.values.push(value)
  }

  private close(cost: number, upper: number): number {
    this.cost.push(cost)
    this.upper.push(upper)
    this.starts.push(this.indices.length)
    return this.count++
  }
}

import { LIMITS } from '@shared/limits'

/** A column for each task, and one for spares. */
export const COLUMNS = LIMITS.tasks + 1

/**
 * Gives each member one column, for the greatest total value within each column's room. This is the transportation problem,
 * solved by shortest augmenting paths. It is solved millions of times, so it keeps its arrays.
 */
export class Transport {
  /** At member × COLUMNS + column. */
  readonly value = new Float64Array(LIMITS.crewSize * COLUMNS)
  readonly room = new Int32Array(COLUMNS)
  /** By member: the column that they take. */
  readonly taken = new Int32Array(LIMITS.crewSize)
  /** By column: its dual value, which is 0 where it has room to spare. */
  readonly price = new Float64Array(COLUMNS)

  private readonly left = new Int32Array(COLUMNS)
  private readonly loss = new Float64Array(COLUMNS)
  /** Who would move into each column, on the cheapest way found to it. */
  private readonly mover = new Int32Array(COLUMNS)

  /** Returns the total value, or −∞ if someone finds no room. */
  solve(members: number, columns: number): number {
    const { left, price, room, taken, value } = this
    for (let column = 0; column < columns; column++) {
      price[column] = 0
      left[column] = room[column]
    }
    for (let member = 0; member < members; member++) if (!this.place(member, columns)) return -Infinity
    let total = 0
    for (let member = 0; member < members; member++) total += value[member * COLUMNS + taken[member]]
    return total
  }

  private place(member: number, columns: number): boolean {
    const { left, loss, mover, price, taken, value } = this
    for (let at = 0; at < columns; at++) {
      loss[at] = price[at] - value[member * COLUMNS + at]
      mover[at] = member
    }
    let done = 0
    let column = this.nearest(columns, done)
    while (column >= 0 && left[column] <= 0) {
      done |= 1 << column
      for (let other = 0; other < member; other++) {
        if (taken[other] !== column) continue
        const here = loss[column] + (value[other * COLUMNS + column] - price[column])
        for (let to = 0; to < columns; to++) {
          const through = here - (value[other * COLUMNS + to] - price[to])
          if (done & (1 << to) || !(through < loss[to])) continue
          loss[to] = through
          mover[to] = other
        }
      }
      column = this.nearest(columns, done)
    }
    if (column < 0) return false
    for (let at = 0; done >> at; at++) if (done & (1 << at)) price[at] += Math.max(0, loss[column] - loss[at])
    left[column]--
    while (mover[column] !== member) {
      const vacated = taken[mover[column]]
      taken[mover[column]] = column
      column = vacated
    }
    taken[member] = column
    return true
  }

  private nearest(columns: number, done: number): number {
    let nearest = -1
    let least = Infinity
    for (let at = 0; at < columns; at++) {
      if (done & (1 << at) || !(this.loss[at] < least)) continue
      nearest = at
      least = this.loss[at]
    }
    return nearest
  }
}

const NOTHING = 1e-13

/** The inverse of a simplex basis, held in full by columns. It is mostly zeros, which every step skips. */
export class BasisInverse {
  /** By row: its squared length, for steepest-edge pricing. */
  readonly weight: Float64Array
  /** The results of `readRow` and `solveColumn`, with the positions that are not zero. */
  readonly row: Float64Array
  readonly rowAt: Int32Array
  rowCount = 0
  readonly column: Float64Array
  readonly columnAt: Int32Array
  columnCount = 0

  private readonly cells: Float64Array
  /** The columns that have ever differed from the identity's. */
  private readonly touched: number[] = []
  private readonly isTouched: Uint8Array

  constructor(private readonly size: number) {
    this.cells = new Float64Array(size * size)
    this.weight = new Float64Array(size)
    this.row = new Float64Array(size)
    this.column = new Float64Array(size)
    this.rowAt = new Int32Array(size)
    this.columnAt = new Int32Array(size)
    this.isTouched = new Uint8Array(size)
    this.reset()
  }

  reset(): void {
    const { cells, size } = this
    for (const column of this.touched.splice(0)) cells.fill(0, column * size, (column + 1) * size)
    for (let at = 0; at < size; at++) cells[at * size + at] = 1
    this.isTouched.fill(0)
    this.weight.fill(1)
  }

  readRow(at: number): void {
    const { cells, row, rowAt, size, touched } = this
    if (!this.isTouched[at]) touched.push(at)
    this.isTouched[at] = 1
    for (let n = 0; n < this.rowCount; n++) row[rowAt[n]] = 0
    let count = 0
    for (let n = 0; n < touched.length; n++) {
      const value = cells[touched[n] * size + at]
      if (value !== 0) row[(rowAt[count++] = touched[n])] = value
    }
    this.rowCount = count
  }

  /** The inverse times the sparse vector that the two arrays hold from `start` to `end`. */
  solveColumn(indices: Int32Array, values: Float64Array, start: number, end: number): void {
    const { cells, column, columnAt, size } = this
    column.fill(0)
    for (let entry = start; entry < end; entry++) {
      const value = values[entry]
      if (!this.isTouched[indices[entry]]) column[indices[entry]] += value
      else for (let at = 0, cell = indices[entry] * size; at < size; at++, cell++) column[at] += value * cells[cell]
    }
    let count = 0
    for (let at = 0; at < size; at++) if (Math.abs(column[at]) > NOTHING) columnAt[count++] = at
    this.columnCount = count
  }

  /** Puts the column last solved into the basis, at the row last read. */
  pivot(at: number): void {
    const { cells, column, columnAt, columnCount, row, rowAt, size, weight } = this
    let length = 0
    for (let n = 0; n < this.rowCount; n++) {
      const first = rowAt[n] * size
      const factor = row[rowAt[n]] / column[at]
      for (let k = 0; k < columnCount; k++) {
        const other = columnAt[k]
        const old = cells[first + other]
        const value = old - factor * column[other]
        cells[first + other] = Math.abs(value) > NOTHING ? value : 0
        weight[other] += value * value - old * old
      }
      cells[first + at] = factor
      length += factor * factor
    }
    weight[at] = length
  }
}

import { skillOfUse, type DecimalMark, type PreviewColumn } from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import type { NumberReading } from '@shared/text/numbers'
import { whichDecimalMark } from '../../sheets/ambiguity'
import { numberReading } from '../../sheets/numbers'
import type { Row } from '../../sheets/sheet'
import type { Table, Where } from '../table'

const RANGES = {
  weight: { least: 0, most: LIMITS.magnitude },
  practices: { least: 0, most: LIMITS.magnitude },
  grade: { least: 0.001, most: 1_000 }
}

export const holdsLevels = ({ use }: PreviewColumn): boolean => use === 'level' || skillOfUse(use ?? '') !== undefined

/** Reads a sheet's numbers. It asks when the decimal mark cannot be told from the sheet. */
export class NumberReader {
  private provenMarks?: Set<DecimalMark | undefined>

  constructor(
    private readonly table: Table,
    private readonly rows: readonly Row[],
    private readonly mark: { given?: DecimalMark; remembered?: DecimalMark }
  ) {}

  amount(row: Row, use: keyof typeof RANGES): number | undefined {
    const cell = this.table.cell(row, use)
    if (cell === undefined) return undefined
    const reading = numberReading(cell) ?? this.refuse(row, use)
    if (reading.percent && use !== 'weight') throw this.table.mistake(row, use, 'importing.mistake.percentage')
    const value = this.valueOf(row, use, reading)
    if (use === 'practices' && !Number.isInteger(value))
      throw this.table.mistake(row, use, 'importing.mistake.notWhole')
    return this.within(row, use, value, RANGES[use].least, RANGES[use].most)
  }

  within(row: Row, where: Where, value: number, least: number, most: number): number {
    if (value < 0) throw this.table.mistake(row, where, 'importing.mistake.negative')
    if (value >= least && value <= most) return value + 0
    throw this.table.mistake(row, where, 'importing.mistake.outOfRange', { least: String(least), most })
  }

  /** For a cell that is no number. */
  refuse(row: Row, where: Where): never {
    const cell = this.table.cell(row, where)
    const isDate = typeof cell === 'object' && cell.kind === 'date'
    throw this.table.mistake(row, where, isDate ? 'importing.mistake.becameDate' : 'importing.mistake.notNumber')
  }

  *readingsIn(column: PreviewColumn): Generator<NumberReading> {
    for (const row of this.rows) {
      const reading = numberReading(this.table.cell(row, column) ?? '')
      if (reading) yield reading
    }
  }

  /** The first row whose number in `column` is above `limit`. */
  rowAbove(column: PreviewColumn, limit: number): Row | undefined {
    return this.rows.find((row) => {
      const reading = numberReading(this.table.cell(row, column) ?? '')
      return reading && !reading.percent && Math.min(reading.point, reading.comma) > limit
    })
  }

  valueOf(row: Row, where: Where, reading: NumberReading): number {
    if (reading.point === reading.comma) return reading.point
    if (this.mark.given) return reading[this.mark.given]
    const hasPoint = Math.abs(reading.point) < Math.abs(reading.comma)
    if (this.mark.remembered && !this.proves('comma') && !this.proves('point')) return reading[this.mark.remembered]
    if (hasPoint && !this.proves('comma')) return reading.point
    if (!hasPoint && this.proves('comma') && !this.proves('point')) return reading.comma
    throw whichDecimalMark(this.table.text(row, where), reading, (key, params) =>
      this.table.at(row, where, key, params)
    )
  }

  private proves(mark: DecimalMark): boolean {
    if (!this.provenMarks) {
      this.provenMarks = new Set()
      for (const column of this.table.layout.ranked) {
        if (!holdsLevels(column) && column.use !== 'hours' && !Object.hasOwn(RANGES, column.use ?? '')) continue
        for (const reading of this.readingsIn(column)) this.provenMarks.add(reading.proves)
      }
    }
    return this.provenMarks.has(mark)
  }
}

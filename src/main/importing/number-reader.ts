import {
  DECIMAL_MARKS,
  LEVEL_SCALES,
  skillOfUse,
  type ColumnUse,
  type DecimalMark,
  type ImportOptions
} from '@shared/api/importing'
import { LIMITS } from '@shared/limits'
import { message, type MessageKey } from '@shared/text/message'
import { Ambiguity } from '../sheets/ambiguity'
import { hoursReading, numberReading, quotient, type NumberReading } from '../sheets/numbers'
import type { Row } from '../sheets/sheet'
import { halfWidth } from '../sheets/text'
import type { Table } from './table'

const RANGES = {
  hours: { least: 0, most: LIMITS.magnitude },
  weight: { least: 0, most: LIMITS.magnitude },
  practices: { least: 0, most: LIMITS.magnitude },
  grade: { least: 0.001, most: 1_000 }
}

/** The top mark in "0-10", "out of 5", "/20", "满分10" or "5分制". */
const TOP_MARK = /(?:\b[01]\s*(?:[-–~至到]|to)\s*|out of\s*|\/\s*|满分\s*)(\d+)|(\d+)\s*分制/i

function namesOtherScale(heading: string): boolean {
  const [, top, chineseTop] = TOP_MARK.exec(heading) ?? []
  return Number(top ?? chineseTop) > 1 || /%|[五十百]分制/.test(heading)
}

const isLevel = (use: ColumnUse): boolean => use === 'level' || skillOfUse(use) !== undefined

/** Reads a sheet's numbers. It asks when the decimal mark or the scale of levels cannot be told from the sheet. */
export class NumberReader {
  private provenMarks?: Set<DecimalMark | undefined>
  private readonly percentColumns = new Map<ColumnUse, boolean>()
  private readonly markColumns = new Map<ColumnUse, boolean>()

  constructor(
    private readonly table: Table,
    private readonly rows: readonly Row[],
    private readonly options: Pick<ImportOptions, 'decimal' | 'levelScale'>
  ) {}

  amount(row: Row, use: keyof typeof RANGES): number | undefined {
    const reading = this.reading(row, use)
    if (!reading) return undefined
    if (reading.percent && use !== 'weight') throw this.table.mistake(row, use, 'importing.mistake.percentage')
    const value = this.valueOf(row, use, reading)
    if (use === 'practices' && !Number.isInteger(value))
      throw this.table.mistake(row, use, 'importing.mistake.notWhole')
    return this.within(row, use, value, RANGES[use].least, RANGES[use].most)
  }

  level(row: Row, use: ColumnUse): number | undefined {
    const reading = this.reading(row, use)
    if (!reading) return undefined
    const value = this.valueOf(row, use, reading)
    if (reading.percent) {
      if (value < 0 || value > 1)
        throw this.table.mistake(row, use, 'importing.mistake.outOfRange', { least: '0%', most: '100%' })
      return value
    }
    const scale = this.options.levelScale ?? (this.isInPercent(use) ? 100 : undefined)
    if (scale === undefined && value > 1) throw this.askForScale(row, use, 'importing.ask.levelScale')
    if (scale === undefined && value === 1 && this.mayHoldMarks(use))
      throw this.askForScale(row, use, 'importing.ask.headingScale')
    return quotient(this.within(row, use, value, 0, scale ?? 1), scale ?? 1)
  }

  private within(row: Row, use: ColumnUse, value: number, least: number, most: number): number {
    if (value < 0) throw this.table.mistake(row, use, 'importing.mistake.negative')
    if (value >= least && value <= most) return value + 0
    throw this.table.mistake(row, use, 'importing.mistake.outOfRange', { least: String(least), most })
  }

  private reading(row: Row, use: ColumnUse): NumberReading | undefined {
    const cell = this.table.cell(row, use)
    if (cell === undefined) return undefined
    const reading = use === 'hours' ? hoursReading(cell) : numberReading(cell)
    if (reading) return reading
    const isDate = typeof cell === 'object' && cell.kind === 'date'
    throw this.table.mistake(row, use, isDate ? 'importing.mistake.becameDate' : 'importing.mistake.notNumber')
  }

  private *readingsIn(uses: ColumnUse[]): Generator<NumberReading> {
    for (const row of this.rows) {
      for (const use of uses) {
        const reading = numberReading(this.table.cell(row, use) ?? '')
        if (reading) yield reading
      }
    }
  }

  private proves(mark: DecimalMark): boolean {
    if (!this.provenMarks) {
      this.provenMarks = new Set()
      const uses = [...this.table.columns.keys()].filter((use) => isLevel(use) || use in RANGES)
      for (const reading of this.readingsIn(uses)) this.provenMarks.add(reading.proves)
    }
    return this.provenMarks.has(mark)
  }

  private valueOf(row: Row, use: ColumnUse, reading: NumberReading): number {
    if (reading.point === reading.comma) return reading.point
    if (this.options.decimal) return reading[this.options.decimal]
    const hasPoint = Math.abs(reading.point) < Math.abs(reading.comma)
    if (hasPoint && !this.proves('comma')) return reading.point
    if (!hasPoint && this.proves('comma') && !this.proves('point')) return reading.comma
    const value = this.table.text(row, use)
    const choices = DECIMAL_MARKS.map((mark) => ({
      value: mark,
      label: message(`importing.choice.${mark}`, { value, number: String(reading[mark]) })
    }))
    const reason = this.table.at(row, use, 'importing.ask.decimal', {
      point: String(reading.point),
      comma: String(reading.comma)
    })
    throw new Ambiguity({ setting: 'decimal', reason, choices })
  }

  private highest(uses: ColumnUse[]): number {
    let highest = 0
    for (const { point, comma, percent } of this.readingsIn(uses))
      if (!percent) highest = Math.max(highest, Math.min(point, comma))
    return highest
  }

  /** Under "H1 (%)", 60 is 0.6. A column of nothing but fractions is fractions, whatever its heading. */
  private isInPercent(use: ColumnUse): boolean {
    const isSo =
      this.percentColumns.get(use) ??
      (/[%％]|0\s*[-–~]\s*100/.test(this.table.columns.get(use)?.heading ?? '') && this.highest([use]) > 1)
    this.percentColumns.set(use, isSo)
    return isSo
  }

  /** Under "H1 (1-5)", a 1 is the lowest mark or the highest level, unless fractions beside it tell which. */
  private mayHoldMarks(use: ColumnUse): boolean {
    const isSo =
      this.markColumns.get(use) ??
      (namesOtherScale(halfWidth(this.table.columns.get(use)?.heading ?? '')) &&
        ![...this.readingsIn([use])].some(({ point, percent }) => !percent && point > 0 && point < 1))
    this.markColumns.set(use, isSo)
    return isSo
  }

  private askForScale(row: Row, use: ColumnUse, why: MessageKey): Ambiguity {
    const highest = this.highest([...this.table.columns.keys()].filter(isLevel))
    const choices = [1, ...LEVEL_SCALES.filter((scale) => scale >= highest)].map((scale) => ({
      value: scale,
      label: scale === 1 ? message('importing.choice.fractions') : message('importing.choice.scale', { scale })
    }))
    return new Ambiguity({
      setting: 'levelScale',
      reason: this.table.at(row, use, why),
      choices
    })
  }
}

import type { DecimalMark } from '@shared/api/importing'
import type { Cell } from './sheet'
import { cleanText, halfWidth } from './text'

export interface NumberReading {
  /** The value under each decimal mark. They differ only for text such as "1,500" or "1.500". */
  point: number
  comma: number
  /** It was a percentage, and the value is already the fraction. */
  percent?: boolean
  /** The mark that this cell proves its writer to use. */
  proves?: DecimalMark
}

const LONGEST_NUMBER = 60
const HOURS_UNIT = /\s*(?:h|hrs?|hours?|个?小时|学时|课时)\.?$/i

/** Drops the noise that dividing leaves, so that 53.15% is the same number as 0.5315. */
export function quotient(value: number, divisor: number): number {
  return divisor === 1 ? value : Number((value / divisor).toPrecision(15))
}

function certain(value: number, proves?: DecimalMark): NumberReading | undefined {
  return Number.isFinite(value) ? { point: value, comma: value, proves } : undefined
}

function readDigits(text: string): NumberReading | undefined {
  const withPoint = (): number => Number(text.replace(/[, ]/g, ''))
  const withComma = (): number => Number(text.replace(/[. ]/g, '').replace(',', '.'))
  if (/^[+-]?\d+(e[+-]?\d+)?$/i.test(text)) return certain(Number(text))
  if (/^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return { point: withPoint(), comma: withComma() }
  if (/^[+-]?((\d+\.\d*|\.\d+)(e[+-]?\d+)?|[1-9]\d{0,2}(,\d{3})+(\.\d+)?)$/i.test(text))
    return certain(withPoint(), 'point')
  if (/^[+-]?(\d*,\d+(e[+-]?\d+)?|[1-9]\d{0,2}([. ]\d{3})+(,\d+)?)$/i.test(text)) return certain(withComma(), 'comma')
  return undefined
}

function plainText(cell: string): string {
  return halfWidth(cleanText(cell)).replace('−', '-').replace('。', '.')
}

export function numberReading(cell: Cell): NumberReading | undefined {
  if (typeof cell === 'object') {
    const isNumber = (cell.kind === 'number' || cell.kind === 'percent') && Number.isFinite(cell.value)
    return isNumber ? { point: cell.value, comma: cell.value, percent: cell.kind === 'percent' } : undefined
  }
  const text = plainText(cell)
  if (text.length > LONGEST_NUMBER) return undefined
  if (!text.endsWith('%')) return readDigits(text)
  const reading = readDigits(text.slice(0, -1).trim())
  return (
    reading && { ...reading, point: quotient(reading.point, 100), comma: quotient(reading.comma, 100), percent: true }
  )
}

/** Also reads "1:30" and "1.5 h". */
export function hoursReading(cell: Cell): NumberReading | undefined {
  if (typeof cell === 'object') {
    return cell.kind === 'duration' ? certain(Math.round(cell.value * 86_400) / 3600) : numberReading(cell)
  }
  if (cell.length > LONGEST_NUMBER) return numberReading(cell)
  const text = plainText(cell).replace(HOURS_UNIT, '')
  const clock = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(text)
  return clock ? certain(Number(clock[1]) + Number(clock[2]) / 60 + Number(clock[3] ?? 0) / 3600) : numberReading(text)
}

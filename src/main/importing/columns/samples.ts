import type { ColumnUse } from '@shared/api/importing'
import { dayReadings, daySpan } from '../../sheets/days'
import { hoursReading, numberReading } from '../../sheets/numbers'
import { isBlank, rawText, type Cell } from '../../sheets/sheet'
import { absencesIn } from '../cells/absence-list'
import { timeOfDay, timeSpan } from '../cells/times'
import { patternIn } from '../cells/weekly-words'
import {
  answerNamed,
  attendanceLettered,
  attendanceNamed,
  isDitto,
  isNothing,
  levelNamed,
  rowKindNamed,
  saysNoExpiry,
  scoreIn,
  statusNamed
} from '../cells/words'
import type { Header } from './header'
import { namesProgress, namesRowNumber, unitIn } from './vocabulary'

const SAMPLED = 200
/** People write a dash where they have nothing to say. */
export const DASH = /^\s*[-‐-―－/]{1,3}\s*$/

/** The first values of one column, by which its meaning is judged. */
export class Sample {
  readonly cells: Cell[] = []

  constructor(
    readonly index: number,
    readonly heading: string
  ) {}

  get texts(): string[] {
    return this.cells.map(rawText)
  }

  get numbers(): number[] {
    return this.cells.flatMap((cell) => numberReading(cell)?.point ?? [])
  }

  /** Cells such as "n/a" count neither way. */
  mostly(fits: (cell: Cell) => boolean): boolean {
    const cells = this.cells.filter((cell) => fits(cell) || !isNothing(rawText(cell)))
    return cells.filter(fits).length > cells.length / 2
  }

  /** It counts 1, 2, 3, perhaps starting again at 1 for each team. */
  get countsRows(): boolean {
    const { numbers } = this
    const counts = numbers.every((number, at) => number === 1 || number === numbers[at - 1] + 1)
    return counts && this.mostly(isNumber) && !this.texts.some((text) => text.startsWith('0'))
  }

  get hasRepeats(): boolean {
    return new Set(this.texts).size < this.cells.length
  }
}

/** One for each column that has a heading or a value, in order. */
export function samplesOf({ headings, body }: Header): Sample[] {
  const samples = headings.map((heading, index) => (heading ? new Sample(index, heading) : undefined))
  for (const { cells } of body) {
    cells.forEach((cell, index) => {
      if (samples[index]?.cells.length === SAMPLED || cell === undefined || isBlank(cell)) return
      const sample = (samples[index] ??= new Sample(index, ''))
      const text = rawText(cell)
      if (text !== sample.heading && !DASH.test(text) && !isDitto(text)) sample.cells.push(cell)
    })
  }
  return samples.filter((sample) => sample !== undefined)
}

export const isNumber = (cell: Cell): boolean => numberReading(cell) !== undefined
export const isMark = (cell: Cell): boolean => isNumber(cell) || scoreIn(rawText(cell)) !== undefined
export const isDate = (cell: Cell): boolean => Object.keys(dayReadings(cell)).length > 0
export const isLevelWord = (cell: Cell): boolean => levelNamed(rawText(cell)) !== undefined
export const isCertificateDate = (cell: Cell): boolean =>
  (isDate(cell) && !/^\d{5}$/.test(rawText(cell))) || saysNoExpiry(rawText(cell))

/** Its cells say "days" or "minutes", for a number in the column before. */
export const holdsTimeUnits = ({ texts }: Sample): boolean =>
  texts.length > 0 && texts.every((text) => /^(?:(?:day|hour|hr|min|minute)s?|天|小时|分钟)$/i.test(text))

export const isAnswer = (cell: Cell): boolean => answerNamed(rawText(cell)) !== undefined || /^x$/i.test(rawText(cell))
const isText = (cell: Cell): boolean => !isNumber(cell) && !isAnswer(cell) && !isDate(cell)
const mostly = (fits: (cell: Cell) => boolean) => (sample: Sample) => sample.mostly(fits)
const emptyOr = (fits: (cell: Cell) => boolean) => (sample: Sample) => sample.cells.length === 0 || sample.mostly(fits)

/** A column of passes and fails says who was trained, but gives no level. */
const givesLevels = (sample: Sample): boolean =>
  sample.mostly(isMark) || sample.cells.some((cell) => isLevelWord(cell) && !attendanceNamed(rawText(cell)))

const FITS: Partial<Record<ColumnUse, (sample: Sample) => boolean>> = {
  id: (sample) =>
    sample.mostly((cell) => /\d/.test(rawText(cell))) && !(namesRowNumber(sample.heading) && sample.countsRows),
  name: emptyOr(isText),
  givenName: mostly(isText),
  familyName: mostly(isText),
  crew: emptyOr((cell) => isNumber(cell) || !isAnswer(cell)),
  vehicle: emptyOr((cell) => !isAnswer(cell)),
  phone: emptyOr((cell) => /\d{3}/.test(rawText(cell))),
  grade: mostly(isNumber),
  practices: mostly(isNumber),
  level: givesLevels,
  // "Time" alone is the time of day.
  hours: (sample) =>
    sample.mostly((cell) => timeSpan(cell) !== undefined) ||
    (!/^(?:\w+ )?time$|^时间$/i.test(sample.heading) &&
      sample.mostly((cell) => (hoursReading(cell, unitIn(sample.heading), 1)?.point ?? Infinity) < 1000)),
  startTime: mostly((cell) => timeOfDay(cell) !== undefined),
  endTime: mostly((cell) => timeOfDay(cell) !== undefined),
  date: mostly((cell) => isDate(cell) || daySpan(rawText(cell)) !== undefined),
  awayFrom: mostly(isDate),
  awayUntil: mostly(isDate),
  absences: mostly((cell) => absencesIn(rawText(cell)) !== undefined),
  weekly: (sample) => sample.texts.some((text) => !statusNamed(text) && patternIn(text)),
  maxHours: emptyOr((cell) => /^\d/.test(rawText(cell))),
  retiredOn: emptyOr(isDate),
  expiresOn: mostly(isDate),
  available: (sample) => sample.cells.length > 0 && !sample.mostly(isDate),
  unavailable: mostly(isAnswer),
  left: mostly(isAnswer),
  skills: emptyOr(isText),
  course: emptyOr(isText),
  attendance: (sample) =>
    !sample.mostly(isDate) &&
    (namesProgress(sample.heading)
      ? sample.cells.length > 0
      : sample.texts.some((text) => attendanceNamed(text) ?? attendanceLettered(text) === 'attended') &&
        sample.numbers.every((number) => number === 0 || number === 1)),
  absent: mostly(isAnswer),
  certificate: mostly((cell) => isText(cell) && !isLevelWord(cell) && !/\d{5}/.test(rawText(cell))),
  entryKind: mostly((cell) => rowKindNamed(rawText(cell)) !== undefined)
}

export function fits(use: ColumnUse, sample: Sample): boolean {
  return FITS[use]?.(sample) ?? true
}

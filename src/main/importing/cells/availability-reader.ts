import type { Choice, PreviewColumn } from '@shared/api/importing'
import { availabilitySchema, WEEKDAYS, WEEKEND, type Availability } from '@shared/roster/availability'
import { patternText } from '@shared/roster/availability-text'
import { halfWidth } from '@shared/text/clean'
import { LOCALES } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import type { Row } from '../../sheets/sheet'
import { choicesOf } from '../answers'
import { namesTimesAway } from '../columns/vocabulary'
import type { Table, WordAsker } from '../table'
import { absencesIn } from './absence-list'
import { DAY_JOB, DAYTIME, NIGHTS, patternIn, wholeDays, type Pattern } from './weekly-words'
import { isNothing, statusNamed, statusWithin, wordKey } from './words'

const USUAL: Pattern[] = [
  ...[[], [DAY_JOB], [NIGHTS], [DAYTIME], [wholeDays(WEEKDAYS)], [wholeDays(WEEKEND)]].map((weekly) => ({
    weekly,
    maxHours: null
  })),
  ...[8, 12].map((maxHours) => ({ weekly: [], maxHours }))
]

/** An answer is the pattern in English, so that it can be typed and remembered. */
const answerFor = (pattern: Pattern): string => translator('en')(patternText(pattern))

function choicesWith(pattern?: Pattern): Choice[] {
  const patterns = new Map(
    [...(pattern ? [pattern] : []), ...USUAL].map((each) => [answerFor(each), patternText(each)])
  )
  return [
    ...[...patterns].map(([value, label]) => ({ value, label })),
    ...choicesOf('available', 'unavailable', 'left', 'blank')
  ]
}

function meaningOf(word: string, column: PreviewColumn): ReturnType<Parameters<WordAsker>[3]> {
  const status = statusNamed(word)
  const pattern = status ? undefined : patternIn(word, namesTimesAway(column.heading))
  const isOwnWording =
    pattern && LOCALES.some((locale) => wordKey(translator(locale)(patternText(pattern))) === wordKey(word))
  return {
    why: 'availability.sheet.question',
    choices: choicesWith(pattern),
    suggestion: pattern
      ? answerFor(pattern)
      : isNothing(word)
        ? 'blank'
        : (status ?? statusWithin(word) ?? 'unavailable'),
    certain: isOwnWording || (status !== undefined && !namesTimesAway(column.heading)),
    read(given) {
      const typed = patternIn(given)
      return typed ? answerFor(typed) : given === 'ignore' ? 'blank' : statusNamed(given)
    }
  }
}

/** Reads when people can come. Each word of a column of weekly times is asked about once. */
export class AvailabilityReader {
  private readonly askWord: WordAsker
  private readonly patterns = new Map<string, Pattern | undefined>()

  constructor(private readonly table: Table) {
    this.askWord = table.wordAsker()
  }

  /** A pattern, or a status: such a column also holds words such as "On leave". */
  answerIn(row: Row): string | undefined {
    const [column, word] = [this.table.column(row, 'weekly'), this.table.text(row, 'weekly')]
    return column && word ? this.askWord(row, column, word, () => meaningOf(word, column)) : undefined
  }

  details(row: Row): Partial<Availability> {
    const answer = this.answerIn(row) ?? ''
    if (!this.patterns.has(answer)) this.patterns.set(answer, patternIn(answer))
    const pattern = this.patterns.get(answer)
    // Beside a column of most hours, words about the week say nothing about them.
    const inWords = this.table.columns.has('maxHours') ? (pattern?.maxHours ?? undefined) : pattern?.maxHours
    return { absences: this.absences(row), weekly: pattern?.weekly, maxHours: this.maxHours(row) ?? inWords }
  }

  private maxHours(row: Row): number | undefined {
    const text = halfWidth(this.table.text(row, 'maxHours'))
    if (text === '' || isNothing(text)) return undefined
    const hours = Number(text.replace(/\s*(?:h(?:ours?|rs?)?|小时)$/i, '').replace(/,(?=\d\d?$)/, '.'))
    if (availabilitySchema.shape.maxHours.safeParse(hours).success) return hours
    throw this.table.mistake(row, 'maxHours', 'availability.sheet.notHours')
  }

  private absences(row: Row): Availability['absences'] | undefined {
    const text = this.table.text(row, 'absences')
    if (text === '' || isNothing(text)) return undefined
    const absences = availabilitySchema.shape.absences.safeParse(absencesIn(text)).data
    if (absences) return absences
    throw this.table.mistake(row, 'absences', 'availability.sheet.notAbsences')
  }
}

import { DECIMAL_MARKS, type Question } from '@shared/api/importing'
import { Refusal } from '@shared/refusal'
import { message, someOf } from '@shared/text/message'
import type { NumberReading } from '@shared/text/numbers'
import type { Sheet, Wording } from './sheet'

/** The file can be read in more than one way. The app asks the question; the command line names the flag. */
export class Ambiguity extends Refusal {
  constructor(readonly question: Question) {
    super([question.reason])
  }
}

export function whichSheet(sheets: readonly Sheet[]): Ambiguity {
  const names = sheets.map(({ name }) => name)
  const choices = names.map((name) => ({ value: name, label: name }))
  return new Ambiguity({ setting: 'sheet', reason: message('importing.ask.sheet', { sheets: someOf(names) }), choices })
}

/** For a cell such as "1,500". `value` is its text, and `at` words a message at it. */
export function whichDecimalMark(value: string, reading: NumberReading, at: Wording): Ambiguity {
  const numbers = { point: String(reading.point), comma: String(reading.comma) }
  const choices = DECIMAL_MARKS.map((mark) => ({
    value: mark,
    label: message(`importing.choice.${mark}`, { value, number: numbers[mark] })
  }))
  return new Ambiguity({ setting: 'decimal', reason: at('importing.ask.decimal', numbers), choices })
}

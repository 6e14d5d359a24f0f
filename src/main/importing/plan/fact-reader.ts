import type { PreviewColumn } from '@shared/api/importing'
import type { Fact } from '@shared/roster/entries'
import { isDay } from '@shared/text/day'
import { today } from '@shared/text/dates'
import { message } from '@shared/text/message'
import { dayReadings } from '../../sheets/days'
import { rawText, type Row } from '../../sheets/sheet'
import type { Level } from '../cells/level-reader'
import { answerNamed, attendanceNamed, saysStayedAway } from '../cells/words'
import { choicesOf } from '../answers'
import type { WordAsker } from '../table'
import type { Planning } from './plan'

const ATTENDANCE = { choices: choicesOf('attended', 'absent'), read: attendanceNamed }

export interface ReadFact {
  fact: Fact
  /** Its level is that of a pass, which never lowers a higher one. */
  atLeast?: boolean
}

/** Reads the rows of a log or a history as entries of the ledger. */
export class FactReader {
  private readonly today = today()
  private readonly askWord: WordAsker
  private readonly remarks: PreviewColumn[]

  constructor(private readonly planning: Planning) {
    this.askWord = planning.table.wordAsker()
    this.remarks = planning.table.remarkColumns('notes')
  }

  /** What the row says of attendance and results. Null, with a note, if the person was not trained. */
  outcome(row: Row): { level?: Level; attended: boolean } | null {
    const { table, reader } = this.planning
    const outcome: { level?: Level; attended: boolean } = { attended: false }
    for (const use of ['attendance', 'absent', 'level'] as const) {
      // A second column of levels holds the top marks.
      for (const column of table.all(use).slice(0, use === 'level' ? 1 : undefined)) {
        const result = reader.levels.result(row, column)
        if (result === 'absent') return table.leaveOut(row, column, 'importing.note.absent') ?? null
        if (typeof result === 'object') outcome.level = result
        else if (result) outcome.attended ||= use !== 'absent'
        else if (use === 'attendance' && table.cell(row, column) === undefined && this.isBlankAbsent(row, column))
          return table.leaveOut(row, column, 'importing.note.notTicked') ?? null
      }
    }
    const remark = this.remarks.find((column) => this.isRemarkedAbsent(row, column))
    return remark ? (table.leaveOut(row, remark, 'importing.note.absent') ?? null) : outcome
  }

  private isRemarkedAbsent(row: Row, column: PreviewColumn): boolean {
    const text = this.planning.table.text(row, column)
    const isWord =
      column.use === 'notes' && text.length <= 20 && attendanceNamed(text) === 'absent' && !answerNamed(text)
    if (!isWord && !saysStayedAway(text)) return false
    const question = { ...ATTENDANCE, why: 'importQuestions.word.attendance', suggestion: 'absent' } as const
    return this.askWord(row, column, text, () => question) === 'absent'
  }

  /** Where attendance is ticked, a blank is someone who did not come. */
  private isBlankAbsent(row: Row, column: PreviewColumn): boolean {
    const { table, rows } = this.planning
    const isTick = (text: string): boolean => answerNamed(text) === 'yes' || /^x$|到|出勤|present|attended/i.test(text)
    const answer = this.askWord(row, column, 'blank', () => {
      const isTicked = rows.some((other) => isTick(table.text(other, column)))
      const suggestion = isTicked ? 'absent' : 'attended'
      return { ...ATTENDANCE, why: 'importQuestions.word.blank', suggestion, certain: !isTicked }
    })
    return answer === 'absent'
  }

  /** Undefined, with a note, for a row that is left out. */
  fact(
    row: Row,
    { level: result, attended }: { level?: Level; attended: boolean },
    kind?: Fact['kind']
  ): ReadFact | undefined {
    const { table, reader } = this.planning
    const [dates] = table.all('date')
    if (dates && table.cell(row, dates) === undefined && /complet|achiev|完成|结业/i.test(dates.heading))
      return void table.leaveOut(row, dates, 'importing.note.notCompleted')
    const day = dates ? reader.required(row, 'date', reader.day(row, 'date')) : this.dayOfSheet()
    if (day === null) return void table.leaveOut(row, 'date', 'importing.note.noDate')
    if (day > this.today) table.note(row, 'date', 'importing.note.future')
    const dated = { day, note: reader.text(row, 'notes') }
    if (kind === 'deployment') {
      const used = reader
        .text(row, 'skill')
        ?.split('; ')
        .flatMap((name) => this.skill(row, name) ?? [])
      const practices = reader.numbers.amount(row, 'practices') === 0 ? 0 : undefined
      return { fact: { ...dated, kind, skills: used, hours: reader.hours(row), practices } }
    }
    if (kind === 'standing') {
      const [grade, practices] = [reader.numbers.amount(row, 'grade'), reader.numbers.amount(row, 'practices')]
      reader.required(row, 'grade', grade ?? practices)
      return { fact: { ...dated, kind, grade, practices } }
    }
    const named = table.columns.has('skill') || table.kind === 'history' ? 'skill' : 'course'
    const course = reader.text(row, 'course')
    const skill =
      table.columns.has(named) || table.kind === 'history'
        ? this.skill(row, reader.required(row, named, reader.text(row, named)))
        : this.skillOfSheet()
    if (skill === undefined) return void table.leaveOut(row, named, 'importing.note.noSkill')
    if (kind === 'startingLevel')
      return { fact: { ...dated, kind, skill, level: reader.required(row, 'level', result?.level) } }
    const hours = reader.hours(row)
    const isOnlyCompleted =
      hours === undefined &&
      (attended || !(['hours', 'startTime', 'level'] as const).some((use) => table.columns.has(use)))
    const { level, atLeast } = result ?? (isOnlyCompleted ? this.completedLevel(row) : undefined) ?? {}
    if (hours !== undefined) return { fact: { ...dated, kind: 'training', skill, hours, level, course }, atLeast }
    if (level !== undefined) return { fact: { ...dated, kind: 'assessment', skill, level, course }, atLeast }
    // Lists of courses often omit the hours. In a log of skills, a row with neither hours nor level is a mistake.
    const mayHaveGaps = named === 'course' || table.columns.has('startTime')
    if (isOnlyCompleted || mayHaveGaps || table.cell(row, 'level') || table.cell(row, 'hours'))
      return void table.leaveOut(row, null, 'importing.note.noAmount')
    throw table.mistake(row, table.columns.has('hours') ? 'hours' : 'level', 'importing.mistake.blank', {
      field: message('importing.hoursOrLevel')
    })
  }

  private skill(row: Row, word: string): string | undefined {
    const { table, skills } = this.planning
    return skills.named(row, table.all('skill')[0] ?? table.all('course')[0], word)
  }

  private completedLevel(row: Row): Level | undefined {
    const { table, reader } = this.planning
    return reader.levels.assumed({ key: 'completed', reason: table.at(row, null, 'importQuestions.setting.completed') })
  }

  /** A sign-in sheet has its date and its subject in the title, if anywhere. */
  private dayOfSheet(): string {
    const { table, asOf } = this.planning
    const titles = table.header.above.flatMap(({ cells }) => cells.map(rawText)).join(' ')
    const [written = ''] = /\d{4}\s*[-/.年]\s*\d\d?\s*[-/.月]\s*\d\d?|\d\d?\s+\p{L}{3,9}\s+\d{4}/u.exec(titles) ?? []
    const suggestion = dayReadings(written).ymd
    const reason = table.atHeader('importQuestions.setting.date')
    const choices = [...new Set([suggestion ?? asOf, asOf])].map((value) => ({ value, label: value }))
    return table.answers.ask({
      topic: 'setting',
      key: 'date',
      reason,
      choices,
      suggestion,
      once: true,
      read: (given) => (isDay(given) ? given : undefined)
    })
  }

  private skillOfSheet(): string {
    const { table, skills } = this.planning
    const reason = table.atHeader('importQuestions.setting.skill')
    const choices = skills.all.map(({ id, name }) => ({ value: id, label: name }))
    return table.answers.ask({ topic: 'setting', key: 'skill', reason, choices, once: true, read: skills.find })
  }
}

import type { ColumnUse, PreviewColumn } from '@shared/api/importing'
import { halfWidth } from '@shared/text/clean'
import type { Row } from '../../sheets/sheet'
import { choicesOf } from '../answers'
import type { Table } from '../table'
import { answerNamed, isNothing, statusInRemark, statusNamed, statusWithin } from './words'

/** From the best to the worst. */
const STATUSES = ['available', 'unavailable', 'left'] as const
export type Status = (typeof STATUSES)[number]

const QUESTION = {
  why: 'importQuestions.word.status',
  choices: choicesOf(...STATUSES, 'blank'),
  read: (given: string) => (/\d/.test(given) ? undefined : given === 'ignore' ? 'blank' : statusNamed(given))
} as const

const isTick = (text: string): boolean => /^x$/i.test(text) || (!/[\p{L}\d]/u.test(text) && answerNamed(text) === 'yes')

/** What a heading such as "Status (0 active, 1 left)" says that a code means. */
function codeIn(heading: string, code: string): Status | undefined {
  const legend = halfWidth(heading).matchAll(/(\d)\s*[=:-]?\s*(\p{L}+)/gu)
  return statusNamed([...legend].find(([, digit]) => digit === code)?.[2] ?? '')
}

/**
 * Gives a reader of whether someone can be sent. Where several columns say so, the worst of them counts.
 * `amongTimes` reads the column of weekly times, which may hold a status too.
 */
export function statusReader(
  table: Table,
  rows: readonly Row[],
  amongTimes: (row: Row) => string | undefined
): (row: Row) => Status | undefined {
  const askWord = table.wordAsker()
  const columns = (['available', 'unavailable', 'left'] as const).flatMap((use) => table.all(use))
  const ticked = table.all('available').filter((column) => {
    const texts = rows.map((row) => table.text(row, column)).filter(Boolean)
    return texts.length > 0 && texts.every(isTick)
  })
  const remarks = table.remarkColumns('notes', 'name', 'familyName', 'base', 'crew', 'leader')
  // The name of a base or a crew comes up in row after row.
  const sayNothing = new Set<string>()

  function statusIn(row: Row, column: PreviewColumn): string | undefined {
    const word = table.text(row, column)
    if (word === '' && ticked.includes(column))
      return askWord(row, column, 'blank', () => ({
        ...QUESTION,
        why: 'importQuestions.word.unticked',
        suggestion: 'unavailable'
      }))
    if (word === '') return undefined
    return askWord(row, column, word, () => {
      const isInverted = column.use !== 'available'
      const plain = ticked.includes(column) ? 'available' : (codeIn(column.heading, word) ?? statusNamed(word))
      const known = !isInverted ? plain : answerNamed(word) === 'no' ? 'available' : (column.use as Status)
      // Under "Active", 0 is a no. Under "Status", it is a code that some programs use for those who serve.
      const isCode = /^\d$/.test(word) && /status|状态/i.test(column.heading)
      const suggestion = known ?? (isNothing(word) ? 'blank' : (statusWithin(word) ?? 'unavailable'))
      return { ...QUESTION, suggestion, certain: known !== undefined && !isCode }
    })
  }

  /** The status that a remark implies. A remark about an absence is ignored if a status or absence column is filled. */
  function remarked(row: Row, column: PreviewColumn, isSettled: boolean): string | undefined {
    const whole = table.text(row, column)
    const isName = column.use === 'name' || column.use === 'familyName'
    const text = isName ? /[(（](.+)[)）]$/.exec(whole)?.[1] : whole
    if (!text || sayNothing.has(text)) return undefined
    const suggestion = statusInRemark(text)
    if (!suggestion) sayNothing.add(text)
    if (!suggestion || (isSettled && suggestion === 'unavailable')) return undefined
    return askWord(row, column, text, () => ({ ...QUESTION, suggestion }))
  }

  return (row) => {
    const said = [
      ...columns.map((column) => statusIn(row, column)),
      STATUSES.find((status) => status === amongTimes(row))
    ]
    const has = (use: ColumnUse): boolean => table.cell(row, use) !== undefined
    const isSettled = said.some(Boolean) || has('awayFrom') || has('awayUntil') || has('absences')
    if (!said.includes('left') && !has('retiredOn'))
      said.push(table.sections.get(row), ...remarks.map((column) => remarked(row, column, isSettled)))
    return STATUSES.findLast((status) => said.includes(status))
  }
}

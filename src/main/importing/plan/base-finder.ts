import type { Base } from '@shared/model/case'
import type { Row } from '../../sheets/sheet'
import { choicesOf } from '../answers'
import type { RowReader } from '../cells/row-reader'
import { namesTeam } from '../cells/words'
import type { Table } from '../table'
import { teamInTitle } from '../team-headings'
import type { GrowingList } from './growing-list'

/** The next sheet may be another station's, so this base is only suggested for it. */
const LAST_BASE = 'base of the last sheet'

/** Finds each row's base: in its cell, in its team's heading, in the row above, or as given for the whole file. */
export class BaseFinder {
  private above?: string
  private forFile?: string

  constructor(
    private readonly table: Table,
    private readonly reader: RowReader,
    private readonly list: GrowingList,
    private readonly bases: readonly Base[],
    private readonly given?: string
  ) {}

  /** For comparing. It adds no base and asks nothing. */
  named(row: Row): string | undefined {
    const text = this.reader.base(row) ?? this.given
    return text && (this.list.find(text) ?? text)
  }

  /** The id of the base that the row names, which is added if it is new. */
  stated(row: Row): string | undefined {
    const text = this.reader.base(row)
    if (text) return (this.above = this.list.idOf(row, 'base', text, this.reader.text(row, 'baseName')))
    return this.given && !this.table.columns.has('base') ? this.ofFile(row) : undefined
  }

  /** For someone new whose row names no base. */
  assumed(row: Row): string {
    if (this.given || this.above === undefined || !this.table.columns.has('base')) return this.ofFile(row)
    const answer = this.table.askAbout(row, 'base', 'blank-bases', 'importQuestions.row.blankBase', {
      params: { base: this.above },
      choices: choicesOf('above', 'one-base'),
      suggestion: 'above'
    })
    if (answer === 'above') this.table.answers.keep('blank-bases', answer)
    return answer === 'above' ? this.above : this.ofFile(row)
  }

  private ofFile(row: Row): string {
    if (this.forFile) return this.forFile
    const { table, bases, given } = this
    const isChinese = /\p{sc=Han}/u.test(table.header.headings.join(''))
    const sheet = namesTeam(table.sheet.name) ? table.sheet.name : undefined
    const answer =
      given ??
      sheet ??
      teamInTitle(table) ??
      table.answers.recall(LAST_BASE) ??
      (bases.length === 1 ? bases[0].name : isChinese ? '本部' : 'Main base')
    const reason = table.columns.has('base')
      ? table.at(row, 'base', 'importQuestions.setting.blankBase')
      : table.atHeader('importQuestions.setting.base')
    const choices = bases.map(({ name }) => ({ value: name, label: name }))
    table.answers.record({ topic: 'base', key: 'base', reason, choices, answer, source: given ? 'given' : 'suggested' })
    table.answers.keep(LAST_BASE, answer)
    return (this.forFile = this.list.idOf(row, 'base', answer))
  }
}

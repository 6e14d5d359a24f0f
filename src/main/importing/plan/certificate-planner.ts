import { certificateOfUse, type PreviewColumn } from '@shared/api/importing'
import { compoundKey, groupBy } from '@shared/records'
import type { Certificate, NewCertificate } from '@shared/roster/people'
import { today } from '@shared/text/dates'
import { excerpt, halfWidth } from '@shared/text/clean'
import { dayReadings } from '../../sheets/days'
import type { Row } from '../../sheets/sheet'
import { choicesOf } from '../answers'
import { listIn, type RowReader } from '../cells/row-reader'
import { validityReader, type Validity, type ValidityReader } from '../cells/validity-reader'
import { attendanceNamed, canBeId, isNothing, levelNamed, saysExpired, saysNoExpiry } from '../cells/words'
import { certificateHeading } from '../columns/vocabulary'
import type { Table, Where, WordAsker } from '../table'
import type { GrowingList } from './growing-list'

/** "CPR (exp 2027-03-14)", "EMT (expired)" or "急救证（2027-03-14到期）". */
const WITH_REMARK = /^(.+?)\s*(?:[(（]|\s[-–]\s)([^()（）]+)[)）]?$/
const EXPIRES = /\b(?:exp(?:ires?|ired|iry)?|(?:valid )?(?:until|to))\b[.:]?|有效期至?|到期/i

export function certificateKey({ person, kind, issuedOn, expiresOn }: NewCertificate): string {
  return compoundKey(person, kind, issuedOn ?? '', expiresOn ?? '')
}

/** Reads certificates from a row each, from a list in one cell, or from a column for each kind. */
export class CertificatePlanner {
  private readonly held: Map<string, Certificate[]>
  private readonly kindColumns: [kind: string, columns: PreviewColumn[]][]
  private readonly datesAre = new Map<PreviewColumn, string>()
  private readonly askWord: WordAsker
  private readonly validity: ValidityReader

  constructor(
    private readonly table: Table,
    private readonly rows: readonly Row[],
    private readonly reader: RowReader,
    private readonly kinds: GrowingList,
    held: readonly Certificate[]
  ) {
    this.held = groupBy(held, certificateKey)
    this.askWord = table.wordAsker()
    this.validity = validityReader(table, reader.day)
    this.kindColumns = [...table.columns].flatMap(([use, columns]) => {
      const kind = certificateOfUse(use)
      return kind === undefined ? [] : [[kind, columns]]
    })
  }

  /** The row's certificates that the person does not yet hold. */
  newIn(row: Row, person: string): NewCertificate[] {
    const inColumns = this.kindColumns.flatMap(([kind, columns]) => {
      const dates = this.datesInColumns(row, columns)
      return dates ? [{ kind: this.kinds.idOf(row, columns[0], kind), ...dates, note: '' }] : []
    })
    return [...this.named(row), ...inColumns]
      .map((certificate) => ({ ...certificate, person }))
      .filter((certificate) => !this.held.get(certificateKey(certificate))?.pop())
  }

  private named(row: Row): Omit<NewCertificate, 'person'>[] {
    const { table, reader } = this
    const isHistory = table.kind === 'history'
    const text = isHistory
      ? reader.required(row, 'certificate', reader.key(row, 'certificate'))
      : reader.text(row, 'certificate')
    if (text === undefined || (!isHistory && isNothing(text))) return []
    const issuedOn = reader.day(row, isHistory ? 'date' : 'issuedOn') ?? null
    const dates = this.validity(row, table.column(row, 'expiresOn'), issuedOn)
    if (!dates) return []
    const { expiresOn } = dates
    const lapsed = table.all('attendance').find((column) => saysExpired(table.text(row, column)))
    if (lapsed && (expiresOn === null || expiresOn >= today())) {
      table.leaveOut(row, lapsed, 'importing.note.noCertificate')
      return []
    }
    const isList =
      !isHistory && !table.columns.has('issuedOn') && !table.columns.has('expiresOn') && !this.kinds.find(text)
    const note = table.listsPeople ? '' : (reader.text(row, 'notes') ?? '')
    return (isList ? listIn(text) : [text.replace(isHistory ? /^$/ : /\s+/g, ' ')]).flatMap((item) => {
      const [name, own] = isList ? this.listed(row, item, dates) : [item, dates]
      if (!own) return []
      if (!canBeId(name)) throw table.mistake(row, 'certificate', 'importing.mistake.notId')
      const kind = this.kinds.idOf(row, 'certificate', name, isHistory ? reader.text(row, 'course') : name)
      return { kind, ...this.inOrder(row, 'expiresOn', own), note }
    })
  }

  /** An item of a list may bring its own expiry, or say that it is not held. */
  private listed(row: Row, item: string, dates: Validity): [name: string, dates?: Validity] {
    const [, name, remark] = WITH_REMARK.exec(item) ?? []
    if (remark === undefined) return [item, dates]
    if (saysExpired(remark) || attendanceNamed(remark) === 'absent') {
      this.table.leaveOut(row, 'certificate', 'importing.note.noCertificate', { value: excerpt(item) })
      return [name]
    }
    if (!EXPIRES.test(remark) || !/\d\d/.test(remark)) return [item, dates]
    return [name, this.validity(row, this.table.column(row, 'certificate'), null, remark.replace(EXPIRES, '').trim())]
  }

  private inOrder(row: Row, where: Where, dates: Validity): Validity {
    const { issuedOn, expiresOn } = dates
    if (issuedOn && expiresOn && expiresOn < issuedOn)
      throw this.table.mistake(row, where, 'importing.mistake.endsFirst', { start: issuedOn })
    return dates
  }

  /** Undefined unless the person has this certificate. */
  private datesInColumns(row: Row, columns: PreviewColumn[]): Validity | undefined {
    let dates: Validity | undefined = { issuedOn: null, expiresOn: null }
    const filled = columns.filter((column) => this.table.cell(row, column) !== undefined)
    for (const column of filled) {
      const text = this.table.text(row, column)
      if (saysNoExpiry(text)) continue
      if (!/\d{2}/.test(text)) {
        if (!this.saysHeld(row, column, text)) return undefined
      } else if (this.meaningOfDates(row, column) === 'issue') dates.issuedOn = this.reader.day(row, column) ?? null
      else dates = this.validity(row, column, dates.issuedOn)
      if (!dates) return undefined
    }
    return filled.length ? this.inOrder(row, filled[0], dates) : undefined
  }

  private saysHeld(row: Row, column: PreviewColumn, word: string): boolean {
    const holds = (text: string): string | undefined =>
      text === '1' || levelNamed(text) === 'qualified'
        ? 'held'
        : text === '0' || levelNamed(text) === 'none' || isNothing(text)
          ? 'not-held'
          : undefined
    const describe = () =>
      ({
        why: 'importQuestions.word.held',
        choices: choicesOf('held', 'not-held'),
        suggestion: holds(word) ?? 'not-held',
        certain: holds(word) !== undefined && !/^x$/i.test(word),
        read: holds
      }) as const
    return this.askWord(row, column, word, describe) === 'held'
  }

  private meaningOfDates(row: Row, column: PreviewColumn): string {
    const { table } = this
    const known = this.datesAre.get(column)
    if (known) return known
    const named = certificateHeading(halfWidth(column.heading)).dates
    const meaning = table.answers.ask({
      topic: 'setting',
      key: table.keyOf(column),
      reason: table.at(row, column, 'importQuestions.setting.dates'),
      choices: choicesOf('expiry', 'issue'),
      suggestion:
        named ??
        (this.rows.some((other) => (dayReadings(table.cell(other, column) ?? '').dmy ?? '') > today())
          ? 'expiry'
          : 'issue'),
      certain: named !== undefined
    })
    this.datesAre.set(column, meaning)
    return meaning
  }
}

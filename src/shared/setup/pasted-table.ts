import { parse } from 'csv-parse/browser/esm/sync'
import type { z } from 'zod'
import { validate } from '../input/validate'
import { message, type Message } from '../text/message'

export interface Pasted<C> {
  changed: C
  /** Values that found their place. */
  placed: number
  problems: Message[]
}

function delimiterOf(text: string): string {
  if (text.includes('\t')) return '\t'
  if (text.includes(';')) return ';'
  // In a column of bare numbers, a comma is a decimal comma.
  return /\p{L}/u.test(text) ? ',' : '\t'
}

/** The cells of text that was copied from a spreadsheet. Undefined if a quote is left open. */
export function pastedRows(text: string): string[][] | undefined {
  try {
    const rows: string[][] = parse(text.replace(/\r\n?/g, '\n'), {
      delimiter: delimiterOf(text),
      bom: true,
      relax_quotes: true,
      relax_column_count: true
    })
    return rows.map((row) => row.map((cell) => cell.trim()))
  } catch {
    return undefined
  }
}

export function isBlank(row: readonly string[]): boolean {
  return row.every((cell) => cell === '')
}

/** Counts are whole, so a comma in them groups thousands. Degrees stay below 1,000, so there it never does. */
export type Quantity = 'count' | 'degrees' | 'hours' | 'amount'

/** NaN for text that is no number, or that could be read as two. */
export function pastedNumber(cell: string, quantity: Quantity): number {
  let text = cell.normalize('NFKC').replace('−', '-').trim()
  if (quantity === 'degrees') text = text.replace(/\s*°$/, '')
  if (quantity === 'hours') {
    text = text.replace(/\s*(h|hrs?|hours?|小时)$/i, '')
    const clock = /^(\d+):([0-5]\d)(?::00)?$/.exec(text)
    if (clock) return Number(clock[1]) + Number(clock[2]) / 60
  }
  if (quantity === 'count') {
    if (/^[1-9]\d{0,2}(([, ']\d{3})+|(\.\d{3}){2,})$/.test(text)) return Number(text.replace(/\D/g, ''))
    if (/^[1-9]\d{0,2}\.\d{3}$/.test(text)) return NaN
  } else if (quantity !== 'degrees' && /^[1-9]\d{0,2},\d{3}$/.test(text)) return NaN
  return /^[-+]?(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(',', '.')) : NaN
}

/** Gathers what a paste could not place. Rows and columns are given from 0, and told from 1. */
export class PasteReport {
  readonly problems: Message[] = []
  placed = 0

  at(row: number, column: number, cause: Message): void {
    this.problems.push(message('editor.paste.at', { row: row + 1, column: column + 1, cause }))
  }

  /** The cell's value if the schema takes it, and otherwise undefined and a problem. */
  read<T>(cell: string, row: number, column: number, schema: z.ZodType<T>, quantity?: Quantity): T | undefined {
    const value = quantity ? pastedNumber(cell, quantity) : cell
    const result = Number.isNaN(value) ? undefined : validate(schema, value)
    if (result && !result.mistakes) {
      this.placed++
      return result.value
    }
    this.at(row, column, result?.mistakes[0].cause ?? message('editor.paste.notNumber', { text: cell.slice(0, 60) }))
    return undefined
  }

  /** The one thing that a cell names, and otherwise undefined and a problem. */
  one<T>(found: readonly T[], cell: string, row: number, column: number, unknown: Message['key']): T | undefined {
    if (found.length === 1) return found[0]
    this.at(row, column, message(found.length ? 'editor.paste.namesakes' : unknown, { text: cell.slice(0, 60) }))
    return undefined
  }

  of<C>(changed: C): Pasted<C> {
    return { changed, placed: this.placed, problems: this.problems }
  }
}

export function unplaced<C>(unchanged: C, problem: Message): Pasted<C> {
  return { changed: unchanged, placed: 0, problems: [problem] }
}

import type { z } from 'zod'
import { validate } from '@shared/input/validate'
import { cleanText } from '@shared/text/clean'
import { separatorOf, splitRows } from '@shared/text/delimited'
import { typedDuration } from '@shared/text/durations'
import { readNumber, settled } from '@shared/text/numbers'
import { message, type Message } from '@shared/text/message'

export interface Pasted<C> {
  changed: C
  /** Values that found their place. */
  placed: number
  problems: Message[]
}

/** The cells of text that was copied from a spreadsheet. Undefined if a quote is left open. */
export function pastedRows(text: string): string[][] | undefined {
  // A spreadsheet always puts tabs between the cells that it copies.
  const { rows } = splitRows(text.replace(/^\ufeff/, ''), text.includes('\t') ? '\t' : separatorOf(text))
  return rows?.map((row) => row.map(cleanText))
}

export function isBlank(row: readonly string[]): boolean {
  return row.every((cell) => cell === '')
}

/** Counts are whole, so a comma in them groups thousands. Degrees stay below 1,000, so there it never does. */
export type Quantity = 'count' | 'degrees' | 'hours' | 'amount'

/** NaN for text that is no number, or that could be read as two. */
export function pastedNumber(cell: string, quantity: Quantity): number {
  if (quantity === 'hours') return typedDuration(cell, 'hours')
  const reading = readNumber(quantity === 'degrees' ? cell.replace(/\s*°$/, '') : cell)
  if (!reading || reading.percent) return NaN
  const { point, comma } = reading
  if (quantity === 'count') return Math.abs(point) >= Math.abs(comma) ? point : NaN
  return quantity === 'degrees' && Math.abs(comma) < Math.abs(point) ? comma : settled(reading)
}

/** Gathers what a paste could not place. Rows and columns are given from 0, and told from 1. */
export class PasteReport {
  readonly problems: Message[] = []
  placed = 0

  at(row: number, column: number, cause: Message): void {
    this.problems.push(message('paste.at', { row: row + 1, column: column + 1, cause }))
  }

  /** The cell's value if the schema takes it, and otherwise undefined and a problem. */
  read<T>(cell: string, row: number, column: number, schema: z.ZodType<T>, quantity?: Quantity): T | undefined {
    const value = quantity ? pastedNumber(cell, quantity) : cell
    const result = Number.isNaN(value) ? undefined : validate(schema, value)
    if (result && !result.mistakes) {
      this.placed++
      return result.value
    }
    this.at(row, column, result?.mistakes[0].cause ?? message('paste.notNumber', { text: cell.slice(0, 60) }))
    return undefined
  }

  /** The one thing that a cell names, and otherwise undefined and a problem. */
  one<T>(found: readonly T[], cell: string, row: number, column: number, unknown: Message['key']): T | undefined {
    if (found.length === 1) return found[0]
    this.at(row, column, message(found.length ? 'paste.namesakes' : unknown, { text: cell.slice(0, 60) }))
    return undefined
  }

  of<C>(changed: C): Pasted<C> {
    return { changed, placed: this.placed, problems: this.problems }
  }
}

export function unplaced<C>(unchanged: C, problem: Message): Pasted<C> {
  return { changed: unchanged, placed: 0, problems: [problem] }
}

import { DATE_ORDERS, type ColumnUse, type DateOrder } from '@shared/api/importing'
import { message } from '@shared/text/message'
import { Ambiguity } from '../sheets/ambiguity'
import { dayReadings, type DayReadings } from '../sheets/days'
import { rawText, type Cell, type Row } from '../sheets/sheet'
import { excerpt } from '../sheets/text'
import type { Table } from './table'

export type DayReader = (row: Row, use: ColumnUse) => string | undefined

/** A date such as 03/04/2026 is read in the order that the rest of its column proves, or else is asked about. */
export function dayReader(table: Table, rows: readonly Row[], chosen?: DateOrder): DayReader {
  const seen = new Map<string, DayReadings>()
  const possible = new Map<ColumnUse, DateOrder[]>()

  function readingsOf(cell: Cell): DayReadings {
    const readings = seen.get(rawText(cell)) ?? dayReadings(cell, table.sheet.from1904)
    seen.set(rawText(cell), readings)
    return readings
  }

  /** Those in which every date of the column exists. When none is left, the column keeps its first order. */
  function ordersOf(use: ColumnUse): DateOrder[] {
    let orders: DateOrder[] = chosen ? [chosen] : [...DATE_ORDERS]
    for (const row of chosen ? [] : rows) {
      const readings = readingsOf(table.cell(row, use) ?? '')
      const left = orders.filter((order) => readings[order])
      if (left.length) orders = left
    }
    possible.set(use, orders)
    return orders
  }

  return (row, use) => {
    const cell = table.cell(row, use)
    if (cell === undefined) return undefined
    const readings = readingsOf(cell)
    const orders = possible.get(use) ?? ordersOf(use)
    const day = readings[orders[0]]
    if (day === undefined) {
      if (Object.keys(readings).length === 0) throw table.mistake(row, use, 'importing.mistake.notDate')
      throw table.mistake(row, use, 'importing.mistake.otherOrder', { order: message(`importing.order.${orders[0]}`) })
    }
    if (orders.every((order) => readings[order] === day)) return day
    const value = excerpt(rawText(cell))
    const choices = orders.map((order) => ({
      value: order,
      label: message('importing.choice.dateOrder', {
        order: message(`importing.order.${order}`),
        value,
        day: readings[order] ?? ''
      })
    }))
    const reason = table.at(row, use, 'importing.ask.dateOrder', {
      days: [...new Set(orders.map((order) => readings[order] ?? ''))]
    })
    throw new Ambiguity({ setting: 'dateOrder', reason, choices })
  }
}

import { DATE_ORDERS, type DateOrder } from '@shared/api/importing'
import { Refusal } from '@shared/refusal'
import { excerpt } from '@shared/text/clean'
import { message } from '@shared/text/message'
import { Ambiguity } from './ambiguity'
import { dayReadings, type DayReadings } from './days'
import { rawText, type Cell, type Sheet, type Wording } from './sheet'

/** Reads a sheet's dates. One such as 03/04/2026 is read in the order that its column proves, or else is asked about. */
export class SheetDates {
  private readonly seen = new Map<string, DayReadings>()

  constructor(private readonly sheet: Sheet) {}

  readingsOf(cell: Cell = ''): DayReadings {
    let readings = this.seen.get(rawText(cell))
    if (!readings) this.seen.set(rawText(cell), (readings = dayReadings(cell, this.sheet.from1904)))
    return readings
  }

  /** The date orders under which every date in the column is valid. A date that fits none of those left is skipped. */
  ordersOf(column: readonly (Cell | undefined)[]): DateOrder[] {
    let orders: DateOrder[] = [...DATE_ORDERS]
    for (const cell of column) {
      const readings = this.readingsOf(cell)
      const left = orders.filter((order) => readings[order])
      if (left.length) orders = left
    }
    return orders
  }

  /** The cell's day, if all of `orders` agree on it. `at` words a message at the cell. */
  dayOf(cell: Cell | undefined, orders: DateOrder[], at: Wording): string {
    const readings = this.readingsOf(cell)
    const day = readings[orders[0]]
    if (day === undefined) {
      const key = Object.keys(readings).length === 0 ? 'notDate' : 'otherOrder'
      throw new Refusal([at(`importing.mistake.${key}`, { order: message(`importing.order.${orders[0]}`) })])
    }
    if (orders.every((order) => readings[order] === day)) return day
    const choices = orders.map((order) => ({
      value: order,
      label: message('importing.choice.dateOrder', {
        order: message(`importing.order.${order}`),
        value: excerpt(rawText(cell)),
        day: readings[order] ?? ''
      })
    }))
    const days = [...new Set(orders.map((order) => readings[order] ?? ''))]
    throw new Ambiguity({ setting: 'dateOrder', reason: at('importing.ask.dateOrder', { days }), choices })
  }
}

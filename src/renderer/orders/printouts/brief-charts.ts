import { HOUR } from '@shared/model/time'
import type { Order } from '@shared/orders/order'
import type { Coverage } from '@shared/orders/overview'
import { dayOf, stampOf } from '@shared/orders/stamp'
import { seriesColour } from '../../charts/palette'
import { groupBy, sumOf } from '@shared/records'
import { daysAfter, daysBetween } from '@shared/text/day'
import { formatDay } from '@shared/text/dates'
import { formatNumber } from '@shared/text/format'
import { locale, t } from '../../i18n'
import type { ChartBlock } from '../../printing/printout'
import { timeOf } from './wording'

const ROW_PIXELS = 36
/** Past this many days, the days without an arrival are left out. */
const MOST_DAYS = 60
const MOST_HOURS = 48
const LABELLED_BARS = 24
const BAR = { borderColor: '#000', borderWidth: 0.6 }

export function chartHeight(tasks: readonly Coverage[]): number {
  return Math.max(150, Math.min(260, tasks.length * ROW_PIXELS))
}

export function tasksChart(tasks: readonly Coverage[]): ChartBlock {
  const rows = tasks.map((task, at) => ({ ...task, colour: seriesColour(at) })).filter(({ posts }) => posts > 0)
  const axis = { type: 'category', inverse: true, axisTick: { show: false } }
  const bars = { type: 'bar', stack: 'posts', barMaxWidth: 16 }
  return {
    kind: 'chart',
    caption: t('printouts.brief.byTask'),
    height: chartHeight(tasks),
    option: {
      grid: { left: 108, right: 78, top: 2, bottom: 2, outerBoundsMode: 'none' },
      xAxis: { type: 'value', show: false, max: 'dataMax' },
      yAxis: [
        { ...axis, data: rows.map(({ name }) => name), axisLabel: { interval: 0, width: 100, overflow: 'break' } },
        {
          ...axis,
          axisLine: { show: false },
          axisLabel: { interval: 0 },
          data: rows.map(({ filled, posts }) => `${formatNumber(filled)} / ${formatNumber(posts)}`)
        }
      ],
      series: [
        { ...bars, data: rows.map(({ filled, colour }) => ({ value: filled, itemStyle: { ...BAR, color: colour } })) },
        { ...bars, itemStyle: { ...BAR, color: '#fff' }, data: rows.map(({ posts, filled }) => posts - filled) }
      ]
    }
  }
}

function daysThrough(days: string[]): string[] {
  const length = daysBetween(days[0], days[days.length - 1]) + 1
  return length <= MOST_DAYS ? Array.from({ length }, (_, at) => daysAfter(days[0], at)) : days
}

interface Bar {
  label: string
  orders: readonly Order[]
}

function dailyBars(orders: readonly Order[]): Bar[] {
  const byDay = groupBy(orders, ({ arrival }) => dayOf(arrival))
  const days = daysThrough([...byDay.keys()].sort())
  return days.map((day) => ({ label: formatDay(day, locale.value), orders: byDay.get(day) ?? [] }))
}

/** Undefined under day timing, and where the arrivals spread over too many hours. */
function hourlyBars(orders: readonly Order[]): Bar[] | undefined {
  if (!orders.some(({ timing }) => timing === 'clock')) return undefined
  // An hour begins at a full hour of the incident's clock, whose offset need not be whole hours.
  const byHour = groupBy(orders, ({ arrival }) => Date.parse(arrival.replace(/(T\d\d):\d\d/, '$1:00')))
  const first = Math.min(...byHour.keys())
  const length = (Math.max(...byHour.keys()) - first) / HOUR + 1
  if (length > MOST_HOURS || !Number.isInteger(length)) return undefined
  return Array.from({ length }, (_, at) => first + at * HOUR).map((hour) => ({
    label: timeOf(stampOf(hour, orders[0].timeZone), 'short').replace(/ (?=\d\d:)/, '\n'),
    orders: byHour.get(hour) ?? []
  }))
}

export function arrivalsChart(orders: readonly Order[], height: number): ChartBlock {
  const hourly = hourlyBars(orders)
  const bars = hourly ?? dailyBars(orders)
  return {
    kind: 'chart',
    caption: t(hourly ? 'printouts.brief.byHour' : 'printouts.brief.byDay'),
    height,
    option: {
      grid: { left: 40, right: 16, top: 16, bottom: hourly ? 32 : 20 },
      xAxis: { type: 'category', data: bars.map(({ label }) => label) },
      yAxis: { type: 'value', minInterval: 1, splitNumber: 3 },
      series: {
        type: 'bar',
        barMaxWidth: 28,
        itemStyle: { color: '#444' },
        label: { show: bars.length <= LABELLED_BARS, position: 'top', color: '#000', fontSize: 10 },
        data: bars.map((bar) => sumOf(bar.orders, ({ members }) => members.length) || null)
      }
    }
  }
}

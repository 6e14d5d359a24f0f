import type { Order } from '@shared/orders/order'
import type { Coverage } from '@shared/orders/overview'
import { dayOf } from '@shared/orders/stamp'
import { seriesColour } from '@shared/palette'
import { groupBy, sumOf } from '@shared/records'
import { DAY_MILLISECONDS } from '@shared/roster/day'
import { formatDay } from '@shared/text/dates'
import { formatNumber } from '@shared/text/format'
import { locale, t } from '../../i18n'
import type { ChartBlock } from '../../printing/printout'

const ROW_PIXELS = 36
/** Past this many days, the days without an arrival are left out. */
const MOST_DAYS = 60
const LABELLED_BARS = 10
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
  const first = Date.parse(days[0])
  const length = (Date.parse(days[days.length - 1]) - first) / DAY_MILLISECONDS + 1
  if (!(length <= MOST_DAYS)) return days
  return Array.from({ length }, (_, at) => new Date(first + at * DAY_MILLISECONDS).toISOString().slice(0, 10))
}

export function arrivalsChart(orders: readonly Order[], height: number): ChartBlock {
  const byDay = groupBy(orders, ({ arrival }) => dayOf(arrival))
  const days = daysThrough([...byDay.keys()].sort())
  return {
    kind: 'chart',
    caption: t('printouts.brief.byDay'),
    height,
    option: {
      grid: { left: 40, right: 16, top: 16, bottom: 20 },
      xAxis: { type: 'category', data: days.map((day) => formatDay(day, locale.value)) },
      yAxis: { type: 'value', minInterval: 1, splitNumber: 3 },
      series: {
        type: 'bar',
        barMaxWidth: 28,
        itemStyle: { color: '#444' },
        label: { show: days.length <= LABELLED_BARS, position: 'top', color: '#000', fontSize: 10 },
        data: days.map((day) => sumOf(byDay.get(day) ?? [], ({ members }) => members.length) || null)
      }
    }
  }
}

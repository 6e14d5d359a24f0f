import type { EChartsOption } from 'echarts'
import type { Epidemic, Outbreak, Penalty } from '@shared/model/case'
import { forecast, type ForecastDay } from '@shared/model/forecast'
import { penaltyOn } from '@shared/model/needs'
import { formatNumber } from '@shared/text/format'
import type { ChartTable } from '../charts/chart-table'
import { tooltipText } from '../charts/echarts'
import { t } from '../i18n'
import { colours } from '../shell/theme'

export interface Chart {
  option: EChartsOption
  table: ChartTable
}

/** The table's first column is the day, and each other column a series. */
function byDay(table: ChartTable, unit: string, series: EChartsOption['series'], highest?: number): Chart {
  const option: EChartsOption = {
    grid: { left: 48, right: 16, top: 32, bottom: 40 },
    legend: { top: 0, right: 0, itemWidth: 16, itemHeight: 10 },
    tooltip: {
      trigger: 'axis',
      formatter: (hovered) => {
        const [day, ...values] = table.rows[[hovered].flat()[0].dataIndex]
        const lines = values.map((value, at) => `${table.headers[at + 1]}: ${formatNumber(Number(value))}`)
        return tooltipText(t('situation.dayNumber', { day: Number(day) }), ...lines)
      }
    },
    xAxis: {
      type: 'category',
      name: t('situation.day'),
      nameLocation: 'middle',
      nameGap: 24,
      data: table.rows.map(([day]) => String(day))
    },
    yAxis: {
      type: 'value',
      name: unit,
      nameTextStyle: { align: 'left' },
      max: highest,
      interval: highest && highest / 4,
      splitNumber: 3
    },
    series
  }
  return { option, table }
}

export function penaltyCurve(penalty: Penalty, days: number): number[] {
  return Array.from({ length: days }, (_, day) => penaltyOn(day, penalty))
}

/** Charts that share `highest` can be compared at a glance. */
export function penaltyChart(penalty: Penalty, days: number, highest?: number): Chart {
  const { accent, muted } = colours.value
  const curve = penaltyCurve(penalty, days)
  const [filled, vacant] = [t('situation.penalty.filled'), t('situation.penalty.vacant')]
  const table = {
    headers: [t('situation.day'), filled, vacant],
    rows: curve.map((value, day) => [day, value, penalty.vacancy])
  }
  const series: EChartsOption['series'] = [
    { type: 'bar', name: filled, data: curve, color: accent, barMaxWidth: 28 },
    {
      type: 'line',
      name: vacant,
      data: curve.map(() => penalty.vacancy),
      color: muted,
      symbol: days > 1 ? 'none' : 'diamond',
      lineStyle: { type: 'dashed' }
    }
  ]
  return byDay(table, t('situation.penalty.axis'), series, highest)
}

export function forecastDays(outbreak: Outbreak, epidemic: Epidemic, maxResponseDays: number): ForecastDay[] {
  return forecast(outbreak, epidemic, Math.max(maxResponseDays, epidemic.demandDay))
}

export function forecastChart(days: ForecastDay[]): Chart {
  const { accent, warning, text } = colours.value
  const curves = [
    { state: 'infected', color: accent, symbol: 'circle', type: 'solid' },
    { state: 'exposed', color: warning, symbol: 'triangle', type: 'dashed' },
    { state: 'dead', color: text, symbol: 'rect', type: 'dotted' }
  ] as const
  const table = {
    headers: [t('situation.day'), ...curves.map(({ state }) => t(`situation.forecast.${state}`))],
    rows: days.map((counts, day) => [day, ...curves.map(({ state }) => counts[state])])
  }
  const series = curves.map(({ state, color, symbol, type }) => ({
    type: 'line' as const,
    name: t(`situation.forecast.${state}`),
    data: days.map((counts) => counts[state]),
    color,
    symbol,
    symbolSize: 7,
    lineStyle: { type }
  }))
  return byDay(table, t('situation.people'), series)
}

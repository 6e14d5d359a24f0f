import type { EChartsOption } from 'echarts'
import { siteForecast } from '@shared/model/outbreak/site-forecast'
import type { Epidemic, Outbreak, Penalty, Settings } from '@shared/model/case'
import type { ForecastDay } from '@shared/model/outbreak/forecast'
import { penaltyOn } from '@shared/model/needs'
import type { ProblemSite } from '@shared/model/problem'
import { curveAt } from '@shared/model/timing'
import { formatNumber } from '@shared/text/format'
import type { ChartTable } from '../charts/chart-table'
import { axisTooltip } from '../charts/echarts'
import { t } from '../i18n'
import { colours } from '../shell/theme'

export interface Chart {
  option: EChartsOption
  table: ChartTable
}

/** The table's first column is the time, and each other column a series. */
function overTime(
  table: ChartTable,
  time: 'day' | 'hour',
  unit: string,
  series: EChartsOption['series'],
  highest?: number
): Chart {
  const option: EChartsOption = {
    grid: { left: 48, right: 16, top: 32, bottom: 40 },
    legend: { top: 0, right: 0, itemWidth: 16, itemHeight: 10 },
    tooltip: axisTooltip((row) => {
      const [when, ...values] = table.rows[row]
      const lines = values.map((value, at) => `${table.headers[at + 1]}: ${formatNumber(Number(value))}`)
      return [t(`situation.${time}Number`, { [time]: Number(when) }), ...lines]
    }),
    xAxis: {
      type: 'category',
      name: table.headers[0],
      nameLocation: 'middle',
      nameGap: 24,
      data: table.rows.map(([when]) => String(when))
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

/** For each day within the response limit. By the clock, it runs on to the limit itself. */
export function penaltyCurve(penalty: Penalty, settings: Settings): number[] {
  const days = settings.maxResponseDays
  return settings.timing === 'clock'
    ? Array.from({ length: days + 1 }, (_, day) => curveAt(penalty, 24 * day, settings))
    : Array.from({ length: days }, (_, day) => penaltyOn(day, penalty))
}

/** The rows hold the time, the penalty of a post that is filled then, and that of a vacant post. */
function penaltyOver(rows: number[][], time: 'day' | 'hour', byClock: boolean, highest?: number): Chart {
  const { accent, muted } = colours.value
  const filled = t(byClock ? 'situation.penalty.filledThen' : 'situation.penalty.filled')
  const vacant = t('situation.penalty.vacant')
  const curve = rows.map((row) => row[1])
  const series: EChartsOption['series'] = [
    byClock
      ? { type: 'line', name: filled, data: curve, color: accent, symbol: 'circle' }
      : { type: 'bar', name: filled, data: curve, color: accent, barMaxWidth: 28 },
    {
      type: 'line',
      name: vacant,
      data: rows.map((row) => row[2]),
      color: muted,
      symbol: rows.length > 1 ? 'none' : 'diamond',
      lineStyle: { type: 'dashed' }
    }
  ]
  const table = { headers: [t(`situation.${time}`), filled, vacant], rows }
  return overTime(table, time, t('situation.penalty.axis'), series, highest)
}

/** Charts that share `highest` can be compared at a glance. */
export function penaltyChart(penalty: Penalty, settings: Settings, highest?: number): Chart {
  const rows = penaltyCurve(penalty, settings).map((value, day) => [day, value, penalty.vacancy])
  return penaltyOver(rows, 'day', settings.timing === 'clock', highest)
}

const HOUR_STEPS = [1, 2, 3, 6, 12, 24]
const MOST_STEPS = 12

/** By the clock, a site's curve counts only until its scenario ends. */
export function periodPenaltyChart(
  { penalty, period, vacancy }: ProblemSite,
  settings: Settings,
  highest: number
): Chart {
  const length = period.end - period.start
  const step = HOUR_STEPS.find((hours) => length <= hours * MOST_STEPS) ?? 24 * Math.ceil(length / 24 / MOST_STEPS)
  const rows = Array.from({ length: Math.ceil(length / step) + 1 }, (_, at) => [
    at * step,
    curveAt(penalty, Math.min(length, at * step), settings),
    vacancy
  ])
  return penaltyOver(rows, 'hour', true, highest)
}

export function forecastDays(outbreak: Outbreak, epidemic: Epidemic, maxResponseDays: number): ForecastDay[] {
  return siteForecast(outbreak, epidemic, Math.max(maxResponseDays, epidemic.demandDay), epidemic.staffFor)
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
  return overTime(table, 'day', t('situation.people'), series)
}

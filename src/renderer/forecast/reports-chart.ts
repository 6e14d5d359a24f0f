import type { EChartsOption } from 'echarts'
import { dateOf, illOf } from '@shared/model/outbreak/reports'
import type { ReportedForecast } from '@shared/model/outbreak/site-forecast'
import { FORECAST_LEVELS } from '@shared/model/case'
import { formatDay } from '@shared/text/dates'
import { formatNumber, LANGUAGE_TAGS } from '@shared/text/format'
import { axisTooltip } from '../charts/echarts'
import { locale, t } from '../i18n'
import { colours } from '../shell/theme'
import type { Chart } from '../situation/site-charts'

const DAYS_BACK = 42

/** The reported number ill, then the forecast and its range up to `lastDay`, with a line on `sizedDay`. */
export function reportsChart(forecast: ReportedForecast, lastDay: number, sizedDay: number): Chart {
  const { accent, muted, text } = colours.value
  const { totals, last } = forecast
  const reported = new Map(totals.map((report) => [report.day, illOf(report)]))
  const first = Math.max(totals[0].day, last.day - DAYS_BACK)
  const days = Array.from({ length: last.day + lastDay - first + 1 }, (_, at) => first + at)
  const [low, likely, high] = FORECAST_LEVELS.map((level) =>
    days.map((day) => (day < last.day ? null : forecast.on(day - last.day, level).infected))
  )
  const headers = [
    t('common.date'),
    t('forecast.chart.reported'),
    ...FORECAST_LEVELS.map((level) => t(`forecast.level.${level}`))
  ]
  const rows = days.map((day, at) => [
    dateOf(day),
    reported.get(day) ?? null,
    ...[low, likely, high].map((course) => (day > last.day ? course[at] : null))
  ])
  const shortDay = new Intl.DateTimeFormat(LANGUAGE_TAGS[locale.value], {
    day: 'numeric',
    month: 'short',
    timeZone: 'UTC'
  })
  const band = { type: 'line', stack: 'range', symbol: 'none', lineStyle: { width: 0 }, silent: true } as const
  const option: EChartsOption = {
    grid: { left: 60, right: 28, top: 40, bottom: 28 },
    legend: {
      top: 0,
      right: 0,
      itemHeight: 10,
      selectedMode: false,
      data: [
        headers[1],
        t('forecast.level.likely'),
        { name: t('forecast.chart.range'), icon: 'rect', itemStyle: { opacity: 0.2 } }
      ]
    },
    tooltip: axisTooltip((row) => {
      const [date, ...values] = rows[row]
      const lines = values.flatMap((value, at) =>
        value === null ? [] : `${headers[at + 1]}: ${formatNumber(Number(value))}`
      )
      return [formatDay(String(date), locale.value), ...lines]
    }),
    xAxis: { type: 'category', boundaryGap: false, data: days.map((day) => shortDay.format(new Date(dateOf(day)))) },
    yAxis: { type: 'value', name: t('forecast.ill'), minInterval: 1, splitNumber: 4 },
    series: [
      { ...band, data: low },
      {
        ...band,
        name: t('forecast.chart.range'),
        color: accent,
        areaStyle: { opacity: 0.2 },
        data: high.map((value, at) => (value === null ? null : value - (low[at] ?? 0)))
      },
      {
        type: 'line',
        name: headers[1],
        color: text,
        symbol: 'circle',
        showAllSymbol: true,
        symbolSize: 5,
        connectNulls: true,
        data: rows.map((row) => row[1])
      },
      {
        type: 'line',
        name: t('forecast.level.likely'),
        color: accent,
        symbol: 'none',
        lineStyle: { type: 'dashed' },
        data: likely,
        markLine: {
          symbol: 'none',
          silent: true,
          lineStyle: { color: muted, type: 'dotted' },
          label: { formatter: t('forecast.chart.sized'), color: muted },
          data: [{ xAxis: last.day + sizedDay - first }]
        }
      }
    ]
  }
  return { option, table: { headers, rows } }
}

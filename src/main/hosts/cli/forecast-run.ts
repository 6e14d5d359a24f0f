import { parse } from 'node:path'
import type { PlaceReports } from '@shared/api/forecast'
import { remarksOn } from '@shared/forecast/remarks'
import { dateOf, dayNumber, illOf } from '@shared/model/outbreak/reports'
import { ReportedForecast } from '@shared/model/outbreak/site-forecast'
import { DEFAULT_SPREAD } from '@shared/setup/defaults'
import { formatNumber } from '@shared/text/format'
import { message } from '@shared/text/message'
import { readReports } from '../../forecast/report-sheet'
import { readOrRefuse } from '../../sheets/asking'
import type { ForecastFlags } from './forecast'
import { printable, printLines, t, tableLines, terminalLocale } from './terminal'

interface PlaceForecast {
  name: string
  lastReport: { date: string; infected: number; dead: number }
  /** False where it rests on the default rates, for want of reports. */
  fitted: boolean
  notes: string[]
  days: { date: string; infected: number; low: number; high: number; dead: number }[]
}

function forecastOf({ name, population, reports }: PlaceReports, asOf: number, days: number): PlaceForecast {
  const late = asOf - dayNumber(reports[reports.length - 1].date)
  const confirmed = reports[reports.length - 1].confirmed
  const isTooSmall = population !== undefined && population < confirmed
  const outbreak = { population: isTooSmall ? undefined : population, reports, dead: 0 }
  const forecast = new ReportedForecast(outbreak, DEFAULT_SPREAD, late + days)
  const { last } = forecast
  const remarks = remarksOn(forecast, terminalLocale())
  if (late > 0) remarks.push(message('forecast.remark.old', { count: late }))
  if (isTooSmall) remarks.push(message('forecast.remark.population'))
  return {
    name,
    lastReport: { date: dateOf(last.day), infected: illOf(last), dead: last.dead },
    fitted: forecast.isFitted,
    notes: remarks.map((remark) => t(remark)),
    days: Array.from({ length: days }, (_, at) => {
      const day = late + at + 1
      const { infected, dead } = forecast.on(day)
      const [low, high] = [forecast.on(day, 'low').infected, forecast.on(day, 'high').infected]
      return { date: dateOf(last.day + day), infected, low, high, dead: last.dead + dead }
    })
  }
}

function linesOf({ name, lastReport, notes, days }: PlaceForecast): string[] {
  const headings = [
    t('common.date'),
    ...(['likely', 'low', 'high'] as const).map((level) => t(`forecast.level.${level}`))
  ]
  const rows = days.map(({ date, infected, low, high, dead }) => [
    date,
    ...[infected, low, high, dead].map((count) => formatNumber(count))
  ])
  const table = tableLines([[...headings, t('forecast.count.dead')], ...rows], 1)
  return [t('forecast.cli.place', { name, ...lastReport }), ...[...table, ...notes].map((line) => `  ${line}`), '']
}

export async function runForecast(file: string, { asOf, days, json, ...options }: ForecastFlags): Promise<void> {
  const sheet = await readOrRefuse(file, (bytes) => readReports(bytes, options, asOf))
  for (const cause of sheet.notes) console.error(printable(t('input.at', { place: file, cause })))
  const lastDates = sheet.places.map(({ reports }) => reports[reports.length - 1].date)
  const from = asOf ?? lastDates.reduce((latest, date) => (date > latest ? date : latest))
  const places = sheet.places.map((place) =>
    forecastOf({ ...place, name: place.name || parse(file).name }, dayNumber(from), days)
  )
  if (json) process.stdout.write(`${JSON.stringify({ asOf: from, places }, null, 2)}\n`)
  else printLines([...places.flatMap(linesOf), t('forecast.caution')])
}

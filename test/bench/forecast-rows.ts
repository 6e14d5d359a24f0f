import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readReports } from '@main/forecast/report-sheet'
import { writeCsv } from '@main/sheets/write'
import { backTestOf, trialsOf } from '@renderer/forecast/back-test'
import { dayNumber } from '@shared/model/outbreak/reports'
import { DEFAULT_SPREAD } from '@shared/setup/defaults'
import { formatPercent } from '@shared/text/format'
import { hasOutsideData, outsideFile } from '../support/cases'
import { inventedReports, type Quirks } from '../support/outbreaks'
import type { Row } from './rows'

type Places = { name: string; reports: ReturnType<typeof inventedReports> }[]

const invented = (count: number, quirks: Quirks): Places =>
  Array.from({ length: count }, (_, at) => ({ name: `Place ${at}`, reports: inventedReports(5_000 + at, quirks) }))

/** Times `muster forecast` on the places. */
function forecasting(name: string, places: () => Places, rest: Partial<Row> = {}): Row {
  const command = (folder: string) => {
    const rows = places().flatMap(({ name, reports }) =>
      reports.map(({ date, confirmed, recovered, dead }) => [name, date, confirmed, recovered, dead])
    )
    const file = join(folder, `${name}.csv`)
    writeFileSync(file, writeCsv([['Place', 'Date', 'Confirmed', 'Recovered', 'Dead'], ...rows]))
    return ['forecast', file, '--json']
  }
  return { name, command, ...rest }
}

/** Also forecasts each place from each day between `first` and `last`, from earlier rows only. */
function backTesting(name: string, places: () => Places, first = '2000-01-01', last = '2999-01-01'): Row {
  const line = (days: number) => {
    const trials = places().flatMap(({ reports }) =>
      trialsOf({ dead: 0, reports }, DEFAULT_SPREAD, days, dayNumber(first), dayNumber(last))
    )
    const found = backTestOf(trials)!
    const [error, noChange, trend, held] = [found.error, found.noChange, found.trend, found.held].map((share) =>
      formatPercent(share, 1)
    )
    return `\n  ${days} days ahead, ${trials.length} forecasts: median error ${error} (no change ${noChange}, trend ${trend}); the range held ${held}`
  }
  return forecasting(name, places, { note: () => line(3) + line(7) })
}

const hubei = hasOutsideData && (await readReports(readFileSync(outsideFile('public/hubei-2020.csv')), {})).places

export const FORECAST_ROWS: Row[] = [
  ...(hubei
    ? [
        backTesting('back-test-hubei', () => hubei, '2020-01-28', '2020-02-24'),
        backTesting('back-test-falling', () => hubei, '2020-02-25')
      ]
    : []),
  backTesting('back-test-clean', () => invented(30, {})),
  backTesting('back-test-weekly', () => invented(30, { weekly: true })),
  backTesting('back-test-messy', () => invented(30, { weekly: true, messy: true })),
  forecasting('forecast', () => invented(100, { weekly: true, messy: true })),
  forecasting('forecast-x10', () => invented(1_000, { weekly: true, messy: true }), {
    against: { row: 'forecast', atMost: 12 }
  })
]

import { formatDay } from '../text/dates'
import { message, someOf, type Locale, type Message } from '../text/message'
import { odditiesOf } from '../model/outbreak/daily'
import { LEAST_REPORTS, recentTotals } from '../model/outbreak/fit'
import type { ReportedForecast } from '../model/outbreak/site-forecast'

/** What the officer should know of the reports that a forecast rests on. */
export function remarksOn({ totals, last, isFitted }: ReportedForecast, locale: Locale): Message[] {
  if (!isFitted) return [message('forecast.remark.tooFew', { least: LEAST_REPORTS })]
  const recent = recentTotals(totals)
  const oddities = odditiesOf(recent)
  const remarks = (['jump', 'fall', 'repeat', 'gap'] as const).flatMap((kind) => {
    const days = someOf(oddities[kind].reverse().map((date) => formatDay(date, locale)))
    return days.length ? [message(`forecast.remark.${kind}`, { days })] : []
  })
  const falls = recent.filter(({ confirmed }, at) => at > 0 && confirmed < recent[at - 1].confirmed).length
  if (falls >= Math.max(2, recent.length / 4)) remarks.unshift(message('forecast.remark.notTotals'))
  else if (last.confirmed < recent[recent.length - 2].confirmed / 2)
    remarks.unshift(message('forecast.remark.collapse'))
  if (last.recovered + last.dead > last.confirmed) remarks.push(message('forecast.remark.tooManyEnded'))
  if (last.recovered === 0 && last.confirmed > 0 && last.day - recent[0].day > 21)
    remarks.push(message('forecast.remark.noRecoveries'))
  return remarks
}

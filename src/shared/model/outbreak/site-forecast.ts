import { LIMITS } from '../../limits'
import type { ForecastLevel, Outbreak } from '../case'
import { forecast, type ForecastDay, type Spread } from './forecast'
import { fitOf, type FittedDay } from './fit'
import { endOfRange, errorScale } from './range'
import { dayNumber, illOf, totalsOf, type Totals } from './reports'

/** The settings' rates are guesses, so a forecast from them is given so many times the usual error. */
const GUESSED_SCALE = 2

/** With too few reports to fit, SEVIR runs from the last of them at the settings' rates. */
function guessedCourse(last: Totals, outbreak: Outbreak, spread: Spread, lastDay: number): FittedDay[] {
  const days = forecast({ ...outbreak, infected: illOf(last), dead: 0 }, spread, lastDay)
  let [confirmed, recovered] = [0, 0]
  return days.map(({ infected, dead, exposed }) => {
    const day = { ill: infected, confirmed, recovered, dead, pace: exposed * spread.incubationRate }
    confirmed += day.pace
    recovered += spread.recoveryRate * infected
    return day
  })
}

/** The forecast of a site that has reports. Day 0 is the day of the last one. */
export class ReportedForecast {
  readonly totals: Totals[]
  readonly last: Totals
  /** False where there are too few reports. */
  readonly isFitted: boolean
  private readonly course: FittedDay[]
  private readonly steadiness: number
  private scale?: number

  /** Past `lastDay`, or past a year, the forecast stays as it is. */
  constructor(
    private readonly outbreak: Outbreak,
    private readonly spread: Spread,
    lastDay: number,
    totals = totalsOf(outbreak.reports ?? [])
  ) {
    this.totals = totals
    this.last = totals[totals.length - 1]
    const days = Math.min(lastDay, LIMITS.responseDays)
    const fitted = fitOf(totals, days, outbreak.population)
    this.isFitted = fitted !== undefined
    this.steadiness = fitted?.steadiness ?? 0
    this.course = fitted?.course ?? guessedCourse(this.last, outbreak, spread, days)
  }

  /** In whole people. `dead` counts only those who die after the last report. */
  on(wanted: number, level: ForecastLevel = 'likely'): ForecastDay {
    const day = Math.min(wanted, this.course.length - 1)
    const { ill, dead, pace } =
      level === 'likely'
        ? this.course[day]
        : endOfRange(
            this.course[day],
            day,
            (this.scale ??= this.isFitted ? errorScale(this.totals, this.steadiness) : GUESSED_SCALE),
            level
          )
    const { population = Infinity } = this.outbreak
    const { incubationRate } = this.spread
    // In SEVIR, a day's new cases are the incubation rate times the exposed.
    const exposed = incubationRate > 0 ? Math.min(pace / incubationRate, Math.max(0, population - ill)) : 0
    return { infected: Math.round(Math.min(ill, population)), exposed: Math.round(exposed), dead: Math.round(dead) }
  }
}

/** How many days after the last report a site's day 0 falls. */
export function daysToStart({ reports = [], from }: Outbreak): number {
  const last = reports.reduce((latest, { date }) => (date > latest ? date : latest), '')
  return last && from && from > last ? dayNumber(from) - dayNumber(last) : 0
}

/** A site's forecast from its day 0 to `lastDay`. Without reports there is no range, so every level is the same. */
export function siteForecast(
  outbreak: Outbreak,
  spread: Spread,
  lastDay: number,
  level?: ForecastLevel
): ForecastDay[] {
  if (!outbreak.reports?.length) return forecast(outbreak, spread, lastDay)
  const start = daysToStart(outbreak)
  const reported = new ReportedForecast(outbreak, spread, start + lastDay)
  return Array.from({ length: lastDay + 1 }, (_, day) => reported.on(start + day, level))
}

import { shareOf, type Method } from './blend'
import { dailyCounts, weekdayFactors } from './daily'
import { Patients } from './patients'
import { COUNTS, illOf, type Totals } from './reports'
import { fitTrend, type Prior, type Trend } from './trend'

/** A day of the likely course. The counts of people who fell ill, recovered and died run from the last report. */
export interface FittedDay {
  ill: number
  confirmed: number
  recovered: number
  dead: number
  /** New cases a day, apart from the weekday's habits. */
  pace: number
}

export interface Fit {
  course: FittedDay[]
  /** From 0, where the growth of new cases fades as it usually does, to 1, where this site's has kept on. */
  steadiness: number
}

export const LEAST_REPORTS = 3
const FITTED_DAYS = 42

const CASES: Prior = { halfLife: 1.5, growth: -0.03, spread: 0.1 }
/** For an outbreak that keeps its course, a longer look back. */
const STEADY_CASES: Prior = { halfLife: 4, growth: 0, spread: 0.1 }
const RECOVERIES: Prior = { halfLife: 3, growth: 0, spread: 0.025 }
const DEATHS: Prior = { halfLife: 7, growth: 0, spread: 0.01 }
/** The share of a trend that lasts into the next day. Growth in cases fades towards the slow decline of `CASES`. */
const DAMPING = 0.8
/** The same for `STEADY_CASES`: no growth lasts for months. */
const STEADY_DAMPING = 0.97
/** How far a day's count usually lies from the mean of it and its two neighbours, as a share of that mean. */
const USUAL_NOISE = 0.25

/**
 * Above 1 for reports that are noisier than usual. Three days of usual noise are averaged in, to steady a short series.
 */
function noisiness(cases: readonly number[]): number {
  let [sum, days] = [3 * USUAL_NOISE, 3]
  for (let at = Math.max(1, cases.length - 14); at < cases.length - 1; at++) {
    const level = (cases[at - 1] + cases[at] + cases[at + 1]) / 3
    if (!(level > 0)) continue
    sum += Math.abs(cases[at] - level) / level
    days++
  }
  return Math.max(0.5, sum / days / USUAL_NOISE)
}

/** Follows the ill through the reports, noting for each day how many there were and how many were due to recover. */
function replay(totals: readonly Totals[], isFromOnset: boolean): { patients: Patients; ill: number[]; due: number[] } {
  const patients = new Patients(illOf(totals[0]), isFromOnset ? 3 : 14)
  const [ill, due]: number[][] = [[], []]
  for (let at = 1; at < totals.length; at++) {
    const [from, to] = [totals[at - 1], totals[at]]
    const days = to.day - from.day
    const [cases, recoveries] = [to.confirmed - from.confirmed, to.recovered - from.recovered]
    for (let day = 1; day <= days; day++) {
      const dueToday = patients.due
      due.push(dueToday)
      ill.push(patients.ill)
      patients.passDay(Math.max(0, cases) / days, dueToday > 0 ? Math.max(0, recoveries) / days / dueToday : 0)
      patients.scaleTo(illOf(from) + ((illOf(to) - illOf(from)) * day) / days)
    }
  }
  return { patients, ill, due }
}

/** The reports that a fit rests on: those of the last six weeks, and the one before them. */
export function recentTotals(totals: readonly Totals[]): readonly Totals[] {
  const first = totals.findIndex(({ day }) => day > totals[totals.length - 1].day - FITTED_DAYS)
  const recent = totals.slice(Math.max(0, first - 1))
  // After a silence of months, the old report says nothing of the present.
  return recent.length > 1 && recent[1].day - recent[0].day > FITTED_DAYS ? recent.slice(1) : recent
}

/** The rate on the last known day and on each of the `days` after it. */
function carriedOn({ rate, growth }: Trend, days: number, next: (growth: number) => number): number[] {
  const rates = [rate]
  for (let day = 1; day <= days; day++) rates.push(rates[day - 1] * Math.exp((growth = next(growth))))
  return rates
}

const fading = (growth: number): number => Math.min(growth, CASES.growth + DAMPING * (growth - CASES.growth))

/** The likely course, from the day of the last report to `lastDay` days after it. Undefined with too few reports. */
export function fitOf(
  all: readonly Totals[],
  lastDay: number,
  population = Infinity,
  knownSteadiness?: number
): Fit | undefined {
  const totals = recentTotals(all)
  if (totals.length < LEAST_REPORTS) return undefined
  const last = totals[totals.length - 1]
  const [cases, recoveries, deaths] = COUNTS.map((count) => dailyCounts(totals, count))
  const { patients, ill, due } = replay(totals, totals[0].recovered < totals[0].confirmed / 10)
  const [caseWeek, recoveryWeek] = [weekdayFactors(cases.added), weekdayFactors(recoveries.added)]
  // Noisy or rare reports need a longer look back.
  const daysApart = (last.day - totals[totals.length - 3].day) / 2
  const stretched = (prior: Prior, by = 1): Prior => ({
    ...prior,
    halfLife: Math.max(by * prior.halfLife, 0.7 * daysApart)
  })
  const caseDays = cases.added.map((_, at) => caseWeek[at % 7])
  const noise = noisiness(cases.added.map((count, at) => count / caseDays[at]))
  const methodOf =
    (prior: Prior, next: (growth: number) => number): Method =>
    (known, days) =>
      carriedOn(fitTrend(cases.added.slice(0, known), caseDays, prior), days, next)
  const methods = [
    methodOf(stretched(CASES, noise), fading),
    methodOf(stretched(STEADY_CASES), (growth) => STEADY_DAMPING * growth)
  ] as const
  const steadiness = knownSteadiness ?? shareOf(cases.added, caseDays, ...methods)
  const [slowing, keeping] = methods.map((method) => method(cases.added.length, lastDay))
  const paces = slowing.map((pace, day) => pace ** (1 - steadiness) * keeping[day] ** steadiness)
  const recoveryDays = due.map((count, at) => count * recoveryWeek[at % 7])
  const recovery = fitTrend(recoveries.added, recoveryDays, stretched(RECOVERIES))
  const recoveryRates = carriedOn(recovery, lastDay, (growth) => DAMPING * growth)
  const deathRate = Math.min(1, fitTrend(deaths.added, ill, stretched(DEATHS)).rate)

  const course: FittedDay[] = [{ ill: illOf(last), confirmed: 0, recovered: 0, dead: 0, pace: paces[0] }]
  for (let day = 1; day <= lastDay; day++) {
    const before = course[day - 1]
    const weekday = (due.length + day - 1) % 7
    const pace = paces[day]
    // Cases held back by repeated reports are expected on day 1. Recoveries often lag more, so only half of them are.
    const [lateCases, lateRecoveries] = day === 1 ? [cases.overdueDays, recoveries.overdueDays / 2] : [0, 0]
    const susceptible = Math.max(0, population - last.confirmed - before.confirmed)
    const confirmed = Math.min(susceptible, pace * (caseWeek[weekday] + lateCases))
    const dead = before.ill * deathRate
    patients.scaleTo(before.ill - dead)
    const recovered = patients.passDay(confirmed, recoveryRates[day] * (recoveryWeek[weekday] + lateRecoveries))
    course.push({
      ill: patients.ill,
      confirmed: before.confirmed + confirmed,
      recovered: before.recovered + recovered,
      dead: before.dead + dead,
      pace: Math.min(pace, susceptible - confirmed)
    })
  }
  return { course, steadiness }
}

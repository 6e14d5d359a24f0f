import { dateOf, dayNumber } from '@shared/model/outbreak/reports'
import { seededRandom } from '@main/solver/random'

export interface Quirks {
  /** Few cases are reported at weekends, and more on the days after. */
  weekly?: boolean
  /** A fifth of the reports are missing or repeat the day before, and a backlog is once added at a stroke. */
  messy?: boolean
}

/**
 * An invented outbreak that shares no formula with the forecast: each case infects others over the following week, at
 * a reproduction number that wanders and is now and then cut or let go, and each is ill for a time of its own.
 */
export function inventedReports(seed: number, { weekly, messy }: Quirks = {}, days = 90) {
  const random = seededRandom(seed)
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random())
  const draw = (mean: number) => {
    if (mean > 30) return Math.max(0, Math.round(mean + Math.sqrt(mean) * normal()))
    let count = 0
    for (let left = mean + Math.log(1 - random()); left > 0; left += Math.log(1 - random())) count++
    return count
  }
  const [size, stay, noise] = [2 * 100 ** random(), 7 + 18 * random(), 0.05 + 0.3 * random()]
  const stays = Array.from({ length: 60 }, (_, age) => (age / stay) ** 4 * Math.exp((-5 * age) / stay))
  const allStays = stays.reduce((sum, share) => sum + share)
  const week = weekly ? [0.6, 1.2, 1.3, 1.25, 1.2, 0.95, 0.5] : Array(7).fill(1)
  const [infections, cases] = [Array(7).fill(size), [] as number[]]
  const jumpDay = messy ? Math.floor(days * random()) : -1
  let [logR, confirmed, recovered, dead] = [0.1 + 0.4 * normal(), 0, 0, 0]
  const reports: { date: string; confirmed: number; recovered: number; dead: number }[] = []
  for (let day = 0; day < days; day++) {
    const recent = infections.slice(-7).reduce((sum, count) => sum + count) / 7
    logR = random() < 0.04 ? 0.35 * normal() - 0.15 * Math.log(recent / size) : 0.98 * logR + 0.03 * normal()
    infections.push(Math.exp(logR) * recent + 0.1)
    const reported = (mean: number) => draw(mean * week[day % 7] * Math.exp(noise * normal() - noise ** 2 / 2))
    cases.push(reported(infections.at(-1)) + (day === jumpDay ? draw(6 * recent) : 0))
    const ending = stays.reduce((sum, share, age) => sum + ((cases[day - age] ?? 0) * share) / allStays, 0)
    confirmed += cases[day]
    dead += Math.min(draw(0.03 * ending), confirmed - recovered - dead)
    recovered += Math.min(reported(0.97 * ending), confirmed - recovered - dead)
    const [date, fate] = [dateOf(dayNumber('2026-01-05') + day), messy && day > 0 ? random() : 1]
    if (fate < 0.1) continue
    reports.push(fate < 0.2 ? { ...reports.at(-1)!, date } : { date, confirmed, recovered, dead })
  }
  return reports
}

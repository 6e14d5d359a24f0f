import { mean, sumSimple } from 'simple-statistics'
import { COUNTS, dateOf, type Count, type Totals } from './reports'

/** Something in the reports that the fit works round. */
export interface Oddity {
  kind: 'gap' | 'repeat' | 'fall' | 'jump'
  day: number
}

export interface DailyCounts {
  /** What the count rose by on each day after the first report. NaN where the reports do not tell. */
  added: number[]
  /** How many of the last days only repeat an earlier report, so that their cases are still to come. */
  overdueDays: number
  oddities: Oddity[]
}

const NEIGHBOURS = 3
/** After `usual` cases a day, a day with none is taken for a repeated report. Past `mostDays`, the lull is real. */
const REPEAT = { usual: 4, mostDays: 2 }
/** A day is a jump when it has so many times the cases of the highest day near it, and `plus` more. */
const JUMP = { times: 3, plus: 10 }

const known = (values: readonly number[]): number[] => values.filter((value) => value >= 0)

function isRepeat(added: readonly number[], since: number, days: number): boolean {
  const before = known(added.slice(Math.max(0, since - NEIGHBOURS), since))
  return days <= REPEAT.mostDays && before.length > 0 && mean(before) >= REPEAT.usual
}

/** A jump is a backlog or a new definition. Those people are ill, but they say nothing of the spread. */
function withoutJumps(added: readonly number[], onJump: (at: number) => void): number[] {
  return added.map((value, at) => {
    if (!(value > JUMP.plus)) return value
    let [highest, seen] = [0, 0]
    for (let other = Math.max(0, at - NEIGHBOURS); other <= at + NEIGHBOURS && other < added.length; other++) {
      if (other === at || Number.isNaN(added[other])) continue
      highest = Math.max(highest, added[other])
      seen++
    }
    if (seen < 2 || value <= JUMP.times * highest + JUMP.plus) return value
    onJump(at)
    return highest
  })
}

/** Turns a running total into a count for each day. What a skipped or repeated report held back is spread evenly. */
export function dailyCounts(totals: readonly Totals[], count: Count): DailyCounts {
  const [first, last] = [totals[0], totals[totals.length - 1]]
  const added = new Array<number>(last.day - first.day).fill(NaN)
  const oddities: Oddity[] = []
  let before = first
  for (let at = 1; at < totals.length; at++) {
    const report = totals[at]
    const [rise, days, since] = [report[count] - before[count], report.day - before.day, before.day - first.day]
    if (rise < 0) {
      if (report[count] < totals[at - 1][count]) oddities.push({ kind: 'fall', day: report.day })
      // A count that soon comes back was a slip. One that stays down was corrected.
      const isSlip = totals.slice(at + 1, at + 1 + NEIGHBOURS).some((later) => later[count] >= before[count])
      if (!isSlip) before = report
    } else if (rise === 0 && isRepeat(added, since, days)) {
      oddities.push({ kind: 'repeat', day: report.day })
    } else {
      added.fill(rise / days, since, since + days)
      before = report
    }
  }
  const onJump = (at: number): void => void oddities.push({ kind: 'jump', day: first.day + at + 1 })
  return { added: withoutJumps(added, onJump), overdueDays: last.day - before.day, oddities }
}

/** The dates of each kind of oddity. Recoveries and deaths often come in batches, so only their falls are told. */
export function odditiesOf(totals: readonly Totals[]): Record<Oddity['kind'], string[]> {
  const all = COUNTS.flatMap((count) =>
    dailyCounts(totals, count).oddities.filter(({ kind }) => count === 'confirmed' || kind === 'fall')
  )
  totals.forEach(({ day }, at) => at > 0 && day > totals[at - 1].day + 1 && all.push({ kind: 'gap', day }))
  const dates = (wanted: Oddity['kind']): string[] =>
    [...new Set(all.filter(({ kind }) => kind === wanted).map(({ day }) => dateOf(day)))].sort()
  return { gap: dates('gap'), repeat: dates('repeat'), fall: dates('fall'), jump: dates('jump') }
}

/** What each day of the week reports against the average, by position in `added` modulo 7. All 1 without a clear pattern. */
export function weekdayFactors(added: readonly number[]): number[] {
  const ratios: number[][] = [[], [], [], [], [], [], []]
  for (let at = 3; at < added.length - 3; at++) {
    const average = sumSimple(added.slice(at - 3, at + 4)) / 7
    if (average >= 2) ratios[at % 7].push(added[at] / average)
  }
  if (ratios.some(({ length }) => length < 2)) return ratios.map(() => 1)
  const means = ratios.map(mean)
  let [between, within, seen] = [0, 0, 0]
  ratios.forEach((days, weekday) => {
    between += days.length * (means[weekday] - 1) ** 2
    for (const ratio of days) within += (ratio - means[weekday]) ** 2
    seen += days.length
  })
  // An analysis of variance. The pattern counts only as far as its F ratio exceeds 2, which noise seldom does.
  const fRatio = between / 6 / (within / (seen - 7))
  const trust = fRatio > 2 ? 1 - 2 / fRatio : 0
  return means.map((factor) => Math.max(0.05, 1 + trust * (factor - 1)))
}

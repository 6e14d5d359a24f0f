/** From the first `known` days, gives the rate on the last of them and on each of the `days` after it. */
export type Method = (known: number, days: number) => number[]

/** Each method is tried from the last `origins` days, up to `days` ahead, once `least` days are known. */
const TRIALS = { origins: 14, days: 5, least: 7, halfLife: 7 }
/** The ridge penalty. It keeps the share near 0 while the two methods have differed little, or on few days. */
const DOUBT = 0.05
/** Added to each count before its logarithm is taken, so that a few cases more or less decide nothing. */
const FEW = 5

/**
 * How much to trust `other` against `usual`, from 0 to 1: the mix of the two that would have forecast the site's own
 * last days best, by ridge regression. Unknown days in `events` are NaN.
 */
export function shareOf(events: readonly number[], exposure: readonly number[], usual: Method, other: Method): number {
  let [agreement, difference] = [0, DOUBT]
  for (let known = Math.max(TRIALS.least, events.length - TRIALS.origins); known < events.length - 1; known++) {
    const truths = events.slice(known, known + TRIALS.days)
    const logSum = (counts: number[]): number =>
      Math.log(counts.reduce((sum, count, at) => (truths[at] >= 0 ? sum + count : sum), FEW))
    const expected = (method: Method): number[] =>
      method(known, truths.length)
        .slice(1)
        .map((rate, at) => rate * exposure[known + at])
    const [truth, first, second] = [truths, expected(usual), expected(other)].map(logSum)
    const weight = 0.5 ** ((events.length - known) / TRIALS.halfLife)
    agreement += weight * (truth - first) * (second - first)
    difference += weight * (second - first) ** 2
  }
  return Math.min(1, Math.max(0, agreement / difference))
}

import { bisect } from 'simple-statistics'

export interface Trend {
  /** Events for each unit of exposure, on the last day. */
  rate: number
  /** The rate's growth in a day, as a logarithm. */
  growth: number
}

export interface Prior {
  /** A day this long ago counts half as much as the last. */
  halfLife: number
  /** The growth that is expected before the reports are seen, and its standard deviation. */
  growth: number
  spread: number
}

const STEEPEST = 0.7
/** Reported counts vary more than Poisson counts: their variance is `times` × mean + (`share` × mean)². */
const OVERDISPERSION = { times: 2, share: 0.15 }

/**
 * Weighted Poisson regression of daily events on time: events ≈ exposure × rate × exp(growth × day).
 * For any growth the best rate has a closed form, so only the growth is searched for. Unknown days are NaN.
 */
export function fitTrend(events: readonly number[], exposure: readonly number[], prior: Prior): Trend {
  const fading = 0.5 ** (1 / prior.halfLife)
  const last = events.length - 1
  const oldest = Math.min(last, Math.ceil(10 * prior.halfLife))
  /** The weighted sum of a series as it would be today under `growth`, and its mean age in days. */
  const weighted = (valueAt: (at: number) => number, growth = 0): { sum: number; age: number } => {
    const step = fading * Math.exp(-growth)
    let [sum, ages] = [0, 0]
    for (let age = 0, weight = 1; age <= oldest; age++, weight *= step) {
      if (!(events[last - age] >= 0 && exposure[last - age] > 0)) continue
      const value = weight * valueAt(last - age)
      sum += value
      ages += value * age
    }
    return { sum, age: ages / sum }
  }
  const seen = weighted((at) => events[at])
  if (seen.sum === 0) return { rate: 0, growth: 0 }
  const exposureAt = (at: number): number => exposure[at]
  const dispersion = OVERDISPERSION.times + (OVERDISPERSION.share ** 2 * seen.sum) / weighted(() => 1).sum
  /** The derivative of the log posterior, which falls as the growth rises. */
  const slope = (growth: number): number =>
    (seen.sum * (weighted(exposureAt, growth).age - seen.age)) / dispersion -
    (growth - prior.growth) / prior.spread ** 2
  const growth = slope(-STEEPEST) <= 0 ? -STEEPEST : bisect(slope, -STEEPEST, STEEPEST, 20, 0.0005)
  return { rate: seen.sum / weighted(exposureAt, growth).sum, growth }
}

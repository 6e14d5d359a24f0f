import { formatNumber } from '../text/format'

/** Gaps this small are the rounding of sums. */
const CLOSED = 1e-9

/** A gap up to this is as good as the best for any practical purpose. */
export const NEAR = 0.005

/** By the clock, a search that has ceased to improve ends within this gap. */
export const SETTLED_GAP = 0.01

export function isClosed(gap: number): boolean {
  return gap <= CLOSED
}

/** Rounded up to two figures, so that "within" is always true. */
export function formatGap(gap: number): string {
  if (isClosed(gap)) return '0%'
  const percent = Math.max(gap * 100, 0.0001)
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(percent)))
  return `${formatNumber(Math.ceil(percent * 10 ** decimals - 1e-9) / 10 ** decimals, decimals)}%`
}

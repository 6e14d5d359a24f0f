import { formatFixed } from '@shared/text/format'

/** Taken between the figures as they are shown, so that the reader's own subtraction agrees. None where they look alike. */
export function shownChange(before: number, after: number, decimals: number): string | undefined {
  const shown = (value: number): number => Number(formatFixed(value, decimals).replaceAll(',', ''))
  const change = shown(after) - shown(before)
  return change === 0 ? undefined : `${change > 0 ? '+' : '−'}${formatFixed(Math.abs(change), decimals)}`
}

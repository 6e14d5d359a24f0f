// Twelve digits drop the binary noise of scaling, so that 0.55 is 55 and back again.
export function toPercent(fraction: number): number {
  return Number((fraction * 100).toPrecision(12))
}

export function fromPercent(percent: number): number {
  return Number((percent / 100).toPrecision(12))
}

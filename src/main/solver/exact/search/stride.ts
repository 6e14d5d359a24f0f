const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b))

/** A stride that visits everybody once and mixes a roster that is sorted by base or skill. */
export function strideFor(count: number, pass = 0): number {
  let stride = Math.ceil(count * (((pass + 1) * 0.618034) % 1))
  while (count > 1 && greatestDivisor(stride, count) !== 1) stride++
  return stride
}

/** At most so many items, from all over the list. */
export function sampleOf<T>(items: readonly T[], most: number): readonly T[] {
  if (items.length <= most) return items
  const stride = strideFor(items.length)
  return Array.from({ length: most }, (_, at) => items[(at * stride) % items.length])
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b))

/** A stride that visits everybody once and mixes a roster that is sorted by base or skill. */
export function strideFor(count: number, pass = 0): number {
  let stride = Math.ceil(count * (((pass + 1) * 0.618034) % 1))
  while (count > 1 && greatestDivisor(stride, count) !== 1) stride++
  return stride
}

/** The items in an order whose every start is a fair sample. */
export function mixed<T>(items: readonly T[]): T[] {
  const stride = strideFor(items.length)
  return items.map((_, at) => items[(at * stride) % items.length])
}

import type { Locale } from './message'

export const LANGUAGE_TAGS: Record<Locale, string> = { en: 'en-GB', zh: 'zh-CN' }

// Both languages group digits alike. A formatter is slow to make, so each is kept.
const formatters = new Map<string, Intl.NumberFormat>()

function formatter(least: number, most: number): Intl.NumberFormat {
  const key = `${least}-${most}`
  let found = formatters.get(key)
  if (!found) {
    found = new Intl.NumberFormat('en-GB', { minimumFractionDigits: least, maximumFractionDigits: most })
    formatters.set(key, found)
  }
  return found
}

function withoutNegativeZero(text: string): string {
  return /^-[0.]+$/.test(text) ? text.slice(1) : text
}

/** Up to `decimals` places, without trailing zeros. */
export function formatNumber(value: number, decimals = 2): string {
  // Most numbers in messages are small counts, and the first formatter takes 15 ms to make.
  if (Number.isInteger(value) && Math.abs(value) < 1000) return String(value)
  return withoutNegativeZero(formatter(0, decimals).format(value))
}

/** Exactly `decimals` places, so that a column lines up. */
export function formatFixed(value: number, decimals = 1): string {
  return withoutNegativeZero(formatter(decimals, decimals).format(value))
}

export function formatPercent(fraction: number, decimals = 0): string {
  return `${formatNumber(fraction * 100, decimals)}%`
}

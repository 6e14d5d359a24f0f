import { message, type Message } from './message'
import { certain, LONGEST_NUMBER, plainDigits, readNumber, settled, type NumberReading } from './numbers'

export type TimeUnit = 'seconds' | 'minutes' | 'hours'
export type DurationUnit = TimeUnit | 'days'

const SECONDS = { hours: 3600, minutes: 60, seconds: 1 }
/** From the longest to the shortest. */
const UNIT_WORDS: [DurationUnit, RegExp][] = [
  ['days', /^(d|days?|天)$/],
  ['hours', /^(h|hrs?|hours?|个?(小时|钟头)|个?[学课]时|时)$/],
  ['minutes', /^(m|mins?|minutes?|分钟?)$/],
  ['seconds', /^(s|secs?|seconds?|秒钟?)$/]
]
const PART = /([+-]?[\d.,]*\d)\s*([a-z\p{sc=Han}]*)\.?(?:,?\s+(?:and\s+)?)?/guy
const CHINESE_DIGITS = '一二三四五六七八九十'

/** Turns 半小时, 两个小时 and 1个半小时 into digits. */
function withDigits(text: string): string {
  return text
    .replace(/^两/, '2')
    .replace(/^[一二三四五六七八九十](?=[个小天])/, (digit) => String(CHINESE_DIGITS.indexOf(digit) + 1))
    .replace(/^(\d*)个?半/, (_, whole: string) => `${whole || 0}.5`)
}

/** Undefined unless the text is numbers with units that get shorter. The last number of "1 h 30" is minutes. */
function secondsOfParts(text: string, secondsIn: (unit: DurationUnit) => number): NumberReading | undefined {
  const parts = [...text.matchAll(PART)]
  if (!text || parts.map(([whole]) => whole).join('') !== text) return undefined
  const sum: NumberReading = { point: 0, comma: 0 }
  let last = -1
  for (const [, digits, word] of parts) {
    const isRest = !word && last > 0 && /^[0-5]?\d$/.test(digits)
    const at = isRest ? last + 1 : UNIT_WORDS.findIndex(([, words]) => words.test(word))
    const reading = readNumber(digits)
    if (!reading || at <= last || at >= UNIT_WORDS.length || (parts.length > 1 && reading.point < 0)) return undefined
    sum.point += reading.point * secondsIn(UNIT_WORDS[at][0])
    sum.comma += reading.comma * secondsIn(UNIT_WORDS[at][0])
    sum.proves ??= reading.proves
    last = at
  }
  return sum
}

/** The one reader of durations. It gives them in `wanted`, and takes a bare number to be in `unit`. */
function readDuration(
  written: string,
  unit: DurationUnit,
  wanted: TimeUnit,
  hoursPerDay = NaN
): NumberReading | undefined {
  const secondsIn = (of: DurationUnit): number => (of === 'days' ? hoursPerDay * SECONDS.hours : SECONDS[of])
  const bare = readNumber(written)
  if (bare && (bare.percent || unit === wanted)) return bare
  if (written.length > LONGEST_NUMBER) return undefined
  const text = withDigits(plainDigits(written).toLowerCase())
  const clock = /^(\d+):([0-5]\d)(?::([0-5]\d))?\s*(?:h|hrs?|hours?|小时)?\.?$/.exec(text)
  const seconds = bare
    ? { ...bare, point: bare.point * secondsIn(unit), comma: bare.comma * secondsIn(unit) }
    : clock
      ? certain(Number(clock[1]) * SECONDS.hours + Number(clock[2]) * SECONDS.minutes + Number(clock[3] ?? 0))
      : secondsOfParts(text, secondsIn)
  if (!seconds || !Number.isFinite(seconds.point)) return undefined
  // Multiplying leaves noise, which would make "0.07 h" differ from 0.07.
  const converted = (value: number): number => {
    const exact = value / SECONDS[wanted]
    const short = Number(exact.toPrecision(12))
    return Math.abs(short - exact) <= 1e-15 * Math.abs(exact) ? short : exact
  }
  return { ...seconds, point: converted(seconds.point), comma: converted(seconds.comma) }
}

/**
 * Hours from "1.5", "20 min", "0:20", "1 h 30" or "2个小时". A bare number is in `unit`.
 * Days are read only with `hoursPerDay`, since a day of training is not 24 hours.
 */
export function readHours(text: string, unit: DurationUnit = 'hours', hoursPerDay?: number): NumberReading | undefined {
  return readDuration(text, unit, 'hours', hoursPerDay)
}

/** A typed or pasted duration in `unit`. NaN for text that is none, or that could be read as two. */
export function typedDuration(text: string, unit: TimeUnit): number {
  const reading = readDuration(text, unit, unit)
  return reading?.percent ? NaN : settled(reading)
}

/** How a field shows a duration: a third of an hour is "0:20", not 0.3333333333333333. */
export function durationText(value: number, unit: TimeUnit): string {
  const minutes = Math.round(value * 60)
  const isClock = unit === 'hours' && minutes > 0 && minutes % 3 !== 0 && Math.abs(value * 60 - minutes) < 1e-9
  return isClock ? `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}` : String(value)
}

/** Whole minutes in words, as "20 min", "2 h" or "1 h 30 min". */
export function minutesText(all: number): Message {
  const [hours, minutes] = [Math.floor(all / 60), all % 60]
  return message(`common.length.${hours === 0 ? 'minutes' : minutes === 0 ? 'hours' : 'both'}`, { hours, minutes })
}

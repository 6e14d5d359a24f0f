import { LIMITS } from '@shared/limits'
import {
  MOST_WEEKLY_TIMES,
  WEEK,
  WEEKDAYS,
  WEEKEND,
  type Availability,
  type WeeklyTime
} from '@shared/roster/availability'
import { halfWidth } from '@shared/text/clean'

export type Pattern = Pick<Availability, 'weekly' | 'maxHours'>

const MIDNIGHT = '00:00'
const EVERY_DAY = [...WEEK]
export const DAY_JOB: WeeklyTime = { days: WEEKDAYS, from: '08:00', until: '17:00' }
export const NIGHTS: WeeklyTime = { days: EVERY_DAY, from: '18:00', until: '06:00' }
export const DAYTIME: WeeklyTime = { days: EVERY_DAY, from: '06:00', until: '18:00' }
export const wholeDays = (days: number[]): WeeklyTime => ({ days, from: MIDNIGHT, until: MIDNIGHT })

const ANY_TIME =
  /^(?:any ?time|always|all hours|24 ?[/x] ?7|24 ?h(?:ours|rs)?|no (?:limits?|restrictions?)|随时|全天候?|不限|任何时间)$/
const MOST_HOURS =
  /(?:\bmax(?:imum)?\.?|\bat most|\bup to|\bno more than|最多|不超过)\s*(\d+(?:[.,]\d+)?)\s*(?:h(?:ours?|rs?)?\b|个?小时)/
const CLOCK = '(\\d{1,2})(?:[:.h]?(\\d\\d))?\\s*(am|pm|[点时])?'
const HOURS = new RegExp(`(?<![\\d/.-])${CLOCK}\\s*(?:[-–—~至到]|to|until)\\s*${CLOCK}(?![\\d/.-]*\\d)`, 'g')
const SAYS_AWAY = /\b(?:away|not|no|never|unavailable|except|cannot|can't|busy)\b|不能|不可|除/
const SAYS_JOB = /\b(?:job|works?|working|school|college)\b|上班|上学|上课/
const DAY = '(?:\\b(mon|tue|wed|thu|fri|sat|sun)(?:s|r|rs|(?:s|nes|rs|ur)?days?)?\\b|(?:周|星期)([一二三四五六日天]))'
const DAYS = new RegExp(`${DAY}(?:\\s*(?:[-–—~至到]|to)\\s*${DAY})?`, 'g')

const dayNumber = (english?: string, chinese?: string): number =>
  english
    ? ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'].indexOf(english) + 1
    : Math.min(7, '一二三四五六日天'.indexOf(chinese ?? '') + 1)

function daysIn(text: string): number[] | undefined {
  if (/every ?day|daily|每天/.test(text)) return EVERY_DAY
  const days = new Set([
    ...(/week ?days?|工作日/.test(text) ? WEEKDAYS : []),
    ...(/week-?ends?|周末/.test(text) ? WEEKEND : [])
  ])
  for (const [, english, chinese, lastEnglish, lastChinese] of text.matchAll(DAYS)) {
    let day = dayNumber(english, chinese)
    const last = (lastEnglish ?? lastChinese) ? dayNumber(lastEnglish, lastChinese) : day
    for (days.add(day); day !== last; days.add(day)) day = (day % 7) + 1
  }
  return days.size ? WEEK.filter((day) => days.has(day)) : undefined
}

/** Null if the text has hours that make no sense, or more than one span of them. */
function hoursIn(text: string): Omit<WeeklyTime, 'days'> | null | undefined {
  const spans = [...text.matchAll(HOURS)]
  if (spans.length !== 1) return spans.length || /\d/.test(text) ? null : undefined
  const [, fromHour, fromMinute = '00', fromHalf, untilHour, untilMinute = '00', untilHalf] = spans[0]
  const hourOf = (hour: string, half?: string): number =>
    half === 'am' || half === 'pm' ? (Number(hour) % 12) + (half === 'pm' ? 12 : 0) : Number(hour)
  const [from, written] = [hourOf(fromHour, fromHalf), hourOf(untilHour, untilHalf)]
  if (from > 24 || written > 24 || Number(fromMinute) > 59 || Number(untilMinute) > 59) return null
  // "9-5" is a working day, and "09:00-05:00" is not.
  const until = !untilHalf && untilHour.length === 1 && written < from && from <= 12 ? written + 12 : written
  const time = (hour: number, minute: string): string => `${String(hour % 24).padStart(2, '0')}:${minute}`
  return { from: time(from, fromMinute), until: time(until, untilMinute) }
}

/** The rest of the week, for someone who can come at this time alone. */
function allBut({ days, from, until }: WeeklyTime): WeeklyTime[] {
  if (days.length === WEEK.length) return from === until ? [] : [{ days, from: until, until: from }]
  const others = WEEK.filter((day) => !days.includes(day))
  if (from === until) return [{ days: others, from, until }]
  // After a night, they are away from its end until the next would begin.
  if (until < from && until !== MIDNIGHT)
    return [
      { days: EVERY_DAY, from: until, until: from },
      { days: others, from, until }
    ]
  const edges = [
    { days, from: MIDNIGHT, until: from },
    { days, from: until, until: MIDNIGHT }
  ]
  return [wholeDays(others), ...edges.filter((edge) => edge.from !== edge.until)]
}

/** When someone cannot come, by one phrase. `isAway` says that its column is about that, and not about when they can. */
function timesIn(phrase: string, isAway: boolean): WeeklyTime[] | undefined {
  const job = SAYS_JOB.exec(phrase)
  // In "Evenings and weekends (day job 08-17)", the days before the bracket are not the job's.
  const text = job ? phrase.slice(phrase.lastIndexOf('(', job.index) + 1) : phrase
  const [days, hours] = [daysIn(text), hoursIn(text)]
  if (hours === null) return undefined
  const saysAway = isAway || SAYS_AWAY.test(text)
  if (job && hours) return [{ days: days ?? WEEKDAYS, ...hours }]
  const isEvening = /evening|night|晚|夜/.test(text)
  if (!hours && !saysAway && isEvening && days?.join() === WEEKEND.join()) return [DAY_JOB]
  if (job && !isEvening && /day job|上班/.test(text)) return [DAY_JOB]
  const part = hours ?? (isEvening ? NIGHTS : /\bday(?:s|time)\b|白天|日间|白班/.test(text) ? DAYTIME : undefined)
  if (job || (!days && !part)) return undefined
  const time = { ...(part ?? wholeDays([])), days: days ?? EVERY_DAY }
  return saysAway ? [time] : allBut(time)
}

/** Reads such words as "Any time", "Days only", "Away weekdays 08:00 to 17:00; max 8 h". Undefined unless every phrase is understood. */
export function patternIn(written: string, isAway = false): Pattern | undefined {
  const pattern: Pattern = { weekly: [], maxHours: null }
  const phrases = halfWidth(written)
    .toLowerCase()
    .split(/[;\n]/)
    .map((phrase) => phrase.trim())
    .filter(Boolean)
  let offers = 0
  for (const phrase of phrases) {
    if (ANY_TIME.test(phrase)) continue
    const most = MOST_HOURS.exec(phrase)
    if (most) pattern.maxHours = Number(most[1].replace(',', '.'))
    const rest = most
      ? phrase.replace(most[0], '').replace(/(?:per|a|each) (?:day|night|shift)|每[天班次]/, '')
      : phrase
    const times = timesIn(rest, isAway)
    if (!times && (!most || /\d/.test(rest))) return undefined
    if (times && !isAway && !SAYS_AWAY.test(rest) && !SAYS_JOB.test(rest)) offers++
    pattern.weekly.push(...(times ?? []))
  }
  const isHours = pattern.maxHours === null || (pattern.maxHours > 0 && pattern.maxHours <= LIMITS.hours)
  // Each of two offers would rule out the other.
  return phrases.length > 0 && offers <= 1 && isHours && pattern.weekly.length <= MOST_WEEKLY_TIMES
    ? pattern
    : undefined
}

import type { Setup } from './case'
import type { ScheduledSetup } from './clock'
import { HOUR, momentOfReading, readingOf, timesIn } from './time'

/** When a scenario starts and ends under clock timing, as moments. */
export interface Span {
  startsAt: number
  endsAt: number
}

/** A scenario's times, in hours from the schedule's start. Under day timing they are all 0. */
export interface Period extends Span {
  start: number
  end: number
  /** Nobody begins to train or travel for it before this: the present, or its start less its notice. */
  opens: number
  restHours: number
  weight: number
  /** Nobody takes a post whose rest ends after this. It is infinite without a shift change. */
  restedBy: number
  /** Everyone goes home before this scenario; and before the next. */
  shiftChange: boolean
  shiftChangeAfter: boolean
  /** It ended by `now`. */
  over: boolean
}

export function byClock({ settings }: Pick<Setup, 'settings'>): boolean {
  return settings.timing === 'clock'
}

export function spansOf({ schedule, settings, scenarios }: ScheduledSetup): Span[] {
  const { timeZone } = schedule
  const { momentOf } = timesIn(timeZone)
  let lastGiven = schedule.start
  let days = 0
  // One more than there are scenarios, since the last one lasts as if another followed it.
  const starts = [...scenarios, undefined].map((scenario, at) => {
    const given = scenario?.start ?? (at === 0 ? schedule.start : undefined)
    if (given) lastGiven = given
    days = given ? 0 : days + settings.maxResponseDays
    return given ? momentOf(given) : momentOfReading(readingOf(lastGiven, timeZone).plus({ days }), timeZone)
  })
  return scenarios.map(({ end }, at) => ({ startsAt: starts[at], endsAt: end ? momentOf(end) : starts[at + 1] }))
}

const UNTIMED: Period = {
  startsAt: 0,
  endsAt: 0,
  start: 0,
  end: 0,
  opens: 0,
  restHours: 0,
  weight: 1,
  restedBy: Infinity,
  shiftChange: false,
  shiftChangeAfter: false,
  over: false
}

/** `zero` and `now` are moments. */
export function periodsOf({ schedule, settings, scenarios }: Setup, zero: number, now: number): Period[] {
  if (!schedule || !byClock({ settings })) return scenarios.map(() => UNTIMED)
  return spansOf({ schedule, settings, scenarios }).map(({ startsAt, endsAt }, at) => {
    const { noticeHours = 0, restHours = 0, weight = 1, shiftChange = false } = scenarios[at]
    const [start, end] = [(startsAt - zero) / HOUR, (endsAt - zero) / HOUR]
    const opens = Math.max((now - zero) / HOUR, start - noticeHours)
    const restedBy = shiftChange ? Math.max(opens, start) : Infinity
    const shiftChangeAfter = scenarios[at + 1]?.shiftChange ?? false
    return {
      startsAt,
      endsAt,
      start,
      end,
      opens,
      restHours,
      weight,
      restedBy,
      shiftChange,
      shiftChangeAfter,
      over: endsAt <= now
    }
  })
}

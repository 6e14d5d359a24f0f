import type { ScheduledSetup } from '@shared/model/clock'
import { byClock, spansOf } from '@shared/model/periods'
import { HOUR, timesIn } from '@shared/model/time'
import { planningMoment } from '@shared/setup/planning-time'
import type { Locale } from '@shared/text/message'
import { hashOf } from './fingerprint'

/** An absence that begins this soon after the last shift may still cut a post short, for the way home. */
const WAY_HOME_HOURS = 12

/** The stretch of an incident for which the roster is read. Days are in the incident's own zone. */
export interface Horizon {
  /** Changes when a shift is added, removed or moved, or the timing changes. Time alone leaves it as it is. */
  shifts: string
  /** Levels count as of this day. */
  day: string
  /** Moments: when people may begin to prepare for the first shift that has not ended, and when they are home from the last. */
  from: number
  until: number
  /** Of that first shift, and of the last. */
  firstDay: string
  lastDay: string
  /** The language of the absences' reasons. */
  locale: Locale
}

export function horizonOf(setup: ScheduledSetup, present: number, locale: Locale): Horizon {
  const { schedule, scenarios } = setup
  const { momentOf, timeOf } = timesIn(schedule.timeZone)
  const dayOf = (moment: number): string => timeOf(moment).slice(0, 10)
  const start = momentOf(schedule.start)
  const spans = spansOf(setup).map((span, at) => ({
    ...span,
    opensAt: span.startsAt - (scenarios[at].noticeHours ?? 0) * HOUR
  }))
  const end = Math.max(start + 1, ...spans.map(({ endsAt }) => endsAt))
  // Day timing has no present, and an incident that is over is read as of its last shift.
  const now = byClock(setup) ? Math.min(planningMoment(schedule, present), end - 1) : start
  const open = spans.filter(({ endsAt }) => endsAt > now)
  return {
    shifts: hashOf([byClock(setup), schedule.start, schedule.timeZone, scenarios.map(({ id }) => id), spans]),
    day: dayOf(Math.max(start, now)),
    from: Math.min(end - 1, ...open.map(({ opensAt }) => opensAt)),
    until: end + WAY_HOME_HOURS * HOUR,
    firstDay: dayOf(open.length ? Math.min(...open.map(({ startsAt }) => startsAt)) : start),
    lastDay: dayOf(end - 1),
    locale
  }
}

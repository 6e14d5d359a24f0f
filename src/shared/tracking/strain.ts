import type { Setup } from '../model/case'
import { labelOf } from '../model/problem'
import { HOUR, MINUTE } from '../model/time'
import { startOf } from '../orders/order'
import { groupBy } from '../records'
import { minutesText } from '../text/durations'
import { message, someOf, type Message } from '../text/message'
import { finishOf, isActive, toursOf, type Duty } from './duty'
import { stillOut } from './status'

/** Nobody checks out on the minute, so less than this is no lateness and no lost rest. */
export const SLACK = 15 * MINUTE
/** A duty that runs on for longer than this after its end is a long one. */
export const LONG_OVERRUN = HOUR

/** Someone who worked on, and whose next order leaves them less rest than its shift asks for. */
export interface ShortRest {
  duty: Duty
  next: Duty
  /** Both in milliseconds. `rest` is never below 0. */
  rest: number
  required: number
}

/** From when someone rests. It is undefined if they kept to their order, since the plan has allowed for that. */
export function lateFinishOf(duty: Duty, present: number): number | undefined {
  const finish = finishOf(duty, present)
  const home = duty.back ?? finish
  const isLate = finish > duty.end + SLACK || home > duty.end + duty.order.travelHours * HOUR + SLACK
  return duty.wentOut && isLate ? home : undefined
}

/** In milliseconds, before a post of that scenario. */
export function restBefore({ scenarios }: Pick<Setup, 'scenarios'>, scenario: string): number {
  return (scenarios.find(({ id }) => id === scenario)?.restHours ?? 0) * HOUR
}

/** Of everyone whose next post is still to be served. */
export function shortRests(duties: readonly Duty[], setup: Pick<Setup, 'scenarios'>, present: number): ShortRest[] {
  return [...toursOf(duties).values()].flatMap((tour) => {
    const served = tour.filter((duty) => duty.wentOut || isActive(duty))
    return served.slice(1).flatMap((next, at) => {
      const duty = served[at]
      const from = isActive(next) ? lateFinishOf(duty, present) : undefined
      if (from === undefined) return []
      const begins = next.times.inTraining ?? (next.member.lessons.length ? Date.parse(startOf(next)) : next.departure)
      const [rest, required] = [Math.max(0, begins - from), restBefore(setup, next.scenario)]
      return rest < required - SLACK ? { duty, next, rest, required } : []
    })
  })
}

/** One sentence for each order that comes too soon, with the shortest rest among its people. */
export function shortRestWarnings(short: readonly ShortRest[]): Message[] {
  const durationOf = (milliseconds: number): Message => minutesText(Math.floor(milliseconds / MINUTE))
  return [...groupBy(short, ({ next }) => next.order.number)].map(([order, own]) =>
    message('duty.shortRest', {
      people: someOf(own.map(({ next }) => labelOf(next.member))),
      order: String(order),
      rest: durationOf(Math.min(...own.map(({ rest }) => rest))),
      required: durationOf(own[0].required)
    })
  )
}

/** Those who were seen on site, and have not been checked out long after their post's end. */
export function longDuties(duties: readonly Duty[], present: number): Duty[] {
  return stillOut(duties).filter(({ status, end }) => status === 'onSite' && present > end + LONG_OVERRUN)
}

import type { Penalty, Settings } from './case'
import { penaltyOn, responseDay, ROUNDING } from './needs'
import type { Problem, ProblemSite } from './problem'

// Times here are hours on one axis: from the schedule's start under clock timing, and working hours into the
// scenario under day timing. None of these functions allocates, so the algorithms call them in their inner loops.

/** Real hours from the start of training to its end, with the nights between. */
export function elapsedHours(trainingHours: number, hoursPerDay: number): number {
  const nights = Math.max(0, Math.ceil(trainingHours / hoursPerDay - ROUNDING) - 1)
  return trainingHours + (24 - hoursPerDay) * nights
}

/** When someone who may begin at `earliest` has finished training and can leave. */
export function readyAt(problem: Problem, earliest: number, trainingHours: number): number {
  if (!problem.byClock) return trainingHours
  const { hoursPerDay, waveHours = 1 } = problem.case.settings
  return earliest + waveHours * Math.max(0, Math.ceil(elapsedHours(trainingHours, hoursPerDay) / waveHours - ROUNDING))
}

/** From the start of the site's scenario to the arrival. Nobody arrives before the start: they leave later instead. */
export function delayOf(site: ProblemSite, ready: number, travelHours: number): number {
  return Math.max(0, ready + travelHours - site.period.start)
}

/** What may end a post before its scenario does. */
export interface Stay {
  /** From the scenario's start to when they must set off home, or else to its end. */
  latest: number
  maxHours: number
}

/** From the scenario's start to the end of a post. */
export function untilOf({ period }: ProblemSite, delay: number, stay?: Stay): number {
  return stay ? Math.min(stay.latest, delay + stay.maxHours) : period.end - period.start
}

/** Rule 3: within the response limit, or under clock timing early enough for the minimum stay. */
export function inTime(problem: Problem, site: ProblemSite, delay: number, stay?: Stay): boolean {
  const { hoursPerDay, maxResponseDays, minimumStayHours = 0 } = problem.case.settings
  if (!problem.byClock) return responseDay(delay, hoursPerDay) < maxResponseDays
  return untilOf(site, delay, stay) - delay > minimumStayHours + ROUNDING
}

/** Under clock timing the penalty rises in straight lines from day to day. */
export function curveAt({ byDay, vacancy }: Penalty, hours: number, { maxResponseDays }: Settings): number {
  const day = hours / 24
  const last = Math.min(byDay.length, maxResponseDays) - 1
  if (last < 0 || day >= maxResponseDays) return vacancy
  if (day >= last) return byDay[last] + ((vacancy - byDay[last]) * (day - last)) / (maxResponseDays - last)
  const before = Math.floor(day)
  return byDay[before] + (byDay[before + 1] - byDay[before]) * (day - before)
}

/** The penalty of a filled post, before the task's urgency and the scenario's weight. It includes the hours after an early end. */
export function penaltyAfter(problem: Problem, site: ProblemSite, delay: number, stay?: Stay): number {
  const { settings } = problem.case
  if (stay) {
    const until = Math.max(delay, untilOf(site, delay, stay))
    return curveAt(site.penalty, delay, settings) + (site.vacancy - curveAt(site.penalty, until, settings))
  }
  if (problem.byClock) return curveAt(site.penalty, delay, settings)
  return penaltyOn(responseDay(delay, settings.hoursPerDay), site.penalty)
}

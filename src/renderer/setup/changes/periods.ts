import type { Case, Scenario, Schedule } from '@shared/model/case'
import { byClock, spansOf, type Span } from '@shared/model/periods'
import { HOUR } from '@shared/model/time'
import { own } from '@shared/records'
import type { Named } from '@shared/text/names'
import { CLOCK_DEFAULTS } from '@shared/setup/defaults'
import { withScenario, withSitesCarriedOn } from './edits'
import { localTimeOf } from '@shared/setup/local-time'
import type { NewId } from '@shared/setup/names'
import { without, withValue } from '@shared/setup/paths'
import { planningMoment } from '@shared/setup/planning-time'

type Scheduled = Case & { schedule: Schedule }

const SHIFT = CLOCK_DEFAULTS.shiftHours * HOUR

const timesOf = ({ startsAt, endsAt }: Span, { timeZone }: Schedule): Pick<Scenario, 'start' | 'end'> => ({
  start: localTimeOf(startsAt, timeZone),
  end: localTimeOf(endsAt, timeZone)
})

/** A shift that follows the last scenario. If that is over already, the shift begins as soon as orders can. */
export function nextShiftSpan(theCase: Scheduled, present: number): Span {
  const from = planningMoment(theCase.schedule, present)
  const last = spansOf(theCase).at(-1)
  // A scenario with no end of its own would put the next shift days away.
  const lastEnd = last && (theCase.scenarios.at(-1)?.end ? last.endsAt : Math.max(last.startsAt, from) + SHIFT)
  const startsAt = Math.max(lastEnd ?? from, from)
  return { startsAt, endsAt: startsAt + SHIFT }
}

/** The position of the last scenario that begins before `moment`, or -1. */
export function scenarioBefore(theCase: Scheduled, moment: number): number {
  return spansOf(theCase).findLastIndex(({ startsAt }) => startsAt < moment)
}

/** From as soon as orders can take effect to the end of the running scenario, or for a shift if that is too near. */
export function spanFromNow(theCase: Scheduled, present: number): Span {
  const periods = spansOf(theCase)
  const startsAt = Math.max(planningMoment(theCase.schedule, present), periods[0].startsAt + HOUR)
  const at = scenarioBefore(theCase, startsAt)
  const isLongEnough = periods[at].endsAt - startsAt > 2 * (theCase.settings.minimumStayHours ?? 0) * HOUR
  const endsAt = isLongEnough
    ? periods[at].endsAt
    : Math.min(startsAt + SHIFT, periods.at(at + 1)?.startsAt ?? Infinity)
  return { startsAt, endsAt }
}

/** Puts an empty scenario after the one at `at`, which then ends no later than the new one starts. */
function withPeriodAfter<C extends Scheduled>(theCase: C, at: number, added: Scenario, span: Span): C {
  const periods = spansOf(theCase)
  const { schedule } = theCase
  const fixed = theCase.scenarios.map((scenario, index) => {
    // An unstated start or end would otherwise move with the new scenario.
    const times = timesOf({ ...periods[index], endsAt: Math.min(periods[index].endsAt, span.startsAt) }, schedule)
    return index === at ? { ...scenario, end: times.end } : index > at ? { ...scenario, start: times.start } : scenario
  })
  const scenarios = [...fixed.slice(0, at + 1), { ...added, ...timesOf(span, schedule) }, ...fixed.slice(at + 1)]
  return { ...withScenario(theCase, added), scenarios }
}

/** An empty scenario after the last. Under the clock it is a shift, with the usual rest before it. */
export function withEmptyScenario<C extends Scheduled>(theCase: C, named: Named, present: number): C {
  if (!byClock(theCase)) return withScenario(theCase, named)
  const added = { ...named, restHours: CLOCK_DEFAULTS.restHours, sites: [], travelHours: {} }
  return withPeriodAfter(theCase, theCase.scenarios.length - 1, added, nextShiftSpan(theCase, present))
}

export interface Shift extends Named, Span, Pick<Scenario, 'restHours' | 'weight'> {}

/**
 * The last scenario's sites again, with enough notice for rested people to arrive as the shift begins. After a
 * change of shift comes another.
 */
export function withNextShift<C extends Scheduled>(theCase: C, { startsAt, endsAt, ...shift }: Shift, newId: NewId): C {
  const at = theCase.scenarios.length - 1
  const noticeHours = Object.values(theCase.scenarios[at].travelHours)
    .flatMap((row) => Object.values(row))
    .reduce((most, hours) => Math.max(most, Math.ceil(hours)), CLOCK_DEFAULTS.noticeHours)
  const { shiftChange } = theCase.scenarios[at]
  const added = { ...shift, noticeHours, ...(shiftChange && { shiftChange }), sites: [], travelHours: {} }
  return withSitesCarriedOn(withPeriodAfter(theCase, at, added, { startsAt, endsAt }), at + 1, newId)
}

/**
 * Splits the running scenario in two, so that people can stay where they are or be diverted, with no rest. What
 * belonged to the rest of it moves to the new half: redispatch limits, pins, absences and the roads to the next one.
 */
export function withScenarioFromNow<C extends Scheduled>(
  theCase: C,
  { id, name, ...span }: Named & Span,
  newId: NewId
): C {
  const at = scenarioBefore(theCase, span.startsAt)
  const running = theCase.scenarios[at]
  const added = { id, name, weight: running.weight, sites: [], travelHours: {} }
  const split = withSitesCarriedOn(withPeriodAfter(theCase, at, added, span), at + 1, newId)
  const copies = Object.fromEntries(running.sites.map((site, n) => [site.id, split.scenarios[at + 1].sites[n].id]))
  const moved = (place: string): string => own(copies, place) ?? place
  const goOnce = new Set(theCase.rescuers.filter(({ redispatch }) => redispatch === false).map((person) => person.id))

  const scenarios = split.scenarios.map((scenario, index) => {
    if (index === at) return { ...scenario, sites: scenario.sites.map((site) => without(site, 'redispatchLimit')) }
    if (index !== at + 2) return scenario
    const rows = Object.entries(scenario.travelHours).map(([origin, row]) => [moved(origin), row] as const)
    return { ...scenario, travelHours: Object.fromEntries(rows) }
  })
  const rescuers = split.rescuers.map((person) => {
    const away = person.unavailableIn
    return away?.includes(running.id) && !away.includes(id) ? { ...person, unavailableIn: [...away, id] } : person
  })
  const pins = theCase.pins
    ?.filter((pin) => !(own(copies, pin.site) && goOnce.has(pin.rescuer)))
    .map((pin) => ({ ...pin, site: moved(pin.site) }))
  return withValue({ ...split, scenarios, rescuers }, ['pins'], pins)
}

import type { Case, Pin, Rescuer, Schedule, Site, Underway } from '../model/case'
import { spansOf } from '../model/periods'
import { pinClashes } from '../model/pins'
import { problemOf } from '../model/problem'
import { timesIn, upToMinute } from '../model/time'
import { byId, compoundKey, groupBy, own } from '../records'
import { planningMoment } from '../setup/planning-time'
import { incidentTime } from './incident-time'
import { hasReached } from './status'
import { lateFinishOf, restBefore, shortRests } from './strain'
import { dutiesOf, inForceOf, type DutyRecord, type Duty } from './duty'

type ScheduledCase = Case & { schedule: Schedule }

/** Tells whether the incident still has the road that an order names, and the person to send along it. */
function stillPossible(theCase: Case): (post: Duty) => boolean {
  const [people, scenarios] = [byId(theCase.rescuers), byId(theCase.scenarios)]
  return ({ rescuer, scenario, origin, site }) =>
    people.has(rescuer) &&
    !people.get(rescuer)?.unavailableIn?.includes(scenario) &&
    own(own(scenarios.get(scenario)?.travelHours, origin), site) !== undefined
}

/**
 * The posts that a plan made at `now` must leave alone. No new order reaches anyone within the lead time, so whoever
 * is due to begin by then counts too. Nobody who is yet to leave is held to a road that has closed.
 * A crew has begun when any of its members has.
 */
export function begunPosts(theCase: ScheduledCase, record: DutyRecord, now: number, keepTrainees: boolean): Duty[] {
  const time = incidentTime(theCase, now)
  const assumedUntil = time.assumedUntil && planningMoment(theCase.schedule, now)
  const soon = dutiesOf(record, { ...time, assumedUntil })
  const current = inForceOf(dutiesOf(record, time))
  // Whoever is short of rest is held back while that can still be done.
  const tired = new Set(shortRests(current, theCase, time.present).map(({ next }) => next))
  const isPossible = stillPossible(theCase)
  const posts = current.map((post, at) =>
    post.status !== 'droppedOut' && isPossible(post) && !tired.has(post) ? soon[at] : post
  )
  const trains = (post: Duty): boolean => keepTrainees && post.status === 'inTraining' && isPossible(post)
  const begun = new Set(posts.filter((post) => post.wentOut || trains(post)))
  const crews = new Set([...begun].flatMap(({ order }) => (order.crew ? [order] : [])))
  const goesAlong = (post: Duty): boolean =>
    crews.has(post.order) && post.left === undefined && !post.held && !post.stranded
  return posts.filter((post) => begun.has(post) || goesAlong(post))
}

/** Puts back each person and site that a fact names and the set-up has lost. They take and offer no further post. */
function withLostThings<C extends ScheduledCase>(theCase: C, begun: readonly Duty[]): C {
  const [people, bases] = [byId(theCase.rescuers), byId(theCase.bases)]
  const sites = byId(theCase.scenarios.flatMap(({ sites }) => sites))
  const spans = spansOf(theCase)
  const lostSites = theCase.scenarios.map((): Site[] => [])
  const unavailableIn = theCase.scenarios.map(({ id }) => id)
  for (const { order, member, arrival } of begun) {
    if (!people.has(member.id)) {
      const { id, name, phone, base } = member
      if (!bases.has(base.id)) bases.set(base.id, base)
      people.set(id, { id, name, phone, base: base.id, grade: 1, practices: 0, levels: {}, unavailableIn })
    }
    if (sites.has(order.site.id)) continue
    const site = { ...order.site, demand: {}, penalty: { byDay: [], vacancy: 0 } }
    const itsOwn = unavailableIn.indexOf(order.scenario.id)
    const atTheTime = Math.max(0, spans.filter(({ startsAt }) => startsAt <= arrival).length - 1)
    lostSites[itsOwn < 0 ? atTheTime : itsOwn].push(site)
    sites.set(site.id, site)
  }
  return {
    ...theCase,
    bases: [...bases.values()],
    rescuers: people.size > theCase.rescuers.length ? [...people.values()] : theCase.rescuers,
    scenarios: theCase.scenarios.map((each, at) => ({ ...each, sites: [...each.sites, ...lostSites[at]] }))
  }
}

function entriesOf(theCase: ScheduledCase, begun: readonly Duty[], present: number): Underway[] {
  const { timeOf, momentOf } = timesIn(theCase.schedule.timeZone)
  const plannedFrom = Math.max(present, theCase.schedule.now ? momentOf(theCase.schedule.now) : present)
  const [people, tasks, bases] = [byId(theCase.rescuers), byId(theCase.tasks), byId(theCase.bases)]
  const scenarioOf = new Map(theCase.scenarios.flatMap(({ id, sites }) => sites.map((site) => [site.id, id] as const)))
  return [...groupBy(begun, ({ rescuer, site }) => compoundKey(rescuer, scenarioOf.get(site) ?? '')).values()].flatMap(
    (posts) =>
      posts.map((post, at) => {
        const { rescuer, origin, site, task } = post
        const delay = hasReached(post, 'travelling') ? 0 : Math.max(0, present - post.departure)
        const departure = post.departure + delay
        // Someone whose order ends before the period does is taken to have kept to it, as to its other times.
        const ended = post.member.until && post.end <= plannedFrom ? post.end : undefined
        // Two posts share a scenario only where another scenario was removed.
        const left = post.left ?? posts.at(at + 1)?.departure ?? ended
        return {
          rescuer,
          origin: bases.has(origin) || scenarioOf.has(origin) ? origin : (people.get(rescuer)?.base ?? origin),
          site,
          task: task !== null && tasks.has(task) ? task : null,
          departure: timeOf(departure),
          arrival: timeOf(post.arrival + delay),
          ...(left !== undefined && { left: timeOf(Math.max(left, departure)) })
        }
      })
  )
}

/** The pins that can still hold, given what has happened. Where two cannot both hold, the earlier one stays. */
function possiblePins(theCase: Case): Pin[] | undefined {
  if (!theCase.pins?.length) return theCase.pins
  const problem = problemOf(theCase)
  const hold = (pins: Pin[]): boolean => pinClashes({ ...problem, case: { ...theCase, pins } }).length === 0
  const added = (kept: Pin[], pins: Pin[]): Pin[] => {
    if (hold([...kept, ...pins])) return [...kept, ...pins]
    const half = Math.floor(pins.length / 2)
    return half === 0 ? kept : added(added(kept, pins.slice(0, half)), pins.slice(half))
  }
  return added([], theCase.pins)
}

export function withPossiblePins<C extends Case>(theCase: C): C {
  return { ...theCase, pins: possiblePins(theCase) }
}

/** Someone who worked on rests from when they finished, or from the present if they are still there. */
function withLateRests(theCase: ScheduledCase, begun: readonly Duty[], present: number): Rescuer[] {
  const { timeOf, momentOf } = timesIn(theCase.schedule.timeZone)
  const last = new Map(begun.filter(({ wentOut }) => wentOut).map((duty) => [duty.rescuer, duty]))
  const spans = spansOf(theCase)
  return theCase.rescuers.map((person) => {
    const duty = last.get(person.id)
    const finish = duty && lateFinishOf(duty, present)
    const next =
      duty &&
      theCase.scenarios.find(({ id }, at) => id !== duty.scenario && spans[at].endsAt > Math.max(duty.end, present))
    if (!finish || !next) return person
    const free = upToMinute(finish + restBefore(theCase, next.id))
    const isLater = free > Math.max(present, person.availableFrom ? momentOf(person.availableFrom) : 0)
    return isLater ? { ...person, availableFrom: timeOf(free) } : person
  })
}

/** The case with the begun posts as its `underway`. It is valid whatever has become of the set-up since they began. */
export function withFactsOf<C extends ScheduledCase>(
  theCase: C,
  record: DutyRecord,
  now: number,
  keepTrainees: boolean
): C {
  if (theCase.scenarios.length === 0) return theCase
  const begun = begunPosts(theCase, record, now, keepTrainees)
  const { present } = incidentTime(theCase, now)
  const whole = withLostThings(theCase, begun)
  const tracked = new Set(begun.map(({ rescuer, site }) => compoundKey(rescuer, site)))
  const given = theCase.underway?.filter(({ rescuer, site }) => !tracked.has(compoundKey(rescuer, site))) ?? []
  const underway = [...given, ...entriesOf(whole, begun, present)]
  return withPossiblePins({ ...whole, rescuers: withLateRests(whole, begun, present), underway })
}

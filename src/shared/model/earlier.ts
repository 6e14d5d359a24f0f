import { byId, known, sumOf } from '../records'
import type { Case, Earlier, Rescuer, Scenario, Served } from './case'
import { byClock, spansOf } from './periods'
import { problemOf, type Problem } from './problem'
import { endedScenarios } from './scenario-limit'
import { HOUR, timesIn } from './time'

function servedIn({ afterFacts, case: { skills }, zero }: Problem): Served[] {
  return [...afterFacts].map(([{ id }, { levels, postsHeld, freeAt }]) => ({
    rescuer: id,
    levels: Object.fromEntries(skills.flatMap((skill, at) => (levels[at] > 0 ? [[skill.id, levels[at]]] : []))),
    posts: postsHeld,
    endsAt: zero + freeAt * HOUR
  }))
}

function summaryOf(theCase: Case, old: readonly Scenario[], sites: ReadonlySet<string>): Earlier {
  const { earlier, underway = [] } = theCase
  // What a fact leaves behind does not depend on absences, and working them out for every old scenario is slow.
  const rescuers = theCase.rescuers.map((person) => (person.away ? { ...person, away: undefined } : person))
  const past = problemOf({
    ...theCase,
    rescuers,
    crews: undefined,
    underway: underway.filter(({ site }) => sites.has(site))
  })
  return {
    scenarios: [...(earlier?.scenarios ?? []), ...old.map(({ id }) => id)],
    sites: [...(earlier?.sites ?? []), ...sites],
    greatestRelief: past.scales[0].penalty.high,
    cost: (earlier?.cost ?? 0) + sumOf(past.facts, ({ cost }) => cost),
    trainingHours: (earlier?.trainingHours ?? 0) + sumOf(past.facts, ({ trainingHours }) => trainingHours),
    served: servedIn(past)
  }
}

/**
 * The case with the scenarios that had ended by `moment` folded into its `earlier`. It has the same plans, with the same
 * scores. The last scenario that has ended by its `now` always stays, because people go on or go home from its sites.
 * Pins of the folded scenarios bind no longer.
 */
export function withEarlierFolded<C extends Case>(theCase: C, moment = Infinity): C {
  const { schedule, scenarios } = theCase
  if (!schedule?.now || !byClock(theCase)) return theCase
  const spans = spansOf({ ...theCase, schedule })
  const now = timesIn(schedule.timeZone).momentOf(schedule.now)
  const endedBy = (time: number): number => spans.filter(({ endsAt }) => endsAt <= time).length
  const count = Math.min(endedBy(now) - 1, endedBy(moment))
  if (count <= 0) return theCase

  const old = scenarios.slice(0, count)
  const oldIds = new Set(old.map(({ id }) => id))
  const oldSites = new Set(old.flatMap(({ sites }) => sites.map(({ id }) => id)))
  const isKept = ({ site }: { site: string }): boolean => !oldSites.has(site)
  const people = byId(theCase.rescuers)
  const withoutOldIds = ({ unavailableIn, declinedSites, ...person }: Rescuer): Rescuer => ({
    ...person,
    ...(unavailableIn && { unavailableIn: unavailableIn.filter((id) => !oldIds.has(id)) }),
    ...(declinedSites && { declinedSites: declinedSites.filter((id) => !oldSites.has(id)) })
  })
  return {
    ...theCase,
    earlier: summaryOf(theCase, old, oldSites),
    scenarios: scenarios.slice(count).map((scenario, at) => ({
      ...scenario,
      start: scenario.start ?? new Date(spans[count + at].startsAt).toISOString(),
      travelHours: Object.fromEntries(Object.entries(scenario.travelHours).filter(([from]) => !oldSites.has(from)))
    })),
    rescuers: theCase.rescuers.map((each) => (each.unavailableIn || each.declinedSites ? withoutOldIds(each) : each)),
    underway: theCase.underway
      ?.filter(isKept)
      .map((entry) => (oldSites.has(entry.origin) ? { ...entry, origin: known(people, entry.rescuer).base } : entry))
  }
}

/** A stored case has no facts, so a pin that was served long ago would look as if it could not hold. */
export function withoutEndedPins<C extends Case>(theCase: C, present: number): C {
  const ended = theCase.scenarios.slice(0, endedScenarios(theCase, present))
  const sites = new Set(ended.flatMap((scenario) => scenario.sites.map(({ id }) => id)))
  return { ...theCase, pins: theCase.pins?.filter(({ site }) => !sites.has(site)) }
}

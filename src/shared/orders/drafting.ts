import type { Schedule } from '../model/case'
import { crewOf } from '../model/crews'
import type { Fact } from '../model/facts'
import { travelGroups, type TravelGroup } from '../model/groups'
import { placeName, type Problem } from '../model/problem'
import { downToMinute, HOUR } from '../model/time'
import type { ScoredMove } from '../model/move'
import { compoundKey, groupBy, known } from '../records'
import { dutiesUnderWay } from '../reports/duties'
import { idOrder } from '../text/names'
import { named, type Member, type OrderContent } from './order'
import { clockTimes, timetableOf, type GroupTimes } from './timetable'

/** A post that the plan gives someone, or one that they have begun already. */
type Trip = ScoredMove | Fact

/** Four decimals are finer than any printout, and coarse enough that the last bits of a sum never change an order. */
const rounded = (value: number): number => Math.round(value * 1e4) / 1e4

const positions = (ids: Iterable<string>): Map<string, number> => new Map([...ids].map((id, at) => [id, at]))

/** Sorts by scenario, then origin, then arrival, so that each origin's orders come off the printer as one stack. */
function groupsInPrintOrder(problem: Problem, moves: readonly ScoredMove[]): TravelGroup<ScoredMove>[] {
  const scenarios = positions(problem.scenarios.keys())
  const places = positions([...problem.bases.keys(), ...problem.sites.keys()])
  return travelGroups(moves).sort(
    (a, b) =>
      known(scenarios, a.scenario) - known(scenarios, b.scenario) ||
      known(places, a.origin) - known(places, b.origin) ||
      a.arrivalHours - b.arrivalHours ||
      known(places, a.site) - known(places, b.site) ||
      idOrder.compare(a.crew ?? '', b.crew ?? '')
  )
}

function groupsUnderWay({ facts, rescuers }: Problem): Fact[][] {
  const keyOf = ({ rescuer, origin, site, departure, arrival }: Fact): string =>
    compoundKey(origin, site, departure, arrival, known(rescuers, rescuer).crew ?? '')
  return [...groupBy(facts, keyOf).values()]
}

/** Returns a function for each group, which writes its order. The groups that are under way come first. */
function orderWriters(problem: Problem, schedule: Schedule, moves: readonly ScoredMove[]): (() => OrderContent)[] {
  const timetable = timetableOf(problem, schedule)
  const tours = groupBy<Trip, string>([...problem.facts, ...moves], ({ rescuer }) => rescuer)
  const taskPositions = positions(problem.tasks.keys())
  const positionOf = ({ task }: Trip): number => (task === null ? taskPositions.size : known(taskPositions, task))
  const duties = dutiesUnderWay(problem)

  /** Empty for a whole period at an ordinary task, so that such an order reads as an earlier release stored it. */
  function dutyOf(trip: Trip): Pick<Member, 'role' | 'until'> {
    const { role, until } = ('endsAt' in trip ? duties.get(trip) : trip) ?? {}
    const endsEarly = until !== undefined && until < downToMinute(known(problem.sites, trip.site).period.endsAt)
    return {
      ...(role !== undefined && { role: named(known(problem.tasks, role)) }),
      ...(endsEarly && { until: problem.times.timeOf(until) })
    }
  }

  function memberOf(trip: Trip): Member {
    const rescuer = known(problem.rescuers, trip.rescuer)
    const member = {
      ...named(rescuer),
      phone: rescuer.phone ?? '',
      base: named(known(problem.bases, rescuer.base)),
      task: trip.task === null ? null : named(known(problem.tasks, trip.task)),
      ...dutyOf(trip)
    }
    if ('endsAt' in trip) {
      return { ...member, lessons: [], ...(trip.left !== undefined && { left: problem.times.timeOf(trip.left) }) }
    }
    let taught = 0
    const lessons = trip.lessons.map(({ skill, from, to, hours }) => ({
      skill: named(known(problem.skills, skill)),
      from: rounded(from),
      to: rounded(to),
      hours: rounded(hours),
      ...timetable.ofLesson(trip, taught, (taught += hours))
    }))
    return { ...member, lessons }
  }

  function mostExperienced(trips: readonly Trip[]): string {
    const records = trips.map((trip) => {
      const { id, practices, grade } = known(problem.rescuers, trip.rescuer)
      const earlierPosts = known(tours, id).indexOf(trip)
      return { id, grade, practices: practices + earlierPosts, hours: trip.trainingHours }
    })
    return records.sort(
      (a, b) => b.practices - a.practices || b.grade - a.grade || a.hours - b.hours || idOrder.compare(a.id, b.id)
    )[0].id
  }

  function orderOf(trips: readonly Trip[], times: GroupTimes, travelHours: number): OrderContent {
    const [{ origin, rescuer }] = trips
    const site = known(problem.sites, trips[0].site)
    const { reportingPlace = '', contact = '', instructions = '' } = site
    const crew = crewOf(problem, known(problem.rescuers, rescuer))
    const members = [...trips].sort((a, b) => positionOf(a) - positionOf(b) || idOrder.compare(a.rescuer, b.rescuer))
    const present = trips.filter((trip) => !('left' in trip) || trip.left === undefined)
    const candidates = present.length ? present : trips
    return {
      scenario: named(site.scenario),
      origin: { id: origin, name: placeName(problem, origin) },
      redispatched: problem.sites.has(origin),
      site: { ...named(site), reportingPlace, contact, instructions },
      timeZone: schedule.timeZone,
      hoursPerDay: problem.case.settings.hoursPerDay,
      travelHours: rounded(travelHours),
      ...times,
      leader: candidates.find(({ rescuer }) => rescuer === crew?.leader)?.rescuer ?? mostExperienced(candidates),
      members: members.map(memberOf),
      ...(crew && { crew: { ...named(crew), vehicle: crew.vehicle ?? '' } })
    }
  }

  function orderUnderWay(facts: readonly Fact[]): OrderContent {
    const [{ site, departure, arrival }] = facts
    const times = clockTimes(problem, known(problem.sites, site), departure, arrival)
    return { ...orderOf(facts, times, (arrival - departure) / HOUR), underway: true }
  }

  return [
    ...groupsUnderWay(problem).map((facts) => () => orderUnderWay(facts)),
    ...groupsInPrintOrder(problem, moves).map(
      (group) => () => orderOf(group.members, timetable.ofGroup(group), group.members[0].travelHours)
    )
  ]
}

const GROUPS_A_STEP = 25

/**
 * Drafts the orders of a plan and of what is under way, without numbers. `moves` are the checker's, spares included.
 * `pause` is called between steps, so that the process keeps answering.
 */
export async function draftInSteps(
  problem: Problem,
  schedule: Schedule,
  moves: readonly ScoredMove[],
  pause: (done: number, total: number) => Promise<void>
): Promise<OrderContent[]> {
  const writers = orderWriters(problem, schedule, moves)
  const drafts: OrderContent[] = []
  while (drafts.length < writers.length) {
    await pause(drafts.length, writers.length)
    drafts.push(...writers.slice(drafts.length, drafts.length + GROUPS_A_STEP).map((write) => write()))
  }
  return drafts
}

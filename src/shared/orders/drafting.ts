import type { Schedule } from '../model/case'
import { clockOf } from '../model/clock'
import { travelGroups, type TravelGroup } from '../model/groups'
import { placeName, type Problem } from '../model/problem'
import type { ScoredAssignment } from '../model/tour'
import { groupBy, known } from '../records'
import { idOrder } from '../text/names'
import { named, type Member, type OrderContent } from './order'
import { stampOf, type Stamp } from './stamp'

/** Finer than any printout, and coarse enough that the last bits of a sum do not make an order differ. */
const rounded = (value: number): number => Math.round(value * 1e4) / 1e4

const positions = (ids: Iterable<string>): Map<string, number> => new Map([...ids].map((id, at) => [id, at]))

/** By scenario, then origin, then arrival, so that each origin's orders come off the printer as one stack. */
function groupsInPrintOrder(problem: Problem, assignments: readonly ScoredAssignment[]): TravelGroup[] {
  const scenarios = positions(problem.scenarios.keys())
  const places = positions([...problem.bases.keys(), ...problem.sites.keys()])
  return travelGroups(assignments).sort(
    (a, b) =>
      known(scenarios, a.scenario) - known(scenarios, b.scenario) ||
      known(places, a.origin) - known(places, b.origin) ||
      a.arrivalHours - b.arrivalHours ||
      known(places, a.site) - known(places, b.site)
  )
}

/** Returns the function that writes out the order of any one travelling group of this plan. */
function orderDrafter(
  problem: Problem,
  schedule: Schedule,
  assignments: readonly ScoredAssignment[]
): (group: TravelGroup) => OrderContent {
  const { settings, scenarios } = problem.case
  const clock = clockOf({ schedule, settings, scenarios })
  const tours = groupBy(assignments, ({ rescuer }) => rescuer)
  const taskPositions = positions(problem.tasks.keys())
  // A zone's offset is slow to look up, and thousands of people share each minute.
  const stamps = new Map<number, Stamp>()

  function stampAt(scenarioIndex: number, workingHours: number): Stamp {
    const moment = clock.momentOf(scenarioIndex, workingHours)
    if (!stamps.has(moment)) stamps.set(moment, stampOf(moment, schedule.timeZone))
    return known(stamps, moment)
  }

  function memberOf(assignment: ScoredAssignment, scenarioIndex: number): Member {
    const rescuer = known(problem.rescuers, assignment.rescuer)
    let elapsed = 0
    return {
      ...named(rescuer),
      phone: rescuer.phone ?? '',
      base: named(known(problem.bases, rescuer.base)),
      task: named(known(problem.tasks, assignment.task)),
      lessons: assignment.lessons.map(({ skill, from, to, hours }) => ({
        skill: named(known(problem.skills, skill)),
        from: rounded(from),
        to: rounded(to),
        hours: rounded(hours),
        start: stampAt(scenarioIndex, elapsed),
        end: stampAt(scenarioIndex, (elapsed += hours))
      }))
    }
  }

  function mostExperienced(members: readonly ScoredAssignment[]): string {
    const records = members.map((assignment) => {
      const { id, practices, grade } = known(problem.rescuers, assignment.rescuer)
      const earlierPosts = known(tours, id).indexOf(assignment)
      return { id, grade, practices: practices + earlierPosts, hours: assignment.trainingHours }
    })
    return records.sort(
      (a, b) => b.practices - a.practices || b.grade - a.grade || a.hours - b.hours || idOrder.compare(a.id, b.id)
    )[0].id
  }

  /** When the next scenario begins, or else when the response days are over. */
  function periodEnd(scenarioIndex: number, arrivalHours: number): Stamp {
    const next = scenarioIndex + 1
    return next < scenarios.length && clock.momentOf(next, 0) > clock.momentOf(scenarioIndex, arrivalHours)
      ? stampAt(next, 0)
      : stampAt(scenarioIndex, settings.maxResponseDays * settings.hoursPerDay)
  }

  return (group) => {
    const site = known(problem.sites, group.site)
    const { scenarioIndex, reportingPlace = '', contact = '', instructions = '' } = site
    const members = [...group.members].sort(
      (a, b) => known(taskPositions, a.task) - known(taskPositions, b.task) || idOrder.compare(a.rescuer, b.rescuer)
    )
    return {
      scenario: named(site.scenario),
      origin: { id: group.origin, name: placeName(problem, group.origin) },
      redispatched: members[0].redispatched,
      site: { ...named(site), reportingPlace, contact, instructions },
      day: group.day,
      timeZone: schedule.timeZone,
      hoursPerDay: settings.hoursPerDay,
      travelHours: rounded(members[0].travelHours),
      period: { start: stampAt(scenarioIndex, 0), end: periodEnd(scenarioIndex, group.arrivalHours) },
      departure: stampAt(scenarioIndex, group.departureHours),
      arrival: stampAt(scenarioIndex, group.arrivalHours),
      leader: mostExperienced(members),
      members: members.map((member) => memberOf(member, scenarioIndex))
    }
  }
}

const GROUPS_A_STEP = 25

/** The orders of a plan, not yet numbered. `assignments` are the checker's, and `pause` keeps the process answering. */
export async function draftInSteps(
  problem: Problem,
  schedule: Schedule,
  assignments: readonly ScoredAssignment[],
  pause: (done: number, total: number) => Promise<void>
): Promise<OrderContent[]> {
  const groups = groupsInPrintOrder(problem, assignments)
  const draftOf = orderDrafter(problem, schedule, assignments)
  const drafts: OrderContent[] = []
  while (drafts.length < groups.length) {
    await pause(drafts.length, groups.length)
    drafts.push(...groups.slice(drafts.length, drafts.length + GROUPS_A_STEP).map(draftOf))
  }
  return drafts
}

import { cast } from '../model/crew-tasks'
import { isCrew, membersOf, moverOf } from '../model/crews'
import type { Fact } from '../model/facts'
import type { Problem, ProblemSite } from '../model/problem'
import { downToMinute, HOUR } from '../model/time'
import { wayHome } from '../model/tour'
import { compoundKey, groupBy, known } from '../records'

/** What a scored move says of itself, and an entry of `underway` does not. */
export interface Terms {
  /** A moment. */
  until: number
  role: string | undefined
}

/** The facts of one unit at one site. Its window is of no use here, since that counts from the present. */
function dutiesOfUnit(problem: Problem, site: ProblemSite, facts: readonly Fact[]): [Fact, Terms][] {
  const mover = moverOf(problem, known(problem.rescuers, facts[0].rescuer))
  const people = membersOf(mover).filter(({ id }) => facts.some(({ rescuer }) => rescuer === id))
  const maxHours = Math.min(...people.map((person) => person.maxHours ?? Infinity))
  const absences = [...people, ...(isCrew(mover) ? [mover] : [])].flatMap(({ away = [] }) => away)
  const starts = absences.map(({ from }) => problem.times.momentOf(from))
  const task = facts.map((fact) => problem.tasks.get(fact.task ?? '')).find((each) => each?.roles)
  const roles = task ? cast(problem, people, task, site.period).roleOf : []
  return facts.map((fact) => {
    const closes = starts.reduce((first, start) => (start > fact.arrival ? Math.min(first, start) : first), Infinity)
    const latest = Math.min(closes - wayHome(people[0].base, site) * HOUR, fact.arrival + maxHours * HOUR)
    const until = Math.min(fact.endsAt, Math.max(fact.arrival, downToMinute(latest)))
    return [fact, { until, role: roles[people.findIndex(({ id }) => id === fact.rescuer)]?.id }]
  })
}

/** For those who are under way and have not left: until when they can stay, and their role in a crew task. */
export function dutiesUnderWay(problem: Problem): Map<Fact, Terms> {
  const staying = problem.case.format > 2 ? problem.facts.filter(({ left }) => left === undefined) : []
  const units = groupBy(staying, ({ rescuer, site }) => {
    const { crew = null } = known(problem.rescuers, rescuer)
    return compoundKey(site, crew, crew === null ? rescuer : null)
  })
  return new Map(
    [...units.values()].flatMap((facts) => dutiesOfUnit(problem, known(problem.sites, facts[0].site), facts))
  )
}

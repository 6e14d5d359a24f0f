import { own } from '../records'
import { message, type Message } from '../text/message'
import { windowsOf } from './availability'
import { crewOf } from './crews'
import type { Move } from './move'
import { untaughtSkill, type Objection } from './objections'
import { labelOf, type Problem, type ProblemSite } from './problem'
import { HOUR, upToMinute } from './time'
import { restedAt, type TourState } from './tour'

/** Names the crew where that is away itself, and the reasons that the absences give. */
function describeAbsence(problem: Problem, { rescuer }: TourState, site: ProblemSite): Message {
  const crew = crewOf(problem, rescuer)
  const absent = crew && !windowsOf(problem, crew)[site.scenarioIndex] ? crew : rescuer
  const { momentOf } = problem.times
  const { startsAt, endsAt } = site.period
  const during = absent.away?.filter(({ from, until }) => momentOf(from) < endsAt && momentOf(until) > startsAt) ?? []
  const reasons = [...new Set(during.flatMap(({ reason }) => reason || []))].join(', ')
  const names = { rescuer: labelOf(absent), scenario: labelOf(site.scenario) }
  return reasons ? message('rules.awayFor', { ...names, reasons }) : message('rules.objection.away', names)
}

export function describeObjection(
  problem: Problem,
  objection: Objection,
  { state, site, task }: Pick<Move, 'state' | 'site' | 'task'>
): Message {
  if (objection === 'away') return describeAbsence(problem, state, site)
  const { rescuer } = state
  const { momentOf, shown } = problem.times
  const params: Record<string, string> = {
    rescuer: labelOf(rescuer),
    site: labelOf(site),
    scenario: labelOf(site.scenario)
  }
  if (task) {
    const until = own(rescuer.qualifiedUntil, task.id)
    params.task = labelOf(task)
    params.skill = labelOf(untaughtSkill(problem, rescuer, task) ?? task)
    if (until) params.until = shown(momentOf(until))
  }
  if (objection === 'notRested') {
    params.until = shown(upToMinute(problem.zero + restedAt(problem, state, site.scenarioIndex) * HOUR))
  }
  return message(`rules.objection.${objection}`, params)
}

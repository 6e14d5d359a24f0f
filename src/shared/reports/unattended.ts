import type { ScoredMove } from '../model/move'
import type { Problem, ProblemSite, ProblemTask } from '../model/problem'
import { downToMinute, HOUR } from '../model/time'
import { groupBy, own } from '../records'
import { dutiesUnderWay } from './duties'
import type { Span } from './postings'

/** A time in which a task counts as filled, though none of its holders is on site. */
export interface Unattended {
  site: ProblemSite
  task: ProblemTask
  span: Span
}

interface Stay {
  site: string
  task: string | null
  holdsPost: boolean
  arrival: number
  until: number
}

function staysOf(problem: Problem, moves: readonly ScoredMove[]): Stay[] {
  const duties = dutiesUnderWay(problem)
  return [
    ...problem.facts.map((fact) => ({ ...fact, until: duties.get(fact)?.until ?? fact.endsAt })),
    ...moves.flatMap(({ site, task, fillsPost, arrival, until }) =>
      arrival === undefined || until === undefined ? [] : { site, task, holdsPost: fillsPost, arrival, until }
    )
  ].sort((a, b) => a.arrival - b.arrival)
}

/** `stays` are in the order of arrival. */
function holesIn([start, end]: Span, stays: readonly Stay[]): Span[] {
  const holes: Span[] = []
  let covered = start
  for (const { arrival, until } of stays) {
    holes.push([covered, Math.min(arrival, end)])
    covered = Math.max(covered, until)
  }
  holes.push([covered, end])
  return holes.filter(([from, until]) => until - from >= HOUR)
}

/**
 * The stretches of an hour or more still to come, earliest first. Only format 3 is searched. A task with no holder is
 * left out, and so is the wait for a site's first arrival in the current shift, since both are reported already.
 */
export function unattendedStretches(problem: Problem, moves: readonly ScoredMove[]): Unattended[] {
  if (problem.case.format < 3) return []
  const current = problem.periods.findIndex(({ over }) => !over)
  const bySite = groupBy(staysOf(problem, moves), ({ site }) => site)
  return problem.siteList
    .flatMap((site) => {
      const stays = bySite.get(site.id)
      if (!stays || site.period.over) return []
      const firstArrival = site.scenarioIndex === current ? stays[0].arrival : -Infinity
      const shift: Span = [Math.max(site.period.startsAt, problem.now, firstArrival), downToMinute(site.period.endsAt)]
      return problem.taskList.flatMap((task) => {
        const holders = stays.filter((stay) => stay.holdsPost && stay.task === task.id)
        if (holders.length === 0 || !own(site.demand, task.id)) return []
        return holesIn(shift, holders).map((span) => ({ site, task, span }))
      })
    })
    .sort((a, b) => a.span[0] - b.span[0])
}

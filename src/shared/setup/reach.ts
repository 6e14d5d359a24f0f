import type { Rescuer, Scenario } from '../model/case'
import { mayTakeAsCrew } from '../model/crew-tasks'
import { ROUNDING } from '../model/needs'
import { openAt } from '../model/posts'
import { travelHours, type Problem, type ProblemCrew, type ProblemSite, type ProblemTask } from '../model/problem'
import { delayOf, inTime, readyAt } from '../model/timing'
import { scoreMove } from '../model/move'
import { objectionToMove, objectionToTask } from '../model/objections'
import { startOfTour, trainingTotals, type TourState } from '../model/tour'
import { byId, groupBy, known } from '../records'

/** Someone who may take a task, and the training that it takes them from their roster levels. */
interface Candidate {
  start: TourState
  hours: number
  cost: number
}

/** By task id, the quickest to train first. */
export type Candidates = ReadonlyMap<string, readonly Candidate[]>

/** A crew member who may take no task still goes along as a spare. */
export function isAvailable(rescuer: Rescuer, scenario: string): boolean {
  return !rescuer.unavailableIn?.includes(scenario) && (rescuer.tasks?.length !== 0 || rescuer.crew !== undefined)
}

export function takesPart(rescuer: Rescuer, scenarios: readonly Scenario[]): boolean {
  return scenarios.some(({ id }) => isAvailable(rescuer, id))
}

/** Whether they are available in a scenario, and their absences leave more than the minimum stay of it. */
export function isFreeIn(problem: Problem, rescuer: Rescuer, scenarioIndex: number): boolean {
  const { scenarios, settings } = problem.case
  if (!isAvailable(rescuer, scenarios[scenarioIndex].id)) return false
  const availability = problem.availability.get(rescuer)
  if (!availability) return true
  const window = availability.windows[scenarioIndex]
  const { start, end } = problem.periods[scenarioIndex]
  const hours = window ? Math.min(window.closes, end) - Math.max(window.opens, start) : 0
  return hours > (settings.minimumStayHours ?? 0) + ROUNDING
}

export function isEverFree(problem: Problem, rescuer: Rescuer): boolean {
  return problem.periods.some((_, at) => isFreeIn(problem, rescuer, at))
}

/** The crews that could take a crew task with the members who are free, in one scenario or else in any. */
export function crewsAbleTo(problem: Problem, task: ProblemTask, scenarioIndex?: number): ProblemCrew[] {
  const scenarios = scenarioIndex === undefined ? [...problem.periods.keys()] : [scenarioIndex]
  return [...problem.crews.values()].filter((crew) =>
    scenarios.some((at) => {
      const free = crew.members.filter((member) => isFreeIn(problem, member, at))
      return mayTakeAsCrew(problem, crew, free, task, problem.periods[at])
    })
  )
}

/** Tells whether someone may take a task, in one scenario or else in any. A crew task is judged on their crew. */
function taskTest(problem: Problem, task: ProblemTask, scenarioIndex?: number): (rescuer: Rescuer) => boolean {
  if (task.roles) {
    const crews = byId(crewsAbleTo(problem, task, scenarioIndex))
    return ({ crew }) => crew !== undefined && crews.has(crew)
  }
  const period = scenarioIndex === undefined ? undefined : problem.periods[scenarioIndex]
  return (rescuer) => !objectionToTask(problem, rescuer, task, period)
}

/** Leaves out those who are available in no scenario. */
export function candidatesOf(problem: Problem, rescuers = problem.case.rescuers): Candidates {
  const starts = rescuers
    .filter((rescuer) => isEverFree(problem, rescuer))
    .map((rescuer) => startOfTour(problem, rescuer))
  return new Map(
    problem.taskList.map((task) => {
      const mayTake = taskTest(problem, task)
      const allowed = starts.filter(({ rescuer }) => mayTake(rescuer))
      const candidates = allowed.map((start) => {
        const { trainingHours, cost } = trainingTotals(problem, start, task)
        return { start, hours: trainingHours, cost }
      })
      return [task.id, candidates.sort((a, b) => a.hours - b.hours)]
    })
  )
}

/** Whether someone who begins as early as the scenario allows would arrive in time. */
export function canArrive(problem: Problem, site: ProblemSite, trainingHours: number, travel: number): boolean {
  return inTime(problem, site, delayOf(site, readyAt(problem, site.period.opens, trainingHours), travel))
}

interface Reach {
  /** A base with people, or a site that people can leave, has a travel time to it. */
  routed: boolean
  /** The tasks with open posts for which somebody willing can arrive in time. */
  tasks: Set<string>
}

/**
 * Who can get to each site. A redispatch is judged generously, as if it needed no more training and no rest, so a post
 * that is out of reach here is vacant in every plan.
 */
export function reachOf(problem: Problem, candidates: Candidates): Map<ProblemSite, Reach> {
  const staffed = [...new Set(problem.case.rescuers.map((rescuer) => rescuer.base))]
  const byBase = new Map([...candidates].map(([task, all]) => [task, groupBy(all, ({ start }) => start.rescuer.base)]))
  const occupied = new Set(problem.facts.map(({ site }) => site))
  const reach = new Map<ProblemSite, Reach>()
  const left: ProblemSite[][] = problem.case.scenarios.map(() => [])
  const mayTake = problem.periods.map((_, at) => problem.taskList.map((task) => taskTest(problem, task, at)))

  function fromBase(base: string, site: ProblemSite, task: ProblemTask): boolean {
    const travel = travelHours(base, site) ?? Infinity
    for (const { start, hours } of byBase.get(task.id)?.get(base) ?? []) {
      if (!canArrive(problem, site, hours, travel)) return false
      if (
        mayTake[site.scenarioIndex][task.index](start.rescuer) &&
        !objectionToMove(problem, start, site) &&
        scoreMove(problem, { state: start, origin: base, site, task })?.inTime
      )
        return true
    }
    return false
  }

  for (const site of problem.siteList) {
    const bases = staffed.filter((base) => travelHours(base, site) !== undefined)
    const origins = site.period.shiftChange ? [] : (left[site.scenarioIndex - 1] ?? [])
    const onwardHours = origins.flatMap(({ id }) => travelHours(id, site) ?? [])
    const onward = onwardHours.some((hours) => canArrive(problem, site, 0, hours))
    const goesOn = ({ start }: Candidate): boolean => !objectionToMove(problem, { ...start, scenarioIndex: 0 }, site)
    const tasks = problem.taskList.filter(
      (task) =>
        openAt(problem, site, task) > 0 &&
        (bases.some((base) => fromBase(base, site, task)) || (onward && known(candidates, task.id).some(goesOn)))
    )
    reach.set(site, { routed: bases.length + onwardHours.length > 0, tasks: new Set(tasks.map(({ id }) => id)) })
    if ((tasks.length || occupied.has(site.id)) && site.mayLeave > 0) left[site.scenarioIndex].push(site)
  }
  return reach
}

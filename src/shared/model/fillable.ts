import { groupBy } from '../records'
import type { Rescuer } from './case'
import { hasEquipment, mayTakeAsCrew } from './crew-tasks'
import {
  crewOf,
  earliestOfAll,
  goersTo,
  isCrew,
  membersOf,
  moversOf,
  startOfCrew,
  stayOfAll,
  type Mover
} from './crews'
import { postIndex, type Post } from './posts'
import type { Problem, ProblemSite, ProblemTask } from './problem'
import { routesFrom } from './routes'
import type { Score } from './score'
import { withinBudget } from './shared-limits'
import { delayOf, inTime, readyAt } from './timing'
import { objectionTo, objectionToTask } from './objections'
import { earliestFor, startOfTour, trainingTotals, type TourState } from './tour'

export interface FillablePost extends Post {
  /** One of the idle people who could take it. If they have a crew, the rest would go along. */
  rescuer: Rescuer
}

/** The people and crews with no post in the plan or under way. */
export function idleMovers(problem: Problem, score: Score): Mover[] {
  const busy = new Set<string>()
  for (const { rescuer } of score.moves) busy.add(rescuer)
  for (const { id } of problem.afterFacts.keys()) busy.add(id)
  return moversOf(problem).filter((mover) => !membersOf(mover).some(({ id }) => busy.has(id)))
}

/** The vacancies of one task that one base has a route to: by scenario, the hours to each site, nearest first. */
interface Vacancies {
  task: ProblemTask
  byScenario: Map<ProblemSite, number>[]
}

function vacanciesFrom(problem: Problem, base: string, isVacant: (post: number) => boolean): Vacancies[] {
  return problem.taskList.map((task) => ({
    task,
    byScenario: problem.periods.map((_, scenarioIndex) => {
      const { sites, hours } = routesFrom(problem, base, scenarioIndex)
      const vacant = new Map<ProblemSite, number>()
      sites.forEach((index, route) => {
        const site = problem.siteList[index]
        if (isVacant(postIndex(problem, site, task))) vacant.set(site, hours[route])
      })
      return vacant
    })
  }))
}

/** Whether one of those who go could fill the post in time, with the rest as spares or sharing in a crew task. */
function canFill(
  problem: Problem,
  goers: TourState[],
  { site, task }: Post,
  trainingHours: number,
  travel: number
): boolean {
  const ready = readyAt(problem, earliestOfAll(problem, goers, site.scenarioIndex), trainingHours)
  if (!inTime(problem, site, delayOf(site, ready, travel), stayOfAll(goers, site))) return false
  const crew = task.roles && crewOf(problem, goers[0].rescuer)
  const people = goers.map(({ rescuer }) => rescuer)
  return !crew || mayTakeAsCrew(problem, crew, people, task, site.period)
}

/** Takes out of `vacancies` those that this person or crew could fill. */
function* fillableBy(problem: Problem, mover: Mover, vacancies: Vacancies[], spent: number): Generator<FillablePost> {
  const crew = isCrew(mover) ? startOfCrew(problem, mover) : undefined
  for (const rescuer of membersOf(mover)) {
    const state = startOfTour(problem, rescuer)
    for (const { task, byScenario } of vacancies) {
      if (byScenario.every(({ size }) => size === 0)) continue
      if (task.roles ? !crew || !hasEquipment(crew.crew, task) : objectionToTask(problem, rescuer, task)) continue
      const { trainingHours, cost } = trainingTotals(problem, state, task)
      if (!withinBudget(problem, spent + cost)) continue
      for (const [scenarioIndex, sites] of byScenario.entries()) {
        const ready = readyAt(problem, earliestFor(problem, state, scenarioIndex), trainingHours)
        for (const [site, travel] of sites) {
          if (!inTime(problem, site, delayOf(site, ready, travel))) break
          if (objectionTo(problem, state, site, task)) continue
          const goers = crew ? goersTo(problem, crew, site) : [state]
          if (!canFill(problem, goers, { site, task }, trainingHours, travel)) continue
          sites.delete(site)
          yield { site, task, rescuer }
        }
      }
    }
  }
}

/** Rule 10: each task at a site with a vacancy that an idle person or crew could fill. */
export function fillablePosts(problem: Problem, score: Score): FillablePost[] {
  const found = new Map<number, FillablePost>()
  const isVacant = (post: number): boolean => score.used[post] < problem.open[post] && !found.has(post)
  for (const [base, movers] of groupBy(idleMovers(problem, score), (mover) => membersOf(mover)[0].base)) {
    const vacancies = vacanciesFrom(problem, base, isVacant).filter(({ byScenario }) =>
      byScenario.some(({ size }) => size)
    )
    for (const mover of vacancies.length ? movers : []) {
      for (const post of fillableBy(problem, mover, vacancies, score.totals.cost)) {
        found.set(postIndex(problem, post.site, post.task), post)
      }
    }
  }
  return [...found.values()]
}

import { clockOf } from '../model/clock'
import { openAt } from '../model/posts'
import type { Problem, ProblemSite } from '../model/problem'
import { withinBudget } from '../model/shared-limits'
import { objectionToTask } from '../model/objections'
import { earliestFor, startOfTour, type TourState } from '../model/tour'
import { known, own, sumOf } from '../records'
import { message, someOf, type Message, type MessageKey, type MessageParams } from '../text/message'
import { nameOf, type Named } from '../text/names'
import { crewWait, LONG_WAIT_HOURS } from './crews'
import { canArrive, candidatesOf, isFreeIn, reachOf, type Candidates } from './reach'

/** A budget matters once it trains this share of the people whom the posts could use. */
const BUDGET_THAT_MATTERS = 0.05
const SAMPLE_EVERY = 11

function about(key: MessageKey, things: Named[], params?: MessageParams): Message[] {
  return things.length ? [message(key, { count: things.length, names: someOf(things.map(nameOf)), ...params })] : []
}

function reachWarnings(problem: Problem, sites: ProblemSite[], candidates: Candidates): Message[] {
  const reach = reachOf(problem, candidates)
  const { maxResponseDays } = problem.case.settings
  const limit = problem.byClock ? message('warnings.period') : message('common.days', { count: maxResponseDays })
  const routed = sites.filter((site) => reach.get(site)?.routed)
  const unrouted = sites.filter((site) => !reach.get(site)?.routed)
  const reached = routed.filter((site) => reach.get(site)?.tasks.size)
  const unreached = routed.filter((site) => !reach.get(site)?.tasks.size)
  const byTask = problem.taskList.flatMap((task) => {
    const posts = sumOf(sites, (site) => openAt(problem, site, task))
    if (posts > 0 && !candidates.get(task.id)?.length) {
      if (task.roles) return [message('warnings.noCrewForTask', { task: nameOf(task), count: posts })]
      const untaught = problem.case.rescuers.some((person) => objectionToTask(problem, person, task) === 'notTaught')
      const key = untaught ? 'warnings.nobodyQualified' : 'warnings.nobodyForTask'
      return [message(key, { task: nameOf(task), count: posts })]
    }
    const missed = reached.filter((site) => openAt(problem, site, task) > 0 && !reach.get(site)?.tasks.has(task.id))
    return about(task.roles ? 'warnings.crewsOutOfReach' : 'warnings.taskOutOfReach', missed, {
      task: nameOf(task),
      limit
    })
  })
  return [...about('warnings.noRoute', unrouted), ...about('warnings.outOfReach', unreached, { limit }), ...byTask]
}

function strandedBases({ case: { bases, rescuers, scenarios } }: Problem): Message[] {
  const staffed = new Set(rescuers.map((rescuer) => rescuer.base))
  const leads = (base: string): boolean =>
    scenarios.some(({ travelHours }) => Object.keys(own(travelHours, base) ?? {}).length > 0)
  const stranded = bases.filter(({ id }) => staffed.has(id) && !leads(id))
  return about('warnings.stranded', stranded)
}

/** `others` is the number of people whom the candidates were not chosen from. */
function budgetWarning(problem: Problem, sites: ProblemSite[], candidates: Candidates, others = 0): Message[] {
  const { settings } = problem.case
  if (settings.budget === null) return []
  const cheapest = new Map<TourState, number>()
  for (const [task, all] of candidates) {
    if (!sites.some((site) => openAt(problem, site, known(problem.tasks, task)) > 0)) continue
    for (const { start, cost } of all) if (cost > 0) cheapest.set(start, Math.min(cost, cheapest.get(start) ?? cost))
  }
  const costs = Float64Array.from(cheapest.values()).sort()
  const posts = sumOf(sites, (site) => site.posts - site.held)
  const usable = Math.min(costs.length + others, posts)
  let count = 0
  for (let spent = 0; count < Math.min(usable, costs.length) && withinBudget(problem, spent + costs[count]); count++)
    spent += costs[count]
  if (count >= BUDGET_THAT_MATTERS * usable) return []
  const params = { budget: settings.budget, count, cheapest: costs[0] }
  return [message(count ? 'warnings.smallBudget' : 'warnings.noBudget', params)]
}

function startsOutOfOrder({ case: theCase }: Problem): Message[] {
  if (!theCase.schedule) return []
  const clock = clockOf({ ...theCase, schedule: theCase.schedule })
  const early = theCase.scenarios.filter((_, at) => at > 0 && clock.momentOf(at, 0) <= clock.momentOf(at - 1, 0))
  return about('warnings.startsEarly', early)
}

/** A crew leaves when its last member can. */
function lateMembers(problem: Problem, scenarioIndex: number): Message[] {
  const waits = [...problem.crews.values()].flatMap((crew) => {
    const [last, next] = crew.members
      .filter((member) => isFreeIn(problem, member, scenarioIndex) && !problem.afterFacts.has(member))
      .map((member) => ({ member, from: earliestFor(problem, startOfTour(problem, member), scenarioIndex) }))
      .sort((a, b) => b.from - a.from)
    if (!next || last.from - next.from < LONG_WAIT_HOURS) return []
    return [crewWait(crew, last.member, last.from - next.from)]
  })
  return waits.length ? [message('warnings.lateMembers', { waits: someOf(waits) })] : []
}

/** What will disappoint in any plan of a valid case. None of it prevents a solve. */
export function setupWarnings(problem: Problem): Message[] {
  const needy = problem.siteList.filter((site) => site.posts > 0)
  if (needy.length === 0) return [message('warnings.noPosts')]
  if (problem.rescuers.size === 0) return [message('warnings.noPeople')]
  const coming = problem.siteList.filter((site) => canArrive(problem, site, 0, 0))
  if (coming.length === 0) return [message('warnings.allOver')]
  const sites = coming.filter((site) => site.posts > site.held)
  const { rescuers } = problem.case
  // More people never reach less or train fewer. So the whole roster is looked at only where a sample gives a warning.
  const sample = rescuers.filter((_, at) => at % SAMPLE_EVERY === 0)
  const few = candidatesOf(problem, sample)
  const isDoubtful = (warn: typeof budgetWarning): boolean =>
    warn(problem, sites, few, rescuers.length - sample.length).length > 0
  const all = [reachWarnings, budgetWarning].some(isDoubtful) ? candidatesOf(problem) : undefined
  const postless = coming.filter((site) => site.posts === 0)
  return [
    ...(all ? reachWarnings(problem, sites, all) : []),
    ...strandedBases(problem),
    ...(all ? budgetWarning(problem, sites, all) : []),
    ...about('warnings.siteWithoutPosts', postless),
    ...startsOutOfOrder(problem),
    ...lateMembers(problem, coming[0].scenarioIndex)
  ]
}

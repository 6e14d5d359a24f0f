import type { Clock } from '../model/clock'
import { trainingHours } from '../model/learning'
import { travelHours, type Problem } from '../model/problem'
import { stampOf } from '../orders/stamp'
import { byId, compoundKey, groupBy, known } from '../records'
import { nameOf } from '../text/names'
import { Learner, type Participant, type Proposal, type ReviewItem } from './review'
import { hasReached, type TrackedPost } from './status'

/** A post that someone began, with the issued plan that they began it under. */
export interface Begun extends TrackedPost {
  problem: Problem
  clock: Clock
  /** When the orders went out, and when they ceased to hold for this person, or else now. Epoch milliseconds. */
  from: number
  until: number
  /** That plan's people were not the roster's, whatever their ids. */
  invented: boolean
}

const TENTHS = 10

/** Working hours from the scenario's start to a moment, in whole tenths. */
function workingHoursAt({ problem, clock }: Begun, scenarioIndex: number, moment: number): number {
  const { hoursPerDay, maxResponseDays } = problem.case.settings
  let [low, high] = [0, Math.ceil(hoursPerDay * maxResponseDays * TENTHS)]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (clock.momentOf(scenarioIndex, middle / TENTHS) <= moment) low = middle
    else high = middle - 1
  }
  return low / TENTHS
}

function itemsOf(post: Begun, learner: Learner, dayOf: (moment: number) => string): ReviewItem[] {
  const { problem, clock, rescuer } = post
  const site = known(problem.sites, post.site)
  const task = known(problem.tasks, post.task)
  const { scenarioIndex } = site
  const finished = hasReached(post, 'travelling')
  const about = {
    rescuer,
    site: nameOf(site),
    task: nameOf(task),
    ...(post.invented && { exclusion: 'invented' as const })
  }
  const available = finished
    ? Infinity
    : workingHoursAt(post, scenarioIndex, post.until) - workingHoursAt(post, scenarioIndex, post.from)

  const items: ReviewItem[] = []
  let elapsed = 0
  problem.case.skills.forEach((skill, at) => {
    const standard = task.standardLevels[at]
    const needed = trainingHours(learner.levelIn(skill.id), standard, skill, learner.learningIndex)
    if (needed === 0) return
    const hours = Math.max(0, Math.min(needed, available - elapsed))
    elapsed += hours
    learner.train(skill, hours, standard)
    items.push({
      key: compoundKey(rescuer, site.id, task.id, skill.id),
      ...about,
      lesson: { skill: skill.id, hours, standard },
      day: dayOf(clock.momentOf(scenarioIndex, elapsed)),
      included: true,
      ...(!finished && { doubt: 'unfinished' })
    })
  })
  if (!finished) return items

  const arrived = hasReached(post, 'onSite')
  const leftEarly = post.status === 'droppedOut' && post.stage === 'onSite'
  if (arrived) learner.deploy()
  items.push({
    key: compoundKey(rescuer, site.id, task.id),
    ...about,
    day: dayOf(clock.momentOf(scenarioIndex, elapsed + (travelHours(post.origin, site) ?? 0))),
    included: arrived,
    ...(leftEarly ? { doubt: 'leftEarly' } : !arrived && { doubt: 'notArrived' })
  })
  return items
}

/**
 * What took place, as far as the statuses tell. Whoever set out had finished training; whoever was still in training
 * gets the hours that the timetable had held for them by then. No item is dated after `today`.
 */
export function propose(begun: readonly Begun[], today: string): Proposal {
  const optimalPractices = begun.at(0)?.problem.case.settings.optimalPractices ?? 1
  const scenarioIndex = ({ problem, site }: Begun): number => known(problem.sites, site).scenarioIndex
  const people: Participant[] = []
  // A zone's offset is slow to look up, and thousands of people share each minute.
  const days = new Map<string, string>()
  const dayFinder =
    ({ timeZone }: Clock) =>
    (moment: number): string => {
      const key = `${moment} ${timeZone}`
      if (!days.has(key)) days.set(key, stampOf(moment, timeZone).slice(0, today.length))
      const day = known(days, key)
      return day < today ? day : today
    }

  // Someone invented is not the person in the roster who has the same id, and gives way to them.
  const real = new Set(begun.filter(({ invented }) => !invented).map(({ rescuer }) => rescuer))
  const counted = begun.filter(({ invented, rescuer }) => !invented || !real.has(rescuer))

  const items = [...groupBy(counted, ({ rescuer }) => rescuer)].flatMap(([id, posts]) => {
    posts.sort(
      (a, b) => scenarioIndex(a) - scenarioIndex(b) || Number(a.inForce) - Number(b.inForce) || a.from - b.from
    )
    const { name, grade, practices, levels } = known(posts[0].problem.rescuers, id)
    const person = { id, name, grade, practices, levels }
    people.push(person)
    const learner = new Learner(person, optimalPractices)
    return posts.flatMap((post) => itemsOf(post, learner, dayFinder(post.clock)))
  })
  const problems = [...new Set(begun.map(({ problem }) => problem))]
  const skills = [...byId(problems.flatMap((problem) => problem.case.skills)).values()]
  return { items, people, skills, optimalPractices }
}

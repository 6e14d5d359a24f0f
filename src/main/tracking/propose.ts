import { trainingHours } from '@shared/model/learning'
import { HOUR } from '@shared/model/time'
import { elapsedHours } from '@shared/model/timing'
import type { Problem } from '@shared/model/problem'
import { stampOf } from '@shared/orders/stamp'
import { byId, compoundKey, groupBy, known } from '@shared/records'
import { nameOf } from '@shared/text/names'
import { lastOfKind, type EventKind } from '@shared/tracking/events'
import { LONG_OVERRUN } from '@shared/tracking/strain'
import { Learner, type Participant, type Proposal, type ReviewItem } from '@shared/tracking/review'
import { hasReached } from '@shared/tracking/status'
import { printedTime, type Duty } from '@shared/tracking/duty'

/** A post that someone began, with the issued plan that they began it under. */
export interface Begun extends Duty {
  problem: Problem
  /** When the orders went out, and when they ceased to hold for this person, or else now. Epoch milliseconds. */
  from: number
  until: number
  /** That plan's people were not the roster's, whatever their ids. */
  invented: boolean
  /** The incident is planned by the clock now, even if that plan was not. */
  byClock: boolean
}

/** A check-out this long after the shift's end was probably forgotten, and made up for later. */
const FORGOTTEN = 8 * HOUR
const SHOWS_TRAINING: readonly EventKind[] = ['beganTraining', 'setOut', 'arrived']

const TENTHS = 10
const inTenths = (hours: number): number => Math.round(hours * TENTHS) / TENTHS

/** When their lessons began. Under day timing that is not before the order's own time, nor before the order went out. */
function trainingStart(post: Begun): number {
  const printed = printedTime(post, 'inTraining')
  return post.order.timing === 'clock' ? (post.times.inTraining ?? printed) : Math.max(printed, post.from)
}

/** The hours of training that someone who never set out had time for. */
function hoursAvailable(post: Begun): number {
  const { hoursPerDay } = post.order
  const elapsed = Math.max(0, (post.left ?? post.until) - trainingStart(post)) / HOUR
  return inTenths(Math.floor(elapsed / 24) * hoursPerDay + Math.min(elapsed % 24, hoursPerDay))
}

function lessonEnd(post: Begun, hoursOfTraining: number): number {
  return Math.min(post.departure, trainingStart(post) + elapsedHours(hoursOfTraining, post.order.hoursPerDay) * HOUR)
}

/** From the arrival to the release, or else to the end of the scenario, and never into their next journey. Under day timing only marked times count. */
function hoursOnSite(post: Begun): number | undefined {
  const { onSite, released } = post.times
  if (!post.byClock) return (onSite && released && inTenths((released - onSite) / HOUR)) || undefined
  // A release from before the switch to the clock may have no time.
  if (post.order.timing !== 'clock' && post.stage === 'released' && !released && !post.movedOn) return undefined
  return inTenths(Math.max(0, (endOf(post) > post.end + FORGOTTEN ? post.end : endOf(post)) - post.arrival) / HOUR)
}

function endOf({ times, left, end, until, movedOn = Infinity, back = Infinity }: Begun): number {
  return Math.min(times.released ?? left ?? Math.min(end, until), movedOn, back)
}

function doubtAbout(post: Begun): ReviewItem['doubt'] {
  const byClock = post.byClock && post.order.timing === 'clock'
  if (byClock ? !lastOfKind(post.events, 'arrived') : !hasReached(post, 'onSite')) return 'notArrived'
  if (byClock && endOf(post) > post.end + FORGOTTEN) return 'farPastEnd'
  if (byClock && endOf(post) > post.end + LONG_OVERRUN) return 'pastEnd'
  const wasReinstated = Boolean(lastOfKind(post.events, 'left')?.reason)
  if (wasReinstated || (post.status === 'droppedOut' && post.stage === 'onSite')) return 'leftEarly'
  // Someone who went straight on to their next post was seen there instead.
  const wentOn = post.movedOn !== undefined && post.movedOn <= post.end + LONG_OVERRUN
  return byClock && post.times.released === undefined && !wentOn && !post.back ? 'noCheckOut' : undefined
}

function itemsOf(post: Begun, learner: Learner, dayOf: (moment: number) => string): ReviewItem[] {
  const { problem, rescuer } = post
  const site = known(problem.sites, post.site)
  const task = problem.tasks.get(post.task ?? '')
  const finished = hasReached(post, 'travelling')
  const about = {
    rescuer,
    site: nameOf(site),
    task: task ? nameOf(task) : '',
    ...(post.invented && { exclusion: 'invented' as const })
  }
  const seen = !post.byClock || post.events.some(({ kind }) => SHOWS_TRAINING.includes(kind))
  const available = finished ? Infinity : hoursAvailable(post)

  const items: ReviewItem[] = []
  let elapsed = 0
  problem.case.skills.forEach((skill, at) => {
    const standard = task?.standardLevels[at] ?? 0
    const needed = trainingHours(learner.levelIn(skill.id), standard, skill, learner.learningIndex)
    if (needed === 0) return
    const hours = Math.max(0, Math.min(needed, available - elapsed))
    elapsed += hours
    if (seen) learner.train(skill, hours, standard)
    items.push({
      key: compoundKey(rescuer, site.id, post.task ?? '', skill.id),
      ...about,
      lesson: { skill: skill.id, hours, standard },
      day: dayOf(lessonEnd(post, elapsed)),
      included: seen,
      ...(!(finished && seen) && { doubt: seen ? 'unfinished' : 'notSeen' })
    })
  })
  if (!finished) return items

  const doubt = doubtAbout(post)
  const included = doubt === undefined || doubt === 'leftEarly' || doubt === 'pastEnd'
  const role = problem.tasks.get(post.member.role?.id ?? '')
  const skills = (role ?? task)?.askedSkills.map((at) => problem.case.skills[at].id) ?? []
  const spare = post.task === null
  if (included && !spare) learner.deploy()
  items.push({
    key: compoundKey(rescuer, site.id, post.task ?? ''),
    ...about,
    served: {
      hours:
        doubt === 'notArrived' && !(post.byClock && (post.times.released ?? 0) > post.arrival)
          ? undefined
          : hoursOnSite(post),
      skills
    },
    ...(spare && { spare }),
    day: dayOf(post.arrival),
    included,
    ...(doubt && { doubt })
  })
  return items
}

/**
 * What took place, as far as the statuses tell. Whoever set out had finished training; whoever was still in training
 * gets the hours that the timetable had held for them by then. No item is dated after `today`.
 */
export function propose(begun: readonly Begun[], today: string): Proposal {
  const optimalPractices = begun.at(0)?.problem.case.settings.optimalPractices ?? 1
  const scenarioIndex = ({ problem, site }: Begun): number =>
    (problem.case.earlier?.scenarios.length ?? 0) + known(problem.sites, site).scenarioIndex
  const people: Participant[] = []
  // A zone's offset is slow to look up, and thousands of people share each minute.
  const days = new Map<string, string>()
  const dayFinder =
    ({ timeZone }: Begun['order']) =>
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
    return posts.flatMap((post) => itemsOf(post, learner, dayFinder(post.order)))
  })
  const problems = [...new Set(begun.map(({ problem }) => problem))]
  const skills = [...byId(problems.flatMap((problem) => problem.case.skills)).values()]
  return { items, people, skills, optimalPractices }
}

import { cast } from '../model/crew-tasks'
import type { Span } from '../model/periods'
import { demandAt, labelOf, type Problem, type ProblemSite, type ProblemTask } from '../model/problem'
import { HOUR, MINUTE } from '../model/time'
import { startOf, type Order } from '../orders/order'
import { groupBy, known, sumOf } from '../records'
import { message, type Message } from '../text/message'
import { nameOf } from '../text/names'
import type { IncidentTime } from './incident-time'
import { hasReached } from './status'
import { endedEarly, isActive, type Duty } from './duty'

/** Posts. `needed` is the sum of the other four, unless more people were sent than are needed now. */
export interface Staffing {
  needed: number
  onSite: number
  onTheWay: number
  /** Ordered, or in training. */
  toLeave: number
  missing: number
}

export interface TaskStaffing extends Staffing {
  task: ProblemTask
}

export interface SiteStaffing extends Staffing, Span {
  site: ProblemSite
  /** Those that are needed or held here. */
  tasks: TaskStaffing[]
  /** Its shift is over, so it needs nobody, but people are still there. */
  ended: boolean
  /** Crew members without a post who are on site. */
  spares: number
}

/** Some of the people of one order, and the moment that matters about them. */
export interface Party {
  order: Order
  posts: Duty[]
  at: number
}

/** `at` is when their duty began: at their departure, or at that of an earlier post if they have had no rest since. */
export interface OnDuty extends Party {
  ends: number
  /** The first order of a later scenario that brings others for the same task to a site of the same name. */
  relief?: Order
  /** Their own next order, if it follows without a rest. */
  goesOn?: Order
}

export interface Upcoming extends Party {
  kind: 'training' | 'departure' | 'arrival'
}

/** The true state of an incident at one moment. All moments are epoch milliseconds. */
export interface Situation {
  present: number
  /** Of every scenario that is not over, and any other site where people still are, in the case's order. */
  sites: SiteStaffing[]
  /** `at` is when they should have arrived. The longest overdue come first. */
  overdue: Party[]
  /** Everyone on site, the longest on duty first. */
  onDuty: OnDuty[]
  /** Those whose duty has ended or ends within `RELIEF_NOTICE_HOURS`, the most pressing first. */
  reliefDue: OnDuty[]
  /** The next step of everyone who has yet to arrive, the earliest first. */
  upcoming: Upcoming[]
}

export const RELIEF_NOTICE_HOURS = 2
/** A shorter break between two posts is no rest. */
const LEAST_REST = HOUR

const byTime = (a: Party, b: Party): number => a.at - b.at || a.order.number - b.order.number

/** One person by name, and several by their crew or by the first of them, with their order. */
export function partyName({ order, posts }: Pick<Party, 'order' | 'posts'>): Message {
  const { member } = posts.find(({ rescuer }) => rescuer === order.leader) ?? posts[0]
  const several = order.crew
    ? message('tracking.board.crew', { crew: order.crew.name, count: posts.length })
    : message('tracking.board.others', { name: member.name, count: posts.length - 1 })
  return message('tracking.board.party', {
    who: posts.length > 1 ? several : labelOf(member),
    order: String(order.number)
  })
}

function parties(posts: readonly Duty[], momentOf: (post: Duty) => number): Party[] {
  return [...groupBy(posts, ({ order }) => order)]
    .map(([order, own]) => ({
      order,
      posts: own,
      at: own.reduce((at, post) => Math.min(at, momentOf(post)), Infinity)
    }))
    .sort(byTime)
}

/** The posts that these people fill. A crew fills one of a crew task, if they can take all its roles. */
function postsFilled(problem: Problem, site: ProblemSite, task: ProblemTask, people: readonly Duty[]): number {
  if (!task.roles) return people.length
  const crews = groupBy(
    people.flatMap(({ rescuer }) => problem.rescuers.get(rescuer) ?? []),
    (rescuer) => rescuer.crew ?? rescuer
  )
  return [...crews.values()].filter((members) => cast(problem, members, task, site.period).missing.length === 0).length
}

function siteStaffing(
  problem: Problem,
  site: ProblemSite,
  span: Span,
  posts: readonly Duty[],
  ended: boolean
): SiteStaffing {
  const byTask = groupBy(posts, ({ task }) => task)
  const at = (task: string | null, ...stages: Duty['stage'][]): Duty[] =>
    byTask.get(task)?.filter(({ stage }) => stages.includes(stage)) ?? []
  const tasks = problem.taskList.flatMap((task): TaskStaffing[] => {
    const filledBy = (people: readonly Duty[]): number => postsFilled(problem, site, task, people)
    const [needed, sent] = [ended ? 0 : demandAt(site, task.id), filledBy(byTask.get(task.id) ?? [])]
    if (needed + sent === 0) return []
    const onSite = filledBy(at(task.id, 'onSite'))
    const onTheWay = filledBy(at(task.id, 'onSite', 'travelling')) - onSite
    return [{ task, needed, onSite, onTheWay, toLeave: sent - onSite - onTheWay, missing: Math.max(0, needed - sent) }]
  })
  const total = (figure: keyof Staffing): number => sumOf(tasks, (task) => task[figure])
  return {
    site,
    startsAt: span.startsAt,
    endsAt: span.endsAt,
    tasks,
    ended,
    spares: at(null, 'onSite').length,
    needed: total('needed'),
    onSite: total('onSite'),
    onTheWay: total('onTheWay'),
    toLeave: total('toLeave'),
    missing: total('missing')
  }
}

function duties(posts: readonly Duty[]): OnDuty[] {
  const began = new Map<Duty, number>()
  const tours = groupBy(posts, ({ rescuer }) => rescuer)
  for (const tour of tours.values()) {
    const served = tour.filter(({ wentOut }) => wentOut)
    served.forEach((post, at) => {
      const before = served[at - 1] as Duty | undefined
      const unrested = before && post.departure - (before.left ?? before.end) < LEAST_REST
      began.set(post, unrested ? known(began, before) : post.departure)
    })
  }
  const coming = parties(posts.filter(isActive), ({ arrival }) => arrival)
  const toSites = groupBy(coming, ({ order }) => nameOf(order.site))
  const onSite = posts.filter(({ status }) => status === 'onSite')
  // The people of one order may have to leave at different times.
  const leavingTogether = [...groupBy(onSite, ({ end }) => end).values()]
  const onDuty = leavingTogether.flatMap((own) => parties(own, (post) => known(began, post))).sort(byTime)
  return onDuty.map((party) => {
    const ends = party.posts[0].end
    const own = new Set(party.posts.map(({ rescuer }) => rescuer))
    const tasks = new Set(party.posts.map(({ task }) => task))
    const relief = toSites
      .get(nameOf(party.order.site))
      ?.filter(({ order }) => order.scenario.id !== party.order.scenario.id)
      .find(
        (later) =>
          later.posts[0].end > ends &&
          later.posts.some(({ rescuer, task }) => !own.has(rescuer) && task !== null && tasks.has(task))
      )
    const next = known(tours, party.posts[0].rescuer).find((post) => post.end > ends && isActive(post))
    return {
      ...party,
      ends,
      relief: relief?.order,
      goesOn: next && next.departure - ends < LEAST_REST ? next.order : undefined
    }
  })
}

function upcoming(expected: readonly Duty[], present: number): Upcoming[] {
  const nextStep = (post: Duty): Upcoming['kind'] => {
    if (hasReached(post, 'travelling')) return 'arrival'
    return post.stage === 'ordered' && post.member.lessons.length ? 'training' : 'departure'
  }
  const momentOf = (post: Duty, kind: Upcoming['kind']): number =>
    kind === 'training' ? Date.parse(startOf(post)) : post[kind]
  return [...groupBy(expected, nextStep)]
    .flatMap(([kind, posts]) => parties(posts, (post) => momentOf(post, kind)).map((party) => ({ ...party, kind })))
    .filter(({ at }) => at >= present)
    .sort(byTime)
}

/** `posts` are the timed posts in force. Under day timing, a scenario is over only once it is among `finished`. */
export function situationOf(
  problem: Problem,
  posts: readonly Duty[],
  time: IncidentTime,
  finished: readonly string[] = []
): Situation {
  const { present } = time
  const active = posts.filter(isActive)
  const bySite = groupBy(
    active.filter((post) => !endedEarly(post, present)),
    ({ site }) => site
  )
  const stillThere = groupBy(
    active.filter(({ status }) => status === 'onSite'),
    ({ site }) => site
  )
  const sites = problem.siteList.flatMap((site) => {
    const span = known(time.spans, site.scenario.id)
    const isOver = finished.includes(site.scenario.id) || (problem.byClock && span.endsAt <= present)
    if (!isOver) return siteStaffing(problem, site, span, bySite.get(site.id) ?? [], false)
    return stillThere.has(site.id) ? siteStaffing(problem, site, span, known(stillThere, site.id), true) : []
  })
  const expected = active.filter((post) => !hasReached(post, 'onSite') && !finished.includes(post.scenario))
  const late = expected.filter(({ arrival, held }) => !held && time.known && arrival + MINUTE <= present)
  // Someone who never reached their first post is missed there, and not again at each later one.
  const firstMissed = [...groupBy(late, ({ rescuer }) => rescuer).values()].map(([post]) => post)
  const onDuty = duties(posts)
  return {
    present,
    sites,
    overdue: parties(firstMissed, ({ arrival }) => arrival),
    onDuty,
    reliefDue: onDuty
      .filter(({ ends }) => ends - present <= RELIEF_NOTICE_HOURS * HOUR)
      .sort((a, b) => a.ends - b.ends),
    upcoming: upcoming(expected, present)
  }
}

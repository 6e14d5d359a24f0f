import { staysPut } from '../model/groups'
import type { Assignment } from '../model/plan'
import { compoundKey } from '../records'
import { nameOf, type Named } from '../text/names'
import { byMoment, type Stamp } from './stamp'

export interface Span {
  start: Stamp
  end: Stamp
}

export interface OrderLesson extends Span {
  skill: Named
  from: number
  to: number
  hours: number
}

export interface Member extends Named {
  phone: string
  base: Named
  /** Null for a spare, who goes with their crew and has no post. */
  task: Named | null
  /** In a crew task: the task that they do in it, if they are needed for one. */
  role?: Named
  /** Given only where their post ends before the period does: read it with `untilOf`. */
  until?: Stamp
  /** They follow one another, and are held at the order's origin. */
  lessons: OrderLesson[]
  /** When they were released or dropped out, if that was after they had set out. */
  left?: Stamp
}

interface OrderSite extends Named {
  reportingPlace: string
  contact: string
  instructions: string
}

export interface OrderCrew extends Named {
  /** Empty if the crew has none. */
  vehicle: string
}

/** All that a dispatch order says to one travelling group. It refers to nothing that can change. */
export interface OrderContent {
  /** Absent under day timing. */
  timing?: 'clock'
  scenario: Named
  origin: Named
  /** The origin is a site of the scenario before, not a base. */
  redispatched: boolean
  site: OrderSite
  /** The response day, from 0. Under the clock it is always 0. */
  day: number
  timeZone: string
  hoursPerDay: number
  travelHours: number
  period: Span
  departure: Stamp
  arrival: Stamp
  /** The nights during which the group does not travel. Only day timing has them. */
  halts?: Span[]
  /** A member's id. */
  leader: string
  members: Member[]
  crew?: OrderCrew
  /** Some of its members have begun to train or to travel, so it keeps its number and its times for good. */
  underway?: true
  /** The people who were taken off it while it was under way, before they had set out themselves. */
  struck?: Member[]
  /** The number of the last issue that changed its people or its site's details while it was under way. */
  changedIn?: number
}

export interface Order extends OrderContent {
  /** Counts up through the incident, and is never used twice. */
  number: number
  /** The number of the issue that it first went out in. */
  issue: number
  /** The number of the issue that stored this version of it. Only an order that is under way has later versions. */
  revisedIn?: number
  /** The numbers of the orders that it takes the place of. */
  replaces: number[]
}

/** One person's line of an order. */
export interface Posting<Content extends OrderContent = Order> extends Assignment {
  order: Content
  member: Member
}

export function postingsOf<Content extends OrderContent>(orders: readonly Content[]): Posting<Content>[] {
  return orders.flatMap((order) =>
    order.members.map((member) => ({
      rescuer: member.id,
      scenario: order.scenario.id,
      origin: order.origin.id,
      site: order.site.id,
      task: member.task?.id ?? null,
      order,
      member
    }))
  )
}

/** Includes the people who have been taken off these orders. */
export function allPostingsOf(orders: readonly Order[]): Posting[] {
  return postingsOf(orders.map((order) => ({ ...order, members: [...(order.struck ?? []), ...order.members] })))
}

/** The members who have not been released or dropped out. */
export function presentIn({ members }: Pick<OrderContent, 'members'>): Member[] {
  return members.filter(({ left }) => !left)
}

export function goneFrom({ members, struck = [] }: OrderContent): Member[] {
  return [...struck, ...members.filter(({ left }) => left)]
}

/** When a person has to act first: at the start of their training, or else at the departure. */
export function startOf({ order, member }: Pick<Posting<OrderContent>, 'order' | 'member'>): Stamp {
  return member.lessons.at(0)?.start ?? order.departure
}

/** When a person's post ends. */
export function untilOf({ order, member: { until } }: Pick<Posting<OrderContent>, 'order' | 'member'>): Stamp {
  return until && byMoment(until, order.period.end) < 0 ? until : order.period.end
}

/** When the post ends for all who are on the order. Undefined if that differs between them. */
export function commonUntil(order: OrderContent): Stamp | undefined {
  const present = presentIn(order)
  const members = present.length ? present : order.members
  const [first = order.period.end, ...rest] = members.map((member) => untilOf({ order, member }))
  return rest.every((until) => until === first) ? first : undefined
}

/** A crew that goes for a crew task fills one post. */
export function postsIn({ members }: Pick<OrderContent, 'members'>): number {
  return members.some(({ role }) => role) ? 1 : members.filter(({ task }) => task).length
}

/** Someone who goes with their crew for a crew task, and is not needed for any of its roles. */
export function isExtraHand({ order, member }: Pick<Posting<OrderContent>, 'order' | 'member'>): boolean {
  return !member.role && order.members.some(({ role, task }) => role && task?.id === member.task?.id)
}

/** How someone comes to this order from their post before it. */
export function wayInto(order: OrderContent): 'fromHome' | 'stay' | 'goOn' {
  if (!order.redispatched) return 'fromHome'
  return staysPut(order) ? 'stay' : 'goOn'
}

/** Names an assignment across plans, since a rescuer holds at most one post in a scenario. */
export function postKey({ rescuer, scenario }: Pick<Assignment, 'rescuer' | 'scenario'>): string {
  return compoundKey(rescuer, scenario)
}

/** Names a travelling group across plans. */
export function groupKey({ timing, origin, site, day, departure, arrival, crew, underway }: OrderContent): string {
  const when = timing === 'clock' ? [departure, arrival] : [day]
  return compoundKey(origin.id, site.id, ...when, crew?.id ?? '', underway ? 'underway' : '')
}

export function leaderOf(order: OrderContent): Member {
  return order.members.find(({ id }) => id === order.leader) ?? order.members[0]
}

/** No name in an order is empty: the id stands in for a missing one. */
export function named(thing: Named): Named {
  return { id: thing.id, name: nameOf(thing) }
}

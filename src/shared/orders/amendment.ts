import type { Case } from '../model/case'
import type { Assignment } from '../model/plan'
import { sumOf } from '../records'
import { postingDifferences, type ChangeKind } from './differences'
import { groupKey, postingsOf, postKey, type Order, type OrderContent } from './order'
import { carryOver } from './underway'

/** Tells one person what has changed for them in one scenario. */
export interface Notice {
  rescuer: string
  scenario: string
  kind: ChangeKind
  /** The number of the order that they had. It is null for someone who is added. */
  before: number | null
  /** The number of the order that they have now. It is null for someone who is stood down. */
  after: number | null
}

export interface Amendment {
  /** The orders in force from now on: those that are kept, and the new ones. */
  orders: Order[]
  /** The orders that were in force until now. One that no new order replaces is cancelled. */
  withdrawn: Order[]
  notices: Notice[]
}

/** The halts follow from an order's times, and older orders were stored without them. */
const NOT_COMPARED: ReadonlySet<string> = new Set<keyof Order>(['number', 'issue', 'revisedIn', 'replaces', 'halts'])

function wordingOf(order: OrderContent): string {
  const fields = Object.entries(order).filter(([field, value]) => value !== undefined && !NOT_COMPARED.has(field))
  return JSON.stringify(fields.sort(([a], [b]) => (a < b ? -1 : 1)))
}

/**
 * Works out what issuing the drafts changes. An order that is under way keeps its number, and so does one that a draft
 * repeats word for word. Any other draft is numbered from `firstNumber` on, and replaces its group's order and the
 * orders that its members come from. Someone whose post was `calledOff` stays on no order. A first issue has no notices.
 */
export function amend(
  inForce: readonly Order[],
  drafts: readonly OrderContent[],
  issue: number,
  firstNumber: number,
  calledOff: readonly Assignment[] = []
): Amendment {
  const lapsed = new Set(calledOff.map(postKey))
  const { standing, rest } = carryOver(inForce, drafts, lapsed)
  const underway = new Map(standing.map((order) => [order.number, order]))
  const continued = inForce.flatMap((old) => {
    const order = underway.get(old.number)
    if (!order) return []
    const changed = wordingOf(order) !== wordingOf({ ...old, underway: true })
    if (!changed && old.underway) return [old]
    return [{ ...order, revisedIn: issue, ...(changed && { changedIn: issue }) }]
  })

  const replaceable = inForce.filter(({ number }) => !underway.has(number))
  const byGroup = new Map(replaceable.map((order) => [groupKey(order), order]))
  const byPost = new Map(postingsOf(replaceable).map((posting) => [postKey(posting), posting.order]))
  let number = firstNumber
  const planned = rest.map((draft): Order => {
    const old = byGroup.get(groupKey(draft))
    const holds = old && !postingsOf([old]).some((posting) => lapsed.has(postKey(posting)))
    if (holds && wordingOf(old) === wordingOf(draft)) return old
    const sources = [old, ...postingsOf([draft]).map((posting) => byPost.get(postKey(posting)))]
    const replaces = [...new Set(sources.flatMap((source) => source?.number ?? []))].sort((a, b) => a - b)
    return { ...draft, number: number++, issue, replaces }
  })

  const orders = [...continued, ...planned]
  const [before, after] = [new Set(inForce), new Set(orders)]
  const outgoing = inForce.filter((order) => !after.has(order))
  const incoming = orders.filter((order) => !before.has(order))
  const differences = issue === 1 ? [] : postingDifferences(postingsOf(outgoing), postingsOf(incoming), calledOff)
  return {
    orders: orders.sort((a, b) => a.number - b.number),
    withdrawn: outgoing.filter(({ number }) => !underway.has(number)),
    notices: differences.map(({ before, after, ...change }) => ({
      ...change,
      before: before?.order.number ?? null,
      after: after?.order.number ?? null
    }))
  }
}

/** The orders of the scenarios that a plan's case has folded away, which its issue leaves as they are; and the others. */
export function splitByFolding(orders: readonly Order[], { earlier }: Pick<Case, 'earlier'>): [Order[], Order[]] {
  const [scenarios, sites] = [new Set(earlier?.scenarios), new Set(earlier?.sites)]
  // A post whose scenario was removed is counted in another one, and so is found by its site.
  const isFolded = ({ scenario, site }: Order): boolean => scenarios.has(scenario.id) || sites.has(site.id)
  return [orders.filter(isFolded), orders.filter((order) => !isFolded(order))]
}

/** The withdrawn orders that nothing replaces. */
export function cancelledBy({ orders, withdrawn }: Amendment): Order[] {
  const replaced = new Set(orders.flatMap((order) => order.replaces))
  return withdrawn.filter(({ number }) => !replaced.has(number))
}

export function nextOrderNumber(issues: readonly { newOrders: number }[]): number {
  return sumOf(issues, (issue) => issue.newOrders) + 1
}

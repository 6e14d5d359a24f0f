import { sumOf } from '../records'
import { postingDifferences, type ChangeKind } from './differences'
import { groupKey, postingsOf, postKey, type Order, type OrderContent } from './order'

/** Tells one person what has changed for them in one scenario. */
export interface Notice {
  rescuer: string
  scenario: string
  kind: ChangeKind
  /** The number of the order that no longer holds for them; null for someone added. */
  before: number | null
  /** The number of the order that holds now; null for someone stood down. */
  after: number | null
}

export interface Amendment {
  /** In force from now on: those that are kept, and the new ones. */
  orders: Order[]
  /** In force until now. One that no new order replaces is cancelled. */
  withdrawn: Order[]
  notices: Notice[]
}

const NUMBERING: ReadonlySet<string> = new Set<keyof Order>(['number', 'issue', 'replaces'])

function wordingOf(order: OrderContent): string {
  return JSON.stringify(Object.entries(order).filter(([field]) => !NUMBERING.has(field)))
}

/**
 * Numbers the drafts from `firstNumber` on. One that says the same as an order in force stays that order. Any
 * other replaces its group's order, and the orders that its members come from. A first issue has no notices.
 */
export function amend(
  inForce: readonly Order[],
  drafts: readonly OrderContent[],
  issue: number,
  firstNumber: number
): Amendment {
  const byGroup = new Map(inForce.map((order) => [groupKey(order), order]))
  const byPost = new Map(postingsOf(inForce).map((posting) => [postKey(posting), posting.order]))
  let number = firstNumber
  const orders = drafts.map((draft): Order => {
    const old = byGroup.get(groupKey(draft))
    if (old && wordingOf(old) === wordingOf(draft)) return old
    const sources = [old, ...postingsOf([draft]).map((posting) => byPost.get(postKey(posting)))]
    const replaces = [...new Set(sources.flatMap((source) => source?.number ?? []))].sort((a, b) => a - b)
    return { ...draft, number: number++, issue, replaces }
  })
  const kept = new Set(orders)
  const withdrawn = inForce.filter((order) => !kept.has(order))
  const fresh = orders.filter((order) => order.issue === issue)
  const differences = issue === 1 ? [] : postingDifferences(postingsOf(withdrawn), postingsOf(fresh))
  return {
    orders: orders.sort((a, b) => a.number - b.number),
    withdrawn,
    notices: differences.map(({ before, after, ...change }) => ({
      ...change,
      before: before?.order.number ?? null,
      after: after?.order.number ?? null
    }))
  }
}

/** The withdrawn orders that nothing replaces. */
export function cancelledBy({ orders, withdrawn }: Amendment): Order[] {
  const replaced = new Set(orders.flatMap((order) => order.replaces))
  return withdrawn.filter(({ number }) => !replaced.has(number))
}

export function nextOrderNumber(issues: readonly { newOrders: number }[]): number {
  return sumOf(issues, (issue) => issue.newOrders) + 1
}

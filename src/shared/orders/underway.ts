import { compoundKey } from '../records'
import { sameTimes } from './differences'
import { postingsOf, postKey, presentIn, type Member, type Order, type OrderContent, type Posting } from './order'

type Drafted = Posting<OrderContent>

/** A fact has actual times, and a spare may have taken over a post, so only the person and the site identify it. */
const visitKey = ({ rescuer, site }: Drafted): string => compoundKey(rescuer, site)

/** The member as their order has them from now on, or undefined if they are taken off it. */
function carriedOver(issued: Posting, drafted: Drafted | undefined, lapsed: ReadonlySet<string>): Member | undefined {
  if (!drafted) return undefined
  const { task, left, role, until } = drafted.member
  if (drafted.order.underway) {
    // Someone who served until the time on their order has changed nothing in it.
    if (left && left === issued.member.until) return issued.member
    // The roles are shared out afresh among those who are left. An end that was printed stays.
    const duty = left ? {} : { role, until: issued.member.until ?? until }
    return { ...issued.member, task, left, ...duty }
  }
  const unchanged = drafted.origin === issued.origin && drafted.task === issued.task && sameTimes(issued, drafted)
  return unchanged && !lapsed.has(postKey(issued)) ? issued.member : undefined
}

/** If the leader is no longer there, `deputy` leads, or else the first member who is. */
function withMembers<Content extends OrderContent>(order: Content, members: Member[], deputy?: string): Content {
  const present = presentIn({ members })
  const candidates = (present.length ? present : members).map(({ id }) => id)
  const leader = [order.leader, deputy].find((id) => id !== undefined && candidates.includes(id)) ?? candidates[0]
  return { ...order, members, leader }
}

interface CarriedOrders {
  /** The orders in force that people have begun to carry out, brought up to date. */
  standing: Order[]
  /** The drafts without the people who are on those orders. */
  rest: OrderContent[]
}

/**
 * An order that someone has begun keeps its number, its times and its people, and takes in no newcomer. It records
 * who has left, and follows changes to its site. A member who has not begun stays on it if their post is the same,
 * and is not among the keys of `lapsed`.
 */
export function carryOver(
  inForce: readonly Order[],
  drafts: readonly OrderContent[],
  lapsed: ReadonlySet<string>
): CarriedOrders {
  if (!drafts.some(({ underway }) => underway)) return { standing: [], rest: [...drafts] }
  const drafted = new Map(postingsOf(drafts).map((posting) => [visitKey(posting), posting]))
  const standing = inForce.flatMap((order): Order[] => {
    const postings = postingsOf([order])
    const successors = postings.map((posting) => drafted.get(visitKey(posting)))
    const facts = successors.filter((posting) => posting?.order.underway)
    const fact = facts.find((posting) => !posting?.member.left) ?? facts.at(0)
    if (!fact) return []
    const members = postings.map((posting, at) => carriedOver(posting, successors[at], lapsed))
    const struck = [...(order.struck ?? []), ...order.members.filter((_, at) => !members[at])]
    const { site, scenario } = fact.order
    // A fact whose scenario was removed is counted in another one, which is not the period that was served.
    const { period } = scenario.id === order.scenario.id ? fact.order : order
    const updated: Order = { ...order, site, period, underway: true, ...(struck.length > 0 && { struck }) }
    const staying = members.flatMap((member) => member ?? [])
    return [withMembers(updated, staying, fact.order.leader)]
  })
  const placed = new Set(postingsOf(standing).map(visitKey))
  const rest = drafts.flatMap((draft) => {
    const members = postingsOf([draft]).flatMap((posting) => (placed.has(visitKey(posting)) ? [] : [posting.member]))
    if (members.length === draft.members.length) return [draft]
    return members.length ? [withMembers(draft, members)] : []
  })
  return { standing, rest }
}

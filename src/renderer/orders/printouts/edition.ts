import type { IssueHeading, OrderSet } from '@shared/api/orders'
import { postingsOf, type Member, type Order, type OrderContent, type Posting } from '@shared/orders/order'
import { byMoment, offsetOf, type Stamp } from '@shared/orders/stamp'
import { byId, groupBy } from '@shared/records'
import { t } from '../../i18n'
import { signedBy, strong } from '../../printing/blocks'
import { isolated, type Block, type Field, type HeaderAndFooter } from '../../printing/printout'
import { fullTime, issueName, shortTime, timeOf, zoneNote } from './wording'

/** The orders of an issue, or those that issuing a plan would make. */
export interface Edition extends OrderSet {
  draft: boolean
}

/** The part of an edition that one base or site needs. Without one, all of it. */
export type Scope = { kind: 'base' | 'site'; id: string; name: string } | undefined

/** A place needs the orders of the groups that leave it or come to it. */
export function touches(order: OrderContent, scope: Scope): boolean {
  return !scope || order.origin.id === scope.id || order.site.id === scope.id
}

/** A base looks after its own people wherever they are. */
export function concerns(order: OrderContent, member: Member, scope: Scope): boolean {
  return scope?.kind === 'base' ? member.base.id === scope.id : touches(order, scope)
}

export function headingOf({ headings }: Edition, issue = headings.length): IssueHeading {
  return headings[issue - 1]
}

/**
 * Whether a time was already over when the edition was issued. Printouts say in words what has passed, so that nobody
 * takes it for a time to act on. This is always false under day timing, which knows nothing of the present.
 */
export function hasPassed(edition: Edition, time: Stamp): boolean {
  const { now } = edition.overview
  return !!now && byMoment(time, now) < 0 && byMoment(time, headingOf(edition).issuedAt) < 0
}

export function arrivalText(edition: Edition, arrival: Stamp, from: Stamp): string {
  return hasPassed(edition, arrival) ? t('printouts.passed.arrival') : shortTime(arrival, from)
}

/** Without the orders of a long incident's old shifts, which stay in force though the plan leaves them out. */
export function recentOrders({ orders, overview }: Edition): Order[] {
  const [scenarios, sites] = [byId(overview.scenarios), byId(overview.sites)]
  return orders.filter(({ scenario, site }) => scenarios.has(scenario.id) || sites.has(site.id))
}

/** The orders that someone still has to carry out: their period is not over, and not everyone has left. */
export function currentOrders(edition: Edition): Order[] {
  return recentOrders(edition).filter(
    ({ period, members }) => !hasPassed(edition, period.end) && members.some(({ left }) => !left)
  )
}

export function currentPostings(edition: Edition): Posting[] {
  return postingsOf(currentOrders(edition)).filter(({ member }) => !member.left)
}

/** Compares posts, or anything else that belongs to a scenario, by the order of the scenarios. */
export function byScenario({ overview }: Edition): (a: { scenario: string }, b: { scenario: string }) => number {
  const positions = new Map(overview.scenarios.map(({ id }, at) => [id, at]))
  return (a, b) => (positions.get(a.scenario) ?? -1) - (positions.get(b.scenario) ?? -1)
}

/** Each person's posts, in the order in which they serve them. By default, only the current and later ones count. */
export function toursOf(edition: Edition, postings = currentPostings(edition)): Posting[][] {
  return [...groupBy(postings.sort(byScenario(edition)), ({ rescuer }) => rescuer).values()]
}

/** Day timing counts from the scenario's start, so a replacement's departure may have passed when it is issued. */
export function lateNote(edition: Edition, orders: readonly Order[]): Block[] {
  if (edition.overview.now) return []
  const late = orders.some(({ departure, issue }) => byMoment(departure, headingOf(edition, issue).issuedAt) < 0)
  return late ? [{ kind: 'text', text: strong(t('printouts.departurePassed')) }] : []
}

export function isDraft(edition: Edition, issue = edition.headings.length): boolean {
  return edition.draft && issue === edition.headings.length
}

/** A draft's numbers start with D, so that nobody quotes one as an order. */
export function numberer(edition: Edition): (number: number) => string {
  const drafted = edition.orders.filter(({ issue }) => isDraft(edition, issue))
  const numbers = new Set(drafted.map(({ number }) => number))
  return (number) => (numbers.has(number) ? `D${number}` : String(number))
}

export function issueLine(edition: Edition, issue?: number): string {
  const { number, issuedAt } = headingOf(edition, issue)
  return isDraft(edition, issue)
    ? t('printouts.draftLine')
    : t('printouts.issuedLine', { issue: issueName(number), time: fullTime(issuedAt) })
}

/** `from` is the first time in the document, whose offset the footer states. */
export function headerAndFooter(
  edition: Edition,
  from: Stamp,
  issue?: number
): Pick<HeaderAndFooter, 'footer' | 'draft'> {
  const zone = zoneNote(headingOf(edition, issue).timeZone, from)
  return { footer: `${issueLine(edition, issue)} · ${zone}`, draft: isDraft(edition, issue) }
}

export function subtitle(edition: Edition, ...names: string[]): string {
  return [...names, headingOf(edition).incidentName].filter(Boolean).map(isolated).join(' · ')
}

export function signatures(heading: IssueHeading, ...others: { role: string; name: string }[]): Block {
  return signedBy(
    { role: t('printouts.preparedBy'), name: heading.preparedBy },
    { role: t('printouts.approvedBy'), name: heading.approvedBy },
    ...others
  )
}

/** The first row of a form. A period that has begun shows only its end, so that nobody takes its start for a time to keep. */
export function incidentAndPeriod(edition: Edition, { scenario, period }: OrderContent, issue?: number): Field[] {
  const to = offsetOf(period.end) === offsetOf(period.start) ? timeOf(period.end, 'full') : fullTime(period.end)
  const from = timeOf(period.start, 'full')
  const span = t(hasPassed(edition, period.start) ? 'printouts.runsUntil' : 'printouts.fromTo', { from, to })
  return [
    { label: t('printouts.incident'), value: strong(headingOf(edition, issue).incidentName) },
    { label: t('printouts.period'), value: [strong(scenario.name), span] }
  ]
}

export function haltLines(edition: Edition, { halts = [] }: OrderContent, from: Stamp): string[] {
  return halts
    .filter(({ start }) => !hasPassed(edition, start))
    .map(({ start, end }) => t('printouts.halt', { from: shortTime(start, from), to: shortTime(end, from) }))
}

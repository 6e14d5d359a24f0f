import { staysPut } from '@shared/model/groups'
import { cancelledBy, type Notice } from '@shared/orders/amendment'
import { endChanges, peopleAffected } from '@shared/orders/differences'
import { allPostingsOf, goneFrom, leaderOf, presentIn, type Order, type Posting } from '@shared/orders/order'
import type { Stamp } from '@shared/orders/stamp'
import { compoundKey, groupBy } from '@shared/records'
import { t } from '../../i18n'
import { small, strong } from '../../printing/blocks'
import { isolated, type Block, type Cell, type Line, type PrintDocument } from '../../printing/printout'
import { orderWriter } from './dispatch-order'
import {
  byScenario,
  concerns,
  currentOrders,
  hasPassed,
  headingOf,
  headerAndFooter,
  numberer,
  signatures,
  subtitle,
  touches,
  type Edition,
  type Scope
} from './edition'
import { postBlocks, slipDocuments, type SlipHolder } from './slips'
import { issueName, namesOf, personLines, route, shortTime, taskName, untilText } from './wording'

/** A notice with the lines of the orders that it names. */
export interface Change extends Pick<Notice, 'kind' | 'rescuer' | 'scenario'> {
  /** Absent for someone who is added, and for someone who stays on their order. */
  before?: Posting
  after?: Posting
  /** The newer of the two. */
  post: Posting
}

/** The changes for the people who are in the scope before the amendment or after it. */
export function changesOf(edition: Edition, scope: Scope): Change[] {
  if (edition.notices.length === 0) return []
  const postings = allPostingsOf([...edition.withdrawn, ...edition.orders])
  const lines = new Map(postings.map((post) => [compoundKey(post.order.number, post.rescuer), post]))
  return edition.notices.flatMap((notice) => {
    const lineOf = (number: number | null): Posting | undefined => lines.get(compoundKey(number ?? '', notice.rescuer))
    const before = notice.before === notice.after ? undefined : lineOf(notice.before)
    const after = lineOf(notice.after)
    const post = after ?? before
    const wanted = [before, after].some((held) => held && concerns(held.order, held.member, scope))
    return post && wanted ? [{ ...notice, before, after, post }] : []
  })
}

/** Empty once the departure has passed, since an amendment must name no time that is over. */
function departureOf(edition: Edition, { departure }: Order, from: Stamp): string {
  return hasPassed(edition, departure) ? '' : shortTime(departure, from)
}

const placeOf = ({ site }: Order): string => site.reportingPlace || site.name

function noticeBlocks(
  edition: Edition,
  { kind, before, after, post }: Change,
  numberOf: (n: number) => string,
  from: Stamp
): Block[] {
  const lines: Line[] = [strong(`${isolated(post.order.scenario.name)} · ${t(`printouts.notice.${kind}`)}`)]
  const number = numberOf((before ?? post).order.number)
  if (before) {
    const time = departureOf(edition, before.order, from)
    const details = [isolated(taskName(before)), route(before.order)]
    if (time) details.push(t(staysPut(before.order) ? 'printouts.notice.from' : 'printouts.notice.leaving', { time }))
    if (endChanges({ before, after })) details.push(untilText(before, from))
    lines.push(t(after ? 'printouts.notice.replaces' : 'printouts.notice.cancels', { number, details }))
  } else if (kind === 'added') {
    const { replaces } = post.order
    const joins = { number, count: replaces.length, numbers: replaces.map(String) }
    lines.push(replaces.length ? t('printouts.notice.joins', joins) : t('printouts.notice.isNew'))
  } else lines.push(t('printouts.notice.stands', { number }))
  if (kind === 'stoodDown' && post.order.redispatched) {
    const places = { site: isolated(post.order.origin.name), base: isolated(post.member.base.name) }
    lines.push(strong(t('printouts.notice.goHome', places)))
  }
  if (kind === 'redirected')
    lines.push(strong(t('printouts.notice.reportAt', { place: isolated(placeOf(post.order)) })))
  return [{ kind: 'text', text: lines }, ...(after ? postBlocks(edition, [after], numberOf, from) : [])]
}

/** One slip for each affected person, with all of their changes. */
export function amendmentNotices(edition: Edition, scope: Scope): (() => PrintDocument)[] {
  const numberOf = numberer(edition)
  const wanted = new Set(changesOf(edition, scope).map(({ rescuer }) => rescuer))
  const changes = changesOf(edition, undefined).filter(({ rescuer }) => wanted.has(rescuer))
  const holders = [...groupBy(changes.sort(byScenario(edition)), ({ rescuer }) => rescuer).values()].map(
    (own): SlipHolder => {
      const { member, order } = own[0].post
      const from = order.period.start
      return {
        person: member,
        from,
        blocks: () => own.flatMap((change) => noticeBlocks(edition, change, numberOf, from))
      }
    }
  )
  return slipDocuments(edition, t('printouts.notices'), holders)
}

function table(caption: string, widths: Record<string, number>, rows: Cell[][]): Block[] {
  const columns = Object.entries(widths).map(([title, width]) => ({ title, width }))
  return rows.length ? [{ kind: 'table', caption, columns, rows }] : []
}

interface Changed {
  fresh: Order[]
  cancelled: Order[]
  /** The orders under way whose people or site details have changed. */
  updated: Order[]
  changes: Change[]
}

function summary(edition: Edition, { fresh, cancelled, updated, changes }: Changed): PrintDocument {
  const numberOf = numberer(edition)
  const heading = headingOf(edition)
  const from = ([...fresh, ...cancelled, ...updated].at(0) ?? changes[0].post.order).period.start
  const orderCells = (order: Order): Cell[] => [
    strong(numberOf(order.number)),
    [route(order), ...(order.crew ? [small(order.crew.name)] : [])],
    departureOf(edition, order, from) || '–'
  ]
  const orderWidths = { [t('printouts.order')]: 1, [t('printouts.group')]: 5, [t('printouts.departure')]: 2 }
  const postCell = (post: Posting | undefined, withEnd = false): Line | Line[] =>
    post
      ? [
          `${t('printouts.orderNumber', { number: numberOf(post.order.number) })} · ${isolated(taskName(post))}`,
          small([route(post.order), departureOf(edition, post.order, from)].filter(Boolean).join(' · ')),
          ...(withEnd ? [strong(untilText(post, from))] : [])
        ]
      : '–'
  const counts = { fresh: fresh.length, cancelled: cancelled.length, people: peopleAffected(changes) }
  return {
    ...headerAndFooter(edition, from),
    title: t('printouts.amendmentSummary'),
    subtitle: subtitle(edition),
    reference: issueName(heading.number),
    blocks: [
      { kind: 'text', text: [strong(t('printouts.amendmentCounts', counts)), t('printouts.othersStand')] },
      ...table(
        t('printouts.newOrders'),
        { ...orderWidths, [t('printouts.replacesTitle')]: 2 },
        fresh.map((order) => [...orderCells(order), order.replaces.join(t('common.listSeparator')) || '–'])
      ),
      ...table(t('printouts.cancelledOrders'), orderWidths, cancelled.map(orderCells)),
      ...table(
        t('printouts.updatedOrders'),
        {
          [t('printouts.order')]: 1,
          [t('printouts.group')]: 3.5,
          [t('printouts.gone')]: 3.5,
          [t('printouts.leader')]: 2
        },
        updated.map((order) => [
          ...orderCells(order).slice(0, 2),
          goneFrom(order).length ? namesOf(goneFrom(order)) : '–',
          presentIn(order).length ? leaderOf(order).name : '–'
        ])
      ),
      ...table(
        t('printouts.peopleToTell'),
        {
          [t('printouts.nameAndId')]: 19,
          [t('printouts.changeTitle')]: 13,
          [t('printouts.before')]: 30,
          [t('printouts.now')]: 30,
          [t('printouts.told')]: 8
        },
        changes.map(({ kind, before, after, post }) => [
          [...personLines(post.member), small(post.member.phone)],
          t(`printouts.change.${kind}`),
          postCell(before, endChanges({ before, after })),
          kind === 'redirected'
            ? [...[postCell(after)].flat(), strong(placeOf(post.order))]
            : postCell(after, endChanges({ before, after })),
          '□'
        ])
      ),
      signatures(heading)
    ]
  }
}

/** A summary of the changes to sign, followed by the new orders and the changed ones. */
export function amendment(edition: Edition, scope: Scope): (() => PrintDocument)[] {
  const issue = edition.headings.length
  if (issue === 1) return []
  const write = orderWriter(edition)
  const orders = currentOrders(edition).filter((order) => touches(order, scope))
  const fresh = orders.filter((order) => order.issue === issue)
  const updated = edition.orders.filter(
    (order) => order.changedIn === issue && !hasPassed(edition, order.period.end) && touches(order, scope)
  )
  const cancelled = cancelledBy(edition).filter((order) => touches(order, scope))
  const changes = changesOf(edition, scope)
  if (fresh.length + cancelled.length + updated.length + changes.length === 0) return []
  return [
    () => summary(edition, { fresh, cancelled, updated, changes }),
    ...[...fresh, ...updated.filter((order) => presentIn(order).length)].map((order) => () => write(order))
  ]
}

import { postingsOf, type Order } from '@shared/orders/order'
import { byMoment } from '@shared/orders/stamp'
import { groupBy } from '@shared/records'
import { t } from '../../i18n'
import { fields, signedBy, small, strong } from '../../printing/blocks'
import type { PrintDocument } from '../../printing/printout'
import {
  arrivalText,
  currentOrders,
  headerAndFooter,
  headingOf,
  incidentAndPeriod,
  numberer,
  subtitle,
  type Edition,
  type Scope
} from './edition'
import { contactLines, crewLine, personLines, taskName, untilText } from './wording'

/** These are for people who come unannounced. */
const BLANK_ROWS = 3

function checkInSheet(edition: Edition, orders: Order[], numberOf: (number: number) => string): PrintDocument {
  orders.sort((a, b) => byMoment(a.arrival, b.arrival) || a.number - b.number)
  const [{ site, scenario, period }] = orders
  const heading = headingOf(edition)
  const columns = [
    { title: t('printouts.order'), width: 7 },
    { title: t('printouts.nameAndId'), width: 18 },
    { title: t('printouts.homeBaseAndPhone'), width: 16 },
    { title: t('common.task'), width: 14 },
    { title: t('printouts.expectedFrom'), width: 18 },
    { title: t('printouts.checkedInAt'), width: 14 },
    { title: t('printing.signature'), width: 13 }
  ]
  const posts = postingsOf(orders).filter(({ member }) => !member.left)
  const rows = posts.map(({ order, member }) => [
    [numberOf(order.number), ...(member.id === order.leader ? [small(t('printouts.leads'))] : [])],
    [...personLines(member), ...(order.crew ? [small(crewLine(order.crew))] : [])],
    [member.base.name, small(member.phone)],
    [taskName({ order, member }), ...(member.until ? [small(untilText({ order, member }, period.start))] : [])],
    [arrivalText(edition, order.arrival, period.start), small(order.origin.name)],
    '',
    ''
  ])
  const expected = [t('common.people', { count: rows.length }), t('printouts.groups', { count: orders.length })]
  return {
    ...headerAndFooter(edition, period.start),
    title: t('printouts.checkInSheet'),
    subtitle: subtitle(edition, site.name, scenario.name),
    blocks: [
      fields(incidentAndPeriod(edition, orders[0]), [
        {
          label: t('printouts.checkInPlace'),
          value: [strong(site.name), site.reportingPlace, ...contactLines(site)]
        },
        { label: t('printouts.expected'), value: strong(expected.join(' · ')) }
      ]),
      {
        kind: 'table',
        look: 'form',
        columns,
        rows: [...rows, ...Array.from({ length: BLANK_ROWS }, () => columns.map(() => ''))]
      },
      signedBy(
        { role: t('printouts.preparedBy'), name: heading.preparedBy },
        { role: t('printouts.recorder'), name: '' }
      )
    ]
  }
}

/** A sheet always lists everyone whom its site expects. A base gets those of the sites that it sends to. */
export function checkInSheets(edition: Edition, scope: Scope): (() => PrintDocument)[] {
  const numberOf = numberer(edition)
  const bySite = groupBy(currentOrders(edition), ({ site }) => site.id)
  const wanted = (order: Order): boolean =>
    !scope || scope.id === (scope.kind === 'base' ? order.origin : order.site).id
  return edition.overview.sites
    .map(({ id }) => bySite.get(id) ?? [])
    .filter((orders) => orders.some(wanted))
    .map((orders) => () => checkInSheet(edition, orders, numberOf))
}

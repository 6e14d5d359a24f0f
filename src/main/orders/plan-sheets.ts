import { commonUntil, postingsOf, presentIn, untilOf, type Member, type OrderContent } from '@shared/orders/order'
import type { Overview } from '@shared/orders/overview'
import { offsetOf, readingOf, type Stamp } from '@shared/orders/stamp'
import { byId, sumOf } from '@shared/records'
import type { Translate } from '@shared/text/translate'
import type { WrittenCell, WrittenSheet } from '../sheets/write'

/** An order has a number only if it has been issued. */
type ExportedOrder = OrderContent & { number?: number }

interface OrderRow {
  order: ExportedOrder
  member?: Member
}

type Columns<Row> = [title: string, valueOf: (row: Row) => WrittenCell][]

function sheet<Row>(name: string, columns: Columns<Row>, rows: readonly Row[]): WrittenSheet {
  return {
    name,
    rows: [columns.map(([title]) => title), ...rows.map((row) => columns.map(([, valueOf]) => valueOf(row)))]
  }
}

const hundredths = (value: number): number => Math.round(value * 100) / 100

function journeyColumns(t: Translate): Columns<OrderRow> {
  const time = (title: string, stampOf: (order: OrderContent) => Stamp): Columns<ExportedOrder> => [
    [title, (order) => readingOf(stampOf(order))],
    [t('orders.export.offsetOf', { time: title }), (order) => offsetOf(stampOf(order))]
  ]
  const columns: Columns<ExportedOrder> = [
    [t('common.scenario'), ({ scenario }) => scenario.name],
    [t('common.from'), ({ origin }) => origin.name],
    [t('common.site'), ({ site }) => site.name],
    [t('printouts.reportingPlace'), ({ site }) => site.reportingPlace],
    ...time(t('orders.departure'), ({ departure }) => departure),
    ...time(t('orders.arrival'), ({ arrival }) => arrival),
    [t('orders.export.timeZone'), ({ timeZone }) => timeZone]
  ]
  return columns.map(([title, valueOf]) => [title, ({ order }) => valueOf(order)])
}

/** These come last, so that the columns before them are the same under both timings. */
function clockColumns(t: Translate, orders: readonly ExportedOrder[]): Columns<OrderRow> {
  if (!orders.some(({ timing }) => timing === 'clock')) return []
  const status = ({ order, member }: OrderRow): string =>
    t(member?.left ? 'orders.export.left' : order.underway ? 'orders.status.underway' : 'orders.export.planned')
  const title = t('orders.until')
  const until = (row: OrderRow, part: (stamp: Stamp) => string, otherwise: string): string => {
    const { order, member } = row
    const stamp = member ? untilOf({ order, member }) : commonUntil(order)
    if (order.timing !== 'clock') return ''
    return stamp ? part(stamp) : otherwise
  }
  return [
    [t('orders.status.title'), status],
    [t('crews.crew'), ({ order }) => order.crew?.name ?? ''],
    [t('orders.export.vehicle'), ({ order }) => order.crew?.vehicle ?? ''],
    [title, (row) => until(row, readingOf, t('orders.untilVaries'))],
    [t('orders.export.offsetOf', { time: title }), (row) => until(row, offsetOf, '')]
  ]
}

export function assignmentsSheet(t: Translate, orders: readonly ExportedOrder[]): WrittenSheet {
  const posts = postingsOf(orders)
  const draft = t('orders.draft')
  const role: Columns<OrderRow>[number] = [t('orders.role'), ({ member }) => member?.role?.name ?? '']
  return sheet<(typeof posts)[number]>(
    t('orders.export.assignments'),
    [
      [t('printouts.order'), ({ order }) => order.number ?? draft],
      [t('common.id'), ({ member }) => member.id],
      [t('common.name'), ({ member }) => member.name],
      [t('common.phone'), ({ member }) => member.phone],
      [t('common.base'), ({ member }) => member.base.name],
      [t('common.task'), ({ member }) => member.task?.name ?? t('common.spare')],
      [t('orders.export.leaderId'), ({ order }) => order.leader],
      ...journeyColumns(t),
      [t('orders.export.trainingHours'), ({ member }) => hundredths(sumOf(member.lessons, ({ hours }) => hours))],
      [t('printouts.trainingToDo'), ({ member }) => member.lessons.map(({ skill }) => skill.name).join('; ')],
      ...clockColumns(t, orders),
      ...(posts.some(({ member }) => member.role) ? [role] : [])
    ],
    posts
  )
}

export function groupsSheet(t: Translate, orders: readonly ExportedOrder[]): WrittenSheet {
  return sheet<OrderRow>(
    t('orders.export.groups'),
    [
      [t('printouts.order'), ({ order }) => order.number ?? t('orders.draft')],
      [t('common.headCount'), ({ order }) => presentIn(order).length],
      [t('orders.export.leaderId'), ({ order }) => order.leader],
      ...journeyColumns(t),
      ...clockColumns(t, orders)
    ],
    orders.map((order) => ({ order }))
  )
}

export function sitesSheet(t: Translate, overview: Overview): WrittenSheet {
  const scenarios = byId(overview.scenarios)
  return sheet(
    t('orders.export.sites'),
    [
      [t('common.scenario'), ({ scenario }) => scenarios.get(scenario)?.name ?? scenario],
      [t('common.id'), ({ id }) => id],
      [t('common.site'), ({ name }) => name],
      [t('printouts.brief.posts'), ({ posts }) => posts],
      [t('printouts.brief.filledTitle'), ({ filled }) => filled],
      [t('printouts.brief.vacant'), ({ posts, filled }) => posts - filled]
    ],
    overview.sites
  )
}

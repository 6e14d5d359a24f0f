import { staysPut } from '@shared/model/groups'
import { HOUR } from '@shared/model/time'
import { orderCode } from '@shared/orders/codes'
import {
  commonUntil,
  goneFrom,
  leaderOf,
  postingsOf,
  postKey,
  presentIn,
  startOf,
  untilOf,
  wayInto,
  type Member,
  type Order,
  type Posting
} from '@shared/orders/order'
import { byMoment, type Stamp } from '@shared/orders/stamp'
import { t } from '../../i18n'
import { fields, large, paragraph, small, strong } from '../../printing/blocks'
import { isolated, type Block, type Cell, type Field, type Line, type PrintDocument } from '../../printing/printout'
import {
  haltLines,
  hasPassed,
  headerAndFooter,
  headingOf,
  incidentAndPeriod,
  isDraft,
  lateNote,
  numberer,
  signatures,
  toursOf,
  type Edition
} from './edition'
import {
  contactLines,
  duration,
  issueName,
  namesOf,
  personLines,
  route,
  shortSpan,
  shortTime,
  taskName,
  timeOf,
  zoneOf
} from './wording'

function keyTime(edition: Edition, order: Order, which: 'departure' | 'arrival'): Line[] {
  if (hasPassed(edition, order[which])) return [large(t(`printouts.passed.${which}`))]
  return [large(timeOf(order[which], 'full')), small(zoneOf(order.timeZone, order[which]))]
}

/** Where people leave at different times it names none, so that nobody takes another's for their own. */
function untilField(order: Order): Field {
  const until = commonUntil(order)
  const label = t('printouts.onSiteUntil')
  if (!until) return { label, value: strong(t('printouts.untilByPerson')) }
  const early = until === order.period.end ? [] : [strong(t('printouts.endsEarly'))]
  return { label, value: [large(timeOf(until, 'full')), small(zoneOf(order.timeZone, until)), ...early] }
}

function groupField(order: Order, number: string): Field {
  const { crew } = order
  const present = presentIn(order)
  const spares = present.filter(({ task }) => !task).length
  const size = [
    t('common.people', { count: present.length }),
    ...(spares ? [t('printouts.ofWhomSpares', { count: spares })] : [])
  ].join(t('common.listSeparator'))
  if (!crew) return { label: t('printouts.group'), value: [strong(t('printouts.groupNumber', { number })), size] }
  const vehicle = crew.vehicle ? [strong(t('printouts.vehicle', { vehicle: isolated(crew.vehicle) }))] : []
  return { label: t('crews.crew'), value: [large(crew.name), ...vehicle, size] }
}

function travelLines(edition: Edition, order: Order): Line[] {
  if (staysPut(order)) return [t('printouts.noTravel')]
  // The printed times are rounded, and the length of the journey must agree with them.
  if (order.timing === 'clock')
    return [t('printouts.onTheWay', { time: duration(byMoment(order.arrival, order.departure) / HOUR) })]
  const time = duration(order.travelHours)
  const halts = haltLines(edition, order, order.period.start).map(strong)
  return [t('printouts.travelTime', { time, day: duration(order.hoursPerDay) }), ...halts]
}

function formRows(edition: Edition, order: Order, number: string): Field[][] {
  const { site, origin } = order
  const leader = leaderOf(order)
  return [
    incidentAndPeriod(edition, order, order.issue),
    [
      groupField(order, number),
      {
        label: t(order.crew ? 'printouts.crewLeaderAndContact' : 'printouts.leaderAndContact'),
        value: [
          strong(leader.name),
          [`${t('common.id')} ${isolated(leader.id)}`, leader.phone].filter(Boolean).join(' · ')
        ]
      }
    ],
    [
      { label: t(order.redispatched ? 'printouts.redispatchedFrom' : 'common.from'), value: large(origin.name) },
      { label: t('common.to'), value: large(site.name) }
    ],
    [
      { label: t('printouts.departure'), value: keyTime(edition, order, 'departure') },
      { label: t('printouts.reportingTime'), value: keyTime(edition, order, 'arrival') }
    ],
    [
      { label: t('printouts.travel'), value: travelLines(edition, order) },
      {
        label: t('printouts.reportingPlace'),
        value: [strong(site.reportingPlace || site.name), ...contactLines(site)]
      },
      ...(order.timing === 'clock' ? [untilField(order)] : [])
    ]
  ]
}

function instructions(edition: Edition, order: Order): Line[] {
  const present = presentIn(order)
  const learners = present.filter(({ lessons }) => lessons.length > 0)
  const [start] = learners.map((member) => startOf({ order, member })).sort(byMoment)
  const place = isolated(order.origin.name)
  const toLeave = staysPut(order) ? 'checkInAgain' : present.length > 1 ? 'travelTogether' : 'travelAlone'
  const howToGo = hasPassed(edition, order.departure) ? 'checkInIfNotYet' : toLeave
  return [
    start && !hasPassed(edition, start) ? t('printouts.trainingStarts', { place, time: timeOf(start, 'full') }) : '',
    t(`printouts.${howToGo}`),
    present.some(({ task }) => !task) ? t('printouts.sparesNote') : '',
    order.site.instructions && strong(order.site.instructions)
  ].filter(Boolean)
}

/** What stands above the form: the orders that this one replaces, or what has happened to it since it was issued. */
function statusBlocks(edition: Edition, order: Order): Block[] {
  const gone = goneFrom(order)
  const issue = issueName(edition.headings.length)
  const replaces = { count: order.replaces.length, numbers: order.replaces.map(String) }
  const lines = [
    ...(order.replaces.length ? [large(t('printouts.replaces', replaces))] : []),
    ...(order.revisedIn ? [strong(t('printouts.standsUnderWay', { issue }))] : []),
    ...(gone.length ? [t('printouts.noLongerOnIt', { names: namesOf(gone) })] : [])
  ]
  return [...paragraph(lines), ...lateNote(edition, [order])]
}

function trainingCell(edition: Edition, { lessons }: Member, from: Stamp): Cell {
  const end = lessons.at(-1)?.end
  if (!end) return t('common.none')
  if (hasPassed(edition, end)) return t('printouts.passed.training')
  const { start } = lessons[0]
  return [
    ...lessons.map(({ skill, hours }) => `${isolated(skill.name)} ${duration(hours)}`),
    small(
      hasPassed(edition, start) ? t('printouts.until', { to: shortTime(end, from) }) : shortSpan({ start, end }, from)
    )
  ]
}

/** Returns a function that writes any order of the edition. */
export function orderWriter(edition: Edition): (order: Order) => PrintDocument {
  const numberOf = numberer(edition)
  // Next moves are read from the edition, so that a change to one does not give the order before it a new number.
  const withdrawn = new Set(edition.withdrawn)
  const nextPosts = new Map<string, Posting>()
  for (const tour of toursOf(edition, postingsOf(edition.orders)))
    tour.slice(1).forEach((next, at) => nextPosts.set(postKey(tour[at]), next))

  function nextMove(order: Order, member: Member): Cell {
    const post = nextPosts.get(postKey({ rescuer: member.id, scenario: order.scenario.id }))
    const home = t('printouts.next.home', { base: isolated(member.base.name) })
    if (!post) return home
    const next = post.order
    const rests = next.timing === 'clock' && byMoment(startOf(post), order.period.end) >= HOUR
    const words = { number: numberOf(next.number), site: isolated(next.site.name) }
    const when = staysPut(next) ? 'starts' : 'leaves'
    const time = shortTime(next.departure, order.period.start)
    return [
      ...(next.redispatched ? (rests ? [t('printouts.next.rest')] : []) : [home]),
      t(`printouts.next.${wayInto(next)}`, words),
      ...(hasPassed(edition, next.departure) ? [] : [small(t(`printouts.next.${when}`, { time }))])
    ]
  }

  function memberTable(order: Order): Block {
    const members = presentIn(order)
    const trains = members.some(({ lessons }) => lessons.length > 0)
    // The edition no longer says where the members of a withdrawn order were to go next.
    const holds = !withdrawn.has(order)
    const endsDiffer = !commonUntil(order)
    const leads = t(order.crew ? 'printouts.crewLeader' : 'printouts.leader')
    return {
      kind: 'table',
      columns: [
        { title: t('printouts.line'), width: 4.8, numeric: true },
        { title: t('printouts.nameAndId'), width: 17 },
        { title: t('common.phone'), width: 16.5 },
        { title: t('common.task'), width: members.some(({ role }) => role) ? 22 : 13 },
        ...(endsDiffer ? [{ title: t('printouts.onSiteUntil'), width: 16 }] : []),
        ...(trains ? [{ title: t('printouts.trainingToDo'), width: 27 }] : []),
        ...(holds ? [{ title: t('printouts.next.title'), width: 23 }] : [])
      ],
      rows: members.map((member, at) => [
        String(at + 1),
        [...personLines(member), ...(member.id === order.leader ? [small(leads)] : [])],
        member.phone,
        taskName({ order, member }),
        ...(endsDiffer ? [strong(shortTime(untilOf({ order, member }), order.period.start))] : []),
        ...(trains ? [trainingCell(edition, member, order.period.start)] : []),
        ...(holds ? [nextMove(order, member)] : [])
      ])
    }
  }

  return (order) => {
    const number = numberOf(order.number)
    const signedIn = order.changedIn ?? order.issue
    const receiver = t(order.crew ? 'printouts.receivedByCrewLeader' : 'printouts.receivedByLeader')
    return {
      ...headerAndFooter(edition, order.period.start, signedIn),
      title: t('printouts.dispatchOrder'),
      subtitle: [...(order.crew ? [isolated(order.crew.name)] : []), route(order)].join(' · '),
      reference: t('printouts.orderNumber', { number }),
      barcode: isDraft(edition, signedIn) ? undefined : orderCode(order.number),
      blocks: [
        ...statusBlocks(edition, order),
        fields(...formRows(edition, order, number)),
        fields([{ label: t('printouts.instructions'), value: instructions(edition, order) }]),
        memberTable(order),
        signatures(headingOf(edition, signedIn), { role: receiver, name: leaderOf(order).name })
      ]
    }
  }
}

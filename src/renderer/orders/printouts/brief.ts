import { postingsOf, postsIn, presentIn, type Order } from '@shared/orders/order'
import { peopleAffected } from '@shared/orders/differences'
import { withDistinctNames, type Coverage, type Overview } from '@shared/orders/overview'
import { byMoment, type Stamp } from '@shared/orders/stamp'
import { byId, groupBy, known, sumOf } from '@shared/records'
import { formatNumber, formatPercent } from '@shared/text/format'
import { message, someOf } from '@shared/text/message'
import { t } from '../../i18n'
import { fields, large, small } from '../../printing/blocks'
import {
  isolated,
  type Block,
  type Cell,
  type Field,
  type PrintDocument,
  type TableBlock
} from '../../printing/printout'
import { arrivalsChart, chartHeight, tasksChart } from './brief-charts'
import {
  arrivalText,
  currentOrders,
  currentPostings,
  hasPassed,
  headingOf,
  headerAndFooter,
  signatures,
  subtitle,
  type Edition
} from './edition'
import { issueName, shortSpan, shortTime } from './wording'

/** How many sites fit one wide table, and how many fit three narrow ones. Beyond that, the least covered are shown. */
const SITES = { wide: 14, most: 60 }
const WIDE_SCENARIOS = 4

const isOpen = ({ over }: Coverage): boolean => !over
const share = ({ filled, posts }: Coverage): number => (posts ? filled / posts : 1)

function headline(edition: Edition, from: Stamp): Block {
  const { overview } = edition
  const total = (measure: 'posts' | 'filled'): number => sumOf(overview.sites, (site) => site[measure])
  const worst = [...overview.sites].sort((a, b) => share(a) - share(b)).at(0)
  const toArrive = currentOrders(edition).filter(({ arrival }) => !hasPassed(edition, arrival))
  const first = toArrive.sort((a, b) => byMoment(a.arrival, b.arrival)).at(0)
  const underway = peopleAffected(currentPostings(edition).filter(({ order }) => order.underway))
  const arrives = underway ? 'printouts.brief.next' : 'printouts.brief.first'
  const [sites, tasks] = [byId(overview.sites), byId(overview.tasks)]
  const gaps = (overview.gaps ?? []).map(({ task, site }) =>
    message('printouts.brief.gap', { task: isolated(known(tasks, task).name), site: isolated(known(sites, site).name) })
  )
  const stretches = (overview.unattended ?? []).map(({ task, site, ...span }) =>
    message('printouts.brief.stretch', {
      task: isolated(known(tasks, task).name),
      site: isolated(known(sites, site).name),
      span: shortSpan(span, from)
    })
  )
  const sentences = [
    worst && worst.filled < worst.posts
      ? t('printouts.brief.worst', { site: isolated(worst.name), filled: worst.filled, posts: worst.posts })
      : '',
    overview.shortfall ? t('printouts.brief.shortfall', { count: overview.shortfall }) : '',
    gaps.length ? t('printouts.brief.gaps', { gaps: someOf(gaps) }) : '',
    stretches.length ? t('plan.check.unattended', { stretches: someOf(stretches) }) : '',
    underway ? t('printouts.brief.underway', { count: underway }) : '',
    first ? t(arrives, { site: isolated(first.site.name), time: shortTime(first.arrival, from) }) : ''
  ]
  const filled = t('printouts.brief.filled', { filled: total('filled'), posts: total('posts') })
  return { kind: 'text', text: [large(filled), sentences.filter(Boolean).join(' ')] }
}

function figures({ overview, orders }: Edition): Field[] {
  const { people, trainingHours, cost, budget, hoursSaved } = overview
  const figure = (label: string, value: string, note: string): Field => ({ label, value: [large(value), small(note)] })
  const hours = (count: number): string => t('common.hours', { count: Math.round(count) })
  const sent = peopleAffected(postingsOf(orders))
  const redispatched = sumOf(orders, (order) => (order.redispatched ? postsIn(order) : 0))
  return [
    figure(t('printouts.brief.sent'), formatNumber(sent), t('printouts.brief.ofPeople', { count: people })),
    figure(
      t('printouts.brief.redispatched'),
      t('common.posts', { count: redispatched }),
      t('printouts.brief.saves', { hours: hours(hoursSaved) })
    ),
    figure(t('printouts.brief.training'), hours(trainingHours), t('printouts.brief.allTogether')),
    figure(
      t('printouts.brief.cost'),
      formatNumber(cost, 0),
      budget === null ? t('printouts.brief.noBudget') : t('printouts.brief.ofBudget', { budget })
    )
  ]
}

/** One row for each site or scenario, with the arrivals of the orders that belong to it. */
function coverageTable(
  edition: Edition,
  title: string,
  rows: Coverage[],
  orders: Map<string, Order[]>,
  from: Stamp
): TableBlock {
  const cells = (row: Coverage): Cell[] => {
    const arrivals = (orders.get(row.id) ?? []).map(({ arrival }) => arrival).sort(byMoment)
    const times = [arrivals.at(0), arrivals.at(-1)].map((time) => (time ? arrivalText(edition, time, from) : '–'))
    const counts = [row.posts, row.filled, row.posts - row.filled].map((count) => formatNumber(count))
    return [row.name, ...counts, formatPercent(share(row)), { filled: share(row) }, ...times]
  }
  return {
    kind: 'table',
    look: rows.length > WIDE_SCENARIOS ? 'dense' : undefined,
    columns: [
      { title, width: 26 },
      ...(['posts', 'filledTitle', 'vacant', 'covered'] as const).map((key) => ({
        title: t(`printouts.brief.${key}`),
        width: 8,
        numeric: true
      })),
      { title: '', width: 11 },
      { title: t('printouts.brief.firstArrival'), width: 18 },
      { title: t('printouts.brief.lastArrival'), width: 18 }
    ],
    rows: rows.map(cells)
  }
}

function manySites({ sites }: Overview): Block[] {
  const all = sites.length <= SITES.most
  const shown = all ? sites : [...sites].sort((a, b) => share(a) - share(b)).slice(0, SITES.most)
  const length = Math.ceil(shown.length / 3)
  const third = (at: number): Block => ({
    kind: 'table',
    look: 'dense',
    columns: [
      { title: t('common.site'), width: 6.3 },
      { title: t('printouts.brief.filledOfPosts'), width: 3.2, numeric: true },
      { title: '', width: 1.5 }
    ],
    rows: shown
      .slice(at * length, (at + 1) * length)
      .map((site) => [site.name, `${formatNumber(site.filled)} / ${formatNumber(site.posts)}`, { filled: share(site) }])
  })
  const note = t('printouts.brief.worstSites', { shown: shown.length, count: sites.length })
  return [...(all ? [] : [{ kind: 'text' as const, text: note }]), { kind: 'columns', blocks: [0, 1, 2].map(third) }]
}

/** The brief is about what is happening and what is to come, so it leaves out finished periods and people who have left. */
function withoutThePast(edition: Edition): Edition {
  const [scenarios, sites] = [edition.overview.scenarios.filter(isOpen), edition.overview.sites.filter(isOpen)]
  const open = byId(scenarios)
  const orders = edition.orders
    .map((order) => ({ ...order, members: presentIn(order) }))
    .filter(({ scenario, members }) => open.has(scenario.id) && members.length > 0)
  const overview = { ...edition.overview, scenarios, sites }
  return { ...edition, orders, overview: { ...overview, sites: withDistinctNames(overview) } }
}

export function commandersBrief(whole: Edition): PrintDocument {
  const edition = withoutThePast(whole)
  const { overview, orders } = edition
  const heading = headingOf(edition)
  const from = orders.map(({ period }) => period.start).sort(byMoment)[0] ?? heading.issuedAt
  const [byScenario, bySite] = (['scenario', 'site'] as const).map((part) => groupBy(orders, (order) => order[part].id))
  return {
    ...headerAndFooter(edition, from),
    title: t('printouts.brief.title'),
    subtitle: subtitle(edition),
    reference: edition.draft ? undefined : issueName(heading.number),
    maxPages: 1,
    blocks: [
      headline(edition, from),
      fields(figures(edition)),
      { kind: 'columns', blocks: [tasksChart(overview.tasks), arrivalsChart(orders, chartHeight(overview.tasks))] },
      coverageTable(edition, t('common.scenario'), overview.scenarios, byScenario, from),
      ...(overview.sites.length > SITES.wide
        ? manySites(overview)
        : [coverageTable(edition, t('common.site'), overview.sites, bySite, from)]),
      signatures(heading)
    ]
  }
}

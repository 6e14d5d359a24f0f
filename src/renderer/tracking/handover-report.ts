import { staysPut } from '@shared/model/groups'
import { logLines, type LogLine } from '@shared/log/entry'
import { handoverParties, notesToHandOver } from '../log/handover'
import { HOUR } from '@shared/model/time'
import { peopleAffected } from '@shared/orders/differences'
import { compoundKey, groupBy, sumOf } from '@shared/records'
import { formatNumber } from '@shared/text/format'
import { message, someOf } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import type { OnDuty, Party, SiteStaffing, Situation, Staffing } from '@shared/tracking/situation'
import { t } from '../i18n'
import { fields, large, paragraph, signedBy, strong } from '../printing/blocks'
import { isolated, type Block, type Cell, type PrintDocument, type TableBlock } from '../printing/printout'
import { memberToCall, partyText } from './wording'
import { duration, issueName, shortTime, timeOf } from '../orders/printouts/wording'
import { footerOf, stampAt, timeAt, type ReportSource } from '../orders/reports/report'

/** Each list shows at most this many of its most pressing rows, so that the report stays within two pages. */
const MOST = { sites: 20, overdue: 12, short: 10, next: 14, onDuty: 5, notes: 5 }
/** Notes are never cut. For each so many characters of them, the report may take another page before it is shrunk. */
const NOTES_A_PAGE = 2_000
const FIGURES = ['needed', 'onSite', 'onTheWay', 'toLeave', 'missing'] as const satisfies (keyof Staffing)[]

/** Gives nothing for a list that is empty. `rowOf` is called only for the rows that are shown. */
function list<Item>(
  caption: string,
  columns: TableBlock['columns'],
  items: readonly Item[],
  most: number,
  rowOf: (item: Item) => Cell[]
): Block[] {
  if (items.length === 0) return []
  const shown =
    items.length > most
      ? t('printouts.reports.handover.firstOf', { caption, shown: most, count: items.length })
      : caption
  return [{ kind: 'table', look: 'dense', caption: shown, columns, rows: items.slice(0, most).map(rowOf) }]
}

const column = (key: Parameters<typeof t>[0], width: number): { title: string; width: number } => ({
  title: t(key),
  width
})

function whomToCall(party: Party): string {
  const { name, phone } = memberToCall(party) ?? party.posts[0].member
  return `${isolated(name)} ${phone}`
}

const siteLabel = ({ site }: SiteStaffing): string => `${isolated(nameOf(site))} · ${isolated(nameOf(site.scenario))}`

function stateNow(source: ReportSource, { sites, onDuty, overdue, upcoming, present }: Situation): Block[] {
  const count = (parties: readonly Party[]): number => peopleAffected(parties.flatMap(({ posts }) => posts))
  const begun = sites.filter(({ startsAt }) => startsAt <= present)
  const total = (figure: keyof Staffing): number => sumOf(begun, (site) => site[figure])
  const travelling = [...overdue, ...upcoming].flatMap(({ posts }) =>
    posts.filter(({ stage }) => stage === 'travelling')
  )
  const headline = t('printouts.reports.handover.headline', {
    onSite: count(onDuty),
    onTheWay: peopleAffected(travelling),
    overdue: count(overdue),
    missing: total('missing'),
    needed: total('needed')
  })
  const spares = peopleAffected(
    [...onDuty.flatMap(({ posts }) => posts), ...travelling].filter(({ task }) => task === null)
  )
  const shown =
    sites.length > MOST.sites ? [...sites].sort((a, b) => a.startsAt - b.startsAt || b.missing - a.missing) : sites
  return [
    { kind: 'heading', text: t('printouts.reports.handover.now') },
    {
      kind: 'text',
      text: [large(headline), ...(spares ? [t('printouts.reports.handover.spares', { count: spares })] : [])]
    },
    ...list(
      t('printouts.reports.handover.posts'),
      [
        column('common.site', 30),
        column('printouts.period', 32),
        ...FIGURES.map((figure) => ({ ...column(`tracking.board.staffing.${figure}`, 8), numeric: true }))
      ],
      shown,
      MOST.sites,
      (site) => [
        siteLabel(site),
        t('printouts.fromTo', { from: timeAt(source, site.startsAt), to: timeAt(source, site.endsAt) }),
        ...FIGURES.map((figure) => formatNumber(site[figure]))
      ]
    ),
    ...list(
      t('tracking.board.longest'),
      [
        column('printouts.reports.handover.who', 38),
        column('common.site', 22),
        column('printouts.reports.handover.onDutyFor', 16),
        column('printouts.reports.handover.dutyEnds', 24)
      ],
      onDuty,
      MOST.onDuty,
      (duty) => [
        partyText(duty),
        duty.order.site.name,
        duration(Math.max(0, present - duty.at) / HOUR),
        timeAt(source, duty.ends)
      ]
    )
  ]
}

function openProblems(
  source: ReportSource,
  { sites, overdue, reliefDue, present }: Situation,
  loose: string[]
): Block[] {
  const short = sites
    .filter(({ missing }) => missing > 0)
    .sort((a, b) => a.startsAt - b.startsAt || b.missing - a.missing)
  const overstayed = reliefDue.filter(({ ends }) => ends <= present)
  const sentences = [
    ...(overstayed.length
      ? [t('printouts.reports.handover.overstayed', { groups: someOf(overstayed.map(partyText)) })]
      : []),
    ...loose
  ]
  const problems: Block[] = [
    ...list(
      t('printouts.reports.handover.overdue'),
      [
        column('printouts.reports.handover.who', 30),
        column('common.site', 16),
        column('printouts.reports.handover.expected', 17),
        column('printouts.reports.handover.lateBy', 12),
        column('printouts.reports.handover.call', 28)
      ],
      overdue,
      MOST.overdue,
      (party) => [
        strong(partyText(party)),
        party.order.site.name,
        timeAt(source, party.at),
        strong(duration((present - party.at) / HOUR)),
        whomToCall(party)
      ]
    ),
    ...list(
      t('printouts.reports.handover.short'),
      [column('common.site', 30), column('tracking.board.staffing.missing', 70)],
      short,
      MOST.short,
      (site) => {
        const tasks = site.tasks
          .filter(({ missing }) => missing > 0)
          .map(({ task, missing, needed }) =>
            message(`printouts.reports.handover.${missing === needed ? 'nobodyFor' : 'taskShort'}`, {
              task: isolated(nameOf(task)),
              missing,
              needed
            })
          )
        return [siteLabel(site), t('common.listed', { items: someOf(tasks) })]
      }
    ),
    ...paragraph(sentences)
  ]
  return [
    { kind: 'heading', text: t('printouts.reports.handover.problems') },
    ...orNothing(problems, t('printouts.reports.handover.noProblems'))
  ]
}

const orNothing = (blocks: Block[], text: string): Block[] => (blocks.length ? blocks : [{ kind: 'text', text }])

function dueNext(source: ReportSource, { upcoming, onDuty, present }: Situation): Block[] {
  const placesOf = ({ order }: Party): Record<string, string> => ({
    origin: isolated(order.origin.name),
    site: isolated(order.site.name)
  })
  const ending = ({ relief, ...duty }: OnDuty): string =>
    relief
      ? t('printouts.reports.handover.relieved', {
          ...placesOf(duty),
          number: String(relief.number),
          time: shortTime(relief.arrival, stampAt(source))
        })
      : t('printouts.reports.handover.unrelieved', placesOf(duty))
  // Those who come off duty together at a site get one row.
  const endings = groupBy(
    onDuty.filter(({ ends }) => ends > present),
    ({ order, ends }) => compoundKey(order.site.id, ends)
  )
  const steps = [
    ...upcoming.map((step) => {
      const kind = step.kind !== 'training' && staysPut(step.order) ? 'stay' : step.kind
      return {
        at: step.at,
        cells: () => [partyText(step), t(`printouts.reports.handover.step.${kind}`, placesOf(step))]
      }
    }),
    ...[...endings.values()].map((duties) => {
      const count = sumOf(duties, ({ posts }) => posts.length)
      const duty = duties.find(({ relief }) => relief) ?? duties[0]
      return { at: duty.ends, cells: () => [t('common.people', { count }), ending(duty)] }
    })
  ].sort((a, b) => a.at - b.at)
  const table = list(
    t('printouts.reports.handover.byTime'),
    [
      column('log.column.at', 17),
      column('printouts.reports.handover.who', 36),
      column('printouts.reports.handover.what', 47)
    ],
    steps,
    MOST.next,
    ({ at, cells }) => [timeAt(source, at), ...cells()]
  )
  return [
    { kind: 'heading', text: t('printouts.reports.handover.next') },
    ...orNothing(table, t('printouts.reports.handover.nothingDue'))
  ]
}

function notesOf({ entries }: ReportSource): LogLine[] {
  const wanted = new Set(notesToHandOver(entries, MOST.notes).map(({ number }) => number))
  return logLines(entries, t).filter(({ number }) => wanted.has(number))
}

function lastNotes(source: ReportSource, notes: readonly LogLine[]): Block[] {
  return list(
    t('printouts.reports.handover.notes'),
    [column('log.column.at', 17), column('log.column.officer', 17), column('log.column.text', 66)],
    notes,
    notes.length,
    ({ at, officer, text }) => [shortTime(at, stampAt(source)), officer, text.replace(/\s*\n\s*/g, '\n')]
  )
}

/** `loose` are sentences on open problems that the situation does not know of, such as a replan that is due. */
export function handoverReport(source: ReportSource, loose: string[]): PrintDocument {
  const { incident, situation, issue, officer } = source
  const { givenBy, takenBy } = handoverParties(source.entries, officer, source.present)
  const notes = notesOf(source)
  const since = officer && t('printouts.reports.handover.since', { time: timeAt(source, Date.parse(officer.since)) })
  const orders = issue
    ? [strong(issueName(issue.number)), shortTime(issue.issuedAt, stampAt(source))]
    : t('orders.empty.title')
  return {
    title: t('printouts.reports.handover.title'),
    subtitle: incident.name,
    footer: footerOf(source),
    maxPages: 2 + Math.floor(sumOf(notes, ({ text }) => text.length) / NOTES_A_PAGE),
    blocks: [
      fields([
        { label: t('printouts.reports.handover.asOf'), value: strong(timeOf(stampAt(source), 'full')) },
        { label: t('log.column.officer'), value: officer && since ? [strong(officer.name), since] : '' },
        { label: t('printouts.reports.handover.orders'), value: orders }
      ]),
      ...(situation
        ? [...stateNow(source, situation), ...openProblems(source, situation, loose), ...dueNext(source, situation)]
        : [{ kind: 'text' as const, text: loose }]),
      ...lastNotes(source, notes),
      signedBy(
        { role: t('printouts.reports.handover.givenBy'), name: givenBy },
        { role: t('printouts.reports.handover.takenBy'), name: takenBy }
      )
    ]
  }
}

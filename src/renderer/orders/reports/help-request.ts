import type { en } from '@shared/locales/en'
import { PRIORITIES, type HelpRequest, type RequestLine } from '@shared/log/help-request'
import { compoundKey, groupBy, sumOf } from '@shared/records'
import { STANDARD_WORDS, wordFor } from '@shared/roster/levels'
import { formatNumber } from '@shared/text/format'
import { t } from '../../i18n'
import { fields, large, small, strong } from '../../printing/blocks'
import { isolated, type Block, type Cell, type Field, type Line, type PrintDocument } from '../../printing/printout'
import { contactLines, timeOf } from '../printouts/wording'
import { footerOf, stampAt, timeAt, type ReportSource } from './report'

function standardOf(task: RequestLine['task']): Line[] {
  if (task.roles) {
    const roles = task.roles.map(({ name, count }) => `${count} × ${isolated(name)}`)
    const equipment = task.equipment && t('printouts.reports.request.equipment', { name: isolated(task.equipment) })
    return [t('printouts.reports.request.crewOf'), ...roles, ...(equipment ? [equipment] : [])]
  }
  const standards = task.standards.map(({ skill, level }) => {
    // A standard below Basic is still called "Basic", since "None" would seem to ask for nothing.
    const word = t(`roster.level.${wordFor(Math.max(level, STANDARD_WORDS.basic))}`)
    return t('printouts.reports.request.standard', { skill: isolated(skill), word, level })
  })
  return standards.length ? standards : [t('common.none')]
}

function orderTable(source: ReportSource, lines: readonly RequestLine[]): Block {
  const rowOf = ({ site, task, count, by, until }: RequestLine): Cell[] => [
    large(formatNumber(count)),
    strong(task.name),
    standardOf(task),
    [strong(site.name), small(site.period), small(t('printouts.until', { to: timeAt(source, until) }))],
    strong(timeAt(source, by)),
    '',
    ''
  ]
  const widths = { quantity: 7, kind: 14, type: 26, description: 19, requested: 18, estimated: 10, cost: 6 }
  return {
    kind: 'table',
    look: 'form',
    caption: t('printouts.reports.request.order', {
      people: t('common.people', { count: sumOf(lines, ({ count, task }) => count * task.people) })
    }),
    columns: (Object.keys(widths) as (keyof typeof widths)[]).map((key) => ({
      title: t(`printouts.reports.request.column.${key}`),
      width: widths[key],
      numeric: key === 'quantity'
    })),
    rows: lines.map(rowOf)
  }
}

/** A place that is a site in several periods is described once, unless its details differ between them. */
function locations(lines: readonly RequestLine[]): Line[] {
  const detailsOf = ({
    reportingPlace = '',
    location,
    contact = '',
    instructions = ''
  }: RequestLine['site']): string[] => {
    const position = location ? `${location.latitude.toFixed(5)}, ${location.longitude.toFixed(5)}` : ''
    const place = [reportingPlace, position, ...contactLines({ contact })].filter(Boolean).map(isolated).join(' · ')
    return [place, instructions].filter(Boolean)
  }
  const places = groupBy(
    lines.map(({ site }) => site),
    (site) => compoundKey(site.name, ...detailsOf(site))
  )
  return [...places.values()].flatMap((sites) => {
    const names = [sites[0].name, ...new Set(sites.map(({ period }) => period))].map(isolated)
    return [strong(names.join(' · ')), ...detailsOf(sites[0])]
  })
}

/** A request for help, with the fields of ICS 213RR. Those for logistics and finance are left blank for them to fill in. */
export function helpRequest(source: ReportSource, request: HelpRequest): PrintDocument {
  const { incident } = source
  type Name = keyof typeof en.printouts.reports.request.field
  const field = (name: Name, value: Cell): Field => ({ label: t(`printouts.reports.request.field.${name}`), value })
  const blank = (name: Name): Field => field(name, '\n\n')
  const priorities = PRIORITIES.map(
    (each) => `${each === request.priority ? '■' : '□'} ${t(`printouts.reports.request.priorities.${each}`)}`
  )
  return {
    title: t('printouts.reports.request.title'),
    subtitle: incident.name,
    reference: request.number,
    footer: footerOf(source),
    blocks: [
      fields([
        { label: t('printouts.reports.log.incident'), value: strong(incident.name) },
        field('time', timeOf(stampAt(source), 'full')),
        field('number', strong(request.number))
      ]),
      orderTable(source, request.lines),
      { kind: 'text', text: small(t('printouts.reports.request.scale')) },
      fields(
        [field('location', locations(request.lines))],
        [field('sources', request.sources || '\n')],
        [
          field('requestedBy', [strong(request.requestedBy), request.contact]),
          field('priority', priorities.join('   ')),
          blank('approval')
        ]
      ),
      { kind: 'heading', text: t('printouts.reports.request.forLogistics') },
      fields(
        [blank('orderNumber'), blank('supplierContact'), blank('supplier')],
        [blank('notes')],
        [blank('logisticsSignature'), blank('logisticsTime'), blank('placedBy')]
      ),
      { kind: 'heading', text: t('printouts.reports.request.forFinance') },
      fields([blank('reply'), blank('financeSignature'), blank('financeTime')])
    ]
  }
}

import { logLines } from '@shared/log/entry'
import type { Span } from '@shared/model/periods'
import { t } from '../../i18n'
import { fields, signedBy, strong } from '../../printing/blocks'
import type { Cell, PrintDocument } from '../../printing/printout'
import { shortTime, timeOf } from '../printouts/wording'
import { footerOf, stampAt, type ReportSource } from './report'

export interface LogForm {
  /** The part of the log to print. */
  period: Span & { name: string }
  name: string
  position: string
  agency: string
}

/** The incident log, with the fields of ICS 214. */
export function activityLog(source: ReportSource, { period, name, position, agency }: LogForm): PrintDocument {
  const { incident, entries } = source
  // Corrections are looked up in the whole log, since one may have been made after the period.
  const lines = logLines(entries, t).filter(
    ({ at }) => Date.parse(at) >= period.startsAt && Date.parse(at) <= period.endsAt
  )
  const [from, to] = [period.startsAt, period.endsAt].map((moment) => timeOf(stampAt(source, moment), 'full'))
  const officers = [...new Set(lines.map(({ officer }) => officer))].filter(Boolean)
  const rows = lines.map(({ number, at, officer, kind, text }): Cell[] => [
    String(number),
    shortTime(at, stampAt(source)),
    officer || '–',
    t(`log.kind.${kind}`),
    text
  ])
  return {
    title: t('printouts.reports.log.title'),
    subtitle: incident.name,
    footer: footerOf(source),
    blocks: [
      fields(
        [
          { label: t('printouts.reports.log.incident'), value: strong(incident.name) },
          {
            label: t('printouts.reports.log.period'),
            value: [strong(period.name), t('printouts.fromTo', { from, to })],
            width: 2
          }
        ],
        [
          { label: t('printouts.reports.log.name'), value: name },
          { label: t('printouts.reports.log.position'), value: position },
          { label: t('printouts.reports.log.agency'), value: agency }
        ]
      ),
      {
        kind: 'table',
        caption: t('printouts.reports.log.resources'),
        columns: [
          { title: t('common.name') },
          { title: t('printouts.reports.position') },
          { title: t('printouts.reports.agency') }
        ],
        rows: officers.map((officer) => [officer, t('printouts.reports.dutyOfficer'), agency])
      },
      {
        kind: 'table',
        caption: t('printouts.reports.log.activities'),
        columns: [
          { title: t('log.column.number'), width: 6, numeric: true },
          { title: t('printing.dateAndTime'), width: 17 },
          { title: t('log.column.officer'), width: 15 },
          { title: t('log.column.kind'), width: 10 },
          { title: t('printouts.reports.log.notable'), width: 53 }
        ],
        rows: rows.length ? rows : [['', '', '', '', t('printouts.reports.log.empty')]]
      },
      signedBy({ role: t('printouts.reports.log.preparedBy'), name: [name, position].filter(Boolean).join(' · ') })
    ]
  }
}

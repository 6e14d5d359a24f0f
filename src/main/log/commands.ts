import type { logCommands } from '@shared/api/log'
import { logLines } from '@shared/log/entry'
import { offsetOf, readingOf, stampOf } from '@shared/orders/stamp'
import { sumOf } from '@shared/records'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import { reading, writing, type Handlers } from '../context'
import { sheetFile } from '../importing/export'
import { incidentSummary, listIncidents, refuseIfClosed } from '../incidents/incidents'
import { auditor } from '../roster/audit'
import { fileNameFor } from '../system/files'
import { helpRequests, logEntries, logEvent, logRequest, officerOnDuty } from './log'

const COLUMNS = ['number', 'at', 'offset', 'officer', 'kind', 'text'] as const

export const logHandlers: Handlers<typeof logCommands> = {
  'log.entries': reading((db, { incidentId }) => logEntries(db, incidentId)),
  'log.officer': reading(officerOnDuty),

  'log.note': writing((db, { incidentId, text, corrects }) => {
    refuseIfClosed(db, incidentId)
    const corrected = db.prepare('SELECT 1 FROM incident_log WHERE incident_id = ? AND number = ?')
    if (corrects && !corrected.get(incidentId, corrects)) throw refusal('log.noSuchEntry', { number: String(corrects) })
    logEvent(db, incidentId, 'note', text, corrects)
  }),

  'log.requestHelp': writing((db, { incidentId, number, requestedBy, lines, form }) => {
    refuseIfClosed(db, incidentId)
    const { timeZone } = incidentSummary(db, incidentId).schedule
    const posts = lines.map(({ by, ...line }) =>
      message('log.request.line', { ...line, time: readingOf(stampOf(by, timeZone)) })
    )
    const people = message('common.people', { count: sumOf(lines, ({ count }) => count) })
    logRequest(db, incidentId, message('log.request.sent', { number, requestedBy, people, posts }), form)
  }),
  'log.helpRequests': reading((db, { incidentId }) => helpRequests(db, incidentId)),

  'log.handOver': writing((db, { incidentId, name, note }) => {
    refuseIfClosed(db, incidentId)
    const before = officerOnDuty(db)?.name
    const officer = { name, since: new Date().toISOString() }
    db.prepare('INSERT OR REPLACE INTO officer_on_duty VALUES (1, :name, :since)').run(officer)
    auditor(db)({ subject: 'officer', subjectId: '', name, before: before ? { name: before } : null, after: { name } })
    const text = before && before !== name ? message('log.tookOver', { name, before }) : message('log.onDuty', { name })
    for (const { id, closedAt } of listIncidents(db)) if (!closedAt) logEvent(db, id, 'handover', text)
    if (note) logEvent(db, incidentId, 'handover', note)
    return officer
  }),

  'log.export': async ({ incidentId, format }, { store, host, locale }) => {
    const t = translator(locale)
    const [{ name }, entries] = store.read(
      (db) => [incidentSummary(db, incidentId), logEntries(db, incidentId)] as const
    )
    const rows = [
      COLUMNS.map((column) => t(`log.column.${column}`)),
      ...logLines(entries, t).map(({ number, at, officer, kind, text }) => [
        number,
        readingOf(at),
        offsetOf(at),
        officer,
        t(`log.kind.${kind}`),
        text
      ])
    ]
    const content = await sheetFile({ name: t('log.title'), rows }, format)
    return host.saveFile(fileNameFor(`${t('log.title')} – ${name}`, format), content)
  }
}

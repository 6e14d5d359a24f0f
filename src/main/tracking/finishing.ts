import type { Change } from '@shared/api/tracking'
import { byClock } from '@shared/model/periods'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { hasReached, isAtLeast } from '@shared/tracking/status'
import { incidentSetup, refuseIfClosed } from '../incidents/incidents'
import { logEvent } from '../log/log'
import type { Database } from '../store/store'
import { appendEvents } from './events'
import { markStage } from './marking'
import { eventFor, toChange } from './status-changes'

function logScenario(db: Database, incidentId: number, id: string, state: 'finished' | 'reopened'): void {
  const scenario = incidentSetup(db, incidentId).scenarios.find((each) => each.id === id) ?? { id, name: '' }
  logEvent(db, incidentId, 'status', message(`log.status.${state}`, { scenario: nameOf(scenario) }))
}

export function finishScenario(db: Database, { incidentId, scenario, unmarkedServed }: Change<'finishScenario'>): void {
  const tracked = toChange(db, incidentId)
  if (!tracked.setup.scenarios.some(({ id }) => id === scenario))
    throw refusal('model.unknownId', { id: scenario, kind: message('model.kind.scenario') })
  const served = tracked.posts.filter(
    (post) => post.inForce && post.scenario === scenario && (unmarkedServed || hasReached(post, 'travelling'))
  )
  markStage(tracked, served, 'released')
  if (unmarkedServed && byClock(tracked.setup)) {
    // The officer's word that they served stands for the arrival that nobody recorded.
    const unseen = served.filter(({ seen, status }) => !isAtLeast(seen, 'onSite') && status !== 'droppedOut')
    const arrivals = unseen.map((post) => eventFor(post, 'arrived'))
    appendEvents(db, incidentId, arrivals)
  }
  db.prepare('INSERT OR IGNORE INTO finished_scenarios VALUES (?, ?)').run(incidentId, scenario)
  logScenario(db, incidentId, scenario, 'finished')
}

export function reopenScenario(db: Database, incidentId: number, scenario: string): void {
  refuseIfClosed(db, incidentId)
  const reopen = db.prepare('DELETE FROM finished_scenarios WHERE incident_id = ? AND scenario = ?')
  if (reopen.run(incidentId, scenario).changes) logScenario(db, incidentId, scenario, 'reopened')
}

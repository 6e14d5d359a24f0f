import type { Change } from '@shared/api/tracking'
import { problemOf } from '@shared/model/problem'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { inForceOf } from '@shared/tracking/duty'
import { situationOf } from '@shared/tracking/situation'
import { isQualified, isSpareOut } from '@shared/tracking/spares'
import { getIncident } from '../incidents/incidents'
import { logEvent } from '../log/log'
import type { Database } from '../store/store'
import { appendEvents } from './events'
import { eventFor, personOf, postsAt, toChange } from './status-changes'

/** A spare who is out takes an open post at their site. They keep their times, and the next replan counts the post as held. */
export function takeOver(db: Database, { incidentId, post: { rescuer, site, task } }: Change<'takeOver'>): void {
  const tracked = toChange(db, incidentId)
  const [spare] = postsAt(tracked, [{ rescuer, site, task: null }])
  const problem = problemOf(getIncident(db, incidentId).case)
  const { sites } = situationOf(problem, inForceOf(tracked.posts), tracked.time)
  const here = sites.find((each) => each.site.id === site)
  const open = here?.tasks.find((each) => each.task.id === task && each.missing)
  if (!spare.inForce || !isSpareOut(spare) || !here || !open || !isQualified(problem, rescuer, { ...here, ...open }))
    throw refusal('tracking.board.spare.refused')
  // The officer's choosing them shows that they are out, though not since when.
  const seenOut = spare.assumed ? [eventFor(spare, spare.stage === 'onSite' ? 'arrived' : 'setOut')] : []
  appendEvents(db, incidentId, [...seenOut, { ...eventFor(spare, 'tookPost', tracked.time.present), task }])
  const words = { rescuer: personOf(spare), task: nameOf(open.task), site: spare.order.site.name }
  logEvent(db, incidentId, 'status', message('log.status.tookPost', words))
}

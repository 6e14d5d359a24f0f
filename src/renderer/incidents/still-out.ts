import type { IncidentSummary } from '@shared/api/incidents'
import { someOf } from '@shared/text/message'
import { dutiesOf, type Duty } from '@shared/tracking/duty'
import { incidentTime } from '@shared/tracking/incident-time'
import { stillOut } from '@shared/tracking/status'
import { call } from '../api'
import { t } from '../i18n'
import { namesIn } from '../tracking/wording'

async function postsOf(incidentId: number): Promise<Duty[]> {
  const issue = (await call('orders.issues', { incidentId })).at(-1)
  if (!issue) return []
  const [incident, { orders }, record] = await Promise.all([
    call('incidents.get', { incidentId }),
    call('orders.get', { issueId: issue.id }),
    call('duty.record', { incidentId })
  ])
  return dutiesOf({ ...record, orders }, incidentTime(incident.case, Date.now()))
}

/** A sentence about the people of an incident who are on the way or on site. Empty if there are none. */
export async function stillOutText({ id, closedAt }: IncidentSummary): Promise<string> {
  if (closedAt) return ''
  // An incident that cannot be read must still be deletable.
  const posts = await postsOf(id).catch(() => undefined)
  if (!posts) return t('desk.deleting.unknown')
  const names = namesIn(stillOut(posts))
  return names.length ? t('desk.deleting.out', { count: names.length, people: someOf(names) }) : ''
}

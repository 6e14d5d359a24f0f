import { labelOf } from '@shared/model/problem'
import { byId, compoundKey, groupBy } from '@shared/records'
import { message } from '@shared/text/message'
import { isActive } from '@shared/tracking/duty'
import { getIncident, refuseIfClosed } from '../incidents/incidents'
import { logEvent } from '../log/log'
import type { Database } from '../store/store'
import { markStage } from './marking'
import { inTheWayOf } from './pool'
import { timeOfIncident } from './record'
import { peopleOf, toChange } from './status-changes'

interface Taking {
  incidentId: number
  scenario: string
  rescuers: readonly string[]
}

/** Their posts in the other incidents fall vacant, which makes a replan due there. */
export function takePeople(db: Database, { incidentId, scenario, rescuers }: Taking): void {
  refuseIfClosed(db, incidentId)
  const { name, case: theCase } = getIncident(db, incidentId)
  const [people, wanted] = [byId(theCase.rescuers), new Set(rescuers)]
  const { span, lists } = inTheWayOf(db, incidentId, scenario)
  const commitments = lists.flat().filter(({ rescuer }) => wanted.has(rescuer) && people.has(rescuer))
  const forget = db.prepare('DELETE FROM taken_people WHERE incident_id = ? AND rescuer = ?')
  for (const [otherId, own] of groupBy(commitments, ({ other }) => other.id)) {
    const { other } = own[0]
    const names = peopleOf(own).map((id) => labelOf(people.get(id) ?? { id, name: '' }))
    logEvent(db, incidentId, 'status', message('duty.log.took', { incident: other.setup.name, people: names }))
    for (const { rescuer } of own) forget.run(otherId, rescuer)
    // Whoever will be home before the shift begins serves out their post.
    const held = own.flatMap(({ duty, until }) =>
      duty && isActive(duty) && !(duty.wentOut && until <= span.startsAt) ? duty : []
    )
    if (other.closedAt !== undefined || held.length === 0) continue
    const tracked = toChange(db, otherId, peopleOf(held))
    const visits = new Set(held.map(({ rescuer, site }) => compoundKey(rescuer, site)))
    const posts = tracked.posts.filter(({ rescuer, site }) => visits.has(compoundKey(rescuer, site)))
    markStage(tracked, posts, 'released', undefined, (entry) => message('duty.log.taken', { entry, incident: name }))
  }
  const note = db.prepare(
    `INSERT OR REPLACE INTO taken_people
     VALUES (:incidentId, :rescuer, :at, :until, (SELECT count(*) FROM issues WHERE incident_id = :incidentId))`
  )
  const at = timeOfIncident(db, incidentId).present
  for (const rescuer of peopleOf(commitments)) note.run({ incidentId, rescuer, at, until: span.endsAt })
}

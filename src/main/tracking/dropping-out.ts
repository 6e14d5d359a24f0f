import type { Change } from '@shared/api/tracking'
import type { Case, Pin } from '@shared/model/case'
import { byClock } from '@shared/model/periods'
import { labelOf } from '@shared/model/problem'
import { byId, groupBy, known } from '@shared/records'
import { editedCase } from '@shared/steering/edit'
import { message } from '@shared/text/message'
import { printedTime, toursOf, type Duty } from '@shared/tracking/duty'
import { standingOf, type DropReason } from '@shared/tracking/events'
import { lostByDroppingOut } from './stages'
import { deleteDropOuts, listDropOuts, saveDropOuts } from '../incidents/drop-outs'
import { getIncident, updateIncident } from '../incidents/incidents'
import { logEvent } from '../log/log'
import type { Database } from '../store/store'
import { appendEvents, eventsOfPeople, retracting, type NewEvent } from './events'
import { postsOf } from './record'
import { eventFor, peopleOf, toChange, type Tracked } from './status-changes'

function possibleIn(theCase: Case): (pin: Pin) => boolean {
  const [people, tasks] = [byId(theCase.rescuers), byId(theCase.tasks)]
  const sites = byId(theCase.scenarios.flatMap((scenario) => scenario.sites))
  return ({ rescuer, site, task }) => people.has(rescuer) && sites.has(site) && tasks.has(task)
}

/** Gives them back the availability and the pins that they had, as far as the incident still has those sites and tasks. */
function makeAvailable(db: Database, incidentId: number, rescuers: ReadonlySet<string>): void {
  const back = listDropOuts(db, incidentId).filter(({ rescuer }) => rescuers.has(rescuer))
  if (back.length === 0) return
  const theCase = getIncident(db, incidentId).case
  const ids = new Set(back.map(({ rescuer }) => rescuer))
  const after = editedCase(theCase, {
    unpin: theCase.pins?.filter(({ rescuer }) => ids.has(rescuer)),
    pin: back.flatMap(({ replaced }) => replaced.pins).filter(possibleIn(theCase)),
    present: back.flatMap(({ rescuer, replaced }) =>
      theCase.scenarios
        .filter(({ id }) => !replaced.unavailableIn.includes(id))
        .map(({ id }) => ({ rescuer, scenario: id }))
    )
  })
  deleteDropOuts(db, incidentId, [...ids])
  updateIncident(db, incidentId, after, after.rescuers)
}

/** No solve then gives them another post. Day timing knows no facts, so there the posts that they keep become pins. */
function makeUnavailable(db: Database, incidentId: number, rescuers: ReadonlySet<string>): void {
  if (rescuers.size === 0) return
  const theCase = getIncident(db, incidentId).case
  const people = byId(theCase.rescuers)
  const pins = groupBy(theCase.pins ?? [], ({ rescuer }) => rescuer)
  const kept = toursOf(postsOf(db, incidentId, rescuers).filter(({ status }) => status !== 'droppedOut'))
  const dropOuts = [...rescuers].map((rescuer) => ({
    rescuer,
    kept: kept.get(rescuer)?.map(({ scenario }) => scenario) ?? [],
    replaced: { pins: pins.get(rescuer) ?? [], unavailableIn: people.get(rescuer)?.unavailableIn ?? [] }
  }))
  saveDropOuts(db, incidentId, dropOuts)
  const pin = (byClock(theCase) ? [] : [...kept.values()].flat())
    .flatMap(({ rescuer, site, task }) => (task === null ? [] : { rescuer, site, task }))
    .filter(possibleIn(theCase))
  updateIncident(db, incidentId, editedCase(theCase, { unpin: dropOuts.flatMap(({ replaced }) => replaced.pins), pin }))
}

/** Brings these people's availability in the incident into line with their record. */
export function followDropOuts(db: Database, incidentId: number, rescuers: readonly string[]): void {
  const standing = standingOf(eventsOfPeople(db, incidentId, rescuers))
  makeAvailable(db, incidentId, new Set(rescuers))
  const gone = standing.filter(({ kind }) => kind === 'droppedOut').map(({ rescuer }) => rescuer)
  makeUnavailable(db, incidentId, new Set(gone))
}

export function dropOut(tracked: Tracked, leaving: readonly { post: Duty; at: number }[], reason: DropReason): void {
  const tours = toursOf(tracked.posts)
  const events = leaving.flatMap(({ post, at }): NewEvent[] => {
    const lost = lostByDroppingOut(known(tours, post.rescuer), post)
    if (lost.length > 0) return lost.map((duty) => ({ ...eventFor(duty, 'droppedOut', at), reason }))
    return post.leaves ? [] : [{ rescuer: post.rescuer, kind: 'droppedOut', at, reason }]
  })
  appendEvents(tracked.db, tracked.id, events)
  followDropOuts(tracked.db, tracked.id, peopleOf(events))
}

/** Under the clock they did leave when they dropped out, and have not begun what fell due while they were away. */
function afterReinstating({ time }: Tracked, duty: Duty): NewEvent[] {
  if (duty.order.timing !== 'clock' || duty.status !== 'droppedOut') return []
  if (duty.wentOut && (duty.seen !== 'ordered' || duty.reason !== 'noShow'))
    return [{ ...eventFor(duty, 'left', duty.left), reason: duty.reason ?? null }]
  const isDue = duty.inForce && printedTime(duty, 'ordered') <= time.present
  return isDue
    ? [
        ...duty.events.filter(({ kind }) => kind === 'beganTraining').map(retracting),
        eventFor(duty, 'held', time.present)
      ]
    : []
}

export function reinstate(db: Database, { incidentId, rescuers }: Change<'reinstate'>): void {
  const tracked = toChange(db, incidentId, rescuers)
  const drops = standingOf(eventsOfPeople(db, incidentId, rescuers)).filter(({ kind }) => kind === 'droppedOut')
  const ids = peopleOf(drops)
  if (ids.length === 0) return
  appendEvents(db, incidentId, [
    ...drops.map((event): NewEvent => ({ ...retracting(event), kind: 'reinstated', at: tracked.time.present })),
    ...tracked.posts.flatMap((duty) => afterReinstating(tracked, duty))
  ])
  followDropOuts(db, incidentId, ids)
  const people = byId(getIncident(db, incidentId).case.rescuers)
  const names = ids.map((id) => labelOf(people.get(id) ?? { id, name: '' }))
  logEvent(db, incidentId, 'status', message('log.status.reinstated', { people: names }))
}

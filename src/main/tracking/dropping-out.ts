import { byClock } from '@shared/model/periods'
import { bareAssignment } from '@shared/model/plan'
import { labelOf, problemOf } from '@shared/model/problem'
import { byId, groupBy } from '@shared/records'
import { refusal } from '@shared/refusal'
import { editedCase, type Placement } from '@shared/steering/edit'
import { message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { dropOutsFor } from '@shared/tracking/marking'
import { situationOf } from '@shared/tracking/situation'
import { isQualified, isSpareOut } from '@shared/tracking/spares'
import type { Mark, TrackedPost } from '@shared/tracking/status'
import { isTimed } from '@shared/tracking/timeline'
import { deleteDropOuts, listDropOuts, saveDropOuts } from '../incidents/drop-outs'
import { getIncident, updateIncident } from '../incidents/incidents'
import { logEvent } from '../log/log'
import type { Database } from '../store/store'
import { writeMarks } from './progress'
import { personOf, postsAt, toChange, type Tracked } from './status-changes'

/** The post's mark, without anything that was only assumed. */
export function asConfirmed(post: TrackedPost): Mark {
  return isTimed(post) ? (post.mark ?? { ...bareAssignment(post), stage: 'ordered' }) : post
}

/**
 * They become unavailable in the incident, so that no solve gives them another post. Day timing knows no facts, so
 * there the posts that they keep become pins.
 */
export function dropOut(
  { db, issue, posts }: Tracked,
  chosen: readonly Placement[],
  timeOf: (rescuer: string) => number
): void {
  const { incidentId } = issue
  const theCase = getIncident(db, incidentId).case
  const people = byId(theCase.rescuers)
  const pins = groupBy(theCase.pins ?? [], ({ rescuer }) => rescuer)
  const dropOuts = dropOutsFor(posts, chosen).map(({ rescuer, kept }) => ({
    rescuer,
    kept,
    replaced: { pins: pins.get(rescuer) ?? [], unavailableIn: people.get(rescuer)?.unavailableIn ?? [] },
    droppedAt: new Date(timeOf(rescuer)).toISOString()
  }))
  saveDropOuts(db, incidentId, dropOuts)

  const kept = new Map(dropOuts.map((each) => [each.rescuer, each.kept]))
  const theirs = posts.filter((post) => post.inForce && kept.has(post.rescuer))
  // Marked as they stand, so that they are still listed once an amendment has taken their posts away.
  writeMarks(db, issue, theirs.map(asConfirmed))
  const sites = new Set(theCase.scenarios.flatMap((scenario) => scenario.sites.map(({ id }) => id)))
  const tasks = byId(theCase.tasks)
  const pin = (byClock(theCase) ? [] : theirs).flatMap(({ rescuer, scenario, site, task }) =>
    task !== null && kept.get(rescuer)?.includes(scenario) && people.has(rescuer) && sites.has(site) && tasks.has(task)
      ? { rescuer, site, task }
      : []
  )
  updateIncident(db, incidentId, editedCase(theCase, { unpin: dropOuts.flatMap(({ replaced }) => replaced.pins), pin }))
}

/** Gives them back the availability and the pins that they had, as far as the incident still has those sites and tasks. */
export function reinstate(db: Database, incidentId: number, rescuers: readonly string[]): void {
  const chosen = new Set(rescuers)
  const back = listDropOuts(db, incidentId).filter(({ rescuer }) => chosen.has(rescuer))
  const theCase = getIncident(db, incidentId).case
  const [people, tasks] = [byId(theCase.rescuers), byId(theCase.tasks)]
  const sites = byId(theCase.scenarios.flatMap((scenario) => scenario.sites))
  const ids = new Set(back.map(({ rescuer }) => rescuer))
  const after = editedCase(theCase, {
    unpin: theCase.pins?.filter(({ rescuer }) => ids.has(rescuer)),
    pin: back
      .flatMap(({ replaced }) => replaced.pins)
      .filter(({ rescuer, site, task }) => people.has(rescuer) && sites.has(site) && tasks.has(task)),
    present: back.flatMap(({ rescuer, replaced }) =>
      theCase.scenarios
        .filter(({ id }) => !replaced.unavailableIn.includes(id))
        .map(({ id }) => ({ rescuer, scenario: id }))
    )
  })
  deleteDropOuts(db, incidentId, rescuers)
  updateIncident(db, incidentId, after, after.rescuers)
  const names = [...ids].map((id) => labelOf(people.get(id) ?? { id, name: '' }))
  if (names.length) logEvent(db, incidentId, 'status', message('log.status.reinstated', { people: names }))
}

/** A spare who is out takes an open post at their site. They keep their times, and the next replan counts the post as held. */
export function takeOver(db: Database, incidentId: number, { rescuer, site, task }: Placement<string>): void {
  const tracked = toChange(db, incidentId)
  const [spare] = postsAt(tracked, [{ rescuer, site, task: null }])
  const problem = problemOf(getIncident(db, incidentId).case)
  const { sites } = situationOf(problem, tracked.posts.filter(isTimed), tracked.time)
  const here = sites.find((each) => each.site.id === site)
  const open = here?.tasks.find((each) => each.task.id === task && each.missing)
  if (!isTimed(spare) || !isSpareOut(spare) || !here || !open || !isQualified(problem, rescuer, { ...here, ...open }))
    throw refusal('tracking.board.spare.refused')
  writeMarks(db, tracked.issue, [{ ...asConfirmed(spare), task, stage: spare.stage }])
  const words = { rescuer: personOf(spare), task: nameOf(open.task), site: spare.order.site.name }
  logEvent(db, incidentId, 'status', message('log.status.tookPost', words))
}

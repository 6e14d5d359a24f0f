import type { CloseRequest, Review } from '@shared/api/tracking'
import { LIMITS } from '@shared/limits'
import { byClock } from '@shared/model/periods'
import { labelOf } from '@shared/model/problem'
import { byId, groupBy, known } from '@shared/records'
import { refusal } from '@shared/refusal'
import type { NewEntry } from '@shared/roster/entries'
import { abilityOn, levelOf } from '@shared/roster/replay'
import { message, someOf, type Locale } from '@shared/text/message'
import { translator } from '@shared/text/translate'
import { recordedOf, isRecorded, levelsReached, withHours, type Recorded } from '@shared/tracking/review'
import { stillOut } from '@shared/tracking/status'
import { incidentSetup, incidentSummary, refuseIfClosed } from '../incidents/incidents'
import { logEvent } from '../log/log'
import { listSkills } from '../roster/catalogue'
import { addEntries, entriesOf } from '../roster/ledger'
import type { Database } from '../store/store'
import { postsOf } from './record'
import { reviewOf } from './review'
import { standEveryoneDown } from './standing-down'
import { personOf } from './status-changes'

function approve(review: Review, request: CloseRequest): Review {
  const approved = new Map(request.items.map((item) => [item.key, item]))
  const proposed = new Set(review.items.map(({ key }) => key))
  if (request.basis !== review.basis || request.items.some(({ key }) => !proposed.has(key)))
    throw refusal('tracking.refused.reviewStale')
  const people = byId(review.people)
  const items = review.items.map((item) => {
    const { day = item.day, hours } = approved.get(item.key) ?? {}
    if (day > review.today)
      throw refusal('tracking.refused.futureDay', { rescuer: labelOf(known(people, item.rescuer)), day })
    return { ...withHours(item, hours), day, included: approved.has(item.key) }
  })
  return { ...review, items }
}

/**
 * Each lesson carries the level that it reached. Hours alone would be replayed with the practices of that day, and
 * fall short wherever a deployment shares its day with the next lesson.
 */
function entriesFor(db: Database, review: Review, incidentId: number, locale: Locale): NewEntry[] {
  const { name } = incidentSummary(db, incidentId)
  const reached = levelsReached(review)
  const skills = byId(listSkills(db))
  const t = translator(locale)
  return [...groupBy(review.items.filter(isRecorded), ({ rescuer }) => rescuer)].flatMap(([person, items]) => {
    const recorded = entriesOf(db, person)
    return items.map(({ key, lesson, served, spare, day, site, task }): NewEntry => {
      const note = t('tracking.closing.note', { incident: name, task: task || t('common.spare'), site }).slice(
        0,
        LIMITS.textLength
      )
      const entry = { person, day, note, source: `incident:${incidentId}` }
      if (!lesson) {
        const used = served?.skills.filter((id) => skills.has(id))
        const practices = spare ? 0 : undefined
        return {
          ...entry,
          kind: 'deployment',
          hours: served?.hours,
          skills: used?.length ? used : undefined,
          practices
        }
      }
      const { skill, hours } = lesson
      // Training lowers no level: neither one on record by that day, nor one of a lesson that is dated earlier.
      const soFar = items.filter((other) => other.key === key || (other.lesson?.skill === skill && other.day < day))
      const levels = soFar.map((other) => known(reached, other.key).to)
      const level = Math.max(...levels, levelOf(abilityOn(recorded, skills, day), skill))
      return { ...entry, kind: 'training', skill, hours, level }
    })
  })
}

/** Only clock timing refuses. Under day timing the window asks about those who are still out, and may close anyway. */
function refuseIfAnyoneIsOut(db: Database, incidentId: number): void {
  const out = byClock(incidentSetup(db, incidentId))
    ? new Set(stillOut(postsOf(db, incidentId)).map(personOf))
    : new Set<string>()
  if (out.size) throw refusal('tracking.refused.stillOut', { count: out.size, people: someOf([...out]) })
}

/** To be run in one writing transaction, which is what makes a second close find the incident closed. */
export function closeIncident(db: Database, request: CloseRequest, locale: Locale): Recorded {
  const { incidentId } = request
  refuseIfClosed(db, incidentId)
  refuseIfAnyoneIsOut(db, incidentId)
  const review = approve(reviewOf(db, incidentId), request)
  standEveryoneDown(db, incidentId)
  addEntries(db, entriesFor(db, review, incidentId, locale))
  db.prepare('INSERT INTO closings VALUES (?, ?)').run(incidentId, JSON.stringify(review))
  const now = new Date().toISOString()
  db.prepare('UPDATE incidents SET closed_at = ?, updated_at = ? WHERE id = ?').run(now, now, incidentId)
  logEvent(db, incidentId, 'incident', message('log.closed'))
  return recordedOf(review.items)
}

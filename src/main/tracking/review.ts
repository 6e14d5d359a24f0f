import type { Review } from '@shared/api/tracking'
import { clockOf } from '@shared/model/clock'
import { byClock } from '@shared/model/periods'
import { problemOf } from '@shared/model/problem'
import { postKey } from '@shared/orders/order'
import { byId, groupBy, known } from '@shared/records'
import { placementKey } from '@shared/steering/edit'
import { today } from '@shared/text/dates'
import { propose, type Begun } from '@shared/tracking/propose'
import type { Proposal, ReviewItem } from '@shared/tracking/review'
import type { TrackedPost } from '@shared/tracking/status'
import { isTimed } from '@shared/tracking/timeline'
import { hashOf } from '../incidents/fingerprint'
import { listIssues, noticesOfIssue } from '../orders/issues'
import { getPlan } from '../plans/plans'
import { listSkills } from '../roster/catalogue'
import { listPeople } from '../roster/people'
import type { Database } from '../store/store'
import { listDropOuts } from '../incidents/drop-outs'
import { incidentSetup } from '../incidents/incidents'
import { hasInventedPeople } from '../incidents/invented'
import { joinedPeople } from './joining'
import { postsOf, storedMarks, timeOfIncident } from './progress'

function begunPosts(db: Database, incidentId: number, posts: readonly TrackedPost[]): Begun[] {
  const { present } = timeOfIncident(db, incidentId)
  const isByClock = byClock(incidentSetup(db, incidentId))
  const issues = listIssues(db, incidentId)
  const issueOf = new Map(storedMarks(db, incidentId).map((mark) => [placementKey(mark), mark.issueId]))
  const droppedAt = new Map(listDropOuts(db, incidentId).map((each) => [each.rescuer, Date.parse(each.droppedAt)]))
  const withdrawals = groupBy(
    issues.flatMap(({ id, issuedAt }) =>
      noticesOfIssue(db, id)
        .filter(({ kind }) => kind === 'moved' || kind === 'stoodDown')
        .map((notice) => ({ ...notice, issueId: id, at: Date.parse(issuedAt) }))
    ),
    postKey
  )
  // After a switch to the clock, people are assumed to follow orders by the day too, so those may have no mark.
  const issueBegunUnder = (post: TrackedPost): number =>
    isTimed(post) && (post.order.timing === 'clock' || !post.mark)
      ? issues[post.order.issue - 1].id
      : known(issueOf, placementKey(post))
  const byIssue = groupBy(
    posts.filter((post) => post.stage !== 'ordered' && !(isTimed(post) && post.stage === 'released' && !post.wentOut)),
    issueBegunUnder
  )
  return issues.flatMap(({ id, planId, issuedAt }) => {
    const begun = byIssue.get(id)
    if (!begun) return []
    const theCase = getPlan(db, planId).case
    const under = {
      problem: problemOf(theCase),
      clock: clockOf(theCase),
      from: Date.parse(issuedAt),
      invented: hasInventedPeople(db, planId),
      byClock: isByClock
    }
    return begun.map((post) => {
      const dropped = post.status === 'droppedOut' ? droppedAt.get(post.rescuer) : undefined
      const withdrawn = post.inForce
        ? undefined
        : withdrawals.get(postKey(post))?.find(({ issueId }) => issueId > id)?.at
      return { ...post, ...under, until: Math.min(dropped ?? Infinity, withdrawn ?? Infinity, present) }
    })
  })
}

function againstRoster(db: Database, { items, people }: Proposal, joined: ReadonlySet<string>): ReviewItem[] {
  const [roster, skills, participants] = [byId(listPeople(db)), byId(listSkills(db)), byId(people)]
  return items.map((item) => {
    if (item.exclusion) return item
    if (joined.has(item.rescuer)) return { ...item, exclusion: 'joined' }
    const person = roster.get(item.rescuer)
    if (!person) return { ...item, exclusion: 'noPerson' }
    if (item.lesson && !skills.has(item.lesson.skill)) return { ...item, exclusion: 'noSkill' }
    return person.name === known(participants, item.rescuer).name
      ? item
      : { ...item, included: false, doubt: 'renamed' }
  })
}

function essenceOf(post: TrackedPost): unknown {
  return [
    placementKey(post),
    post.status,
    post.stage,
    post.inForce,
    isTimed(post) && [post.times, post.status === 'droppedOut' && post.left]
  ]
}

export function reviewOf(db: Database, incidentId: number): Review {
  const approved = db
    .prepare<[number], string>('SELECT review FROM closings WHERE incident_id = ?')
    .pluck()
    .get(incidentId)
  if (approved) return JSON.parse(approved) as Review
  const posts = postsOf(db, incidentId)
  const day = today()
  const proposal = propose(begunPosts(db, incidentId, posts), day)
  return {
    ...proposal,
    items: againstRoster(db, proposal, joinedPeople(db, incidentId)),
    basis: hashOf(posts.map(essenceOf)),
    today: day,
    unmarked: posts.filter(({ status }) => status === 'ordered').length
  }
}

import type { Review } from '@shared/api/tracking'
import { byClock } from '@shared/model/periods'
import { problemOf } from '@shared/model/problem'
import { postKey } from '@shared/orders/order'
import { byId, groupBy, known } from '@shared/records'
import { placementKey } from '@shared/steering/edit'
import { today } from '@shared/text/dates'
import { propose, type Begun } from './propose'
import type { Proposal, ReviewItem } from '@shared/tracking/review'
import type { Duty } from '@shared/tracking/duty'
import { hashOf } from '../incidents/fingerprint'
import { listIssues, noticesOfIssue } from '../orders/issues'
import { getPlan } from '../plans/plans'
import { listSkills } from '../roster/catalogue'
import { listPeople } from '../roster/people'
import type { Database } from '../store/store'
import { incidentSetup } from '../incidents/incidents'
import { hasInventedPeople } from '../incidents/invented'
import { joinedPeople } from './joining'
import { postsOf, timeOfIncident } from './record'
import { toStandDown } from './standing-down'

function begunPosts(db: Database, incidentId: number, posts: readonly Duty[]): Begun[] {
  const { present } = timeOfIncident(db, incidentId)
  const isByClock = byClock(incidentSetup(db, incidentId))
  const issues = listIssues(db, incidentId)
  const withdrawals = groupBy(
    issues.flatMap(({ id, issuedAt }) =>
      noticesOfIssue(db, id)
        .filter(({ kind }) => kind === 'moved' || kind === 'stoodDown')
        .map((notice) => ({ ...notice, issueId: id, at: Date.parse(issuedAt) }))
    ),
    postKey
  )
  // Day timing keeps no facts, so there a post belongs to the issue that was in force when it was begun.
  const issueBegunUnder = ({ order, events }: Duty): number =>
    (order.timing === 'clock' ? undefined : events.at(0)?.issueId) ?? issues[order.issue - 1].id
  const byIssue = groupBy(
    posts.filter((post) => post.stage !== 'ordered' && (post.stage !== 'released' || post.wentOut)),
    issueBegunUnder
  )
  return issues.flatMap(({ id, planId, issuedAt }) => {
    const begun = byIssue.get(id)
    if (!begun) return []
    const theCase = getPlan(db, planId).case
    const under = {
      problem: problemOf(theCase),
      from: Date.parse(issuedAt),
      invented: hasInventedPeople(db, planId),
      byClock: isByClock
    }
    return begun.map((post) => {
      const dropped = post.status === 'droppedOut' ? post.left : undefined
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

function essenceOf(post: Duty): unknown {
  return [
    placementKey(post),
    post.status,
    post.stage,
    post.inForce,
    [post.times, post.back, post.status === 'droppedOut' && post.left]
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
  const standDown = toStandDown(db, incidentId, posts)
  return {
    ...proposal,
    ...(standDown.length > 0 && { standDown }),
    items: againstRoster(db, proposal, joinedPeople(db, incidentId)),
    basis: hashOf(posts.map(essenceOf)),
    today: day,
    unmarked: posts.filter(({ status }) => status === 'ordered').length
  }
}

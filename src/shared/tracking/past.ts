import type { Case } from '../model/case'
import { bareAssignment, type Assignment } from '../model/plan'
import { byId, groupBy } from '../records'
import type { Past } from '../steering/board'
import type { Situation } from './situation'
import { hasReached } from './status'
import { endedEarly, toursOf, type Duty } from './duty'

/** What a replan must leave alone. A post that someone has dropped out of is open again, however far they had come. */
export function pastOf(posts: readonly Duty[], finishedScenarios: string[], keepTrainees: boolean): Past {
  function stays(post: Duty): boolean {
    if (post.status === 'droppedOut') return false
    if (post.leaves || hasReached(post, 'travelling')) return true
    return keepTrainees && post.stage === 'inTraining' && !finishedScenarios.includes(post.scenario)
  }
  const settled = [...toursOf(posts).values()].flatMap((tour) =>
    tour.slice(0, tour.map(stays).lastIndexOf(true) + 1).map(bareAssignment)
  )
  return {
    settled,
    finishedScenarios,
    droppedOut: [...new Set(posts.flatMap(({ leaves, rescuer }) => (leaves ? rescuer : [])))]
  }
}

/** The posts in force that nobody will take up, in scenarios that are not over: the reason for a replan. */
export function abandonedPosts(posts: readonly Duty[], finishedScenarios: readonly string[]): Duty[] {
  const isOver = ({ scenario }: Duty): boolean => finishedScenarios.includes(scenario)
  return [...toursOf(posts).values()].flatMap((tour) => {
    const from = tour.findIndex(
      (post) => post.status === 'droppedOut' || (isOver(post) && !hasReached(post, 'travelling'))
    )
    return from < 0 ? [] : tour.slice(from).filter((post) => !isOver(post))
  })
}

/** Under clock timing: the posts that have lost their holder since the orders were planned, and that could still be filled. */
export function reopenedPosts(posts: readonly Duty[], { sites, present }: Situation, plannedFrom: number): Duty[] {
  const bySite = groupBy(posts, ({ site }) => site)
  return sites.flatMap(({ site, tasks }) =>
    tasks.flatMap(({ task, missing }) => {
      const own = bySite.get(site.id)?.filter((post) => post.task === task.id && !post.member.left) ?? []
      const lost = own.filter((post) =>
        endedEarly(post, present) ? post.end > plannedFrom : post.left !== undefined || post.stranded
      )
      return [...lost.slice(0, missing), ...own.filter((post) => post.held && !lost.includes(post))]
    })
  )
}

/** The settled posts whose person, place or task the case no longer has, each with the rest of its tour. */
export function lostPosts(settled: readonly Assignment[], theCase: Case): Assignment[] {
  const [people, tasks] = [byId(theCase.rescuers), byId(theCase.tasks)]
  const places = byId([...theCase.bases, ...theCase.scenarios.flatMap(({ sites }) => sites)])
  const isLost = ({ rescuer, origin, site, task }: Assignment): boolean =>
    !people.has(rescuer) || !places.has(origin) || !places.has(site) || (task !== null && !tasks.has(task))
  return [...groupBy(settled, ({ rescuer }) => rescuer).values()].flatMap((tour) =>
    tour.some(isLost) ? tour.slice(tour.findIndex(isLost)) : []
  )
}

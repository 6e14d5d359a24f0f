import { matched } from '@shared/matching'
import type { Pin, Rescuer } from '@shared/model/case'
import { hasEquipment } from '@shared/model/crew-tasks'
import { crewOf, membersOf, moverOf } from '@shared/model/crews'
import type { Post } from '@shared/model/posts'
import type { ProblemCrew, ProblemSite, ProblemTask } from '@shared/model/problem'
import { objectionTo, objectionToMove } from '@shared/model/objections'
import { startOfTour, trainingTotals } from '@shared/model/tour'
import { ordinaryTasks } from '@shared/setup/tasks'
import { postOf, postsHeldBy, vacantAt, type Board } from '@shared/steering/board'
import { placementOf } from '@shared/steering/edit'
import type { NewTour } from './trial'

/** The posts in one scenario of this person's whole crew, or their own if they have no crew: to pin or unpin at once. */
export function crewPlacements(board: Board, rescuer: Rescuer, scenario: string): Pin[] {
  return membersOf(moverOf(board.problem, rescuer))
    .flatMap(({ id }) => board.tours.get(id) ?? [])
    .filter((post) => post.scenario === scenario)
    .map(placementOf)
}

/** Whether this person's crew would have to come along to the site, because it is not going there now. */
export function movesCrew(board: Board, rescuer: Rescuer, site: ProblemSite): boolean {
  const crew = crewOf(board.problem, rescuer)
  return crew !== undefined && crewPlacements(board, rescuer, site.scenario.id)[0]?.site !== site.id
}

/** The site to which a crew is sent in a scenario, if any. */
export function siteOfCrew(board: Board, { members }: ProblemCrew, scenario: string): ProblemSite | undefined {
  return board.problem.sites.get(crewPlacements(board, members[0], scenario)[0]?.site)
}

const hoursFor = ({ problem }: Board, member: Rescuer, task: ProblemTask): number =>
  trainingTotals(problem, startOfTour(problem, member), task).trainingHours

/** As many posts as these people can fill with at most `longest` hours of training each, the most urgent first. */
function postsAt(
  board: Board,
  site: ProblemSite,
  people: readonly Rescuer[],
  room: (task: ProblemTask) => number,
  longest: number
): Map<Rescuer, Post> {
  const { problem } = board
  const wanted = ordinaryTasks(problem.taskList)
    .sort((a, b) => b.urgency - a.urgency)
    .flatMap((task) => {
      const length = Math.min(room(task), people.length)
      const able = people.flatMap((one, at) =>
        length <= 0 ||
        objectionTo(problem, startOfTour(problem, one), site, task) ||
        hoursFor(board, one, task) > longest
          ? []
          : at
      )
      return Array.from({ length }, () => ({ task, able }))
    })
  const taken = matched(
    wanted.map(({ able }) => able),
    people.map(() => 1)
  )
  return new Map(taken.flatMap((posts, at) => posts.map((post) => [people[at], { site, task: wanted[post].task }])))
}

/** These people's tours, with `posts` in place of whatever they hold in the scenario. */
function toursWith(board: Board, people: readonly Rescuer[], scenario: string, posts?: Map<Rescuer, Post>): NewTour[] {
  return people.map((rescuer) => ({
    rescuer,
    posts: postsHeldBy(board, rescuer.id)
      .filter(({ site }) => site.scenario.id !== scenario)
      .concat(posts?.get(rescuer) ?? [])
      .sort((a, b) => a.site.scenarioIndex - b.site.scenarioIndex)
  }))
}

/** The member who is given a crew task, and whom the others then join: the likeliest to be among those who go. */
export function firstAboard(board: Board, { members }: ProblemCrew, site: ProblemSite): Rescuer {
  const { problem } = board
  const before = problem.case.scenarios[site.scenarioIndex - 1]?.id
  const rank = (member: Rescuer): number =>
    4 * Number(!objectionToMove(problem, startOfTour(problem, member), site)) +
    2 * Number(member.redispatch !== false) +
    Number(board.moves.get(member.id)?.some(({ scenario }) => scenario === before) ?? false)
  return members.reduce((best, member) => (rank(member) > rank(best) ? member : best))
}

/** The tours of a crew that takes a crew task in place of whatever it holds in that scenario. */
export function wayToCrewTask(board: Board, crew: ProblemCrew, post: Post): NewTour[] {
  return toursWith(board, crew.members, post.site.scenario.id, new Map([[firstAboard(board, crew, post.site), post]]))
}

/** The same change, with the crew giving up the scenario after the site's, the one before, or both, to rest. */
export function waysWithRest(board: Board, crew: ProblemCrew, site: ProblemSite, tours: NewTour[]): NewTour[][] {
  const others = tours.filter(({ rescuer }) => rescuer.crew !== crew.id)
  const own = crew.members.map(
    (rescuer) => tours.find((tour) => tour.rescuer === rescuer) ?? { rescuer, posts: postsHeldBy(board, rescuer.id) }
  )
  return [[1], [-1], [1, -1]].map((steps) => [
    ...own.map(({ rescuer, posts }) => ({
      rescuer,
      posts: posts.filter((post) => !steps.includes(post.site.scenarioIndex - site.scenarioIndex))
    })),
    ...others
  ])
}

/**
 * The ways for the rest of a crew to come along when one member takes a post: in posts that keep the crew waiting no
 * longer, or else as spares. Someone who needs nobody to come along has the one empty way.
 */
export function waysToBringCrew(board: Board, rescuer: Rescuer, { site, task }: Post): NewTour[][] {
  const [held] = crewPlacements(board, rescuer, site.scenario.id)
  const leavesCrewTask = held !== undefined && postOf(board, held).task.roles !== undefined
  if (!movesCrew(board, rescuer, site) && !leavesCrewTask) return [[]]
  const mates = membersOf(moverOf(board.problem, rescuer)).filter((member) => member !== rescuer)
  const room = (other: ProblemTask): number => vacantAt(board, { site, task: other }) - Number(other === task)
  const taken = postsAt(board, site, mates, room, hoursFor(board, rescuer, task))
  const asSpares = toursWith(board, mates, site.scenario.id)
  return taken.size ? [toursWith(board, mates, site.scenario.id, taken), asSpares] : [asSpares]
}

/**
 * The ways for `crew` to fill the posts that `leaving` gives up at a site, and the vacant ones: ready now, trained, or
 * together in a crew task.
 */
function waysInto(board: Board, crew: ProblemCrew, site: ProblemSite, leaving: ProblemCrew): NewTour[][] {
  const given = crewPlacements(board, leaving.members[0], site.scenario.id)
  const room = (task: ProblemTask): number =>
    vacantAt(board, { site, task }) + given.filter((post) => post.task === task.id).length
  const [ready, trained] = [0, Infinity].map((longest) => postsAt(board, site, crew.members, room, longest))
  const apart = [...(ready.size ? [ready] : []), ...(trained.size > ready.size ? [trained] : [])]
  const crewTasks = board.problem.taskList.filter((task) => task.roles && room(task) > 0 && hasEquipment(crew, task))
  return [
    ...crewTasks.map((task) => wayToCrewTask(board, crew, { site, task })),
    ...apart.map((posts) => toursWith(board, crew.members, site.scenario.id, posts))
  ]
}

/** The ways for a crew to go to a site in place of `holder`, which takes the crew's own site or else is not sent. */
export function waysToReplaceCrew(
  board: Board,
  crew: ProblemCrew,
  site: ProblemSite,
  holder: ProblemCrew
): NewTour[][] {
  const left = siteOfCrew(board, crew, site.scenario.id)
  const forHolder = [
    ...(left ? waysInto(board, holder, left, crew) : []),
    toursWith(board, holder.members, site.scenario.id)
  ]
  return waysInto(board, crew, site, holder).flatMap((own) => forHolder.map((theirs) => [...own, ...theirs]))
}

/** The ways to take people off a site: in that scenario alone, from then on, or altogether. */
export function waysToRemove(board: Board, people: readonly Rescuer[], { scenarioIndex }: ProblemSite): NewTour[][] {
  const held = people.map((rescuer) => ({ rescuer, posts: postsHeldBy(board, rescuer.id) }))
  const serves = (when: (at: number) => boolean): boolean =>
    held.some(({ posts }) => posts.some(({ site }) => when(site.scenarioIndex)))
  const keeping = (when: (at: number) => boolean): NewTour[] =>
    held.map((tour) => ({ ...tour, posts: tour.posts.filter(({ site }) => when(site.scenarioIndex)) }))
  const ways = [keeping((at) => at !== scenarioIndex)]
  if (serves((at) => at > scenarioIndex)) ways.push(keeping((at) => at < scenarioIndex))
  if (serves((at) => at < scenarioIndex)) ways.push(keeping(() => false))
  return ways
}

export function crewRemovalsOf(board: Board, rescuer: Rescuer, site: ProblemSite): NewTour[][] {
  return waysToRemove(board, membersOf(moverOf(board.problem, rescuer)), site)
}

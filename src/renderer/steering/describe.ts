import type { Pin, Rescuer } from '@shared/model/case'
import { crewOf } from '@shared/model/crews'
import type { ScoredAssignment } from '@shared/model/move'
import { labelOf, type Problem } from '@shared/model/problem'
import { groupBy, known } from '@shared/records'
import { message, type Message } from '@shared/text/message'
import { nameById, nameOf } from '@shared/text/names'
import type { Board } from '@shared/steering/board'
import { movesCrew } from './crews'
import type { Placement } from '@shared/steering/edit'
import type { Option } from './options'
import { editFor } from './trial'

export function postName(problem: Problem, { site, task }: Omit<Placement, 'rescuer'>): Message {
  return message('steering.post', {
    task: task === null ? message('common.spare') : nameById(problem.tasks, task),
    site: nameById(problem.sites, site)
  })
}

export function personName(problem: Problem, id: string): string {
  return labelOf(problem.rescuers.get(id) ?? { id, name: '' })
}

export const crewName = (problem: Problem, member: Rescuer): string => nameById(problem.crews, member.crew ?? '')

/** A crew that moves leaves a site short, and it may have to give up other shifts in order to rest. */
function crewLosses({ problem }: Board, { rescuer, post, holder, effect }: Option): Message[] {
  const own = (moves: readonly ScoredAssignment[] = []): ScoredAssignment[] =>
    moves.filter(({ crew }) => crew === rescuer.crew)
  const serves = new Set(own(effect?.after).map(({ scenario }) => scenario))
  return [...groupBy(own(effect?.before), ({ scenario }) => scenario)].flatMap(([scenario, [{ site }]]) => {
    const words = { site: nameById(problem.sites, site), scenario: nameById(problem.scenarios, scenario) }
    if (!serves.has(scenario)) return message('steering.crew.givesUp', words)
    const leaves = !holder && post.task.roles && scenario === post.site.scenario.id
    return leaves ? message('steering.crew.leaves', words) : []
  })
}

/** The posts that a crew takes at the option's site, what it gives up, and what becomes of the crew that it replaces. */
export function crewConsequencesOf(board: Board, option: Option): Message[] {
  const { problem } = board
  const { post, holder, effect } = option
  const inScenario = effect?.after.filter(({ scenario }) => scenario === post.site.scenario.id) ?? []
  const taken = inScenario.filter(({ site, fillsPost }) => site === post.site.id && fillsPost)
  const tasks = [...groupBy(taken, ({ task }) => task)].map(([task, { length }]) =>
    message('plan.flows.node', { name: nameById(problem.tasks, task), count: length })
  )
  const own = [message('steering.crew.takes', { tasks }), ...crewLosses(board, option)]
  if (!holder) return own
  const crew = crewName(problem, holder)
  const swapped = inScenario.find(({ site }) => site !== post.site.id)
  return [
    ...own,
    swapped
      ? message('steering.crew.goesInstead', { crew, site: nameById(problem.sites, swapped.site) })
      : message('steering.then.relieved', { rescuer: crew, scenario: nameOf(post.site.scenario) })
  ]
}

/** All that an option changes besides putting its person in its post. */
export function consequencesOf(board: Board, option: Option): Message[] {
  const { problem } = board
  if (option.post.task.roles && option.effect) return crewConsequencesOf(board, option)
  const { add, remove } = editFor(board, option.tours)
  const samePost = (a: Placement, b: Placement): boolean => a.site === b.site && a.task === b.task
  const chosen = { rescuer: option.rescuer.id, site: option.post.site.id, task: option.post.task.id }
  const taken = add
    .filter((placement) => placement.rescuer !== chosen.rescuer || !samePost(placement, chosen))
    .map((placement) =>
      message('steering.then.takes', {
        rescuer: nameOf(known(problem.rescuers, placement.rescuer)),
        post: postName(problem, placement)
      })
    )
  const isCrewTask = ({ task }: Pin): boolean => known(problem.tasks, task).roles !== undefined
  const vacated = remove
    .filter((left) => !isCrewTask(left) || remove.find((other) => samePost(other, left)) === left)
    .filter((left) => !add.some((placement) => samePost(placement, left)))
    .map((left) => message('steering.then.vacant', { post: postName(problem, left) }))
  const idled = option.tours
    .filter(({ rescuer, posts }) => posts.length === 0 && board.tours.has(rescuer.id))
    .map(({ rescuer }) =>
      message(crewOf(problem, rescuer) ? 'steering.then.noPost' : 'steering.then.idle', { rescuer: nameOf(rescuer) })
    )
  const crew = movesCrew(board, option.rescuer, option.post.site) && crewOf(problem, option.rescuer)
  const together = crew ? [message('steering.then.crewGoes', { crew: nameOf(crew) })] : []
  const { holder } = option
  const holdersPost = option.tours
    .find(({ rescuer }) => rescuer === holder)
    ?.posts.find(({ site }) => site.scenario === option.post.site.scenario)
  if (holder && holdersPost && movesCrew(board, holder, holdersPost.site))
    together.push(
      message('steering.crew.goesInstead', { crew: crewName(problem, holder), site: nameOf(holdersPost.site) })
    )
  const shortened = option.tours
    .filter(({ rescuer, posts }) => rescuer === holder && posts.length > 0)
    .filter(({ posts }) => posts.every(({ site }) => site.scenario !== option.post.site.scenario))
    .map(({ rescuer }) =>
      message('steering.then.relieved', { rescuer: nameOf(rescuer), scenario: nameOf(option.post.site.scenario) })
    )
  return [...together, ...vacated, ...taken, ...shortened, ...idled]
}

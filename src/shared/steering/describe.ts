import type { Rescuer } from '../model/case'
import { crewOf } from '../model/crews'
import { labelOf, type Problem } from '../model/problem'
import { groupBy, known } from '../records'
import { message, type Message } from '../text/message'
import { nameById, nameOf } from '../text/names'
import type { Board } from './board'
import { movesCrew } from './crews'
import type { Placement } from './edit'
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

/** The posts that a crew takes at the option's site, and what becomes of the crew that it replaces. */
export function crewConsequencesOf({ problem }: Board, { post, holder, effect }: Option): Message[] {
  const inScenario = effect?.after.filter(({ scenario }) => scenario === post.site.scenario.id) ?? []
  const taken = inScenario.filter(({ site }) => site === post.site.id)
  const tasks = [...groupBy(taken, ({ task }) => task)].map(([task, { length }]) =>
    message('plan.flows.node', { name: nameById(problem.tasks, task), count: length })
  )
  const takes = message('steering.crew.takes', { tasks })
  if (!holder) return [takes]
  const crew = crewName(problem, holder)
  const swapped = inScenario.find(({ site }) => site !== post.site.id)
  return [
    takes,
    swapped
      ? message('steering.crew.goesInstead', { crew, site: nameById(problem.sites, swapped.site) })
      : message('steering.then.relieved', { rescuer: crew, scenario: nameOf(post.site.scenario) })
  ]
}

/** All that an option changes besides putting its person in its post. */
export function consequencesOf(board: Board, option: Option): Message[] {
  const { problem } = board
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
  const vacated = remove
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

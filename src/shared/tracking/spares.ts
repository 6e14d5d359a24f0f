import { objectionToTask } from '../model/objections'
import type { Post } from '../model/posts'
import type { Problem, ProblemTask } from '../model/problem'
import { groupBy, own } from '../records'
import type { Situation } from './situation'
import type { Duty } from './duty'

/** A post that its holder has left, and the spare who can take it over without a journey or a lesson. */
export interface SpareOffer {
  vacated: Duty
  task: ProblemTask
  spare: Duty
}

/** No one person can take over a crew task. */
export function isQualified(problem: Problem, rescuer: string, { site, task }: Post): boolean {
  const person = problem.rescuers.get(rescuer)
  if (!person || objectionToTask(problem, person, task, site.period)) return false
  const meets = ([skill, standard]: [string, number]): boolean => (own(person.levels, skill) ?? 0) >= standard
  return Object.entries(task.standards).every(meets)
}

export function isSpareOut({ task, status }: Duty): boolean {
  return task === null && (status === 'onSite' || status === 'travelling')
}

/** Each spare is offered one post, the most urgent first. Those on site come before those on the way, then the own crew. */
export function spareOffers(problem: Problem, posts: readonly Duty[], { sites }: Situation): SpareOffer[] {
  const bySite = groupBy(posts, ({ site }) => site)
  return sites.flatMap(({ site, tasks }) => {
    const here = bySite.get(site.id) ?? []
    const spares = new Set(here.filter(isSpareOut))
    const offers: SpareOffer[] = []
    for (const { task, missing } of [...tasks].sort((a, b) => b.task.urgency - a.task.urgency)) {
      const left = here.filter((post) => post.task === task.id && post.left !== undefined)
      for (const vacated of left.sort((a, b) => (b.left ?? 0) - (a.left ?? 0)).slice(0, missing)) {
        const rank = ({ stage, order }: Duty): number =>
          2 * Number(stage === 'onSite') + Number(order === vacated.order)
        const qualified = [...spares].filter(({ rescuer }) => isQualified(problem, rescuer, { site, task }))
        const spare = qualified.sort((a, b) => rank(b) - rank(a)).at(0)
        if (spare && spares.delete(spare)) offers.push({ vacated, task, spare })
      }
    }
    return offers
  })
}

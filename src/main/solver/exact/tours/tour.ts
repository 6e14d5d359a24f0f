import type { Assignment } from '@shared/model/plan'
import type { Instance } from '../instance/instance'
import { ANY, FROM_BASE, type Kind } from '../instance/kinds'
import { UNSCHOOLED } from '../instance/trainer'

export interface Tour {
  /** In consecutive stages. */
  posts: readonly number[]
  /** The rows that it adds one person to. */
  rows: readonly number[]
  gain: number
  cost: number
  /** Assignments of the previous plan that it keeps. */
  kept: number
}

/** One tour for each person, in the case's order. */
export type Tours = Tour[]

export const IDLE: Tour = { posts: [], rows: [], gain: 0, cost: 0, kept: 0 }

/** Undefined where the kind cannot make this tour, whatever the others do. Its duty is not checked. */
export function tourOf({ network, trainer }: Instance, kind: Kind, posts: readonly number[]): Tour | undefined {
  if (posts.length === 0) return IDLE
  if (posts.length > 1 && !kind.redispatch) return undefined
  const rows: number[] = []
  let [gain, cost, kept] = [0, 0, 0]
  let schooling = UNSCHOOLED
  let from = FROM_BASE
  for (let held = 0; held < posts.length; held++) {
    const site = network.siteOf(posts[held])
    const task = network.taskOf(posts[held])
    const stage = network.stageOf[site]
    if (!(kind.tasks & (1 << task)) || !(kind.stages & (1 << stage)) || kind.declined.includes(site)) return undefined
    trainer.train(kind, schooling, task)
    const slowness = trainer.slowness(kind, held)
    const origin = held === 0 ? network.baseOrigin(kind.base, stage) : from
    const response = trainer.days * slowness + network.travelDays(origin, site)
    if (!(response < network.days)) return undefined
    gain += network.relief[site * network.days + (response | 0)]
    gain += trainer.utility * network.utilityRate[stage] - network.utilityOffset[stage]
    cost += trainer.cost * slowness
    const issued = kind.issued?.[stage]
    if (issued?.post === posts[held] && issued.origin === from) kept++
    rows.push(posts[held])
    if (held > 0) rows.push(network.rows.leave + from)
    if (network.sites[site].minimum > 0) rows.push(network.rows.cover + site)
    schooling = trainer.after(schooling, task)
    from = site
  }
  return { posts, rows, gain, cost, kept }
}

export function doesDuty({ network }: Instance, { duty }: Kind, { posts }: Tour): boolean {
  if (!duty) return true
  if (posts.length === 0) return false
  const start = network.stageOf[network.siteOf(posts[0])]
  if (start < duty.earliest || start > duty.latest || start + posts.length <= duty.last) return false
  return posts.every((post, held) => {
    const [site, task] = [duty.site[start + held], duty.task[start + held]]
    return (site === ANY || site === network.siteOf(post)) && (task === ANY || task === network.taskOf(post))
  })
}

export function sameTour(a: Tour, b: Tour): boolean {
  return a.posts.length === b.posts.length && a.posts.every((post, at) => post === b.posts[at])
}

/** The longest start of the kind's previous tour that the case still allows. */
export function issuedTour(instance: Instance, kind: Kind): Tour {
  let tour = IDLE
  for (const issued of kind.issued ?? []) {
    const longer = issued && tourOf(instance, kind, [...tour.posts, issued.post])
    if (longer) tour = longer
    else if (tour !== IDLE) break
  }
  return tour
}

export function assignmentsOf({ network, problem }: Instance, tours: Tours): Assignment[] {
  const assignments: Assignment[] = []
  problem.case.rescuers.forEach((rescuer, person) => {
    let origin = rescuer.base
    for (const post of tours[person].posts) {
      const site = network.sites[network.siteOf(post)]
      const task = problem.case.tasks[network.taskOf(post)].id
      assignments.push({ rescuer: rescuer.id, scenario: site.scenario.id, origin, site: site.id, task })
      origin = site.id
    }
  })
  return assignments
}

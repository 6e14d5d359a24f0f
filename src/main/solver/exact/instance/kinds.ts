import type { Rescuer } from '@shared/model/case'
import type { Assignment } from '@shared/model/plan'
import type { Problem } from '@shared/model/problem'
import { inSkillOrder } from '@shared/model/scales'
import type { PreviousPlan } from '@shared/model/solve-options'
import { groupBy, known } from '@shared/records'
import type { Network } from './network'

export const ANY = -1
/** The origin of a tour's first post. */
export const FROM_BASE = -2

/** What pins and settled assignments ask of one person's tour. */
export interface Duty {
  /** By stage, or ANY. */
  site: number[]
  task: number[]
  /** The tour starts in a stage from `earliest` to `latest`, and goes on at least to `last`. */
  earliest: number
  latest: number
  last: number
}

/** An assignment of the previous plan. */
export interface Issued {
  post: number
  /** A site, or FROM_BASE. */
  origin: number
}

/** People whom the model cannot tell apart. */
export interface Kind {
  index: number
  /** Positions in the case's list of rescuers. */
  members: number[]
  base: number
  grade: number
  practices: number
  weight: number
  levels: number[]
  /** One bit for each task that they take, and for each stage that they are available in. */
  tasks: number
  stages: number
  declined: number[]
  redispatch: boolean
  duty: Duty | undefined
  /** By stage. */
  issued: (Issued | undefined)[] | undefined
}

type Commitment = Pick<Assignment, 'rescuer' | 'site' | 'task'> & Partial<Assignment>

const NONE: number[] = []

function bitsOf(ids: readonly string[], positions: Map<string, number>): number {
  return ids.reduce((bits, id) => (positions.has(id) ? bits | (1 << known(positions, id)) : bits), 0)
}

/** Undefined where the case no longer knows its places or task. A site's id is unique, so its scenario's may change. */
function locate(network: Network, rescuer: Rescuer, assignment: Commitment): Issued | undefined {
  const site = network.siteAt.get(assignment.site)
  const task = network.taskAt.get(assignment.task)
  if (site === undefined || task === undefined) return undefined
  const post = network.post(site, task)
  if (assignment.origin === undefined) return { post, origin: ANY }
  if (assignment.origin === rescuer.base) return { post, origin: FROM_BASE }
  const origin = network.siteAt.get(assignment.origin)
  return origin !== undefined && network.stageOf[origin] === network.stageOf[site] - 1 ? { post, origin } : undefined
}

function dutyOf(network: Network, rescuer: Rescuer, commitments: Commitment[]): Duty {
  const free = (): number[] => new Array<number>(network.stages).fill(ANY)
  const duty: Duty = { site: free(), task: free(), earliest: 0, latest: network.stages, last: 0 }
  const forbid = (): void => void (duty.latest = -1)
  const fix = (list: number[], stage: number, value: number): void => {
    if (list[stage] !== ANY && list[stage] !== value) forbid()
    list[stage] = value
    duty.latest = Math.min(duty.latest, stage)
    duty.last = Math.max(duty.last, stage)
  }
  for (const commitment of commitments) {
    const place = locate(network, rescuer, commitment)
    const scenario = place && network.sites[network.siteOf(place.post)].scenario.id
    if (!place || (commitment.scenario ?? scenario) !== scenario) {
      forbid()
      continue
    }
    const site = network.siteOf(place.post)
    const stage = network.stageOf[site]
    fix(duty.site, stage, site)
    fix(duty.task, stage, network.taskOf(place.post))
    if (place.origin === FROM_BASE) duty.earliest = Math.max(duty.earliest, stage)
    else if (place.origin !== ANY) fix(duty.site, stage - 1, place.origin)
  }
  return duty
}

function issuedTo(network: Network, rescuer: Rescuer, assignments: Assignment[]): Kind['issued'] {
  const issued = new Array<Issued | undefined>(network.stages).fill(undefined)
  for (const assignment of assignments) {
    const place = locate(network, rescuer, assignment)
    if (place) issued[network.stageOf[network.siteOf(place.post)]] = place
  }
  return issued
}

export function kindsOf(problem: Problem, network: Network, previous?: PreviousPlan): Kind[] {
  const { pins = [], rescuers, settings, skills } = problem.case
  const byRescuer = <T extends Commitment>(items: T[] = []): Map<string, T[]> => groupBy(items, (item) => item.rescuer)
  const pinned = byRescuer(pins)
  const settled = byRescuer(previous?.settled)
  const issued = byRescuer(previous?.assignments)
  const finished = bitsOf(previous?.finishedScenarios ?? [], network.stageAt)
  const highest = skills.map((_, at) => Math.max(0, ...[...problem.tasks.values()].map((t) => t.standardLevels[at])))

  const kinds = new Map<string, Kind>()
  rescuers.forEach((rescuer, person) => {
    const done = settled.get(rescuer.id) ?? []
    const commitments = [...(pinned.get(rescuer.id) ?? []), ...done]
    const orders = issued.get(rescuer.id)
    const served = done.map(({ scenario }) => scenario)
    const closed = bitsOf(rescuer.unavailableIn ?? [], network.stageAt) | (finished & ~bitsOf(served, network.stageAt))
    const kind: Kind = {
      index: kinds.size,
      members: [],
      base: known(network.baseAt, rescuer.base),
      grade: rescuer.grade,
      practices: Math.min(rescuer.practices, settings.optimalPractices),
      weight: settings.weights.utility > 0 ? (rescuer.weight ?? 1) : 1,
      levels: inSkillOrder(rescuer.levels, skills).map((level, at) => Math.min(level, highest[at])),
      tasks: rescuer.tasks ? bitsOf(rescuer.tasks, network.taskAt) : (1 << network.tasks) - 1,
      stages: ((1 << network.stages) - 1) & ~closed,
      declined: rescuer.declinedSites?.map((id) => known(network.siteAt, id)).sort((a, b) => a - b) ?? NONE,
      redispatch: rescuer.redispatch !== false,
      duty: commitments.length > 0 ? dutyOf(network, rescuer, commitments) : undefined,
      issued: orders && issuedTo(network, rescuer, orders)
    }
    const key = JSON.stringify(Object.values(kind).slice(2))
    if (!kinds.has(key)) kinds.set(key, kind)
    known(kinds, key).members.push(person)
  })
  return [...kinds.values()]
}

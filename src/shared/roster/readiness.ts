import type { Skill } from '../model/case'
import { lessonsFor, type Lesson } from '../model/learning'
import { compoundKey, groupBy, known, own, sumOf } from '../records'
import type { Catalogue, CatalogueTask } from './catalogue'
import { daysBetween } from '../text/day'
import { barFrom, statusOn, type Certificate, type PersonOnDay } from './people'
import { learningIndexOf, levelOf } from './replay'

/** A day's training, as in the paper. */
export const TRAINING_DAY_HOURS = 8

export const READINESS = ['ready', 'withinDay', 'longer', 'noCertificate', 'notAllowed'] as const
export type Readiness = (typeof READINESS)[number]

/** The training that a person needs for a task. */
export interface Gap {
  readiness: Readiness
  lessons: Lesson[]
  hours: number
  cost: number
}

export function gapFor(person: PersonOnDay, task: CatalogueTask, skills: readonly Skill[]): Gap {
  const levels = skills.map((skill) => levelOf(person, skill.id))
  const standards = skills.map((skill) => own(task.standards, skill.id) ?? 0)
  const lessons = lessonsFor(
    { levels, learningIndex: learningIndexOf(person), weight: person.weight },
    standards,
    skills
  )
  const hours = sumOf(lessons, (lesson) => lesson.hours)
  const trained = lessons.length === 0 ? 'ready' : hours <= TRAINING_DAY_HOURS ? 'withinDay' : 'longer'
  return { readiness: barFrom(person, task) ?? trained, lessons, hours, cost: sumOf(lessons, (lesson) => lesson.cost) }
}

export function isReady(person: PersonOnDay, task: CatalogueTask): boolean {
  return (
    !barFrom(person, task) && Object.entries(task.standards).every(([skill, level]) => levelOf(person, skill) >= level)
  )
}

export interface Tally {
  people: number
  hours: number
  cost: number
}

export interface TaskReadiness extends Record<Readiness, Tally> {
  /** Null for all bases together. */
  base: string | null
  task: string
}

function emptyRow(base: string | null, task: string): TaskReadiness {
  const none = (): Tally => ({ people: 0, hours: 0, cost: 0 })
  return { base, task, ready: none(), withinDay: none(), longer: none(), noCertificate: none(), notAllowed: none() }
}

function count(row: TaskReadiness, { readiness, hours, cost }: Gap): void {
  const tally = row[readiness]
  tally.people += 1
  tally.hours += hours
  tally.cost += cost
}

/** Counts those who are available on `day`. One person counts for every task, so tasks do not add up. */
export function readinessOn(
  people: readonly PersonOnDay[],
  { skills, tasks, bases }: Catalogue,
  day: string
): { overall: TaskReadiness[]; byBase: TaskReadiness[] } {
  const overall = tasks.map((task) => emptyRow(null, task.id))
  const atBase = new Map(bases.map(({ id }) => [id, tasks.map((task) => emptyRow(id, task.id))]))
  for (const person of people) {
    if (statusOn(person, day) !== 'available') continue
    const rows = known(atBase, person.base)
    tasks.forEach((task, at) => {
      const gap = gapFor(person, task, skills)
      count(overall[at], gap)
      count(rows[at], gap)
    })
  }
  return { overall, byBase: [...atBase.values()].flat() }
}

export type Expiring = Certificate & { expiresOn: string }

/**
 * The certificates that have expired or will within `days`, soonest first. One that is renewed without a break is
 * left out, so there is at most one for each person and kind.
 */
export function lapsing(certificates: readonly Certificate[], day: string, days: number): Expiring[] {
  const ends: Expiring[] = []
  for (const held of groupBy(certificates, ({ person, kind }) => compoundKey(person, kind)).values()) {
    let last: Certificate | undefined
    for (const next of held.sort((a, b) => (a.issuedOn ?? '').localeCompare(b.issuedOn ?? ''))) {
      const until = last?.expiresOn
      if (until === null) break
      const from = next.issuedOn ?? day
      const follows = until !== undefined && until >= day && daysBetween(until, from) <= 1
      if ((from <= day || follows) && (next.expiresOn === null || next.expiresOn > (until ?? ''))) last = next
    }
    if (last?.expiresOn && daysBetween(day, last.expiresOn) <= days) ends.push({ ...last, expiresOn: last.expiresOn })
  }
  return ends.sort((a, b) => a.expiresOn.localeCompare(b.expiresOn))
}

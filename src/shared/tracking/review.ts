import type { Rescuer, Skill } from '../model/case'
import { learningIndex, levelAfter } from '../model/learning'
import { byId, groupBy, known, own } from '../records'

/** Why an item wants a second look. */
type Doubt = 'unfinished' | 'notSeen' | 'notArrived' | 'noCheckOut' | 'pastEnd' | 'farPastEnd' | 'leftEarly' | 'renamed'

/** Why an item cannot go into the skill records. */
type Exclusion = 'invented' | 'joined' | 'noPerson' | 'noSkill'

/** One lesson or one deployment. Each person's items come in the order in which they happened. */
export interface ReviewItem {
  key: string
  rescuer: string
  /** Names, for reading. */
  site: string
  task: string
  /** Absent for a deployment. */
  lesson?: { skill: string; hours: number; standard: number }
  /** For a deployment: the hours on site where they are known, and the skills that the task used. */
  served?: { hours?: number; skills: string[] }
  /** A spare's hours are recorded, but earn no practice. */
  spare?: true
  day: string
  included: boolean
  doubt?: Doubt
  exclusion?: Exclusion
}

/** As they were before the incident. */
export type Participant = Pick<Rescuer, 'id' | 'name' | 'grade' | 'practices' | 'levels'>

export interface Proposal {
  items: ReviewItem[]
  people: Participant[]
  skills: Skill[]
  optimalPractices: number
}

interface LevelChange {
  from: number
  to: number
}

/** One person's levels and practices, as their items are gone through in order. */
export class Learner {
  private readonly levels = new Map<string, number>()
  private deployments = 0

  constructor(
    private readonly person: Participant,
    private readonly optimalPractices: number
  ) {}

  get learningIndex(): number {
    return learningIndex(this.person.grade, this.person.practices + this.deployments, this.optimalPractices)
  }

  levelIn(skill: string): number {
    return this.levels.get(skill) ?? own(this.person.levels, skill) ?? 0
  }

  train(skill: Skill, hours: number, standard: number): LevelChange {
    const from = this.levelIn(skill.id)
    const reached = levelAfter(from, hours, skill, this.learningIndex)
    // A last digit short of the standard would have the next incident train them again.
    const to = Math.abs(reached - standard) < 1e-9 ? standard : reached
    this.levels.set(skill.id, to)
    return { from, to }
  }

  deploy(): void {
    this.deployments++
  }
}

/** The level before and after each included lesson, by key, along the learning curve. */
export function levelsReached({ items, people, skills, optimalPractices }: Proposal): Map<string, LevelChange> {
  const [peopleById, skillsById] = [byId(people), byId(skills)]
  const changes = new Map<string, LevelChange>()
  for (const [rescuer, theirs] of groupBy(items, (item) => item.rescuer)) {
    const learner = new Learner(known(peopleById, rescuer), optimalPractices)
    for (const { key, lesson, included, spare } of theirs) {
      if (!included) continue
      if (lesson) changes.set(key, learner.train(known(skillsById, lesson.skill), lesson.hours, lesson.standard))
      else if (!spare) learner.deploy()
    }
  }
  return changes
}

/** The hours of a lesson, or those on site. */
export function hoursOf({ lesson, served }: ReviewItem): number | undefined {
  return (lesson ?? served)?.hours
}

export function withHours(item: ReviewItem, hours: number | undefined): ReviewItem {
  if (hours === undefined) return item
  return item.lesson
    ? { ...item, lesson: { ...item.lesson, hours } }
    : { ...item, served: { skills: [], ...item.served, hours } }
}

export function isRecorded({ included, exclusion, lesson }: ReviewItem): boolean {
  return included && !exclusion && lesson?.hours !== 0
}

/** What goes into the skill records. */
export interface Recorded {
  people: number
  lessons: number
  deployments: number
}

export function recordedOf(items: readonly ReviewItem[]): Recorded {
  const recorded = items.filter(isRecorded)
  const lessons = recorded.filter(({ lesson }) => lesson).length
  return {
    people: new Set(recorded.map(({ rescuer }) => rescuer)).size,
    lessons,
    deployments: recorded.length - lessons
  }
}

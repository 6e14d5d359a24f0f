import type { Skill } from './case'

type Difficulty = Pick<Skill, 'difficulty'>

export function learningIndex(grade: number, practices: number, optimalPractices: number): number {
  return grade * (1 + Math.min(practices, optimalPractices) / optimalPractices)
}

export function levelAfter(level: number, hours: number, skill: Difficulty, learningIndex: number): number {
  return level + (1 - level) * (1 - skill.difficulty ** (learningIndex * hours))
}

export function trainingHours(level: number, standard: number, skill: Difficulty, learningIndex: number): number {
  if (level >= standard) return 0
  return Math.log((1 - standard) / (1 - level)) / (learningIndex * Math.log(skill.difficulty))
}

/** Before the rescuer's weight. */
export function trainingUtility(level: number, standard: number, skill: Difficulty): number {
  return Math.max(0, standard - level) * skill.difficulty
}

export interface Lesson {
  skill: string
  from: number
  to: number
  hours: number
  cost: number
  utility: number
}

export interface Learner {
  /** In the order of `skills`. */
  levels: readonly number[]
  learningIndex: number
  weight: number
}

/** One lesson for each skill in which the learner is below the standard. */
export function lessonsFor(learner: Learner, standards: readonly number[], skills: readonly Skill[]): Lesson[] {
  const lessons: Lesson[] = []
  skills.forEach((skill, at) => {
    const from = learner.levels[at]
    const to = standards[at]
    if (from >= to) return
    const hours = trainingHours(from, to, skill, learner.learningIndex)
    const utility = learner.weight * trainingUtility(from, to, skill)
    lessons.push({ skill: skill.id, from, to, hours, cost: hours * skill.costPerHour, utility })
  })
  return lessons
}

import { lessonsFor, type Lesson } from '@shared/model/learning'
import { known, own } from '@shared/records'
import type { CatalogueSkill, CatalogueTask } from '@shared/roster/catalogue'
import { fadedLevel } from '@shared/roster/fading'
import { barFrom, type PersonOnDay } from '@shared/roster/people'
import { learningIndexOf, levelOf, type Ability } from '@shared/roster/replay'

/** Someone on the programme's date, and as they will be when the classes begin, `days` before it. */
export interface Trainee {
  onDate: PersonOnDay
  inClass: Ability
  days: number
}

/** The level that a class must reach, so that it still meets the standard `days` later. */
function levelToReach(standard: number, peak: number, days: number, skill: CatalogueSkill): number {
  // Fading is linear in the level and in the peak. The peak is the old one, or the new level if that is higher.
  const [ofLevel, ofPeak] = [fadedLevel(1, 0, days, skill), fadedLevel(0, 1, days, skill)]
  return Math.min(standard / (ofLevel + ofPeak), (standard - ofPeak * peak) / ofLevel)
}

/**
 * The level that a class on the first day must reach, for a lesson of that length to be enough on any later day too.
 * A later class starts lower and so sets a lower peak, which can matter more than the shorter time to fade.
 */
function levelForAnyDay(standard: number, level: number, peak: number, days: number, skill: CatalogueSkill): number {
  // A lesson's length fixes the share that is still left to learn after it. Day by day, this share falls and then rises.
  const shareOn = (day: number): number =>
    (1 - levelToReach(standard, peak, days - day, skill)) / (1 - fadedLevel(level, peak, day, skill))
  let day = 0
  while (day < days && shareOn(day + 1) < shareOn(day)) day++
  return day === 0 ? levelToReach(standard, peak, days, skill) : 1 - shareOn(day) * (1 - level)
}

/** The lessons that make someone ready for a task on the date. Undefined if none can. */
export function lessonsToBeReady(
  { onDate, inClass, days }: Trainee,
  task: CatalogueTask,
  skills: ReadonlyMap<string, CatalogueSkill>
): Lesson[] | undefined {
  if (barFrom(onDate, task)) return undefined
  const lessons: Lesson[] = []
  for (const [id, standard] of Object.entries(task.standards)) {
    if (levelOf(onDate, id) >= standard) continue
    const skill = known(skills, id)
    const wanted = levelForAnyDay(standard, levelOf(inClass, id), own(inClass.peaks, id) ?? 0, days, skill)
    if (!(wanted < 1)) return undefined
    // Someone can be good enough now and yet be assessed lower before the date. Their class follows that assessment.
    const [learner, to] = levelOf(inClass, id) < wanted ? [inClass, wanted] : [onDate, standard]
    const levels = [levelOf(learner, id)]
    lessons.push(...lessonsFor({ levels, learningIndex: learningIndexOf(learner), weight: 1 }, [to], [skill]))
  }
  return lessons
}

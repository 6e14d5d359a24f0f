import { learningIndex, trainingHours } from '@shared/model/learning'
import type { Problem } from '@shared/model/problem'
import { inSkillOrder } from '@shared/model/scales'

/** Each task has three figures in a row: hours, cost and utility. */
export const FIGURES = 3

const CACHE_BYTES = 32 * 1024 * 1024

/**
 * What each task would take and teach one person, given the tasks that they have held on this tour.
 * Hours are differences of "effort", the hours from level 0 at a learning index of 1, so no row needs a logarithm.
 */
export class TrainingTable {
  readonly figures: Float64Array
  private readonly people: number
  private readonly skillCount: number
  private readonly taskCount: number
  private readonly levels: Float64Array
  private readonly efforts: Float64Array
  private readonly standards: Float64Array
  private readonly standardEfforts: Float64Array
  /** Whose row each slot holds: a person, then their tasks and posts. Fresh rows have a slot each; the rest share. */
  private readonly owners: Int32Array
  private readonly sharedSlots: number

  constructor(private readonly problem: Problem) {
    const { rescuers, scenarios, skills, tasks } = problem.case
    this.people = rescuers.length
    this.skillCount = skills.length
    this.taskCount = tasks.length
    const flat = (records: Record<string, number>[]): Float64Array => {
      const values = new Float64Array(records.length * skills.length)
      records.forEach((record, at) => values.set(inSkillOrder(record, skills), at * skills.length))
      return values
    }
    const effort = (level: number, at: number): number => trainingHours(0, level, skills[at % skills.length], 1)
    this.levels = flat(rescuers.map((rescuer) => rescuer.levels))
    this.standards = flat(tasks.map((task) => task.standards))
    this.efforts = this.levels.map(effort)
    this.standardEfforts = this.standards.map(effort)
    const width = Math.max(1, tasks.length) * FIGURES
    const wanted = 4 * this.people * tasks.length * scenarios.length
    this.sharedSlots = 2 ** Math.floor(Math.log2(Math.max(1, Math.min(wanted, CACHE_BYTES / 8 / width))))
    this.figures = new Float64Array((this.people + this.sharedSlots) * width)
    this.owners = new Int32Array(2 * (this.people + this.sharedSlots)).fill(-1)
  }

  /** Where the row starts in `figures`. It is good until the next call. `tasksHeld` has a bit for each task. */
  rowOf(person: number, tasksHeld: number, postsHeld: number): number {
    const history = (postsHeld << 16) | tasksHeld
    const hash = person + (Math.imul(history, 0x9e3779b1) >>> 8)
    const slot = postsHeld === 0 ? person : this.people + (hash & (this.sharedSlots - 1))
    const row = slot * this.taskCount * FIGURES
    if (this.owners[2 * slot] !== person || this.owners[2 * slot + 1] !== history) {
      this.owners[2 * slot] = person
      this.owners[2 * slot + 1] = history
      this.fill(row, person, tasksHeld, postsHeld)
    }
    return row
  }

  private fill(row: number, person: number, tasksHeld: number, postsHeld: number): void {
    const { figures, skillCount, standardEfforts, standards, taskCount } = this
    const { rescuers, settings, skills } = this.problem.case
    const { grade, practices, weight = 1 } = rescuers[person]
    const index = learningIndex(grade, practices + postsHeld, settings.optimalPractices)
    figures.fill(0, row, row + taskCount * FIGURES)
    for (let skill = 0; skill < skillCount; skill++) {
      const { costPerHour, difficulty } = skills[skill]
      let level = this.levels[person * skillCount + skill]
      let effort = this.efforts[person * skillCount + skill]
      for (let held = tasksHeld, at = skill; held !== 0; held >>= 1, at += skillCount) {
        if ((held & 1) === 0 || standards[at] <= level) continue
        level = standards[at]
        effort = standardEfforts[at]
      }
      for (let task = 0, at = skill; task < taskCount; task++, at += skillCount) {
        if (standards[at] <= level) continue
        const hours = (standardEfforts[at] - effort) / index
        figures[row + task * FIGURES] += hours
        figures[row + task * FIGURES + 1] += hours * costPerHour
        figures[row + task * FIGURES + 2] += weight * (standards[at] - level) * difficulty
      }
    }
  }
}

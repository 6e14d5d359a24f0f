import type { Problem } from '@shared/model/problem'
import type { Kind } from './kinds'

/** What a person has been trained for: one bit for each task whose standards their posts so far have met. */
export type Schooling = number

export const UNSCHOOLED: Schooling = 0

/**
 * The learning curve without logarithms. A level is held as its depth, ln(1 − level) / ln(difficulty), so that
 * training time is a difference of depths. Levels after any tour depend only on its schooling.
 */
export class Trainer {
  /** Results of `train`, at a learning index of 1. Costs are in `costUnit`. */
  days = 0
  cost = 0
  utility = 0
  /** A power of two near the cost of a usual course, so that scaling by it rounds nothing. */
  readonly costUnit: number

  private readonly skills: number
  private readonly tasks: number
  private readonly optimalPractices: number
  private readonly daysPerHour: number
  private readonly difficulty: Float64Array
  private readonly costPerHour: Float64Array
  private readonly standard: Float64Array
  private readonly standardDepth: Float64Array
  private readonly level: Float64Array
  private readonly depth: Float64Array
  private readonly described: Uint8Array
  private readonly schooledLevel: Float64Array
  private readonly schooledDepth: Float64Array
  /** At schooling × tasks + task: one bit for each skill that the task could still raise. */
  private readonly lacking: Int32Array
  private readonly next: Int32Array

  constructor(problem: Problem, kinds: readonly Kind[]) {
    const { settings, skills } = problem.case
    const depthOf = (level: number, at: number): number =>
      Math.log(1 - level) / Math.log(skills[at % skills.length].difficulty)
    this.skills = skills.length
    this.tasks = problem.tasks.size
    this.optimalPractices = settings.optimalPractices
    this.daysPerHour = 1 / settings.hoursPerDay
    this.difficulty = Float64Array.from(skills, (skill) => skill.difficulty)
    this.costPerHour = Float64Array.from(skills, (skill) => skill.costPerHour)
    this.standard = Float64Array.from([...problem.tasks.values()].flatMap((task) => task.standardLevels))
    this.standardDepth = this.standard.map(depthOf)
    this.level = new Float64Array(kinds.length * this.skills)
    for (const kind of kinds) this.level.set(kind.levels, kind.index * this.skills)
    this.depth = this.level.map(depthOf)

    const schoolings = 1 << this.tasks
    this.described = new Uint8Array(schoolings)
    this.schooledLevel = new Float64Array(schoolings * this.skills)
    this.schooledDepth = new Float64Array(schoolings * this.skills)
    this.lacking = new Int32Array(schoolings * this.tasks)
    this.next = new Int32Array(schoolings * this.tasks).fill(-1)
    this.describe(UNSCHOOLED)

    const unit = this.usualCost(kinds)
    this.costUnit = unit > 1e-100 ? 2 ** Math.round(Math.log2(unit)) : 1
    this.costPerHour = this.costPerHour.map((cost) => cost / this.costUnit)
  }

  /** The factor on `days` and `cost` after so many posts of a tour. */
  slowness(kind: Kind, postsHeld: number): number {
    const most = this.optimalPractices
    return 1 / (kind.grade * (1 + Math.min(kind.practices + postsHeld, most) / most))
  }

  /** More posts than this teach the kind to learn no faster. At least 1, to tell a tour's start from the rest. */
  postsThatTeach(kind: Kind): number {
    return Math.max(1, Math.ceil(this.optimalPractices - kind.practices))
  }

  train(kind: Kind, schooling: Schooling, task: number): void {
    const { skills, level, depth, standard, standardDepth, schooledLevel, schooledDepth } = this
    const own = kind.index * skills
    const schooled = schooling * skills
    const wanted = task * skills
    let hours = 0
    let cost = 0
    let utility = 0
    for (let bits = this.lacking[schooling * this.tasks + task]; bits !== 0; bits &= bits - 1) {
      const skill = 31 - Math.clz32(bits & -bits)
      let from = level[own + skill]
      const to = standard[wanted + skill]
      if (from >= to) continue
      let fromDepth = depth[own + skill]
      if (from < schooledLevel[schooled + skill]) {
        from = schooledLevel[schooled + skill]
        fromDepth = schooledDepth[schooled + skill]
      }
      // A lesson is never free, even between levels whose depths round to one number.
      const lesson = standardDepth[wanted + skill] - fromDepth + 1e-200
      hours += lesson
      cost += lesson * this.costPerHour[skill]
      utility += (to - from) * this.difficulty[skill]
    }
    this.days = hours * this.daysPerHour
    this.cost = cost
    this.utility = utility * kind.weight
  }

  after(schooling: Schooling, task: number): Schooling {
    const at = schooling * this.tasks + task
    if (this.next[at] < 0) this.next[at] = this.close(schooling, task)
    return this.next[at]
  }

  private close(schooling: Schooling, task: number): Schooling {
    const { skills, standard } = this
    let closed = schooling
    for (let other = 0; other < this.tasks; other++) {
      let met = true
      for (let bits = this.lacking[schooling * this.tasks + other]; met && bits !== 0; bits &= bits - 1) {
        const skill = 31 - Math.clz32(bits & -bits)
        met = standard[other * skills + skill] <= standard[task * skills + skill]
      }
      if (met) closed |= 1 << other
    }
    if (!this.described[closed]) this.describe(closed)
    return closed
  }

  private describe(schooling: Schooling): void {
    const { skills, tasks, standard, schooledLevel } = this
    this.described[schooling] = 1
    for (let skill = 0; skill < skills; skill++) {
      const at = schooling * skills + skill
      for (let task = 0; task < tasks; task++) {
        if (!(schooling & (1 << task)) || standard[task * skills + skill] <= schooledLevel[at]) continue
        schooledLevel[at] = standard[task * skills + skill]
        this.schooledDepth[at] = this.standardDepth[task * skills + skill]
      }
      for (let task = 0; task < tasks; task++) {
        if (standard[task * skills + skill] > schooledLevel[at]) this.lacking[schooling * tasks + task] |= 1 << skill
      }
    }
  }

  private usualCost(kinds: readonly Kind[]): number {
    const costs: number[] = []
    for (let at = 0; at < kinds.length; at += Math.ceil(kinds.length / 64)) {
      for (let task = 0; task < this.tasks; task++) {
        this.train(kinds[at], UNSCHOOLED, task)
        if (this.cost > 0) costs.push(this.cost * this.slowness(kinds[at], 0))
      }
    }
    return costs.sort((a, b) => a - b)[costs.length >> 1] ?? 0
  }
}

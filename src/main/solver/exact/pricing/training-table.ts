import { learningIndex } from '@shared/model/learning'
import type { Problem } from '@shared/model/problem'
import type { TourState } from '@shared/model/tour'

/** With many tasks the states are countless, so the table starts afresh when it holds this many. */
const MOST_STATES = 50_000

/** What a tour has trained someone for so far. Their levels depend on nothing else. */
export interface Trained {
  id: number
  /** One bit for each task whose standards are met. */
  tasks: number
  /** By skill: the lesson with the highest standard so far. */
  reached: number[]
  /** By task, filled in when first needed: the state after it. */
  next: (Trained | undefined)[]
  /** For each task in turn: the hours and the cost at a learning index of 1, and the utility, for this learner. */
  totals: number[]
  learner: number
}

/**
 * The model's training totals in a form for the pricing's inner loop, with no logarithm and no allocation. A level is held
 * as the hours that it takes from nothing, so that a lesson is a difference. A property test holds it to the model.
 */
export interface TrainingTable {
  /** Returns the state before any training. */
  setLearner(start: TourState): Trained
  /** By the posts held in this tour: one over the learning index, by which hours and cost are multiplied. */
  slowness: Float64Array
  totals(trained: Trained): number[]
  after(trained: Trained, task: number): Trained
}

export function trainingTableOf({ case: { settings, skills }, periods, taskList }: Problem): TrainingTable {
  // A lesson is one standard of one task, and lesson 0 stands for none.
  const lessons = [{ skill: 0, standard: 0 }]
  const firstLesson = new Int32Array(taskList.length + 1).fill(1)
  for (const { askedSkills, index, standardLevels } of taskList) {
    firstLesson[index + 1] = lessons.push(...askedSkills.map((skill) => ({ skill, standard: standardLevels[skill] })))
  }
  const difficulty = Float64Array.from(skills, (skill) => skill.difficulty)
  const logDifficulty = difficulty.map(Math.log)
  const costPerHour = Float64Array.from(skills, (skill) => skill.costPerHour)
  const hoursTo = (skill: number, level: number): number => (level > 0 ? Math.log(1 - level) / logDifficulty[skill] : 0)
  const skillOf = Int32Array.from(lessons, ({ skill }) => skill)
  const standard = Float64Array.from(lessons, (lesson) => lesson.standard)
  const standardHours = standard.map((level, lesson) => hoursTo(skillOf[lesson], level))
  const levels = new Float64Array(skills.length)
  const levelHours = new Float64Array(skills.length)
  const slowness = new Float64Array(periods.length + 1)
  const states = new Map<number, Trained>()
  let untrained: Trained | undefined
  let learner = 0
  let weight = 1

  function newState(tasks: number, reached: number[]): Trained {
    const totals = new Array<number>(3 * taskList.length).fill(NaN)
    const state = { id: states.size, tasks, reached, next: taskList.map(() => undefined), totals, learner: 0 }
    states.set(tasks, state)
    return state
  }

  function train({ reached, totals }: Trained, task: number): void {
    let hours = 0
    let cost = 0
    let utility = 0
    for (let lesson = firstLesson[task]; lesson < firstLesson[task + 1]; lesson++) {
      const skill = skillOf[lesson]
      const before = reached[skill]
      const wasTaught = standard[before] > levels[skill]
      const gap = standard[lesson] - (wasTaught ? standard[before] : levels[skill])
      if (gap <= 0) continue
      // A lesson is never free, even between levels whose hours round to one number.
      const more = standardHours[lesson] - (wasTaught ? standardHours[before] : levelHours[skill]) + 1e-200
      hours += more
      cost += more * costPerHour[skill]
      utility += gap * difficulty[skill]
    }
    totals[3 * task] = hours
    totals[3 * task + 1] = cost
    totals[3 * task + 2] = utility * weight
  }

  function taught(trained: Trained, task: number): Trained {
    const reached = [...trained.reached]
    const isNew = (lesson: number): boolean => standard[lesson] > standard[reached[skillOf[lesson]]]
    for (let lesson = firstLesson[task]; lesson < firstLesson[task + 1]; lesson++) {
      if (isNew(lesson)) reached[skillOf[lesson]] = lesson
    }
    let met = 0
    for (let other = 0; other < taskList.length; other++) {
      let lesson = firstLesson[other]
      while (lesson < firstLesson[other + 1] && !isNew(lesson)) lesson++
      if (lesson === firstLesson[other + 1]) met |= 1 << other
    }
    return states.get(met) ?? newState(met, reached)
  }

  return {
    slowness,
    setLearner({ levels: own, postsHeld, rescuer }) {
      learner++
      weight = rescuer.weight ?? 1
      for (let skill = 0; skill < own.length; skill++) levelHours[skill] = hoursTo(skill, (levels[skill] = own[skill]))
      for (let held = 0; held <= periods.length; held++) {
        slowness[held] =
          1 / learningIndex(rescuer.grade, rescuer.practices + postsHeld + held, settings.optimalPractices)
      }
      if (untrained && states.size < MOST_STATES) return untrained
      states.clear()
      return (untrained = newState(0, new Array<number>(skills.length).fill(0)))
    },
    totals(trained) {
      for (let task = 0; task < taskList.length && trained.learner !== learner; task++) train(trained, task)
      trained.learner = learner
      return trained.totals
    },
    after: (trained, task) => (trained.next[task] ??= taught(trained, task))
  }
}

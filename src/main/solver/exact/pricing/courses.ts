import type { Problem } from '@shared/model/problem'
import { readyAt } from '@shared/model/timing'
import { afterPost, trainingTotals, type TourState } from '@shared/model/tour'
import type { Member } from '../model/blocks'

/** The cache is emptied when it holds this many learners, at about a kilobyte each. */
const MOST_LEARNERS = 100_000

/** A crew member's training for one task, whatever the site and the prices. */
export interface Course {
  task: number
  /** From the earliest start to the wave in which they can leave. */
  wait: number
  cost: number
  utility: number
  after: Learner | undefined
}

/** A crew member with the training and practice of some posts. */
export interface Learner {
  state: TourState
  /** One bit for each task that they have been trained for. */
  trained: number
  courses: Course[]
  /** The same by task, with gaps. */
  byTask: (Course | undefined)[]
  /** The same member after other posts, so that tours which teach the same share one learner. */
  others: Map<number, Learner>
}

/** Remembers what the model's evaluator says of each crew member's training. */
export class Courses {
  private readonly first = new Map<Member, Learner>()
  private learners = 0

  constructor(private readonly problem: Problem) {}

  startOf(member: Member): Learner {
    if (this.learners > MOST_LEARNERS) {
      this.first.clear()
      this.learners = 0
    }
    let learner = this.first.get(member)
    if (!learner) {
      const tasks = [...this.problem.taskList.keys()].filter((task) => member.tasks & (1 << task))
      this.first.set(member, (learner = this.learner(member.start, 0, tasks, new Map())))
    }
    return learner
  }

  after({ courses, others, state, trained }: Learner, course: Course): Learner {
    if (course.after) return course.after
    const { case: theCase, siteList, taskList } = this.problem
    const next = afterPost(state, siteList[0], taskList[course.task])
    if (next.levels.some((level, at) => level > state.levels[at])) trained |= 1 << course.task
    const practice = Math.min(next.postsHeld, Math.ceil(theCase.settings.optimalPractices - state.rescuer.practices))
    const key = Math.max(0, practice) * 2 ** taskList.length + trained
    const tasks = courses.map(({ task }) => task)
    others.set(key, (course.after = others.get(key) ?? this.learner(next, trained, tasks, others)))
    return course.after
  }

  /** Each member after their task in one move. A crew task teaches nothing. */
  afterMove(learners: readonly Learner[], tasks: readonly number[]): Learner[] {
    return learners.map((learner, at) => {
      const course = tasks[at] >= 0 ? learner.byTask[tasks[at]] : undefined
      return course ? this.after(learner, course) : learner
    })
  }

  private learner(state: TourState, trained: number, tasks: number[], others: Learner['others']): Learner {
    const { problem } = this
    this.learners++
    const courses = tasks.map((task): Course => {
      const { cost, trainingHours, utility } = trainingTotals(problem, state, problem.taskList[task])
      return { task, wait: readyAt(problem, 0, trainingHours), cost, utility, after: undefined }
    })
    const byTask = problem.taskList.map(({ index }) => courses.find(({ task }) => task === index))
    return { state, trained, courses, byTask, others }
  }
}

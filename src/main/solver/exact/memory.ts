import { totalmem } from 'node:os'
import { getHeapStatistics } from 'node:v8'
import { megabytes } from '@shared/limits'
import type { Problem } from '@shared/model/problem'
import { sumOf } from '@shared/records'
import { refusal } from '@shared/refusal'

/** Bytes, measured and rounded up. A checked plan is held twice while the next one is checked. */
const PER_RESCUER = 2_000
const PER_LEVEL = 100
const PER_ASSIGNMENT = 1_600
const PER_LESSON = 260
const PER_MOVE = 120

export function memoryNeeded(problem: Problem): number {
  const { rescuers, scenarios, skills } = problem.case
  const postsByScenario = scenarios.map(() => 0)
  for (const site of problem.sites.values()) postsByScenario[site.scenarioIndex] += site.posts
  const assignments = sumOf(postsByScenario, (posts) => Math.min(posts, rescuers.length))
  const mostLessons = Math.max(0, ...problem.case.tasks.map((task) => Object.keys(task.standards).length))
  const lessons = mostLessons * Math.min(assignments, rescuers.length * problem.tasks.size)
  const moves = sumOf(scenarios, ({ travelHours }) => sumOf(Object.values(travelHours), (to) => Object.keys(to).length))
  const people = rescuers.length * (PER_RESCUER + PER_LEVEL * skills.length)
  return people + assignments * PER_ASSIGNMENT + lessons * PER_LESSON + moves * PER_MOVE
}

export function refuseIfTooLarge(
  problem: Problem,
  available = Math.min(getHeapStatistics().heap_size_limit, totalmem())
): void {
  const needed = memoryNeeded(problem)
  if (needed <= available) return
  throw refusal('exact.tooLarge', { needed: Math.ceil(megabytes(needed)), available: Math.floor(megabytes(available)) })
}

import { problemOf } from '@shared/model/problem'
import { parseCase } from '@main/input/read-case'

const site = (id: string, byDay: number[], vacancy: number, extra = {}) => ({
  id,
  name: id,
  demand: { easy: 1, hard: 1 },
  penalty: { byDay, vacancy },
  ...extra
})
const rescuer = (id: string, level: number) => ({
  id,
  name: id,
  base: 'B',
  grade: 1,
  practices: 0,
  levels: { H: level }
})

/**
 * A case to work out by hand. At a learning index of 1, each hour halves what is left to learn and costs 10:
 * from level 0 it takes 1 hour to "easy" (0.5) and 3 hours to "hard" (0.875). One earlier post doubles the index.
 */
export const handDocument = () => ({
  format: 1,
  name: 'By hand',
  settings: {
    hoursPerDay: 4,
    maxResponseDays: 3,
    optimalPractices: 1,
    budget: null,
    weights: { penalty: 0.6, utility: 0.4 }
  },
  skills: [{ id: 'H', name: 'H', difficulty: 0.5, costPerHour: 10 }],
  tasks: [
    { id: 'easy', name: 'easy', standards: { H: 0.5 } },
    { id: 'hard', name: 'hard', standards: { H: 0.875 } }
  ],
  bases: [{ id: 'B', name: 'B' }],
  scenarios: [
    {
      id: 'S1',
      name: 'S1',
      sites: [site('near', [0, 4], 10, { redispatchLimit: 1 }), site('far', [2, 6], 20)],
      travelHours: { B: { near: 0.5, far: 10 } }
    },
    { id: 'S2', name: 'S2', sites: [site('next', [0, 5], 10)], travelHours: { near: { next: 2 } } },
    { id: 'S3', name: 'S3', sites: [site('last', [0, 5], 10)], travelHours: { B: { last: 1 }, next: { last: 1 } } }
  ],
  rescuers: [rescuer('Ann', 0), rescuer('Bo', 0.75)]
})

export function handProblem(change = (document) => void document) {
  const document = handDocument()
  change(document)
  return problemOf(parseCase(document))
}

const SCENARIO_OF = { near: 'S1', far: 'S1', next: 'S2', last: 'S3' }

/** Assignments written as "Ann B near easy": rescuer, origin, site and task. */
export const posts = (...lines: string[]) =>
  lines.map((line) => {
    const [rescuer, origin, site, task] = line.split(' ')
    return { rescuer, scenario: SCENARIO_OF[site], origin, site, task }
  })

/** Pins written as "Ann near easy". */
export const pins = (...lines: string[]) =>
  lines.map((line) => {
    const [rescuer, site, task] = line.split(' ')
    return { rescuer, site, task }
  })

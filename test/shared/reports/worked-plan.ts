import { checkPlan } from '@shared/model/check'
import { clockOf } from '@shared/model/clock'
import { problemOf } from '@shared/model/problem'
import { parseCase } from '@main/input/read-case'

const site = (id: string, name: string, demand) => ({ id, name, demand, penalty: { byDay: [1, 2], vacancy: 5 } })
const person = (id: string, base: string, levels = {}) => ({ id, name: id, base, grade: 1, practices: 0, levels })

/**
 * Each hour halves what is left to learn, so level 0 reaches 0.5 in 1 h and 0.75 in 2 h.
 * After one post the learning index is 2, and the same takes half as long.
 */
export const workedCase = () =>
  parseCase({
    format: 1,
    name: 'Flood',
    schedule: { start: '2026-03-03T08:00', timeZone: 'Asia/Shanghai' },
    settings: { hoursPerDay: 8, maxResponseDays: 2, optimalPractices: 1, weights: { penalty: 0.6, utility: 0.4 } },
    skills: [
      { id: 'swim', name: 'Swimming', difficulty: 0.5, costPerHour: 10 },
      { id: 'aid', name: 'First aid', difficulty: 0.5, costPerHour: 4 }
    ],
    tasks: [
      { id: 'boat', name: 'Boat crew', standards: { swim: 0.75 } },
      { id: 'medic', name: 'Medic', standards: { swim: 0.5, aid: 0.75 } }
    ],
    bases: [
      { id: 'N', name: 'North' },
      { id: 'S', name: 'South' }
    ],
    scenarios: [
      {
        id: 'S1',
        name: 'Crest',
        sites: [site('town', 'Town', { boat: 2, medic: 2 }), site('farm', 'Farm', { boat: 3 })],
        travelHours: { N: { town: 3, farm: 1 }, S: { town: 6 } }
      },
      { id: 'S2', name: 'Ebb', sites: [site('port', 'Port', { medic: 1 })], travelHours: { town: { port: 2 } } }
    ],
    rescuers: [
      person('ann', 'N'),
      person('bo', 'N', { swim: 0.75 }),
      person('cy', 'S'),
      { ...person('di', 'S'), tasks: [] }
    ]
  })

export function workedPlan(theCase = workedCase(), sent = 4) {
  const problem = problemOf(theCase)
  const assignments = [
    { rescuer: 'ann', scenario: 'S1', origin: 'N', site: 'town', task: 'boat' },
    { rescuer: 'bo', scenario: 'S1', origin: 'N', site: 'town', task: 'boat' },
    { rescuer: 'cy', scenario: 'S1', origin: 'S', site: 'town', task: 'medic' },
    { rescuer: 'ann', scenario: 'S2', origin: 'town', site: 'port', task: 'medic' }
  ].slice(0, sent)
  return { problem, score: checkPlan(problem, assignments), clock: clockOf(theCase) }
}

/** A day of March 2026 and a time, in Shanghai. */
export const march = (day: number, time: string) => Date.parse(`2026-03-0${day}T${time}+08:00`)

import { savePlan } from '@main/plans/plans'
import { checkPlan } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { parseCase } from '@main/input/read-case'
import { planOf } from '@shared/model/score'
import { draftInSteps } from '@shared/orders/drafting'

const person = (id: string, name: string, base: string, practices: number, pumping: number) => ({
  id,
  name,
  base,
  phone: `+49 30 555 01${id.charCodeAt(0)}`,
  grade: 1,
  practices,
  levels: { pumping }
})

const penalty = { byDay: [1, 2, 3], vacancy: 9 }

/**
 * An invented flood that can be worked out by hand. With a difficulty of 0.5 and no practices, each hour of
 * training halves what is left to learn: level 0 takes 2 h to reach the standard of 0.75, and level 0.5 takes 1 h.
 */
export function floodCase(start = '2026-06-01T08:00', timeZone = 'Europe/Berlin') {
  return parseCase({
    format: 1,
    name: 'Invented flood',
    schedule: { start, timeZone },
    settings: { hoursPerDay: 8, maxResponseDays: 3, optimalPractices: 5, weights: { penalty: 1, utility: 0 } },
    skills: [{ id: 'pumping', name: 'Pumping', difficulty: 0.5, costPerHour: 1 }],
    tasks: [{ id: 'pump', name: 'Pump crew', standards: { pumping: 0.75 } }],
    bases: [
      { id: 'north', name: 'North depot' },
      { id: 'south', name: 'South depot' }
    ],
    scenarios: [
      {
        id: 'first',
        name: 'First crest',
        sites: [
          {
            id: 'mill',
            name: 'Old mill',
            demand: { pump: 3 },
            penalty,
            reportingPlace: 'Gate 2',
            contact: 'Channel 16',
            instructions: 'Bring waders.'
          },
          { id: 'dyke', name: 'East dyke', demand: { pump: 2 }, penalty }
        ],
        travelHours: { north: { mill: 3, dyke: 4 }, south: { mill: 1, dyke: 10 } }
      },
      {
        id: 'second',
        name: 'Second crest',
        sites: [{ id: 'weir', name: 'Lower weir', demand: { pump: 1 }, penalty }],
        travelHours: { mill: { weir: 2 } }
      }
    ],
    rescuers: [
      person('a', 'Ada', 'north', 0, 0),
      person('b', 'Ben', 'north', 4, 0.9),
      person('c', 'Cem', 'north', 0, 0.5),
      person('d', 'Dee', 'south', 1, 0.8),
      person('e', 'Eli', 'south', 2, 0.8),
      person('f', 'Fay', 'north', 0, 0.8)
    ]
  })
}

export const post = (rescuer: string, origin: string, site: string) => ({
  rescuer,
  scenario: site === 'weir' ? 'second' : 'first',
  origin,
  site,
  task: 'pump'
})

/** Fills every post, in three groups. Fay stays idle. */
export const FLOOD_POSTS = [
  post('a', 'north', 'mill'),
  post('b', 'north', 'mill'),
  post('c', 'north', 'mill'),
  post('d', 'south', 'dyke'),
  post('e', 'south', 'dyke'),
  post('b', 'mill', 'weir')
]

export function draftsOf(theCase, posts = FLOOD_POSTS) {
  const problem = problemOf(theCase)
  return draftInSteps(problem, theCase.schedule, checkPlan(problem, posts).moves, async () => {})
}

/** Saves these assignments as they are, valid or not, as a plan of the incident's present case. */
export function savePosts(store, incident, assignments, name = 'By hand'): number {
  const plan = { ...planOf(checkPlan(problemOf(incident.case), assignments), 'manual', null), assignments }
  const made = { incidentId: incident.id, name, case: incident.case, ending: 'edited' as const, seconds: 0, plan }
  return store.write((db) => savePlan(db, made)).id
}

import { parseCase } from '@main/input/read-case'

/** A time on the first day, or with a leading + on the second. */
export const at = (time: string) => `2027-01-${time.startsWith('+') ? 11 : 10}T${time.replace('+', '')}`
export const stamp = (time: string) => `${at(time)}+00:00`

const person = (id: string, levels: string[], more = {}) => ({
  id,
  name: id,
  base: 'B',
  grade: 1,
  practices: 0,
  levels: Object.fromEntries(levels.map((skill) => [skill, 0.9])),
  ...more
})
const boatCrew = (crew: string) => [
  person(`${crew}1`, ['helm', 'sand'], { crew }),
  person(`${crew}2`, ['swim', 'sand'], { crew }),
  person(`${crew}3`, ['sand'], { crew })
]
const site = (id: string, demand: object) => ({ id, name: id, demand, penalty: { byDay: [0, 24], vacancy: 30 } })

/**
 * An invented case of format 3 to work out by hand: a day from 06:00 and a night from 18:00, a change of shift with
 * 8 hours' rest between them, and every site an hour from the one base. The crews Red and Blue have a boat, and Van has
 * none. Ida serves at most 4 hours, Jo is at work from 15:00 on, and Kit is on leave throughout.
 */
export function harbourCase(change = (document) => void document) {
  const skills = ['helm', 'swim', 'sand']
  const document = {
    format: 3,
    name: 'Harbour',
    schedule: { start: at('06:00'), timeZone: 'UTC', now: at('06:00') },
    settings: {
      timing: 'clock',
      hoursPerDay: 8,
      maxResponseDays: 3,
      optimalPractices: 5,
      minimumStayHours: 2,
      weights: { penalty: 1, utility: 0 }
    },
    skills: skills.map((id) => ({ id, name: id, difficulty: 0.5, costPerHour: 1, teachFrom: 1 })),
    tasks: [
      ...skills.map((id) => ({ id, name: id, standards: { [id]: 0.5 } })),
      { id: 'boat', name: 'boat', standards: {}, roles: { helm: 1, swim: 1 }, equipment: 'hull' }
    ],
    bases: [{ id: 'B', name: 'B' }],
    crews: [
      { id: 'Red', name: 'Red', equipment: ['hull'] },
      { id: 'Blue', name: 'Blue', equipment: ['hull'] },
      { id: 'Van', name: 'Van' }
    ],
    scenarios: [
      {
        id: 'day',
        name: 'day',
        sites: [site('quay', { boat: 1, sand: 2 }), site('weir', { boat: 1 })],
        travelHours: { B: { quay: 1, weir: 1 } }
      },
      {
        id: 'night',
        name: 'night',
        start: at('18:00'),
        end: at('+06:00'),
        restHours: 8,
        shiftChange: true,
        sites: [site('dock', { boat: 1 })],
        travelHours: { B: { dock: 1 } }
      }
    ],
    rescuers: [
      ...['Red', 'Blue', 'Van'].flatMap(boatCrew),
      person('Ida', ['sand'], { maxHours: 4, qualifiedUntil: { sand: at('+12:00') } }),
      person('Jo', ['sand'], { away: [{ from: at('15:00'), until: at('+12:00'), reason: 'work' }] }),
      person('Kit', ['sand'], { away: [{ from: at('00:00'), until: at('+12:00'), reason: 'leave' }] })
    ]
  }
  change(document)
  return parseCase(document)
}

export const sent = (rescuer: string, site: string, task: string | null) => ({
  rescuer,
  scenario: site === 'dock' ? 'night' : 'day',
  origin: 'B',
  site,
  task
})
export const aboard = (crew: string, site: string) => [1, 2, 3].map((member) => sent(`${crew}${member}`, site, 'boat'))

/** Leaves only the boat at the weir vacant. */
export const HARBOUR_POSTS = [
  ...aboard('Red', 'quay'),
  sent('Ida', 'quay', 'sand'),
  sent('Jo', 'quay', 'sand'),
  ...aboard('Blue', 'dock')
]

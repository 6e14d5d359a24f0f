import { expect, test } from 'vitest'
import { typedJoiners } from '@shared/tracking/joining'
import { issuedNight } from '../../support/night'

async function night() {
  const desk = await issuedNight()
  const { app, incidentId, incident } = desk
  const join = (joiners, travelHours?: number) => app.call('tracking.join', { incidentId, ...joiners, travelHours })
  return {
    ...desk,
    join,
    read(...rows: string[]) {
      const base64 = Buffer.from(['Name,Station,Crew,Pumping', ...rows].join('\n')).toString('base64')
      return app.call('tracking.readJoiners', { incidentId, file: { name: 'aid.csv', base64 } })
    },
    async type(base: string, names: string, hours?: number, tasks = ['pump']) {
      await join(typedJoiners((await incident()).case, [], { base, names, tasks, crew: '', vehicle: '' }), hours)
    },
    /** Each joiner as their name, their base and its hours to the mill. */
    async joined() {
      const { rescuers, bases, scenarios } = (await incident()).case
      return rescuers
        .filter(({ id }) => id.startsWith('AID'))
        .map(({ name, base }) =>
          [name, bases.find(({ id }) => id === base).name, scenarios[0].travelHours[base].mill].join(', ')
        )
    }
  }
}

const [GUS, IDA, JON] = ['Gus Hale', 'Ida Fenn', 'Jon Roe'].map((name) => `${name},Westmere,Boat 7,Advanced`)

test('a sheet of helpers cannot be added twice, and one that has grown adds its new people', async () => {
  const { read, join, joined } = await night()
  const sheet = await read(GUS, IDA)
  await join(sheet, 1)
  await expect(read(GUS, IDA)).rejects.toThrow(/Gus Hale.*in this incident already/)
  await expect(join(sheet, 1)).rejects.toThrow('in this incident already')
  const grown = await read(GUS, IDA, JON)
  expect(grown.notes[0].key).toBe('tracking.board.join.leftOut')
  await join(grown, 2)
  expect(await joined()).toEqual(['Gus Hale, Westmere, 1', 'Ida Fenn, Westmere, 1', 'Jon Roe, Westmere (2), 2'])
  await expect(read(JON)).rejects.toThrow('in this incident already')
})

test('a name typed twice is refused, and a namesake with another phone or base is not', async () => {
  const { type, joined } = await night()
  await type('Westmere', 'Gus, 555 0100', 1)
  await expect(type('westmere', 'GUS', 1)).rejects.toThrow('already')
  await expect(type('Eastby', 'Gus, 5550100', 1)).rejects.toThrow('already')
  await type('Westmere', 'Gus, 555 0199', 1)
  await type('Eastby', 'Gus', 1)
  expect(await joined()).toHaveLength(3)
})

test('each party keeps its own travel time, and changes nobody else’s', async () => {
  const { type, joined, incident } = await night()
  await type('Westmere', 'Gus', 1)
  await type('Westmere', 'Ida', 3)
  await type('Westmere', 'Jon', 3)
  await type('North depot', 'Kim', 4)
  await type('North depot', 'Lou')
  await expect(type('Eastby', 'Max')).rejects.toThrow('Give the travel time')
  expect(await joined()).toEqual([
    'Gus, Westmere, 1',
    'Ida, Westmere (2), 3',
    'Jon, Westmere (2), 3',
    'Kim, North depot (2), 4',
    'Lou, North depot, 1'
  ])
  expect((await incident()).case.scenarios[0].travelHours.north).toEqual({ mill: 1, dyke: 2 })
})

test('an untrained walk-in joins, and is taught before being sent', async () => {
  const { type, changeSetup, amend, posts } = await night()
  await changeSetup((setup) => (setup.scenarios[0].sites[0].demand.pump = 6))
  await type('Town hall', 'Walk-in', 0.5, [])
  await amend()
  const { task, member } = posts().find(({ rescuer }) => rescuer === 'AID-1')
  expect([task, member.lessons.map(({ skill }) => skill.id)]).toEqual(['pump', ['pumping']])
})

import { expect, test } from 'vitest'
import { filterPeople, NO_FILTER } from '@renderer/roster/filter'
import { PERSON_DEFAULTS } from '@shared/roster/people'
import { gapFor, lapsing, readinessOn } from '@shared/roster/readiness'
import paper from '../../../resources/examples/paper.json'

const day = '2026-06-01'
const all = (level: number) => ({ H1: level, H2: level, H3: level, H4: level })
const person = (id: string, fields = {}) => ({
  ...PERSON_DEFAULTS,
  id,
  name: id,
  base: 'N',
  grade: 1,
  practices: 0,
  levels: all(0.8),
  assessed: true,
  certificates: ['licence'],
  ...fields
})
const task = { ...paper.tasks[0], certificate: 'licence' }
const catalogue = {
  skills: paper.skills,
  tasks: [task],
  bases: ['N', 'S'].map((id) => ({ id, name: id })),
  certificateKinds: []
}
const novice = person('novice', { practices: 2, levels: { H1: 0.3, H2: 0.2, H3: 0.3, H4: 0.2 } })
const people = [
  person('ready', { name: 'Zoë Müller' }),
  person('close', { base: 'S', levels: { ...all(0.8), H3: 0.2 } }),
  novice,
  person('lapsed', { certificates: [], assessed: false }),
  person('barred', { tasks: [] }),
  person('away', { absences: [{ from: day, until: null, reason: '' }] }),
  person('left', { retiredOn: day })
]

test('the gap to a task has the hours and cost of the paper’s worked example', () => {
  const { hours, cost, readiness } = gapFor(novice, task, paper.skills)
  expect([hours.toFixed(6), cost.toFixed(6), readiness]).toEqual(['10.175779', '13.648960', 'longer'])
})

test('readiness counts each available person once for a task, by base and overall', () => {
  const { overall, byBase } = readinessOn(people, catalogue, day)
  const one = { people: 1 }
  expect(overall).toMatchObject([{ ready: one, withinDay: one, longer: one, noCertificate: one, notAllowed: one }])
  // From 0.2 to 0.8 at a difficulty of 0.5 halves the shortfall twice.
  expect(byBase[1]).toMatchObject({
    base: 'S',
    ready: { people: 0 },
    withinDay: { people: 1, hours: expect.closeTo(2, 9), cost: expect.closeTo(2, 9) }
  })
})

test.each([
  [{}, ['ready', 'close', 'novice', 'lapsed', 'barred', 'away']],
  [{ search: ' MULLER ｚoe' }, ['ready']],
  [{ base: 'S' }, ['close']],
  [{ status: 'retired' }, ['left']],
  [{ status: 'unavailable' }, ['away']],
  [{ unassessed: true }, ['lapsed']],
  [{ task: 'W1', readiness: 'ready', status: 'available' }, ['ready']]
])('the filter %j finds its people', (filter, ids) => {
  expect(filterPeople(people, { ...NO_FILTER, ...filter }, catalogue, day).map(({ id }) => id)).toEqual(ids)
})

test('a certificate lapses unless a renewal follows without a break', () => {
  const held = [
    ['soon', null, '2026-07-01'],
    ['later', null, '2026-07-02'],
    ['expired', null, '2026-05-31'],
    ['renewed', null, '2026-06-10'],
    ['renewed', '2026-06-11', '2027-06-10'],
    ['break', null, '2026-06-10'],
    ['break', '2026-06-12', '2027-06-10'],
    ['not yet', '2026-06-05', '2026-06-20']
  ].map(([person, issuedOn, expiresOn], id) => ({ id, person, kind: 'licence', issuedOn, expiresOn, note: '' }))
  expect(lapsing(held, day, 30).map(({ person }) => person)).toEqual(['expired', 'break', 'soon'])
})

import { expect, test } from 'vitest'
import { rosterAsOf, rosterForIncident } from '@main/roster/as-of'
import { ensureBases } from '@main/roster/catalogue-edits'
import { addEntries, entriesFrom, removeEntriesFrom } from '@main/roster/ledger'
import { addPeople, removePeople, updatePeople } from '@main/roster/people'
import { caseSchema } from '@shared/model/case'
import paper from '../../../resources/examples/paper.json'
import { testApplication } from '../../support/application'

const STATED = [
  { id: '0012', grade: 2, practices: 3, skill: 'H3', level: 0.7 },
  { id: '0014', grade: 1, practices: 0, skill: 'H1', level: 0.2 },
  { id: '0015', grade: 1, practices: 1, skill: 'H2', level: 0.4 }
]

function filled() {
  const { store } = testApplication().context
  store.write((db) => {
    ensureBases(db, ['North'])
    addPeople(
      db,
      STATED.map(({ id }) => ({ id, name: `Person ${id}`, base: 'North' }))
    )
    for (const { id, grade, practices, skill, level } of STATED) {
      const stated = { person: id, day: '2026-01-01', source: 'import:1' }
      addEntries(db, [
        { ...stated, kind: 'standing', grade, practices },
        { ...stated, kind: 'startingLevel', skill, level }
      ])
    }
    const course = { kind: 'training', source: 'import:2' } as const
    addEntries(db, [
      { ...course, person: '0012', day: '1999-11-23', skill: 'H3', hours: 2 },
      { ...course, person: '0014', day: '2026-03-14', skill: 'H1', hours: 1.5 },
      { ...course, person: '0015', day: '2026-04-25', skill: 'H2', hours: 4, level: 0.8 }
    ])
  })
  return { store, on: (day: string) => store.read((db) => rosterAsOf(db, day)) }
}

test('a new database has the skills and tasks of the paper', () => {
  const { skills, tasks } = testApplication().context.store.read((db) => rosterForIncident(db, '2026-01-01'))
  expect({ skills, tasks }).toEqual({ skills: paper.skills, tasks: paper.tasks })
})

test('levels follow from a roster and the training around it', () => {
  const { on } = filled()
  const [zoe, fang, jose] = on('2026-06-01')
  expect(zoe).toMatchObject({ grade: 2, practices: 3, levels: { H3: 0.7 }, assessed: true })
  expect(fang.levels.H1).toBeCloseTo(0.5315, 4)
  expect(jose.levels.H2).toBe(0.8)
  expect(on('2026-03-01')[1].levels.H1).toBe(0.2)
  expect(on('2025-12-31')[0]).toMatchObject({ grade: 1, practices: 0, levels: { H3: 0.75 }, assessed: false })
})

test('the entries of one source can be found and removed, and only people without history with them', () => {
  const { store, on } = filled()
  expect(store.read((db) => entriesFrom(db, 'import:2'))).toHaveLength(3)
  expect(store.write((db) => removeEntriesFrom(db, 'import:2'))).toBe(3)
  expect(on('2026-06-01')[1].levels.H1).toBe(0.2)
  store.write((db) => {
    removeEntriesFrom(db, 'import:1')
    addEntries(db, [{ person: '0014', day: '2026-05-01', kind: 'deployment' }])
    expect(removePeople(db, ['0012', '0014'])).toEqual(['0014'])
  })
  expect(on('2026-06-01').map(({ id }) => id)).toEqual(['0014', '0015'])
})

test('an incident gets neither the retired nor those away that day', () => {
  const { store } = filled()
  store.write((db) =>
    updatePeople(db, [
      { id: '0012', retiredOn: '2026-05-02' },
      { id: '0014', awayFrom: '2026-05-01', awayUntil: '2026-05-03' },
      { id: '0015', tasks: ['W2', 'W1'] }
    ])
  )
  const on = (day: string) => store.read((db) => rosterForIncident(db, day))
  expect(on('2026-05-01').rescuers.map(({ id }) => id)).toEqual(['0012', '0015'])
  expect(on('2026-05-04').rescuers.map(({ id }) => id)).toEqual(['0014', '0015'])
  expect(caseSchema.parse({ ...paper, ...on('2026-05-03') }).rescuers).toMatchObject([
    { id: '0015', levels: { H1: 0, H2: 0.8, H3: 0, H4: 0 }, tasks: ['W1', 'W2'] }
  ])
})

test('a base is found by id or name in any case, and added once', () => {
  const { store } = filled()
  const { ids, added } = store.write((db) => ensureBases(db, ['NORTH', 'South', 'south']))
  expect([...ids.values()]).toEqual(['North', 'South', 'South'])
  expect(added).toEqual(['South'])
})

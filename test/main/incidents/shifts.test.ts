import { expect, test } from 'vitest'
import { mergeRoster } from '@main/incidents/merge-roster'
import { caseFingerprint } from '@main/incidents/fingerprint'
import { completedItems, crewTasksIn, readCatalogueFile } from '@main/roster/catalogue-file'
import { parseCase } from '@main/input/read-case'
import { withCrewsSplit } from '@shared/setup/crews'
import { withRemoved } from '@renderer/setup/changes/edits'
import { idMaker, idsOf } from '@shared/setup/names'
import { withNextShift } from '@renderer/setup/changes/periods'
import { withDayTiming } from '@shared/setup/timing'
import { testApplication } from '../../support/application'
import { at, harbourCase, stamp } from '../../support/harbour'

const repair = [{ from: at('08:00'), until: at('09:00') }]
const pinned = (c) => (c.pins = [{ rescuer: 'Red1', site: 'quay', task: 'boat' }])
const ids = (things) => things.map(({ id }) => id)

test('a file of format 3 comes out of the database as it went in, also after an edit and a copy', async () => {
  const { call, openCase, savedFiles } = testApplication()
  const theCase = harbourCase((c) => (c.crews[0].away = repair))
  const incidentId = await openCase(theCase)
  const { rescuers, ...setup } = theCase
  await call('incidents.saveSetup', { incidentId, setup, changedPeople: rescuers.slice(-3) })
  const copy = await call('incidents.duplicate', { incidentId })
  await call('incidents.saveFile', { incidentId: copy.id })
  expect(JSON.parse(String(savedFiles[0].content))).toEqual({ ...theCase, name: copy.name })
})

test.each([
  ['an absence', (c) => (c.rescuers[0].away = repair)],
  ['most hours', (c) => (c.rescuers[0].maxHours = 6)],
  ['a lapse', (c) => (c.rescuers[0].qualifiedUntil = { helm: at('12:00') })],
  ['equipment', (c) => (c.crews[2].equipment = ['hull'])],
  ['a role', (c) => (c.tasks[3].roles.swim = 2)],
  ['a change of shift', (c) => (c.scenarios[1].shiftChange = false)]
])('%s puts a plan out of date', (_, change) => {
  expect(caseFingerprint(harbourCase(change))).not.toBe(caseFingerprint(harbourCase()))
})

test('day timing leaves a valid case with no crew task, in an older format', () => {
  const byDays = parseCase(withDayTiming(harbourCase(pinned)))
  expect([byDays.format, ids(byDays.tasks), byDays.pins]).toEqual([2, ['helm', 'swim', 'sand'], []])
  expect(JSON.stringify(withDayTiming(harbourCase()))).not.toMatch(/away|maxHours|qualifiedUntil|shiftChange|boat/)
})

test('a removed task takes its lapses with it, and the crew tasks that need it', () => {
  expect(parseCase(withRemoved(harbourCase(), ['tasks', 2])).rescuers[9].qualifiedUntil).toEqual({})
  expect(ids(parseCase(withRemoved(harbourCase(), ['tasks', 0])).tasks)).toEqual(['swim', 'sand'])
})

test('the members of a split crew keep its absences, and lose their pins to crew tasks', () => {
  const theCase = harbourCase((c) => pinned(c) && (c.crews[0].away = repair))
  const split = parseCase(withCrewsSplit(theCase, ['Red']))
  expect(split.rescuers.slice(2, 4).map(({ away }) => away)).toEqual([repair, undefined])
  expect([split.pins, split.crews![0].equipment]).toEqual([[], ['hull']])
})

test('the shift after a change of shift is one too', () => {
  const theCase = harbourCase()
  const [startsAt, endsAt] = ['+06:00', '+18:00'].map((time) => Date.parse(stamp(time)))
  const next = withNextShift(theCase, { id: 'again', name: '', startsAt, endsAt }, idMaker(idsOf(theCase)))
  expect(parseCase(next).scenarios[2]).toMatchObject({ shiftChange: true, sites: [{ demand: { boat: 1 } }] })
})

test('taking the roster again keeps absences, most hours, lapses and crew tasks', () => {
  const theCase = harbourCase()
  const plain = withDayTiming(theCase)
  const rosterWith = (standards) => ({ ...plain, tasks: [...plain.tasks, { id: 'boat', name: 'boat', standards }] })
  const merged = mergeRoster(theCase, rosterWith({}), rosterWith({ helm: 0.5 }), [])
  expect(merged.rescuers.slice(-3)).toEqual(theCase.rescuers.slice(-3))
  expect(merged.tasks).toEqual(theCase.tasks)
})

test('a case read as a catalogue leaves its crew tasks out, by name', () => {
  const file = readCatalogueFile(Buffer.from(JSON.stringify(harbourCase())))
  const empty = { skills: [], tasks: [], bases: [], certificateKinds: [], crews: [] }
  expect([ids(completedItems(file, empty).tasks), crewTasksIn(file)]).toEqual([['helm', 'swim', 'sand'], ['boat']])
})

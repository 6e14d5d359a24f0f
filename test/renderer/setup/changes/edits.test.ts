import { expect, test } from 'vitest'
import { valueAt } from '@shared/input/mistakes'
import { validateCase } from '@main/input/read-case'
import { DEFAULT_SETTINGS, defaultEpidemic } from '@shared/setup/defaults'
import {
  newSite,
  withAdded,
  withRemoved,
  withResponseLimit,
  withScenario,
  withSitesCarriedOn
} from '@renderer/setup/changes/edits'
import { estimatedHours, flatten, kilometresBetween } from '@renderer/setup/changes/geography'
import { idMaker, idsOf } from '@shared/setup/names'
import { withGroupValue, withValue } from '@shared/setup/paths'
import { severityPenalty } from '@renderer/setup/changes/severity'
import { estimateMoves, withMoves } from '@renderer/setup/changes/travel'
import { withWillingness } from '@shared/setup/willingness'
import { paperCase, smallCase } from '../../../support/cases'
import { handProblem, pins } from '../../../support/hand-case'

const handCase = (change?) => handProblem(change).case
const at = (latitude: number, longitude: number) => ({ latitude, longitude })

test('the default settings are the paper’s', () => {
  const { settings, epidemic, tasks } = paperCase()
  expect([DEFAULT_SETTINGS, defaultEpidemic(tasks)]).toEqual([settings, epidemic])
})

test('a severity’s curve rises from a fifth of its vacancy penalty', () => {
  expect(severityPenalty(5, 4)).toEqual({ byDay: [20, 55, 80, 95], vacancy: 100 })
  expect(severityPenalty(1, 1)).toEqual({ byDay: [4], vacancy: 20 })
})

test('a new response limit stretches suggested curves, and leaves edited ones', () => {
  let theCase = withAdded(handCase(), ['scenarios', 0, 'sites'], newSite({ id: 'A', name: 'A' }, 3))
  for (const typed of [undefined, 3, 365, 3650, 2]) {
    theCase = withResponseLimit(theCase, typed)
    expect(Boolean(validateCase(theCase).mistakes)).toBe(typed === undefined || typed > 365)
  }
  expect(theCase.scenarios[0].sites.map((site) => site.penalty.byDay)).toEqual([
    [0, 4],
    [2, 6],
    [12, 48]
  ])
})

test('a value is changed in a copy, under any id', () => {
  const before = { demand: { W1: 1 }, other: {} }
  const after = withValue(before, ['demand', 'constructor'], 2)
  expect([before.demand, after.demand]).toEqual([{ W1: 1 }, { W1: 1, constructor: 2 }])
  expect(after.other).toBe(before.other)
  expect(valueAt(before, ['demand', 'constructor'])).toBeUndefined()
  expect(withGroupValue({ location: { latitude: 1 } }, ['location', 'latitude'], undefined)).toStrictEqual({})
})

test('a site takes along its travel times, the pins at it and the refusals of it', () => {
  const before = handCase((d) => {
    d.pins = pins('Ann near easy', 'Bo far easy')
    d.rescuers[0].declinedSites = ['near']
  })
  const after = withRemoved(before, ['scenarios', 0, 'sites', 0])
  expect(after.scenarios.slice(0, 2).map((each) => each.travelHours)).toEqual([{ B: { far: 10 } }, {}])
  expect(after.pins).toEqual(pins('Bo far easy'))
  expect(after.rescuers[0]).not.toHaveProperty('declinedSites')
  expect(after.rescuers[1]).toBe(before.rescuers[1])
})

test('someone whose only task is removed may take none, not all', () => {
  const before = handCase((d) => (d.rescuers[0].tasks = ['easy']))
  expect(withRemoved(before, ['tasks', 0]).rescuers[0].tasks).toEqual([])
})

test('a case stays valid whichever skill, task, scenario or site is removed', () => {
  for (const theCase of [smallCase(), handCase()]) {
    const lists = [['skills'], ['tasks'], ['scenarios'], ...theCase.scenarios.map((_, n) => ['scenarios', n, 'sites'])]
    for (const list of lists) {
      for (const position of valueAt(theCase, list).keys()) {
        expect(validateCase(withRemoved(theCase, [...list, position])).mistakes).toBeUndefined()
      }
    }
  }
})

test('a row of travel times that is emptied is no origin', () => {
  const moves = ['near', 'far'].map((site) => ({ origin: 'B', site, hours: undefined }))
  expect(withMoves(handCase(), 0, moves).scenarios[0].travelHours).toEqual({})
})

test('someone who is out of every scenario is out of a new one', () => {
  const before = handCase((d) => {
    d.rescuers[0].unavailableIn = ['S1', 'S2', 'S3']
    d.rescuers[1].unavailableIn = ['S1']
  })
  const { rescuers } = withScenario(before, { id: 'S4', name: '' })
  expect(rescuers.map((person) => person.unavailableIn)).toEqual([['S1', 'S2', 'S3', 'S4'], ['S1']])
})

test('sites that are carried on get unused ids, their routes and their refusals', () => {
  const before = withScenario(
    handCase((d) => (d.rescuers[0].declinedSites = ['last'])),
    { id: 'S4', name: '' }
  )
  const after = withSitesCarriedOn(before, 3, idMaker([...idsOf(before), 'A1']))
  expect(after.scenarios[3].travelHours).toEqual({ B: { A2: 1 }, last: { A2: 0 } })
  expect(after.rescuers[0].declinedSites).toEqual(['last', 'A2'])
  expect(validateCase(after).mistakes).toBeUndefined()
})

test('a change of willingness touches only what was answered', () => {
  const { rescuers, tasks } = handCase((d) => Object.assign(d.rescuers[0], { tasks: ['easy'], declinedSites: ['far'] }))
  const change = { tasks: new Map([['hard', true]]), sites: new Map([['near', false]]), redispatch: false }
  const changed = withWillingness(rescuers[0], change, tasks)
  expect(changed).toEqual({ ...rescuers[0], tasks: undefined, declinedSites: ['far', 'near'], redispatch: false })
})

test('distances follow the great circle, also across the date line', () => {
  expect(kilometresBetween(at(0, 0), at(90, 0))).toBeCloseTo((6371 * Math.PI) / 2, 6)
  expect(kilometresBetween(at(0, 179.5), at(0, -179.5))).toBeCloseTo(111.195, 3)
  expect(flatten([at(0, 179.5), at(0, -179.5)])[1][0]).toBeCloseTo(111.195, 3)
  expect([estimatedHours(at(0, 0), at(1, 0), 50), estimatedHours(at(5, 5), at(5, 5), 50)]).toEqual([2.3, 0])
})

test('an estimate leaves typed times alone unless asked, and names places without coordinates', () => {
  const theCase = handCase((d) => {
    d.bases[0].location = at(0, 0)
    d.scenarios[0].sites[0].location = at(1, 0)
  })
  expect(estimateMoves(theCase, 0, 50, false)).toMatchObject({ moves: [], unlocated: [{ id: 'far' }] })
  expect(estimateMoves(theCase, 0, 50, true).moves).toEqual([{ origin: 'B', site: 'near', hours: 2.3 }])
})

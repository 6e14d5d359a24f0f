import { expect, test } from 'vitest'
import { spansOf } from '@shared/model/periods'
import { problemOf } from '@shared/model/problem'
import { parseCase } from '@main/input/read-case'
import { otherBases, reusableSites, withReusedPlaces, withSiteRows } from '@renderer/setup/changes/add-sites'
import { tidyCrews, withCrew, withCrewsSplit } from '@shared/setup/crews'
import { withRemoved } from '@renderer/setup/changes/edits'
import { localTimeOf, timeMistake } from '@shared/setup/local-time'
import { idMaker } from '@shared/setup/names'
import { nextShiftSpan, spanFromNow, withNextShift, withScenarioFromNow } from '@renderer/setup/changes/periods'
import { asOf } from '@shared/setup/planning-time'
import { withClockTiming, withDayTiming } from '@shared/setup/timing'
import { setupWarnings } from '@shared/setup/warnings'
import { translator } from '@shared/text/translate'
import { floodFile, loadCase, paperCase } from '../../support/cases'
import { begun, clockProblem, withCrew as addVan } from '../../support/clock-case'
import { pins } from '../../support/hand-case'

const caseWith = (change?) => clockProblem(change).case
const live = (d) => (d.schedule.leadMinutes = 30)
const at = (time: string) => Date.parse(`2027-01-${time}Z`)
const hoursOf = (theCase) =>
  spansOf(parseCase(theCase)).map((span) => Object.values(span).map((time) => (time - at('10T06:00')) / 3_600_000))

test('a live incident is planned from the present plus its lead time, and no other is', () => {
  expect(asOf(caseWith(live), at('10T09:00:20')).schedule.now).toBe('2027-01-10T09:31')
  for (const now of [undefined, '2027-01-10T07:00'])
    expect(
      asOf(
        caseWith((d) => (d.schedule.now = now)),
        at('10T09:00')
      ).schedule.now
    ).toBe(now)
})

test('a repeated hour keeps its meaning, and a skipped one is a mistake', () => {
  const written = ['00:30', '01:30'].map((time) => localTimeOf(Date.parse(`2026-10-25T${time}Z`), 'Europe/Berlin'))
  expect(written).toEqual(['2026-10-25T02:30', '2026-10-25T02:30+01:00'])
  expect(timeMistake('2027-03-28T02:30', 'Europe/Berlin')?.key).toBe('model.skippedTime')
})

test('the next shift follows the last, with its sites, rest, notice and certainty', () => {
  const before = caseWith((d) => (live(d), (d.scenarios[2].travelHours.B.last = 5.5)))
  const shift = { id: 'S4', name: 'S4', restHours: 8, weight: 0.5, ...nextShiftSpan(before, at('10T09:00')) }
  const after = withNextShift(before, shift, idMaker([]))
  expect(hoursOf(after).at(-1)).toEqual([36, 48])
  expect(after.scenarios[3]).toMatchObject({
    restHours: 8,
    weight: 0.5,
    noticeHours: 6,
    sites: [{ id: 'A1', name: 'last' }]
  })
  expect(after.scenarios[3].travelHours).toEqual({ B: { A1: 5.5 }, last: { A1: 0 } })
  expect(nextShiftSpan(before, at('12T09:00')).startsAt).toBe(at('12T09:30'))
})

test('a scenario from now splits the running one, and takes over what belonged to the rest of it', () => {
  const before = caseWith((d) => {
    live(d)
    d.pins = pins('Cy near hard')
    d.rescuers[0].unavailableIn = ['S1']
    d.rescuers[1].declinedSites = ['far']
  })
  const after = withScenarioFromNow(before, { id: 'N', name: 'N', ...spanFromNow(before, at('10T09:00')) }, idMaker([]))
  expect(hoursOf(after)).toEqual([
    [0, 3.5],
    [3.5, 12],
    [12, 24],
    [24, 36]
  ])
  const [cut, added, following] = after.scenarios
  expect(added.restHours).toBeUndefined()
  expect(added.travelHours).toEqual({ B: { A1: 0.5, A2: 10 }, near: { A1: 0 }, far: { A2: 0 } })
  expect(following.travelHours).toEqual({ A1: { next: 2 } })
  expect([cut, added].map(({ sites }) => sites[0].redispatchLimit)).toEqual([undefined, 1])
  expect(after.pins).toEqual(pins('Cy A1 hard'))
  expect(after.rescuers).toMatchObject([{ unavailableIn: ['S1', 'N'] }, { declinedSites: ['far', 'A2'] }, {}])
})

test('each timing can be switched to the other, and stays a valid case', () => {
  const paper = { ...paperCase(), schedule: { start: '2027-01-10T06:00', timeZone: 'UTC' } }
  expect(parseCase(withClockTiming(paper))).toMatchObject({
    format: 2,
    settings: { timing: 'clock', minimumStayHours: 2 }
  })
  for (const name of ['flood-later', 'flood-crews'])
    expect(problemOf(parseCase(withDayTiming(loadCase(floodFile(name))))).byClock).toBe(false)
})

test('a crew keeps its rules when it is changed, split, or loses a member to another base', () => {
  const crewed = caseWith((d) => (addVan(d), d.bases.push({ id: 'C', name: 'C' })))
  const crewsOf = (theCase) => parseCase(theCase).rescuers.map(({ crew }) => crew)
  const changed = withCrew(crewed, crewed.crews![0], new Set(['Ann', 'Bo']))
  expect([crewsOf(changed), changed.crews]).toEqual([['Van', 'Van', undefined], [{ id: 'Van', name: 'Van' }]])
  expect(crewsOf(withCrewsSplit(crewed, ['Van']))).toEqual([undefined, undefined, undefined])
  const three = withCrew(crewed, crewed.crews![0], new Set(['Ann', 'Bo', 'Cy']))
  three.rescuers[0] = { ...three.rescuers[0], base: 'C' }
  expect(crewsOf(tidyCrews(three))).toEqual([undefined, 'Van', 'Van'])
})

test('removing a site takes along the posts that a case file had under way there', () => {
  const theCase = caseWith((d) => (d.underway = [begun('Cy', 'near', 'hard'), begun('Bo', 'far', 'easy')]))
  expect(parseCase(withRemoved(theCase, ['scenarios', 0, 'sites', 0])).underway).toMatchObject([{ rescuer: 'Bo' }])
})

test('a typed row is reached from every base and every site of the scenario before', () => {
  const row = { name: 'Mill', severity: 5, demand: { easy: 2 }, hours: 1.5 }
  const { sites, travelHours } = parseCase(withSiteRows(caseWith(), 1, [row], idMaker([]))).scenarios[1]
  expect(sites[1]).toMatchObject({ name: 'Mill', demand: { easy: 2 }, penalty: { vacancy: 100 } })
  expect(travelHours).toEqual({ B: { A1: 1.5 }, near: { next: 2, A1: 1.5 }, far: { A1: 1.5 } })
})

test('reused places are matched by name, and overwrite nothing', () => {
  const earlier = caseWith((d) => {
    d.bases = [
      { id: 'X', name: 'b', location: { latitude: 1, longitude: 2 } },
      { id: 'B', name: 'Depot' }
    ]
    d.scenarios[0].travelHours = { X: { near: 9, far: 3 }, B: { far: 4 } }
    d.scenarios[0].sites[1].contact = 'Channel 4'
  })
  const here = withRemoved(caseWith(), ['scenarios', 0, 'sites', 1])
  const chosen = { sites: reusableSites(earlier).slice(0, 2), bases: otherBases(here, earlier) }
  const { bases, scenarios } = parseCase(withReusedPlaces(here, 0, earlier, chosen, idMaker([])))
  expect(bases).toMatchObject([
    { id: 'B', location: { latitude: 1 } },
    { id: 'own-base-1', name: 'Depot' }
  ])
  expect(scenarios[0].sites).toMatchObject([
    { id: 'near' },
    { name: 'far', contact: 'Channel 4', demand: { easy: 1, hard: 1 } }
  ])
  expect(scenarios[0].travelHours).toEqual({ B: { near: 0.5, A1: 3 }, 'own-base-1': { A1: 4 } })
})

test.each([
  ['nothing is wrong', () => undefined, undefined],
  ['the first period is merely over', (d) => (d.schedule.now = '2027-01-11T07:00'), undefined],
  [
    'the road is longer than what is left of the period',
    (d) => (d.schedule.now = '2027-01-10T09:00'),
    /^No one can reach far/
  ],
  ['every period is over', (d) => (d.schedule.now = '2027-01-11T18:00'), /^No one can be sent/],
  ['no one is qualified', (d) => ((d.skills[0].teachFrom = 1), d.rescuers.pop()), /^No one is qualified for hard/],
  ['a crew waits', (d) => (addVan(d), (d.rescuers[0].availableFrom = '2027-01-10T11:00')), /Van waits 5 h for Ann/]
])('the set-up’s warnings when %s', (_, change, expected) => {
  const warnings = setupWarnings(clockProblem(change)).map((warning) => translator('en')(warning))
  expect(warnings).toEqual(expected ? [expect.stringMatching(expected)] : [])
})

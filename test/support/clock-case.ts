import { problemOf } from '@shared/model/problem'
import { parseCase } from '@main/input/read-case'
import { handDocument } from './hand-case'

/**
 * The case of hand-case.ts by the clock, with three periods of 12 hours from 06:00 UTC. Cy, who is ready for
 * everything, is added. With weights of 1 and 0, R is 7: "far" rises from 2 by 14 in a day, and so by 7 in a period.
 */
export function clockDocument() {
  const document = handDocument()
  const penalties = { near: [0, 12], far: [2, 16], next: [0, 12], last: [0, 12] }
  for (const site of document.scenarios.flatMap(({ sites }) => sites))
    site.penalty = { byDay: penalties[site.id], vacancy: 20 }
  const starts = ['2027-01-10T06:00', '2027-01-10T18:00', '2027-01-11T06:00']
  document.scenarios.forEach((scenario, at) => Object.assign(scenario, { start: starts[at] }))
  Object.assign(document.scenarios[2], { end: '2027-01-11T18:00' })
  Object.assign(document.settings, { timing: 'clock', weights: { penalty: 1, utility: 0 } })
  document.rescuers.push({ ...document.rescuers[0], id: 'Cy', name: 'Cy', levels: { H: 0.9 } })
  return { ...document, format: 2, schedule: { start: starts[0], timeZone: 'UTC' } }
}

export function clockProblem(change = (document) => void document) {
  const document = clockDocument()
  change(document)
  return problemOf(parseCase(document))
}

/** Makes a crew of Ann and Cy, led by Cy. */
export function withCrew(document) {
  document.crews = [{ id: 'Van', name: 'Van', leader: 'Cy' }]
  for (const at of [0, 2]) document.rescuers[at].crew = 'Van'
}

/** An entry of `underway` that left the base at 06:00 on the first day. */
export const begun = (rescuer: string, site: string, task: string | null, more = {}) => ({
  rescuer,
  origin: 'B',
  site,
  task,
  departure: '2027-01-10T06:00',
  arrival: '2027-01-10T06:30',
  ...more
})

import { onTestFinished, vi } from 'vitest'
import { caseAsOfNow } from '@main/incidents/present'
import { postingsOf } from '@shared/orders/order'
import { parseCase } from '@main/input/read-case'
import { commanded } from './command'
import { savePosts } from './flood'

/** A time of the invented night, on its own clock. Hours before noon are of the second day. */
export const moment = (time: string) => Date.parse(`2026-06-0${time < '12' ? 2 : 1}T${time}+02:00`)

const person = (id: string, name: string, pumping: number, more = {}) => ({
  ...{ id, name, base: 'north', grade: 1, practices: 0, levels: { pumping } },
  ...more
})
const site = (id: string, name: string, pump: number) => ({
  ...{ id, name, demand: { pump } },
  penalty: { byDay: [1, 5, 7], vacancy: 9 }
})

/**
 * An invented flood under the clock, with a night from 18:00 to 06:00 and a day from 14:00. Engine 1 is Ada, Ben and Cem.
 * Dee, Eli and Fay go singly, and Eli needs two hours of training.
 */
export function nightCase() {
  return parseCase({
    format: 2,
    name: 'Invented night',
    schedule: { start: '2026-06-01T18:00', timeZone: 'Europe/Berlin', leadMinutes: 15 },
    settings: {
      timing: 'clock',
      hoursPerDay: 8,
      maxResponseDays: 3,
      optimalPractices: 5,
      weights: { penalty: 1, utility: 0 }
    },
    skills: [{ id: 'pumping', name: 'Pumping', difficulty: 0.5, costPerHour: 1 }],
    tasks: [{ id: 'pump', name: 'Pump crew', standards: { pumping: 0.75 } }],
    bases: [{ id: 'north', name: 'North depot' }],
    crews: [{ id: 'engine', name: 'Engine 1', leader: 'a', vehicle: 'N-44' }],
    scenarios: [
      {
        ...{ id: 'night', name: 'Night', end: '2026-06-02T06:00' },
        sites: [site('mill', 'Old mill', 2), site('dyke', 'East dyke', 2)],
        travelHours: { north: { mill: 1, dyke: 2 } }
      },
      {
        ...{ id: 'day', name: 'Day', start: '2026-06-02T14:00', end: '2026-06-02T22:00', restHours: 8 },
        sites: [site('weir', 'Lower weir', 1)],
        travelHours: { north: { weir: 3 }, dyke: { weir: 1 } }
      }
    ],
    rescuers: [
      person('a', 'Ada', 0.8, { crew: 'engine' }),
      person('b', 'Ben', 0.8, { crew: 'engine' }),
      person('c', 'Cem', 0.8, { crew: 'engine' }),
      person('d', 'Dee', 0.8),
      person('e', 'Eli', 0),
      person('f', 'Fay', 0.8)
    ]
  })
}

const move = (rescuer: string, site: string, task: string | null = 'pump', origin = 'north') => ({
  ...{ rescuer, origin, site, task },
  scenario: site === 'weir' ? 'day' : 'night'
})

/**
 * Issued at 20:00. Engine 1 leaves for the mill at 20:15, with Cem as a spare. Dee leaves for the dyke at 20:15, and goes
 * on to the weir at 14:00. Eli trains from 20:15 and leaves for the dyke at 22:15. Fay is idle.
 */
export async function issuedNight(theCase = nightCase(), options?) {
  vi.useFakeTimers({ toFake: ['Date'], now: moment('20:00') })
  onTestFinished(() => void vi.useRealTimers())
  const desk = commanded(theCase, options)
  const { app, incidentId } = desk
  const { store, tracking } = app.context
  const asOfNow = () => store.read((db) => caseAsOfNow(db, incidentId, tracking))
  const posts = () => store.read((db) => tracking.postsOf(db, incidentId))
  const moves = [
    move('a', 'mill'),
    move('b', 'mill'),
    move('c', 'mill', null),
    move('d', 'dyke'),
    move('e', 'dyke'),
    move('d', 'weir', 'pump', 'dyke')
  ]
  await desk.issue(savePosts(store, { id: incidentId, case: asOfNow() }, moves))
  const postsOf = (...lines: string[]) =>
    lines.map((line) => posts().find((post) => `${post.rescuer} ${post.site}` === line))
  const placed = (lines: string[]) => postsOf(...lines).map(({ rescuer, site, task }) => ({ rescuer, site, task }))
  return {
    ...desk,
    asOfNow,
    posts,
    placed,
    /** Moves the computer's clock. */
    at: (time: string) => vi.setSystemTime(moment(time)),
    mark: (status, lines: string[], more = {}) =>
      app.call('tracking.mark', { incidentId, posts: placed(lines), status, ...more }),
    /** As "d dyke 20:15 22:15", followed by the time at which they left. */
    facts: () =>
      (asOfNow().underway ?? [])
        .map((fact) =>
          [
            fact.rescuer,
            fact.site,
            ...[fact.departure, fact.arrival, fact.left].flatMap((time) => time?.slice(11, 16) ?? [])
          ].join(' ')
        )
        .sort(),
    /** Replans and issues the amendment. Gives each posting as "d dyke #2 20:15". */
    async amend(request?) {
      const issue = await desk.issue((await desk.replan(request)).id)
      const { orders } = await app.call('orders.get', { issueId: issue.id })
      return postingsOf(orders)
        .map(({ rescuer, site, order }) => `${rescuer} ${site} #${order.number} ${order.departure.slice(11, 16)}`)
        .sort()
    }
  }
}

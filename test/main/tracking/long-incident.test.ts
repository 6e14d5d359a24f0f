import { expect, onTestFinished, test, vi } from 'vitest'
import { parseCase, readCase } from '@main/input/read-case'
import { noRoomForScenario } from '@shared/model/scenario-limit'
import { postingsOf } from '@shared/orders/order'
import { splitByFolding } from '@shared/orders/amendment'
import { commanded } from '../../support/command'
import { seeds } from '../../support/tiny-cases'
import { timeAt } from '../../support/utc'

const momentAt = (hours: number) => Date.parse(`${timeAt(hours)}Z`)

/** Shift 1 runs from hour 0 to hour 12. Each has one post, an hour from the depot. */
const shift = (number: number) => ({
  ...{ id: `S${number}`, name: `Shift ${number}`, start: timeAt(12 * number - 12), end: timeAt(12 * number) },
  ...{ shiftChange: true, noticeHours: 4, restHours: 8 },
  sites: [{ id: `dyke${number}`, name: 'Dyke', demand: { pump: 1 }, penalty: { byDay: [1, 5, 7], vacancy: 9 } }],
  travelHours: { depot: { [`dyke${number}`]: 1 } }
})

/** Ada and Ben can only take turns. Ada is pinned to the first shift, and needs two hours of training for it. */
const document = (shifts: number) => ({
  format: 3,
  name: 'Invented long flood',
  schedule: { start: timeAt(0), timeZone: 'UTC', leadMinutes: 15 },
  settings: {
    ...{ timing: 'clock', hoursPerDay: 8, maxResponseDays: 3, optimalPractices: 5 },
    weights: { penalty: 1, utility: 0 }
  },
  skills: [{ id: 'pumping', name: 'Pumping', difficulty: 0.5, costPerHour: 1 }],
  tasks: [{ id: 'pump', name: 'Pump crew', standards: { pumping: 0.75 } }],
  bases: [{ id: 'depot', name: 'Depot' }],
  scenarios: seeds(shifts).map(shift),
  pins: [{ rescuer: 'a', site: 'dyke1', task: 'pump' }],
  rescuers: [
    { id: 'a', name: 'Ada', base: 'depot', grade: 1, practices: 0, levels: { pumping: 0 } },
    { id: 'b', name: 'Ben', base: 'depot', grade: 1, practices: 0, levels: { pumping: 0.8 } }
  ]
})

function opened(shifts: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: momentAt(-5) })
  onTestFinished(() => void vi.useRealTimers())
  const desk = commanded(parseCase(document(shifts)))
  const add = (number: number) => desk.changeSetup(({ scenarios }) => scenarios.push(shift(number)))
  return { ...desk, add, at: (hours: number) => vi.setSystemTime(momentAt(hours)) }
}

test('shift 13 is added once a shift has ended, and refused while 12 have not', async () => {
  const { add, at, incident } = opened(12)
  at(11.9)
  await expect(add(13)).rejects.toThrow('13 scenarios have not ended; the limit is 12')
  expect(noRoomForScenario((await incident()).case, Date.now())?.key).toBe('model.noRoom.open')
  at(135)
  expect(noRoomForScenario((await incident()).case, Date.now())).toBeUndefined()
  await add(13)
  expect((await incident()).scenarios).toBe(13)
})

test('an incident has at most 200 shifts', async () => {
  const { add, at, changeSetup, incident } = opened(1)
  at(12 * 199)
  await changeSetup((setup) => (setup.scenarios = seeds(200).map(shift)))
  expect(noRoomForScenario((await incident()).case, Date.now())?.key).toBe('model.noRoom.inAll')
  await expect(add(201)).rejects.toThrow('200')
})

test('a file counts the shifts that have not ended by its own now', () => {
  const read = (now: string) => {
    const { schedule, ...rest } = document(14)
    return readCase('long.json', Buffer.from(JSON.stringify({ ...rest, schedule: { ...schedule, now } })))
  }
  expect(() => read(timeAt(23))).toThrow('13 scenarios have not ended')
  expect(read(timeAt(24)).scenarios).toHaveLength(14)
})

test('over 14 shifts, plans leave the old ones out, their orders stand, and closing counts them all', async () => {
  const { add, app, at, incidentId, issue, plan, replan, solve, edit } = opened(2)
  const check = (number: number, status) =>
    app.call('tracking.checkInAll', { incidentId, scenario: `S${number}`, status, at: 'printed' })
  let last = await issue((await solve()).id)
  for (const number of seeds(13)) {
    at(12 * number + 1)
    await check(number, 'onSite')
    await check(number, 'released')
    if (number === 13) break
    await add(number + 2)
    last = await issue((await replan()).id)
    expect(last).toMatchObject({ newOrders: 1, withdrawnOrders: 0, peopleAffected: 1 })
  }

  const { orders, overview } = await app.call('orders.get', { issueId: last.id })
  const lines = postingsOf(orders).map(({ order, rescuer, site }) => `${order.number} ${rescuer} ${site}`)
  expect(lines).toEqual(seeds(14).map((number) => `${number} ${number % 2 ? 'a' : 'b'} dyke${number}`))
  expect(orders.filter(({ members }) => members[0].lessons.length).map(({ number }) => number)).toEqual([1])
  expect(overview.scenarios.map(({ id }) => id)).toEqual(['S12', 'S13', 'S14'])
  expect(overview.cost).toBeCloseTo(2, 6)
  expect((await plan(last.planId)).outOfDate).toBeNull()
  const [, recent] = splitByFolding(orders, (await plan(last.planId)).case)
  expect(recent.map(({ number }) => number)).toEqual([12, 13, 14])

  // The first shift's pin, long since served, is in the way of no other.
  await add(15)
  await edit((await replan()).id, { pin: [{ rescuer: 'a', site: 'dyke15', task: 'pump' }] })

  await app.call('incidents.saveFile', { incidentId })
  const saved = readCase('saved.json', app.savedFiles[0].content)
  expect(saved.scenarios).toHaveLength(15)
  expect(saved.underway).toHaveLength(14)

  const { items } = await app.call('tracking.review', { incidentId })
  const own = items.filter(({ rescuer }) => rescuer === 'a')
  expect(own.flatMap(({ lesson }) => lesson?.hours ?? [])).toEqual([expect.closeTo(2, 6)])
  expect(own[0].lesson).toBeDefined()
  expect(own.slice(1).map(({ day, served }) => `${day} ${served?.hours}`)).toEqual(
    seeds(7, 10).map((day) => `2027-01-${day} 12`)
  )
}, 120_000)

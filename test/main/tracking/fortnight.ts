import { onTestFinished, vi } from 'vitest'
import { seededRandom } from '@main/solver/random'
import { parseCase } from '@main/input/read-case'
import { HOUR, MINUTE } from '@shared/model/time'
import { postingsOf, untilOf } from '@shared/orders/order'
import { longDuties, shortRests } from '@shared/tracking/strain'
import { testApplication } from '../../support/application'
import { commanded } from '../../support/command'
import { solverInProcess } from '../../support/solver-in-process'

export const STEP = 30 * MINUTE
export const REST = 8 * HOUR
const START = Date.parse('2026-06-01T00:00Z')
const local = (moment: number) => new Date(moment).toISOString().slice(0, 16)

/** Where one person really was. The simulation keeps these itself, from the printed orders and its own dice. */
export interface Stint {
  rescuer: string
  incidentId: number
  order: number
  site: string
  siteName: string
  task: string | null
  departure: number
  arrival: number
  /** When they really leave the site. */
  finish: number
  /** When the desk hears that they have left. */
  reported: number
  end: number
  droppedOut: boolean
  /** Before they set out, Muster had said that they were short of rest or bound elsewhere. */
  warned: boolean
}

function caseOf(name: string, start: number) {
  return parseCase({
    format: 3,
    name,
    schedule: { start: local(start), timeZone: 'UTC', leadMinutes: 15 },
    settings: {
      timing: 'clock',
      hoursPerDay: 8,
      maxResponseDays: 3,
      optimalPractices: 5,
      weights: { penalty: 1, utility: 0 }
    },
    skills: [{ id: 'pumping', name: 'Pumping', difficulty: 0.5, costPerHour: 1 }],
    tasks: [{ id: 'pump', name: 'Pump', standards: { pumping: 0.75 } }],
    bases: [{ id: 'north', name: 'North' }],
    crews: ['red', 'blue'].map((id) => ({ id, name: id })),
    scenarios: [shiftOf(0, start, 1)],
    rescuers: Array.from({ length: 14 }, (_, at) => ({
      ...{ id: `p${at}`, name: `P${at}`, base: 'north', grade: 1, practices: 0, levels: { pumping: 0.8 } },
      crew: ['red', 'red', 'blue', 'blue'][at]
    }))
  })
}

function shiftOf(number: number, start: number, pump: number) {
  const site = {
    id: `site${number}`,
    name: `Site ${number}`,
    demand: { pump },
    penalty: { byDay: [1, 5, 7], vacancy: 9 }
  }
  return {
    ...{ id: `shift${number}`, name: `Shift ${number}`, start: local(start), end: local(start + 12 * HOUR) },
    ...{ noticeHours: 1, restHours: REST / HOUR, shiftChange: true },
    sites: [site],
    travelHours: { north: { [site.id]: 0.5 } }
  }
}

/** An invented flood and an invented fire draw on the same fourteen people, in twelve-hour shifts that are three hours apart. */
export function fortnight(seed: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: START })
  onTestFinished(() => void vi.useRealTimers())
  const random = seededRandom(seed)
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)]
  const app = testApplication()
  app.context.host.startSolver = solverInProcess
  const desks = Object.entries({ 'Invented flood': 6, 'Invented fire': 9 }).map(([name, hour]) => ({
    ...commanded(caseOf(name, START + hour * HOUR), { app, fromRoster: true }),
    ...{ first: START + hour * HOUR, shifts: 0, postings: [], lastReplan: 0, warned: new Set<string>() }
  }))
  type Desk = (typeof desks)[number]
  const stints: Stint[] = []
  /** Orders that someone could not follow, because they were still somewhere else. */
  const missed: { rescuer: string; order: number; warned: boolean }[] = []
  const slips = { late: 0, forgotten: 0, twice: 0, mistyped: 0, undone: 0, droppedOut: 0 }
  const posts = ({ incidentId }: Desk) => app.context.store.read((db) => app.context.tracking.postsOf(db, incidentId))

  async function plan(desk: Desk) {
    const made = await (desk.postings.length ? desk.replan() : desk.solve())
    const { id } = await desk.issue(made.id)
    desk.postings = postingsOf((await app.call('orders.get', { issueId: id })).orders)
    desk.lastReplan = Date.now()
  }

  async function addShift(desk: Desk) {
    const shift = shiftOf(desk.shifts, desk.first + desk.shifts * 12 * HOUR, pick([2, 3, 4]))
    if (desk.shifts++ > 0) await desk.changeSetup((setup) => setup.scenarios.push(shift))
    await plan(desk)
  }

  /** The officer reads the notices, and acts on half of them. */
  async function watch(desk: Desk, now: number) {
    const [duties, setup] = [posts(desk), (await desk.incident()).case]
    const clashes = await app.call('tracking.clashes', { incidentId: desk.incidentId })
    const short = shortRests(duties, setup, now).map(({ next }) => next)
    for (const { rescuer, scenario } of [...clashes, ...short]) desk.warned.add(`${rescuer} ${scenario}`)
    const isDue = clashes.length + short.length + longDuties(duties, now).length > 0
    if (isDue && now - desk.lastReplan >= 2 * HOUR && pick([true, false])) await plan(desk)
  }

  async function setOut(desk: Desk, now: number) {
    const { incidentId } = desk
    for (const post of desk.postings) {
      const { rescuer, order, site, task, scenario } = post
      const [departure, arrival, end] = [order.departure, order.arrival, untilOf(post)].map(Date.parse)
      if (departure > now || departure <= now - STEP || post.member.left) continue
      if (stints.some((each) => each.rescuer === rescuer && each.incidentId === incidentId && each.site === site))
        continue
      const warned = desk.warned.has(`${rescuer} ${scenario}`)
      const before = stints.findLast((each) => each.rescuer === rescuer)
      if (before && before.finish > departure) {
        missed.push({ rescuer, order: order.number, warned })
        await desk.mark('ordered', [{ rescuer, site, task }])
        continue
      }
      const slip = pick(['late', 'forgotten', 'droppedOut', ...Array(9).fill('none')])
      const finish =
        slip === 'late' ? end + pick([1, 3, 6]) * HOUR : slip === 'droppedOut' ? Math.min(end, arrival + 2 * HOUR) : end
      if (slip !== 'none') slips[slip]++
      const reported = slip === 'forgotten' ? finish + pick([2, 5]) * HOUR : finish
      const place = { incidentId, order: order.number, site, siteName: order.site.name, task }
      stints.push({
        rescuer,
        ...place,
        departure,
        arrival,
        finish,
        reported,
        end,
        warned,
        droppedOut: slip === 'droppedOut'
      })
    }
  }

  async function report(stint: Stint, now: number) {
    const { incidentId, rescuer, site, task } = stint
    const isNow = (moment: number) => moment <= now && moment > now - STEP
    const scan = (status, at?: number, code = rescuer) => app.call('tracking.checkIn', { incidentId, code, status, at })
    if (isNow(stint.arrival)) {
      await scan('onSite', stint.arrival)
      const far = desks
        .find((desk) => desk.incidentId === incidentId)
        .postings.find(({ order }) => Date.parse(order.arrival) > now + 2.1 * HOUR)
      if (far && (await scan('onSite', undefined, `#${far.order.number}`)).outcome === 'question') slips.mistyped++
      if (random() < 0.1) {
        slips.undone++
        await app.call('duty.undo', { incidentId, range: (await scan('released')).range })
      }
    }
    if (!isNow(stint.reported)) return
    if (stint.droppedOut) {
      await app.call('duty.mark', {
        incidentId,
        posts: [{ rescuer, site, task }],
        status: 'droppedOut',
        at: stint.finish
      })
      await app.call('duty.reinstate', { incidentId, rescuers: [rescuer] })
      return
    }
    await scan('released', stint.finish)
    if (random() < 0.3 && (await scan('released')).outcome === 'unchanged') slips.twice++
  }

  async function run(days: number) {
    for (let now = START; now <= START + (days + 1) * 24 * HOUR; now += STEP) {
      vi.setSystemTime(now)
      for (const stint of stints) await report(stint, now)
      const known = stints.length
      for (const desk of desks) await setOut(desk, now)
      for (const stint of stints.slice(known)) await report(stint, now)
      for (const desk of desks) {
        if (desk.shifts < 2 * days && now >= desk.first + (desk.shifts * 12 - 4) * HOUR) await addShift(desk)
        if (desk.shifts > 0) await watch(desk, now)
      }
    }
  }

  return { app, desks, stints, missed, slips, posts, run }
}

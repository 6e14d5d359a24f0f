import { onTestFinished, vi } from 'vitest'
import { seededRandom } from '@main/solver/random'
import { parseCase } from '@main/input/read-case'
import { MINUTE } from '@shared/model/time'
import { Refusal } from '@shared/refusal'
import { withSiteRows } from '@renderer/setup/changes/add-sites'
import { withCrew, withCrewsSplit } from '@shared/setup/crews'
import { withRemoved } from '@renderer/setup/changes/edits'
import { localTimeOf } from '@shared/setup/local-time'
import { idMaker } from '@shared/setup/names'
import { nextShiftSpan, spanFromNow, withNextShift, withScenarioFromNow } from '@renderer/setup/changes/periods'
import { withDayTiming } from '@shared/setup/timing'
import { placementOf } from '@shared/steering/edit'
import { STAGES } from '@shared/tracking/status'
import { commanded } from '../../support/command'
import { solverInProcess } from '../../support/solver-in-process'

const ZONE = 'Europe/Berlin'

/** An invented flood: two crews of three and six individuals, of whom some need training. */
function floodOf(pick) {
  const site = (id: string) => ({
    ...{ id, name: id, demand: { pump: pick([1, 2, 3]), boat: pick([0, 1]) } },
    penalty: { byDay: [1, 5, 7], vacancy: pick([8, 12]) }
  })
  const roads = (...sites: string[]) => Object.fromEntries(sites.map((id) => [id, pick([0.25, 0.8, 1.5, 3])]))
  return parseCase({
    format: 2,
    name: 'Messy night',
    schedule: { start: '2026-06-01T14:00', timeZone: ZONE, leadMinutes: 15 },
    settings: {
      ...{ timing: 'clock', hoursPerDay: 8, maxResponseDays: 3, optimalPractices: 5 },
      ...{ minimumPerTask: 0.25, minimumStayHours: pick([0, 2]), weights: { penalty: 1, utility: 0 } }
    },
    skills: ['pumping', 'boating'].map((id) => ({ id, name: id, difficulty: 0.5, costPerHour: 1 })),
    tasks: [
      { id: 'pump', name: 'Pump', standards: { pumping: 0.75 } },
      { id: 'boat', name: 'Boat', standards: { boating: 0.75 } }
    ],
    bases: ['north', 'south'].map((id) => ({ id, name: id })),
    crews: ['north', 'south'].map((id, at) => ({ id: `${id}-crew`, name: `${id} crew`, leader: `p${at}` })),
    scenarios: [
      {
        ...{ id: 'night', name: 'Night', end: '2026-06-02T06:00', sites: [site('mill'), site('dyke')] },
        travelHours: { north: roads('mill', 'dyke'), south: roads('mill', 'dyke') }
      },
      {
        ...{ id: 'day', name: 'Day', start: '2026-06-02T06:00', end: '2026-06-02T22:00' },
        ...{ restHours: pick([0, 8]), noticeHours: 3, sites: [site('weir'), site('farm')] },
        travelHours: Object.fromEntries(['north', 'south', 'mill', 'dyke'].map((id) => [id, roads('weir', 'farm')]))
      }
    ],
    rescuers: Array.from({ length: 12 }, (_, at) => {
      const base = at % 2 ? 'south' : 'north'
      const levels = { pumping: pick([0, 0.5, 0.8]), boating: pick([0, 0.8]) }
      return {
        id: `p${at}`,
        name: `P${at}`,
        base,
        grade: 1,
        practices: 0,
        levels,
        crew: at < 6 ? `${base}-crew` : undefined
      }
    })
  })
}

/** A flood at 20:00, and the things that happen to it at random. `story` lists those that did. */
export function messyNight(seed: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2026-06-01T20:00:20+02:00') })
  onTestFinished(() => void vi.useRealTimers())
  const random = seededRandom(seed)
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)]
  const byDays = seed % 4 === 3
  const flood = floodOf(pick)
  const desk = commanded(byDays ? withDayTiming(flood) : flood)
  const { app, incidentId } = desk
  app.context.host.startSolver = solverInProcess
  const posts = () => app.context.store.read((db) => app.context.tracking.postsOf(db, incidentId))
  const story: string[] = []
  const tell = (...words) => story.push([localTimeOf(Date.now(), ZONE).slice(8), ...words].join(' '))
  const ago = () => Date.now() - pick([1, 10, 45, 150]) * MINUTE

  async function call(name, input) {
    await app.call(name, { incidentId, ...input })
    const words = JSON.stringify(input, (_, value) => (value > 1e12 ? localTimeOf(value, ZONE).slice(8) : value))
    tell(name, words.replace(/"|rescuer|site|task/g, ''))
  }

  /** One person or their whole order, and mostly those who are out. */
  function somePosts() {
    const out = posts().filter(({ status }) => ['inTraining', 'travelling', 'onSite'].includes(status))
    const post = pick(out.length && random() < 0.8 ? out : posts())
    const whole = random() < 0.5 && post?.order
    return posts()
      .filter((other) =>
        whole ? other.order?.number === whole.number : other.rescuer === post.rescuer && other.site === post.site
      )
      .map(placementOf)
  }
  const mark = (status) => () =>
    call('tracking.mark', { posts: somePosts(), status, at: pick([undefined, undefined, 'printed', ago()]) })

  const change = (edit) => async () => {
    const theCase = (await desk.incident()).case
    const at = Math.floor(random() * theCase.scenarios.length)
    const newId = idMaker(await app.call('incidents.usedIds', { incidentId }))
    const before = (await app.call('log.entries', { incidentId })).length
    const changed = edit(theCase, theCase.scenarios[at], at, newId) ?? theCase
    await app.call('incidents.saveSetup', { incidentId, setup: changed, changedPeople: changed.rescuers })
    for (const { text } of (await app.call('log.entries', { incidentId })).slice(before))
      tell(new Refusal([text]).message)
  }

  const events = {
    arrive: mark('onSite'),
    arriveToo: mark('onSite'),
    setOut: mark('travelling'),
    train: mark('inTraining'),
    holdBack: mark('ordered'),
    release: mark('released'),
    dropOut: mark('droppedOut'),
    correctTime: () =>
      call('tracking.correctTimes', {
        posts: somePosts(),
        times: { [pick([...STAGES.slice(1), 'droppedOut'])]: ago() }
      }),
    reinstate: () =>
      call('tracking.reinstate', {
        rescuers: posts()
          .filter(({ leaves }) => leaves)
          .slice(0, 1)
          .map(({ rescuer }) => rescuer)
      }),
    takeOver: async () => {
      for (const spare of posts().filter(({ task }) => task === null))
        await attempt(() =>
          call('tracking.takeOver', { post: { ...placementOf(spare), task: pick(['pump', 'boat']) } })
        )
    },
    closeRoad: change((_, { travelHours }) => {
      const row = pick(Object.values(travelHours)) ?? {}
      Reflect.deleteProperty(row, pick(Object.keys(row)) ?? '')
    }),
    slowRoad: change((_, { travelHours }) => {
      const row = pick(Object.values(travelHours)) ?? {}
      for (const site of Object.keys(row).slice(0, 1)) row[site] += 0.5
    }),
    resize: change((_, { sites }) => void (sites.length && (pick(sites).demand.pump = pick([0, 1, 4])))),
    removeSite: change((theCase, { sites }, at) =>
      withRemoved(theCase, ['scenarios', at, 'sites', pick([...sites.keys()])])
    ),
    addSite: change((theCase, _, at, newId) =>
      withSiteRows(theCase, at, [{ name: newId('village'), severity: 5, demand: { pump: 2 }, hours: 1 }], newId)
    ),
    removeScenario: change((theCase, _, at) =>
      theCase.scenarios.length > 2 ? withRemoved(theCase, ['scenarios', at]) : theCase
    ),
    endEarly: change((_, scenario) => {
      const end = localTimeOf(Date.now() + pick([-30, 30, 120]) * MINUTE, ZONE)
      if (end < scenario.end) scenario.end = end
    }),
    splitCrew: change((theCase) => withCrewsSplit(theCase, [pick(theCase.crews ?? [])?.id])),
    formCrew: change((theCase, _, __, newId) => {
      const members = theCase.rescuers.filter(({ base }) => base === 'north' && random() < 0.5)
      return withCrew(theCase, { id: newId('crew'), name: 'Scratch crew' }, new Set(members.map(({ id }) => id)))
    }),
    newCall: change((theCase, _, __, newId) =>
      withScenarioFromNow(theCase, { id: newId('call'), name: 'New call', ...spanFromNow(theCase, Date.now()) }, newId)
    ),
    nextShift: change((theCase, _, __, newId) =>
      theCase.scenarios.length > 3
        ? theCase
        : withNextShift(
            theCase,
            { id: newId('shift'), name: 'Shift', restHours: 8, ...nextShiftSpan(theCase, Date.now()) },
            newId
          )
    )
  }

  /** Muster may refuse a slip of the hand, such as an arrival before its departure. It may not fail. */
  async function attempt(work) {
    try {
      await work()
    } catch (error) {
      if (!(error instanceof Refusal) || error.reasons[0].key === 'shell.fault') throw error
    }
  }

  return {
    ...{ ...desk, posts, pick, story, tell },
    /** Every fourth night begins with orders by the day, and switches to the clock once some people have been marked. */
    async begin() {
      await desk.issue((await desk.solve()).id)
      if (!byDays) return
      for (const event of [events.setOut, events.train, pick([events.arrive, events.release, events.dropOut])])
        await attempt(event)
      await call('incidents.switchToClock', {})
    },
    async happen(minutes: number[]) {
      vi.setSystemTime(Date.now() + pick(minutes) * MINUTE)
      if (posts().length) await attempt(pick(Object.values(events)))
    }
  }
}

import { expect, onTestFinished, test, vi } from 'vitest'
import { saveItem } from '@main/roster/catalogue-edits'
import { newSite } from '@renderer/setup/changes/edits'
import { testApplication } from '../../support/application'
import { addCrew } from '../../support/crew'

vi.setConfig({ testTimeout: 60_000 })

const DAY_JOB = { days: [1, 2, 3, 4, 5], from: '08:00', until: '17:00' }
const leave = (from: string | null, until: string | null) => ({ absences: [{ from, until, reason: 'Leave' }] })

/** Day shifts from Wednesday 1 April 2026 in Berlin. Each has a post for all four people, in a task that needs a licence. */
async function flood({ shifts = 1, first = '2026-04-01', safeDefaults = true } = {}) {
  const { call, context, events } = testApplication()
  const travelTo = (time: string) => vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(time) })
  onTestFinished(() => void vi.useRealTimers())
  travelTo(`${first}T03:00Z`)
  context.store.write((db) => {
    addCrew(db)
    saveItem(db, 'certificateKinds', { id: 'boat', name: 'Boat licence' })
    saveItem(db, 'tasks', { id: 'helm', name: 'Helm', standards: {}, certificate: 'boat' })
  })
  const license = (people: string[], issuedOn: string | null, expiresOn: string | null) =>
    call('roster.addCertificates', { people, certificate: { kind: 'boat', issuedOn, expiresOn, note: '' } })
  await license(['0012', '0013', '0015'], null, null)
  await license(['0014'], null, '2026-04-02')
  const change = (person: string, fields) => call('roster.updatePeople', { people: [person], change: fields })
  const schedule = { start: `${first}T06:00`, timeZone: 'Europe/Berlin', ...(safeDefaults && { leadMinutes: 0 }) }
  const { id: incidentId } = await call('incidents.create', {
    name: 'Flood',
    schedule,
    safeDefaults,
    firstEnd: `${first}T18:00`
  })
  const stored = async () => (await call('incidents.get', { incidentId })).case
  async function setShifts(count: number) {
    const setup = await stored()
    const scenarios = Array.from({ length: count }, (_, at) => {
      const day = new Date(Date.parse(first) + at * 86_400_000).toISOString().slice(0, 10)
      const site = { ...newSite({ id: `A${at + 1}`, name: 'Weir' }, 7), demand: { helm: 4 } }
      const travelHours = Object.fromEntries(setup.bases.map(({ id }) => [id, { [site.id]: 0.5 }]))
      const hours = safeDefaults && { end: `${day}T18:00`, shiftChange: at > 0 || undefined }
      return { id: `S${at + 1}`, name: day, start: `${day}T06:00`, ...hours, sites: [site], travelHours }
    })
    await call('incidents.saveSetup', { incidentId, setup: { ...setup, scenarios } })
  }
  await setShifts(shifts)
  const follow = () => call('incidents.followRoster', { incidentId })
  async function person(id: string) {
    await follow()
    return (await stored()).rescuers.find((each) => each.id === id)
  }
  const solve = async () => (await call('plans.solve', { incidentId }))!.id
  async function sent(planId: number, site: string) {
    const { assignments } = await call('plans.get', { planId })
    return assignments.flatMap((post) => (post.site === site ? [post.rescuer] : [])).sort()
  }
  const tools = { travelTo, license, change, stored, setShifts, follow, person, solve, sent }
  return { call, context, events, incidentId, ...tools }
}

test('day 3 is planned as of day 3: one leave has begun, another has ended and a licence has lapsed', async () => {
  const { change, solve, sent, travelTo, setShifts } = await flood()
  await change('0012', leave('2026-04-03', '2026-04-10'))
  await change('0013', leave('2026-03-20', '2026-04-02'))
  expect(await sent(await solve(), 'A1')).toEqual(['0012', '0014', '0015'])
  travelTo('2026-04-03T03:00Z')
  await setShifts(3)
  expect(await sent(await solve(), 'A3')).toEqual(['0013', '0015'])
})

test('one plan for three days gives each its own people', async () => {
  const { change, solve, sent } = await flood({ shifts: 3 })
  await change('0012', leave('2026-04-03', null))
  await change('0013', leave(null, '2026-04-02'))
  const planId = await solve()
  expect(await sent(planId, 'A2')).toEqual(['0012', '0014', '0015'])
  expect(await sent(planId, 'A3')).toEqual(['0013', '0015'])
})

test('a replan and a what-if see an injury without being told', async () => {
  const { call, incidentId, solve, sent, stored } = await flood({ shifts: 2 })
  await call('orders.issue', { planId: await solve(), preparedBy: 'Planning', approvedBy: 'Command' })
  const absence = { from: '2026-04-02', until: null, reason: 'Injured' }
  await call('roster.addAbsence', { person: '0015', absence })
  expect(await sent((await call('tracking.replan', { incidentId }))!.id, 'A2')).toEqual(['0012', '0013', '0014'])
  await call('roster.addAbsence', { person: '0012', absence })
  await call('whatIfs.run', { incidentId, question: { kind: 'weights' } })
  expect((await stored()).rescuers[0].away).toMatchObject([{ from: '2026-04-02T00:00', reason: 'Injured' }])
})

test('a weekly pattern grows with the shifts, skips the weekend and leaves out shifts that have ended', async () => {
  const { change, person, setShifts, stored, travelTo, follow } = await flood()
  await follow()
  expect((await stored()).format).toBe(2)
  await change('0012', { weekly: [DAY_JOB], maxHours: 8 })
  const reason = 'Away weekdays 08:00 to 17:00'
  expect(await person('0012')).toMatchObject({
    away: [{ from: '2026-04-01T08:00', until: '2026-04-01T17:00', reason }],
    maxHours: 8
  })
  expect((await stored()).format).toBe(3)
  travelTo('2026-04-02T03:00Z')
  await setShifts(6)
  const days = (await person('0012'))!.away!.map(({ from }) => from.slice(5, 10))
  expect(days).toEqual(['04-02', '04-03', '04-06'])
})

test('a time that summer time skips is moved to the one that clocks show', async () => {
  const { change, person } = await flood({ shifts: 2, first: '2026-03-28' })
  await change('0012', { weekly: [{ days: [6], from: '22:00', until: '02:30' }] })
  expect((await person('0012'))!.away).toMatchObject([{ from: '2026-03-28T22:00', until: '2026-03-29T03:30' }])
})

test('a licence holds to the end of its last day, and a renewal carries it on', async () => {
  const { person, license } = await flood({ shifts: 3 })
  expect((await person('0014'))!.qualifiedUntil).toEqual({ helm: '2026-04-03T00:00' })
  await license(['0014'], '2026-04-03', '2028-04-02')
  expect((await person('0014'))!.qualifiedUntil).toBeUndefined()
})

test('time and a note on the roster change no incident, plan or log', async () => {
  const { call, context, incidentId, change, solve, travelTo, follow } = await flood({ shifts: 3 })
  await change('0012', { weekly: [DAY_JOB] })
  await solve()
  const state = () =>
    context.store.read((db) =>
      ['incidents', 'incident_rosters', 'incident_log'].map((table) => db.prepare(`SELECT * FROM ${table}`).all())
    )
  const before = state()
  travelTo('2026-04-03T03:00Z')
  await change('0013', { notes: 'Has a boat' })
  expect(await follow()).toBe(false)
  expect(state()).toEqual(before)
  expect((await call('plans.list', { incidentId }))[0].outOfDate).toBeNull()
})

test('what the officer set in the incident stays when the roster’s absence is taken back', async () => {
  const { call, incidentId, change, person, stored } = await flood({ shifts: 3 })
  await change('0012', { ...leave('2026-04-03', null), maxHours: 8 })
  const own = { from: '2026-04-01T12:00', until: '2026-04-01T13:00' }
  const taken = (await person('0012'))!
  const changedPeople = [{ ...taken, away: [...taken.away!, own], maxHours: 6, unavailableIn: ['S2'] }]
  await call('incidents.saveSetup', { incidentId, setup: await stored(), changedPeople })
  await change('0012', { absences: [], maxHours: 10 })
  expect(await person('0012')).toMatchObject({ away: [own], maxHours: 6, unavailableIn: ['S2'] })
})

test('someone who has served and is stood down is in no shift added later, until the roster offers them again', async () => {
  const { call, change, person, solve, travelTo, setShifts } = await flood({ shifts: 2 })
  await call('orders.issue', { planId: await solve(), preparedBy: 'Planning', approvedBy: 'Command' })
  travelTo('2026-04-01T10:00Z')
  await change('0012', { available: false })
  expect((await person('0012'))!.unavailableIn).toEqual(['S2'])
  await setShifts(3)
  expect((await person('0012'))!.unavailableIn).toEqual(['S2', 'S3'])
  await change('0012', { available: true })
  expect((await person('0012'))!.unavailableIn).toBeUndefined()
})

test('under day timing an absence closes the scenarios that start during it', async () => {
  const { change, person, stored } = await flood({ shifts: 3, safeDefaults: false })
  await change('0012', { ...leave(null, '2026-04-02'), weekly: [DAY_JOB] })
  expect((await person('0012'))!.unavailableIn).toEqual(['S1', 'S2'])
  expect((await stored()).format).toBe(1)
  await change('0012', { absences: [] })
  expect((await person('0012'))!.unavailableIn).toBeUndefined()
})

test('leave that comes after the orders is named, and keeps a replan due into the next day', async () => {
  const { call, incidentId, change, solve, travelTo } = await flood({ shifts: 2 })
  await call('orders.issue', { planId: await solve(), preparedBy: 'Planning', approvedBy: 'Command' })
  await change('0012', leave('2026-04-02', '2026-04-02'))
  for (const time of ['2026-04-01T19:00Z', '2026-04-02T05:00Z']) {
    travelTo(time)
    expect(await call('tracking.changedSinceIssue', { incidentId })).not.toBeNull()
    expect(await call('tracking.clashes', { incidentId })).toMatchObject([{ rescuer: '0012', scenario: 'S2' }])
  }
})

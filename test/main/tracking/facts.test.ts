import { describe, expect, test, vi } from 'vitest'
import { consistencyMistakes } from '@shared/model/case-consistency'
import { withRemoved } from '@renderer/setup/changes/edits'
import { updateIncident } from '@main/incidents/incidents'
import { issuedNight, moment, nightCase } from '../../support/night'

const ENGINE = ['a mill 20:15 21:15', 'b mill 20:15 21:15', 'c mill 20:15 21:15']
const ALL = [...ENGINE, 'd dyke 20:15 22:15', 'e dyke 22:15 00:15']

describe('what is under way', () => {
  test('is what the printed times say, from the start of training, and arriving is never assumed', async () => {
    const { at, facts, posts } = await issuedNight()
    at('19:00')
    expect(facts()).toEqual([])
    at('21:30')
    expect(facts()).toEqual(ALL)
    expect(Object.fromEntries(posts().map((post) => [`${post.rescuer} ${post.site}`, post.status]))).toMatchObject({
      'a mill': 'travelling',
      'e dyke': 'inTraining',
      'd weir': 'ordered'
    })
  })

  test('includes whoever leaves within the lead time, unless their road has closed', async () => {
    const { at, facts, changeSetup } = await issuedNight()
    at('20:05')
    expect(facts()).toEqual(ALL)
    await changeSetup((setup) => delete setup.scenarios[0].travelHours.north.dyke)
    expect(facts()).toEqual(ENGINE)
  })

  test('leaves out a learner whose road has closed, since they have yet to take it', async () => {
    const { at, facts, changeSetup, amend } = await issuedNight()
    at('21:00')
    await changeSetup((setup) => delete setup.scenarios[0].travelHours.north.dyke)
    expect(facts()).toEqual([...ENGINE, 'd dyke 20:15 22:15'])
    expect((await amend()).filter((line) => line.startsWith('e dyke'))).toEqual([])
  })

  test('follows the marked times, and a correction of them', async () => {
    const { at, facts, mark, app, incidentId, placed } = await issuedNight()
    at('20:40')
    await mark('travelling', ['d dyke'])
    expect(facts()).toContain('d dyke 20:40 22:40')
    at('23:00')
    await mark('onSite', ['d dyke'], { at: moment('22:50') })
    await app.call('tracking.correctTimes', {
      incidentId,
      posts: placed(['d dyke']),
      times: { travelling: moment('20:30') }
    })
    expect(facts()).toContain('d dyke 20:30 22:50')
  })

  test('refuses a time that is still to come, or out of order', async () => {
    const { at, mark } = await issuedNight()
    at('20:40')
    await mark('travelling', ['d dyke'])
    await expect(mark('onSite', ['d dyke'], { at: moment('20:41') })).rejects.toThrow(
      '2026-06-01 20:41, which is still to come'
    )
    await expect(mark('droppedOut', ['d dyke'], { at: moment('20:39') })).rejects.toThrow(
      'before “Travelling” at 2026-06-01 20:40'
    )
  })

  test('has no entry for someone who left before departing, and an end for someone who left after', async () => {
    const { at, facts, mark, incident } = await issuedNight()
    at('21:30')
    await mark('droppedOut', ['e dyke', 'b mill'])
    await mark('droppedOut', ['d dyke'], { at: moment('20:10') })
    expect(facts()).toEqual([ENGINE[0], 'b mill 20:15 21:15 21:30', ENGINE[2]])
    expect((await incident()).case.pins ?? []).toEqual([])
  })

  test('takes a crew along with its first member, but not a member who stayed behind', async () => {
    const { at, facts, mark } = await issuedNight()
    at('19:30')
    await mark('travelling', ['a mill'])
    expect(facts()).toEqual(['a mill 19:30 20:30', ENGINE[1], ENGINE[2]])
    at('20:20')
    await mark('ordered', ['c mill'])
    expect(facts().filter((fact) => fact.includes('mill'))).toEqual(['a mill 19:30 20:30', ENGINE[1]])
  })

  test('keeps someone at their site who is released at the end of the shift and goes on from there', async () => {
    const { at, facts, mark } = await issuedNight()
    at('06:10')
    await mark('released', ['d dyke', 'e dyke'])
    expect(facts().slice(3)).toEqual(['d dyke 20:15 22:15', 'e dyke 22:15 00:15 06:10'])
  })

  test('is only what was marked in an exercise, at the printed times', async () => {
    const exercise = nightCase()
    delete exercise.schedule.leadMinutes
    const { facts, mark } = await issuedNight(exercise)
    vi.setSystemTime('2027-01-01')
    expect(facts()).toEqual([])
    await mark('onSite', ['d dyke'])
    expect(facts()).toEqual(['d dyke 18:00 20:00'])
  })
})

describe('a replan', () => {
  const numberOf = (postings: string[], rescuer: string) =>
    postings.find((line) => line.startsWith(rescuer)).split(' ')[2]

  test('refills a released post with a new order from now, and leaves everyone else as printed', async () => {
    const { at, mark, amend, posts } = await issuedNight()
    const before = posts().map(
      (post) => `${post.rescuer} ${post.site} #${post.order.number} ${post.order.departure.slice(11, 16)}`
    )
    at('23:00')
    await mark('travelling', ['d dyke'], { at: moment('20:45') })
    await mark('released', ['b mill'])
    const after = await amend()
    expect(after).toEqual([...before, 'f mill #5 23:15'].sort())
  })

  test('calls out again, with a new order, someone who was released before they left', async () => {
    const { app, incidentId, at, mark, amend, posts } = await issuedNight()
    at('20:01')
    await mark('released', ['a mill', 'b mill', 'c mill'])
    expect(await amend()).toEqual(expect.arrayContaining(['a mill #5 20:16', 'b mill #5 20:16', 'c mill #5 20:16']))
    expect(posts().map(({ status }) => status)).not.toContain('released')
    const issue = (await app.call('orders.issues', { incidentId })).at(-1)
    const { notices } = await app.call('orders.get', { issueId: issue.id })
    expect(notices).toMatchObject(['a', 'b', 'c'].map((rescuer) => ({ rescuer, kind: 'added', before: 1, after: 5 })))
  })

  test('gives new times to someone who is marked as not having left, and then follows those', async () => {
    const { at, mark, amend, facts, changeSetup } = await issuedNight()
    await changeSetup((setup) => (setup.scenarios[1].sites[0].demand.pump = 0))
    at('21:00')
    await mark('ordered', ['d dyke'])
    expect(facts()).not.toContain(ALL[3])
    const after = await amend({ changeCost: 1000 })
    expect(after).toContain(`d dyke ${numberOf(after, 'd')} 21:15`)
    at('21:20')
    expect(facts()).toContain('d dyke 21:15 23:15')
  })

  const CHANGES = {
    'a used road is closed': (theCase) => ((theCase.scenarios[0].travelHours = {}), theCase),
    'the need is gone': (theCase) => (theCase.scenarios[0].sites.forEach((site) => (site.demand = {})), theCase),
    'a site is removed': (theCase) => withRemoved(theCase, ['scenarios', 0, 'sites', 1]),
    'the scenario is removed': (theCase) => withRemoved(theCase, ['scenarios', 0]),
    'the task is removed': (theCase) => withRemoved(theCase, ['tasks', 0]),
    'people are removed': (theCase) => ({ ...theCase, crews: [], rescuers: theCase.rescuers.slice(4) }),
    'the crew is split': (theCase) => ({
      ...theCase,
      crews: [],
      rescuers: theCase.rescuers.map((each) => ({ ...each, crew: undefined }))
    }),
    'the period ends before they arrive': (theCase) => ((theCase.scenarios[0].end = '2026-06-01T21:00'), theCase),
    'the period starts after they arrive': (theCase) => ((theCase.scenarios[0].start = '2026-06-02T03:00'), theCase),
    'the budget is spent': (theCase) => ((theCase.settings.budget = 0), theCase),
    'pins are overtaken': (theCase) => ({
      ...theCase,
      pins: ['d', 'f'].map((rescuer) => ({ rescuer, site: 'mill', task: 'pump' }))
    })
  }

  test.each(Object.keys(CHANGES))('moves nobody who has set out when %s', async (change) => {
    const { at, amend, posts, app, incident, incidentId, asOfNow } = await issuedNight()
    at('23:00')
    const out = posts().filter(({ wentOut }) => wentOut)
    const changed = CHANGES[change]((await incident()).case)
    app.context.store.write((db) => updateIncident(db, incidentId, changed, changed.rescuers))
    expect(consistencyMistakes(asOfNow())).toEqual([])
    expect(out).toHaveLength(5)
    expect(await amend()).toEqual(
      expect.arrayContaining(
        out.map((post) => `${post.rescuer} ${post.site} #${post.order.number} ${post.order.departure.slice(11, 16)}`)
      )
    )
    expect(await app.call('tracking.changedSinceIssue', { incidentId })).toBeNull()
    expect((await app.call('tracking.review', { incidentId })).people).toHaveLength(5)
  })
})

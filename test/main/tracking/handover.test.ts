import { expect, test } from 'vitest'
import { handoverParties, notesToHandOver } from '@renderer/log/handover'
import { issuedNight } from '../../support/night'

test('the outgoing officer hands over, whether the report is printed before the takeover or after it', async () => {
  const { app, incidentId, at } = await issuedNight()
  const parties = async () =>
    handoverParties(await app.call('log.entries', { incidentId }), await app.call('log.officer', undefined), Date.now())
  expect(await parties()).toEqual({ givenBy: '', takenBy: '' })
  await app.call('log.handOver', { incidentId, name: 'Kim' })
  expect(await parties()).toEqual({ givenBy: 'Kim', takenBy: '' })
  at('22:00')
  await app.call('log.handOver', { incidentId, name: 'Lou', note: 'Watch the weir.' })
  at('22:10')
  expect(await parties()).toEqual({ givenBy: 'Kim', takenBy: 'Lou' })
  at('05:50')
  expect(await parties()).toEqual({ givenBy: 'Lou', takenBy: '' })
})

test('later notes do not push the handover note off the report', async () => {
  const { app, incidentId } = await issuedNight()
  await app.call('log.handOver', { incidentId, name: 'Kim', note: 'Watch the weir.' })
  for (const text of ['One', 'Two', 'Three']) await app.call('log.note', { incidentId, text })
  const notes = notesToHandOver(await app.call('log.entries', { incidentId }), 2)
  expect(notes.map(({ text }) => text)).toEqual(['Watch the weir.', 'Two', 'Three'])
})

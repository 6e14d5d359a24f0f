import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { floodCase } from '../support/flood'
import { button, openTab, press } from './support/controls'
import { fillFields } from './support/flood'
import { expect, test, type Muster } from './support/muster'
import { picture } from './support/pictures'
import { pdfOfPreview, squeezed } from './support/printing'

const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString().slice(0, 16)

/** Orders are out for a mill that needs more people than there are. */
async function shortHanded(muster: Muster) {
  const theCase = { ...floodCase(), format: 2 }
  theCase.settings.timing = 'clock'
  theCase.schedule = { start: inHours(-1), timeZone: 'UTC', leadMinutes: 30 }
  const [scenario] = theCase.scenarios
  const sites = [{ ...scenario.sites[0], demand: { pump: 9 }, reportingPlace: 'Gate 2' }]
  theCase.scenarios = [{ ...scenario, sites, end: inHours(12), travelHours: { north: { mill: 1 } } }]
  const file = join(muster.folder, 'case.json')
  writeFileSync(file, JSON.stringify(theCase))
  const { id: incidentId } = await muster.openCase(file)
  await muster.call('log.handOver', { incidentId, name: 'Kim Lind' })
  const plan = await muster.call('plans.solve', { incidentId, options: { algorithm: 'greedy' } })
  await muster.call('orders.issue', { planId: plan.id, preparedBy: 'A', approvedBy: 'B', acceptVacancies: true })
  await muster.go(`/incidents/${incidentId}/track`)
  const logged = async (kind: string) =>
    (await muster.call('log.entries', { incidentId })).filter((entry) => entry.kind === kind).map(({ text }) => text)
  return { incidentId, logged }
}

/** The second submission comes before any reply can. */
const submitTwice = ({ page }: Muster) =>
  page.locator('form:focus-within').evaluate((form: HTMLFormElement) => [form.requestSubmit(), form.requestSubmit()])

test('a double Enter writes once, and the handover report has both officers and the whole note @browser', async ({
  muster
}) => {
  const { page } = muster
  const { logged } = await shortHanded(muster)
  const note = `${'The river is still rising at the mill, so keep the pumps going. '.repeat(12)}\nCall the mayor at noon.`
  await press(muster, 'Hand over…')
  await fillFields(muster, { 'Officer on duty from now': 'Lou Marsh', 'Handover note (optional)': note })
  await submitTwice(muster)
  await expect(page.getByRole('dialog')).toBeHidden()
  await press(muster, 'Handover report')
  await expect(button(muster, 'Print…')).toBeEnabled()
  await picture(muster, 'handover-report')
  const report = (await pdfOfPreview(muster)).pages.join()
  for (const text of [note, 'Handed over by Kim Lind', 'Taken over by Lou Marsh'])
    expect(report).toContain(squeezed(text))

  await openTab(muster, 'Log')
  await page.getByLabel('Note for the log').fill('Bridge shut.')
  await submitTwice(muster)
  await expect(page.getByRole('row', { name: /Bridge shut/ })).toHaveCount(1)
  expect(await logged('note')).toEqual(['Bridge shut.'])
  expect(await logged('handover')).toHaveLength(3)
})

test('a request for help prints again as it was, after walk-ins have joined and the site has changed @browser', async ({
  muster
}) => {
  const { page } = muster
  const { incidentId, logged } = await shortHanded(muster)
  await press(muster, 'Request help…')
  await fillFields(muster, { 'Request number': 'R1', 'Phone or e-mail for the reply': '555 0100' })
  await press(muster, 'Preview')
  const first = (await pdfOfPreview(muster)).pages
  expect(first.join()).toContain(squeezed('Gate 2'))

  await press(muster, 'Add people from elsewhere…')
  await fillFields(muster, { 'Where they come from': 'Town hall', 'Travel time to the sites': '20 min' })
  await page.getByRole('dialog').locator('textarea').fill('Gus\nIda')
  await submitTwice(muster)
  await expect(page.getByText('2 people have joined')).toBeVisible()
  const setup = (await muster.call('incidents.get', { incidentId })).case
  setup.scenarios[0].sites[0].reportingPlace = 'Gate 5'
  await muster.call('incidents.saveSetup', { incidentId, setup })
  await page.reload()

  await press(muster, 'Request help…')
  await picture(muster, 'request-again')
  await press(muster, 'Print request R1 again')
  expect((await pdfOfPreview(muster)).pages).toEqual(first)
  expect(await logged('request')).toEqual([{ key: 'log.request.sent', params: expect.anything() }])
})

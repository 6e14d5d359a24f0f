import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { addEntries } from '@main/roster/ledger'
import { Store } from '@main/store/store'
import { addCrew } from '../support/crew'
import { openTab, press } from './support/controls'
import { buildFlood, expectSaved, fillFields, FLOOD, newIncident, unfold } from './support/flood'
import { expect, test } from './support/muster'

function changeRoster(muster, change) {
  const store = Store.open(join(muster.folder, 'data'))
  store.write(change)
  store.close()
}
const storedCase = async (muster) => (await muster.call('incidents.get', { incidentId: 1 })).case
const answer = (muster, name: string) =>
  muster.page.getByRole('dialog').getByRole('button', { name, exact: true }).click()

test('the paper’s example opens with one click, and incidents are kept in order @browser', async ({ muster }) => {
  const { page } = muster
  await press(muster, "Open the paper's example")
  await expect(page.getByRole('heading', { name: '331 posts at 4 sites, and 200 people' })).toBeVisible()
  await expect(page.getByText('all travel times are invented')).toBeVisible()
  await expect(page.getByRole('img', { name: 'Forecast: City D' })).toBeVisible()
  await muster.expectAccessible()

  await muster.navigate('Incidents')
  await page.getByRole('button', { name: 'Rename:' }).click()
  await fillFields(muster, { 'Incident name': '<b>Drill</b>' })
  await page.keyboard.press('Enter')
  await press(muster, 'Duplicate: <b>Drill</b>')
  await press(muster, 'Delete: <b>Drill</b>')
  await answer(muster, 'Delete')
  await expect(page.getByRole('rowheader')).toHaveText(['<b>Drill</b> (copy)'])
  await muster.expectAccessible()

  const saved = await muster.saveFile('drill.json', () => page.getByRole('button', { name: 'Save as file' }).click())
  const broken = join(muster.folder, 'broken.json')
  writeFileSync(broken, '{"format": 1,')
  await muster.chooseFile(broken, () => press(muster, 'Open a case file…'))
  await expect(page.getByRole('alert')).toContainText('broken.json: line 1')
  await answer(muster, 'Close')
  await muster.chooseFile(saved, () => press(muster, 'Open a case file…'))
  await expect(page.getByRole('heading', { name: '331 posts' })).toBeVisible()
  expect(await muster.call('incidents.list')).toHaveLength(2)
})

test('a flood is built from the roster, mended and kept up with it @browser', async ({ muster }) => {
  const { page } = muster
  changeRoster(muster, addCrew)
  await buildFlood(muster)
  const built = await storedCase(muster)
  expect(built).toMatchObject({ name: FLOOD, schedule: { start: '2026-04-01T08:00', timeZone: 'Europe/Berlin' } })
  expect(built.scenarios[0].travelHours['North Station']).toEqual({ A1: 1.5, A2: 2 })
  expect(built.scenarios[0].sites[0]).toMatchObject({ demand: { W1: 2, W2: 1 }, penalty: { vacancy: 80 } })

  await test.step('a mistake is marked, is not stored and is not left behind unasked', async () => {
    await muster.navigate('Set-up')
    await unfold(muster, 'Penalty by day')
    await fillFields(muster, { Contact: 'Channel 5', 'Day 2': 1 })
    await expect(page.getByRole('alert')).toContainText('Day 2: the penalty falls from 33 to 1')
    await muster.expectAccessible()
    await openTab(muster, 'People')
    await muster.navigate('Plan')
    await answer(muster, 'Cancel')
    await expect(page.getByRole('textbox', { name: 'Day 2' })).toBeFocused()
    expect((await storedCase(muster)).scenarios[0].sites[0]).toMatchObject({
      contact: 'Channel 5',
      penalty: built.scenarios[0].sites[0].penalty
    })
    await press(muster, 'Undo')
    await expectSaved(muster)
  })

  await test.step('willingness is recorded in bulk and singly', async () => {
    await openTab(muster, 'People')
    await page.getByRole('combobox', { name: 'Base' }).selectOption('North Station')
    await page.getByLabel('Select all 2 shown').check()
    await press(muster, 'Willingness…')
    await page.getByLabel('Old Town').uncheck()
    await muster.expectAccessible()
    await answer(muster, 'Apply')
    await press(muster, 'Zoë Müller')
    await page.getByLabel('Harbour').uncheck()
    await answer(muster, 'Apply')
    await expectSaved(muster)
    const declined = (await storedCase(muster)).rescuers.map((person) => person.declinedSites)
    expect(declined).toEqual([['A2', 'A3'], undefined, ['A2'], undefined])
  })

  await test.step('removing a site asks first, and takes along what refers to it', async () => {
    await openTab(muster, 'Sites')
    await page.getByRole('listbox').selectOption({ label: 'Old Town' })
    await press(muster, 'Remove site')
    await answer(muster, 'Remove')
    await muster.navigate('Incidents')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Incidents')
    expect(JSON.stringify(await storedCase(muster))).not.toContain('A2')
  })

  await test.step('the incident follows a change to the roster', async () => {
    changeRoster(muster, (db) =>
      addEntries(db, [{ person: '0012', day: '2026-02-01', kind: 'assessment', skill: 'H1', level: 0.75 }])
    )
    await page.getByRole('link', { name: FLOOD }).click()
    await expect
      .poll(async () => (await storedCase(muster)).rescuers[0])
      .toMatchObject({ levels: { H1: 0.75 }, declinedSites: ['A3'] })
  })
})

test('an outbreak is forecast as it is typed, and travel is estimated or pasted @browser', async ({ muster }) => {
  const { page } = muster
  await muster.go('/incidents?new=1')
  await expect(page.getByRole('dialog').getByRole('link', { name: 'Import a roster' })).toBeVisible()
  await muster.expectAccessible()
  await answer(muster, 'Cancel')
  changeRoster(muster, addCrew)
  await newIncident(muster, 'Outbreak')

  await press(muster, 'Add site')
  await page.getByRole('radio', { name: 'Outbreak' }).check()
  await unfold(muster, 'Place and redispatch')
  await fillFields(muster, { Population: 886547, Infected: 10, Exposed: 8, 'Latitude (°)': 51, 'Longitude (°)': 13 })
  // City A of the paper.
  await expect(page.getByRole('group', { name: 'Posts needed' }).locator('b')).toHaveText(['3', '19', '6', '1'])
  await openTab(muster, 'Time and budget')
  await fillFields(muster, { 'Minimum coverage (%)': 7, 'Training budget': '99,5' })
  await muster.expectAccessible()
  for (const tab of ['Epidemic', 'Tasks, skills and bases']) {
    await openTab(muster, tab)
    await muster.expectAccessible()
  }

  await fillFields(muster, { 'North Station: Latitude (°)': 52, 'North Station: Longitude (°)': 13 })
  await openTab(muster, 'Travel times')
  await press(muster, 'Estimate from coordinates…')
  await fillFields(muster, { 'Speed (km/h)': 50 })
  await expect(page.getByRole('dialog')).toContainText('want of coordinates: 市第一医院, South Depot')
  await answer(muster, 'Apply')
  await page.getByLabel('Hours from 市第一医院 to Site 1').evaluate((cell) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', '4,5\r\n6\r\n')
    cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  })
  await fillFields(muster, { 'Hours from South Depot to Site 1': '' })
  await muster.expectAccessible()
  await expectSaved(muster)
  expect((await storedCase(muster)).settings).toMatchObject({ minimumCoverage: 0.07, budget: 99.5 })
  // A degree of latitude is 111.2 km.
  expect((await storedCase(muster)).scenarios[0].travelHours).toEqual({
    'North Station': { A1: 2.3 },
    市第一医院: { A1: 4.5 }
  })

  await muster.navigate('Situation')
  await expect(page.getByText('The people at South Depot cannot be sent')).toBeVisible()
  await expect(page.getByRole('img', { name: 'Map' })).toBeVisible()
})

test('closing the window saves what was just typed, and asks about a mistake @desktop', async ({ muster }) => {
  const { page } = muster
  const closeWindow = () =>
    muster.running.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
  // Electron shows no dialog of its own here, and Playwright would fail in trying to dismiss one.
  page.on('dialog', () => undefined)
  await press(muster, 'Open the wildfire')
  await press(muster, 'Change the set-up')
  await fillFields(muster, { 'Fire line': 'many' })
  await closeWindow()
  await answer(muster, 'Cancel')
  await fillFields(muster, { 'Fire line': 50 })
  await Promise.all([muster.running.electron.waitForEvent('close'), closeWindow()])
  await muster.start()
  expect((await storedCase(muster)).scenarios[0].sites[0].demand.C1).toBe(50)
})

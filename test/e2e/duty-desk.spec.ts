import { join } from 'node:path'
import { ROOT } from '../support/cases'
import { setClock } from './support/clock'
import { confirmClosing, giveReason } from './support/command'
import { button, openTab, press } from './support/controls'
import { addSites, newIncident, nextShift } from './support/flood'
import { expect, test, type Muster } from './support/muster'
import { picture } from './support/pictures'
import { pdfOfPreview, squeezed } from './support/printing'

const evening = (time: string) => `2026-11-10T${time}:05+01:00`
const morning = (time: string) => `2026-11-11T${time}:05+01:00`
const SIGNED = { preparedBy: 'Planning desk', approvedBy: 'Incident commander' }

const scanField = ({ page }: Muster) => page.getByRole('textbox', { name: 'Check in' })
const outcome = ({ page }: Muster) => page.getByRole('tabpanel').getByRole('status').first()

async function incidentWithSites(muster: Muster, name: string, start = '2026-11-10T18:00', end = '2026-11-11T06:00') {
  await muster.navigate('Incidents')
  await newIncident(muster, name, start, { end })
  await addSites(muster, [
    { name: 'Mill Lane', severity: 5, posts: { 'Swift-water': 3, 'First aid': 2 }, hours: '45 min' },
    { name: 'Fordham', severity: 4, posts: { 'Swift-water': 2, 'First aid': 2 }, hours: 1 }
  ])
}

/** At 18:30, on the board: the county's crews have orders for the night and for the day after it. */
async function issuedFlood(muster: Muster) {
  await setClock(muster, evening('18:30'))
  await muster.go('/import')
  await muster.chooseFile(join(ROOT, 'test/fixtures/sheets/county.csv'), () => press(muster, 'Choose a file'))
  await press(muster, 'Import')
  await expect(muster.page.getByText('county.csv was imported.')).toBeVisible()
  await incidentWithSites(muster, 'River flood')
  await nextShift(muster, 'Day shift')
  const plan = await muster.call('plans.solve', { incidentId: 1 })
  const issue = await muster.call('orders.issue', { planId: plan.id, ...SIGNED })
  const { orders } = await muster.call('orders.get', { issueId: issue.id })
  await muster.navigate('Track and replan')
  await expect(scanField(muster)).toBeFocused()
  return {
    night: orders.filter(({ scenario }) => scenario.id === 'S1'),
    day: orders.filter(({ scenario }) => scenario.id !== 'S1')
  }
}

test('slips at the board move nobody, and the scan field keeps the focus', async ({ muster }) => {
  const { page } = muster
  const { night, day } = await issuedFlood(muster)
  await setClock(muster, evening('21:00'))
  const overdue = page.getByRole('region', { name: 'Overdue' })
  await expect(overdue.getByRole('listitem')).toHaveCount(night.length)
  await muster.expectAccessible()
  await picture(muster, 'desk-board')

  // The second click comes when the next crew has moved under the pointer.
  await overdue.getByRole('button').first().hover()
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount })
    await page.mouse.up({ clickCount })
    await expect(overdue.getByRole('listitem')).toHaveCount(night.length - 1)
  }
  await expect(scanField(muster)).toBeFocused()

  await page.keyboard.type(`#${day[0].number}\n`)
  await expect(page.getByRole('dialog')).toContainText(/Not due for .* Record “On site” now\?/)
  await press(muster, 'Cancel')
  await expect(scanField(muster)).toBeFocused()
  const { events } = await muster.call('duty.record', { incidentId: 1 })
  expect(new Set(events.filter(({ kind }) => kind === 'arrived').map(({ order }) => order)).size).toBe(1)

  await page.getByLabel('Check in as').focus()
  await page.getByLabel('Check in as').selectOption({ label: 'Back at base' })
  await expect(scanField(muster)).toBeFocused()
  await press(muster, 'Check all in: Scenario 1')
  await expect(overdue).toContainText('Nobody is overdue')
  await page.getByRole('timer').click()
  await expect(scanField(muster)).toBeFocused()

  const [home, hurt] = night[0].members
  await page.keyboard.type(`${home.id}\n`)
  await expect(outcome(muster)).toContainText('Back at base')
  await openTab(muster, 'People')
  const rowOf = ({ id }) => page.getByRole('row', { name: new RegExp(id) }).first()
  await expect(rowOf(home).getByRole('combobox')).toHaveValue('back')
  await rowOf(hurt).getByRole('combobox').selectOption({ label: 'Dropped out' })
  await expect(button(muster, 'Mark as dropped out')).toBeDisabled()
  await page.getByRole('radio', { name: 'Injured' }).check()
  await page.getByLabel('Also start an absence').check()
  await page.getByLabel('Last day of the absence').fill('2026-11-20')
  await muster.expectAccessible()
  await picture(muster, 'desk-drop-out')
  await giveReason(muster, 'Injured')
  await expect(rowOf(hurt)).toContainText(/Dropped out\s*Injured/)
  const { person } = await muster.call('roster.record', { person: hurt.id })
  expect(person.absences).toEqual([{ from: '2026-11-10', until: '2026-11-20', reason: 'Injured' }])
  await picture(muster, 'desk-people')
  await press(muster, /^Undo/)

  await openTab(muster, 'Status board')
  await setClock(muster, morning('07:30'))
  const strain = page.getByRole('region', { name: 'Rest and duty' })
  await expect(strain).toContainText(hurt.name)
  await expect(page.getByText('on site long after their duty ended')).toBeVisible()
  await expect(page.getByText('The shift is over, and people are still there.')).toHaveCount(2)
  await press(muster, 'Check all in: Day shift')
  await expect(overdue).toContainText('Nobody is overdue')
  await picture(muster, 'desk-long-duty')
  await press(muster, 'Check all out: Fordham, Scenario 1')
  await expect(page.getByText('The shift is over, and people are still there.')).toHaveCount(1)
  await press(muster, 'Check out as printed…')
  await press(muster, 'Check out as printed')
  await expect(page.getByText('The shift is over')).toBeHidden()

  await muster.navigate('Roster')
  await page.getByRole('searchbox').fill(hurt.id)
  await rowOf(hurt).getByRole('link').click()
  await openTab(muster, 'Duty record')
  const record = page.getByRole('table', { name: 'Duty record' })
  await expect(record.getByRole('row', { name: /Arrived/ })).toContainText('River flood')
  await expect(record.locator('s').last()).toHaveText('Dropped out · Injured')
  await picture(muster, 'desk-person')
})

test('working on is a clash in the incident that has the same crew next, until it is checked out', async ({
  muster
}) => {
  const { page } = muster
  const { night } = await issuedFlood(muster)
  await setClock(muster, evening('21:00'))
  await press(muster, 'Check all in: Scenario 1')
  await expect(outcome(muster)).toContainText('On site')
  await incidentWithSites(muster, 'Barn fire', '2026-11-11T17:00', '2026-11-11T23:00')
  const [{ id: rescuer, name, task }] = night[0].members
  const { case: setup } = await muster.call('incidents.get', { incidentId: 2 })
  const pins = [{ rescuer, task: task.id, site: setup.scenarios[0].sites[0].id }]
  await muster.call('incidents.saveSetup', { incidentId: 2, setup: { ...setup, pins } })
  const plan = await muster.call('plans.solve', { incidentId: 2 })
  await muster.call('orders.issue', { planId: plan.id, ...SIGNED })

  await setClock(muster, morning('09:00'))
  await muster.navigate('Track and replan')
  const strain = page.getByRole('region', { name: 'Rest and duty' })
  await expect(strain).toContainText(new RegExp(`bound to River flood: .*${name}`))
  await expect(page.getByText(/A replan is due.*bound to another incident/)).toBeVisible()
  await openTab(muster, 'Replan')
  await expect(button(muster, 'Take people…')).toBeVisible()
  await picture(muster, 'desk-replan')
  await openTab(muster, 'Status board')
  await muster.call('tracking.checkInAll', { incidentId: 1, scenario: 'S1', status: 'released', at: 'printed' })
  await expect(strain).toBeHidden()
})

test('closing keeps corrections, and stands down those who hold orders', async ({ muster }) => {
  const { page } = muster
  const { night, day } = await issuedFlood(muster)
  await setClock(muster, evening('21:00'))
  await press(muster, 'Check all in: Scenario 1')
  await expect(outcome(muster)).toContainText('On site')
  await setClock(muster, evening('23:00'))
  await page.getByLabel('Check in as').selectOption({ label: 'Released' })
  for (const { number } of night.slice(1)) await page.keyboard.type(`#${number}\n`)
  await expect(outcome(muster)).toContainText(`order ${night.at(-1).number}`)
  await muster.navigate('Close incident')
  await page.getByRole('checkbox', { name: /^Select all/ }).check()
  await press(muster, 'Under another command')

  const [first, second] = night[0].members
  const hours = page.getByLabel(`Hours of Deployment for ${first.name}`)
  const tick = page.getByLabel(`Record Deployment for ${second.name}`)
  await hours.fill('1.25')
  await tick.uncheck()
  await muster.navigate('Track and replan')
  await muster.call('tracking.checkIn', { incidentId: 1, code: first.id, status: 'back' })
  await muster.navigate('Close incident')
  await expect(hours).toHaveValue('1.25')
  await expect(tick).not.toBeChecked()
  await muster.expectAccessible()
  await picture(muster, 'desk-close')

  const [waiting] = day[0].members
  const toCall = page.getByRole('table', { name: 'People to call' })
  await openTab(muster, 'People to call')
  await expect(toCall).toContainText(waiting.phone)
  await openTab(muster, 'Training and deployments')
  await confirmClosing(muster)
  await expect(toCall).toContainText(waiting.phone)
  await picture(muster, 'desk-closed')
  const { items } = await muster.call('tracking.review', { incidentId: 1 })
  const servedBy = ({ id }) => items.find(({ rescuer, served }) => rescuer === id && served)
  expect([servedBy(first).served.hours, servedBy(second).included]).toEqual([1.25, false])

  await press(muster, 'Print stand-down notices')
  await expect(button(muster, 'Print…')).toBeEnabled()
  await picture(muster, 'desk-notices')
  const notices = (await pdfOfPreview(muster)).pages.join()
  await press(muster, 'Print the list to call')
  await expect(button(muster, 'Print…')).toBeEnabled()
  await picture(muster, 'desk-list')
  const list = (await pdfOfPreview(muster)).pages.join()
  for (const { name, phone } of day.flatMap(({ members }) => members)) {
    expect(notices).toContain(squeezed(name))
    expect(list).toContain(squeezed(phone))
  }
})

test('a crew is taken from another incident, and deleting that says who is still out', async ({ muster }) => {
  const { page } = muster
  const { night } = await issuedFlood(muster)
  await setClock(muster, evening('21:00'))
  await press(muster, 'Check all in: Scenario 1')
  await expect(outcome(muster)).toContainText('On site')
  await incidentWithSites(muster, 'Barn fire')
  await muster.navigate('Plan')
  await expect(page.getByText(/\d+ people have orders, duty or rest in River flood/)).toBeVisible()
  await picture(muster, 'desk-plan')
  await press(muster, 'Take people…')
  const [taken, staying] = night
  await page.getByRole('dialog').getByRole('searchbox').fill(taken.crew.name)
  await page.getByLabel(`Select ${taken.members[0].name}`).check()
  await expect(page.getByRole('dialog')).toContainText('They get no rest')
  await muster.expectAccessible()
  await picture(muster, 'desk-take')
  await press(muster, `Take ${taken.members.length} people`)
  await expect(page.getByRole('dialog')).toBeHidden()
  await muster.go('/incidents/1/track')
  await expect(page.getByText('A replan is due.')).toBeVisible()

  await muster.navigate('Incidents')
  await press(muster, 'Delete: River flood')
  const out = night.slice(1).flatMap(({ members }) => members)
  await expect(page.getByRole('dialog')).toContainText(`${out.length} people are still out`)
  await expect(page.getByRole('dialog')).toContainText(staying.members[0].name)
  await picture(muster, 'desk-delete')
  await press(muster, 'Delete')
  await expect(page.getByRole('link', { name: 'River flood' })).toBeHidden()
})

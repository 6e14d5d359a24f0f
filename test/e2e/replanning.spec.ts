import { closeIncident, dropSomeone, giveReason, issueAmendment, markEveryone, replan } from './support/command'
import { openTab } from './support/controls'
import { expect, test, type Muster } from './support/muster'

/** Three invented people for two posts that began long ago. Each must raise H3 alone, whose difficulty is 0.5, to 0.8. */
async function issuedIncident(muster: Muster) {
  const roster = ['id,name,base,grade,practices,H1,H2,H3,H4']
  for (const [id, name, level] of [
    ['01', 'Ada', 0.2],
    ['02', 'Ben', 0.2],
    ['03', 'Cem', 0.6]
  ])
    roster.push(`${id},${name},North,1,0,0.9,0.9,${level},0.9`)
  const { fileId } = await muster.call('importing.open', { name: 'roster.csv', base64: btoa(roster.join('\n')) })
  await muster.call('importing.apply', { fileId, options: { asOf: '2020-01-01' } })
  const schedule = { start: '2020-06-01T08:00', timeZone: 'Europe/Berlin' }
  const { id: incidentId } = await muster.call('incidents.create', { name: 'Invented flood', schedule })
  const { case: setup } = await muster.call('incidents.get', { incidentId })
  setup.scenarios[0].sites = [
    { id: 'mill', name: 'Old mill', demand: { W1: 2 }, penalty: { byDay: [1, 2], vacancy: 9 } }
  ]
  setup.scenarios[0].travelHours = { [setup.bases[0].id]: { mill: 1 } }
  await muster.call('incidents.saveSetup', { incidentId, setup })
  const plan = await muster.call('plans.solve', { incidentId })
  await muster.call('orders.issue', { planId: plan.id, preparedBy: 'Planning desk', approvedBy: 'Incident commander' })
  await muster.go(`/incidents/${incidentId}/track`)
}

test('a drop-out is replaced, and closing raises the levels of those who served @desktop', async ({ muster }) => {
  const { page } = muster
  await issuedIncident(muster)
  await openTab(muster, 'Groups')
  await page.getByRole('combobox', { name: 'Status of order 1' }).selectOption({ label: 'Travelling' })
  await expect(page.getByText('2 assignments in force: 2 travelling')).toBeVisible()
  await muster.expectAccessible()
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect(page.getByText('2 assignments in force: 2 ordered')).toBeVisible()

  await openTab(muster, 'People')
  for (const key of [...Array(5).fill('ArrowDown'), 'Enter']) await page.getByLabel('Status of Ben').press(key)
  await giveReason(muster, 'Did not turn up')
  await expect(page.getByRole('row', { name: /Ben/ })).toContainText(/Did not turn up.*Before starting/)
  await page.getByRole('button', { name: 'Reinstate' }).click()
  await expect(page.getByText('2 assignments in force: 2 ordered')).toBeVisible()

  await dropSomeone(muster, 'Ada')
  await expect(page.getByText('1 person has dropped out')).toBeVisible()
  await muster.expectAccessible()
  await muster.navigate('Plan')
  await expect(page.getByText('Orders are in force, so replan')).toBeVisible()
  await muster.navigate('Orders')
  await page.getByRole('button', { name: 'Go to Replan' }).click()
  await expect(page.getByRole('tab', { name: 'Replan' })).toHaveAttribute('aria-selected', 'true')
  await replan(muster)
  await expect(page.getByRole('row', { name: /Cem/ })).toContainText('Time is past')
  await muster.expectAccessible()
  await page.getByRole('button', { name: /^Start it on/ }).click()
  await expect(page.getByRole('heading', { name: /^Replan 2 changes/ })).toBeVisible()
  await expect(page.getByText('already past')).toBeHidden()
  await issueAmendment(muster)
  await page.getByLabel('Plan shown').selectOption({ index: 2 })
  await expect(page.getByText('This plan sends 1 person who has dropped out')).toBeVisible()

  await markEveryone(muster, 'On site')
  await expect(page.getByText('A replan is due')).toBeHidden()
  await muster.navigate('Set-up')
  await page.getByRole('button', { name: 'Remove site' }).click()
  await expect(page.getByRole('dialog')).toContainText('“Old mill” cannot be removed: the orders of 2 people')
  await page.keyboard.press('Escape')
  await muster.navigate('Track and replan')
  await openTab(muster, 'Replan')
  await page.getByLabel('is over').click()
  await muster.expectAccessible()
  await page.getByRole('button', { name: 'Mark as over' }).click()
  await expect(page.getByRole('checkbox', { name: 'is over' })).toBeChecked()
  await expect(page.getByText('2 assignments in force: 2 released')).toBeVisible()
  await muster.navigate('Close incident')
  // From 0.2, three hours leave an eighth of the 0.8 that was still to learn.
  await page.getByLabel('Hours of Infection control for Ben').fill('3')
  await expect(page.getByRole('row', { name: /Ben.*Infection control/ })).toContainText('0.20 → 0.90')
  await muster.expectAccessible()
  await closeIncident(muster)
  await expect(page.getByText('2 lessons and 2 deployments for 2 people')).toBeVisible()

  const { people } = await muster.call('roster.list', { day: '2999-01-01' })
  expect(people.map(({ levels, practices }) => [levels.H3, practices])).toEqual([
    [0.2, 0],
    [expect.closeTo(0.9), 1],
    [0.8, 1]
  ])
})

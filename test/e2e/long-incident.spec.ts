import { countyCase } from '../bench/counties'
import { fileOf } from '../support/files'
import { press } from './support/controls'
import { expect, test } from './support/muster'

test('an incident in its 28th shift gets another, and its amendment leaves the old orders alone @browser', async ({
  muster
}) => {
  const { page } = muster
  const county = countyCase({ rescuers: 30, sites: 2, bases: 2, shifts: 28 })
  const from = (shift: number) => ({ ...county.schedule, now: county.scenarios[shift - 1].start })
  const file = fileOf('long.json', JSON.stringify({ ...county, schedule: from(25) }))
  const { id: incidentId } = await muster.call('incidents.openFile', file)
  const { id: planId } = await muster.call('plans.solve', { incidentId, options: { algorithm: 'greedy' } })
  await muster.call('orders.issue', { planId, preparedBy: 'Planning', approvedBy: 'Command', acceptVacancies: true })
  await muster.call('incidents.saveSetup', { incidentId, setup: { ...county, schedule: from(28) } })

  await muster.go(`/incidents/${incidentId}/setup`)
  const tabs = page.getByRole('tablist', { name: 'Scenarios' }).getByRole('tab')
  await expect(tabs).toHaveText(['Night 14'])
  await page.getByLabel('Ended scenarios (27)').selectOption({ label: 'Day 2' })
  await expect(page.getByLabel('Scenario name')).toHaveValue('Day 2')
  await press(muster, /^Next shift/)
  await page.getByRole('dialog').getByRole('button', { name: 'Add', exact: true }).click()
  await expect(tabs).toHaveText(['Night 14', 'Scenario 29'])
  await expect.poll(async () => (await muster.call('incidents.get', { incidentId })).scenarios).toBe(29)
  await muster.expectAccessible()

  await muster.call('tracking.replan', { incidentId })
  await page.reload()
  await muster.navigate('Plan')
  await expect(page.getByRole('main')).toContainText('Scenario 29')
  await muster.navigate('Orders')
  await expect(page.getByText('Issuing withdraws 0 orders')).toBeVisible()
})

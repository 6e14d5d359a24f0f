import { findInPlan, pinSomeone } from './support/command'
import { openTab } from './support/controls'
import { expect, test } from './support/muster'

test('an officer asks why, overrules the plan and takes it back @browser', async ({ muster }) => {
  const { page } = muster
  const { id: incidentId } = await muster.call('incidents.createFromExample', { example: 'paper' })
  await muster.call('plans.solve', { incidentId })
  await muster.go(`/incidents/${incidentId}/plan`)
  const dialog = page.getByRole('dialog')
  const planCount = async () => (await muster.call('plans.list', { incidentId })).length

  await pinSomeone(muster, 'D3-01')
  await expect(page.getByRole('button', { name: 'Pins (1)' })).toBeVisible()
  expect((await muster.call('plans.list', { incidentId }))[0]).toMatchObject({ algorithm: 'manual', outOfDate: null })
  await muster.expectAccessible()

  const row = await findInPlan(muster, 'D3-02')
  await row.getByRole('button', { name: 'Rescuer D3-02', exact: true }).click()
  await expect(dialog.getByRole('region', { name: 'Why this person here?' })).toContainText('h of training')
  await dialog.getByRole('searchbox').fill('D3-01')
  await muster.expectAccessible()
  await dialog.getByRole('tab', { name: 'Remove' }).click()
  await dialog.getByRole('button', { name: 'Remove from this post' }).click()
  await expect(row).toContainText('Idle')
  await expect(page.getByRole('heading', { name: '239 of 331 posts' })).toBeVisible()
  await expect(page.getByText('is idle and could fill it').first()).toBeVisible()
  await page.getByRole('button', { name: 'Mark as unavailable' }).click()
  await expect(page.getByRole('button', { name: 'Fill the post' })).toBeHidden()
  await page.getByRole('button', { name: 'Undo' }).click()
  await page.getByRole('button', { name: 'Fill the post' }).click()
  await expect(page.getByRole('heading', { name: '240 of 331 posts' })).toBeVisible()

  await openTab(muster, 'Vacancies')
  await page.getByRole('button', { name: 'Why? Who could fill it?' }).first().click()
  await expect(dialog.getByRole('region', { name: 'Why is this post vacant?' })).toContainText('no route (')
  await dialog.getByRole('searchbox').fill('D4-01')
  await dialog.getByRole('button', { name: 'Why not?' }).click()
  await expect(dialog.getByRole('alert')).toContainText('Rule 2: Rescuer D4-01 has no route')
  await muster.expectAccessible()
  await dialog.getByRole('searchbox').fill('')
  await dialog.getByRole('button', { name: 'Choose' }).first().click()
  await expect(dialog).toBeHidden()
  expect(await planCount()).toBe(2)

  for (let edit = 0; edit < 4; edit++) await page.keyboard.press('Control+z')
  await expect(page.getByRole('button', { name: 'Pins (0)' })).toBeVisible()
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled()
  expect(await planCount()).toBe(1)
})

test('pins can be removed before there is any plan @browser', async ({ muster }) => {
  const { page } = muster
  const { id: incidentId } = await muster.call('incidents.createFromExample', { example: 'paper' })
  const { case: setup } = await muster.call('incidents.get', { incidentId })
  const pins = ['A11', 'A21'].map((site) => ({ rescuer: 'D1-01', site, task: 'W1' }))
  await muster.call('incidents.saveSetup', { incidentId, setup: { ...setup, pins } })
  await muster.go(`/incidents/${incidentId}/plan`)
  await page.getByRole('button', { name: 'Pins (2)' }).click()
  const dialog = page.getByRole('dialog')
  await expect(dialog.getByRole('alert')).toContainText('cannot all hold')
  await muster.expectAccessible()
  await dialog.getByRole('button', { name: 'Unpin Rescuer D1-01' }).first().click()
  await expect(dialog.getByRole('alert')).toBeHidden()
  expect((await muster.call('incidents.get', { incidentId })).case.pins).toEqual([pins[1]])
})

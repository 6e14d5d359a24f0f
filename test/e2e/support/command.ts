import { button, press } from './controls'
import { expect, type Muster } from './muster'

// Each step starts from any screen of the open incident, in English. A person is found by name or id.

const tab = ({ page }: Muster, name: string) => page.getByRole('tab', { name, exact: true }).click()

async function firstRow({ page }: Muster, table: string, search: string, query: string) {
  await page.getByRole('searchbox', { name: search }).fill(query)
  return page.getByRole('table', { name: table }).getByRole('row').nth(1)
}

/** The first row of the plan's People that matches. */
export async function findInPlan(muster: Muster, query = '') {
  await muster.navigate('Plan')
  await tab(muster, 'People')
  return firstRow(muster, 'Assignments', 'Search the people in this plan', query)
}

/** Pins someone where they are; without a query, the first listed who has a post. Returns their id. */
export async function pinSomeone(muster: Muster, query = '') {
  await findInPlan(muster, query)
  const rows = muster.page.getByRole('table', { name: 'Assignments' }).getByRole('row')
  const row = rows.filter({ has: muster.page.locator('[aria-pressed]') }).first()
  await row.getByRole('button', { name: /^Pin / }).click()
  await expect(row.getByRole('button', { name: /^Pin / })).toHaveAttribute('aria-pressed', 'true')
  return row.getByRole('cell').nth(1).innerText()
}

async function openTracking(muster: Muster, name: string) {
  await muster.navigate('Track and replan')
  await tab(muster, name)
}

/** Answers the question that dropping out brings. */
export async function giveReason(muster: Muster, reason = 'Another reason') {
  await muster.page.getByRole('radio', { name: reason, exact: true }).check()
  await press(muster, 'Mark as dropped out')
  await expect(muster.page.getByRole('dialog')).toBeHidden()
}

/** Sets the status of the first assignment in force that matches. Returns the person's name as it is listed. */
async function markSomeone(muster: Muster, status: string, query = '') {
  await openTracking(muster, 'People')
  const row = await firstRow(muster, 'People', 'Search the people under orders', query)
  await row.getByRole('combobox').selectOption({ label: status })
  if (status === 'Dropped out') await giveReason(muster)
  await expect(muster.page.getByText(`${status}: 1 person`)).toBeVisible()
  return row.getByRole('cell').nth(1).innerText()
}

export const dropSomeone = (muster: Muster, query = '') => markSomeone(muster, 'Dropped out', query)

/** Drop-outs stay as they are. */
export async function markEveryone(muster: Muster, status: string) {
  const { page } = muster
  await openTracking(muster, 'People')
  await page.getByRole('searchbox').fill('')
  await page.getByRole('checkbox', { name: /^Select (all|the one)/ }).check()
  await page.getByRole('group', { name: 'Mark the selection' }).getByRole('button', { name: status }).click()
  await expect(page.getByText('Mark 0 selected as')).toBeVisible()
}

/** Ends with the differences on the screen. */
export async function replan(muster: Muster) {
  await openTracking(muster, 'Replan')
  await press(muster, 'Replan')
  await expect(muster.page.getByRole('heading', { name: /^Replan \d+ changes/ })).toBeVisible({ timeout: 60_000 })
}

/** Follows `replan`, and ends on Orders with the amendment in force. */
export async function issueAmendment({ page }: Muster) {
  await page.getByRole('button', { name: 'Issue the amendment…' }).click()
  await page.getByRole('button', { name: 'Issue amendment…' }).click()
  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('Prepared by').fill('Planning desk')
  await dialog.getByLabel('Approved by').fill('Incident commander')
  await dialog.getByRole('button', { name: 'Issue', exact: true }).click()
  await expect(dialog).toBeHidden()
}

/** Says that everyone is back, and accepts the review as it stands. Only what was marked on Track and replan is recorded. */
export async function closeIncident(muster: Muster) {
  const { page } = muster
  await muster.navigate('Close incident')
  await button(muster, 'Close the incident…').waitFor()
  if (await page.getByRole('table', { name: 'People who are still out' }).isVisible()) {
    await page.getByRole('checkbox', { name: /^Select (all|the one)/ }).check()
    await press(muster, 'Safely back')
  }
  await confirmClosing(muster)
}

/** On Close incident: says that everyone who is still out came back at the printed time. */
export async function allBackAsPrinted(muster: Muster) {
  await muster.page.getByRole('checkbox', { name: /^Select all/ }).check()
  await muster.page.getByLabel('Time of marking').selectOption({ label: 'As printed' })
  await press(muster, 'Safely back')
  await expect(button(muster, 'Close the incident…')).toBeEnabled()
}

export async function confirmClosing(muster: Muster) {
  await press(muster, 'Close the incident…')
  await press(muster, 'Close the incident')
  await expect(muster.page.getByText(/^\s*Closed on /)).toBeVisible()
}

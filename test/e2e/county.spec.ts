import { countyFile } from '../support/cases'
import { openTab, planHeadline, press } from './support/controls'
import { expect, test, type Muster } from './support/muster'
import { pdfOfPreview, squeezed } from './support/printing'

async function printed(muster: Muster, printout: string) {
  await press(muster, printout)
  return (await pdfOfPreview(muster)).pages
}

test('a county with shifts and boats goes from its file to printed orders', async ({ muster }) => {
  const { page } = muster
  await muster.chooseFile(countyFile('county'), () => press(muster, /^Open a case file/))
  await muster.navigate('Set-up')
  await openTab(muster, 'Crews')
  // A crew that is changed keeps its boat.
  await press(muster, 'Boat 1')
  await page
    .getByRole('dialog')
    .getByLabel(/^Vehicle/)
    .fill('Zodiac')
  await press(muster, 'Apply')
  await muster.navigate('Plan')
  await press(muster, 'Make the plan')
  await expect(planHeadline(muster)).toContainText('Proven', { timeout: 120_000 })
  await expect(page.getByText(/No (one|crew).*Boat with crew.*will stay vacant/)).toHaveCount(0)
  const [{ id: incidentId }] = await muster.call('incidents.list')
  const { crews } = (await muster.call('incidents.get', { incidentId })).case
  expect(crews[0]).toMatchObject({ vehicle: 'Zodiac', equipment: ['boat'] })

  await muster.navigate('Orders')
  await press(muster, 'Issue orders…')
  await page.getByLabel('Prepared by').fill('Planning')
  await page.getByLabel('Approved by').fill('Command')
  await press(muster, 'Issue')
  await expect(page.getByText('In force.', { exact: true })).toBeVisible()

  const orders = (await printed(muster, 'Dispatch orders')).filter((text) => text.includes(squeezed('Reporting place')))
  for (const order of orders) expect(order).toContain(squeezed('On site until'))
  // The helm of Boat 1 lapses at midnight, so it can go only by day.
  const boat = orders.find((text) => text.includes('Zodiac'))
  expect(boat).toContain(squeezed('On site until Tue 9 Mar 2027, 18:00'))
  expect(boat).toContain(squeezed('Boat with crew (Boat operator)'))
  expect((await printed(muster, 'Slips')).join()).toContain(squeezed('Until Wed 10 Mar 06:00'))
})

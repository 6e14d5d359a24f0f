import { openTab } from './controls'
import { expect, type Muster } from './muster'

export const FLOOD = 'Spring flood'

export function expectSaved(muster: Muster) {
  return expect(muster.page.getByText('All changes saved')).toBeVisible()
}

export async function fillFields(muster: Muster, values: Record<string, string | number>) {
  for (const [name, value] of Object.entries(values)) {
    await muster.page.getByRole('textbox', { name, exact: true }).fill(String(value))
  }
}

async function pasteTable(muster: Muster, button: string, rows: (string | number)[][]) {
  await muster.page.getByRole('button', { name: button }).click()
  const dialog = muster.page.getByRole('dialog')
  await dialog.getByRole('textbox').fill(rows.map((cells) => cells.join('\t')).join('\n'))
  await dialog.getByRole('button', { name: 'Apply' }).click()
}

export async function newIncident(muster: Muster, name: string, start = '2026-04-01T08:00') {
  const { page } = muster
  await page.getByRole('button', { name: 'New incident' }).click()
  await page.getByLabel('Incident name').fill(name)
  await page.getByLabel('Start', { exact: true }).fill(start)
  await page.getByLabel('Time zone').selectOption('Europe/Berlin')
  await page.getByRole('button', { name: 'Create incident' }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Set-up')
}

/**
 * From the Incidents screen to the Situation of a flood, by the window alone. The roster must have people at the three
 * bases of `fixtures/rosters/roster.csv`. "First crest" has Riverside (3 posts) and Old Town (1); "Second crest" has
 * Harbour (3).
 */
export async function buildFlood(muster: Muster, start?: string) {
  const { page } = muster
  await newIncident(muster, FLOOD, start)

  await fillFields(muster, { 'Scenario name': 'First crest' })
  await page.getByRole('button', { name: 'Add site' }).click()
  await page.getByLabel('Severity').selectOption({ label: '4 – Severe' })
  await fillFields(muster, {
    'Site name': 'Riverside',
    'Logistics support': 2,
    'Nursing observation': 1,
    'Redispatch limit (people)': 2,
    'Reporting place': 'School gym',
    Contact: 'Site command, channel 4',
    Instructions: 'Bring waders.'
  })
  await page.getByRole('button', { name: 'Add site' }).click()
  await fillFields(muster, { 'Site name': 'Old Town', 'Logistics support': 1 })

  await page.getByRole('button', { name: 'Add scenario' }).click()
  await fillFields(muster, { 'Scenario name': 'Second crest' })
  await pasteTable(muster, 'Paste sites…', [
    ['Site', 'Severity', 'Logistics support', 'Nursing observation', 'Reporting place'],
    ['Harbour', 5, 2, 1, 'Ferry terminal']
  ])

  await openTab(muster, 'Travel times')
  await fillFields(muster, {
    'Hours from North Station to Harbour': 3,
    'Hours from South Depot to Harbour': 2,
    'Hours from Riverside to Harbour': 1,
    'Hours from Old Town to Harbour': 1.5
  })
  await openTab(muster, 'First crest')
  await pasteTable(muster, 'Paste travel times…', [
    ['', 'riverside', 'OLD TOWN'],
    ['North Station', '1,5', 2],
    ['South Depot', 3, 1],
    ['市第一医院', 2, '2,5']
  ])

  await page.getByRole('button', { name: 'See the situation' }).click()
  await expect(page.getByRole('heading', { name: '7 posts at 3 sites' })).toBeVisible()
}

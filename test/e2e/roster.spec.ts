import type { Page } from '@playwright/test'
import { openTab, press } from './support/controls'
import { expect, test, type Muster } from './support/muster'
import { picture } from './support/pictures'

async function fillIn(page: Page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields))
    await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(value)
}

const choose = (page: Page, name: string, label: string) =>
  page.getByRole('combobox', { name, exact: true }).last().selectOption({ label })

async function addTwo(muster: Muster) {
  await muster.call('roster.addPerson', { id: '0014', name: '王芳', base: 'North' })
  await muster.call('roster.addPerson', { id: '0015', name: 'José', base: 'South' })
}

test('a person is added, assessed, trained in a class, corrected and retired @browser', async ({ muster }) => {
  const { page } = muster
  const name = '<img src=x> Ada'
  await muster.navigate('Roster')
  await press(muster, 'Add a person')
  await fillIn(page, { ID: '00/1 ?#%', Name: name })
  await press(muster, 'Save')
  await expect(page.getByRole('alert')).toHaveText('Fill this in.')
  await muster.expectAccessible()
  await page.keyboard.type('North')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name)
  await expect(page.getByText('Never assessed')).toBeVisible()

  await press(muster, 'Add an assessment')
  await fillIn(page, { Date: '2026-01-01', 'Equipment operation': '20', Expertise: '0.9' })
  await press(muster, 'Save')
  await expect(page.getByRole('alert')).toHaveText('20 is too large; the limit is 1')
  await muster.expectAccessible()
  await fillIn(page, { 'Equipment operation': '0,2' })
  await press(muster, 'Save')
  await expect(page.getByText('Level 0 → 0.2')).toBeVisible()

  await addTwo(muster)
  await muster.navigate('Roster')
  await page.getByLabel('Select 王芳 (0014)').check()
  await muster.expectAccessible()
  await press(muster, 'Record a class')
  await fillIn(page, {
    Course: 'Ventilators',
    Date: '2026-03-14',
    Hours: '1.5',
    'Assessed level of 王芳 (0014)': '0.8',
    Search: 'ada'
  })
  await choose(page, 'Skill', 'Equipment operation')
  await page.getByRole('dialog').getByLabel(`Select ${name}`).check()
  await muster.expectAccessible()
  await press(muster, 'Record for 2 people')
  await expect(page.getByRole('row', { name: /王芳/ })).toContainText('0.80')
  await expect(page.getByRole('row', { name: /Ada/ })).toContainText('0.53')
  await page.getByLabel('As of').fill('2026-03-01')
  await expect(page.getByRole('row', { name: /Ada/ })).toContainText('0.20')
  await press(muster, 'Show today')

  await page.getByRole('link', { name }).click()
  await expect(page.getByText('Level 0.2 → 0.5315')).toBeVisible()
  await muster.expectAccessible()
  await press(muster, 'Correct: Training on 14 Mar 2026')
  await fillIn(page, { Hours: '1' })
  await press(muster, 'Save')
  await press(muster, 'Table')
  await expect(page.getByRole('table', { name: 'Skill levels over time' })).toContainText('0.44')
  await press(muster, 'Record card')
  await expect(page.getByRole('dialog').getByText('Level 0.2 → 0.44')).toBeVisible()
  await press(muster, 'Close')
  await press(muster, 'Delete: Training on 14 Mar 2026')
  await press(muster, 'Delete')
  await expect(page.getByText('Ventilators')).toHaveCount(0)

  await press(muster, 'Retire')
  await page.getByRole('dialog').getByRole('button', { name: 'Retire' }).click()
  await press(muster, 'Bring back')
  await expect(page.getByRole('button', { name: 'Retire' })).toBeVisible()

  await muster.navigate('Audit log')
  await page.getByLabel('Search').fill('ventilators')
  await expect(page.getByRole('row')).toHaveCount(5)
  await expect(page.getByRole('row', { name: /History entry changed/ })).toContainText(/1\.5 h.*1 h/)
  await muster.expectAccessible()
})

test('a required certificate and a bulk edit show in readiness @desktop', async ({ muster }) => {
  const { page } = muster
  await addTwo(muster)
  await muster.navigate('Catalogue')
  await press(muster, 'Delete: Expertise')
  await expect(page.getByRole('alert')).toContainText('in use: 4 tasks')
  await press(muster, 'Close')
  await openTab(muster, 'Certificates')
  await press(muster, 'Add a kind of certificate')
  await fillIn(page, { Name: 'Licence' })
  await press(muster, 'Save')
  await openTab(muster, 'Tasks')
  await press(muster, 'Add a task')
  await fillIn(page, { Name: 'Driving', 'Infection control': '0.75' })
  await choose(page, 'Required certificate', 'Licence')
  await muster.expectAccessible()
  await press(muster, 'Save')
  await expect(page.getByRole('row', { name: /Driving/ })).toContainText('Licence')
  await muster.expectAccessible()

  await muster.navigate('Roster')
  await page.getByLabel('Select José (0015)').check()
  await press(muster, 'Add a certificate')
  await fillIn(page, { 'Valid until': '2026-03-31' })
  await press(muster, 'Save')
  await page.getByLabel('Select all 2 shown').check()
  await press(muster, 'Edit')
  await choose(page, 'Base', 'South')
  await muster.expectAccessible()
  await press(muster, 'Apply')
  await expect(page.getByText('1 person changed')).toBeVisible()

  await muster.navigate('Readiness')
  await page.getByLabel('As of').fill('2026-03-01')
  await expect(page.getByText('1 certificate expires within 60 days.')).toBeVisible()
  await muster.expectAccessible()
  await press(muster, 'Show them')
  await expect(page.getByRole('row', { name: /José/ })).toContainText('30 days left')
  await muster.expectAccessible()
  await openTab(muster, 'By base')
  await choose(page, 'Task', 'Driving')
  await expect(page.getByRole('row', { name: /South/ })).toContainText('2.0 h')
  await press(muster, '1: No certificate, Driving, South')
  await expect(page.getByRole('table').getByRole('link')).toHaveText(['王芳'])
})

test('absences, weekly times and most hours are entered by keyboard @browser', async ({ muster }) => {
  const { page } = muster
  await muster.navigate('Roster')
  await press(muster, 'Add a person')
  await fillIn(page, { ID: '7', Name: 'Ada', Base: 'North', 'Most hours on site': '8' })
  await page.getByRole('button', { name: 'Add an absence' }).press('Enter')
  await expect(page.getByLabel('Away from')).toBeFocused()
  await fillIn(page, { 'Away from': '2026-03-05', 'Away until': '2026-03-01', Reason: 'Leave' })
  await page.getByRole('button', { name: 'Add a weekly time away' }).press('Enter')
  await page.keyboard.press('Space')
  await press(muster, 'Save')
  await expect(page.getByRole('alert')).toContainText('is before the first day')
  await muster.expectAccessible()
  await fillIn(page, { 'Away until': '2026-03-09' })
  await picture(muster, 'availability')
  await page.keyboard.press('Enter')
  await expect(page.getByText('(Leave); Away Tue, Wed, Thu, Fri 08:00 to 17:00; At most 8 h on site')).toBeVisible()
})

import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { messyWorkbook } from '../support/messy-workbook'
import { button, press } from './support/controls'
import { expect, test } from './support/muster'

test('a messy workbook and an unclear log are previewed, imported, exported and undone', async ({ muster }) => {
  const { page } = muster
  async function choose(name: string, content: string | Buffer) {
    writeFileSync(join(muster.folder, name), content)
    await muster.chooseFile(join(muster.folder, name), () => press(muster, 'Choose a file'))
  }
  async function undo(file: string) {
    await press(muster, `Undo the import of ${file}`)
    await press(muster, 'Undo the import')
  }

  await muster.go('/import')
  await choose('staff.xlsx', messyWorkbook())
  const changes = page.getByRole('table', { name: 'What will change' })
  await expect(changes.getByRole('row', { name: /0012 Zoë Müller New person/ })).toBeVisible()
  await expect(page.getByText('Columns not used: A (序号), L (Shoe size)')).toBeVisible()
  await page.getByLabel('Levels as of').fill('2026-01-01')
  await page.getByLabel('Read column L Shoe size as').selectOption({ label: 'Notes' })
  await expect(changes).toContainText('Notes 38')
  await muster.expectAccessible()
  await press(muster, 'Import')
  await expect(page.getByText('staff.xlsx was imported.')).toBeVisible()

  await choose('log.csv', 'ID;Date;Skill;Hours\n0014;03/04/2026;H1;1,5\n')
  await expect(page.getByRole('heading', { name: 'In which order are the dates written?' })).toBeVisible()
  await expect(button(muster, 'Import')).toBeDisabled()
  await muster.expectAccessible()
  await press(muster, /03\/04\/2026 is 2026-04-03/)
  await expect(changes).toContainText('1.5 h of H1 on 2026-04-03')
  await press(muster, 'Import')

  await page.getByLabel('Roster as of').fill('2026-05-01')
  await page.getByLabel('Format').selectOption({ label: 'CSV' })
  const exported = await muster.saveFile('out.csv', () => press(muster, 'Export the roster'))
  expect(readFileSync(exported, 'utf8')).toMatch(/0014",王芳,North Station,.*,0\.5314/)
  await muster.expectAccessible()

  await undo('staff.xlsx')
  await expect(page.getByRole('alert')).toContainText('now have other entries or certificates: 王芳 (0014)')
  await page.keyboard.press('Escape')
  await undo('log.csv')
  await expect(page.getByRole('row', { name: /log\.csv.*Undone/ })).toBeVisible()
})
